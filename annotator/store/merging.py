"""What one copy of a document gains from a colleague's copy.

A decision's history tells whose is the later state, so clocks that disagree do no harm.
"""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from sqlalchemy import Table

from annotator.store import schema
from annotator.store.database import Store
from annotator.store.edits import TICK
from annotator.store.records import ADJUDICATED, How, same_analysis
from annotator.store.rows import Row, RowChange


class Copy:
    """The rows of one document, renumbered as those of document `number`."""

    def __init__(self, store: Store, document: int, number: int) -> None:
        def rows(table: Table) -> Iterator[dict[str, Any]]:
            query = f"SELECT * FROM {table.name} WHERE document = ? ORDER BY start"
            result = connection.exec_driver_sql(query, (document,))
            names = list(result.keys())
            return (dict(zip(names, (number, *row[1:]), strict=True)) for row in result.all())

        self.decisions: dict[int, dict[str, Row]] = defaultdict(dict)
        self.history: dict[int, dict[str, dict[float, Row]]] = defaultdict(dict)
        with store.read() as connection:
            self.words = {row["start"]: row for row in rows(schema.words)}
            self.notes = {(row["start"], row["author"]): row for row in rows(schema.notes)}
            self.sentences = [row["start"] for row in rows(schema.sentences)]
            used = []
            for row in rows(schema.decisions):
                self.decisions[row["start"]][row["layer"]] = row
            for row in rows(schema.history):
                self.history[row["start"]].setdefault(row["layer"], {})[row["time"]] = row
                used.append(row["analysis"])
            used += [row["analysis"] for at in self.decisions.values() for row in at.values()]
            used += [row["proposal"] for row in self.words.values()]
            self.analyses = store.analyses.load(connection, used)

    def events(self, starts: set[int]) -> set[tuple[int, str, float]]:
        return {
            (start, layer, time)
            for start in starts
            for layer, events in self.history.get(start, {}).items()
            for time in events
        }

    def count_decisions(self, starts: set[int]) -> int:
        return sum(len(self.decisions.get(start, ())) for start in starts)


@dataclass
class Gain:
    """`words` is the change in the number of Arabic words; `skipped` counts the colleague's
    decisions on words that are divided otherwise here."""

    changes: list[RowChange] = field(default_factory=list)
    words: int = 0
    skipped: int = 0

    def add(self, table: Table, before: Row | None, after: Row | None) -> None:
        if before != after:
            self.changes.append(RowChange(table, before, after))


def compare(mine: Copy, theirs: Copy, label: str) -> Gain:
    """`label` tells their layer from ours where one name decided a word in two ways."""
    gain, words = Gain(), set(mine.words)
    apart: set[int] = set()
    for own, other in _recut(mine, theirs):
        starts = own | other
        seen, offered = mine.events(starts), theirs.events(starts)
        if offered <= seen:
            apart |= starts
        elif (seen < offered or not mine.count_decisions(own)) and _in_one_sentence(mine, starts):
            _adopt_words(gain, mine, theirs, starts)
            words = words - own | other
        else:
            apart |= starts
            gain.skipped += theirs.count_decisions(other)
    for start in sorted(theirs.history.keys() - apart):
        own_word, word = mine.words.get(start), theirs.words.get(start)
        same_span = own_word and word and own_word["end"] == word["end"]
        if same_span and own_word and word and own_word["corrected"] != word["corrected"]:
            seen, offered = mine.events({start}), theirs.events({start})
            if seen < offered or (
                word["corrected"] and not own_word["corrected"] and offered - seen
            ):
                _adopt_words(gain, mine, theirs, {start})
        for layer in theirs.history[start]:
            _merge_layer(gain, mine, theirs, start, layer, label)
    for key, note in theirs.notes.items():
        own_note = mine.notes.get(key)
        if key[0] in words and (own_note is None or own_note["time"] < note["time"]):
            gain.add(schema.notes, own_note, note)
    return gain


def _recut(mine: Copy, theirs: Copy) -> Iterator[tuple[set[int], set[int]]]:
    """The starts of our words and of theirs, in each stretch that the two divide differently."""
    spans = [{(start, row["end"]) for start, row in copy.words.items()} for copy in (mine, theirs)]
    group: tuple[set[int], set[int]] = (set(), set())
    reach = 0
    for start, end in sorted(spans[0] ^ spans[1]):
        if start >= reach and any(group):
            yield group
            group = (set(), set())
        group[(start, end) in spans[1]].add(start)
        reach = max(reach, end)
    if any(group):
        yield group


def _in_one_sentence(copy: Copy, starts: set[int]) -> bool:
    first, last = min(starts), max(starts)
    return not any(first < start <= last for start in copy.sentences)


def _adopt_words(gain: Gain, mine: Copy, theirs: Copy, starts: set[int]) -> None:
    for start in sorted(starts):
        before, after = mine.words.get(start), theirs.words.get(start)
        gain.add(schema.words, before, after)
        gain.words += bool(after and after["key"] is not None)
        gain.words -= bool(before and before["key"] is not None)


def _merge_layer(gain: Gain, mine: Copy, theirs: Copy, start: int, layer: str, label: str) -> None:
    events, new = theirs.history[start][layer], theirs.decisions[start].get(layer)
    known, old = mine.history[start].get(layer, {}), mine.decisions[start].get(layer)
    if events.keys() <= known.keys():
        return
    keep = False
    if not known.keys() <= events.keys() and old:
        # Both copies went their own way under one name. Neither decision may be lost.
        keep = True
        if new and not same_analysis(
            mine.analyses[old["analysis"]], theirs.analyses[new["analysis"]]
        ):
            # A rival ruling must come after ours, or ours would set it aside.
            time = max(new["time"], old["time"] + TICK) if layer == ADJUDICATED else new["time"]
            layer = f"{layer or new['author']} ({label})"
            new = {**new, "layer": layer, "time": time}
            known, old = mine.history[start].get(layer, {}), mine.decisions[start].get(layer)
            keep = events.keys() <= known.keys()
        elif new and old["how"] == How.BULK:
            keep = False
    for time, event in events.items():
        if time not in known:
            gain.add(schema.history, None, {**event, "layer": layer})
    if not keep:
        gain.add(schema.decisions, old, new)
