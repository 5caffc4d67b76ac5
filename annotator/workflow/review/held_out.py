"""Ranking each decided sentence with a ranker that has learned the rest of the project."""

from collections.abc import Iterator, Sequence
from typing import TYPE_CHECKING, NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.ranking.labels import Sentence
from annotator.store import queries
from annotator.store.passages import passages_at
from annotator.store.records import Place
from annotator.support.progress import Progress, part_of
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.tagsets import stated_analysis

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker, Ranking

FOLDS = 20
_READ_AT_ONCE, _RANKED_AT_ONCE = 500, 8


class DecidedSentence(NamedTuple):
    """`words` has each decided word's index, place and analysis."""

    key: Place
    sentence: Sentence
    words: tuple[tuple[int, Place, Analysis], ...]


def held_out(
    ranker: "Ranker", teacher: Teacher, progress: Progress
) -> "Iterator[tuple[DecidedSentence, list[Ranking]]]":
    """The weights are not refitted, since they would then hold the decisions under test."""
    teacher.give_entries(ranker)
    sentences = list(_decided(teacher, part_of(progress, 0, 0.1)))
    for done, item in enumerate(sentences):
        progress(0.1 + 0.1 * done / len(sentences), "Learning from decisions")
        ranker.teach(item.key, item.sentence)
    yield from _by_folds(ranker, sentences, part_of(progress, 0.2, 1))


def _decided(teacher: Teacher, progress: Progress) -> Iterator[DecidedSentence]:
    store, viewer = teacher.store, teacher.viewer
    places = queries.places_in(store, viewer, "decisions", queries.VISIBLE)
    seen: set[Place] = set()
    for first in range(0, len(places), _READ_AT_ONCE):
        progress(first / len(places), "Reading decisions")
        for passage in passages_at(store, viewer, places[first : first + _READ_AT_ONCE]).values():
            if passage.place not in seen:
                seen.add(passage.place)
                decided = tuple(
                    (at, word.place, stated_analysis(store, word) or word.decision.analysis)
                    for at, word in enumerate(passage.words)
                    if word.decision and word.is_word
                )
                yield DecidedSentence(passage.place, teacher.sentence(passage), decided)


def _by_folds(
    ranker: "Ranker", sentences: Sequence[DecidedSentence], progress: Progress
) -> "Iterator[tuple[DecidedSentence, list[Ranking]]]":
    done = 0
    for fold in (sentences[number::FOLDS] for number in range(FOLDS)):
        for item in fold:
            progress(done / len(sentences), "Checking")
            ranker.teach(item.key, None)
        for first in range(0, len(fold), _RANKED_AT_ONCE):
            progress(done / len(sentences), "Checking")
            batch = fold[first : first + _RANKED_AT_ONCE]
            yield from zip(batch, ranker.rank([item.sentence for item in batch]), strict=True)
            done += len(batch)
        for item in fold:
            progress(done / len(sentences), "Checking")
            ranker.teach(item.key, item.sentence)
