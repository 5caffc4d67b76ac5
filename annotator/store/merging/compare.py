"""Everything that a merge changes in one document."""

from sqlalchemy import Table

from annotator.store import schema
from annotator.store.merging.boundaries import Boundaries
from annotator.store.merging.copies import Copy, Gain
from annotator.store.merging.decisions import merge_decisions


def compare(mine: Copy, theirs: Copy, label: str) -> Gain:
    """`label` tells their layer from ours where one name decided a thing in two ways."""
    gain = Gain()
    boundaries = Boundaries(gain, mine, theirs, label)
    boundaries.merge()
    for start in theirs.starts(schema.history) - boundaries.apart:
        if _takes_spelling(mine, theirs, start):
            boundaries.adopt_words({start})
    for table, history in schema.HISTORY_OF.items():
        starts = sorted(theirs.starts(history) - boundaries.apart)
        merge_decisions(gain, mine, theirs, table, starts, label)
    _withdraw_from_replaced_words(gain, mine, boundaries)
    for table in (schema.notes, schema.comments):
        _take_later(gain, mine, theirs, table, boundaries)
    return gain


def _takes_spelling(mine: Copy, theirs: Copy, start: int) -> bool:
    own, word = mine.words.get(start), theirs.words.get(start)
    if not (own and word) or own["end"] != word["end"] or own["corrected"] == word["corrected"]:
        return False
    if not theirs.unknown_to(mine, schema.history, [start]):
        return False
    only_theirs = word["corrected"] and not own["corrected"]
    return only_theirs or not mine.unknown_to(theirs, schema.history, [start])


def _withdraw_from_replaced_words(gain: Gain, mine: Copy, boundaries: Boundaries) -> None:
    """A colleague's ruling on a division may replace words whose decisions they never saw."""
    changed = {
        (c.row["start"], c.row["layer"]) for c in gain.changes if c.table is schema.decisions
    }
    for row in mine.rows(schema.decisions):
        old, new = mine.words.get(row["start"]), boundaries.words.get(row["start"])
        replaced = old and (new is None or new["end"] != old["end"])
        if replaced and (row["start"], row["layer"]) not in changed:
            gain.add(schema.decisions, row, None)


def _take_later(gain: Gain, mine: Copy, theirs: Copy, table: Table, boundaries: Boundaries) -> None:
    own = mine.keyed(table)
    for key, row in theirs.keyed(table).items():
        has_place = table is schema.comments or row["start"] in boundaries.words
        if has_place and (key not in own or own[key]["time"] < row["time"]):
            gain.add(table, own.get(key), row)
