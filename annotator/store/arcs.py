"""Arcs of dependency trees as decisions: one for each segment, in each annotator's layer.

The rows stay as they were decided when a word or a sentence is divided anew. Whoever reads them
tells from `segments` and `basis` whether an arc still fits, so undoing the division restores it.
"""

import json
from collections.abc import Mapping
from typing import Any

from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import Edit
from annotator.store.queries import AT_PLACES, VISIBLE, ask
from annotator.store.records import Arc, How, Node, Place, Viewer
from annotator.store.rows import RowChange


def arc_row(document: int, dependent: Node, arc: Arc) -> dict[str, Any]:
    """A row of `arcs`, but for who decided it, how and when."""
    head_start, head_segment = arc.head or (None, None)
    return {
        "document": document,
        **dependent._asdict(),
        "head_start": head_start,
        "head_segment": head_segment,
        "relation": arc.relation,
        "segments": arc.segments,
        "basis": arc.basis,
        "first_right": None,
    }


def decide_arcs(
    edit: Edit,
    document: int,
    chosen: Mapping[Node, Arc],
    how: How,
    first_right: bool | None = None,
    layer: str | None = None,
) -> None:
    """Record the arc of each dependent, in the author's own layer unless another is named."""
    layer = edit.author if layer is None else layer
    places = {Place(document, node.start) for node in chosen}
    query = f"SELECT arcs.* FROM {AT_PLACES.format('arcs')} WHERE layer = :layer"
    found = edit.connection.exec_driver_sql(
        query, {"places": json.dumps([*places]), "layer": layer}
    )
    before = {Node(row["start"], row["segment"]): dict(row) for row in found.mappings()}
    times = edit.times_after(schema.arc_history, places)
    shared = {"layer": layer, "author": edit.author, "how": how.value, "first_right": first_right}
    for node, arc in chosen.items():
        row = arc_row(document, node, arc) | shared | {"time": times[Place(document, node.start)]}
        edit.apply([RowChange(schema.arcs, before.get(node), row)])


def withdraw_arc(edit: Edit, document: int, dependent: Node, layer: str | None = None) -> None:
    layer = edit.author if layer is None else layer
    edit.delete(schema.arcs, document=document, **dependent._asdict(), layer=layer)


def sentences_with_arcs(store: Store, viewer: Viewer) -> list[Place]:
    """The sentences in which the viewer sees an arc, the one worked on last first."""
    query = f"""
        SELECT document, (SELECT max(start) FROM sentences s
                          WHERE s.document = a.document AND s.start <= a.start) AS sentence
        FROM arcs a JOIN documents ON id = document WHERE live AND {VISIBLE}
        GROUP BY document, sentence ORDER BY max(time) DESC, document, sentence"""
    return [Place(*row) for row in ask(store, viewer, query)]
