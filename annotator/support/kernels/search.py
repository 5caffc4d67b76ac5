"""Finding packed strings, and their heads, middles and tails, among known ones."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from annotator.support.arrays import Index, run_starts, spread
from annotator.support.kernels.packing import LONGEST, NO_KEY, Alphabet, Packed, cut


class Keys:
    """Strings with distinct keys, numbered in the order of those."""

    def __init__(self, alphabet: Alphabet, strings: Iterable[str]) -> None:
        texts = list(strings)
        keys, firsts = np.unique(alphabet.pack(texts).key, return_index=True)
        self.texts = [texts[place] for place in firsts[keys != NO_KEY].tolist()]
        self.longest = max(map(len, self.texts), default=0)
        self.find = Index(keys[keys != NO_KEY]).find


class Runs:
    """The places of each key in an array where equal keys stand together."""

    def __init__(self, keys: np.ndarray) -> None:
        firsts = np.flatnonzero(run_starts(keys))
        sizes, distinct = np.diff(firsts, append=len(keys)), keys[firsts]
        order = np.argsort(distinct)[np.count_nonzero(distinct == NO_KEY) :]
        self._index = Index(distinct[order])
        self._firsts, self._sizes = np.append(firsts[order], 0), np.append(sizes[order], 0)

    def find(self, wanted: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Every match: its place in `wanted`, and in the array."""
        runs = self._index.find(wanted)
        return spread(self._firsts[runs], self._sizes[runs])


class Splits(NamedTuple):
    """`head` and `tail` are numbers of `Keys`; `start`, `size` and `key` describe the middle."""

    string: np.ndarray
    head: np.ndarray
    tail: np.ndarray
    start: np.ndarray
    size: np.ndarray
    key: np.ndarray


def splits(strings: Packed, heads: Keys, tails: Keys) -> Splits:
    """Every way to cut each string into a known head, a middle and a known tail, in order."""
    key, size = strings.key[:, None], strings.size[:, None].clip(max=LONGEST)
    head_sizes, tail_sizes = np.arange(heads.longest + 1), np.arange(tails.longest + 1)
    head = heads.find(cut(key, 0, head_sizes))
    tail = tails.find(cut(key, (size - tail_sizes).clip(0), tail_sizes))
    string, start = np.nonzero((head >= 0) & (head_sizes < size) & (key != NO_KEY))
    room = size[string] - start[:, None]
    which, tail_size = np.nonzero((tail[string] >= 0) & (tail_sizes < room))
    string, start = string[which], start[which]
    length = strings.size[string] - start - tail_size
    middle = cut(strings.key[string], start, length)
    return Splits(string, head[string, start], tail[string, tail_size], start, length, middle)


def is_pair(strings: Packed, heads: Keys, tails: Keys) -> np.ndarray:
    """Whether each string is a known head followed by a known tail."""
    key, sizes = strings.key[:, None], np.arange(heads.longest + 1)
    opens = heads.find(cut(key, 0, sizes)) >= 0
    closes = tails.find(cut(key, sizes, LONGEST - sizes)) >= 0
    return np.asarray((opens & closes).any(1))
