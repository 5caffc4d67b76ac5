"""Finding words in a text, whatever its vowels, hamzas and Quranic marks."""

import re
from collections import defaultdict
from functools import cache

from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import DAGGER_ALIF, MARKS, TATWEEL, is_arabic_word
from annotator.text.normalize import search_key

Span = tuple[int, int]

_LETTERS = (*range(0x621, 0x64B), *range(0x671, 0x6D4), *range(0xFE80, 0xFEF5))
_UNSPELLED = f"[{MARKS}{TATWEEL}\u0653-\u065f\u06d6-\u06ed\u08f0-\u08f2\u200a-\u200f\u2060]*"


@cache
def _alike() -> dict[str, str]:
    """For each letter of a search key, the characters that may be written for it."""
    found: dict[str, str] = defaultdict(str, {"ا": DAGGER_ALIF})
    for letter in map(chr, _LETTERS):
        found[search_key(letter)] += letter
    return dict(found)


def _pattern(word: str) -> str:
    if not is_arabic_word(word):
        return re.escape(word)
    letters = (_alike().get(letter) or re.escape(letter) for letter in search_key(word))
    return "".join(f"[{alike}]{_UNSPELLED}" for alike in letters)


def find_all(text: str, query: str) -> list[Span]:
    """Where a query stands, also inside words. One that is not found is tried as Buckwalter."""
    for spelled in dict.fromkeys((query, from_buckwalter(query))):
        if words := spelled.split():
            pattern = re.compile(
                rf"\s(?:{_UNSPELLED}\s)*".join(map(_pattern, words)), re.IGNORECASE
            )
            if spans := [found.span() for found in pattern.finditer(text) if found[0]]:
                return spans
    return []
