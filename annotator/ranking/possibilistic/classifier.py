"""The classifier's formulas, numbered as in the paper. They know nothing of Arabic.

An instance is two rows of memberships: one over the values of all attributes, one over the
classes of all features. Each of an attribute's k possible values has the membership 1/k.
"""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

_TINY = 1e-300
_EVEN_WEIGHT = 0.15
"""About the mean of the scaled gains, for the variants that weigh all attributes alike."""


class Formulas(NamedTuple):
    """How to read the paper where it leaves a choice. The defaults are its formulas as printed.

    `gain` is `none`, `multiply` (formula 22) or `divide` (the worked example). `smoothing` is the
    number of instances, spread as in the whole corpus, that is added to each class.

    `adapted` makes the imprecision rate and the gain exponents, measures a class's possibility
    against what it is in an average context, and counts a class in formula 9 by its degree.
    """

    gain: str = "none"
    smoothing: float = 0.0
    adapted: bool = False


class Blocks:
    """Consecutive runs of columns: an attribute's values, or a feature's classes."""

    def __init__(self, sizes: Sequence[int]) -> None:
        self.sizes = np.array(sizes)
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.owner = np.repeat(np.arange(len(sizes)), sizes)

    def total(self, array: np.ndarray, axis: int = -1) -> np.ndarray:
        return np.add.reduceat(array, self.starts, axis)

    def peak(self, array: np.ndarray, axis: int = -1) -> np.ndarray:
        return np.maximum.reduceat(array, self.starts, axis)

    def spread(self, array: np.ndarray, axis: int = -1) -> np.ndarray:
        """Each block's one number, repeated for all its columns."""
        return np.repeat(array, self.sizes, axis)


def occurrences(attributes: np.ndarray, classes: np.ndarray) -> np.ndarray:
    """Fuzzy counts of each value with each class (formulas 4 and 5)."""
    return attributes.T @ classes


def _ratio(above: np.ndarray, below: np.ndarray) -> np.ndarray:
    return above / np.maximum(below, _TINY)


def _bits(shares: np.ndarray) -> np.ndarray:
    return -shares * np.log2(np.maximum(shares, _TINY))


class Classifier:
    """The classifiers of several features, side by side, over the same attributes."""

    def __init__(
        self, counts: np.ndarray, attributes: Blocks, features: Blocks, formulas: Formulas
    ) -> None:
        self.counts = counts
        self.attributes = attributes
        self.features = features
        self.formulas = formulas
        self.class_counts = counts[: attributes.sizes[0]].sum(0)  # formula 20
        self._value_counts = features.total(counts)  # formula 16, for each feature
        self._instances = features.total(self.class_counts)
        self._average = _ratio(self._value_counts[:, 0], self._instances[0])

    @cached_property
    def frequencies(self) -> np.ndarray:
        """Each value's count with a class, against the attribute's commonest value (formula 3)."""
        usual = self.features.spread(_ratio(self._value_counts + 1, self._instances + 1))
        counts = self.counts + self.formulas.smoothing * usual
        return _ratio(counts, self.attributes.spread(self.attributes.peak(counts, 0), 0))

    @cached_property
    def information(self) -> np.ndarray:
        """The entropy of each feature's classes (formula 19)."""
        shares = _ratio(self.class_counts, self.features.spread(self._instances))
        return self.features.total(_bits(shares))

    @cached_property
    def gains(self) -> np.ndarray:
        """The information gain of each attribute for each feature (formulas 15 to 18)."""
        shares = _ratio(self.counts, self.features.spread(self._value_counts))
        left = _ratio(self._value_counts, self._instances) * self.features.total(_bits(shares))
        return np.maximum(self.information - self.attributes.total(left, 0), 0)

    @cached_property
    def discrimination(self) -> np.ndarray:
        """How far a value singles a class out (formula 9)."""
        blocks, met = self.features, self.class_counts > 0
        if self.formulas.adapted:
            degrees = self.frequencies * met
            degrees = _ratio(degrees, blocks.spread(blocks.peak(degrees)))
        else:
            degrees = (self.counts > 0) * 1.0
        rarity = np.log10(np.maximum(blocks.total(met * 1.0), 1) / blocks.total(degrees).clip(1))
        return blocks.spread(rarity) * self.frequencies

    @cached_property
    def weights(self) -> np.ndarray:
        """The reweighting factor of each value for each class."""
        if self.formulas.gain == "none":
            return np.full(self.counts.shape, _EVEN_WEIGHT if self.formulas.adapted else 1.0)
        gains = np.maximum(self.gains, 1e-9)
        if self.formulas.adapted:
            gains = gains / gains.max(0)
        return self.attributes.spread(self.features.spread(gains), 0)

    @cached_property
    def log_frequencies(self) -> np.ndarray:
        """What each value adds to a class's log possibility, its imprecision rate aside."""
        logs = np.log(np.maximum(self.frequencies, _TINY))
        return logs * self.weights if self.formulas.adapted else logs + np.log(self.weights)

    @cached_property
    def certainty(self) -> np.ndarray:
        """What each value takes from the product of formula 22, its imprecision rate aside."""
        if self.formulas.gain == "divide":
            return self.discrimination / self.weights
        return self.discrimination * self.weights

    @cached_property
    def log_doubts(self) -> np.ndarray:
        return np.log1p(-np.minimum(self.certainty, 0.99))

    def log_possibility(self, instances: np.ndarray) -> np.ndarray:
        """The logarithm of each class's possibility (formulas 6 and 21)."""
        if self.formulas.adapted:
            return (instances - self._average) @ self.log_frequencies
        present = instances > 0
        rates = np.log(np.where(present, instances, 1)).sum(1, keepdims=True)
        return present @ self.log_frequencies + rates

    def necessity(self, instances: np.ndarray) -> np.ndarray:
        """Each class's necessity (formulas 8 and 22). As printed, it can leave 0 to 1."""
        if self.formulas.adapted:
            return -np.expm1(instances @ self.log_doubts)
        doubts = [np.prod(1 - self.certainty[row > 0] / row[row > 0, None], 0) for row in instances]
        return 1 - np.array(doubts)
