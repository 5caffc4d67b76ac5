"""How a project's decisions change the ranking the moment they are made.

A decision counts against the model only as far as it surprised the model where it was made. So
a correction is remembered, while a rare reading that the model had already found in its context
does not spread to the word's other uses.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.candidates.acceptance import Pairs
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.adaptation.decisions import Decisions, Occurrence, SimilarUses
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.training.examples import tokens_of

# What the model is worth against a word's decisions, and what more for each root of a training
# occurrence. A first correction of a word new to the model multiplies its odds by 1 / _TRUST.
_TRUST, _TRUST_GROWTH = 0.005, 0.008
_TRUST_PER_RIVAL = 0.03
_INSISTENCE = 0.02
# What a decision is worth against the model where the word before, after, or both are the same.
_READING_WEIGHTS = (0.7, 0.7, 3.0)
_ENDING_WEIGHTS = (0.3, 0.3, 2.0)
_UNANIMITY = 4  # the power of its share that a label's decisions are weighed by
_READING, _ENDING = 0, 1
_SAMPLED, _REACH = 4, 4
_CACHED_SURPRISES = 50_000

Predictor = Callable[[Sequence[Sentence]], tuple[Batch, np.ndarray]]
"""Gives the trained model's probabilities, with nothing of the project's in them."""


class _Precedent(NamedTuple):
    """A label that a word was given before, as it bears on one token."""

    label: Label
    uses: SimilarUses
    shares: dict[tuple[int, int], float]  # the candidates it allows, as the model weighs them
    expected: tuple[bool, bool]  # whether the model prefers its reading here, and its ending


class _Amounts(NamedTuple):
    """What the earlier decisions for a label add up to at one token."""

    decisions: float
    corrections: float
    reading_votes: float  # from like contexts
    ending_votes: float


def _window(use: Occurrence) -> tuple[tuple[str, ...], int]:
    start = max(use.place - _REACH, 0)
    return use.words[start : use.place + _REACH + 1], use.place - start


class _Lists:
    """A batch's arrays as lists, which are quicker for work on one token at a time."""

    def __init__(self, batch: Batch, probabilities: np.ndarray) -> None:
        self.batch = batch
        self.words: list[int] = batch.token_word.tolist()
        self.row_starts: list[int] = batch.row_starts.tolist()
        self.ending_starts: list[int] = batch.ending_starts.tolist()
        self.probabilities: list[float] = probabilities.tolist()
        self.rows: list[float] = np.add.reduceat(probabilities, batch.ending_starts[:-1]).tolist()
        clashes = batch.penalty[batch.candidate_ending]
        least = np.minimum.reduceat(clashes, batch.candidate_starts[:-1])
        self.fits: list[bool] = (clashes <= least[batch.candidate_token]).tolist()

    def weigh(self, token: int, pairs: Pairs) -> tuple[dict[tuple[int, int], float], float, float]:
        """Of some candidates, those that fit the written vowels, by row and place, with their
        shares; the probability of their readings; and that of their endings, given those."""
        first, own = self.row_starts[token], {}
        for reading, ending in pairs:
            place = self.ending_starts[first + reading] + ending
            if self.fits[place]:
                own[first + reading, place] = self.probabilities[place]
        total, rows = sum(own.values()), sum(self.rows[row] for row in {row for row, _ in own})
        return {key: p / total for key, p in own.items()}, rows, total / rows if own else 0.0


