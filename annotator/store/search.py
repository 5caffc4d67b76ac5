"""The concordance's queries."""

import json
from collections.abc import Sequence
from enum import StrEnum
from typing import Any, NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.store.queries import AT_PLACES, UNDECIDED, VISIBLE, ask
from annotator.store.records import Place, Viewer

_FEW = 20_000


class By(StrEnum):
    FORM = "form"
    LEMMA = "lemma"
    TAG = "tag"


class Query(NamedTuple):
    """`keys` is one search key, or the pieces that the `tags` column must all contain."""

    by: By
    keys: Sequence[str]
    undecided_only: bool
    use_guesses: bool


def find(
    store: Store,
    viewer: Viewer,
    query: Query,
    order: Sequence[int],
    after: Place | None,
    limit: int,
) -> list[Place]:
    """The first matches after a place, with the documents in the given order."""
    if after is not None and after.document in order:
        order = order[order.index(after.document) :]
    else:
        after = None
    values: dict[str, Any] = {"key": query.keys[0]}
    if query.by is By.FORM:
        sources = [("words", "key", "= :key", UNDECIDED if query.undecided_only else "1")]
    else:
        values["ids"] = _analysis_ids(store, viewer, query)
        wanted = "IN (SELECT value FROM json_each(:ids))"
        sources = [("decisions", "analysis", wanted, VISIBLE)] * (not query.undecided_only)
        sources += [("guesses", "analysis", wanted, UNDECIDED)] * query.use_guesses
    found: set[Place] = set()
    for source in sources:
        found.update(_matches(store, viewer, source, values, order, after, limit))
    rank = {document: position for position, document in enumerate(order)}
    later = (place for place in found if place.document in rank and _follows(place, after))
    return sorted(later, key=lambda place: (rank[place.document], place.start))[:limit]


def _follows(place: Place, after: Place | None) -> bool:
    return after is None or place.document != after.document or place.start > after.start


def _analysis_ids(store: Store, viewer: Viewer, query: Query) -> str:
    """A JSON array of the analyses that match."""
    keys = {f"key{index}": key for index, key in enumerate(query.keys)}
    test = "lemma_key = :{}" if query.by is By.LEMMA else "instr(tags, :{})"
    condition = " AND ".join(map(test.format, keys))
    rows = ask(
        store, viewer, f"SELECT json_group_array(id) FROM analyses WHERE {condition}", **keys
    )
    return rows[0][0]


def _matches(
    store: Store,
    viewer: Viewer,
    source: tuple[str, str, str, str],
    values: dict[str, Any],
    order: Sequence[int],
    after: Place | None,
    limit: int,
) -> list[Place]:
    """Few matches are all fetched through the index; many are met soon by reading in order."""
    table, column, test, condition = source
    count = f"SELECT count(*) FROM (SELECT 1 FROM {table} WHERE {column} {test} LIMIT {_FEW})"
    if ask(store, viewer, count, **values)[0][0] < _FEW:
        query = f"SELECT document, start FROM {table} w WHERE {column} {test} AND {condition}"
    else:
        # A cross join reads its left side in order, and each document's rows in their key's order.
        query = f"""
            SELECT DISTINCT document, start FROM json_each(:order) o CROSS JOIN {table} w
            ON document = o.value AND start > iif(o.key = 0, :start, -1)
            WHERE +w.{column} {test} AND {condition} LIMIT :limit"""
        start = -1 if after is None else after.start
        values = {**values, "order": json.dumps(order), "start": start, "limit": limit}
    return [Place(*row) for row in ask(store, viewer, query, **values)]


def sentences_mentioning(store: Store, text: str) -> list[tuple[Place, str]]:
    """Sentences whose treebank lines or edited comments hold a text, each with those."""
    query = """SELECT document, start, coalesce(c.text, s.source) AS lines
               FROM sentences s JOIN documents ON id = document
               LEFT JOIN comments c USING (document, start)
               WHERE live AND instr(lines, ?) ORDER BY position, start"""
    with store.read() as connection:
        found = connection.exec_driver_sql(query, (text,)).all()
    return [(Place(document, start), lines) for document, start, lines in found]


def sentence_number(store: Store, place: Place) -> int:
    query = "SELECT count(*) FROM sentences WHERE document = ? AND start <= ?"
    with store.read() as connection:
        return int(connection.exec_driver_sql(query, tuple(place)).scalar_one())


def nth_sentence(store: Store, document: int, number: int) -> Place | None:
    """A document's sentence by its number, counted from 1."""
    query = "SELECT start FROM sentences WHERE document = ? ORDER BY start LIMIT 1 OFFSET ?"
    with store.read() as connection:
        start = connection.exec_driver_sql(query, (document, number - 1)).scalar()
    return None if start is None or number < 1 else Place(document, start)


def guesses_at(store: Store, places: Sequence[Place]) -> dict[Place, Analysis]:
    query = f"SELECT document, start, analysis FROM {AT_PLACES.format('guesses')}"
    with store.read() as connection:
        rows = connection.exec_driver_sql(query, {"places": json.dumps(places)}).all()
        analyses = store.analyses.load(connection, (row[2] for row in rows))
    return {Place(document, start): analyses[number] for document, start, number in rows}
