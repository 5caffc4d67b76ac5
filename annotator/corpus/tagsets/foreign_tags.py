"""Matching the tags of a tagset that nobody has defined to the analyzer's."""

from collections import Counter, defaultdict
from collections.abc import Collection, Sequence

from annotator.corpus.marked_clitics import unmarked
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.analyzers.tokens import token_upos
from annotator.morphology.matching import word_class
from annotator.text.letters import bare, is_arabic_word


def matched_tags(sample: Sequence[tuple[str, str]], tags: Collection[str]) -> dict[str, str]:
    """For each of the analyzer's `tags`, the file's commonest tag of the forms that can have it.

    A form counts for less the more parts of speech it can be. A tag that no form has gets the
    match of its word class.
    """
    votes: dict[str, dict[str, float]] = defaultdict(lambda: defaultdict(float))
    for (form, tag), count in Counter(sample).items():
        possible = _parts_of_speech(unmarked(form))
        for upos in possible:
            for key in (upos, word_class(upos), ""):
                votes[key][tag] += count / len(possible) ** 3
    found = {upos: votes[upos] or votes[word_class(upos)] or votes[""] for upos in tags}
    return {upos: max(own, key=own.__getitem__) for upos, own in found.items() if own}


def _parts_of_speech(form: str) -> set[str]:
    if not is_arabic_word(form):
        return {token_upos(form)}
    readings = (r for r in built_in_analyzer().readings(bare(form)) if not r.spelling)
    analyses = (reading.analysis(0) for reading in readings)
    return {analysis.upos for analysis in analyses if len(analysis.segments) == 1}
