"""A short way for migrations to write out tables, apart from today's schema."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

_TYPES = {"text": sa.Text, "int": sa.Integer, "bool": sa.Boolean, "float": sa.Float}


def columns(listing: str) -> list[sa.Column]:
    """Columns written as name:type, with * after a part of the key and ? after an optional one."""
    made: list[sa.Column] = []
    for item in listing.split():
        name, _, kind = item.partition(":")
        links = [sa.ForeignKey("documents.id", ondelete="CASCADE")] * name.startswith("document")
        key, optional = kind.endswith("*"), kind.endswith("?")
        made.append(
            sa.Column(name, _TYPES[kind.rstrip("*?")], *links, primary_key=key, nullable=optional)
        )
    return made


def table(name: str, listing: str, *more: SchemaItem) -> None:
    op.create_table(name, *columns(listing), *more)


def placed(name: str, listing: str) -> None:
    op.create_table(name, *columns(f"document:int* start:int* {listing}"), sqlite_with_rowid=False)
