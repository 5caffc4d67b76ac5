"""The text of a Word document: its body with tables and text boxes, then its notes."""

from annotator.corpus.readers.zipped.archive import Archive, Markup

_BODIES = ("word/document.xml", "word/document2.xml")
_NOTES = ("word/footnotes.xml", "word/endnotes.xml")
_MARKUP = Markup(
    paragraphs=("p",),
    characters={"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"},
    # Settings, text that a tracked change took away, and the second copy of a drawing.
    unseen=("pPr", "rPr", "del", "moveFrom", "Fallback"),
    text="t",
)


def holds(archive: Archive) -> bool:
    return not archive.names.isdisjoint(_BODIES)


def read(archive: Archive) -> str:
    return archive.paragraphs([n for n in (*_BODIES, *_NOTES) if n in archive.names], _MARKUP)
