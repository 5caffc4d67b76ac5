"""Cutting a text into blocks, each found from the text around it alone."""

import re

_CELL = 1200
_BREAKS = "\n\r\v\f\x85\u2028\u2029"
_PARAGRAPH = re.compile(rf"[{_BREAKS}]\s*")
_CUTS = (re.compile(r"[.!?؟۔…]\s+"), re.compile(r"[،؛,;:]\s+"), re.compile(r"\s+"))


def _starts(text: str, cell: int) -> list[int]:
    """Where blocks begin in one cell: after line breaks, and once inside an endless paragraph."""
    low, high = cell * _CELL, min((cell + 1) * _CELL, len(text))
    ends = [found.end() for found in _PARAGRAPH.finditer(text, max(0, low - _CELL // 2), high)]
    if cell == 0:
        ends.insert(0, 0)
    elif not ends:
        cuts = (pattern.search(text, low, low + _CELL // 2) for pattern in _CUTS)
        ends = [next((cut.end() for cut in cuts if cut), low)]
    return [end for end in ends if low <= end < high]


def span_at(text: str, offset: int) -> tuple[int, int]:
    """The block that holds an offset: a paragraph with the breaks after it, or part of one."""
    offset = max(0, min(offset, len(text) - 1))
    cell = offset // _CELL
    before = (s for c in range(cell, -1, -1) for s in reversed(_starts(text, c)) if s <= offset)
    after = (s for c in range(cell, len(text) // _CELL + 1) for s in _starts(text, c) if s > offset)
    return next(before, 0), next(after, len(text))


def ends_paragraph(text: str, start: int, end: int) -> bool:
    return any(character in _BREAKS for character in text[start:end])
