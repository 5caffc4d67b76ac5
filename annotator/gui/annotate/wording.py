"""An analysis in a few words, for lists and messages."""

from annotator.gui.terms import phrase
from annotator.gui.widgets.basic import isolate
from annotator.morphology.analysis import Analysis
from annotator.morphology.describe import describe, describe_reading


def segments_of(analysis: Analysis) -> str:
    return "+".join(segment.form for segment in analysis.segments)


def gloss_of(analysis: Analysis) -> str:
    """Every sense of the main segment, and the first of each clitic."""
    main = analysis.main
    senses = (s.gloss if s is main else s.gloss.partition(";")[0] for s in analysis.segments)
    return " + ".join(filter(None, senses))


def brief(analysis: Analysis) -> str:
    """An analysis as its vowels and gloss."""
    word = analysis.vocalized or segments_of(analysis)
    return f"{isolate(word)} · {isolate(gloss_of(analysis) or analysis.lemma)}"


def summary(analysis: Analysis, with_ending: bool = False) -> str:
    """An analysis on one line."""
    terms = describe(analysis) if with_ending else describe_reading(analysis)
    return f"{brief(analysis)} · {isolate(phrase(terms))}"
