"""Questions about the decisions of a whole project.

They are plain SQL, since their speed at a million words depends on the exact plan: `CROSS JOIN`
fixes the order of a join in SQLite. Values are always bound, never written into the text.
"""

import json
from collections.abc import Iterable, Sequence
from typing import Any

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.store.records import Place, Viewer

LIVE = "document IN (SELECT id FROM documents WHERE live)"
VISIBLE = "(NOT :blind OR layer = :name)"
UNDECIDED = f"""NOT EXISTS (
    SELECT 1 FROM decisions d WHERE d.document = w.document AND d.start = w.start AND {VISIBLE})"""
AT_PLACES = """json_each(:places) CROSS JOIN {}
    ON document = json_extract(value, '$[0]') AND start = json_extract(value, '$[1]')"""


def ask(store: Store, viewer: Viewer, query: str, **values: Any) -> Sequence[Any]:
    """The rows of a query, which may use `:name` and `:blind`."""
    with store.read() as connection:
        return connection.exec_driver_sql(query, {**viewer._asdict(), **values}).all()


def decided_counts(store: Store, viewer: Viewer) -> dict[int, int]:
    """How many Arabic words are decided in each document."""
    query = "SELECT document, count(DISTINCT start) FROM {} WHERE {} GROUP BY document"
    counts = dict(map(tuple, ask(store, viewer, query.format("decisions", VISIBLE))))
    # Other tokens are few, so taking them off is faster than looking up every decision's word.
    others = "words CROSS JOIN decisions USING (document, start)", f"key IS NULL AND {VISIBLE}"
    for document, count in ask(store, viewer, query.format(*others)):
        counts[document] -= count
    return counts


def layers_at(store: Store, viewer: Viewer, places: Iterable[Place]) -> dict[Place, int]:
    """How many visible decisions each Arabic word among these tokens has."""
    query = f"""
        SELECT document, start, (SELECT count(*) FROM decisions d WHERE {VISIBLE}
                                 AND d.document = words.document AND d.start = words.start)
        FROM {AT_PLACES.format("words")} WHERE words.key IS NOT NULL"""
    found = ask(store, viewer, query, places=json.dumps(list(places)))
    return {Place(document, start): count for document, start, count in found}


def first_choice_tally(store: Store, viewer: Viewer) -> tuple[int, int]:
    query = f"""SELECT coalesce(sum(first_right), 0), count(first_right) FROM decisions
                WHERE layer = :name AND {LIVE}"""
    right, measured = ask(store, viewer, query)[0]
    return right, measured


def taught_places(store: Store, viewer: Viewer, limit: int = -1) -> list[Place]:
    """The words whose decisions the ranker learns from, latest first."""
    query = f"""SELECT document, start FROM decisions WHERE how != 'bulk' AND {VISIBLE} AND +{LIVE}
                ORDER BY time DESC, document DESC, start DESC LIMIT :limit"""
    return [Place(*row) for row in ask(store, viewer, query, limit=limit)]


def places_in(store: Store, viewer: Viewer, table: str, condition: str) -> list[Place]:
    """The places of a table's rows that meet an SQL condition, in the project's order."""
    query = f"""SELECT DISTINCT document, start FROM {table} JOIN documents ON id = document
                WHERE live AND {condition} ORDER BY position, document, start"""
    return [Place(*row) for row in ask(store, viewer, query)]


def read_entries(store: Store, viewer: Viewer) -> list[tuple[str, Analysis]]:
    """The project's own lexicon, oldest entry first."""
    query = """SELECT form, analysis FROM entries WHERE NOT :blind OR author = :name
               GROUP BY form, analysis ORDER BY min(time), form, analysis"""
    found = ask(store, viewer, query)
    with store.read() as connection:
        analyses = store.analyses.load(connection, (number for _, number in found))
    return [(form, analyses[number]) for form, number in found]


def nearest_word(
    store: Store, viewer: Viewer, place: Place, forward: bool, condition: str = "1"
) -> Place | None:
    """The next or previous Arabic word `w` of the same document that meets an SQL condition."""
    comparison, order = (">", "ASC") if forward else ("<", "DESC")
    query = f"""SELECT start FROM words w
                WHERE document = :document AND start {comparison} :start
                AND +key IS NOT NULL AND {condition} ORDER BY start {order} LIMIT 1"""
    found = ask(store, viewer, query, **place._asdict())
    return Place(place.document, found[0][0]) if found else None
