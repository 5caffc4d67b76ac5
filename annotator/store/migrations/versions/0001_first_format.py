"""The first format."""

import sqlalchemy as sa
from alembic import op

from annotator.store.migrations.tables import columns, placed, table

revision = "0001"
down_revision = None


def upgrade() -> None:
    table("settings", "key:text* value:text")
    op.create_table(
        "documents",
        *columns("id:int* live:bool position:int title:text length:int words:int"),
        *columns("text_digest:text source_digest:text meta:text topic:text"),
        sqlite_autoincrement=True,
    )
    table("analyses", "id:int* lemma_key:text tags:text json:text")
    table("sentences", "document:int* start:int* text:text source:text")
    placed("words", "end:int key:text? corrected:text proposal:int?")
    placed(
        "decisions", "layer:text* author:text analysis:int how:text time:float first_right:bool?"
    )
    placed("history", "layer:text* time:float* author:text analysis:int? how:text?")
    placed("notes", "author:text* unsure:bool text:text time:float")
    table("entries", "form:text* analysis:int* author:text* time:float")
    placed("guesses", "analysis:int probability:float")
    table("learner_choices", "document_id:int* start:int* end:int analysis:text")
    table(
        "learner_words",
        "key:text* status:text lemma:text upos:text gloss:text root:text"
        " sentence:text start:int end:int source:text added_at:float",
    )
    table(
        "learner_documents",
        "document_id:int*",
        sa.Column("place", sa.Integer, nullable=False, server_default="0"),
        *columns("lemmas:text?"),
    )
    op.create_index("analyses_by_lemma", "analyses", ["lemma_key"])
    op.create_index("analyses_by_tags", "analyses", ["tags"])
    op.create_index("words_by_key", "words", ["key"])
    op.create_index("decisions_by_analysis", "decisions", ["analysis"])
    op.create_index("decisions_by_time", "decisions", ["time"])
    op.create_index("guesses_by_analysis", "guesses", ["analysis"])
