"""How an arc is tied to the text, and found again after words were divided anew.

An arc records the division of the words at its two ends. It holds as long as both words are divided
that way; otherwise it is carried over to the nearest segments, as a proposal.
"""

from bisect import bisect_right
from collections.abc import Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.store import records
from annotator.store.records import Node
from annotator.syntax.tree import ROOT, Arc
from annotator.text.letters import bare


class Division(NamedTuple):
    """A written word's span, its number of segments, and how many one-letter ones open it."""

    start: int
    end: int
    segments: int
    proclitics: int


def division(start: int, end: int, segments: Sequence[Segment]) -> Division:
    longer = (n for n, s in enumerate(segments[:-1]) if len(bare(s.form).strip("+")) > 1)
    return Division(start, end, len(segments), next(longer, len(segments) - 1))


class Anchor(NamedTuple):
    """One segment of a word."""

    word: Division
    segment: int

    @property
    def node(self) -> Node:
        return Node(self.word.start, self.segment)


class AnchoredArc(NamedTuple):
    """`head` is None for the root."""

    dependent: Anchor
    head: Anchor | None
    relation: str

    def stored(self) -> records.Arc:
        ends = (anchor.word for anchor in (self.dependent, self.head) if anchor)
        basis = " ".join(f"{word.end},{word.segments},{word.proclitics}" for word in ends)
        head = self.head.node if self.head else None
        return records.Arc(head, self.relation, self.dependent.word.segments, basis)

    @classmethod
    def from_stored(cls, dependent: Node, arc: records.Arc) -> "AnchoredArc":
        def anchor(node: Node, basis: str) -> Anchor:
            return Anchor(Division(node.start, *map(int, basis.split(","))), node.segment)

        own, _, above = arc.basis.partition(" ")
        head = anchor(arc.head, above) if arc.head else None
        return cls(anchor(dependent, own), head, arc.relation)


class Numbering:
    """The numbers of a sentence's segments, from 1."""

    def __init__(self, words: Sequence[Division]) -> None:
        self.words = words
        self.anchors = [Anchor(word, n) for word in words for n in range(word.segments)]
        self._numbers = {anchor: number for number, anchor in enumerate(self.anchors, 1)}

    def anchored(self, dependent: int, arc: Arc) -> AnchoredArc:
        head = None if arc.head == ROOT else self.anchors[arc.head - 1]
        return AnchoredArc(self.anchors[dependent - 1], head, arc.relation)

    def exact(self, arc: AnchoredArc) -> tuple[int, Arc] | None:
        """The dependent's number and its arc, if both words are as they were."""
        dependent = self._numbers.get(arc.dependent)
        head = self._numbers.get(arc.head) if arc.head else ROOT
        return None if dependent is None or head is None else (dependent, Arc(head, arc.relation))

    def carried(self, arc: AnchoredArc) -> tuple[int, Arc] | None:
        """The nearest arc among today's segments, if there is one."""
        dependent = self._heir(arc.dependent, or_stem=False)
        head = self._heir(arc.head, or_stem=True) if arc.head else ROOT
        if dependent is None or head is None or dependent == head:
            return None
        return dependent, Arc(head, arc.relation)

    def _heir(self, anchor: Anchor, or_stem: bool) -> int | None:
        """The segment in a former one's place: a clitic for a clitic, and a stem for a stem."""
        if anchor in self._numbers:
            return self._numbers[anchor]
        old = anchor.word
        covering = [word for word in self.words if word.start < old.end and old.start < word.end]
        if not covering:
            return None
        first, last = covering[0], covering[-1]
        if anchor.segment < min(old.proclitics, first.proclitics):
            return self._numbers[Anchor(first, anchor.segment)]
        if anchor.segment > old.proclitics and last.segments > last.proclitics + 1:
            return self._numbers[Anchor(last, last.segments - 1)]
        if anchor.segment == old.proclitics or or_stem:
            widest = max(covering, key=lambda word: word.end - word.start)
            return self._numbers[Anchor(widest, widest.proclitics)]
        return None

    def numbers_at(self, start: int) -> range:
        """The segments of the word that starts here, or of the last one before."""
        word = self.words[max(0, bisect_right(self.words, start, key=lambda w: w.start) - 1)]
        first = self._numbers[Anchor(word, 0)]
        return range(first, first + word.segments)
