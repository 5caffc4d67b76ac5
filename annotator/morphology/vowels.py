"""Whether a vocalization fits the vowels that a writer put on a word."""

import re
from functools import lru_cache
from typing import NamedTuple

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
)

_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_FINAL_LONG_VOWEL = re.compile(f"([{FATHA}{KASRA}]){SHADDA}?[ىي]{SUKUN}?$")
_MARK_BITS = {
    mark: 1 << place
    for place, mark in enumerate((FATHATAN, DAMMATAN, KASRATAN, FATHA, DAMMA, KASRA, SHADDA))
}
_TANWIN, _DOUBLED = _MARK_BITS[FATHATAN], _MARK_BITS[SHADDA]
_LENGTHENED = {"ا": FATHA, "ى": FATHA, "ة": FATHA, "ي": KASRA, "و": DAMMA}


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


def clashes(written: str, vocalized: str) -> tuple[int, int]:
    """How many written marks a vocalization contradicts, inside the word and on its last letter.

    The word may be vocalized in part, so a vowel without its shadda is no clash in itself,
    unless the writer vocalized nearly every letter.
    """
    wanted, marks, _ = _sounds(written.replace(DAGGER_ALIF, FATHA))
    got = _sounds(vocalized)[0]
    if len(wanted) != len(got) or not wanted:
        return 0, 0
    thorough = 2 * sum(map(bool, marks)) > len(marks)
    wrong = [
        bool(w & ~g)
        or (bool(m) and m != SHADDA and (g & ~_DOUBLED) != (w & ~_DOUBLED))
        or (thorough and bool(m) and bool(g & ~w & _DOUBLED))
        or (m == SUKUN and bool(g))
        for w, g, m in zip(wanted, got, marks, strict=True)
    ]
    # Final ي and ى are written for each other, but a vowel before them says which is meant.
    said = _FINAL_LONG_VOWEL.search(written), _FINAL_LONG_VOWEL.search(vocalized)
    if said[0] and said[1]:
        wrong[-2] = said[0][1] != said[1][1]
    return sum(wrong[:-1]), int(wrong[-1])
