"""What the classifiers see: five words, each as its form and the values its analyses have."""

import zlib
from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.classical.features import SIZES, STARTS, WIDTH
from annotator.ranking.classical.words import LabelledWords, WordType

WINDOW = 5
STATIC = WIDTH + len(SIZES) + 2
"""A word's inputs: each value; each feature's having any; being in the lexicon; a constant."""

_REACH = WINDOW // 2
_PLACE_SALT = np.arange(WINDOW, dtype=np.uint32) * np.uint32(0x2F0B4C47)


def _static(word: WordType) -> np.ndarray:
    present = word.memberships() > 0
    applies = np.add.reduceat(present, STARTS) > present[list(STARTS)]
    return np.concatenate([present, applies, [not word.guessed.all(), True]])


def _places(length: int) -> np.ndarray:
    return np.arange(length)[:, None] + np.arange(WINDOW)


def form_keys(words: Sequence[WordType]) -> np.ndarray:
    """For each word, a key for the form at each place of its window."""
    hashes = [zlib.crc32(word.key.encode(errors="replace")) for word in words]
    padded = np.array([0] * _REACH + hashes + [0] * _REACH, np.uint32)
    return padded[_places(len(words))] ^ _PLACE_SALT


def windows(words: Sequence[WordType]) -> np.ndarray:
    """For each word, the analyzer features of its window."""
    padded = np.zeros((len(words) + 2 * _REACH, STATIC), np.float32)
    padded[_REACH:-_REACH] = [word.derived("mada", _static) for word in words]
    return padded[_places(len(words))].reshape(len(words), -1)


class Examples(NamedTuple):
    """Labelled words. `static` and `decisions` have a row for each token, with blank rows between
    sentences; `places` says which rows are the examples.

    A target is 1 for a feature's one acceptable value, -1 for a value that the label rules out,
    and 0 where the label leaves a choice.
    """

    static: np.ndarray
    decisions: np.ndarray
    places: np.ndarray
    keys: np.ndarray
    targets: np.ndarray

    def inputs(self, batch: np.ndarray) -> np.ndarray:
        places = self.places[batch, None]
        window = self.static[places + np.arange(-_REACH, _REACH + 1)]
        history = self.decisions[places - [1, 2]]
        flat = [part.reshape(len(batch), -1) for part in (window, history)]
        return np.concatenate(flat, 1, dtype=np.float32)


def examples_of(examples: Iterable[LabelledWords]) -> Examples:
    static = [np.zeros(STATIC, bool)] * _REACH
    decisions = [np.zeros(WIDTH, np.float32)] * _REACH
    places, keys = [], []
    for example in examples:
        for word, accepted, row in zip(*example, form_keys(example.words), strict=True):
            if accepted is not None or not word.is_arabic:
                places.append(len(static))
                keys.append(row)
            static.append(word.derived("mada", _static))
            decisions.append(word.memberships(accepted))
        static += static[:_REACH]
        decisions += decisions[:_REACH]
    table = np.array(decisions, np.float32)
    targets = (table[places] == 1).astype(np.int8) - (table[places] == 0)
    window_keys = np.array(keys, np.uint32).reshape(-1, WINDOW)
    return Examples(np.array(static), table, np.array(places, int), window_keys, targets)
