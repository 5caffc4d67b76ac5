"""The text of an OpenDocument text: its body with tables and frames, then its notes."""

from annotator.corpus.readers.zipped.archive import Archive, Markup
from annotator.support.errors import AnnotatorError

_BODY, _MANIFEST, _TYPE = "content.xml", "META-INF/manifest.xml", "mimetype"
_MARKUP = Markup(
    paragraphs=("p", "h"),
    characters={"tab": "\t", "line-break": "\n", "s": " "},
    # Deleted text, comments, the numbers of notes, and the descriptions and data of pictures.
    unseen=("tracked-changes", "annotation", "note-citation", "title", "desc", "binary-data"),
    note="note",
)


def holds(archive: Archive) -> bool:
    return _BODY in archive.names and (
        _TYPE not in archive.names or b"opendocument.text" in archive.read(_TYPE)
    )


def read(archive: Archive) -> str:
    if _MANIFEST in archive.names and b"encryption-data" in archive.read(_MANIFEST):
        raise AnnotatorError(f"{archive.source.name} is locked; save a copy without a password.")
    return archive.paragraphs([_BODY], _MARKUP)
