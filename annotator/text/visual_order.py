"""From the order in which a line is drawn, left to right, to the order in which it is read."""

import re
import unicodedata
from collections.abc import Sequence

_OPENERS, _CLOSERS = "([{«‹<", ")]}»›>"
_MIRRORED = dict(zip(_OPENERS + _CLOSERS, _CLOSERS + _OPENERS, strict=True))
_CLASSES = {"L": "L", "R": "R", "AL": "R", "EN": "9", "AN": "9", "CS": ",", "ES": "-", "ET": "%"}
# A line is matched as a string of those classes, one for each glyph.
_LEFT_TO_RIGHT_RUN = re.compile(r"9*L(?:[^R]*L)?(?:[ ,-]?9)*|9+(?:,9+)*%?")
_RIGHT_TO_LEFT_RUN = re.compile(r"R(?:[^L]*R)?")


def _classes(glyphs: Sequence[str]) -> str:
    return "".join(_CLASSES.get(unicodedata.bidirectional(glyph[0]), " ") for glyph in glyphs)


def mostly_right_to_left(glyphs: Sequence[str]) -> bool:
    classes = _classes(glyphs)
    return classes.count("R") >= classes.count("L")


def logical_order(glyphs: Sequence[str], right_to_left: bool, mirrored: bool = True) -> str:
    """A line's text. A glyph may stand for several characters, which are in reading order.

    `right_to_left` is the direction of the text around the line. `mirrored` says that brackets
    are given by their shape, not their meaning; the spaces beside them can overrule it.
    """
    classes = _classes(glyphs)
    strong = re.sub("[^LR]", "", classes)
    if "R" not in strong and (strong or not right_to_left):
        return "".join(glyphs)
    if strong[:1] == strong[-1:] == "R" or (right_to_left and not _is_latin_line(strong)):
        return _read_leftwards(glyphs, classes, mirrored)
    pieces = list(glyphs)
    for run in reversed(list(_RIGHT_TO_LEFT_RUN.finditer(classes))):
        span = slice(*run.span())
        pieces[span] = [_read_leftwards(glyphs[span], run[0], mirrored)]
    return "".join(pieces)


def _is_latin_line(strong: str) -> bool:
    return strong[:1] == strong[-1:] == "L" and strong.count("L") > strong.count("R")


def _read_leftwards(glyphs: Sequence[str], classes: str, mirrored: bool) -> str:
    pieces = list(glyphs)
    for run in reversed(list(_LEFT_TO_RIGHT_RUN.finditer(classes))):
        pieces[slice(*run.span())] = ["".join(glyphs[slice(*run.span())])]
    pieces.reverse()
    # An opening bracket hugs the word after it, and a closing one the word before.
    upright = 0
    for before, piece, after in zip([" ", *pieces], pieces, [*pieces[1:], " "], strict=False):
        if piece in _MIRRORED:
            hugs_next = after[0].isalnum() - before[0].isalnum()
            upright += hugs_next if piece in _OPENERS else -hugs_next
    if upright < 0 or (upright == 0 and mirrored):
        pieces = [_MIRRORED.get(piece, piece) for piece in pieces]
    return "".join(pieces)
