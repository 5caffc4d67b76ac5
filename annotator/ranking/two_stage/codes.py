"""Strings as integers, and the array operations that the ranker builds on."""

import zlib
from functools import cached_property

import numpy as np

TABLE_BITS = 21
_MANY, _EMPTY, _SHARED = 4000, -1, -2
_SPREAD = np.int64(-0x61C8864680B583EB)
_STIR = np.int64(0x2545F4914F6CDD1D)


def code(text: str) -> int:
    """A number for a string that is the same in every run and on every machine."""
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


def mix(first: np.ndarray, *others: np.ndarray | int) -> np.ndarray:
    """One code for a combination of codes."""
    mixed = first.astype(np.int64, copy=False)
    for other in others:
        mixed = mixed * _SPREAD
        mixed ^= mixed >> 29
        mixed += other
    return mixed


def slot(codes: np.ndarray) -> np.ndarray:
    """Where each feature's weight is kept in the table of hashed weights."""
    return ((codes * _STIR).view(np.uint64) >> np.uint64(64 - TABLE_BITS)).astype(np.int32)


def slots(columns: dict[str, np.ndarray]) -> np.ndarray:
    """Named columns of codes as a matrix of slots, a row for each column."""
    return np.stack([slot(mix(column, code(name))) for name, column in columns.items()])


def bucket(counts: np.ndarray, steps: float = 1.0) -> np.ndarray:
    """Counts as log-sized buckets, `steps` of them to each doubling; 0 only for 0."""
    return np.ceil(steps * np.log2(1 + counts)).astype(np.int64)


def starts_of(sizes: np.ndarray) -> np.ndarray:
    """Where each of a row of groups starts, with the end of the last one appended."""
    return np.concatenate(([0], np.cumsum(sizes)))


def spread(firsts: np.ndarray, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The members of consecutive ranges: the number of each one's range, and its own index."""
    owners = np.repeat(np.arange(len(sizes)), sizes)
    return owners, np.arange(len(owners)) + (firsts - np.cumsum(sizes) + sizes)[owners]


def totals(owners: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    return np.bincount(owners, values, size).astype(np.float64, copy=False)


def first_best(values: np.ndarray, starts: np.ndarray, owners: np.ndarray) -> np.ndarray:
    """The index of the first greatest value in each group."""
    best = np.flatnonzero(values == np.maximum.reduceat(values, starts[:-1])[owners])
    return best[np.searchsorted(best, starts[:-1])]


class Index:
    """Finds codes among sorted distinct ones: by bisection for a few, by hashing for many."""

    def __init__(self, codes: np.ndarray) -> None:
        self.codes = codes

    def _home(self, codes: np.ndarray) -> np.ndarray:
        bits = len(self.codes).bit_length() + 2
        return ((codes * _STIR).view(np.uint64) >> np.uint64(64 - bits)).view(np.int64)

    @cached_property
    def _table(self) -> np.ndarray:
        """Each cell's code by its place; `_EMPTY`, or `_SHARED` where several codes meet."""
        homes = self._home(self.codes)
        table = np.full(4 << len(self.codes).bit_length(), _EMPTY, np.int32)
        table[homes] = np.arange(len(homes))
        table[homes[table[homes] != np.arange(len(homes))]] = _SHARED
        return table

    def find(self, codes: np.ndarray) -> np.ndarray:
        """Each code's place, or -1."""
        if not len(self.codes):
            return np.full(codes.shape, -1)
        if codes.size < _MANY:
            places = np.searchsorted(self.codes, codes)
        else:
            places = self._table.take(self._home(codes))
            shared = places == _SHARED
            places[shared] = np.searchsorted(self.codes, codes[shared])
        return np.where(self.codes.take(places, mode="clip") == codes, places, -1)


class Vocabulary(Index):
    """Codes numbered from 1; every other code is 0."""

    @classmethod
    def of(cls, codes: np.ndarray, fewest: int, most: int) -> "Vocabulary":
        """Up to `most` of the commonest codes that occur `fewest` times or more."""
        distinct, counts = np.unique(codes, return_counts=True)
        chosen = np.argsort(-counts, kind="stable")[:most]
        return cls(np.sort(distinct[chosen[counts[chosen] >= fewest]]))

    def __len__(self) -> int:
        return len(self.codes) + 1

    def number(self, codes: np.ndarray) -> np.ndarray:
        return (self.find(codes) + 1).astype(np.int32, copy=False)


class Growing:
    """A matrix to which rows are added one at a time."""

    def __init__(self, width: int) -> None:
        self.rows = np.zeros((256, width), np.int64)
        self.size = 0

    def append(self, row: list[int]) -> int:
        if self.size == len(self.rows):
            self.rows = np.concatenate((self.rows, np.zeros_like(self.rows)))
        self.rows[self.size] = row
        self.size += 1
        return self.size - 1
