"""What a key does besides deciding a word: the words that it accepts, and those that it reopens."""

from collections.abc import Callable, Iterable, Iterator, Mapping
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store import queries, schema
from annotator.store.edits import Edit
from annotator.store.records import Decision, How, Passage, Place, Word
from annotator.workflow.annotate.choices import Choices, choices_for
from annotator.workflow.annotate.confidence import Doubt, confidence_in
from annotator.workflow.project import Project

LONGEST_RUN = 2000
"""The most words that one key accepts, so that it never keeps the window waiting."""

_NOTICEABLE = 0.99
"""A correction has lowered a probability if it leaves less than this share of it."""


class Run(NamedTuple):
    """Confident words in a row; then the word that ends them, and its choices, if there is one."""

    accepted: dict[Place, Analysis]
    stop: Place | None = None
    choices: Choices | None = None


def choices_in(project: Project, passage: Passage, index: int) -> Choices:
    """A word's choices, for a caller that will ask for its neighbours' too."""
    learning = project.learning
    ranking = learning.rank_word(passage, index, alone=False)
    return choices_for(passage.words[index], ranking, learning.ranker.candidates)


def doubt_about(project: Project, word: Word, choices: Choices) -> Doubt | None:
    return confidence_in(project.store, word.place.document, choices).doubt(project.threshold)


def _undecided_from(
    project: Project, passage: Passage, start: int
) -> Iterator[tuple[Passage, int]]:
    while True:
        for index, word in enumerate(passage.words):
            if word.undecided and word.start >= start:
                yield passage, index
        last = passage.words[-1].place
        following = queries.nearest_word(
            project.store, project.viewer, last, True, queries.UNDECIDED
        )
        if following is None:
            return
        passage = project.passage_at(following)


def confident_run(project: Project, passage: Passage, start: int) -> Run:
    """The document's undecided words from an offset in a passage up to the next doubtful one."""
    accepted: dict[Place, Analysis] = {}
    for holder, index in _undecided_from(project, passage, start):
        word, choices = holder.words[index], choices_in(project, holder, index)
        if len(accepted) == LONGEST_RUN or word.flagged or doubt_about(project, word, choices):
            return Run(accepted, word.place, choices)
        accepted[word.place] = word.proposal or choices.analysis
    return Run(accepted)


def with_decisions(passage: Passage, name: str, chosen: Mapping[Place, Analysis]) -> Passage:
    """A passage as it will be once an annotator has chosen some analyses."""

    def decided(word: Word) -> Word:
        own = Decision(chosen[word.place], name, name, How.CHOSEN, float("inf"))
        others = tuple(decision for decision in word.decisions if decision.layer != name)
        return word._replace(decision=own, decisions=(*others, own))

    return passage._replace(
        words=tuple(decided(w) if w.place in chosen else w for w in passage.words)
    )


def accepted_confidence(
    project: Project, passage: Passage, choices_of: Callable[[Passage, int], Choices]
) -> dict[Place, float]:
    """How probable each analysis is that the annotator accepted in bulk in a passage."""
    return {
        word.place: confidence_in(project.store, passage.document, choices_of(passage, index)).whole
        for index, word in enumerate(passage.words)
        if word.decision is not None
        and (word.decision.how, word.decision.layer) == (How.BULK, project.annotator)
    }


def reopen(edit: Edit, places: Iterable[Place]) -> None:
    for place in places:
        edit.delete(schema.decisions, **place._asdict(), layer=edit.author)


def made_doubtful(
    before: dict[Place, float], after: dict[Place, float], threshold: float
) -> list[Place]:
    return [p for p, share in after.items() if share < min(threshold, before[p] * _NOTICEABLE)]
