"""The tables of a project. A change here needs a migration, and a new `REVISION`.

Times are seconds since 1970, UTC. A word is named by its document and its start in the text.
"""

from typing import Any

from sqlalchemy import (
    Boolean,
    Column,
    Float,
    ForeignKey,
    Index,
    Integer,
    MetaData,
    Table,
    Text,
)
from sqlalchemy.schema import SchemaItem

REVISION = "0002"
APPLICATION_ID = 0x4172416E  # "ArAn", in the file's header

metadata = MetaData()


def _required(name: str, kind: Any) -> Column[Any]:
    return Column(name, kind, nullable=False)


def _placed(name: str, *items: SchemaItem) -> Table:
    """A table whose rows belong to places in documents, and are stored in reading order."""
    document = ForeignKey("documents.id", ondelete="CASCADE")
    return Table(
        name,
        metadata,
        Column("document", Integer, document, primary_key=True),
        Column("start", Integer, primary_key=True),
        *items,
        sqlite_with_rowid=False,
    )


settings = Table(
    "settings", metadata, Column("key", Text, primary_key=True), _required("value", Text)
)

# A document that is being imported, or was deleted, is not `live`; closing the project purges it.
documents = Table(
    "documents",
    metadata,
    Column("id", Integer, primary_key=True),
    _required("live", Boolean),
    _required("position", Integer),
    _required("title", Text),
    _required("length", Integer),
    _required("words", Integer),
    _required("text_digest", Text),
    _required("source_digest", Text),
    _required("meta", Text),
    _required("topic", Text),
    sqlite_autoincrement=True,
)

# An analysis's id is a hash of its JSON, and so is the same in every project.
analyses = Table(
    "analyses",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    _required("lemma_key", Text),
    _required("tags", Text),
    _required("json", Text),
    Index("analyses_by_lemma", "lemma_key"),
    Index("analyses_by_tags", "tags"),
)

# Its rows are too long to be stored inside the primary key, as those of `_placed` tables are.
sentences = Table(
    "sentences",
    metadata,
    Column("document", Integer, ForeignKey("documents.id", ondelete="CASCADE"), primary_key=True),
    Column("start", Integer, primary_key=True),
    _required("text", Text),
    _required("source", Text),
)

# `key` is what the concordance looks up; it is null for a token that is no Arabic word.
words = _placed(
    "words",
    _required("end", Integer),
    Column("key", Text),
    _required("corrected", Text),
    Column("proposal", Integer),
    Index("words_by_key", "key"),
)

decisions = _placed(
    "decisions",
    Column("layer", Text, primary_key=True),
    _required("author", Text),
    _required("analysis", Integer),
    _required("how", Text),
    _required("time", Float),
    Column("first_right", Boolean),
    Index("decisions_by_analysis", "analysis"),
    Index("decisions_by_time", "time"),
)

# Every state that a decision has had; a null analysis is a withdrawal.
history = _placed(
    "history",
    Column("layer", Text, primary_key=True),
    Column("time", Float, primary_key=True),
    _required("author", Text),
    Column("analysis", Integer),
    Column("how", Text),
)

# The arc of one segment of a word. The root has a null head. `segments` is how many the word had
# when the arc was decided, and `basis` whatever else must still hold for the arc to fit.
arcs = _placed(
    "arcs",
    Column("segment", Integer, primary_key=True),
    Column("layer", Text, primary_key=True),
    _required("author", Text),
    Column("head_start", Integer),
    Column("head_segment", Integer),
    _required("relation", Text),
    _required("segments", Integer),
    _required("basis", Text),
    _required("how", Text),
    _required("time", Float),
    Column("first_right", Boolean),
)

# Every state that an arc has had; a null relation is a withdrawal.
arc_history = _placed(
    "arc_history",
    Column("segment", Integer, primary_key=True),
    Column("layer", Text, primary_key=True),
    Column("time", Float, primary_key=True),
    _required("author", Text),
    Column("head_start", Integer),
    Column("head_segment", Integer),
    Column("relation", Text),
    Column("how", Text),
)

# Who began a word or a sentence (the `unit`) at this place, or joined it to the one before.
boundaries = _placed(
    "boundaries",
    Column("unit", Text, primary_key=True),
    Column("time", Float, primary_key=True),
    _required("author", Text),
    _required("divided", Boolean),
)

# A colleague's other division of a stretch of text, with their work on it as JSON `rows`.
# It is a dispute until it is `settled`, which rejects it. `authors` are a name a line.
divisions = _placed(
    "divisions",
    Column("unit", Text, primary_key=True),
    Column("division", Text, primary_key=True),
    _required("end", Integer),
    _required("authors", Text),
    _required("rows", Text),
    Column("settled", Float),
)

# A sentence's comment lines, where they were edited.
comments = _placed(
    "comments", _required("author", Text), _required("text", Text), _required("time", Float)
)

# How many edits were made each time the project was open. It tells whether a copy has them all.
openings = Table(
    "openings",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    _required("edits", Integer),
)

# A cleared note keeps its row, so that a merge does not bring the older one back.
notes = _placed(
    "notes",
    Column("author", Text, primary_key=True),
    _required("unsure", Boolean),
    _required("text", Text),
    _required("time", Float),
)

entries = Table(
    "entries",
    metadata,
    Column("form", Text, primary_key=True),
    Column("analysis", Integer, primary_key=True),
    Column("author", Text, primary_key=True),
    _required("time", Float),
)

# A cache of what would be offered first for each word, for searches across the project.
guesses = _placed(
    "guesses",
    _required("analysis", Integer),
    _required("probability", Float),
    Index("guesses_by_analysis", "analysis"),
)

# The reader's tables. Exports, colleagues' merges and the annotator's ranker never read them.
learner_choices = Table(
    "learner_choices",
    metadata,
    Column(
        "document_id", Integer, ForeignKey("documents.id", ondelete="CASCADE"), primary_key=True
    ),
    Column("start", Integer, primary_key=True),
    _required("end", Integer),
    _required("analysis", Text),
)

learner_words = Table(
    "learner_words",
    metadata,
    Column("key", Text, primary_key=True),
    *(_required(name, Text) for name in ("status", "lemma", "upos", "gloss", "root", "sentence")),
    _required("start", Integer),
    _required("end", Integer),
    _required("source", Text),
    _required("added_at", Float),
    Column("changed_at", Float, nullable=False, server_default="0"),
    Column("assumed", Boolean, nullable=False, server_default="0"),
)

# A chosen or typed sense outlives the document in which it was chosen; 0 is no document.
learner_senses = Table(
    "learner_senses",
    metadata,
    Column("key", Text, primary_key=True),
    Column("document_id", Integer, primary_key=True),
    Column("start", Integer, primary_key=True),
    _required("sense", Text),
    _required("typed", Boolean),
    _required("context", Text),
    _required("time", Float),
)

learner_documents = Table(
    "learner_documents",
    metadata,
    Column(
        "document_id", Integer, ForeignKey("documents.id", ondelete="CASCADE"), primary_key=True
    ),
    Column("place", Integer, nullable=False, server_default="0"),
    Column("lemmas", Text),
)

HISTORY_OF = {decisions: history, arcs: arc_history}
"""The tables of decisions, each with the table of its past states."""

LEARNERS = (learner_choices, learner_words, learner_senses, learner_documents)
