"""How far annotators agree."""

from collections import Counter, defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from itertools import combinations
from typing import NamedTuple

from annotator.morphology.analysis import ENDING, INFLECTION, Analysis
from annotator.morphology.matching import lemma_key
from annotator.store.records import ADJUDICATED, How
from annotator.store.team import shared_decisions
from annotator.support.progress import Progress
from annotator.text.letters import bare
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.team.adjudication import require_sight

MEASURES = ("reading", "lemma", "upos")
"""The measures besides the features."""


class Figure(NamedTuple):
    """`agreed` is a share of 1. `coefficient` is None where everyone gave one value only."""

    measure: str
    words: int
    agreed: float
    coefficient: float | None


class Agreement(NamedTuple):
    """Cohen's kappa for each pair of annotators, and Krippendorff's alpha for all together."""

    pairs: dict[tuple[str, str], list[Figure]]
    overall: list[Figure]


def reading_key(analysis: Analysis) -> Hashable:
    """Equal for analyses with the same clitics, lemma, part of speech and inflection."""
    main = analysis.main
    forms = tuple(bare(segment.form) for segment in analysis.segments)
    return forms, lemma_key(main.lemma), main.upos, tuple(map(main.features.get, INFLECTION))


def cohen_kappa(pairs: Sequence[Sequence[Hashable]]) -> float | None:
    first, second = Counter(pair[0] for pair in pairs), Counter(pair[1] for pair in pairs)
    count = len(pairs)
    by_chance = sum(times * second[value] for value, times in first.items())
    agreed = sum(one == other for one, other in pairs)
    return (agreed * count - by_chance) / (count**2 - by_chance) if by_chance < count**2 else None


def _agreeing(unit: Sequence[Hashable]) -> float:
    """A unit's share of the diagonal of the coincidence matrix."""
    return sum(times * (times - 1) for times in Counter(unit).values()) / (len(unit) - 1)


def krippendorff_alpha(units: Sequence[Sequence[Hashable]]) -> float | None:
    """Alpha for nominal values. A unit holds the values of those who judged it."""
    units = [unit for unit in units if len(unit) > 1]
    totals = Counter(value for unit in units for value in unit)
    count = totals.total()
    expected = count**2 - sum(times**2 for times in totals.values())
    return 1 - (count - 1) * (count - sum(map(_agreeing, units))) / expected if expected else None


def _values(analysis: Analysis) -> dict[str, Hashable]:
    main = (reading_key(analysis), lemma_key(analysis.lemma), analysis.upos)
    return {**dict(zip(MEASURES, main, strict=True)), **analysis.main.features}


def _figures(
    words: Iterable[Sequence[Mapping[str, Hashable]]],
    coefficient: Callable[[Sequence[Sequence[Hashable]]], float | None],
) -> list[Figure]:
    """A feature is measured on the words to which at least one annotator gave it."""
    units = defaultdict(list)
    for judged in words:
        for name in {name for values in judged for name in values}:
            units[name].append([values.get(name) for values in judged])
    usual = (*MEASURES, *INFLECTION, *ENDING)
    names = [name for name in usual if name in units] + sorted(units.keys() - usual)
    return [
        Figure(
            name,
            len(units[name]),
            sum(_agreeing(unit) / len(unit) for unit in units[name]) / len(units[name]),
            coefficient(units[name]),
        )
        for name in names
    ]


def agreement_job(project: Project, with_bulk: bool = True) -> Job[Agreement]:
    """Compare the annotators on the words that several decided. Rulings do not count."""
    require_sight(project)

    def job(progress: Progress) -> Callable[[], Agreement]:
        progress(0, "Comparing")
        shared = shared_decisions(project.store)
        everyone, by_pair = [], defaultdict(list)
        for done, decisions in enumerate(shared.values()):
            if done % 500 == 0:
                progress(done / len(shared), "Comparing")
            judged = {
                decision.layer: _values(decision.analysis)
                for decision in decisions
                if decision.layer != ADJUDICATED and (with_bulk or decision.how is not How.BULK)
            }
            if len(judged) > 1:
                everyone.append(list(judged.values()))
            for one, other in combinations(sorted(judged), 2):
                by_pair[one, other].append((judged[one], judged[other]))
        pairs = {pair: _figures(by_pair[pair], cohen_kappa) for pair in sorted(by_pair)}
        result = Agreement(pairs, _figures(everyone, krippendorff_alpha))
        return lambda: result

    return job
