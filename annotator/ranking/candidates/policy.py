"""Which words get guessed readings beside those that were found."""

from annotator.morphology.reading import MorphTag, Reading

FAR_FETCHED = ("derived", "run-on", "vowels")
"""A word whose readings all have these sources is guessed at as if it had none."""

LONGEST_CHANCE_MATCH = 6
"""In letters. A longer name is seldom also a word of the lexicon."""


def looks_like_name(morph_tag: MorphTag) -> bool:
    whole = not (morph_tag.proclitics or morph_tag.pronoun) and morph_tag.suffix in ("", "ap")
    return morph_tag.article or (whole and morph_tag.upos in ("NOUN", "PROPN"))


def rules_out_new_name(reading: Reading) -> bool:
    """Whether a reading leaves no need to offer its word as an unknown name."""
    return reading.source == "function" or (
        not reading.spelling and looks_like_name(reading.morph_tag)
    )
