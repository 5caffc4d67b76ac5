"""A learner's own rows: chosen readings and senses, vocabulary, and each document's place."""

import json
from collections.abc import Iterable
from enum import StrEnum
from typing import Any, NamedTuple

from sqlalchemy import func, select
from sqlalchemy.dialects.sqlite import insert

from annotator.morphology.analysis import Analysis
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import Edit
from annotator.store.failures import Damaged
from annotator.store.records import How, Place
from annotator.store.rows import Row, RowChange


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
    """A lemma or a phrase, and the sentence where it was met: `sentence[start:end]` is the word.

    It is `assumed` if it was marked with a whole level or list, and has not been met since.
    """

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
    changed_at: float = 0.0
    assumed: bool = False


EVERYWHERE = Place(0, 0)
"""The place of a sense that a learner gave to a lemma in all its contexts."""


class SenseChoice(NamedTuple):
    """A sense that a learner picked or typed, and the lemmas that stood `before` and `after`."""

    key: str
    place: Place
    sense: str
    typed: bool
    before: tuple[str, ...] = ()
    after: tuple[str, ...] = ()
    time: float = 0.0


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
        raise Damaged(store.path) from error


def put_choice(edit: Edit, place: Place, choice: Choice | None) -> None:
    key = {"document_id": place.document, "start": place.start}
    if choice is None:
        edit.delete(schema.learner_choices, **key)
    else:
        text = json.dumps(choice.analysis.to_json(), ensure_ascii=False)
        edit.put(schema.learner_choices, {**key, "end": choice.end, "analysis": text})


def read_senses(store: Store) -> list[SenseChoice]:
    """Latest first."""
    table = schema.learner_senses
    with store.read() as connection:
        rows = connection.execute(select(table).order_by(table.c.time.desc())).all()
    try:
        return [
            SenseChoice(
                row.key,
                Place(row.document_id, row.start),
                row.sense,
                row.typed,
                tuple(context["before"]),
                tuple(context["after"]),
                row.time,
            )
            for row in rows
            for context in [json.loads(row.context)]
        ]
    except (ValueError, KeyError, TypeError) as error:
        raise Damaged(store.path) from error


def put_sense(edit: Edit, choice: SenseChoice) -> None:
    context = json.dumps({"before": choice.before, "after": choice.after}, ensure_ascii=False)
    key = {"key": choice.key, "document_id": choice.place.document, "start": choice.place.start}
    said = {"sense": choice.sense, "typed": choice.typed, "context": context, "time": edit.time}
    edit.put(schema.learner_senses, key | said)


def delete_sense(edit: Edit, choice: SenseChoice) -> None:
    document, start = choice.place
    edit.delete(schema.learner_senses, key=choice.key, document_id=document, start=start)


def read_edited(store: Store) -> list[tuple[Analysis, float]]:
    """The analyses that an annotator typed and that still stand, with their times, in order."""
    decisions = schema.decisions.c
    query = (
        select(decisions.analysis, decisions.time)
        .join(schema.documents)
        .where(schema.documents.c.live, decisions.how == How.EDITED.value)
        .order_by(decisions.time)
    )
    with store.read() as connection:
        rows = connection.execute(query).all()
        analyses = store.analyses.load(connection, (row.analysis for row in rows))
    return [(analyses[number], time) for number, time in rows]


def read_entries(store: Store) -> list[Entry]:
    """The vocabulary, latest first."""
    words = schema.learner_words
    with store.read() as connection:
        query = select(*(words.c[name] for name in Entry._fields))
        rows = connection.execute(query.order_by(words.c.added_at.desc(), words.c.key))
        return [Entry(key, Status(status), *rest) for key, status, *rest in rows]


def put_entries(edit: Edit, entries: Iterable[Entry]) -> None:
    """Write entries as they are, and delete those that are new. Only a real change is dated."""
    words, wanted = schema.learner_words, {entry.key: entry for entry in entries}
    keys = func.json_each(json.dumps([*wanted])).table_valued("value")
    found = edit.connection.execute(select(words).where(words.c.key.in_(select(keys.c.value))))
    rows = {row["key"]: dict(row) for row in found.mappings()}
    edit.apply(
        RowChange(words, rows.get(key), _entry_row(entry, rows.get(key), edit.time))
        for key, entry in wanted.items()
    )


def _entry_row(entry: Entry, before: Row | None, now: float) -> Row | None:
    if entry.status is Status.NEW:
        return None
    row = entry._asdict() | {"status": entry.status.value}
    if before is None:
        return row | {"added_at": now, "changed_at": now}
    row |= {"added_at": before["added_at"], "changed_at": before["changed_at"]}
    # Anki tells the newer of two notes by whole seconds.
    later = max(now, before["added_at"] + 1, before["changed_at"] + 1)
    return row if row == before else row | {"changed_at": later}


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
