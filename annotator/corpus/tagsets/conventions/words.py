"""Classes of words that other tagsets tell apart, and the analyzer's tags do not."""

from annotator.morphology.analysis import Segment
from annotator.text.letters import SHADDA, bare, lookup_key

_PRONOUN_TYPES = {
    lookup_key(lemma): kind
    for kind, lemmas in {
        "Prs": "هو",
        "Dem": "هذا ذلك ذاك ذا هكذا",
        "Rel": "الذي ما من",
        "Int": "ماذا لماذا كيف أين متى كم",
    }.items()
    for lemma in lemmas.split()
}
_NEGATIONS = ("لا", "لم", "لن", "ما")


def pronoun_type(segment: Segment) -> str:
    """UD's PronType, or nothing. ما and من count as relative, which they mostly are."""
    return _PRONOUN_TYPES.get(lookup_key(segment.lemma), "")


def is_negation(segment: Segment) -> bool:
    return segment.upos == "PART" and bare(segment.lemma) in _NEGATIONS


def is_name(segment: Segment) -> bool:
    """The analyzer tags a name that declines as a noun; its English has a capital.

    So has that of a nisba such as مصري, which is no name.
    """
    if segment.upos != "NOUN":
        return segment.upos == "PROPN"
    lemma = segment.lemma
    nisba = bare(lemma).removesuffix("ة").endswith("ي") and SHADDA in lemma[-4:]
    capital = segment.gloss[:1].isupper() and not segment.gloss[:2].isupper()
    return capital and not nisba and segment.features.get("Number", "Sing") == "Sing"
