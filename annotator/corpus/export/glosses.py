"""Keeping the glosses of lemmas that only look alike apart.

The lexicon gives one reading the senses of all the lemmas that are spelled like it. Any other
gloss is exported as it was decided.
"""

from collections.abc import Sequence
from functools import lru_cache

from annotator.morphology.analysis import Analysis, Origin, Segment, main_index
from annotator.morphology.analyzers import built_in_analyzer
from annotator.senses.inventory import senses_of
from annotator.senses.sentence import with_senses
from annotator.text.letters import bare

_SEPARATOR = "; "


def kept_apart(forms: Sequence[str], analyses: Sequence[Analysis | None]) -> list[Analysis | None]:
    """A sentence's analyses, each glossed as the look-alike that its context selects."""
    found = [analysis and _without_masculine(analysis) for analysis in analyses]
    mixed = [place for place, one in enumerate(found) if one and _has_homonyms(one)]
    if mixed:
        chosen = with_senses(forms, found)
        for place in mixed:
            found[place] = chosen[place]
    return found


def _has_homonyms(analysis: Analysis) -> bool:
    return analysis.origin is Origin.LEXICON and _are_several(*_entry(analysis.main))


def _entry(segment: Segment) -> tuple[str, str, str]:
    return segment.lemma, segment.upos, segment.gloss


@lru_cache(maxsize=1 << 15)
def _are_several(lemma: str, upos: str, gloss: str) -> bool:
    senses = senses_of(Segment(lemma, lemma, upos, gloss=gloss))
    return _SEPARATOR in gloss and len({sense.homonym for sense in senses}) > 1


def _without_masculine(analysis: Analysis) -> Analysis:
    main = analysis.main
    if analysis.origin is not Origin.LEXICON or not main.lemma.endswith("ة"):
        return analysis
    segments = list(analysis.segments)
    segments[main_index(segments)] = main._replace(gloss=_own_senses(main.lemma, main.gloss))
    return analysis._replace(segments=tuple(segments))


@lru_cache(maxsize=1 << 14)
def _own_senses(lemma: str, gloss: str) -> str:
    """A noun's gloss less the senses of the adjective whose feminine it looks like."""
    senses = gloss.split(_SEPARATOR)
    for reading in built_in_analyzer().readings(bare(lemma)) if len(senses) > 1 else ():
        other = reading.analysis(0)
        theirs = set(other.gloss.split(_SEPARATOR))
        if other.upos == "ADJ" and other.lemma != lemma and senses[0] not in theirs:
            senses = [sense for sense in senses if sense not in theirs]
    return _SEPARATOR.join(senses)
