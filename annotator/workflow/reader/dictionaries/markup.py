"""A dictionary's HTML, XDXF or Pango as plain text. Nothing in it is run, fetched or styled."""

import re
from html.parser import HTMLParser

_BLOCKS = frozenset(
    ("blockquote", "br", "dd", "def", "div", "dt", "hr", "li", "ol", "p", "tr", "ul")
)
_BLOCKS |= {f"h{level}" for level in range(1, 7)}
_UNSHOWN = frozenset(("script", "style", "title", "k", "rref"))  # XDXF's headword and media
# Controls, and the direction overrides that would turn the text after them around.
_INVISIBLE = re.compile("[\x00-\x09\x0b-\x1f\x7f-\x9f\u202a-\u202e\u2066-\u2069]")


class _Text(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []
        self._lists: list[int | None] = []  # the last number of each open list; None for bullets
        self._unshown = ""

    def handle_starttag(self, tag: str, attrs: object) -> None:
        if tag in _UNSHOWN:
            self._unshown = tag
        self.pieces.append("\n" if tag in _BLOCKS else " " * (tag in ("td", "th")))
        if tag in ("ol", "ul"):
            self._lists.append(0 if tag == "ol" else None)
        elif tag == "li" and self._lists and (last := self._lists[-1]) is not None:
            self._lists[-1] = last + 1
            self.pieces.append(f"{last + 1}. ")
        elif tag == "li":
            self.pieces.append("• ")

    def handle_endtag(self, tag: str) -> None:
        if tag == self._unshown:
            self._unshown = ""
        if tag in ("ol", "ul"):
            del self._lists[-1:]
        self.pieces.append("\n" * (tag in _BLOCKS))

    def handle_data(self, data: str) -> None:
        if not self._unshown:
            self.pieces.append(data)


def tidy(text: str) -> str:
    """Text without controls, runs of spaces or empty lines."""
    lines = (" ".join(line.split()) for line in _INVISIBLE.sub(" ", text).split("\n"))
    return "\n".join(filter(None, lines))


def plain_text(markup: str) -> str:
    parser = _Text()
    parser.feed(
        markup.replace("<![", "&lt;![")
    )  # the parser fails on a section that it doesn't know
    parser.close()
    return tidy("".join(parser.pieces))
