"""When a sense that a learner chose for one word holds for another of its lemma."""

from collections.abc import Sequence
from functools import partial

from annotator.store.learner import EVERYWHERE, SenseChoice
from annotator.store.records import Passage
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.vocabulary.lemmas import is_verb

WINDOW = 5
"""Content words on each side that make a context."""

_CONTENT = ("NOUN", "VERB", "ADJ", "PROPN")
_NEIGHBOUR, _ALIKE = 2, 2
"""A shared nearest word counts for so many others, and so many make two contexts alike."""

Context = tuple[tuple[str, ...], tuple[str, ...]]


def context_of(sentence: Sequence[Meaning], place: int) -> Context:
    """The lemmas before a word and after it, nearest first. A verb's preposition is among them."""

    def lemmas(words: Sequence[Meaning]) -> list[str]:
        return [word.lemma.key for word in words if word.analysis.upos in _CONTENT][:WINDOW]

    after = sentence[place + 1 :]
    governs = after and is_verb(sentence[place].analysis.upos) and after[0].analysis.upos == "ADP"
    preposition = [after[0].lemma.key] if governs else []
    return tuple(lemmas(sentence[:place][::-1])), (*preposition, *lemmas(after))


def likeness(choice: SenseChoice, context: Context, passage: Passage) -> int:
    """Two words of one sentence have the same words around them, so only the nearest count."""
    before, after = context
    sides = ((choice.before, before), (choice.after, after))
    nearest = sum(bool(one) and one[:1] == other[:1] for one, other in sides)
    if passage.place <= choice.place < (passage.document, passage.end):
        return nearest * _NEIGHBOUR
    shared = {*choice.before, *choice.after} & {*before, *after}
    return len(shared) + nearest * (_NEIGHBOUR - 1)


def remembered(
    choices: Sequence[SenseChoice], sentence: Sequence[Meaning], place: int, one_sense: bool
) -> SenseChoice | None:
    """Of a lemma's choices, latest first, that of the most like context; or else the one for all
    contexts. All contexts are alike for a word that has `one_sense`."""
    alike = partial(likeness, context=context_of(sentence, place), passage=sentence[0].passage)
    if alike(best := max(choices, key=alike)) >= _ALIKE:
        return best
    general = (choice for choice in choices if choice.place == EVERYWHERE)
    return next(general, choices[0] if one_sense else None)
