"""One project's copy of a document, held in memory, and the changes that a merge makes to it."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Table

from annotator.store import schema
from annotator.store.database import Store
from annotator.store.divisions import analyses_in
from annotator.store.rows import Row, RowChange, key_of

Key = tuple[Any, ...]
_TABLES = (
    schema.words,
    schema.sentences,
    schema.decisions,
    schema.history,
    schema.arcs,
    schema.arc_history,
    schema.boundaries,
    schema.divisions,
    schema.notes,
    schema.comments,
)


class Copy:
    """The rows of one document, renumbered as those of document `number`."""

    def __init__(self, store: Store, document: int, number: int) -> None:
        self.number = number
        self._rows: dict[Table, dict[int, list[Row]]] = {}
        with store.read() as connection:
            for table in _TABLES:
                query = f"SELECT * FROM {table.name} WHERE document = ? ORDER BY start"
                names = table.columns.keys()
                by_start: dict[int, list[Row]] = defaultdict(list)
                for row in connection.exec_driver_sql(query, (document,)).all():
                    by_start[row.start].append(dict(zip(names, (number, *row[1:]), strict=True)))
                self._rows[table] = by_start
            self.words = {row["start"]: row for row in self.rows(schema.words)}
            self.sentences = {row["start"]: row for row in self.rows(schema.sentences)}
            used = [row["proposal"] for row in self.words.values()]
            for table in (schema.decisions, schema.history):
                used += [row["analysis"] for row in self.rows(table)]
            for division in self.rows(schema.divisions):
                used += analyses_in(division)
            self.analyses = store.analyses.load(connection, used)

    def add(self, table: Table, row: Row) -> None:
        self._rows[table].setdefault(row["start"], []).append(row)

    def starts(self, table: Table) -> set[int]:
        return set(self._rows[table])

    def rows(self, table: Table, starts: Iterable[int] | None = None) -> Iterator[Row]:
        """A table's rows at some places, or all of them."""
        by_start = self._rows[table]
        for start in by_start if starts is None else starts:
            yield from by_start.get(start, ())

    def keyed(self, table: Table, starts: Iterable[int] | None = None) -> dict[Key, Row]:
        return {key_of(table, row): row for row in self.rows(table, starts)}

    def unknown_to(self, other: "Copy", table: Table, starts: Iterable[int]) -> list[Row]:
        """The events at some places that another copy has not seen, in order of time."""
        starts = list(starts)
        known = other.keyed(table, starts)
        new = (row for key, row in self.keyed(table, starts).items() if key not in known)
        return sorted(new, key=lambda row: row["time"])


@dataclass
class Gain:
    """`words` is the change in the number of Arabic words."""

    changes: list[RowChange] = field(default_factory=list)
    words: int = 0

    def add(self, table: Table, before: Row | None, after: Row | None) -> None:
        if before != after:
            self.changes.append(RowChange(table, before, after))
