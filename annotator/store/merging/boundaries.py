"""Merging where two copies divide the text into other words or other sentences.

A division is *held* by those who made it or worked by it. Their division is taken if nobody holds
ours, and ours stays if nobody holds theirs. If both are held, that is a dispute.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import groupby
from typing import NamedTuple

from annotator.store import divisions, schema
from annotator.store.merging.copies import Copy, Gain, Key
from annotator.store.records import ADJUDICATED, DIVIDED, JOINED, Unit, spans_of
from annotator.store.rows import Row, key_of


class _Side(NamedTuple):
    """How one copy divides a stretch, who holds that, and the rows that go with it."""

    division: str
    holders: set[str]
    work: divisions.Work


def _makers(copy: Copy, other: Copy, unit: Unit, starts: set[int]) -> set[str]:
    """Who changed a boundary in one copy, unknown to the other, and did not change it back."""
    events = [e for e in copy.unknown_to(other, schema.boundaries, starts) if e["unit"] == unit]
    makers = set()
    for _, run in groupby(sorted(events, key=lambda e: e["start"]), lambda e: e["start"]):
        first, *later = run
        if (last := (later or [first])[-1])["divided"] == first["divided"]:
            makers.add(last["author"])
    return makers


def _workers(copy: Copy, other: Copy, starts: set[int]) -> set[str]:
    """Who decided or withdrew something at these words, unknown to the other copy."""
    histories = schema.HISTORY_OF.values()
    return {e["author"] for table in histories for e in copy.unknown_to(other, table, starts)}


class Boundaries:
    """Works out the words and sentences of the merged document.

    `apart` are the places at which the colleague's work is on other words than ours.
    """

    def __init__(self, gain: Gain, mine: Copy, theirs: Copy, label: str) -> None:
        self._gain, self._mine, self._theirs, self._label = gain, mine, theirs, label
        self.words, self._sentences = dict(mine.words), dict(mine.sentences)
        self.apart: set[int] = set()
        self._own_rivals = mine.keyed(schema.divisions)
        self._their_rivals = theirs.keyed(schema.divisions)
        self._rivals = dict(self._own_rivals)
        self._starts = sorted(mine.words.keys() | theirs.words.keys())
        self._shared_bounds = sorted(mine.sentences.keys() & theirs.sentences.keys())

    def merge(self) -> None:
        mine, theirs = self._mine, self._theirs
        for key, row in self._their_rivals.items():
            self._rivals[key] = divisions.combined(self._rivals.get(key), row)
        # A word can be taken only inside one sentence, and a sentence begun only at a word.
        for start in sorted(mine.sentences.keys() - theirs.sentences.keys()):
            self._merge_sentence(start)
        for own, other in _recut(mine, theirs):
            self._merge_words(own, other)
        for start in sorted(theirs.sentences.keys() - mine.sentences.keys()):
            self._merge_sentence(start)
        for start in mine.sentences.keys() | self._sentences.keys():
            self._gain.add(schema.sentences, mine.sentences.get(start), self._sentences.get(start))
        for key, row in self._rivals.items():
            if row["settled"] is None and self._is_in_force(row):
                self._gain.add(schema.divisions, self._own_rivals.get(key), None)
            else:
                self._gain.add(schema.divisions, self._own_rivals.get(key), row)
        for event in theirs.unknown_to(mine, schema.boundaries, theirs.starts(schema.boundaries)):
            if self._agree_at(event["unit"], event["start"]):
                self._gain.add(schema.boundaries, None, event)

    def _agree_at(self, unit: str, start: int) -> bool:
        if unit == Unit.SENTENCE:
            return (start in self._sentences) == (start in self._theirs.sentences)
        return start not in self.apart and (start in self.words) == (start in self._theirs.words)

    def _is_in_force(self, rival: Row) -> bool:
        """Whether both copies now divide a stretch as a rival did, so that the work on it is in."""
        start = rival["start"]
        if rival["unit"] == Unit.SENTENCE:
            divided = rival["division"] == DIVIDED
            return self._agree_at(Unit.SENTENCE, start) and divided == (start in self._sentences)
        return all(
            at in words and words[at]["end"] == end
            for at, end in spans_of(rival["division"])
            for words in (self.words, self._theirs.words)
        )

    def _takes_theirs(
        self, unit: Unit, span: tuple[int, int], own: _Side, other: _Side, possible: bool
    ) -> bool:
        """Decide between two divisions, and record the dispute if there is one."""

        def row(side: _Side) -> Row:
            authors = side.holders or {self._label}
            number = self._mine.number
            return divisions.rival_row(number, unit, span, side.division, authors, side.work)

        def rejected(side: _Side, rivals: dict[Key, Row]) -> float:
            return rivals.get(key_of(schema.divisions, row(side)), {}).get("settled") or 0

        by_us, by_them = rejected(other, self._own_rivals), rejected(own, self._their_rivals)
        known = by_them <= rejected(own, self._own_rivals)
        if by_us and known:
            wanted, disputed = False, False
        elif by_them and not known:
            wanted, disputed = True, bool(by_us)
        else:
            wanted, disputed = bool(other.holders), bool(own.holders and other.holders)
        if wanted and possible and not disputed:
            return True
        if wanted or by_us:
            key = key_of(schema.divisions, rival := row(other))
            rival = divisions.combined(self._rivals.get(key), rival)
            self._rivals[key] = {**rival, "settled": None} if wanted else rival
        return False

    def _merge_words(self, own: set[int], other: set[int]) -> None:
        mine, theirs, starts = self._mine, self._theirs, own | other
        ends = [copy.words[s]["end"] for copy in (mine, theirs) for s in starts & copy.words.keys()]
        span = min(starts), max(ends)
        in_one_sentence = not any(start in self._sentences for start in starts - {span[0]})
        sides = _word_side(mine, theirs, own, starts), _word_side(theirs, mine, other, starts)
        if self._takes_theirs(Unit.WORD, span, *sides, in_one_sentence):
            self.adopt_words(starts)
        else:
            self.apart |= starts

    def adopt_words(self, starts: set[int]) -> None:
        for start in sorted(starts):
            before, after = self.words.pop(start, None), self._theirs.words.get(start)
            if after:
                self.words[start] = after
            self._gain.add(schema.words, before, after)
            self._gain.words += divisions.is_arabic(after) - divisions.is_arabic(before)

    def _merge_sentence(self, start: int) -> None:
        mine, theirs, bounds = self._mine, self._theirs, self._shared_bounds
        after = bisect_right(bounds, start)
        last = bisect_left(self._starts, bounds[after]) if after < len(bounds) else None
        around = set(self._starts[bisect_left(self._starts, bounds[after - 1]) : last])
        own_makers = _makers(mine, theirs, Unit.SENTENCE, {start})
        makers = _makers(theirs, mine, Unit.SENTENCE, {start})
        own = own_makers | (_workers(mine, theirs, around) - makers)
        other = makers | (_workers(theirs, mine, around) - own_makers)
        if not (makers or own_makers):  # the first format did not record who divided a sentence
            own = own or {""}
        divided = start in mine.sentences
        sides = (
            _Side(DIVIDED if divided else JOINED, own, {}),
            _Side(JOINED if divided else DIVIDED, other, {}),
        )
        if self._takes_theirs(Unit.SENTENCE, (start, start), *sides, start in self.words):
            previous = self._sentences[max(at for at in self._sentences if at < start)]
            if divided:
                rows = [divisions.joined(previous, self._sentences.pop(start))]
            else:
                rows = divisions.split(previous, start)
            self._sentences.update((row["start"], row) for row in rows)


def _word_side(copy: Copy, other: Copy, own: set[int], stretch: set[int]) -> _Side:
    """Someone who divided words anew no longer holds the decisions that they withdrew by it,
    and a ruling on the new words overrides everyone's."""
    holders = {row["author"] for row in copy.rows(schema.decisions, own)}
    makers = _makers(copy, other, Unit.WORD, stretch)
    if not (makers or _workers(copy, other, stretch)):
        holders -= _workers(other, copy, stretch)
        if any(row["layer"] == ADJUDICATED for row in other.rows(schema.decisions, stretch)):
            holders = set()
    elif copy.unknown_to(other, schema.history, stretch) and not holders:
        holders = _sole_dividers(copy, other, stretch)
    work = {table.name: list(copy.rows(table, sorted(own))) for table in divisions.WORK}
    return _Side(divisions.division_of(work[schema.words.name]), holders | makers, work)


def _sole_dividers(copy: Copy, other: Copy, stretch: set[int]) -> set[str]:
    """Who went on from all that the other copy has. The first format has no other sign of who
    divided a word."""
    behind = _makers(other, copy, Unit.WORD, stretch) or _workers(other, copy, stretch)
    return set() if behind else _workers(copy, other, stretch)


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
