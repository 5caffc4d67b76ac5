"""Questions about the work of several annotators."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import chain
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.store.documents import list_documents
from annotator.store.passages import ARC_COLUMNS, arc_decision, read_passages
from annotator.store.queries import LIVE, VISIBLE, ask
from annotator.store.records import (
    ADJUDICATED,
    JOINED,
    Arc,
    ArcDecision,
    Decision,
    How,
    Node,
    Place,
    Rival,
    Unit,
    Viewer,
    analyses_conflict,
    arcs_conflict,
)

_ANYONE = Viewer("")


class Event(NamedTuple):
    """A state that a decision once had; without an analysis, its withdrawal."""

    time: float
    author: str
    ruling: bool
    analysis: Analysis | None
    how: How | None


class ArcEvent(NamedTuple):
    """A state that the arc of a word's segment once had; without an arc, its withdrawal."""

    time: float
    author: str
    ruling: bool
    segment: int
    arc: Arc | None
    how: How | None


def list_annotators(store: Store) -> list[str]:
    """Those who have decisions of their own, or hold a division that is in dispute."""
    query = f"""SELECT DISTINCT layer FROM decisions WHERE {LIVE}
                UNION SELECT DISTINCT layer FROM arcs WHERE {LIVE}
                UNION SELECT authors FROM divisions WHERE settled IS NULL AND {LIVE}"""
    return sorted({name for (names,) in ask(store, _ANYONE, query) for name in names.splitlines()})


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


def shared_arcs(store: Store) -> dict[tuple[int, Node], list[ArcDecision]]:
    """The segments that have arcs in several layers, by document and in the project's order.

    Arcs of words that no longer exist are left out.
    """
    query = f"""
        SELECT document, start, segment, {ARC_COLUMNS}
        FROM (SELECT document, start, segment FROM arcs
              GROUP BY document, start, segment HAVING count(*) > 1)
        CROSS JOIN arcs USING (document, start, segment) CROSS JOIN words USING (document, start)
        CROSS JOIN documents ON id = document
        WHERE live ORDER BY position, document, start, segment, layer"""
    found = defaultdict(list)
    for document, start, segment, *columns in ask(store, _ANYONE, query):
        found[document, Node(start, segment)].append(arc_decision(columns))
    return found


class Disputes(NamedTuple):
    """The words at which something awaits a ruling: their analysis, an arc of theirs, or the
    division into words or sentences that begins at them."""

    analyses: list[Place]
    arcs: list[Place]
    divisions: list[Place]


_WORD_AT = "(SELECT max(start) FROM words w WHERE w.document = d.document AND w.start {})"


def find_disputes(store: Store) -> Disputes:
    shared, arcs = shared_decisions(store, differing=True), shared_arcs(store)
    query = f"""SELECT DISTINCT document, {_WORD_AT.format("<= d.start")} FROM divisions d
                WHERE settled IS NULL AND {LIVE}"""
    return Disputes(
        [place for place, decisions in shared.items() if analyses_conflict(decisions)],
        [Place(number, node.start) for (number, node), made in arcs.items() if arcs_conflict(made)],
        [Place(*row) for row in ask(store, _ANYONE, query)],
    )


def in_project_order(store: Store, places: Iterable[Place]) -> list[Place]:
    order = {info.id: index for index, info in enumerate(list_documents(store))}
    return sorted(set(places), key=lambda place: (order[place.document], place.start))


def disputed_places(store: Store) -> list[Place]:
    """The words of every kind of dispute. A sentence is in dispute if it holds one of them, so
    the word before a sentence that a rival joins to it is among them."""
    query = f"""
        SELECT document, {_WORD_AT.format("< d.start")} FROM divisions d
        WHERE settled IS NULL AND division = :joined AND {LIVE}
        UNION SELECT d.document, w.start FROM divisions d CROSS JOIN sentences w
        ON w.document = d.document AND w.start > d.start AND w.start < d."end"
        WHERE settled IS NULL AND d.{LIVE}"""
    neighbours = (Place(*row) for row in ask(store, _ANYONE, query, joined=JOINED))
    return in_project_order(store, chain(*find_disputes(store), neighbours))


def dividers(store: Store, document: int, rival: Rival) -> list[str]:
    """Who hold our division where a rival has another: those who made it or worked by it."""
    start, end = rival.start, rival.end
    if rival.unit is Unit.SENTENCE:
        (passage,) = read_passages(store, _ANYONE, document, start, start + 1)
        start, end = passage.start, passage.end
    query = """
        SELECT author FROM decisions WHERE document = :document AND start >= :start AND start < :end
        UNION SELECT author FROM boundaries
        WHERE document = :document AND unit = :unit AND start BETWEEN :first AND :last"""
    span = {
        "start": start,
        "end": end,
        "first": rival.start,
        "last": max(rival.start, rival.end - 1),
    }
    found = ask(store, _ANYONE, query, document=document, unit=rival.unit.value, **span)
    return sorted({name for (name,) in found}.difference(rival.authors))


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


def read_arc_history(store: Store, viewer: Viewer, place: Place) -> list[ArcEvent]:
    """What was done to the arcs of a word's segments, latest first."""
    query = f"""SELECT time, author, layer, segment, head_start, head_segment, relation, how
                FROM arc_history WHERE document = :document AND start = :start AND {VISIBLE}
                ORDER BY time DESC, segment"""
    events = []
    for time, author, layer, segment, *head, relation, how in ask(
        store, viewer, query, **place._asdict()
    ):
        arc = None if relation is None else Arc(None if head[0] is None else Node(*head), relation)
        events.append(ArcEvent(time, author, layer == ADJUDICATED, segment, arc, how and How(how)))
    return events
