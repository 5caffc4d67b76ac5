"""Keeping the glosses of lemmas that only look alike apart.

The lexicon gives one reading the senses of all the lemmas that are spelled like it. Any other
gloss is exported as it was decided.
"""

from collections.abc import Sequence
from functools import lru_cache

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.senses.inventory import senses_of
from annotator.senses.sentence import with_senses


def kept_apart(forms: Sequence[str], analyses: Sequence[Analysis | None]) -> list[Analysis | None]:
    """A sentence's analyses, each glossed as the look-alike that its context selects."""
    found = list(analyses)
    mixed = [place for place, one in enumerate(found) if one and _has_homonyms(one)]
    if mixed:
        chosen = with_senses(forms, found)
        for place in mixed:
            found[place] = chosen[place]
    return found


def _has_homonyms(analysis: Analysis) -> bool:
    main = analysis.main
    return analysis.origin is Origin.LEXICON and _are_several(main.lemma, main.upos, main.gloss)


@lru_cache(maxsize=1 << 15)
def _are_several(lemma: str, upos: str, gloss: str) -> bool:
    senses = senses_of(Segment(lemma, lemma, upos, gloss=gloss))
    return ";" in gloss and len({sense.homonym for sense in senses}) > 1
