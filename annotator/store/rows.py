"""Changes to rows of any table, recorded so that they can be taken back."""

from collections.abc import Iterable, Mapping, Sequence
from functools import cache
from itertools import groupby
from typing import Any, NamedTuple

from sqlalchemy import Connection, Table

Row = Mapping[str, Any]


class RowChange(NamedTuple):
    """A row before and after; None where it did not exist."""

    table: Table
    before: Row | None
    after: Row | None

    @property
    def row(self) -> Row:
        return self.after or self.before or {}

    def reverse(self) -> "RowChange":
        return RowChange(self.table, self.after, self.before)


def _names(columns: Iterable[Any]) -> list[str]:
    return [f'"{column.name}"' for column in columns]


@cache
def _insertion(table: Table) -> str:
    """Plain SQL: binding a million rows through the expression language takes five times longer."""
    names = _names(table.columns)
    return f"INSERT INTO {table.name} ({', '.join(names)}) VALUES ({', '.join('?' * len(names))})"


@cache
def _key_condition(table: Table) -> str:
    return " AND ".join(f"{name} = ?" for name in _names(table.primary_key))


def key_of(table: Table, row: Row) -> tuple[Any, ...]:
    return tuple(row[column.name] for column in table.primary_key)


def insert(connection: Connection, table: Table, rows: Sequence[tuple[Any, ...]]) -> None:
    """Add rows given in the order of the columns; one whose key is taken is left out."""
    if rows:
        connection.exec_driver_sql(f"{_insertion(table)} ON CONFLICT DO NOTHING", list(rows))


@cache
def _defaults(table: Table) -> dict[str, int]:
    """The columns that a row may leave out. Each of them defaults to zero."""
    return {column.name: 0 for column in table.columns if column.server_default is not None}


def upsert(connection: Connection, table: Table, rows: Sequence[Row]) -> None:
    if rows:
        if defaults := _defaults(table):
            rows = [{**defaults, **row} for row in rows]
        names = table.columns.keys()
        others = _names(column for column in table.columns if not column.primary_key)
        updates = ", ".join(f"{name} = excluded.{name}" for name in others)
        key = ", ".join(_names(table.primary_key))
        connection.exec_driver_sql(
            f"{_insertion(table)} ON CONFLICT ({key}) DO UPDATE SET {updates}",
            [tuple(row[name] for name in names) for row in rows],
        )


def plain_rows(connection: Connection, query: str, values: Sequence[Any]) -> list[tuple[Any, ...]]:
    """A query's rows from the driver itself, for those that each key press runs: SQLAlchemy's
    results take longer to set up than a small query takes. The journal does not see it."""
    return connection.connection.cursor().execute(query, values).fetchall()


def fetch(connection: Connection, table: Table, key: Row) -> Row | None:
    query = f"SELECT * FROM {table.name} WHERE {_key_condition(table)}"
    row = connection.exec_driver_sql(query, key_of(table, key)).mappings().first()
    return None if row is None else dict(row)


def apply(connection: Connection, changes: Iterable[RowChange]) -> None:
    """Bring each row to its state `after`, in order."""
    for (table, removal), run in groupby(changes, lambda c: (c.table, c.after is None)):
        rows = [change.row for change in run]
        if removal:
            statement = f"DELETE FROM {table.name} WHERE {_key_condition(table)}"
            connection.exec_driver_sql(statement, [key_of(table, row) for row in rows])
        else:
            upsert(connection, table, rows)
