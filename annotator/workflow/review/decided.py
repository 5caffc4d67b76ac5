"""Every decided sentence, as a ranker sees it that has learned none of the decisions."""

from collections.abc import Iterator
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

_READ_AT_ONCE, _RANKED_AT_ONCE = 500, 32


class DecidedSentence(NamedTuple):
    """`words` has each decided word's index, place and analysis."""

    key: Place
    sentence: Sentence
    words: tuple[tuple[int, Place, Analysis], ...]


def ranked_afresh(
    ranker: "Ranker", teacher: Teacher, progress: Progress
) -> "Iterator[tuple[DecidedSentence, list[Ranking]]]":
    """A ranker that was taught the project would take a slip made twice for the rule."""
    teacher.give_entries(ranker)
    sentences = list(_decided(teacher, part_of(progress, 0, 0.2)))
    for first in range(0, len(sentences), _RANKED_AT_ONCE):
        progress(0.2 + 0.8 * first / len(sentences), "Checking")
        batch = sentences[first : first + _RANKED_AT_ONCE]
        yield from zip(batch, ranker.rank([item.sentence for item in batch]), strict=True)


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
