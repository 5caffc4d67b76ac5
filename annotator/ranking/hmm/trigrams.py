"""Tag transitions: trigram, bigram and unigram estimates joined by deleted interpolation."""

from collections.abc import Iterable

import numpy as np

_TINY = 1e-9


class Trigrams:
    """Transition probabilities among `size` tags, from rows of three tags and a count."""

    def __init__(self, size: int, tags: np.ndarray, counts: np.ndarray) -> None:
        first, second, third = tags.T
        pairs, rows = np.unique(first * size + second, return_inverse=True)
        # Row 0 stays empty, for every pair of tags that was never met.
        self._row = np.zeros((size, size), np.int32)
        self._row.flat[pairs] = np.arange(1, len(pairs) + 1)
        self._rows = len(pairs) + 1
        self._three = np.zeros((self._rows, size), np.float32)
        np.add.at(self._three, (rows + 1, third), counts)
        self._two = np.zeros((size, size))
        np.add.at(self._two, (second, third), counts)
        self._after_two = self._three.sum(1, dtype=float)
        self.weights = self._deleted_interpolation(rows + 1, second, third, counts)
        self._blend()

    def _deleted_interpolation(
        self, rows: np.ndarray, second: np.ndarray, third: np.ndarray, counts: np.ndarray
    ) -> np.ndarray:
        """Each trigram votes for the order that best predicts it once it is left out."""
        one = self._two.sum(0)
        estimates = [
            (count - 1) / np.maximum(total - 1, 1)
            for count, total in (
                (one[third], one.sum()),
                (self._two[second, third], self._two.sum(1)[second]),
                (self._three[rows, third], self._after_two[rows]),
            )
        ]
        votes = np.bincount(np.argmax(estimates, 0), counts, 3) + _TINY
        return votes / votes.sum()

    def _blend(self) -> None:
        """Work out the unigram and bigram share of every transition."""
        one = self._two.sum(0) + 0.5
        bigram = self._two / np.maximum(self._two.sum(1, keepdims=True), 1)
        self._lower = self.weights[0] * one / one.sum() + self.weights[1] * bigram
        self._scale = self.weights[2] / np.maximum(self._after_two, 1)

    def add(self, trigrams: Iterable[tuple[int, int, int]], count: int) -> None:
        """Count these too, or with a negative count forget them. The weights stay."""
        for first, second, third in trigrams:
            if not self._row[first, second]:
                if self._rows == len(self._three):
                    self._three = np.pad(self._three, ((0, 256), (0, 0)))
                    self._after_two = np.pad(self._after_two, (0, 256))
                self._row[first, second] = self._rows
                self._rows += 1
            self._three[self._row[first, second], third] += count
            self._after_two[self._row[first, second]] += count
            self._two[second, third] += count
        self._blend()

    def probability(self, first: np.ndarray, second: np.ndarray, third: np.ndarray) -> np.ndarray:
        """P(third | first, second), for arrays of tags that broadcast together."""
        rows = self._row[first, second]
        return self._lower[second, third] + self._scale[rows] * self._three[rows, third]
