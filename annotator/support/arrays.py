"""Strings as integers, and operations on groups of array elements."""

import zlib
from collections.abc import Iterable, Sequence
from functools import cached_property

import numpy as np

_MANY, _EMPTY, _SHARED = 1000, -1, -2
_SPREAD = np.int64(-0x61C8864680B583EB)
_STIR = np.int64(0x2545F4914F6CDD1D)
_PLACE_VALUES = np.full(32, _SPREAD).cumprod()


def code(text: str) -> int:
    """A number for a string that is the same in every run and on every machine."""
    return zlib.crc32(text.encode("utf-8", "surrogatepass"))


def codes(texts: Iterable[str]) -> np.ndarray:
    return np.fromiter(map(code, texts), np.int64)


def mix(first: np.ndarray, *others: np.ndarray | int) -> np.ndarray:
    """One code for a combination of codes."""
    mixed = first.astype(np.int64, copy=False)
    for other in others:
        mixed = mixed * _SPREAD
        mixed ^= mixed >> 29
        mixed += other
    return mixed


def hashed(values: np.ndarray, bits: int) -> np.ndarray:
    """Codes cut down to some bits."""
    stirred = (values * _STIR).view(np.uint64)
    stirred >>= np.uint64(64 - bits)
    return stirred.view(np.int64)


def points_of(texts: Sequence[str]) -> np.ndarray:
    """A row of code points for each text, filled up with zeros. A very long text is cut."""
    width = min(max(map(len, texts), default=1), len(_PLACE_VALUES)) or 1
    return np.array(texts, f"U{width}").view(np.uint32).reshape(-1, width)


def row_codes(points: np.ndarray) -> np.ndarray:
    """A 32-bit code for each row, whatever zeros end it."""
    return hashed(points @ _PLACE_VALUES[: points.shape[1]], 32)


def starts_of(sizes: np.ndarray) -> np.ndarray:
    """Where each of a row of groups starts, with the end of the last one appended."""
    starts = np.zeros(len(sizes) + 1, np.int64)
    np.cumsum(sizes, out=starts[1:])
    return starts


def spread(firsts: np.ndarray, sizes: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The members of consecutive ranges: the number of each one's range, and its own index."""
    owners = np.arange(len(sizes)).repeat(sizes)
    members = (firsts - sizes.cumsum() + sizes).take(owners)
    members += np.arange(len(owners))
    return owners, members


def totals(owners: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    return np.bincount(owners, values, size).astype(np.float64, copy=False)


def greatest(owners: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    found = np.full(size, -np.inf, values.dtype)
    np.maximum.at(found, owners, values)
    return found


def anywhere(owners: np.ndarray, marked: np.ndarray, size: int) -> np.ndarray:
    """Whether each group has a marked member."""
    found = np.zeros(size, bool)
    found[owners.compress(marked)] = True
    return found


def run_starts(values: np.ndarray) -> np.ndarray:
    """Which values differ from the one before."""
    changes = np.ones(len(values), bool)
    np.not_equal(values[1:], values[:-1], out=changes[1:])
    return changes


def first_best(owners: np.ndarray, values: np.ndarray, size: int) -> np.ndarray:
    """The index of the first greatest value in each group. Groups are consecutive."""
    best = np.flatnonzero(values == greatest(owners, values, size).take(owners))
    return best.compress(run_starts(owners.take(best)))


def renumbered(values: np.ndarray, size: int) -> tuple[np.ndarray, np.ndarray]:
    """`np.unique` with its inverse for values below `size`, without sorting."""
    numbers = np.zeros(size, np.int64)
    numbers[values] = 1
    distinct = np.flatnonzero(numbers > 0)
    numbers[distinct] = np.arange(len(distinct))
    return distinct, numbers.take(values)


class _Cells:
    """For each hash, the place of its code; `_EMPTY`, or `_SHARED` where several codes meet."""

    def __init__(self, known: np.ndarray, places: np.ndarray) -> None:
        self._bits = len(known).bit_length() + 2
        self._table, homes = np.full(1 << self._bits, _EMPTY, np.int32), hashed(known, self._bits)
        self._table[homes] = places
        self._table[homes.compress(self._table.take(homes) != places)] = _SHARED

    def get(self, wanted: np.ndarray) -> np.ndarray:
        return self._table.take(hashed(wanted, self._bits))


class Index:
    """Finds codes among sorted distinct ones: by bisection for a few, by hashing for many."""

    def __init__(self, known: np.ndarray) -> None:
        self.codes = known

    @cached_property
    def _tables(self) -> tuple["_Cells", "_Cells"]:
        """One for all codes, and one with another hash for those that share a cell of it."""
        first = _Cells(self.codes, np.arange(len(self.codes)))
        rest = np.flatnonzero(first.get(self.codes) == _SHARED)
        return first, _Cells(mix(self.codes[rest], 0), rest)

    def find(self, wanted: np.ndarray) -> np.ndarray:
        """Each code's place, or -1."""
        if not len(self.codes):
            return np.full(wanted.shape, -1)
        flat = wanted.ravel()
        if len(flat) < _MANY:
            places = self.codes.searchsorted(flat)
        else:
            places = self._tables[0].get(flat).astype(np.int64)
            again = np.flatnonzero(places == _SHARED)
            second = self._tables[1].get(mix(flat.take(again), 0))
            places[again] = second
            again = again.compress(second == _SHARED)
            places[again] = self.codes.searchsorted(flat.take(again))
        places |= (self.codes.take(places, mode="clip") == flat).view(np.int8) - 1
        return places.reshape(wanted.shape)


class Growing:
    """A matrix to which rows are added."""

    def __init__(self, width: int, dtype: type = np.int64) -> None:
        self.rows: np.ndarray = np.zeros((256, width), dtype)
        self.size = 0

    def extend(self, rows: np.ndarray | list[list[int]]) -> int:
        """Add rows, and give the number of the first."""
        first, self.size = self.size, self.size + len(rows)
        if self.size > len(self.rows):
            larger = np.zeros((2 * self.size, self.rows.shape[1]), self.rows.dtype)
            larger[:first] = self.rows[:first]
            self.rows = larger
        if len(rows):
            self.rows[first : self.size] = rows
        return first
