"""A learner's own rows: chosen readings, vocabulary, and what is remembered of each document."""

import json
from enum import StrEnum
from typing import Any, NamedTuple

from sqlalchemy import select
from sqlalchemy.dialects.sqlite import insert

from annotator.morphology.analysis import Analysis
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import Edit
from annotator.store.failures import damaged
from annotator.store.records import Place


class Status(StrEnum):
    """How well a learner knows a lemma. A new one has no row."""

    NEW = "new"
    LEARNING = "learning"
    KNOWN = "known"


class Choice(NamedTuple):
    """A learner's reading of the word that ends at `end`."""

    end: int
    analysis: Analysis


class Entry(NamedTuple):
    """A lemma, and the sentence where it was met: `sentence[start:end]` is the word."""

    key: str
    status: Status
    lemma: str
    upos: str
    gloss: str
    root: str
    sentence: str = ""
    start: int = 0
    end: int = 0
    source: str = ""
    added_at: float = 0.0


def read_choices(store: Store) -> dict[Place, Choice]:
    query = select(schema.learner_choices).join(schema.documents).where(schema.documents.c.live)
    with store.read() as connection:
        rows = connection.execute(query).all()
    try:
        return {
            Place(document, start): Choice(end, Analysis.from_json(json.loads(text)))
            for document, start, end, text in rows
        }
    except (ValueError, KeyError, TypeError) as error:
        raise damaged(store.path) from error


def put_choice(edit: Edit, place: Place, choice: Choice | None) -> None:
    key = {"document_id": place.document, "start": place.start}
    if choice is None:
        edit.delete(schema.learner_choices, **key)
    else:
        text = json.dumps(choice.analysis.to_json(), ensure_ascii=False)
        edit.put(schema.learner_choices, {**key, "end": choice.end, "analysis": text})


def read_statuses(store: Store) -> dict[str, Status]:
    words, statuses = schema.learner_words.c, {status.value: status for status in Status}
    with store.read() as connection:
        rows = connection.execute(select(words.key, words.status)).all()
    return {key: statuses[status] for key, status in rows}


def read_entries(store: Store) -> list[Entry]:
    """The vocabulary, latest first."""
    words = schema.learner_words
    with store.read() as connection:
        query = select(*(words.c[name] for name in Entry._fields))
        rows = connection.execute(query.order_by(words.c.added_at.desc(), words.c.key))
        return [Entry(key, Status(status), *rest) for key, status, *rest in rows]


def put_entry(edit: Edit, entry: Entry) -> None:
    """Set a lemma's status. It keeps the sentence where it was first met."""
    words = schema.learner_words
    met = edit.connection.scalar(select(words.c.sentence).filter_by(key=entry.key))
    if entry.status is Status.NEW:
        edit.delete(words, key=entry.key)
    elif met or (met is not None and not entry.sentence):
        edit.put(words, {"key": entry.key, "status": entry.status.value})
    else:
        edit.put(words, {**entry._asdict(), "status": entry.status.value, "added_at": edit.time})


def recall(store: Store, document: int, column: str) -> Any:
    """A document's `place` or `lemmas`; None if it has not been read."""
    query = select(schema.learner_documents.c[column]).filter_by(document_id=document)
    with store.read() as connection:
        return connection.scalar(query)


def remember(store: Store, document: int, **values: Any) -> None:
    if not store.read_only:
        row = insert(schema.learner_documents).values(document_id=document, **values)
        with store.write(durable=False) as connection:
            connection.execute(
                row.on_conflict_do_update(index_elements=["document_id"], set_=values)
            )
