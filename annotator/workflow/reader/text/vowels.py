"""A word with as many vowels as the learner wants to see."""

import re
from enum import StrEnum
from functools import lru_cache

from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.marks import with_missing_marks
from annotator.morphology.vowels import clashes_with
from annotator.text.letters import (
    DAGGER_ALIF,
    FATHA,
    FATHATAN,
    KASRATAN,
    MARKS,
    SHADDA,
    SUKUN,
    WASLA,
    bare,
)
from annotator.text.normalize import clean, spellings
from annotator.text.romanize import romanize

_LETTER = re.compile(f"[^{MARKS}][{MARKS}]*")
_ANY_MARK = re.compile(f"[{MARKS}\u06d6-\u06ed\u08f0-\u08f2]")
_DECLINED = ("NOUN", "ADJ", "PROPN", "NUM", "X")
_UNMARKED = re.compile(f"(?:(?<={FATHA})[وي]|[^اآىويإ{MARKS} ])(?=[^اآىة{MARKS} ])")


class Vowels(StrEnum):
    NONE = "none"
    INNER = "inner"
    FULL = "full"


def _without_ending(word: str, analysis: Analysis) -> str:
    """Drop the vowel of case or mood. The tanwin of كتابًا and قاضٍ is part of their spelling."""
    main = analysis.main
    declined = main.upos in _DECLINED and "Case" in main.features
    if not declined and main.features.get("Mood", "Imp") == "Imp":
        return word
    pronoun = analysis.segments[main_index(analysis.segments) + 1 :]
    letters = _LETTER.findall(word)
    place = len(letters) - 1 - sum(len(bare(segment.form)) for segment in pronoun)
    if place < 1 or (pronoun and bare(pronoun[0].form) == "ي"):
        return word
    kept = SHADDA + DAGGER_ALIF + FATHATAN * (letters[place][0] in "اى")
    if main.lemma.endswith("ي") and letters[place][0] != "ي":
        kept += KASRATAN
    letters[place] = "".join(c for c in letters[place] if c not in MARKS or c in kept)
    return "".join(letters)


def our_vowels(analysis: Analysis, level: Vowels) -> str:
    """The word as the analysis spells it, whatever its author wrote."""
    word = analysis.vocalized.replace(WASLA, "ا")
    return word if level is Vowels.FULL else _without_ending(word, analysis)


@lru_cache(maxsize=1 << 14)
def vocalize(written: str, analysis: Analysis, level: Vowels) -> str:
    """The author's own letters and marks, and those of the level that are missing."""
    if level is Vowels.NONE:
        return _ANY_MARK.sub("", written)
    ours = our_vowels(analysis, level)
    return with_missing_marks(written, ours) if ours else written


@lru_cache(maxsize=1 << 14)
def transliterate(written: str, analysis: Analysis, level: Vowels) -> str:
    """As the word is said: with its ending, or as before a pause. A pronoun needs the ending."""
    place = main_index(analysis.segments)
    if place + 1 < len(analysis.segments):
        level = Vowels.FULL
    word = our_vowels(analysis, level)
    if not word or any(clashes_with(spellings(written), analysis.vocalized)):
        word = clean(vocalize(written, analysis, Vowels.FULL))
        word = word if level is Vowels.FULL else _without_ending(word, analysis)
    said = romanize(word, place)
    if analysis.ending[1] == "Cons" and word.endswith("ة"):
        return said.removesuffix("h") + "t"
    return said


def citation(lemma: str, upos: str) -> str:
    """A lemma as a learner's dictionary prints it: with its sukūns, and a verb's last vowel."""
    word = clean(lemma.partition("_")[0]) or lemma
    if word == bare(word):
        return word
    word = _UNMARKED.sub(lambda found: found[0] + SUKUN, word)
    word = re.sub(f"^ال{SUKUN}(?=.{SHADDA})", "ال", word)
    if upos in ("VERB", "AUX") and (word[-1] == SHADDA or word[-1] not in MARKS + "اى"):
        word += FATHA
    return word


def radicals(root: str) -> str:
    """A root as separate letters. Lexicons write a doubled radical once, and hamza as alif."""
    letters = re.sub("[اأإآؤئ]", "ء", bare(root).replace(" ", ""))
    return " ".join(letters + letters[-1] if len(letters) == 2 else letters)
