"""Fitting stage two by stochastic gradient descent."""

import numpy as np

from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.examples import Example
from annotator.ranking.two_stage.training.gradients import Sparse, gradient, table_gradient
from annotator.support.neural.descent import Adam

_TABLE_RATE, _EMBEDDING_RATE, _DENSE_RATE = 0.1, 0.03, 0.007
_RECURRENT_RATE, _RECURRENT_DECAY = 0.002, 0.02
_SVR_RATE = 0.1
_INERTIA = 0.5  # AdaGrad's first accumulator: a rare feature moves little on small errors
_DENSE = ("elements", "output", "endings")


class Fitter:
    """AdaGrad on `weights`, in place; Adam on their recurrent layer."""

    def __init__(self, weights: Weights, objective: str, inertia: float = 1.0) -> None:
        self.weights = weights
        self._objective = objective
        self._pace = _SVR_RATE if objective == "svr" else 1.0
        self._random = np.random.default_rng(0)
        self._sums = np.zeros_like(weights.table)
        self._table_squares = np.full_like(weights.table, _INERTIA * inertia)
        self._embedding_squares = np.full(len(weights.embedding), inertia, np.float32)
        self._dense_squares = {
            name: np.full_like(getattr(weights, name), inertia) for name in _DENSE
        }
        self._adam = Adam(weights.recurrent, _RECURRENT_DECAY)

    def adapt(self, example: Example, rate: float, sequence: bool) -> None:
        """A step that leaves the network alone, which a few thousand words would only unsettle."""
        found = table_gradient(self.weights, example, self._objective, sequence)
        self._move_table(found, rate * self._pace)

    def step(self, example: Example, rate: float, sequence: bool) -> None:
        found = gradient(self.weights, example, self._objective, sequence, self._random)
        rate *= self._pace
        self._move_table(found.table, rate)
        self._move_embedding(found.embedding, rate)
        self._adam.step(found.recurrent, rate * _RECURRENT_RATE)
        for name, squares in self._dense_squares.items():
            array, slope = getattr(self.weights, name), getattr(found, name)
            squares += slope * slope
            array -= rate * _DENSE_RATE * slope / np.sqrt(squares)

    def _move_table(self, found: Sparse, rate: float) -> None:
        places, values = found
        np.add.at(self._sums, places, values)
        slope = self._sums[places]
        self._sums[places] = 0
        squares = self._table_squares[places] + slope * slope
        self._table_squares[places] = squares
        self.weights.table[places] -= rate * _TABLE_RATE * slope / np.sqrt(squares)

    def _move_embedding(self, found: Sparse, rate: float) -> None:
        rows, slope = found
        self._embedding_squares[rows] += np.einsum("ij,ij->i", slope, slope) / slope.shape[1]
        slope *= (rate * _EMBEDDING_RATE / np.sqrt(self._embedding_squares[rows]))[:, None]
        self.weights.embedding[rows] -= slope
