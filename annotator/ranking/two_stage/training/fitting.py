"""Fitting stage two by stochastic gradient descent, with either objective."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.features.batch import Batch
from annotator.ranking.two_stage.scoring.chain import Chain, clamped, likely
from annotator.ranking.two_stage.scoring.weights import (
    BITS,
    Numbered,
    Weights,
    softmax,
    vote_places,
)
from annotator.support.arrays import totals

# More candidates take part in the sequence than in ranking: a label's own always do, so leaving
# out their unlikely rivals would bias the weights.
_RIVALS_FROM = 1e-3
_ALONE = 0.2  # the share of the loss that keeps a word's own probabilities fit for pruning
_UNIT_DROPOUT, _FEATURE_DROPOUT = 0.4, 0.3
_TABLE_RATE, _EMBEDDING_RATE, _DENSE_RATE = 0.1, 0.03, 0.007
_INERTIA = 0.5  # AdaGrad's first accumulator: a rare feature moves little on small errors
_SVR_MARGIN, _SVR_RATE = 0.1, 0.1


class Lesson(NamedTuple):
    """A batch with the candidates that its labels allow; all of them where there is no label."""

    batch: Batch
    allowed: np.ndarray
    labelled: np.ndarray  # for each token
    numbered: Numbered | None = None


class Fitter:
    """AdaGrad on `weights`, in place."""

    def __init__(self, weights: Weights, objective: str, inertia: float = 1.0) -> None:
        self.weights = weights
        self._objective = objective
        self._pace = _SVR_RATE if objective == "svr" else 1.0
        self._random = np.random.default_rng(0)
        self._gradient = np.zeros_like(weights.table)
        self._table_squares = np.full_like(weights.table, _INERTIA * inertia)
        self._embedding_squares = np.full(len(weights.embedding), inertia, np.float32)
        self._dense_squares = [
            np.full_like(array, inertia)
            for array in (weights.elements, weights.output, weights.endings)
        ]

    def _likelihood(
        self, lesson: Lesson, scores: np.ndarray, sequence: bool
    ) -> tuple[np.ndarray, list[tuple[np.ndarray, np.ndarray]]]:
        """The gradient of the summed probability of the allowed candidates: by score, by slot."""
        batch = lesson.batch
        free = softmax(batch, scores)
        told = clamped(batch, free, lesson.allowed)
        errors = free - told
        if not sequence:
            return errors, []
        chain = Chain(batch, likely(batch, free, _RIVALS_FROM) | likely(batch, told), self.weights)
        free_nodes, free_pairs = chain.marginals(free[chain.nodes])
        told_nodes, told_pairs = chain.marginals(told[chain.nodes])
        errors[chain.nodes] += (1 - _ALONE) * (free_nodes - told_nodes - errors[chain.nodes])
        pair_errors = free_pairs - told_pairs
        moved = np.abs(pair_errors) > 1e-3
        return errors, [(chain.slots(moved).T, pair_errors[moved])]

    @staticmethod
    def _regression(lesson: Lesson, scores: np.ndarray) -> np.ndarray:
        """The gradient of a regression SVM's squared loss, for targets of 1 and 0."""
        residuals = (scores - lesson.allowed) * lesson.labelled[lesson.batch.candidate_token]
        return np.sign(residuals) * np.maximum(np.abs(residuals) - _SVR_MARGIN, 0)

    def _learn_table(
        self, lesson: Lesson, heard: Sequence[np.ndarray], rate: float, sequence: bool
    ) -> tuple[np.ndarray, np.ndarray]:
        """Move the hashed weights, and give the error of each row and of each candidate."""
        weights, batch = self.weights, lesson.batch
        scores = weights.scores(batch, *heard)
        by_slot: list[tuple[np.ndarray, np.ndarray]] = []
        if self._objective == "svr":
            errors = self._regression(lesson, scores)
        else:
            errors, by_slot = self._likelihood(lesson, weights.sharpness * scores, sequence)

        row_errors = totals(batch.candidate_row, errors, len(batch.row_token))
        by_slot += [
            (
                batch.reading_slots,
                totals(batch.row_reading, row_errors, batch.reading_slots.shape[1]),
            ),
            (
                batch.ending_slots,
                totals(batch.candidate_ending, errors, batch.ending_slots.shape[1]),
            ),
            (batch.live_slots, row_errors[batch.live]),
        ]
        self._move_table(by_slot, rate * self._pace)
        return row_errors, errors

    def adapt(self, lesson: Lesson, rate: float, sequence: bool) -> None:
        """A step that leaves the network alone, which a few thousand words would only unsettle."""
        numbered = lesson.numbered or self.weights.number(lesson.batch)
        self._learn_table(lesson, self.weights.heard(lesson.batch, numbered), rate, sequence)

    def step(self, lesson: Lesson, rate: float, sequence: bool) -> None:
        weights, batch = self.weights, lesson.batch
        numbered = lesson.numbered or weights.number(batch)
        context = numbered.context * (
            self._random.random(numbered.context.shape, np.float32) >= _FEATURE_DROPOUT
        )
        summed = weights.summed(context) / np.float32(1 - _FEATURE_DROPOUT)
        awake = (summed > 0) & (self._random.random(summed.shape, np.float32) >= _UNIT_DROPOUT)
        gate = awake / np.float32(1 - _UNIT_DROPOUT)
        hidden = summed * gate
        votes = weights.votes(hidden, batch.counted_endings)
        all_places = vote_places(batch, numbered, slice(0, len(votes)), votes.shape[1])
        heard = [votes.take(places).sum(0) for places in all_places]
        row_errors, errors = self._learn_table(lesson, heard, rate, sequence)
        rate *= self._pace

        vote_errors = np.zeros(votes.size)
        for places, values in zip(all_places, (row_errors, errors), strict=True):
            vote_errors += totals(places.ravel(), np.tile(values, len(places)), votes.size)
        by_vote = vote_errors.reshape(votes.shape).astype(np.float32)
        self._move_embedding(context, by_vote @ weights.output.T * gate, rate)
        dense = (
            self._element_gradient(batch, row_errors),
            hidden.T @ by_vote,
            batch.counted_endings.T.astype(np.float32) @ by_vote / 255,
        )
        arrays = (weights.elements, weights.output, weights.endings)
        for array, squares, gradient in zip(arrays, self._dense_squares, dense, strict=True):
            squares += gradient * gradient
            array -= rate * _DENSE_RATE * gradient / np.sqrt(squares)

    def _element_gradient(self, batch: Batch, row_errors: np.ndarray) -> np.ndarray:
        matches, groups = batch.matches, len(self.weights.elements)
        errors = row_errors[batch.live][matches.live] * matches.share
        halves = (
            totals(matches.group * 256 + bits, errors, groups * 256)
            for bits in (matches.low, matches.high)
        )
        return np.hstack([half.reshape(groups, 256) @ BITS for half in halves]).astype(np.float32)

    def _move_table(self, by_slot: list[tuple[np.ndarray, np.ndarray]], rate: float) -> None:
        touched = []
        for slots, errors in by_slot:
            moved = np.abs(errors) > 1e-3
            touched.append(slots[:, moved].ravel())
            np.add.at(
                self._gradient, touched[-1], np.tile(errors[moved].astype(np.float32), len(slots))
            )
        places = np.concatenate(touched)
        gradient = self._gradient[places]
        self._gradient[places] = 0
        squares = self._table_squares[places] + gradient * gradient
        self._table_squares[places] = squares
        self.weights.table[places] -= rate * _TABLE_RATE * gradient / np.sqrt(squares)

    def _move_embedding(self, context: np.ndarray, errors: np.ndarray, rate: float) -> None:
        from scipy import sparse

        features, tokens = np.nonzero(context)
        rows, inverse = np.unique(context[features, tokens], return_inverse=True)
        ones = np.ones(len(tokens), np.float32)
        gradient = sparse.coo_array((ones, (inverse, tokens)), (len(rows), len(errors))) @ errors
        self._embedding_squares[rows] += np.einsum("ij,ij->i", gradient, gradient) / errors.shape[1]
        gradient *= (rate * _EMBEDDING_RATE / np.sqrt(self._embedding_squares[rows]))[:, None]
        self.weights.embedding[rows] -= gradient
