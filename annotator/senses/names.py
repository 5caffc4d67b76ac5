"""An unknown name in Latin letters, as a newspaper would spell it."""

import re
import unicodedata

from annotator.senses.tokens import VERBS, Token
from annotator.text.romanize import romanize

_LONGEST_ROOT = 3  # letters; a longer unknown name without Arabic sounds is taken as foreign
_ARABIC_SOUNDS = re.compile("[حصضطظعق]")
_ENDING = re.compile("(?:[\u064b-\u0650\u0652]|(?<=ي)[\u064b-\u0652]+)+$")
_FOREIGN = [
    (re.compile(pattern), spelling)
    for pattern, spelling in (
        ("t[aiu]?sh", "ch"),
        ("gh", "g"),
        ("iyy?(?=[aāuū])", "i"),
        ("īy", "i"),
        ("uww?|ū", "o"),
        ("k[aiu]?s(?!h)", "x"),
        ("ay(?![aāiīo])", "ei"),
        ("ī(?=r$|l$|t$)", "e"),
        ("[ai](?=r$|l$)", "e"),
        (r"(.)\1", r"\1"),
    )
]


def is_unknown_name(token: Token) -> bool:
    """Whether a word that has no gloss is likely a name; rankers take many for nouns."""
    if token.main.upos in ("PROPN", "X"):
        return True
    return token.main.upos not in VERBS and token.labels.isdisjoint(("def", "pron", "pl", "du"))


def spelled(token: Token) -> str:
    main = token.main
    whole = len(token.stem) == len(token.lemma) and "def" not in token.labels
    latin = romanize(_ENDING.sub("", main.lemma if whole else main.vocalized or main.form))
    if len(token.stem) > _LONGEST_ROOT and not _ARABIC_SOUNDS.search(token.stem):
        for pattern, spelling in _FOREIGN:
            latin = pattern.sub(spelling, latin)
    plain = unicodedata.normalize("NFD", latin).encode("ascii", "ignore").decode()
    article, hyphen, name = plain.rpartition("-")
    return ("al-" if article and hyphen else "") + name.capitalize() or main.form
