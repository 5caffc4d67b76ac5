"""Which words get guessed readings beside those that were found."""

from annotator.morphology.reading import Outline, Reading

FAR_FETCHED = ("derived", "run-on", "vowels")
"""A word whose readings all have these sources is guessed at as if it had none."""

LONGEST_CHANCE_MATCH = 6
"""In letters. A longer name is seldom also a word of the lexicon."""


def looks_like_name(outline: Outline) -> bool:
    whole = not (outline.proclitics or outline.pronoun) and outline.suffix in ("", "ap")
    return outline.article or (whole and outline.upos in ("NOUN", "PROPN"))


def rules_out_new_name(reading: Reading) -> bool:
    """Whether a reading leaves no need to offer its word as an unknown name."""
    return reading.source == "function" or (
        not reading.spelling and looks_like_name(reading.outline)
    )
