"""The text of an EPUB book: its chapters in the order of its spine."""

import posixpath
from dataclasses import replace
from urllib.parse import unquote

from annotator.corpus.readers import html
from annotator.corpus.readers.zipped.archive import Archive
from annotator.support.errors import AnnotatorError
from annotator.text.limits import check_size

_CONTAINER, _ENCRYPTION = "META-INF/container.xml", "META-INF/encryption.xml"


def holds(archive: Archive) -> bool:
    return _CONTAINER in archive.names


def _chapters(archive: Archive) -> list[str]:
    """The spine's pages of text, less the table of contents."""
    root = archive.xml(_CONTAINER).find(".//{*}rootfile")
    if root is None:
        raise ValueError("the container names no package")
    path = root.attrib["full-path"]
    package, folder = archive.xml(path), posixpath.dirname(path)
    items = {item.get("id"): item for item in package.iterfind("{*}manifest/{*}item")}
    spine = (items[entry.get("idref")] for entry in package.iterfind("{*}spine/{*}itemref"))
    return [
        posixpath.normpath(posixpath.join(folder, unquote(item.attrib["href"].partition("#")[0])))
        for item in spine
        if "html" in item.get("media-type", "html")
        and "nav" not in item.get("properties", "").split()
    ]


def _encrypted(archive: Archive) -> set[str]:
    """A book without DRM may still list its fonts here."""
    if _ENCRYPTION not in archive.names:
        return set()
    references = archive.xml(_ENCRYPTION).iterfind(".//{*}CipherReference")
    return {unquote(reference.get("URI", "")) for reference in references}


def read(archive: Archive) -> str:
    source, listed = archive.source, _chapters(archive)
    if not _encrypted(archive).isdisjoint(listed):
        raise AnnotatorError(f"{source.name} is locked by its publisher (DRM), and cannot be read.")
    chapters = [name for name in listed if name in archive.names]
    if missing := ", ".join(name for name in listed if name not in archive.names):
        source.warn(f"{source.name} lacks some of the chapters that it lists: {missing}.")
    archive.check_unpacked(chapters)
    texts, size = [], 0
    for place, name in enumerate(chapters):
        source.progress(place / len(chapters), "Reading")
        chapter = replace(source, data=archive.read(name), name=f"{source.name} ({name})")
        texts.append(html.read(chapter))
        size += len(texts[-1].encode())
        check_size(source.name, size)
    if chapters and not any(texts):
        raise AnnotatorError(f"{source.name} has no text layer: it is a scan. Run OCR on it first.")
    return "\n\n".join(filter(None, texts))
