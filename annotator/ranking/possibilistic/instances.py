"""Sentences as the classifier's imprecise instances, and the counts that training makes of them."""

from collections.abc import Sequence

import numpy as np

from annotator.ranking.classical.features import SIZES, STARTS, WIDTH
from annotator.ranking.classical.words import LabelledWords, WordType
from annotator.ranking.possibilistic.classifier import Blocks, occurrences

OFFSETS = (-2, -1, 1, 2)
UNIT = 1 << 20
"""Counts are whole multiples of 1 / UNIT, so that taking one back is exact."""

_REACH = max(OFFSETS)
# Beyond the ends of a sentence every attribute has a value of its own, after its others.
_SHIFTED = np.arange(WIDTH) + np.repeat(np.arange(len(SIZES)), SIZES)
_OUTSIDE = np.array(STARTS) + SIZES + np.arange(len(SIZES))


def attribute_blocks() -> Blocks:
    return Blocks([size + 1 for size in SIZES] * len(OFFSETS))


def memberships(example: LabelledWords) -> np.ndarray:
    """Each word's possible values: those its label accepts, or else all that its vowels allow."""
    rows = [word.memberships(accepted) for word, accepted in zip(*example, strict=True)]
    return np.array(rows, float).reshape(-1, WIDTH)


def graded_memberships(word: WordType, shares: np.ndarray) -> np.ndarray:
    """A word's values, each as possible as the analyses that have it are likely."""
    return np.bincount(word.columns.ravel(), shares.repeat(len(SIZES)), WIDTH) / shares.sum()


def attributes_of(values: np.ndarray) -> np.ndarray:
    """For each word of a sentence, the possible values of its four neighbours."""
    padded = np.zeros((len(values) + 2 * _REACH, WIDTH + len(SIZES)))
    padded[:_REACH, _OUTSIDE] = padded[-_REACH:, _OUTSIDE] = 1
    padded[_REACH:-_REACH, _SHIFTED] = values
    return np.hstack([padded[_REACH + offset :][: len(values)] for offset in OFFSETS])


def count_examples(examples: Sequence[LabelledWords]) -> np.ndarray:
    """The fuzzy counts of the labelled words, in units."""
    attributes, classes = [], []
    for example in examples:
        values = memberships(example)
        labelled = np.array([accepted is not None for accepted in example.accepted], bool)
        attributes.append(attributes_of(values)[labelled])
        classes.append(values[labelled])
    return np.round(occurrences(np.vstack(attributes), np.vstack(classes)) * UNIT).astype(np.int64)
