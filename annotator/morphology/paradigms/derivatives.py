"""A verb's form, participles and verbal nouns, as a dictionary shows them."""

from annotator.morphology.grammar.derivatives import Derivatives, derivatives_by_rule
from annotator.morphology.grammar.script import arabic, latin
from annotator.morphology.matching import lemma_key
from annotator.morphology.paradigms import listed


def derivatives(past: str, present: str) -> Derivatives:
    """Of a verb given by its vocalized forms for "he". The verbal nouns of form I, and the other
    forms' exceptions, are listed in resources/paradigms."""
    imperfect = latin(present).replace("|", "'A")[2:].removesuffix("u")
    form, nouns, active, passive = derivatives_by_rule(latin(past).removesuffix("a"), imperfect)
    nouns = listed.verbal_nouns().get(lemma_key(past), tuple(map(arabic, nouns)))
    return Derivatives(form, nouns, arabic(active), arabic(passive))
