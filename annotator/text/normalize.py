"""Look-up keys for Arabic as it is really typed. The text itself is never changed."""

import re
import unicodedata
from functools import lru_cache

from annotator.text.letters import (
    DAMMATAN,
    FATHATAN,
    KASRATAN,
    MARKS,
    SHADDA,
    STANDARD_LETTERS,
    SUKUN,
    TATWEEL,
    WASLA,
    lookup_key,
)
from annotator.text.uthmani import is_uthmani, todays_spellings

_STANDARD_LETTER = f"[{STANDARD_LETTERS}]"
_PLAIN = re.compile(f"{_STANDARD_LETTER}*")
_LOOK_ALIKES = {
    "کڪګڬ": "ك",
    "یےېۍێ": "ي",
    "ۓ": "ئ",
    "ہھەۀۂ": "ه",
    "ۃ": "ة",
    "ں": "ن",
    "ٲٵ": "أ",
    "ٳ": "إ",
    WASLA: "ا",
    "ڢ": "ف",
    "ڧ": "ق",
    "\u06e1": SUKUN,
    "\u08f0\u0657": FATHATAN,
    "\u08f1\u065e": DAMMATAN,
    "\u08f2\u0656": KASRATAN,
}
_STANDARD = {ord(odd): plain for odds, plain in _LOOK_ALIKES.items() for odd in odds}
# A hamza written above a tatweel is a hamza on the line.
_FLOATING_HAMZA = re.compile(f"{TATWEEL}([{MARKS}]*)\u0654")
# After a long vowel, ءا is today's spelling too: إجراءات، مروءات.
_QURANIC_MADDA = re.compile("(?<![اوي])ء\u064e?ا(?![\u064b]|$)")
_MARK_RUN = re.compile(f"[{MARKS}]{{2,}}")
_STRETCH = re.compile(r"([^\W\d])\1{2,}")
_ONE_SPELLING = re.compile(rf"(?:(?!اا|وو|(.)\1\1){_STANDARD_LETTER})*+")
_DOUBLED_LONG_VOWEL = re.compile(r"([او])\1")  # not ي, which ordinary words double
# On a word's first letter (مِن رَّبِّهِمْ), or after a letter that merges into this one (أَرَدتُّمْ).
_ASSIMILATION = re.compile(f"(?:(?<=^.)|(?<=[دط]ت|قك|كك|هه)){SHADDA}")
_WASLA_STAND_IN = "\ue000"  # a private character, which `clean` leaves alone


def _is_silent(character: str) -> bool:
    """Whether a character is layout, recitation or a stray mark, and so no part of spelling."""
    if character in MARKS:
        return False
    return character == TATWEEL or unicodedata.category(character) in ("Cf", "Mn", "Zs", "Lm")


def _shadda_first(run: re.Match[str]) -> str:
    return "".join(sorted(set(run[0]), key=lambda mark: (mark != SHADDA, mark)))


@lru_cache(maxsize=1 << 16)
def clean(word: str) -> str:
    """A word in the standard letters and marks, with each shadda before its vowel."""
    if _PLAIN.fullmatch(word):
        return word
    word = unicodedata.normalize("NFKC", word)
    # In Quranic spelling a madda only lengthens; the letter آ is written ءا there.
    word = re.sub(f"آ(?=[ءئؤ\u06df])|(?<={_STANDARD_LETTER}\u064e)آ$", "ا", word)
    word = _FLOATING_HAMZA.sub(r"ء\1", word).translate(_STANDARD)
    word = unicodedata.normalize("NFC", word.replace("ى\u0654", "ئ"))
    word = "".join(character for character in word if not _is_silent(character))
    word = _QURANIC_MADDA.sub("آ", word.lstrip(MARKS))
    return _MARK_RUN.sub(_shadda_first, word)


def is_plain(word: str) -> bool:
    """Whether a word is standard letters alone, and so its own only spelling."""
    return _ONE_SPELLING.fullmatch(word) is not None


def _clean_with_wasla(word: str) -> str:
    marked = clean(word.replace(WASLA, _WASLA_STAND_IN))
    return marked.replace(_WASLA_STAND_IN, WASLA)


@lru_cache(maxsize=1 << 14)
def spellings(word: str) -> tuple[str, ...]:
    """The clean spellings that a typed word may stand for today, likeliest first.

    Uthmani spelling may stand for several, and a stretched letter may be one letter or two. A wasla
    is kept, since it says that there is no hamza; a shadda that only recitation adds is dropped.
    """
    found = [clean(word)]
    if is_uthmani(word):
        found = [*map(_clean_with_wasla, todays_spellings(word))]
    word = found[0]
    if _STRETCH.search(word):
        found = [*found, _STRETCH.sub(r"\1", word), _STRETCH.sub(r"\1\1", word)]
    if _DOUBLED_LONG_VOWEL.search(word):
        found.append(_DOUBLED_LONG_VOWEL.sub(r"\1", _STRETCH.sub(r"\1", word)))
    return tuple(dict.fromkeys(_ASSIMILATION.sub("", spelling) for spelling in found))


@lru_cache(maxsize=1 << 16)
def search_key(word: str) -> str:
    """A key that is blind to vowels, hamza spelling and the way a word was typed."""
    return lookup_key(clean(word))
