"""Finding decisions that are probably slips."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from enum import StrEnum
from typing import TYPE_CHECKING, NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.ranking.labels import Sentence
from annotator.store import queries
from annotator.store.passages import passages_at
from annotator.store.records import Passage, Place
from annotator.support.progress import Progress, part_of
from annotator.text.normalize import search_key
from annotator.workflow.annotate.choices import matches
from annotator.workflow.jobs import Job
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.project import Project
from annotator.workflow.team.agreement import reading_key

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker, Ranking

FOLDS = 20
DOUBTED = 0.2
"""A reading is listed if the model gives it less than this."""

DOUBTED_ENDING = 0.02
_BATCH = 8


class Reason(StrEnum):
    READING = "reading"  # the model, taught everything but this sentence, doubts the reading
    ENDING = "ending"  # it accepts the reading and doubts the ending
    CONTEXT = "context"  # the same word between the same neighbours was decided otherwise


class Doubt(NamedTuple):
    """`probability` is what the model gives the decision; `others` are the like contexts."""

    place: Place
    reason: Reason
    probability: float
    suggestion: Analysis
    others: tuple[Place, ...] = ()


class _Decided(NamedTuple):
    """What the check keeps of a sentence."""

    key: Place
    sentence: Sentence
    words: tuple[tuple[int, Place, Analysis], ...]


def consistency_job(project: Project) -> Job[list[Doubt]]:
    """Doubted readings, the most doubted first, with like contexts among them; then endings."""
    learning, teacher = project.learning, project.learning.teacher

    def job(progress: Progress) -> Callable[[], list[Doubt]]:
        # The weights are not refitted, since they would then hold the decisions under test.
        ranker = learning.factory.ranker()
        teacher.give_entries(ranker)
        sentences = list(_decided(teacher, part_of(progress, 0, 0.1)))
        for done, item in enumerate(sentences):
            progress(0.1 + 0.2 * done / len(sentences), "Learning from decisions")
            ranker.teach(item.key, item.sentence)
        shares: dict[Place, float] = {}
        doubts: dict[Place, Doubt] = {}
        for item, rankings in _held_out(ranker, sentences, part_of(progress, 0.3, 1)):
            for index, place, analysis in item.words:
                form = item.sentence.words[index]
                shares[place], doubt = _judge(ranker, form, place, analysis, rankings[index])
                if doubt:
                    doubts[place] = doubt
        for doubt in _like_contexts(sentences, shares):
            known = doubts.get(doubt.place)
            keep = known is not None and known.reason is Reason.READING
            doubts[doubt.place] = known._replace(others=doubt.others) if known and keep else doubt
        found = sorted(
            doubts.values(), key=lambda d: (d.reason is Reason.ENDING, d.probability, d.place)
        )
        return lambda: found

    return job


def _decided(teacher: Teacher, progress: Progress) -> Iterator[_Decided]:
    store, viewer = teacher.store, teacher.viewer
    places = queries.places_in(store, viewer, "decisions", queries.VISIBLE)
    seen: set[Place] = set()
    for first in range(0, len(places), 500):
        progress(first / len(places), "Reading decisions")
        passage: Passage
        for passage in passages_at(store, viewer, places[first : first + 500]).values():
            if passage.place not in seen:
                seen.add(passage.place)
                words = enumerate(passage.words)
                decided = tuple((at, w.place, w.decision.analysis) for at, w in words if w.decision)
                yield _Decided(passage.place, teacher.sentence(passage), decided)


def _held_out(
    ranker: "Ranker", sentences: Sequence[_Decided], progress: Progress
) -> "Iterator[tuple[_Decided, list[Ranking]]]":
    """Rank each sentence with a ranker that has forgotten the fold which holds it."""
    done = 0
    for fold in (sentences[number::FOLDS] for number in range(FOLDS)):
        for item in fold:
            progress(done / len(sentences), "Checking")
            ranker.teach(item.key, None)
        for first in range(0, len(fold), _BATCH):
            progress(done / len(sentences), "Checking")
            batch = fold[first : first + _BATCH]
            yield from zip(batch, ranker.rank([item.sentence for item in batch]), strict=True)
            done += len(batch)
        for item in fold:
            progress(done / len(sentences), "Checking")
            ranker.teach(item.key, item.sentence)


def _judge(
    ranker: "Ranker", form: str, place: Place, analysis: Analysis, ranking: "Ranking"
) -> tuple[float, Doubt | None]:
    """The probability of a decision's reading, and the model's doubt if it has one."""
    found = matches(ranker.candidates, form, analysis, ranking)
    readings = {index for index, _ in found}
    share = float(sum(ranking[index].probability for index in readings))
    if share < DOUBTED and 0 not in readings:
        return share, Doubt(place, Reason.READING, share, ranking[0].best)
    if not found:
        return share, None
    ending = sum(ranking[i].probability * ranking[i].ending_probabilities[e] for i, e in found)
    if ending < DOUBTED_ENDING * share:
        return share, Doubt(place, Reason.ENDING, float(ending), ranking[min(readings)].best)
    return share, None


def _like_contexts(sentences: Sequence[_Decided], shares: dict[Place, float]) -> Iterator[Doubt]:
    """Decisions that differ from the commonest one for their word between the same neighbours."""
    groups = defaultdict(list)
    for item in sentences:
        keys = ["", *(search_key(word) for word in item.sentence.words), ""]
        for index, place, analysis in item.words:
            groups[tuple(keys[index : index + 3])].append((place, analysis))
    for members in (group for group in groups.values() if len(group) > 1):
        readings = [reading_key(analysis) for _, analysis in members]
        votes = Counter(readings)
        if len(votes) == 1:
            continue
        top = max(range(len(members)), key=lambda i: (votes[readings[i]], shares[members[i][0]]))
        usual = [
            place for (place, _), r in zip(members, readings, strict=True) if r == readings[top]
        ]
        for (place, _), reading in zip(members, readings, strict=True):
            if reading != readings[top]:
                yield Doubt(
                    place, Reason.CONTEXT, shares[place], members[top][1], tuple(usual[:20])
                )
