"""Whether a vocalization fits the vowels that a writer put on a word."""

import re
from collections.abc import Iterator, Sequence
from functools import cache, lru_cache
from itertools import starmap
from typing import NamedTuple

from annotator.morphology.reading import Reading
from annotator.text.letters import (
    DAGGER_ALIF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    MARKS,
    SHADDA,
    SUKUN,
    WASLA,
    lookup_key,
)

_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_TANWIN_ON_ALIF = re.compile(f"{FATHA}?([اى]){FATHATAN}$")
_DOUBLED_JUSSIVE = re.compile(f"{FATHA}{SHADDA}$")
_MALFORMED = re.compile(
    "|".join(
        (
            f"^.{SHADDA}|^.[{FATHA}-{KASRA}]{SHADDA}",  # a doubled first letter
            f"(?<![{FATHATAN}-{KASRA}]){SHADDA}[^{MARKS}اىوية]",  # a shadda with no vowel
            f"[{FATHATAN}-{KASRATAN}]{SHADDA}?[^{MARKS}اى]",  # tanwin inside the word
            f"[{DAMMA}{KASRA}{SUKUN}]{SHADDA}?ة",
            f"(?<=....)[{DAMMA}{KASRA}]{SHADDA}?ا(?!ل)",  # not behind a proclitic
            f"ا[{FATHA}-{KASRA}](?<=.....)",
        )
    )
)
_SELDOM_MARKED = "اآىوي" + WASLA
# The last letters of the words whose helping vowel is not a kasra.
_HELPED_BY = {FATHA: ("من",), DAMMA: ("هم", "كم", "تم", "مذ")}
_MARK_BITS = {
    mark: 1 << place
    for place, mark in enumerate((FATHATAN, DAMMATAN, KASRATAN, FATHA, DAMMA, KASRA, SHADDA))
}
_TANWIN = _MARK_BITS[FATHATAN]
_LENGTHENED = {"ا": FATHA, "ى": FATHA, "ة": FATHA, "ي": KASRA, "و": DAMMA}


class Clashes(NamedTuple):
    """Contradicted marks inside a word, and in its ending."""

    inner: int
    ending: int


NO_CLASH = Clashes(0, 0)


class Fit(NamedTuple):
    """Whether the marks agree inside the word, and on its last letter."""

    inner: bool
    ending: bool


@lru_cache(maxsize=1 << 17)
def _sounds(word: str) -> tuple[tuple[int, ...], tuple[str, ...], bool]:
    """Each letter's marks as bits, less those that spelling implies; the marks as written;
    and whether the word ends in an alif."""
    letters = _LETTER.findall(word.replace(WASLA, "ا"))
    sounds = []
    for place, (letter, marks) in enumerate(letters):
        implied = _LENGTHENED.get(letters[place + 1][0]) if place + 1 < len(letters) else None
        bits = 0
        for mark in marks:
            if mark != implied:
                bits |= _MARK_BITS.get(mark, 0)
        sounds.append(bits & _TANWIN if letter in "اإآ" else bits)
    final_alif = bool(letters) and letters[-1][0] in "اى"
    if final_alif and len(sounds) > 1:
        sounds[-1] = (sounds[-1] | sounds[-2]) & _TANWIN
        sounds[-2] &= ~_TANWIN
    return tuple(sounds), tuple(marks for _, marks in letters), final_alif


def fit_full(written: str, vocalized: str) -> Fit:
    """Compare with a fully vocalized word: each letter that has marks must have just those."""
    (wanted, marks, final_alif), (got, _, _) = _sounds(written), _sounds(vocalized)
    if len(wanted) != len(got) or not wanted:
        return Fit(False, False)
    agree = [w == g or not (w or m) for w, g, m in zip(wanted, got, marks, strict=True)]
    return Fit(all(agree[:-1]), wanted[-1] == got[-1] if final_alif else agree[-1])


def letters_and_marks(word: str) -> list[tuple[str, str]]:
    return _LETTER.findall(word)


@lru_cache(maxsize=1 << 14)
def is_vocalized(word: str) -> bool:
    """Whether most of a clean word's letters have marks, of those that need them."""
    letters = [
        marks for letter, marks in _LETTER.findall(word) if marks or letter not in _SELDOM_MARKED
    ]
    return 2 * sum(map(bool, letters)) > len(letters) - word.startswith("ال")


def is_well_formed(word: str) -> bool:
    """Whether a clean word has nearly all its marks, and none that Arabic rules out."""
    return is_vocalized(word) and not _MALFORMED.search(word)


class _Letter(NamedTuple):
    letter: str
    vowel: str  # or sukun; empty if there is neither
    doubled: bool
    dagger: bool


