"""One edit of a project: the rows it changes, and the history that it leaves."""

import json
import time
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sqlalchemy import Connection, Table, select

from annotator.morphology.analysis import Analysis
from annotator.store import rows, schema
from annotator.store.analyses import save_analyses
from annotator.store.queries import AT_PLACES
from annotator.store.records import How, Place, Unit
from annotator.store.rows import Row, RowChange

TICK = 1e-5
"""Seconds by which an event is put after one that it must follow."""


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
        self.decide_all({place: analysis}, how, first_right, layer)

    def decide_all(
        self,
        chosen: Mapping[Place, Analysis],
        how: How,
        first_right: bool | None = None,
        layer: str | None = None,
    ) -> None:
        """Record the author's decisions, in their own layer unless another is named."""
        shared = {
            "layer": self.author if layer is None else layer,
            "author": self.author,
            "how": how.value,
            "first_right": first_right,
        }
        query = f"SELECT decisions.* FROM {AT_PLACES.format('decisions')} WHERE layer = :layer"
        found = self.connection.exec_driver_sql(query, {"places": json.dumps([*chosen]), **shared})
        before = {place_of(row): row for row in map(dict, found.mappings())}
        ids = save_analyses(self.connection, chosen.values())
        times = self.times_after(schema.history, chosen)
        self.apply(
            RowChange(
                schema.decisions,
                before.get(place),
                {**place._asdict(), **shared, "analysis": ids[analysis], "time": times[place]},
            )
            for place, analysis in chosen.items()
        )

    def times_after(self, history: Table, places: Iterable[Place]) -> dict[Place, float]:
        """Now; or after a word's last event, if the clock went back or a colleague's is ahead."""
        times = dict.fromkeys(places, self.time)
        query = f"SELECT document, start, time FROM {AT_PLACES.format(history.name)}"
        events = self.connection.exec_driver_sql(query, {"places": json.dumps([*times])})
        for document, start, when in events.all():
            place = Place(document, start)
            times[place] = max(times[place], when + TICK)
        return times

    def write_history(self) -> None:
        """Append the new state of each decision that changed, unless the edit brings its own."""
        for table, history in schema.HISTORY_OF.items():
            own = {rows.key_of(table, c.row) for c in self.changes if c.table is history}
            last = {rows.key_of(table, c.row): c for c in self.changes if c.table is table}
            if changed := [change for key, change in last.items() if key not in own]:
                times = self.times_after(history, (place_of(change.row) for change in changed))
                events = [self._event(history, c, times[place_of(c.row)]) for c in changed]
                rows.insert(self.connection, history, events)
        for unit, table in ((Unit.WORD, schema.words), (Unit.SENTENCE, schema.sentences)):
            self._write_boundaries(unit, table)

    def _write_boundaries(self, unit: Unit, table: Table) -> None:
        """Record who made each word or sentence begin where none did, or the reverse."""
        was: dict[Place, bool] = {}
        now: dict[Place, bool] = {}
        brought = set()
        for change in self.changes:
            if change.table is table:
                was.setdefault(place_of(change.row), change.before is not None)
                now[place_of(change.row)] = change.after is not None
            elif change.table is schema.boundaries and change.row["unit"] == unit:
                brought.add(place_of(change.row))
        if changed := [at for at in now if now[at] != was[at] and at not in brought]:
            times = self.times_after(schema.boundaries, changed)
            events = [(*at, unit.value, times[at], self.author, now[at]) for at in changed]
            rows.insert(self.connection, schema.boundaries, events)

    def _event(self, history: Table, change: RowChange, time: float) -> tuple[Any, ...]:
        """A row of history. A withdrawal keeps only the decision's key."""
        state = change.after or {key.name: change.row[key.name] for key in change.table.primary_key}
        event = {**state, "time": time, "author": self.author}
        return tuple(map(event.get, history.columns.keys()))


def place_of(row: Row) -> Place:
    return Place(row["document"], row["start"])


def reversal(changes: Sequence[RowChange]) -> list[RowChange]:
    return [change.reverse() for change in reversed(changes)]
