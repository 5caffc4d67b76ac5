"""The list from which a person picks: a word's ranking, with what is already said of the word."""

from dataclasses import replace
from typing import NamedTuple

from annotator.corpus.tagsets.tagset import with_features
from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.describe import FEATURES
from annotator.morphology.reading import Reading
from annotator.ranking.base import RankedReading, Ranking
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Label
from annotator.store.database import Store
from annotator.store.records import Word, same_analysis
from annotator.workflow.tagsets import as_correction

_PARTIAL = (Origin.LEMMA_ONLY, Origin.WORD_CLASS)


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
    analysis = analysis._replace(columns=())  # no candidate has a treebank's columns
    found = matches(candidates, word.spelling, analysis, ranking)

    def allowed(index: int) -> float:
        return sum(ranking[r].ending_probabilities[e] for r, e in found if r == index)

    for index, ending in found:
        if analysis.origin in _PARTIAL or analysis in ranking[index].reading.analyses:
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
    endings = _in_each_case(shown)
    ending, shares = endings.index(shown), [float(each is shown) for each in endings]
    readings = [RankedReading(Reading(endings), probability, shares), *ranking]
    return Choices(readings, 0, ending, first, allowed(found[0][0]) if found else None)


def _in_each_case(shown: Analysis) -> list[Analysis]:
    """An analysis that no candidate has can still be given another case, though not its vowels."""
    cases = list(FEATURES["Case"])
    if (own := shown.main.features.get("Case")) not in cases:
        return [shown]
    segments = tuple(s._replace(vocalized="") if s is shown.main else s for s in shown.segments)
    bare = shown._replace(segments=segments, vocalized="", tag="", origin=Origin.USER)
    return [shown if case == own else with_features(bare, {"Case": case}) for case in cases]


def _stands_for(shown: Analysis, candidate: Analysis) -> bool:
    """Whether a stated analysis can take a matching candidate's place without hiding a choice."""
    if shown.origin is Origin.CORPUS:
        return [s.upos for s in shown.segments] == [s.upos for s in candidate.segments]
    return same_analysis(shown, candidate)


def to_store(store: Store, word: Word, choices: Choices, picked: Analysis) -> Analysis:
    """What a pick is saved as. A treebank's lines change only where the pick differs from them."""
    if picked == choices.analysis and (analysis := stated(word)):
        if analysis.origin is Origin.CORPUS:
            return analysis
        if len(analysis.columns) == len(picked.segments):
            return picked._replace(columns=analysis.columns)
        return analysis if analysis.columns else picked
    same_reading = picked in choices.readings[choices.selected].reading.analyses
    return as_correction(store, word, picked, ending_only=same_reading and bool(stated(word)))
