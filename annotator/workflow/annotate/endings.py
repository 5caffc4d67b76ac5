"""The three keys that choose an ending by its case or mood."""

from annotator.morphology.analysis import Analysis
from annotator.ranking.base import RankedReading

CASES_AND_MOODS = (("Nom", "Ind"), ("Acc", "Sub"), ("Gen", "Jus"))
"""What each key stands for, paired as Arabic grammar pairs them: rafʿ, naṣb, and jarr or jazm."""


def key_of(analysis: Analysis) -> int | None:
    case, _, mood = analysis.ending
    return next((key for key, pair in enumerate(CASES_AND_MOODS) if (case or mood) in pair), None)


def ending_for_key(ranked: RankedReading, selected: int, key: int) -> int | None:
    """The selected ending if it has the key's case or mood; else the likeliest one that has."""
    fitting = [at for at, each in enumerate(ranked.reading.analyses) if key_of(each) == key]
    if selected in fitting:
        return selected
    return max(fitting, key=ranked.ending_probabilities.__getitem__, default=None)