@cache
def _letter(letter: str, marks: str) -> _Letter:
    dagger = DAGGER_ALIF in marks and letter not in "اى"
    vowel = marks.strip(SHADDA + DAGGER_ALIF)[:1] or FATHA * dagger
    return _Letter(letter, vowel, SHADDA in marks, dagger)


@lru_cache(maxsize=1 << 15)
def _letters(word: str) -> tuple[_Letter, ...]:
    """A final alif's tanwin is put on the letter before it."""
    if word.endswith(FATHATAN):
        word = _TANWIN_ON_ALIF.sub(rf"{FATHATAN}\1", word)
    return tuple(starmap(_letter, _LETTER.findall(word)))


@lru_cache(maxsize=1 << 10)
def _marked_places(written: str) -> list[int]:
    letters = enumerate(_letters(written))
    return [place for place, one in letters if one.vowel or one.doubled or one.letter == WASLA]


def _vowel_fits(wanted: _Letter, got: _Letter, following: str) -> bool:
    if not wanted.vowel or wanted.vowel == got.vowel:
        return True
    if got.vowel:  # the article's lam takes a helping vowel before a wasla
        return wanted.vowel == SUKUN and got.letter == "ل" and following == "ا"
    return got.letter in "اآى" or wanted.vowel in (SUKUN, _LENGTHENED.get(following))


def is_helping_vowel(vowel: str, vocalized: str) -> bool:
    """Whether a vowel may stand for a word's final sukun before the next word's wasla."""
    letters = _letters(vocalized)
    if letters[-1].vowel != SUKUN:
        return False
    last_two = "".join(letter.letter for letter in letters[-2:])
    return vowel == KASRA or last_two in _HELPED_BY.get(vowel, ())


@lru_cache(maxsize=1 << 15)
def clashes(written: str, vocalized: str, lenient: bool = False) -> Clashes:
    """How many written marks a vocalization contradicts.

    The word may be vocalized in part, so a vowel without its shadda is no clash in itself,
    unless the writer vocalized nearly every letter and `lenient` is false.
    """
    wanted, got = _letters(written), _letters(vocalized)
    if len(wanted) != len(got) or not wanted:
        return NO_CLASH
    strict, wrong = not lenient and is_vocalized(written), [False] * len(got)
    for place in _marked_places(written):
        own, other = wanted[place], got[place]
        following = got[place + 1].letter if place + 1 < len(got) else ""
        after_article = place and got[place - 1][:2] == ("ل", "")
        fit = _vowel_fits(own, other, following)
        fit |= own.vowel == DAMMA and vocalized.endswith(f"و{SUKUN}ا") and following == "ا"
        fit |= not following and is_helping_vowel(own.vowel, vocalized)
        wrong[place] = (
            not fit
            or own.doubled > other.doubled
            or own.dagger > other.dagger
            or (strict and bool(own.vowel) and other.doubled > own.doubled and not after_article)
            or (own.letter == WASLA and other.letter not in ("ا", WASLA))
        )
    if len(got) > 1 and got[-1].letter in "اى" and FATHATAN in (wanted[-2].vowel, got[-2].vowel):
        wrong[-2:] = wrong[-1] or wanted[-2].doubled > got[-2].doubled, wrong[-2]
    return Clashes(sum(wrong[:-1]), int(wrong[-1]))


def clashes_with(spellings: Sequence[str], vocalized: str, lenient: bool = False) -> Clashes:
    """`clashes` with the nearest of a word's spellings that has the vocalization's letters."""
    if len(spellings) == 1:
        return clashes(spellings[0], vocalized, lenient)
    key = lookup_key(vocalized)
    spellings = [one for one in spellings if lookup_key(one) == key] or spellings[:1]
    return min(clashes(spelling, vocalized, lenient) for spelling in spellings)


def ending_clashes(
    spellings: Sequence[str], reading: Reading, lenient: bool = False
) -> Iterator[Clashes]:
    """`clashes_with` each of a reading's endings.

    The pronoun ي may also be said يَ, and a doubled verb's jussive may end in a kasra: لَمْ يَمُدِّ.
    """
    helped = (
        spellings[0].endswith((KASRA + SHADDA, SHADDA + KASRA)) and not reading.morph_tag.pronoun
    )
    for ending in range(len(reading.morph_tag.endings)):
        vocalized = reading.vocalized(ending)
        if reading.morph_tag.pronoun == "1MS" and vocalized.endswith("ي"):
            vocalized += FATHA * spellings[0].endswith(FATHA)
        elif helped and reading.morph_tag.endings[ending][2] in ("Jus", "Imp"):
            vocalized = _DOUBLED_JUSSIVE.sub(KASRA + SHADDA, vocalized)
        yield clashes_with(spellings, vocalized, lenient)


def fits(spelling: str, reading: Reading, lenient: bool = False) -> bool:
    """Whether a reading has an ending that contradicts none of a clean word's marks."""
    return NO_CLASH in ending_clashes((spelling,), reading, lenient)
