"""Rival divisions: a colleague's other way of cutting a stretch of text into words or sentences.

A merge keeps one with the work that was done by it, until an adjudicator takes it or keeps ours.
The division that loses stays on record as settled, so that later merges do not raise it again.
"""

import json
from collections.abc import Iterable, Mapping, Sequence

from sqlalchemy import Table

from annotator.store import rows, schema
from annotator.store.edits import TICK, Edit
from annotator.store.records import DIVIDED, JOINED, Rival, Unit, spans_of
from annotator.store.rows import Row, RowChange
from annotator.support.errors import AnnotatorError

WORK = (
    schema.words,
    schema.decisions,
    schema.history,
    schema.arcs,
    schema.arc_history,
    schema.notes,
)
"""The tables whose rows go with a division into words."""

Work = Mapping[str, Sequence[Row]]
"""Rows by the name of their table."""


class Unfit(AnnotatorError):
    """A ruling cannot be made as things stand."""


def division_of(words: Iterable[Row]) -> str:
    return " ".join(f"{word['start']}-{word['end']}" for word in words)


def is_arabic(word: Row | None) -> bool:
    return word is not None and word["key"] is not None


def _packed(work: Work) -> str:
    bare = {
        name: [{column: row[column] for column in row if column != "document"} for row in found]
        for name, found in work.items()
    }
    return json.dumps(bare, ensure_ascii=False)


def _work(rival: Row, table: Table) -> list[Row]:
    found = json.loads(rival["rows"]).get(table.name, ())
    return [{"document": rival["document"], **row} for row in found]


def analyses_in(rival: Row) -> list[int | None]:
    proposals = [row["proposal"] for row in _work(rival, schema.words)]
    decided = (*_work(rival, schema.decisions), *_work(rival, schema.history))
    return proposals + [row["analysis"] for row in decided]


def rival_row(
    document: int, unit: Unit, span: tuple[int, int], division: str, authors: set[str], work: Work
) -> Row:
    return {
        "document": document,
        "start": span[0],
        "unit": unit.value,
        "division": division,
        "end": span[1],
        "authors": "\n".join(sorted(authors)),
        "rows": _packed(work),
        "settled": None,
    }


def combined(old: Row | None, new: Row) -> Row:
    """One division as two colleagues have it, or as one has it at two times."""
    if old is None:
        return new
    work = {}
    for table in WORK if new["unit"] == Unit.WORD else ():
        both = sorted(_work(old, table) + _work(new, table), key=lambda row: row.get("time", 0))
        latest = {rows.key_of(table, row): row for row in both}
        work[table.name] = [latest[key] for key in sorted(latest)]
    for table, history in schema.HISTORY_OF.items():
        if work:
            work[table.name] = _not_withdrawn(table, work[table.name], work[history.name])
    authors = sorted({*old["authors"].splitlines(), *new["authors"].splitlines()})
    settled = max(filter(None, (old["settled"], new["settled"])), default=None)
    return {**old, "authors": "\n".join(authors), "rows": _packed(work), "settled": settled}


def _not_withdrawn(table: Table, decisions: Sequence[Row], events: Sequence[Row]) -> list[Row]:
    last = {rows.key_of(table, event): event for event in sorted(events, key=lambda e: e["time"])}
    return [row for row in decisions if last.get(rows.key_of(table, row), row)["how"] is not None]


def split(sentence: Row, start: int) -> list[Row]:
    """The two sentences that one becomes. A treebank's lines stay with the first."""
    cut, text = start - sentence["start"], sentence["text"]
    return [
        {**sentence, "text": text[:cut]},
        {**sentence, "start": start, "text": text[cut:], "source": ""},
    ]


def joined(first: Row, second: Row) -> Row:
    return {**first, **{column: first[column] + second[column] for column in ("text", "source")}}


def _stored(edit: Edit, document: int, rival: Rival) -> Row:
    key = {"start": rival.start, "unit": rival.unit.value, "division": rival.division}
    row = edit.get(schema.divisions, document=document, **key)
    if row is None or row["settled"] is not None:
        raise Unfit("That dispute is already settled.")
    return row


