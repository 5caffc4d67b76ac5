"""Searches of a project: the concordance's, and for sentences by id."""

import json
from collections.abc import Sequence
from typing import Any, NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.store.queries import AT_PLACES, UNDECIDED, VISIBLE, ask
from annotator.store.records import Place, Viewer

EVERY = 1 << 62
"""A limit that no project reaches."""

_FEW = 20_000
_LISTED = "IN (SELECT value FROM json_each({}))"
_WRITTEN = """(SELECT substr(text, w.start - s.start + 1, w."end" - w.start) FROM sentences s
    WHERE s.document = w.document AND s.start <= w.start ORDER BY s.start DESC LIMIT 1)"""


class Term(NamedTuple):
    """What one token must be: a word by its search key, a number or mark as it is written, or one
    of some analyses by id. With none of these, any token will do."""

    key: str = ""
    written: str = ""
    analyses: Sequence[int] | None = None


class Query(NamedTuple):
    """Tokens that follow one another in a sentence. The one at `focus` is the one found."""

    terms: Sequence[Term]
    focus: int
    undecided_only: bool
    use_guesses: bool


def find(
    store: Store,
    viewer: Viewer,
    query: Query,
    order: Sequence[int],
    after: Place | None = None,
    limit: int = EVERY,
) -> list[Place]:
    """The first matches after a place, with the documents in the given order."""
    if after is not None and after.document in order:
        order = order[order.index(after.document) :]
    else:
        after = None
    values: dict[str, Any] = {}
    for index, term in enumerate(query.terms):
        ids = None if term.analyses is None else json.dumps(term.analyses)
        values[f"term{index}"] = ids or term.key or term.written
    around = (_neighbour(query, at) for at in range(len(query.terms)) if at != query.focus)
    wanted = " AND ".join([UNDECIDED if query.undecided_only else "1", *around])
    found: set[Place] = set()
    for table, column, test, condition in _sources(query):
        source = table, column, test, f"{condition} AND {wanted}"
        found.update(_matches(store, viewer, source, values, order, after, limit))
    rank = {document: position for position, document in enumerate(order)}
    later = (place for place in found if place.document in rank and _follows(place, after))
    return sorted(later, key=lambda place: (rank[place.document], place.start))[:limit]


def _sources(query: Query) -> list[tuple[str, str, str, str]]:
    """Where the token in focus is looked up: a table `w`, its column, a test, and a condition."""
    term, value = query.terms[query.focus], f":term{query.focus}"
    if term.analyses is not None:
        listed = _LISTED.format(value)
        sources = [("decisions", "analysis", listed, VISIBLE)] * (not query.undecided_only)
        return sources + [("guesses", "analysis", listed, UNDECIDED)] * query.use_guesses
    if term.written:
        return [("words", "key", "IS NULL", f"{_WRITTEN} = {value}")]
    return [("words", "key", f"= {value}" if term.key else "IS NOT NULL", "1")]


def _neighbour(query: Query, index: int) -> str:
    """The condition that a term holds of the token at its distance from `w`, in one sentence."""
    term, value, distance = query.terms[index], f":term{index}", index - query.focus
    side, direction = (">", "ASC") if distance > 0 else ("<", "DESC")
    test = "1"
    if term.analyses is not None:
        has = f"""EXISTS (SELECT 1 FROM {{}} a WHERE a.document = w.document AND a.start = w.start
                  AND +analysis {_LISTED.format(value)} AND {{}})"""
        test = has.format("decisions", VISIBLE)
        if query.use_guesses:
            test += f" OR ({UNDECIDED} AND {has.format('guesses', '1')})"
    elif term.key or term.written:
        test = f"+w.key = {value}" if term.key else f"{_WRITTEN} = {value}"
    # Inside, `w` is the neighbour, so that the same conditions serve for it.
    return f"""EXISTS (
        SELECT 1 FROM (SELECT w.document AS focus_document, w.start AS focus) CROSS JOIN words w
        WHERE w.document = focus_document AND w.start = (
            SELECT start FROM words n WHERE n.document = focus_document AND n.start {side} focus
            ORDER BY start {direction} LIMIT 1 OFFSET {abs(distance) - 1})
        AND ({test}) AND NOT EXISTS (
            SELECT 1 FROM sentences s WHERE s.document = focus_document
            AND s.start > min(focus, w.start) AND s.start <= max(focus, w.start)))"""


def _follows(place: Place, after: Place | None) -> bool:
    return after is None or place.document != after.document or place.start > after.start


def _ids(store: Store, condition: str, values: Sequence[str]) -> list[int]:
    with store.read() as connection:
        query = f"SELECT id FROM analyses WHERE {condition}"
        return list(connection.exec_driver_sql(query, tuple(values)).scalars())


def analyses_of_lemma(store: Store, key: str) -> list[int]:
    return _ids(store, "lemma_key = ?", [key])


def analyses_with_tags(store: Store, pieces: Sequence[str]) -> list[int]:
    """Those whose `tags` column holds every piece."""
    return _ids(store, " AND ".join(["instr(tags, ?)"] * len(pieces)), pieces)


def all_analyses(store: Store) -> dict[int, Analysis]:
    ids = _ids(store, "1", ())
    with store.read() as connection:
        return store.analyses.load(connection, ids)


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
