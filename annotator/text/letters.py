"""Arabic letters and marks, and the keys made by dropping some of them."""

import re

FATHATAN, DAMMATAN, KASRATAN = "\u064b\u064c\u064d"
FATHA, DAMMA, KASRA, SHADDA, SUKUN = "\u064e\u064f\u0650\u0651\u0652"
DAGGER_ALIF = "\u0670"
TATWEEL = "\u0640"
WASLA = "\u0671"
MARKS = FATHATAN + DAMMATAN + KASRATAN + FATHA + DAMMA + KASRA + SHADDA + SUKUN + DAGGER_ALIF

STANDARD_LETTERS = "".join(chr(point) for point in (*range(0x621, 0x63B), *range(0x641, 0x64B)))

# Listing the letters that stay spares `translate` a failed look-up for each of them.
_KEPT = {point: point for point in range(0x621, 0x64B)}
_BARE = _KEPT | str.maketrans(WASLA, "ا", MARKS + TATWEEL)
_LOOKUP_KEY = _KEPT | str.maketrans(WASLA + "أإآىةؤئ", "اااايهءء", MARKS + TATWEEL)
_LETTER = re.compile(
    "[\u0621-\u063f\u0641-\u064a\u066e\u066f\u0671-\u06d3\u06d5\u06fa-\u06fc\u06ff\u0750-\u077f"
    "\ufb50-\ufbb1\ufbd3-\ufc5d\ufc64-\ufcf1\ufcf5-\ufd3d\ufd50-\ufdc7\ufdf0-\ufdf9\ufdfc"
    "\ufe80-\ufefc]"
)


def is_arabic_word(token: str) -> bool:
    """Whether a token has an Arabic letter, and so is a word that a person decides."""
    return _LETTER.search(token) is not None and "://" not in token


def bare(word: str) -> str:
    """The letters alone: no vowel marks or tatweel, and a plain alif for alif wasla."""
    return word.translate(_BARE)


def lookup_key(word: str) -> str:
    """The letters with hamza seats, ى/ي and ة/ه merged, as careless spelling merges them."""
    return word.translate(_LOOKUP_KEY)
