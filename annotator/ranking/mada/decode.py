"""From margins to each classifier's chosen value and its confidence in every value."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.classical.chain import marginals
from annotator.ranking.classical.features import SIZES, STARTS, WIDTH
from annotator.ranking.classical.words import WordType
from annotator.ranking.mada.svm import Weights
from annotator.ranking.mada.window import form_keys, windows

SCALE = 1.8
"""Margins times this are taken as log odds."""
_RULED_OUT = 1e-9


class Verdicts(NamedTuple):
    """A row for each word and a column for each feature value."""

    chosen: np.ndarray
    confidence: np.ndarray


def _padded_columns(features: Sequence[int]) -> np.ndarray:
    """The columns of features that are decoded side by side, filled out with a spare column."""
    widest = max(SIZES[feature] for feature in features)
    return np.array(
        [[STARTS[f] + v if v < SIZES[f] else WIDTH for v in range(widest)] for f in features]
    )


def _normalized(odds: np.ndarray) -> np.ndarray:
    # einsum sums a short last axis several times faster than `sum` does.
    return odds / np.einsum("...c->...", odds)[..., None]


class Decoder:
    """Runs each classifier along a sentence, given its own two previous decisions."""

    def __init__(self, weights: Weights) -> None:
        self.weights = weights
        self._groups = []
        odds = [np.exp(SCALE * np.pad(weights.history(back), (0, 1))) for back in (1, 2)]
        # The part of speech has many more values than the rest, and so is decoded apart.
        for features in ([0], range(1, len(SIZES))):
            columns = _padded_columns(features)
            last, older = (table[columns[:, :, None], columns[:, None, :]] for table in odds)
            self._groups.append((columns, last[:, None], older[:, :, None] * last[:, None]))

    def decode(
        self, words: Sequence[WordType], decided: Sequence[np.ndarray | None], viterbi: bool = True
    ) -> Verdicts:
        """Without `viterbi` no value is marked as chosen, which halves the work."""
        margins = self.weights.margins(windows(words), form_keys(words))
        odds = np.pad(np.exp(SCALE * margins.clip(-8, 8), dtype=float), ((0, 0), (0, 1)))
        allowed = [
            None if mask is None else np.append(word.memberships(mask) > 0, 0) + _RULED_OUT
            for word, mask in zip(words, decided, strict=True)
        ]
        chosen, confidence = np.zeros(odds.shape, bool), np.zeros(odds.shape)
        for columns, after_one, after_two in self._groups:
            local = odds[:, columns][:, :, None, None, :]
            pieces = [local[:1], local[1:2] * after_one, local[2:] * after_two]
            steps = [step for piece in pieces for step in _normalized(piece)]
            masks = [None if row is None else row[columns] for row in allowed]
            confidence[:, columns] = marginals(steps, masks)
            if viterbi:
                best = np.argmax(marginals(steps, masks, best_path=True), -1)
                chosen[:, columns] = best[..., None] == np.arange(columns.shape[1])
        return Verdicts(chosen[:, :WIDTH], confidence[:, :WIDTH])
