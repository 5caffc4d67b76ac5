"""The list from which a person picks: a word's ranking, with what is already said of the word."""

from dataclasses import replace
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.reading import Reading
from annotator.ranking.base import RankedReading, Ranking
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Label
from annotator.store.records import Word, same_analysis


class Choices(NamedTuple):
    """`selected` and `ending` point at the decision, a treebank's proposal, or the first choice.

    `first` is the index of the ranker's first choice. `stated_ending` is the probability, given
    the reading, of all the endings that a stated analysis allows: it may leave the case open.
    """

    readings: Ranking
    selected: int = 0
    ending: int = 0
    first: int = 0
    stated_ending: float | None = None

    @property
    def analysis(self) -> Analysis:
        return self.readings[self.selected].reading.analysis(self.ending)

    @property
    def probability(self) -> float:
        return self.readings[self.selected].probability

    def is_first(self, analysis: Analysis) -> bool:
        return analysis in self.readings[self.first].reading.analyses


def stated(word: Word) -> Analysis | None:
    return word.decision.analysis if word.decision else word.proposal


def matches(
    candidates: Candidates, form: str, analysis: Analysis, ranking: Ranking
) -> list[tuple[int, int]]:
    """The readings and endings that an analysis stands for, likeliest first."""
    readings = tuple(ranked.reading for ranked in ranking)
    for index, reading in enumerate(readings):
        if analysis in reading.analyses:
            return [(index, reading.analyses.index(analysis))]
    found = candidates.acceptable(form, Label(analysis), readings)
    return sorted(found, key=lambda at: (at[0], -ranking[at[0]].ending_probabilities[at[1]]))


def choices_for(word: Word, ranking: Ranking, candidates: Candidates) -> Choices:
    """What is stated is shown as it is stated, even where no candidate says just that."""
    analysis = stated(word)
    if analysis is None:
        return Choices(ranking, 0, ranking[0].best_ending)
    found = matches(candidates, word.spelling, analysis, ranking)

    def allowed(index: int) -> float:
        return sum(ranking[r].ending_probabilities[e] for r, e in found if r == index)

    for index, ending in found:
        if analysis.origin is Origin.LEMMA_ONLY or analysis in ranking[index].reading.analyses:
            return Choices(ranking, index, ending, 0, allowed(index))
    shown = candidates.complete(word.spelling, analysis)
    for index, ending in found:
        endings = list(ranking[index].reading.analyses)
        if _stands_for(shown, endings[ending]):
            endings[ending] = shown
            readings = list(ranking)
            readings[index] = replace(ranking[index], reading=Reading(endings))
            return Choices(readings, index, ending, 0, allowed(index))
    probability = ranking[found[0][0]].probability if found else 0.0
    first = 0 if found and found[0][0] == 0 else 1
    readings = [RankedReading(Reading([shown]), probability, [1.0]), *ranking]
    return Choices(readings, 0, 0, first, allowed(found[0][0]) if found else None)


def _stands_for(shown: Analysis, candidate: Analysis) -> bool:
    """Whether a stated analysis can take a matching candidate's place without hiding a choice."""
    if shown.origin is Origin.CORPUS:
        return [s.upos for s in shown.segments] == [s.upos for s in candidate.segments]
    return same_analysis(shown, candidate)


def to_store(word: Word, choices: Choices, picked: Analysis) -> Analysis:
    """Confirming a treebank's analysis keeps it as it was read, so that its lines stay the same."""
    analysis = stated(word)
    if analysis and analysis.origin is Origin.CORPUS and picked == choices.analysis:
        return analysis
    return picked
