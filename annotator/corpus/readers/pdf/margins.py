"""Running headers, footers and page numbers, which are no part of the text."""

import re
from collections import Counter
from collections.abc import Iterator
from itertools import pairwise
from statistics import median
from typing import NamedTuple

from annotator.corpus.readers.pdf.lines import Line

_MARGIN = 0.14  # of the page's height
_DEEPEST = 3  # lines in one margin
_SET_APART = 1.25  # times the usual step from line to line
_LEAST_REPEATS = 3
_PAGE_NUMBER = re.compile(
    r"\W*(?:(?:ال)?صفحة|ص|page|p)?\W*(?:\d{1,4}|[ivxlc]{1,6})(?:\W*(?:من|of|/)\W*\d{1,4})?"
    r"\W*(?:(?:ال)?صفحة|page)?\W*",
    re.IGNORECASE,
)


class Page(NamedTuple):
    lines: list[Line]
    height: float
    has_picture: bool


def _in_margins(page: Page) -> Iterator[Line]:
    """The outermost lines at top and bottom, as far in as the last that a gap sets apart."""
    downwards = sorted(page.lines, key=lambda line: -line.baseline)
    steps = [a.baseline - b.baseline for a, b in pairwise(downwards)]
    for lines in (downwards, downwards[::-1]):
        depth = 0
        for place, line in enumerate(lines[:_DEEPEST], 1):
            if _MARGIN < line.baseline / page.height < 1 - _MARGIN:
                break
            inner = lines[place] if place < len(lines) else None
            usual = min(median(steps or [0]), 2 * line.size)
            if inner is None or abs(line.baseline - inner.baseline) > _SET_APART * usual:
                depth = place
        yield from lines[:depth]


def _likeness(line: Line) -> tuple[str, int]:
    """What stays the same from page to page."""
    return re.sub(r"[\d\W]", "", line.text), round(line.baseline / 10)


def without_margins(pages: list[Page]) -> list[list[Line]]:
    """Each page's lines, less its number and what is repeated in the margins of other pages."""
    outer = [set(_in_margins(page)) for page in pages]
    repeats = Counter(likeness for lines in outer for likeness in set(map(_likeness, lines)))
    enough = max(2, min(_LEAST_REPEATS, sum(bool(page.lines) for page in pages) - 1))
    return [
        [
            line
            for line in page.lines
            if line not in lines
            or not (repeats[_likeness(line)] >= enough or _PAGE_NUMBER.fullmatch(line.text))
        ]
        for page, lines in zip(pages, outer, strict=True)
    ]
