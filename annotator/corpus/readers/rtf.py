"""The text of an RTF document: its body with tables, then its notes."""

import codecs
import re

from striprtf.striprtf import rtf_to_text

from annotator.corpus.readers.source import Source
from annotator.support.errors import AnnotatorError
from annotator.text.decode import decode
from annotator.text.letters import is_arabic_word

_BRACE = re.compile(r"\\bin(\d+) ?|\\.|[{}]", re.DOTALL)
_NOTE = re.compile(r"\{(?:\\\*)?\\footnote(?![a-z]) ?")
_CELL_END = re.compile(r"(?<!\\)\\(?:nest)?cell(?![a-z])")
_CODE_PAGE_CLAIM = re.compile(r"\\(?:fcharset|ansicpg)\d+")
_HIGH_BYTE = re.compile("[\x80-\xff]")
_WESTERN_RUN = re.compile("[\xc0-\xff]{4}")  # as Arabic looks in a Western code page


def _markup(source: Source) -> str:
    """RTF is ASCII, but some programs leave other bytes unescaped, or save it as Unicode."""
    if source.data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or 0 in source.data[:8]:
        return source.text
    try:
        return source.data.decode("utf-8-sig")
    except UnicodeDecodeError:
        return source.data.decode("latin-1") if b"\\bin" in source.data else _escaped(source.data)


def _escaped(data: bytes) -> str:
    return _HIGH_BYTE.sub(lambda byte: f"\\'{ord(byte[0]):x}", data.decode("latin-1"))


def _group_end(markup: str, start: int) -> int | None:
    """Where the group that opens at `start` has closed."""
    depth = 0
    while found := _BRACE.search(markup, start):
        start = found.end() + int(found[1] or 0)
        depth += (found[0] == "{") - (found[0] == "}")
        if depth == 0:
            return start
    return None


def _notes_last(markup: str) -> str:
    """striprtf passes over notes, so they become paragraphs at the end of the outermost group."""
    body, notes, start = [], [], 0
    while (note := _NOTE.search(markup, start)) and (end := _group_end(markup, note.start())):
        body.append(markup[start : note.start()])
        notes.append("\\par{" + markup[note.end() : end])
        start = end
    return "".join((*body, markup[start:-1], *notes, "}"))


def _plain(markup: str, code_page: str | None = None) -> str:
    """Bytes are in the code page of their font or of the document, unless one is given."""
    if code_page is not None:
        markup = _CODE_PAGE_CLAIM.sub(r"\\ansi", markup)
    text = rtf_to_text(markup, code_page or "cp1252", "strict" if code_page else "replace")
    return text.encode("utf-16", "surrogatepass").decode("utf-16", "replace")


def read(source: Source) -> str:
    markup = _markup(source).lstrip()
    if not markup.startswith("{\\rtf") or (end := _group_end(markup, 0)) is None:
        raise AnnotatorError(f"{source.name} is cut short or is not an RTF document.")
    # striprtf would write a link's address into the text, and "|" between a table's cells.
    markup = _CELL_END.sub(r"\\par", _notes_last(markup[:end])).replace("HYPERLINK", "HYPER{}LINK")
    try:
        text = _plain(markup)
        if _WESTERN_RUN.search(text) and not is_arabic_word(text.replace("://", "")):
            unclaimed = _plain(markup, "latin-1").encode("latin-1", "ignore")
            text = _plain(markup, decode(unclaimed, source.name, source.encoding).encoding)
    except (LookupError, TypeError, ValueError) as error:
        raise AnnotatorError(f"{source.name} is damaged or is not an RTF document.") from error
    return "\n".join(filter(None, map(str.strip, text.split("\n"))))
