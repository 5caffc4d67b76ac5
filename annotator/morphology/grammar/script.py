"""From the lexicon's Buckwalter spellings to the Arabic that users see."""

import re
import unicodedata
from functools import lru_cache

from annotator.text.buckwalter import from_buckwalter, to_buckwalter

MARKS = "aiuoFNK~`"
SUN_LETTERS = "tvd*rzs$SDTZln"
LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
"""A letter, and its marks."""

_PLAIN_ALIF, _UNWRITTEN = bytes.maketrans(b"{", b"A"), (MARKS + "_").encode()
_UNMARKED_FATHA = re.compile(r"[AY](?<=[^aiuoFNK`A{|].)(?!F)")
_INNER_WASLA = re.compile(r"(?<=.)\{[aiu]?")
_SHADDA_SECOND = re.compile(r"([aiuFNK`])~")
_UNVOWELLED = re.compile(f"(?<=[aiu])([^{MARKS}AYwy|]|(?<=a)[wy])(?=[^{MARKS}AY|])")
_BLANKED = str.maketrans(dict.fromkeys("|>&<}btvjHxd*rzs$SDTZEgfqklmnh{PJVG", "C"))


def letters_of(vocalized: str) -> str:
    """The Arabic letters of a Buckwalter spelling."""
    return from_buckwalter(vocalized.encode().translate(_PLAIN_ALIF, _UNWRITTEN).decode())


def with_sukun(vocalized: str) -> str:
    """A Buckwalter spelling with a sukun on each inner consonant that has no vowel."""
    return _UNVOWELLED.sub(r"\1o", vocalized)


def _with_fatha(alif: re.Match[str]) -> str:
    return "a" + alif[0]


def arabic(vocalized: str) -> str:
    """A fully vocalized word in Arabic script, in Unicode's canonical order of marks."""
    if vocalized.endswith("uwA"):  # the plural's alif is silent
        return arabic(vocalized[:-1]) + "ا"
    word = vocalized
    if "A" in word or "Y" in word:
        word = _UNMARKED_FATHA.sub(_with_fatha, word)
    if "{" in word:
        word = _INNER_WASLA.sub("A", word).replace("{", "A")
    if "`" in word:
        word = word.replace("a`", "`").replace("`", "a`")
    word = from_buckwalter(word.replace("AF", "FA"))
    return unicodedata.normalize("NFC", word) if "~" in vocalized else word


def arabic_lemma(vocalized: str) -> str:
    """A lemma as UD Arabic writes it: every short vowel, and no sukun."""
    word = _UNMARKED_FATHA.sub(_with_fatha, vocalized).replace("AF", "FA")
    return unicodedata.normalize("NFC", from_buckwalter(word.replace("{", "A").replace("o", "")))


def latin(vocalized: str) -> str:
    """A vocalized Arabic word in the lexicon's own manner: shadda first, no fatha before alif."""
    word = _SHADDA_SECOND.sub(r"~\1", to_buckwalter(vocalized))
    word = word.replace("aA", "A").replace("a`", "`").replace("FA", "AF")
    return re.sub(r"^A(?=[iu])", "{", word)


@lru_cache(maxsize=256)
def pattern_of(vocalized: str) -> str:
    """A stem with its strong consonants blanked, so that stems of one measure look alike."""
    keep = 1 if vocalized[:1] in "mt>{<|" else 0
    return vocalized[:keep] + vocalized[keep:].translate(_BLANKED)
