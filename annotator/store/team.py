"""Questions about the work of several annotators."""

from collections import defaultdict
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.store.queries import LIVE, VISIBLE, ask
from annotator.store.records import ADJUDICATED, Decision, How, Place, Viewer, Word

_ANYONE = Viewer("")


class Event(NamedTuple):
    """A state that a decision once had; without an analysis, its withdrawal."""

    time: float
    author: str
    ruling: bool
    analysis: Analysis | None
    how: How | None


def list_annotators(store: Store) -> list[str]:
    """Those who have decisions of their own."""
    query = f"SELECT DISTINCT layer FROM decisions WHERE {LIVE} ORDER BY layer"
    return [name for (name,) in ask(store, _ANYONE, query) if name != ADJUDICATED]


def shared_decisions(store: Store, differing: bool = False) -> dict[Place, list[Decision]]:
    """The words that have several decisions, in the project's order."""
    counted = "DISTINCT analysis" if differing else "*"
    query = f"""
        SELECT document, start, analysis, layer, author, how, time
        FROM (SELECT document, start FROM decisions
              GROUP BY document, start HAVING count({counted}) > 1)
        CROSS JOIN decisions USING (document, start) CROSS JOIN documents ON id = document
        WHERE live ORDER BY position, document, start, layer"""
    rows = ask(store, _ANYONE, query)
    with store.read() as connection:
        analyses = store.analyses.load(connection, (row[2] for row in rows))
    found = defaultdict(list)
    for document, start, analysis, layer, author, how, time in rows:
        decision = Decision(analyses[analysis], layer, author, How(how), time)
        found[Place(document, start)].append(decision)
    return found


def disputed_places(store: Store) -> list[Place]:
    return [
        place
        for place, decisions in shared_decisions(store, differing=True).items()
        if Word(place, 0, "", True, decisions=tuple(decisions)).disputed
    ]


def read_history(store: Store, viewer: Viewer, place: Place) -> list[Event]:
    """What was done to a word, latest first."""
    query = f"""SELECT time, author, layer, analysis, how FROM history
                WHERE document = :document AND start = :start AND {VISIBLE} ORDER BY time DESC"""
    rows = ask(store, viewer, query, **place._asdict())
    with store.read() as connection:
        analyses = store.analyses.load(connection, (row[3] for row in rows))
    return [
        Event(time, author, layer == ADJUDICATED, analyses.get(analysis), how and How(how))
        for time, author, layer, analysis, how in rows
    ]
