"""What makes a word doubtful whatever a ranker thinks of it, and how a dialect word is shown."""

import re

import numpy as np

from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.reading import Source
from annotator.support.arrays import code
from annotator.text.letters import DAMMA, DAMMATAN, FATHA, FATHATAN, KASRA, KASRATAN, MARKS, bare

# The greatest probability that the first reading is given.
MISFIT = 0.5
"""Every reading contradicts a mark inside the word, or the first was guessed from the marks."""
DIALECT = 0.6
MISFIT_ENDING = 0.8
"""Every candidate contradicts the mark on the last letter."""
GUESSED = 0.8
"""The first reading's stem is a guess."""

DIALECT_ODDS, STANDARD_ODDS = 1e7, 0.02
"""The factor on a dialect word's own reading: in a dialect sentence, and in any other."""

_LETTER = re.compile(f"[^{MARKS}][{MARKS}]*")
_CASE_VOWELS = str.maketrans("", "", FATHA + DAMMA + KASRA + FATHATAN + DAMMATAN + KASRATAN)


def ceilings(sources: np.ndarray, inner_misfit: np.ndarray, misfit: np.ndarray) -> np.ndarray:
    """The greatest probability of some readings, were each the first.

    They are given by the codes of their sources, and by whether they contradict a mark inside
    the word, and any mark.
    """
    found = np.where(sources == code(Source.GUESS), GUESSED, np.where(misfit, MISFIT_ENDING, 1.0))
    return np.where(inner_misfit | (sources == code(Source.FITTED)), MISFIT, found)


def _without_vowel(vocalized: str, place: int) -> str:
    """A word without the vowel of one letter, counted from its end."""
    letters = _LETTER.findall(vocalized)
    if 0 < place < len(letters):
        letters[-place] = letters[-place].translate(_CASE_VOWELS)
    return "".join(letters)


def without_case_vowels(analysis: Analysis) -> Analysis:
    """An analysis without the vowel of its case or mood, which dialects do not pronounce."""
    segments, place = list(analysis.segments), main_index(analysis.segments)
    main, after = segments[place], bare("".join(one.form for one in segments[place + 1 :]))
    if not any(analysis.ending) and main.upos != "VERB":
        return analysis
    segments[place] = main._replace(vocalized=_without_vowel(main.vocalized, 1))
    # Before the pronoun ي the vowel is the pronoun's own.
    vocalized = analysis.vocalized
    if after != "ي":
        vocalized = _without_vowel(vocalized, len(after) + 1)
    return analysis._replace(segments=tuple(segments), vocalized=vocalized)
