"""Words that were marked under a lemma which the lexicon has since moved."""

from functools import lru_cache

from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.matching import lemma_key
from annotator.text.letters import bare
from annotator.workflow.reader.vocabulary.lemmas import entry_for, is_verb


@lru_cache(maxsize=1 << 15)
def present_key(lemma: str, upos: str, gloss: str) -> str | None:
    """The key under which the lexicon now has a lemma: that of بَصَر for أَبْصَار.

    None if it still has the lemma itself, or has nothing of the same sound or sense.
    """
    key = lemma_key(lemma)
    readings = [
        reading
        for reading in built_in_analyzer().readings(bare(lemma))
        if not (reading.morph_tag.proclitics or reading.morph_tag.pronoun)
    ]
    # A frozen verb such as بِئْسَ may have been filed as a particle.
    readings = [r for r in readings if is_verb(r.morph_tag.upos) == is_verb(upos)] or readings
    if any(
        lemma_key(r.lemma) == key and is_verb(r.morph_tag.upos) == is_verb(upos) for r in readings
    ):
        return None
    analyses, senses = [reading.analysis(0) for reading in readings], set(gloss.split("; ")) - {""}
    same_sound = [each for each in analyses if lemma_key(each.vocalized) == key]
    same_sense = [each for each in analyses if not senses.isdisjoint(each.gloss.split("; "))]
    found = [each for each in same_sound if each in same_sense] or same_sound or same_sense
    return entry_for(found[0]).key if found else None
