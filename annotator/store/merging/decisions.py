"""Merging decisions on words and on arcs.

A decision's history tells whose is the later state, so clocks that disagree do no harm.
"""

from collections import defaultdict
from collections.abc import Iterable

from sqlalchemy import Table

from annotator.store import schema
from annotator.store.edits import TICK
from annotator.store.merging.copies import Copy, Gain
from annotator.store.records import ADJUDICATED, How, same_analysis
from annotator.store.rows import Row

_ARC = ("head_start", "head_segment", "relation", "segments")

Slot = tuple[int | None, str]
"""Which of a word's decisions a row is: the segment, if it is an arc, and the layer."""


def _slot(row: Row) -> Slot:
    return row.get("segment"), row["layer"]


class _AtWord:
    """One copy's decisions of one kind on one word, and their events by time."""

    def __init__(self, copy: Copy, table: Table, start: int) -> None:
        self.analyses = copy.analyses
        self.decisions = {_slot(row): row for row in copy.rows(table, [start])}
        self.events: dict[Slot, dict[float, Row]] = defaultdict(dict)
        for event in copy.rows(schema.HISTORY_OF[table], [start]):
            self.events[_slot(event)][event["time"]] = event


def merge_decisions(
    gain: Gain, mine: Copy, theirs: Copy, table: Table, starts: Iterable[int], label: str
) -> None:
    """`label` tells their layer from ours where one name decided a thing in two ways."""
    for start in starts:
        own, other = _AtWord(mine, table, start), _AtWord(theirs, table, start)
        for slot in list(other.events):
            _merge_slot(gain, own, other, table, slot, label)


def _agree(mine: _AtWord, old: Row, theirs: _AtWord, new: Row) -> bool:
    if "analysis" in old:
        return same_analysis(mine.analyses[old["analysis"]], theirs.analyses[new["analysis"]])
    return all(old[column] == new[column] for column in _ARC)


def _merge_slot(
    gain: Gain, mine: _AtWord, theirs: _AtWord, table: Table, slot: Slot, label: str
) -> None:
    segment, layer = slot
    events, new = theirs.events[slot], theirs.decisions.get(slot)
    known, old = mine.events[slot], mine.decisions.get(slot)
    if events.keys() <= known.keys():
        return
    keep = False
    if not known.keys() <= events.keys() and old:
        # Both copies went their own way under one name. Neither decision may be lost.
        keep = True
        if new and not _agree(mine, old, theirs, new):
            # A rival ruling must come after ours, or ours would set it aside.
            time = max(new["time"], old["time"] + TICK) if layer == ADJUDICATED else new["time"]
            layer = f"{layer or new['author']} ({label})"
            new = {**new, "layer": layer, "time": time}
            known, old = mine.events[segment, layer], mine.decisions.get((segment, layer))
            keep = events.keys() <= known.keys()
        elif new and old["how"] == How.BULK:
            keep = False
    for time, event in events.items():
        if time not in known:
            gain.add(schema.HISTORY_OF[table], None, {**event, "layer": layer})
    if not keep:
        gain.add(table, old, new)
