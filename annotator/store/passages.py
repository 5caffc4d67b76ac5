"""Reading sentences, with their words and the work done on them."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from itertools import chain
from typing import Any

from sqlalchemy import Connection

from annotator.store.database import Store
from annotator.store.records import (
    Arc,
    ArcDecision,
    Attachment,
    Decision,
    How,
    Node,
    Note,
    Passage,
    Place,
    Rival,
    Unit,
    Viewer,
    Word,
    shown,
)
from annotator.store.rows import plain_rows

END = 1 << 62
"""An offset beyond the end of any text."""

ARC_COLUMNS = (
    "head_start, head_segment, relation, segments, basis, layer, author, how, time, first_right"
)
RIVAL_COLUMNS = 'unit, start, "end", division, authors'

_SPAN = "WHERE document = ? AND start >= ? AND start < ? ORDER BY start"
_SENTENCE_START = "SELECT max(start) FROM sentences WHERE document = ? AND start <= ?"
_CHUNK = 20_000


def read_passages(
    store: Store, viewer: Viewer, document: int, start: int = 0, end: int = END
) -> list[Passage]:
    """The passages that overlap a span of a document's text."""
    with store.read() as connection:
        return _read(store, connection, viewer, document, start, end)


def stream_passages(
    store: Store, viewer: Viewer, document: int, start: int = 0
) -> Iterator[list[Passage]]:
    """A document's passages, some thousands of words at a time."""
    while passages := read_passages(store, viewer, document, start, start + _CHUNK):
        yield passages
        start = passages[-1].end


def passages_at(store: Store, viewer: Viewer, places: Iterable[Place]) -> dict[Place, Passage]:
    """The passage around each place that is in a document."""
    found: dict[Place, Passage] = {}
    with store.read() as connection:
        near: list[Passage] = []
        for place in sorted(places):
            if not near or near[0].document != place.document or near[0].end <= place.start:
                near = _read(store, connection, viewer, *place, place.start + 1)
            if near:
                found[place] = near[0]
    return found


def read_text(store: Store, document: int) -> str:
    with store.read() as connection:
        rows = connection.exec_driver_sql(f"SELECT text FROM sentences {_SPAN}", (document, 0, END))
        return "".join(rows.scalars().all())


def _read(
    store: Store, connection: Connection, viewer: Viewer, document: int, start: int, end: int
) -> list[Passage]:
    def rows(columns: str, table: str, low: int, high: int) -> Sequence[Any]:
        query = f"SELECT {columns} FROM {table} {_SPAN}"
        return plain_rows(connection, query, (document, low, high))

    first = plain_rows(connection, _SENTENCE_START, (document, start))[0][0] or 0
    sentences = rows("start, text, source", "sentences", first, end)
    if not sentences or (last := sentences[-1][0] + len(sentences[-1][1])) <= start:
        return []
    words = rows('start, "end", key IS NOT NULL, corrected, proposal', "words", first, last)
    made = rows("start, analysis, layer, author, how, time, first_right", "decisions", first, last)
    analyses = store.analyses.load(connection, [w[4] for w in words] + [d[1] for d in made])

    decisions: dict[int, list[Decision]] = defaultdict(list)
    for at, analysis, layer, author, how, time, right in made:
        if not viewer.blind or layer == viewer.name:
            verdict = None if right is None else bool(right)
            decisions[at].append(
                Decision(analyses[analysis], layer, author, How(how), time, verdict)
            )
    notes: dict[int, list[Note]] = defaultdict(list)
    for at, author, unsure, text, time in rows(
        "start, author, unsure, text, time", "notes", first, last
    ):
        if (unsure or text) and (not viewer.blind or author == viewer.name):
            notes[at].append(Note(author, bool(unsure), text, time))
    comments = dict(map(tuple, rows("start, text", "comments", first, last)))
    arc_rows = rows(f"start, segment, {ARC_COLUMNS}", "arcs", first, last)
    arcs = _attachments(arc_rows, viewer, [start for start, *_ in sentences])
    disputed_arcs: dict[int, tuple[Attachment, ...]] = {}
    for attachment in chain.from_iterable(arcs.values()):
        if attachment.disputed:
            at = attachment.dependent.start
            disputed_arcs[at] = (*disputed_arcs.get(at, ()), attachment)
    divisions = [] if viewer.blind else rows(f"settled, {RIVAL_COLUMNS}", "divisions", first, last)
    rivals = [rival_of(columns) for settled, *columns in divisions if settled is None]

    passages, index = [], 0
    for offset, text, source in sentences:
        tokens, limit = [], offset + len(text)
        while index < len(words) and words[index][0] < limit:
            at, stop, is_word, corrected, proposal = words[index]
            index += 1
            visible = tuple(decisions.get(at, ()))
            tokens.append(
                Word(
                    Place(document, at),
                    stop,
                    text[at - offset : stop - offset],
                    bool(is_word),
                    corrected,
                    analyses.get(proposal),
                    shown(visible, viewer.name),
                    visible,
                    tuple(notes.get(at, ())),
                    tuple(r for r in rivals if r.concerns(at, stop)) if rivals else (),
                    disputed_arcs.get(at, ()),
                )
            )
        edited, attached = comments.get(offset), tuple(arcs.get(offset, ()))
        passages.append(Passage(document, offset, text, tuple(tokens), source, edited, attached))
    return passages


def arc_decision(row: Sequence[Any]) -> ArcDecision:
    """A row of `ARC_COLUMNS`."""
    head_start, head_segment, relation, segments, basis, layer, author, how, time, right = row
    head = None if head_start is None else Node(head_start, head_segment)
    verdict = None if right is None else bool(right)
    return ArcDecision(Arc(head, relation, segments, basis), layer, author, How(how), time, verdict)


def rival_of(row: Sequence[Any]) -> Rival:
    """A row of `RIVAL_COLUMNS`."""
    unit, start, end, division, authors = row
    return Rival(Unit(unit), start, end, division, tuple(authors.splitlines()))


def _attachments(
    rows: Sequence[Any], viewer: Viewer, sentences: Sequence[int]
) -> dict[int, list[Attachment]]:
    """The visible arcs, by the start of their sentence."""
    visible = defaultdict(list)
    for start, segment, *columns in rows:
        decision = arc_decision(columns)
        if not viewer.blind or decision.layer == viewer.name:
            visible[Node(start, segment)].append(decision)
    found = defaultdict(list)
    for node, decisions in sorted(visible.items()):
        sentence = sentences[bisect_right(sentences, node.start) - 1]
        if seen := shown(decisions, viewer.name):
            found[sentence].append(Attachment(node, seen, tuple(decisions)))
    return found
