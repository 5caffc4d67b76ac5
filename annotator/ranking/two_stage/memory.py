"""How a project's decisions change the ranking the moment they are made.

A decision counts against the model only as far as it surprised the model where it was made. So
a correction is remembered, while a rare reading that the model had already found in its context
does not spread to the word's other uses.
"""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.candidates import Candidates
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.decisions import Decisions, Likeness, Occurrence
from annotator.ranking.two_stage.lessons import tokens_of

# What the model is worth against a word's decisions, and what more for each root of a training
# occurrence. A first correction of a word new to the model multiplies its odds by 1 / _TRUST.
_TRUST, _TRUST_GROWTH = 0.005, 0.008
_TRUST_PER_RIVAL = 0.03
_INSISTENCE = 0.02
# What a decision is worth against the model where the word before, after, or both are the same.
_READING_WEIGHTS = (0.7, 0.7, 3.0)
_ENDING_WEIGHTS = (0.3, 0.3, 2.0)
_SAMPLED, _REACH = 4, 4
_CACHED_SURPRISES = 50_000

Predictor = Callable[[Sequence[Sentence]], tuple[Batch, np.ndarray]]
"""Gives the trained model's probabilities, with nothing of the project's in them."""


class _Precedent(NamedTuple):
    """A label that a word was given before, as it bears on one token."""

    label: Label
    uses: Likeness
    shares: dict[int, float]  # the candidates that it allows, weighed as the model weighs them
    expected: tuple[bool, bool]  # whether the model prefers its reading here, and its ending


def _window(use: Occurrence) -> tuple[tuple[str, ...], int]:
    start = max(use.place - _REACH, 0)
    return use.words[start : use.place + _REACH + 1], use.place - start


class _Token:
    """One token's stretch of a batch."""

    def __init__(self, batch: Batch, token: int, probabilities: np.ndarray) -> None:
        first, end = batch.row_starts[token : token + 2].tolist()
        starts = batch.ending_starts[first : end + 1].tolist()
        self.span = slice(starts[0], starts[-1])
        self.starts = [start - starts[0] for start in starts]
        self.readings = batch.readings[batch.token_word[token]]
        self.seen_in_training = float(batch.evidence[batch.token_word[token]])
        self.probabilities: list[float] = probabilities[self.span].tolist()
        clashes = batch.penalty[batch.candidate_ending[self.span]].tolist()
        self._fits = [clash <= min(clashes) for clash in clashes]

    def weigh(self, pairs: Sequence[tuple[int, int]]) -> tuple[dict[int, float], float, float]:
        """Those of some candidates that fit the written vowels, each with its share; the
        probability of their readings; and that of their endings, given those readings."""
        pairs = [(r, e) for r, e in pairs if self._fits[self.starts[r] + e]]
        own = {(at := self.starts[r] + e): self.probabilities[at] for r, e in pairs}
        rows = {r for r, _ in pairs}
        reading = sum(sum(self.probabilities[self.starts[r] : self.starts[r + 1]]) for r in rows)
        total = sum(own.values())
        return {at: p / total for at, p in own.items()}, reading, total / reading if own else 0.0


class Memory:
    def __init__(self, candidates: Candidates, predict: Predictor) -> None:
        self.decisions = Decisions()
        self._candidates = candidates
        self._predict = predict
        self._surprises: dict[tuple[tuple[str, ...], int, Label], tuple[float, float]] = {}

    def adjusted(
        self, batch: Batch, sentences: Sequence[Sentence], probabilities: np.ndarray
    ) -> np.ndarray:
        if not self.decisions:
            return probabilities
        cases = list(self._cases(batch, sentences, probabilities))
        self._measure_surprises([precedent for _, precedents in cases for precedent in precedents])
        result = probabilities.copy()
        for token, precedents in cases:
            result[token.span] = self._adjust(token, precedents)
        return result

    def _cases(
        self, batch: Batch, sentences: Sequence[Sentence], probabilities: np.ndarray
    ) -> Iterator[tuple[_Token, list[_Precedent]]]:
        for number, (sentence, index) in enumerate(tokens_of(sentences)):
            form = sentence.words[index]
            if not (labels := self.decisions.of(form)):
                continue
            token, here = (
                _Token(batch, number, probabilities),
                Occurrence(sentence.words, index, ()),
            )
            before, after, precedents = here.key(-1), here.key(1), []
            for label, uses in labels.items():
                pairs = self._candidates.acceptable(form, label, token.readings)
                shares, reading, ending = token.weigh(pairs)
                if shares:
                    expected = (reading > 0.5, ending > 0.5)
                    precedents.append(_Precedent(label, uses.like(before, after), shares, expected))
            if precedents and len(token.probabilities) > 1:
                yield token, precedents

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
        batch, probabilities = self._predict(windows)
        numbers = {(id(one), index): n for n, (one, index) in enumerate(tokens_of(windows))}
        for window, (words, index, label) in zip(windows, wanted, strict=True):
            token = _Token(batch, numbers[id(window), index], probabilities)
            _, reading, ending = token.weigh(
                self._candidates.acceptable(words[index], label, token.readings)
            )
            self._surprises[words, index, label] = (1 - reading, 1 - ending)

    def _surprising(self, precedent: _Precedent, uses: Sequence[Occurrence], level: int) -> float:
        """How many of some decisions went against the model's reading (0) or ending (1)."""
        sample = [
            self._surprises[*_window(use), precedent.label][level] for use in uses[-_SAMPLED:]
        ]
        return len(uses) * sum(sample) / len(sample) if sample else 0.0

    def _adjust(self, token: _Token, precedents: Sequence[_Precedent]) -> np.ndarray:
        # By candidate: decisions, corrections, and like contexts' votes for reading and ending.
        sums = np.zeros((4, len(token.probabilities)))
        for precedent in precedents:
            anywhere, *alike = precedent.uses
            corrections = 0.0 if precedent.expected[0] else self._surprising(precedent, anywhere, 0)
            amounts = [len(anywhere), corrections]
            for level, weights in enumerate((_READING_WEIGHTS, _ENDING_WEIGHTS)):
                expected = precedent.expected[level]
                counts = (
                    len(uses) if expected else self._surprising(precedent, uses, level)
                    for uses in alike
                )
                amounts.append(
                    sum(weight * count for weight, count in zip(weights, counts, strict=True))
                )
            for place, share in precedent.shares.items():
                sums[:, place] += [share * amount for amount in amounts]
        firsts, sizes, model = (
            token.starts[:-1],
            np.diff(token.starts),
            np.array(token.probabilities),
        )
        chosen, corrected, votes, ending_votes = np.add.reduceat(sums, firsts, axis=1)
        readings = np.add.reduceat(model, firsts)
        endings = (model / readings.repeat(sizes) + sums[3]) / (1 + ending_votes).repeat(sizes)
        trust = (
            _TRUST
            + _TRUST_GROWTH * token.seen_in_training**0.5
            + _TRUST_PER_RIVAL * (chosen.sum() - chosen)
        )
        readings *= (chosen + trust) / (chosen - corrected + trust)
        # The same correction over and over wins even where the model all but rules it out.
        insisted = _INSISTENCE * (corrected - 1).clip(0) * (corrected / chosen.sum()) ** 4 / trust
        readings = readings / readings.sum() + votes + insisted
        return (readings / readings.sum()).repeat(sizes) * endings
