"""The text of a web page as a browser shows it, a block a line."""

import re
from html.parser import HTMLParser

from annotator.corpus.readers.source import Source
from annotator.text.decode import decode, unify_line_ends

_CHARSET = re.compile(rb"<(?:meta|\?xml)[^>]*?(?:charset|encoding)\s*=\s*[\"']?\s*([\w-]+)", re.I)
_BLOCKS = re.compile(
    "address|article|aside|blockquote|body|br|caption|center|d[dlt]|details|div|fieldset|"
    "figcaption|figure|footer|form|h[1-6r]|header|legend|li|main|nav|[ou]l|p|pre|section|summary|"
    "table|t[dhr]"
)
_UNSEEN = frozenset(("script", "style", "title", "template", "noscript", "svg", "select", "rt"))
_VOID = frozenset(("area", "br", "col", "embed", "hr", "img", "input", "link", "meta", "wbr"))
_CLOSED_BY_ITS_LIKE = frozenset(("p", "li", "dd", "dt", "td", "th", "tr", "rt"))
_HIDING_STYLE = re.compile(r"display\s*:\s*none", re.I)
_BOOK_MARKERS = re.compile("pagebreak|noteref")  # page numbers, and the numbers of notes
_SPACES = re.compile("[ \t\n\f]+")


class _Page(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._open: list[str] = []
        self._hidden_from: int | None = None

    def handle_starttag(self, tag: str, attrs: list[tuple[str, str | None]]) -> None:
        if tag in _CLOSED_BY_ITS_LIKE and self._open[-1:] == [tag]:
            self.handle_endtag(tag)
        self._break_at(tag)
        if tag not in _VOID:
            attributes = dict(attrs)
            hidden = "hidden" in attributes or _HIDING_STYLE.search(attributes.get("style") or "")
            hidden = hidden or _BOOK_MARKERS.search(
                f"{attributes.get('epub:type')} {attributes.get('role')}"
            )
            # Some pages hide their whole body until a script has run.
            unseen = tag in _UNSEEN or (hidden and tag not in ("html", "body"))
            if unseen and self._hidden_from is None:
                self._hidden_from = len(self._open)
            self._open.append(tag)

    def handle_endtag(self, tag: str) -> None:
        if tag in self._open[-50:]:
            while self._open.pop() != tag:
                pass
        if self._hidden_from is not None and len(self._open) <= self._hidden_from:
            self._hidden_from = None
        self._break_at(tag)

    def handle_data(self, data: str) -> None:
        if self._hidden_from is None:
            self.pieces.append(data if "pre" in self._open[-50:] else data.replace("\n", " "))

    def _break_at(self, tag: str) -> None:
        if self._hidden_from is None and _BLOCKS.fullmatch(tag):
            self.pieces.append("\n")


def read(source: Source) -> str:
    declared = _CHARSET.search(source.data[:8192])
    charset = declared[1].decode().lower().removesuffix("-i") if declared else ""
    return visible_text(decode(source.data, source.name, source.encoding, charset).text)


def visible_text(html: str) -> str:
    page = _Page()
    page.feed(unify_line_ends(html))
    page.close()
    lines = (_SPACES.sub(" ", line).strip() for line in "".join(page.pieces).split("\n"))
    return "\n".join(filter(None, lines))
