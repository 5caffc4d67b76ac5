"""What a text view shows. Every offset counts code points."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple, Protocol

from PySide6.QtGui import QColor


class ShownWord(NamedTuple):
    """A token. `shown` stands in for its source text, and `beneath` are small lines under it.

    Neighbours with one `phrase` stay on one line, and their last line beneath is drawn once under
    them all.
    """

    start: int
    end: int
    shown: str = ""
    beneath: tuple[str, ...] = ()
    selectable: bool = True
    phrase: int | None = None


class Underline(Enum):
    NONE = auto()
    SOLID = auto()
    DOTTED = auto()
    DASHED = auto()
    WAVY = auto()
    END = auto()  # dotted, and solid under the last letters


class Look(NamedTuple):
    """How a word is painted. `mark` is the colour of a small pennant over its first letter, and
    `bar` that of a thin line before it. `gloss` is the colour of its last line beneath."""

    color: QColor | None = None
    tint: QColor | None = None
    underline: Underline = Underline.NONE
    underline_color: QColor | None = None
    mark: QColor | None = None
    bar: QColor | None = None
    gloss: QColor | None = None


class TextSource(Protocol):
    @property
    def text(self) -> str: ...

    def words(self, start: int, end: int) -> Sequence[ShownWord]:
        """The tokens that begin in this span, in order. Asked when a block is laid out."""

    def look(self, word: ShownWord) -> Look:
        """Asked for each visible word at each painting."""