def _settle(edit: Edit, rejected: Row) -> None:
    """Rulings on one stretch are ordered by time, so this one follows any other."""
    others = edit.find(schema.divisions, document=rejected["document"], start=rejected["start"])
    time = max(edit.time, *((other["settled"] or 0) + TICK for other in (rejected, *others)))
    edit.put(schema.divisions, {**rejected, "settled": time})


def keep_ours(edit: Edit, document: int, rival: Rival) -> None:
    _settle(edit, _stored(edit, document, rival))


def take_theirs(edit: Edit, document: int, rival: Rival) -> None:
    """Divide a stretch as a rival does, and bring in the work that was done by that division."""
    row = _stored(edit, document, rival)
    take = _take_words if rival.unit is Unit.WORD else _take_sentence
    ours = take(edit, row)
    edit.apply([RowChange(schema.divisions, row, None)])
    for other in edit.find(schema.divisions, document=document, start=rival.start, settled=None):
        if (other["unit"], other["end"]) == (row["unit"], row["end"]):
            _settle(edit, other)
    if ours["division"] != rival.division:
        _settle(edit, combined(rows.fetch(edit.connection, schema.divisions, ours), ours))


def _between(edit: Edit, table: Table, document: int, start: int, end: int) -> list[Row]:
    query = f"SELECT * FROM {table.name} WHERE document = ? AND start >= ? AND start < ?"
    found = edit.connection.exec_driver_sql(f"{query} ORDER BY start", (document, start, end))
    return [dict(row) for row in found.mappings()]


def _before(edit: Edit, table: Table, document: int, start: int) -> Row:
    query = f"SELECT * FROM {table.name} WHERE document = ? AND start < ? ORDER BY start DESC"
    found = edit.connection.exec_driver_sql(f"{query} LIMIT 1", (document, start))
    return dict(found.mappings().first() or {})


def _take_sentence(edit: Edit, rival: Row) -> Row:
    document, start = rival["document"], rival["start"]
    own = edit.get(schema.sentences, document=document, start=start)
    previous = _before(edit, schema.sentences, document, start)
    if own and rival["division"] == JOINED:
        edit.apply([RowChange(schema.sentences, own, None)])
        edit.put(schema.sentences, joined(previous, own))
    elif not own and rival["division"] == DIVIDED:
        if not edit.get(schema.words, document=document, start=start):
            raise Unfit("That sentence would begin inside a word; split the word first.")
        for sentence in split(previous, start):
            edit.put(schema.sentences, sentence)
    division = DIVIDED if own else JOINED
    return rival_row(document, Unit.SENTENCE, (start, start), division, {edit.author}, {})


def _take_words(edit: Edit, rival: Row) -> Row:
    document, start, end = rival["document"], rival["start"], rival["end"]
    ours = {table.name: _between(edit, table, document, start, end) for table in WORK}
    old, new = ours[schema.words.name], _work(rival, schema.words)
    earlier = _before(edit, schema.words, document, start)
    if earlier.get("end", 0) > start or any(word["end"] > end for word in old):
        raise Unfit("These words were since joined to a neighbour; split that first.")
    sentences = {row["start"] for row in _between(edit, schema.sentences, document, start + 1, end)}
    if not sentences <= {at for at, _ in spans_of(rival["division"])}:
        raise Unfit("A sentence begins inside these words; join the sentences first.")
    if division_of(old) != rival["division"]:
        for table in (schema.decisions, schema.guesses, schema.words):
            edit.apply(
                RowChange(table, r, None) for r in _between(edit, table, document, start, end)
            )
        edit.apply(RowChange(schema.words, None, word) for word in new)
        gained = sum(map(is_arabic, new)) - sum(map(is_arabic, old))
        edit.add(schema.documents, "words", gained, id=document)
    for table in WORK[1:]:
        for row in _work(rival, table):
            own = rows.fetch(edit.connection, table, row)
            if own is None or own["time"] < row["time"]:
                edit.apply([RowChange(table, own, row)])
    authors = {row["author"] for row in ours[schema.decisions.name]} or {edit.author}
    return rival_row(document, Unit.WORD, (start, end), division_of(old), authors, ours)
