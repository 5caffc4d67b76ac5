"""The English spelling of a foreign name, which Arabic writes by its sounds: هافيل is Havel."""

import re
from functools import cache, lru_cache

from annotator.support.paths import resource

# What Arabic writes for each group of Latin letters, as patterns over look-up keys.
_SPELLINGS = {
    "^mc": "ماك", "tch": "تش", "sch": "ش|سك|س?تش", "ch": "تش|ش|ك|خ", "sh": "ش", "zh": "[جزش]|تش",
    "th": "[ثتذ]", "ph": "ف", "ck": "ك", "kh": "خ", "gh": "[غج]?", "qu": "[كق]و?", "^wh": "و",
    "^kn": "ن", "^wr": "ر", "c(?=[eiy])": "س|ت?ش", "c": "[كق]", "g": "[جغك]", "j": "[جيخه]",
    "k": "[كق]", "p": "ب", "b": "ب", "v": "ف", "f": "ف", "x": "ك[سز]|[زسخ]", "z": "ت?[زس]",
    "s": "[سزص]", "t": "[تط]", "d": "د", "l": "ل", "m": "م", "n": "ن", "r": "ر",
    "(?<![a-z])h|h(?=[aeiouy])": "ه", "h": "ه?", "^w": "[وف]", "w": "[وف]?",
    "^[aeiou]+": "ا[ايو]?|يو", "e(?=s?$)": "(?:ي|يه|ه)?", "a$": "[اه]", "[iy]+$|ie$|ey$": "ي",
    "o$": "و", "ee|ea|ie": "يا?|اي", "oo|ou": "ا?و", "a": "(?:ا|ا?ي)?", "e": "[يا]?",
    "[iy]": "(?:ا?ي)?", "o": "(?:و|ا)?", "u": "(?:ي?و|ا)?",
}  # fmt: skip
_LETTERS = re.compile("|".join(f"({letters})" for letters in _SPELLINGS))
_PATTERNS = list(_SPELLINGS.values())
_SHORTEST = 4  # letters; a shorter word would fit too many names

# Names are filed under the sounds that Arabic never drops or confuses with others.
_LATIN_KEY = str.maketrans("pblmnrd", "ببلمنرد", "acefghijkoqstuvwxyz")
_KEY_SOUNDS = re.compile("[بلمنرد]")


def _single(letters: str) -> str:
    return re.sub(r"([^aeiou])\1", r"\1", letters)


@cache
def _names() -> dict[str, list[str]]:
    lines = resource("senses", "names.txt").read_text("utf-8").splitlines()
    filed: dict[str, list[str]] = {}
    for name in " ".join(line for line in lines if not line.startswith("#")).split():
        key = name.lower().replace("ph", "f").translate(_LATIN_KEY)
        filed.setdefault(_single(key), []).append(name)
    return filed


@cache
def _arabic(name: str) -> re.Pattern[str]:
    groups = (found.lastindex or 1 for found in _LETTERS.finditer(_single(name.lower())))
    return re.compile("".join(f"(?:{_PATTERNS[group - 1]})" for group in groups))


@lru_cache(maxsize=1 << 12)
def foreign_name(letters: str) -> str:
    """The listed name that these Arabic letters can spell, or "". Of several, the first."""
    if len(letters) < _SHORTEST:
        return ""
    filed = _names().get(_single("".join(_KEY_SOUNDS.findall(letters))), ())
    return next((name for name in filed if _arabic(name).fullmatch(letters)), "")
