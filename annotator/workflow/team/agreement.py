"""How far annotators agree, and what they confuse."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence
from functools import cache, partial
from itertools import combinations
from typing import NamedTuple

from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import ENDING, INFLECTION, Analysis
from annotator.morphology.matching import lemma_key
from annotator.store.database import Store
from annotator.store.records import ADJUDICATED, Arc, ArcDecision, Decision, How
from annotator.store.team import find_disputes, shared_arcs, shared_decisions
from annotator.support.progress import Progress
from annotator.text.letters import bare
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.tagsets import tagset_of
from annotator.workflow.team.adjudication import require_sight
from annotator.workflow.team.coefficients import agreeing, cohen_kappa, krippendorff_alpha

MEASURES = ("reading", "lemma", "upos")
"""The measures of words besides the features."""
ARC_MEASURES = ("attachment", "label", "labelled attachment")

# Heads are no categories, so chance agreement on them has no meaning. Readings have no names.
_WITHOUT_COEFFICIENT = ("attachment", "labelled attachment")
_WITHOUT_CONFUSIONS = ("reading", *_WITHOUT_COEFFICIENT)

Pair = tuple[str, str]
Values = Mapping[str, Hashable]
"""What one annotator says of a word or an arc, by measure."""
Confusions = Counter[tuple[str, str]]
"""How often one annotator gave a value and the other a second. No value is an empty one."""


class Figure(NamedTuple):
    """`agreed` is a share of 1. `coefficient` is None where everyone gave one value only."""

    measure: str
    items: int
    agreed: float
    coefficient: float | None


class Agreement(NamedTuple):
    """Cohen's kappa for each pair of annotators, and Krippendorff's alpha for all together.

    `divisions` counts the disputes about splitting or joining, whose words cannot be compared.
    """

    pairs: dict[Pair, list[Figure]]
    overall: list[Figure]
    confusions: dict[Pair, dict[str, Confusions]]
    divisions: int


def reading_key(analysis: Analysis) -> Hashable:
    """Equal for analyses with the same clitics, lemma, part of speech and inflection."""
    main = analysis.main
    forms = tuple(bare(segment.form) for segment in analysis.segments)
    return forms, lemma_key(main.lemma), main.upos, tuple(map(main.features.get, INFLECTION))


def _of_analysis(tagset: Tagset, analysis: Analysis) -> Values:
    written = tagset.main(analysis)
    values = (reading_key(analysis), lemma_key(analysis.lemma), written.upos)
    return {**dict(zip(MEASURES, values, strict=True)), **written.features}


def _of_arc(arc: Arc) -> Values:
    return dict(zip(ARC_MEASURES, (arc.head, arc.relation, (arc.head, arc.relation)), strict=True))


def _judgements(store: Store, with_bulk: bool, progress: Progress) -> Iterator[dict[str, Values]]:
    """For each word and each arc, what each annotator says of it."""

    def counts(decision: Decision | ArcDecision) -> bool:
        return decision.layer != ADJUDICATED and (with_bulk or decision.how is not How.BULK)

    words, tagset, values = (
        shared_decisions(store),
        cache(partial(tagset_of, store)),
        cache(_of_analysis),
    )
    for done, (place, decisions) in enumerate(words.items()):
        if done % 500 == 0:
            progress(done / len(words), "Comparing")
        yield {d.layer: values(tagset(place.document), d.analysis) for d in decisions if counts(d)}
    for arcs in shared_arcs(store).values():
        for segments in {made.arc.segments for made in arcs}:
            yield {
                d.layer: _of_arc(d.arc) for d in arcs if counts(d) and d.arc.segments == segments
            }


def _by_measure(items: Sequence[Sequence[Values]]) -> dict[str, list[list[Hashable]]]:
    """A feature is measured on the words to which at least one annotator gave it."""
    units = defaultdict(list)
    for judged in items:
        for name in {name for values in judged for name in values}:
            units[name].append([values.get(name) for values in judged])
    first = (*MEASURES, *INFLECTION, *ENDING)
    order = (*first, *sorted(units.keys() - {*first, *ARC_MEASURES}), *ARC_MEASURES)
    return {name: units[name] for name in order if name in units}


def _figures(
    measures: Mapping[str, Sequence[Sequence[Hashable]]],
    coefficient: Callable[[Sequence[Sequence[Hashable]]], float | None],
) -> list[Figure]:
    return [
        Figure(
            name,
            len(units),
            sum(agreeing(unit) / len(unit) for unit in units) / len(units),
            None if name in _WITHOUT_COEFFICIENT else coefficient(units),
        )
        for name, units in measures.items()
    ]


def _confusions(measures: Mapping[str, Sequence[Sequence[Hashable]]]) -> dict[str, Confusions]:
    return {
        name: Counter((str(one or ""), str(other or "")) for one, other in units)
        for name, units in measures.items()
        if name not in _WITHOUT_CONFUSIONS
    }


def agreement_job(project: Project, with_bulk: bool = True) -> Job[Agreement]:
    """Compare the annotators on the words and arcs that several decided. Rulings do not count."""
    require_sight(project)

    def job(progress: Progress) -> Callable[[], Agreement]:
        progress(0, "Comparing")
        everyone, by_pair = [], defaultdict(list)
        for judged in _judgements(project.store, with_bulk, progress):
            if len(judged) > 1:
                everyone.append(list(judged.values()))
            for one, other in combinations(sorted(judged), 2):
                by_pair[one, other].append((judged[one], judged[other]))
        measured = {pair: _by_measure(by_pair[pair]) for pair in sorted(by_pair)}
        result = Agreement(
            {pair: _figures(measures, cohen_kappa) for pair, measures in measured.items()},
            _figures(_by_measure(everyone), krippendorff_alpha),
            {pair: _confusions(measures) for pair, measures in measured.items()},
            len(find_disputes(project.store).divisions),
        )
        return lambda: result

    return job
