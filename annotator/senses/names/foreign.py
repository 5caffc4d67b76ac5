"""The English spelling of a foreign name, which Arabic writes by its sounds: هافيل is Havel."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache

from annotator.support.paths import resource

# For each group of Latin letters: what Arabic usually writes, and what it sometimes does.
# The letters are look-up keys, and - stands for none. The first pattern that matches counts.
_SPELLINGS = {
    "^mac(?=[^aeiouh])|^mc": ("ماك مك", ""), "tch": ("تش", "ش"), "sch": ("ش سك", "تش ستش"),
    "tion": ("شن", "تيون سيون"), "ch": ("تش ش ك", "خ"), "sh": ("ش", "سه"), "zh": ("ج تش", "ز ش"),
    "th": ("ث ت", "ذ"), "ph": ("ف", ""), "ck": ("ك", ""), "kh": ("خ", "كه ك"),
    "igh": ("اي", "ي"), "gh": ("غ ج -", "غه جه"), "qu": ("كو ك", "ق قو"), "^wh": ("و", ""),
    "^kn": ("ن", "كن"), "^wr": ("ر", ""), "dge?": ("دج ج", "دجي"), "ng": ("نغ نج", "نق نك ن"),
    "c(?=[eiy])": ("س", "تش ش ث"), "c": ("ك", "ق"), "g": ("ج غ", "ك ق"), "j": ("ج", "ي خ ه"),
    "k": ("ك", "ق"), "[pb]": ("ب", ""), "[vf]": ("ف", ""), "x": ("كس", "كز ز س خ ش"),
    "z": ("ز", "تز تس س"), "s": ("س ز", "ص"), "t": ("ت", "ط"), "d": ("د", ""), "l": ("ل", ""),
    "m": ("م", ""), "n": ("ن", ""), "r": ("ر", ""), "^h|h(?=[aeiouy])": ("ه", ""),
    "h": ("- ه", ""), "^w|w(?=[aeiouy])": ("و", "ف"), "w": ("و -", "ف"), "^y": ("ي", ""),
    "^(?:eu|u)": ("او يو ا", ""), "^(?:o[aou]?|au)": ("او", "ا"),
    "^(?:a[iy]|e[aeiy]?|i)": ("اي ا", ""), "^a+": ("ا", "اي"), "e(?=s?$)": ("-", "ي يه ه"),
    "ah?$": ("ا ه", ""), "(?:[iy]+|ie|ee|ey)$": ("ي", "اي يه"), "oe?$": ("و", ""),
    "eau": ("و يو", ""), "ee|ea|ie": ("ي يا", "اي يي -"), "[ae][iy]": ("اي ي", "يي ا"),
    "oo|ou|oa|au": ("و او", "وا ا -"), "a": ("ا -", "ي اي و"), "e": ("ي -", "ا"),
    "[iy]": ("ي", "اي -"), "o": ("و", "ا -"), "u": ("و يو", "ا -"),
}  # fmt: skip
_LETTERS = re.compile("|".join(f"({letters})" for letters in _SPELLINGS))
_OPTIONS = [
    [(each.strip("-"), loose) for loose, spellings in enumerate(row) for each in spellings.split()]
    for row in _SPELLINGS.values()
]
_SHORTEST = 4  # letters; a shorter word would fit too many names loosely
_LETTERS_PER_LIBERTY = 4
_ARABIC_SOUNDS = re.compile("[حضظع]")

# Names are filed under the sounds that Arabic never drops or confuses with others.
_LATIN_KEY = str.maketrans("pblmnrd", "ببلمنرد", "acefghijkoqstuvwxyz")
_KEY_SOUNDS = re.compile("[بلمنرد]")
_DOUBLED = re.compile(r"([^aeiou\s])\1")


def _single(letters: str) -> str:
    return _DOUBLED.sub(r"\1", letters)


@cache
def _listed(name: str) -> Sequence[str]:
    return re.sub("#.*", "", resource("senses", name).read_text("utf-8")).split()


@cache
def first_names() -> frozenset[str]:
    return frozenset(_listed("first_names.txt"))


@cache
def _names() -> dict[str, list[str]]:
    names = [*_listed("first_names.txt"), *_listed("names.txt")]
    keys = _single(" ".join(names).lower().replace("ph", "f").translate(_LATIN_KEY)).split(" ")
    filed: dict[str, list[str]] = {}
    for key, name in zip(keys, names, strict=True):
        filed.setdefault(key, []).append(name)
    return filed


def _liberties(name: str, letters: str) -> int | None:
    """The fewest unusual spellings with which the letters write the name, if they can."""
    reached = {0: 0}
    for group in _LETTERS.finditer(_single(name.lower())):
        before, reached = reached, {}
        for place, taken in before.items():
            for spelling, loose in _OPTIONS[(group.lastindex or 1) - 1]:
                if letters.startswith(spelling, place):
                    end = place + len(spelling)
                    reached[end] = min(taken + loose, reached.get(end, len(name)))
        if not reached:
            return None
    return reached.get(len(letters))


@lru_cache(maxsize=1 << 13)
def foreign_name(letters: str, exact: bool = False) -> str:
    """The listed name that these Arabic letters spell best, or "". Of equals, the first.

    An `exact` match has only usual spellings.
    """
    if _ARABIC_SOUNDS.search(letters):
        return ""
    strict = exact or len(letters) < _SHORTEST
    best, fewest = "", 1 + (0 if strict else len(letters) // _LETTERS_PER_LIBERTY)
    for name in _names().get(_single("".join(_KEY_SOUNDS.findall(letters))), ()):
        near = len(letters) - 2 <= len(name) <= 2 * len(letters) + 1
        if near and (taken := _liberties(name, letters)) is not None and taken < fewest:
            best, fewest = name, taken
    return best
