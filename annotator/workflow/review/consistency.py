"""Finding decisions that are probably slips, once the corpus's conventions are allowed for."""

from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import TYPE_CHECKING, NamedTuple

from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.matching import lemma_key
from annotator.store.records import Place
from annotator.support.progress import Progress, part_of
from annotator.text.normalize import search_key
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.review import findings
from annotator.workflow.review.conventions import (
    TAG,
    Candidate,
    Comparison,
    Conventions,
    DecidedWord,
    Fields,
    Verdict,
    compare,
)
from annotator.workflow.review.decided import ranked_afresh
from annotator.workflow.review.findings import Difference, Doubt, Finding, Reason
from annotator.workflow.tagsets import tagset_of

if TYPE_CHECKING:
    from annotator.ranking.base import Ranking

DOUBTED = 2.0
"""A word is listed if a slip explains its tags this many times better than the conventions do."""

_LIKELY, _LEAST = 1e-3, 1e-12  # of a candidate
_ROUNDS = 2
_LIKE_CONTEXTS = 20


class _Word(NamedTuple):
    """`context` has the search keys of the word between its neighbours; `candidates` follow those
    of `tags`."""

    place: Place
    context: tuple[str, ...]
    analysis: Analysis
    tags: DecidedWord
    candidates: tuple[Analysis, ...]


def consistency_job(project: Project) -> Job[list[Finding]]:
    """The likeliest slips first; then the less likely ones, as one row; then the conventions."""
    learning, teacher, store = project.learning, project.learning.teacher, project.store

    def job(progress: Progress) -> Callable[[], list[Finding]]:
        words: dict[str, list[_Word]] = defaultdict(list)
        endings: dict[str, Sequence[str]] = {}
        tagsets, fields = cache(partial(tagset_of, store)), cache(_fields)
        for item, rankings in ranked_afresh(
            learning.factory.ranker(), teacher, part_of(progress, 0, 0.6)
        ):
            tagset = tagsets(item.key.document)
            endings[tagset.name] = tagset.ending_features
            keys = ("", *map(search_key, item.sentence.words), "")
            for index, place, analysis in item.words:
                tags, candidates = _with_candidates(
                    analysis, rankings[index], partial(fields, tagset)
                )
                word = _Word(place, keys[index : index + 3], analysis, tags, candidates)
                words[tagset.name].append(word)
        doubts: list[Doubt] = []
        for name, own in words.items():
            doubts += _doubts(sorted(own), endings[name], part_of(progress, 0.6, 1))
        usual = [doubt for doubt in doubts if doubt.reason is Reason.CONVENTION]
        others = [doubt for doubt in doubts if doubt.reason is not Reason.CONVENTION]
        found = findings.slips(others, sum(map(len, words.values()))) + findings.conventions(usual)
        return lambda: found

    return job


def _fields(tagset: Tagset, analysis: Analysis) -> Fields:
    return Fields.of(tagset.view(analysis), main_index(analysis.segments))


def _with_candidates(
    analysis: Analysis, ranking: "Ranking", fields: Callable[[Analysis], Fields]
) -> tuple[DecidedWord, tuple[Analysis, ...]]:
    """The likely candidates, and those of the word's own lemma."""
    lemma, found = lemma_key(analysis.lemma), []
    for row, ranked in enumerate(ranking):
        own = not lemma or lemma_key(ranked.reading.lemma) == lemma
        for ending, share in enumerate(ranked.ending_probabilities):
            probability = max(float(ranked.probability * share), _LEAST)
            if own or probability >= _LIKELY or (row, ending) == (0, ranked.best_ending):
                candidate = ranked.reading.analysis(ending)
                found.append((Candidate(probability, row, fields(candidate)), candidate))
    found.sort(key=lambda pair: -pair[0].probability)
    candidates, analyses = zip(*found, strict=True)
    return DecidedWord(fields(analysis), candidates, len(ranking)), analyses


def _differences(comparisons: Sequence[Comparison]) -> tuple[Difference, ...]:
    return tuple(
        Difference(one.field, one.expected, one.written) for one in comparisons if one.differs
    )


def _doubts(words: Sequence[_Word], endings: Sequence[str], progress: Progress) -> Iterator[Doubt]:
    conventions = Conventions([word.tags for word in words], endings)
    for done in range(_ROUNDS):
        conventions.learn(part_of(progress, done / (_ROUNDS + 1), (done + 1) / (_ROUNDS + 1)))
    verdicts = list(conventions.verdicts(part_of(progress, _ROUNDS / (_ROUNDS + 1), 1)))
    usual_in_context = _like_contexts(words, verdicts, endings)
    for number, (word, verdict) in enumerate(zip(words, verdicts, strict=True)):
        doubt = partial(Doubt, word.place, word.context[1])
        usual = usual_in_context.get(number, ())
        others = tuple(other.place for other in usual[:_LIKE_CONTEXTS])
        unusual = tuple(
            Difference(one.field, value, one.written)
            for one in conventions.comparisons(word.tags, 0)
            if verdict.suspicion >= DOUBTED and (value := conventions.usual(one)) != one.written
        )
        if not unusual and verdict.suspicion >= DOUBTED:
            unusual = _differences(conventions.comparisons(word.tags, 0))
        if unusual:
            in_ending = all(one.field in endings for one in unusual)
            reason = Reason.ENDING if in_ending else Reason.READING
            yield doubt(reason, verdict.suspicion, word.candidates[0], unusual, others)
        elif usual:
            differences = _differences(compare(usual[0].tags.written, word.tags.written))
            yield doubt(Reason.CONTEXT, DOUBTED, usual[0].analysis, differences, others)
        else:
            candidate = word.candidates[verdict.candidate]
            regular = [c for c in verdict.differences if conventions.usual(c) == c.written]
            # Another tag brings other features with it.
            for one in [c for c in regular if c.field == TAG] or regular:
                yield doubt(Reason.CONVENTION, verdict.suspicion, candidate, _differences([one]))


def _like_contexts(
    words: Sequence[_Word], verdicts: Sequence[Verdict], endings: Sequence[str]
) -> dict[int, list[_Word]]:
    """For a word that is read unusually between its two neighbours, those read as usual there."""
    groups = defaultdict(list)
    for number, word in enumerate(words):
        groups[word.context].append(number)
    found: dict[int, list[_Word]] = {}
    for members in (group for group in groups.values() if len(group) > 1):
        readings = {n: words[n].tags.written.without(endings) for n in members}
        votes = Counter(readings.values())
        top = readings[max(members, key=lambda n: (votes[readings[n]], -verdicts[n].suspicion))]
        usual = [words[n] for n in members if readings[n] == top]
        found |= {n: usual for n in members if readings[n] != top}
    return found
