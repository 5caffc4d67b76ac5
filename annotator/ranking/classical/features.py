"""The morphological features that the possibilistic and MADA classifiers predict."""

from functools import cache
from itertools import accumulate

import numpy as np

from annotator.morphology.analysis import parse_features
from annotator.morphology.reading import MorphTag

# Models store weights by place in this table: a change to it needs a new model format.
# The first value of each feature stands for "does not apply", and for any value not listed.
VALUES = {
    "pos": (
        *("X", "NOUN", "PROPN", "ADJ", "VERB", "ADP", "PRON", "DET", "CCONJ", "SCONJ"),
        *("PART", "ADV", "NUM", "PUNCT"),
    ),
    "conjunction": ("", "و", "ف"),
    "particle": ("", "س", "ل", "أ"),
    "preposition": ("", "ب", "ل", "ك"),
    "determiner": ("", "yes"),
    "pronoun": ("", "1", "2", "3", "other"),
    "person": ("", "1", "2", "3"),
    "voice": ("", "Act", "Pass"),
    "aspect": ("", "Perf", "Imp", "Command"),
    "gender": ("", "Masc", "Fem"),
    "number": ("", "Sing", "Dual", "Plur"),
    "adjective": ("", "yes"),
    "case": ("", "Nom", "Acc", "Gen"),
    "mood": ("", "Ind", "Sub", "Jus"),
    "state": ("", "Ind", "Def", "Cons"),
}
NAMES = tuple(VALUES)
SIZES = tuple(map(len, VALUES.values()))
STARTS = (0, *accumulate(SIZES[:-1]))
WIDTH = sum(SIZES)
OF_READING = NAMES.index("case")
"""The features before this place belong to a reading, the others to its endings."""

_POS = {"AUX": "VERB", "INTJ": "PART", "SYM": "PUNCT"}


def _columns(values: tuple[str, ...], first: int) -> tuple[int, ...]:
    return tuple(
        STARTS[place] + (known.index(value) if value in known else 0)
        for place, value in enumerate(values, first)
        for known in [VALUES[NAMES[place]]]
    )


def _reading_columns(morph_tag: MorphTag) -> tuple[int, ...]:
    slots = {"conjunction": "", "particle": "", "preposition": ""}
    for form, _, kind in (clitic.partition("/") for clitic in morph_tag.proclitics):
        slot = "conjunction" if form in "وف" else "preposition" if kind == "ADP" else "particle"
        slots[slot] = form
    features = parse_features(morph_tag.inflection)
    command = any(mood == "Imp" for _, _, mood in morph_tag.endings)
    values = (
        _POS.get(morph_tag.upos, morph_tag.upos),
        *slots.values(),
        "yes" * morph_tag.article,
        morph_tag.pronoun[:1] if morph_tag.pronoun[:1] in "123" else "other",
        features.get("Person", ""),
        features.get("Voice", ""),
        "Command" if command else features.get("Aspect", ""),
        features.get("Gender", ""),
        features.get("Number", ""),
        "yes" * (morph_tag.upos == "ADJ"),
    )
    return _columns(values, 0)


@cache
def columns_of(morph_tag: MorphTag) -> np.ndarray:
    """For each ending, the column of each feature's value among the `WIDTH` values of all."""
    reading = _reading_columns(morph_tag)
    endings = [(case, mood, state.replace("Com", "Def")) for case, state, mood in morph_tag.endings]
    return np.array([reading + _columns(ending, OF_READING) for ending in endings], np.uint8)