class Memory:
    def __init__(self, candidates: Candidates, predict: Predictor) -> None:
        self.decisions = Decisions()
        self._candidates = candidates
        self._predict = predict
        self._surprises: dict[tuple[tuple[str, ...], int, Label], tuple[float, float]] = {}

    def adjusted(
        self, batch: Batch, sentences: Sequence[Sentence], probabilities: np.ndarray, tokens: slice
    ) -> np.ndarray:
        """The probabilities with the decisions worked in for some tokens."""
        if not self.decisions:
            return probabilities
        cases = list(self._cases(_Lists(batch, probabilities), sentences, tokens))
        self._measure_surprises(cases)
        places, amounts = [], []
        for precedent in cases:
            own = self._amounts(precedent)
            places += [place for _, place in precedent.shares]
            amounts += [[share * amount for amount in own] for share in precedent.shares.values()]
        sums = np.zeros((len(probabilities), len(_Amounts._fields)))
        np.add.at(sums, np.array(places, np.int64), np.reshape(amounts, (-1, sums.shape[1])))
        return _adjusted(batch, probabilities, sums)

    def _cases(
        self, lists: _Lists, sentences: Sequence[Sentence], tokens: slice
    ) -> Iterator[_Precedent]:
        for token, (sentence, index) in list(enumerate(tokens_of(sentences)))[tokens]:
            form = sentence.words[index]
            if not (labels := self.decisions.of(form)):
                continue
            here, readings = (
                Occurrence(sentence.words, index, ()),
                lists.batch.readings[lists.words[token]],
            )
            before, after = here.key(-1), here.key(1)
            for label, uses in labels.items():
                shares, reading, ending = lists.weigh(
                    token, self._candidates.acceptable(form, label, readings)
                )
                if shares:
                    yield _Precedent(
                        label, uses.like(before, after), shares, (reading > 0.5, ending > 0.5)
                    )

    def _measure_surprises(self, precedents: Sequence[_Precedent]) -> None:
        """Ask the model about a sample of the decisions that go against it here."""
        if len(self._surprises) > _CACHED_SURPRISES:
            self._surprises.clear()
        wanted = {
            key: use.topic
            for label, uses, _, (reading, ending) in precedents
            for group in (uses if not reading else uses[1:] if not ending else ())
            for use in group[-_SAMPLED:]
            if (key := (*_window(use), label)) not in self._surprises
        }
        if not wanted:
            return
        windows = [Sentence(words, (), topic) for (words, _, _), topic in wanted.items()]
        lists = _Lists(*self._predict(windows))
        tokens = {(id(one), index): n for n, (one, index) in enumerate(tokens_of(windows))}
        for window, (words, index, label) in zip(windows, wanted, strict=True):
            token = tokens[id(window), index]
            readings = lists.batch.readings[lists.words[token]]
            _, reading, ending = lists.weigh(
                token, self._candidates.acceptable(words[index], label, readings)
            )
            self._surprises[words, index, label] = (1 - reading, 1 - ending)

    def _surprising(self, precedent: _Precedent, uses: Sequence[Occurrence], level: int) -> float:
        """How many of some decisions went against the model's `_READING` or `_ENDING`."""
        sample = [
            self._surprises[*_window(use), precedent.label][level] for use in uses[-_SAMPLED:]
        ]
        return len(uses) * sum(sample) / len(sample) if sample else 0.0

    def _votes(self, precedent: _Precedent, level: int, weights: Sequence[float]) -> float:
        _, *alike = precedent.uses
        expected = precedent.expected[level]
        return sum(
            weight * (len(uses) if expected else self._surprising(precedent, uses, level))
            for weight, uses in zip(weights, alike, strict=True)
        )

    def _amounts(self, precedent: _Precedent) -> _Amounts:
        uses, expected = precedent.uses.anywhere, precedent.expected[_READING]
        return _Amounts(
            len(uses),
            0.0 if expected else self._surprising(precedent, uses, _READING),
            self._votes(precedent, _READING, _READING_WEIGHTS),
            self._votes(precedent, _ENDING, _ENDING_WEIGHTS),
        )


def _adjusted(batch: Batch, model: np.ndarray, amounts: np.ndarray) -> np.ndarray:
    """The model's probabilities with each candidate's `_Amounts` worked in."""

    def per_token(values: np.ndarray) -> np.ndarray:
        return np.add.reduceat(values, batch.row_starts[:-1])[batch.row_token]

    firsts, row = batch.ending_starts[:-1], batch.candidate_row
    chosen, corrected, votes, ending_votes = np.add.reduceat(amounts, firsts).T
    readings, decisions = np.add.reduceat(model, firsts), per_token(chosen)
    endings = (model / readings[row] + amounts[:, _Amounts._fields.index("ending_votes")]) / (
        1 + ending_votes
    )[row]
    habit = np.sqrt(batch.times_seen[batch.token_word[batch.row_token]])
    # A word that is always confirmed as the model reads it grows more certain.
    votes = votes + (readings > 0.5) * chosen * (chosen / decisions.clip(1)) ** _UNANIMITY / (
        1 + habit
    )
    trust = _TRUST + _TRUST_GROWTH * habit
    trust += _TRUST_PER_RIVAL * (decisions - chosen)
    readings *= (chosen + trust) / (chosen - corrected + trust)
    # The same correction over and over wins even where the model all but rules it out.
    insisted = (
        _INSISTENCE
        * (corrected - 1).clip(0)
        * (corrected / decisions.clip(1)) ** _UNANIMITY
        / trust
    )
    readings = readings / per_token(readings) + votes + insisted
    adjusted = (readings / per_token(readings))[row] * endings
    return np.where(decisions[row] > 0, adjusted, model)
