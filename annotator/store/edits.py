"""One edit of a project: the rows it changes, and the history that it leaves."""

import time
from collections.abc import Iterable, Sequence
from typing import Any

from sqlalchemy import Connection, Table, select

from annotator.morphology.analysis import Analysis
from annotator.store import rows, schema
from annotator.store.analyses import save_analyses
from annotator.store.records import How, Place
from annotator.store.rows import Row, RowChange

_TICK = 1e-5


class Edit:
    """Writes rows inside one transaction, and keeps what is needed to reverse them."""

    def __init__(self, connection: Connection, author: str) -> None:
        self.connection = connection
        self.author = author
        self.changes: list[RowChange] = []
        self.time = time.time()

    def apply(self, changes: Iterable[RowChange]) -> None:
        real = [change for change in changes if change.before != change.after]
        rows.apply(self.connection, real)
        self.changes += real

    def get(self, table: Table, **key: Any) -> Row | None:
        return rows.fetch(self.connection, table, key)

    def find(self, table: Table, **values: Any) -> list[Row]:
        found = self.connection.execute(select(table).filter_by(**values)).mappings()
        return [dict(row) for row in found]

    def add(self, table: Table, column: str, amount: int, **key: Any) -> None:
        """Add to a number in a row that exists."""
        if row := self.get(table, **key):
            self.put(table, {**key, column: row[column] + amount})

    def put(self, table: Table, row: Row) -> None:
        """Add a row, or change the columns given of the row that has its key."""
        before = rows.fetch(self.connection, table, row)
        self.apply([RowChange(table, before, {**(before or {}), **row})])

    def delete(self, table: Table, **values: Any) -> None:
        """Remove every row that has these values."""
        self.apply(RowChange(table, row, None) for row in self.find(table, **values))

    def save(self, analysis: Analysis) -> int:
        return save_analyses(self.connection, [analysis])[analysis]

    def decide(
        self,
        place: Place,
        analysis: Analysis,
        how: How,
        first_right: bool | None = None,
        layer: str | None = None,
    ) -> None:
        """Record the author's decision, in their own layer unless another is named."""
        row = {
            **place._asdict(),
            "layer": self.author if layer is None else layer,
            "author": self.author,
            "analysis": self.save(analysis),
            "how": how.value,
            "time": self._after_all_at(place),
            "first_right": first_right,
        }
        self.put(schema.decisions, row)

    def _after_all_at(self, place: Place) -> float:
        """Now; or later, if the clock went back or a colleague's runs ahead."""
        query = "SELECT max(time) FROM history WHERE document = ? AND start = ?"
        latest = self.connection.exec_driver_sql(query, tuple(place)).scalar()
        return max(self.time, (latest or 0) + _TICK)

    def write_history(self) -> None:
        """Append the new state of each decision that changed, unless the edit brings its own."""
        own = {_layer_at(c.row) for c in self.changes if c.table is schema.history}
        states = {_layer_at(c.row): c.after for c in self.changes if c.table is schema.decisions}
        events = []
        for (place, layer), row in states.items():
            if (place, layer) not in own:
                state = (row["analysis"], row["how"]) if row else (None, None)
                events.append((*place, layer, self._after_all_at(place), self.author, *state))
        rows.insert(self.connection, schema.history, events)


def _layer_at(row: Row) -> tuple[Place, str]:
    return Place(row["document"], row["start"]), row["layer"]


def reversal(changes: Sequence[RowChange]) -> list[RowChange]:
    return [change.reverse() for change in reversed(changes)]
