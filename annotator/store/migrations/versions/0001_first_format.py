"""The first format."""

import sqlalchemy as sa
from alembic import op
from sqlalchemy.schema import SchemaItem

revision = "0001"
down_revision = None

_TYPES = {"text": sa.Text, "int": sa.Integer, "bool": sa.Boolean, "float": sa.Float}


def _columns(listing: str) -> list[sa.Column]:
    """Columns written as name:type, with * after a part of the key and ? after an optional one."""
    columns: list[sa.Column] = []
    for item in listing.split():
        name, _, kind = item.partition(":")
        links = [sa.ForeignKey("documents.id", ondelete="CASCADE")] * name.startswith("document")
        key, optional = kind.endswith("*"), kind.endswith("?")
        columns.append(
            sa.Column(name, _TYPES[kind.rstrip("*?")], *links, primary_key=key, nullable=optional)
        )
    return columns


def _table(name: str, listing: str, *more: SchemaItem) -> None:
    op.create_table(name, *_columns(listing), *more)


def _placed(name: str, listing: str) -> None:
    op.create_table(name, *_columns(f"document:int* start:int* {listing}"), sqlite_with_rowid=False)


def upgrade() -> None:
    _table("settings", "key:text* value:text")
    op.create_table(
        "documents",
        *_columns("id:int* live:bool position:int title:text length:int words:int"),
        *_columns("text_digest:text source_digest:text meta:text topic:text"),
        sqlite_autoincrement=True,
    )
    _table("analyses", "id:int* lemma_key:text tags:text json:text")
    _table("sentences", "document:int* start:int* text:text source:text")
    _placed("words", "end:int key:text? corrected:text proposal:int?")
    _placed(
        "decisions", "layer:text* author:text analysis:int how:text time:float first_right:bool?"
    )
    _placed("history", "layer:text* time:float* author:text analysis:int? how:text?")
    _placed("notes", "author:text* unsure:bool text:text time:float")
    _table("entries", "form:text* analysis:int* author:text* time:float")
    _placed("guesses", "analysis:int probability:float")
    _table("learner_choices", "document_id:int* start:int* end:int analysis:text")
    _table(
        "learner_words",
        "key:text* status:text lemma:text upos:text gloss:text root:text"
        " sentence:text start:int end:int source:text added_at:float",
    )
    _table(
        "learner_documents",
        "document_id:int*",
        sa.Column("place", sa.Integer, nullable=False, server_default="0"),
        *_columns("lemmas:text?"),
    )
    op.create_index("analyses_by_lemma", "analyses", ["lemma_key"])
    op.create_index("analyses_by_tags", "analyses", ["tags"])
    op.create_index("words_by_key", "words", ["key"])
    op.create_index("decisions_by_analysis", "decisions", ["analysis"])
    op.create_index("decisions_by_time", "decisions", ["time"])
    op.create_index("guesses_by_analysis", "guesses", ["analysis"])
