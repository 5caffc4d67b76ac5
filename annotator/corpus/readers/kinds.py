"""The kinds of file that are read, and how each is recognized."""

import re
from collections.abc import Callable
from importlib import import_module
from typing import NamedTuple

from annotator.corpus.readers.source import PDF_START, RTF_START, ZIP_START, Source
from annotator.support.errors import AnnotatorError

_OLD_OFFICE_START = b"\xd0\xcf\x11\xe0"


class Kind(NamedTuple):
    """`module` has a function `read(source) -> str`, and is imported only when it is needed.

    A file is of this kind if it starts with `magic`, or else has one of the `suffixes`, or else
    is no `.txt` and its text begins as `opening` does.
    """

    module: str
    suffixes: tuple[str, ...]
    magic: bytes | None = None
    opening: str | None = None

    def reader(self) -> Callable[[Source], str]:
        return import_module(f"{__package__}.{self.module}").read


_OPENITI = Kind("openiti", (".completed", ".inprogress"), opening=r"\s*#{6}OpenITI#")
TABLE = Kind("table", (".csv", ".tsv"))
KINDS = (
    Kind("pdf.text", (".pdf",), PDF_START),
    Kind("zipped", (".docx", ".odt", ".epub"), ZIP_START),
    Kind("rtf", (".rtf",), RTF_START, r"\s*\{\\rtf"),
    Kind("html", (".html", ".htm", ".xhtml"), None, r"(?i)\s*(<\?xml[^>]*>\s*)?<(!doctype )?html"),
    Kind("markdown", (".md", ".markdown")),
    Kind(
        "subtitles",
        (".srt", ".vtt", ".ass", ".ssa"),
        opening=r"\s*(WEBVTT|\[Script Info\]|\d*\s+\d+:\d\d:\d\d[,.]\d+ *-->)",
    ),
    _OPENITI,
    TABLE,
)


def kind_of(source: Source) -> Kind | None:
    """None stands for plain text or a treebank."""

    def opens_as(kind: Kind) -> bool:
        return kind.opening is not None and re.match(kind.opening, source.opening) is not None

    if source.data.startswith(_OLD_OFFICE_START):
        raise AnnotatorError(
            f"{source.name} is an old or password-protected Word file; save it as plain DOCX."
        )
    if opens_as(_OPENITI):  # its files come as .mARkdown, as .txt and with no extension
        return _OPENITI
    found = [kind for kind in KINDS if kind.magic and source.data.startswith(kind.magic)]
    found += [kind for kind in KINDS if source.suffix in kind.suffixes]
    found += [kind for kind in KINDS if source.suffix != ".txt" and opens_as(kind)]
    return found[0] if found else None
