"""Features as integers: their buckets, their slots among the hashed weights, their numbers."""

from collections.abc import Mapping

import numpy as np

from annotator.support.arrays import Index, code, hashed

TABLE_BITS, CONTEXT_BITS = 21, 19


def slots(columns: Mapping[str, np.ndarray], size: int, bits: int = TABLE_BITS) -> np.ndarray:
    """Where each feature's weight is kept in the table, with a row for each named column."""
    found = np.empty((len(columns), size), np.int32)
    for row, (name, column) in zip(found, columns.items(), strict=True):
        row[:] = hashed(column + code(name), bits)
    return found


def bucket(counts: np.ndarray, steps: float = 1.0) -> np.ndarray:
    """Counts as log-sized buckets, `steps` of them to each doubling; 0 only for 0."""
    return np.ceil(steps * np.log2(1 + counts)).astype(np.int64)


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
        return self.find(codes) + 1


class Columns:
    """Some rows of a table, a column at a time."""

    def __init__(self, table: np.ndarray, rows: np.ndarray) -> None:
        self.table, self.rows = table, rows
        self._taken: dict[int, np.ndarray] = {}

    def __getitem__(self, column: int) -> np.ndarray:
        if column not in self._taken:
            few = len(self.rows) < len(self.table)
            values = self.table[:, column]
            self._taken[column] = values[self.rows] if few else values.take(self.rows)
        return self._taken[column]

    def select(self, places: np.ndarray) -> "Columns":
        return Columns(self.table, self.rows.take(places))
