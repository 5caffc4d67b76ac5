"""Tables of named columns. A table's columns are the fields of a NamedTuple of arrays."""

from collections.abc import Mapping
from typing import Any, Generic, TypeVar, cast

import numpy as np

T = TypeVar("T", bound=tuple)

_LEAST_ROWS = 256


class _Rows:
    """Some rows of a table. A column is gathered when it is first read."""

    def __init__(self, columns: Mapping[str, np.ndarray], rows: np.ndarray) -> None:
        self._columns, self._rows = columns, rows

    def __getattr__(self, name: str) -> np.ndarray:
        if name.startswith("_") or name not in self._columns:
            raise AttributeError(name)
        values = self._columns[name].take(self._rows, 0)
        if values.dtype == np.uint32:  # kept narrow, but mixed in 64 bits
            values = values.astype(np.int64)
        setattr(self, name, values)
        return values


def select(rows: T, places: np.ndarray) -> T:
    """Some of the rows that `Table.at` gave."""
    chosen = cast(_Rows, rows)
    return cast(T, _Rows(chosen._columns, chosen._rows.take(places)))


class Table(Generic[T]):
    """A table to which rows are added. Rows that were given out stay as they are."""

    def __init__(self) -> None:
        self.size = self._room = 0
        self._columns: dict[str, np.ndarray] = {}

    def extend(self, rows: T) -> int:
        """Add rows, and give the number of the first."""
        added: dict[str, np.ndarray] = cast(Any, rows)._asdict()
        first, self.size = self.size, self.size + len(rows[0])
        if self.size > self._room or not self._columns:
            self._room = max(2 * self.size, _LEAST_ROWS)
            old, self._columns = self._columns, {}
            for name, values in added.items():
                self._columns[name] = np.zeros((self._room, *values.shape[1:]), values.dtype)
                self._columns[name][:first] = old.get(name, values)[:first]
        for name, values in added.items():
            self._columns[name][first : self.size] = values
        return first

    def at(self, rows: np.ndarray) -> T:
        """The rows with these numbers."""
        return cast(T, _Rows(self._columns, rows))

    def all(self) -> T:
        return self.at(np.arange(self.size))
