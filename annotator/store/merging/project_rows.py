"""Merging the rows that belong to no document's text."""

from collections.abc import Mapping

from sqlalchemy import Table, select

from annotator.store import schema
from annotator.store.analyses import save_analyses
from annotator.store.database import Store
from annotator.store.rows import Row, RowChange, key_of
from annotator.store.safety.recovery import RECOVERED_FROM

_NO_DOCUMENT = 0
_TIMES = ("time", "added_at", "changed_at")


def _keyed(store: Store, table: Table) -> dict[tuple[object, ...], Row]:
    with store.read() as connection:
        found = [dict(row) for row in connection.execute(select(table)).mappings()]
    return {key_of(table, row): row for row in found}


def project_rows(store: Store, other: Store) -> list[RowChange]:
    """The lexicon entries that we lack, and the record that we now have the other's edits."""
    own, theirs = _keyed(store, schema.entries), _keyed(other, schema.entries)
    changes = [RowChange(schema.entries, None, theirs[key]) for key in theirs if key not in own]
    if changes:
        with other.read() as connection:
            analyses = other.analyses.load(connection, (c.row["analysis"] for c in changes))
        with store.write(durable=False) as connection:
            save_analyses(connection, analyses.values())
    own = _keyed(store, schema.openings)
    for key, row in _keyed(other, schema.openings).items():
        if key not in own or own[key]["edits"] < row["edits"]:
            changes.append(RowChange(schema.openings, own.get(key), row))
    return changes


def is_own_version(store: Store, other: Store) -> bool:
    """Whether the other file was recovered from this very project, and so is no colleague's."""
    return other.setting(RECOVERED_FROM) == str(store.path)


def learner_rows(store: Store, other: Store, twins: Mapping[int, int]) -> list[RowChange]:
    """A learner's rows in a recovered version, unless ours are later.

    `twins` gives our document for each of theirs.
    """

    def time(row: Row) -> float:
        return max(row.get(column, 0) for column in _TIMES)

    changes = []
    for table in schema.LEARNERS:
        own, offered = _keyed(store, table), {}
        for row in _keyed(other, table).values():
            if "document_id" in row:
                row = {**row, "document_id": twins.get(row["document_id"], _NO_DOCUMENT)}
                if row["document_id"] == _NO_DOCUMENT and table.foreign_keys:
                    continue
            offered[key_of(table, row)] = row
        for key, row in offered.items():
            if key not in own or (own[key] != row and time(own[key]) <= time(row)):
                changes.append(RowChange(table, own.get(key), row))
    return changes
