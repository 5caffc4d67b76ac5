"""Telling text that a faulty font map has garbled from sound text, by the words the lexicon lacks.

Names and dialect are also missing from the lexicon. But garbling makes spellings that Arabic
cannot have, or the same slip in word after word, and they do neither.
"""

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from annotator.corpus.readers.pdf.glyphs import UNKNOWN
from annotator.morphology.analyzers import open_analyzer
from annotator.text.letters import MARKS, STANDARD_LETTERS, TATWEEL, bare
from annotator.text.normalize import clean, spellings

_WESTERN = "\u00c0-\u00ff"  # as Arabic in Windows-1256 looks when a font calls it Latin
_WORD = re.compile(f"[\u0621-\u064a\u0671-\u06d3\u06d5-\u06ed{MARKS}{UNKNOWN}]+|[{_WESTERN}]{{4,}}")
_IMPOSSIBLE = re.compile(f"[{UNKNOWN}{_WESTERN}]|^[ةىئؤ]|ة.|ى[^ءه]|ا[أإآ]|اال")
_FAMILY_NAME = re.compile("و?ال.*ي")
_STUTTER = re.compile(r"(.)\1\1")

_SUSPECT_SHARE = 0.02  # of a page's words that the lexicon lacks
_LEAST_WORDS = 3
_IMPOSSIBLE_SHARE = 0.025  # of all the words on suspect pages
_NONSENSE_SHARE, _NONSENSE_WORDS = 0.85, 40  # not even a list of names has so many unknown
_TRIED_WORDS, _SHORTEST_TRIED = 40, 5  # some slip or other mends any short word
_SAME_SLIP_SHARE, _SAME_SLIP_WORDS = 0.3, 4


class Vocabulary(NamedTuple):
    """How many words a text has, and those of them that the lexicon lacks."""

    words: int
    unknown: list[str]


@lru_cache(maxsize=1 << 16)
def _known(word: str) -> bool:
    if _STUTTER.search(word):  # a wrongly mapped tatweel; the analyzer would take it for emphasis
        return False
    return any(open_analyzer().readings(bare(spelling)) for spelling in spellings(word))


def vocabulary(text: str) -> Vocabulary:
    words = [word for word in _WORD.findall(text.replace(TATWEEL, "")) if len(bare(word)) > 1]
    return Vocabulary(len(words), [bare(clean(word)) for word in words if not _known(word)])


def _mends(word: str, letters: str) -> Iterator[tuple[str, str]]:
    """Each wrong letter, lost letter or swap that would explain a word, as what is and should be.

    A first letter is not changed by itself, since that only trades one prefix for another.
    """
    readings = open_analyzer().readings
    for wrong in (letter for letter in set(word) if word.count(letter) > 1):
        yield from ((wrong, c) for c in letters if readings(word.replace(wrong, c)))
    for at in range(1, len(word)):
        slips = [(wrong, letter) for letter in letters for wrong in (word[at], "")]
        for wrong, right in (*slips, (word[at : at + 2], word[at : at + 2][::-1])):
            if readings(word[:at] + right + word[at + len(wrong) :]):
                yield wrong, right


def _slipped(unknown: list[str]) -> set[str]:
    """The words that one and the same slip explains, if it explains too many to be chance."""
    telling = [
        word
        for word in dict.fromkeys(unknown)
        if len(word) >= _SHORTEST_TRIED and not _FAMILY_NAME.fullmatch(word)
    ]
    tried = telling[:: len(telling) // _TRIED_WORDS + 1]
    slips = Counter(slip for word in tried for slip in set(_mends(word, STANDARD_LETTERS)))
    slip, count = max(slips.items(), key=lambda pair: pair[::-1], default=(("", ""), 0))
    if count < max(_SAME_SLIP_WORDS, _SAME_SLIP_SHARE * len(tried)):
        return set()
    return {word for word in set(unknown) if slip in _mends(word, slip[1][0])}


def garbled_pages(pages: Sequence[Vocabulary]) -> list[int]:
    """Their places in the sequence."""
    suspects = {
        place: page
        for place, page in enumerate(pages)
        if len(page.unknown) >= max(_LEAST_WORDS, _SUSPECT_SHARE * page.words)
    }

    def plainly(page: Vocabulary) -> bool:
        odd = sum(bool(_IMPOSSIBLE.search(w) or _STUTTER.search(w)) for w in page.unknown)
        nonsense = len(page.unknown) >= max(_NONSENSE_WORDS, _NONSENSE_SHARE * page.words)
        return nonsense or odd >= max(_LEAST_WORDS, _IMPOSSIBLE_SHARE * page.words)

    plain = {place for place, page in suspects.items() if plainly(page)}
    slipped = _slipped([w for n, page in suspects.items() if n not in plain for w in page.unknown])
    return [
        place
        for place, page in suspects.items()
        if place in plain or sum(word in slipped for word in page.unknown) >= _LEAST_WORDS
    ]
