"""Glyphs put together as lines, and lines as paragraphs."""

from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from annotator.corpus.readers.pdf.glyphs import Glyph
from annotator.text.visual_order import logical_order, mostly_right_to_left

# Lengths are in ems.
_SAME_LINE = 0.55
_WORD_GAP = 0.15
_GAP_BESIDE_SPACES = 0.5
_OVERPRINT = 0.06
_NARROWEST_COLUMN = 12


class Line(NamedTuple):
    text: str
    width: float
    baseline: float
    size: float


def lines_of(glyphs: list[Glyph]) -> list[Line]:
    """A page's lines in the order of drawing, which keeps its columns apart."""
    rows: list[list[Glyph]] = []
    for glyph in _with_marks(glyphs):
        first = rows[-1][0] if rows else None
        if first and abs(glyph.baseline - first.baseline) < _SAME_LINE * max(
            first.size, glyph.size
        ):
            rows[-1].append(glyph)
        else:
            rows.append([glyph])
    right_to_left = mostly_right_to_left([glyph.text for row in rows for glyph in row])
    return [line for row in rows if (line := _line(row, right_to_left)).text]


def _with_marks(glyphs: list[Glyph]) -> list[Glyph]:
    """Letters with their vowel marks, which are drawn just before or just after them."""
    bases: list[Glyph] = []
    marks: list[tuple[Glyph, int]] = []
    for glyph in glyphs:
        if glyph.is_mark:
            marks.append((glyph, len(bases)))
        else:
            bases.append(glyph)
    for mark, place in marks if bases else ():
        beside = bases[max(place - 1, 0) : place + 1]
        base = min(beside, key=lambda base: _distance(mark, base))
        leftwards = beside[-1].left < beside[0].left and not _distance(mark, beside[0]) > mark.size
        base = beside[0] if leftwards else base
        # In a ligature such as لا, the vowel is that of the letter before the alif.
        end = len(base.text) - (len(base.text) > 1 and base.text[-1] in "اى")
        base.text = base.text[:end] + mark.text + base.text[end:]
    return bases


def _distance(mark: Glyph, base: Glyph) -> float:
    middle = max((mark.left + mark.right) / 2, mark.left + 0.15 * mark.size)
    sideways = max(base.left - middle, middle - base.right, 0)
    upwards = max(abs(mark.baseline - base.baseline) - mark.size, 0)
    return sideways + upwards + mark.size * base.text.isspace()


def _line(row: list[Glyph], right_to_left: bool) -> Line:
    row.sort(key=lambda glyph: glyph.left + glyph.right)
    gap = _GAP_BESIDE_SPACES if any(glyph.text == " " for glyph in row) else _WORD_GAP
    texts = [row[0].text]
    for before, glyph in pairwise(row):
        # Bold is sometimes made by drawing each glyph twice.
        if glyph.text == before.text and abs(glyph.left - before.left) < _OVERPRINT * glyph.size:
            continue
        if glyph.left - before.right > gap * glyph.size:
            texts.append(" ")
        texts.append(glyph.text)
    text = logical_order(texts, right_to_left, mirrored=not any(glyph.stated for glyph in row))
    size = median(glyph.size for glyph in row)
    return Line(" ".join(text.split()), row[-1].right - row[0].left, row[0].baseline, size)


def paragraphs(lines: list[Line]) -> Iterator[str]:
    """Join the lines that were broken only because their column was full."""
    run: list[str] = []
    for place, line in enumerate(lines):
        run.append(line.text)
        if not _runs_on(lines, place):
            yield " ".join(run)
            run = []


def _runs_on(lines: list[Line], place: int) -> bool:
    if place + 1 == len(lines):
        return False
    line, following = lines[place], lines[place + 1]
    near = lines[max(place - 3, 0) : place + 4]
    column = max(other.width for other in near)
    drop = line.baseline - following.baseline
    if drop > 0:
        drops = (above.baseline - below.baseline for above, below in pairwise(near))
        usual = min((other for other in drops if other > line.size), default=drop)
        continues = drop < min(1.25 * usual, 3 * line.size)
    else:
        continues = line.text[-1] not in ".!?؟:"
    next_word = following.width * (len(following.text.split()[0]) + 3) / len(following.text)
    return (
        continues
        and abs(line.size - following.size) < 0.1 * line.size
        and column > _NARROWEST_COLUMN * line.size
        and line.width + max(next_word, 0.1 * column) > column
    )
