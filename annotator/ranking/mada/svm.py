"""Linear support vector machines, one against the rest for each value of each feature."""

from typing import NamedTuple

import numpy as np

from annotator.ranking.classical.features import SIZES, WIDTH
from annotator.ranking.mada.window import STATIC, WINDOW, Examples
from annotator.ranking.model import Part
from annotator.support.progress import Progress

_BATCH = 128
_FEATURE = np.repeat(np.arange(len(SIZES)), SIZES)
_HISTORY = WINDOW * STATIC
_STEP = 1 / 32
"""Stored weights of word forms are whole multiples of this."""


class Weights(NamedTuple):
    """A column for each feature value.

    `dense` has a row for each analyzer feature at each place of the window, and then for each
    value of the last two decisions. `forms` has a row for each of the sorted `keys`, which are
    word forms at places of the window, and a last row of zeros for all other forms.
    """

    dense: np.ndarray
    keys: np.ndarray
    forms: np.ndarray

    @classmethod
    def blank(cls) -> "Weights":
        dense = np.zeros((_HISTORY + 2 * WIDTH, WIDTH), np.float32)
        return cls(dense, np.zeros(0, np.uint32), np.zeros((1, WIDTH), np.float32))

    @classmethod
    def load(cls, part: Part) -> "Weights":
        dense, keys, forms = (part.arrays[f"svm.{name}"] for name in cls._fields)
        return cls(dense.astype(np.float32), keys, forms.T.astype(np.float32, order="C") * _STEP)

    def arrays(self) -> dict[str, np.ndarray]:
        steps = np.round(self.forms / _STEP).clip(-127, 127).astype(np.int8)
        used = steps[:-1].any(1)
        return {
            "svm.dense": self.dense.astype(np.float16),
            "svm.keys": self.keys[used],
            "svm.forms": steps[np.append(used, True)].T.copy(),
        }

    def rows(self, keys: np.ndarray) -> np.ndarray:
        if not len(self.keys):
            return np.zeros(keys.shape, int)
        places = np.searchsorted(self.keys, keys)
        return np.where(self.keys.take(places, mode="clip") == keys, places, len(self.keys))

    def margins(self, windows: np.ndarray, keys: np.ndarray) -> np.ndarray:
        """Each value's margin from the window alone."""
        return windows @ self.dense[:_HISTORY] + self.forms[self.rows(keys)].sum(1)

    def history(self, back: int) -> np.ndarray:
        """What each value, decided one or two words back, adds to each margin."""
        return self.dense[_HISTORY + (back - 1) * WIDTH :][:WIDTH]

    def widened(self, keys: np.ndarray) -> "Weights":
        """A copy that has rows for these keys too."""
        keys = np.union1d(self.keys, keys)
        rows = np.append(self.rows(keys), len(self.keys))
        return Weights(self.dense.copy(), keys, self.forms[rows])


class Schedule(NamedTuple):
    epochs: int
    dense_rate: float
    form_rate: float
    dropout: float = 0.2
    decay: float = 1e-4


def _worth_a_row(keys: np.ndarray) -> np.ndarray:
    """Every word in the middle of a window, and the neighbours that recur."""
    found, counts = np.unique(keys, return_counts=True)
    return np.union1d(found[counts >= 3], keys[:, WINDOW // 2])


def fit(start: Weights, examples: Examples, schedule: Schedule, progress: Progress) -> Weights:
    """Minimize the hinge loss, with a pull towards `start`, by AdaGrad on shuffled batches."""
    weights = start.widened(_worth_a_row(examples.keys))
    dense, forms, blank = weights.dense, weights.forms, len(weights.keys)
    rows = weights.rows(examples.keys)
    # A classifier sees the earlier decisions on its own feature only.
    own = np.tile(_FEATURE[:, None] == _FEATURE, (2, 1))
    dense_squares, form_squares = np.ones_like(dense), np.ones_like(forms)
    mean, averaged = np.zeros_like(dense), 0
    random = np.random.default_rng(0)
    for epoch in range(schedule.epochs):
        order = random.permutation(len(rows))
        for first in range(0, len(order), _BATCH):
            if not first % (_BATCH * 32):
                progress((epoch + first / len(order)) / schedule.epochs, "Fitting weights")
            batch = order[first : first + _BATCH]
            inputs, targets = examples.inputs(batch), examples.targets[batch]
            # Hiding forms now and then teaches the classifiers to do without them.
            kept = random.random((len(batch), WINDOW)) >= schedule.dropout
            used = np.where(kept, rows[batch], blank)
            margins = inputs @ dense + forms[used].sum(1)
            push = (targets * (targets * margins < 1)).astype(np.float32)
            gradient = inputs.T @ push - schedule.decay * len(batch) * (dense - start.dense)
            gradient[_HISTORY:] *= own
            dense_squares += gradient * gradient
            dense += schedule.dense_rate * gradient / np.sqrt(dense_squares)
            example, value = np.nonzero(push)
            cells = used[example], value[:, None]
            np.add.at(form_squares, cells, np.float32(1))
            change = schedule.form_rate * push[example, value, None] / np.sqrt(form_squares[cells])
            np.add.at(forms, cells, change)
            forms[blank] = 0
            if 2 * epoch + 2 > schedule.epochs:
                mean += dense
                averaged += 1
    return weights._replace(dense=mean / averaged) if averaged else weights
