"""What a project holds, as plain values. Offsets count code points of a document's text."""

from bisect import bisect_right
from collections.abc import Sequence
from enum import StrEnum
from itertools import combinations
from typing import NamedTuple, TypeVar

from annotator.morphology.analysis import Analysis, Columns, Segment
from annotator.morphology.matching import lemma_key
from annotator.text.letters import bare

ADJUDICATED = ""
"""The layer of rulings on disagreements. Every other layer bears its annotator's name."""


class Place(NamedTuple):
    """A token: its document, and where it starts."""

    document: int
    start: int


class How(StrEnum):
    """How a decision was made."""

    CHOSEN = "chosen"
    EDITED = "edited"
    BULK = "bulk"
    IMPORTED = "imported"


class Decision(NamedTuple):
    """`first_right` says whether the reading was the first choice, if it was chosen from a list."""

    analysis: Analysis
    layer: str
    author: str
    how: How
    time: float
    first_right: bool | None = None


class Node(NamedTuple):
    """A segment in a document: where its word starts, and its index in the word."""

    start: int
    segment: int


class Arc(NamedTuple):
    """A segment's head, which the root lacks, and its relation to it.

    `segments` is how many the dependent's word had when the arc was made, and `basis` whatever
    else must still hold for the arc to fit.
    """

    head: Node | None
    relation: str
    segments: int = 1
    basis: str = ""


class ArcDecision(NamedTuple):
    arc: Arc
    layer: str
    author: str
    how: How
    time: float
    first_right: bool | None = None


Made = TypeVar("Made", Decision, ArcDecision)


class Note(NamedTuple):
    author: str
    unsure: bool
    text: str
    time: float


class Unit(StrEnum):
    """What a boundary divides the text into."""

    WORD = "word"
    SENTENCE = "sentence"


DIVIDED, JOINED = "divided", "joined"
"""The two divisions at a place where a sentence may begin. One into words is their spans."""


def spans_of(division: str) -> list[tuple[int, int]]:
    spans = (span.partition("-") for span in division.split())
    return [(int(start), int(end)) for start, _, end in spans]


class Rival(NamedTuple):
    """Another division of the text from `start` to `end`, which some annotators hold."""

    unit: Unit
    start: int
    end: int
    division: str
    authors: tuple[str, ...]

    def concerns(self, start: int, end: int) -> bool:
        """Whether a token lies in the stretch, or at the place where the sentence may begin."""
        return self.start < end and (start < self.end or start <= self.start)


class DocumentInfo(NamedTuple):
    """`length` is that of the text; `words` and `decided` count Arabic words only."""

    id: int
    title: str
    length: int
    words: int
    decided: int = 0


def same_analysis(one: Analysis, other: Analysis) -> bool:
    """Whether two decisions agree. Vowels and sense count only where both state them."""
    if one == other:
        return True

    def essentials(segments: Sequence[Segment | Columns]) -> list[tuple[str, ...]]:
        return [(bare(s.form), lemma_key(s.lemma), s.upos, s.feats) for s in segments]

    # Where both are stated in a treebank's own tagset, only what that tagset writes counts.
    alike = essentials(one.columns or one.segments) == essentials(other.columns or other.segments)
    if one.columns and other.columns:
        alike &= [(c.xpos, c.misc) for c in one.columns] == [
            (c.xpos, c.misc) for c in other.columns
        ]
    elif one.columns or other.columns:
        alike |= essentials(one.segments) == essentials(other.segments)
    stated = [
        (one.lemma_id, other.lemma_id),
        (lemma_key(one.vocalized), lemma_key(other.vocalized)),
    ]
    return alike and all(a == b for a, b in stated if a and b)


def standing(decisions: Sequence[Made]) -> list[Made]:
    """The decisions that count: a ruling sets aside those that were made before it."""
    rulings = [decision for decision in decisions if decision.layer == ADJUDICATED]
    if not rulings:
        return list(decisions)
    return rulings + [later for later in decisions if later.time > rulings[0].time]


def shown(decisions: Sequence[Made], name: str) -> Made | None:
    """The decision that an annotator sees: their own, unless a later ruling set it aside; failing
    that the ruling, or a colleague's."""
    if len(decisions) < 2:
        return decisions[0] if decisions else None
    return max(
        standing(decisions),
        key=lambda d: (d.layer == name, d.layer == ADJUDICATED, d.how is not How.BULK, d.time),
    )


def analyses_conflict(decisions: Sequence[Decision]) -> bool:
    """Whether one word's decisions differ and no ruling settles them."""
    return len(decisions) > 1 and not all(
        same_analysis(one.analysis, other.analysis)
        for one, other in combinations(standing(decisions), 2)
    )


def arcs_conflict(decisions: Sequence[ArcDecision]) -> bool:
    """Whether one segment's arcs differ and no ruling settles them. Arcs made for different
    segmentations of the word are not about the same segment."""
    return len(decisions) > 1 and any(
        one.segments == other.segments and (one.head, one.relation) != (other.head, other.relation)
        for one, other in combinations((made.arc for made in standing(decisions)), 2)
    )


class Attachment(NamedTuple):
    """The arcs of one segment that an annotator may see, and the one that is `shown`."""

    dependent: Node
    decision: ArcDecision
    decisions: tuple[ArcDecision, ...]

    @property
    def disputed(self) -> bool:
        return arcs_conflict(self.decisions)

    def decision_of(self, layer: str) -> ArcDecision | None:
        return next((decision for decision in self.decisions if decision.layer == layer), None)


class Word(NamedTuple):
    """A token as one annotator sees it.

    `decisions` are all that the annotator may see. `decision` is the one that is `shown`.
    `rivals` are the open disputes about its boundaries, or about a sentence's beginning at it.
    """

    place: Place
    end: int
    form: str
    is_word: bool
    corrected: str = ""
    proposal: Analysis | None = None
    decision: Decision | None = None
    decisions: tuple[Decision, ...] = ()
    notes: tuple[Note, ...] = ()
    rivals: tuple[Rival, ...] = ()
    disputed_arcs: tuple[Attachment, ...] = ()

    @property
    def start(self) -> int:
        return self.place.start

    @property
    def spelling(self) -> str:
        """What the word is analysed as."""
        return self.corrected or self.form

    @property
    def undecided(self) -> bool:
        return self.is_word and self.decision is None

    @property
    def flagged(self) -> bool:
        return any(note.unsure for note in self.notes)

    @property
    def disputed(self) -> bool:
        """Whether its analysis or its boundaries are in a dispute that no ruling settles."""
        if self.rivals and any(rival.unit is Unit.WORD for rival in self.rivals):
            return True
        return analyses_conflict(self.decisions)

    @property
    def awaits_ruling(self) -> bool:
        """Whether it is disputed, or an arc of it, or a sentence's beginning at it."""
        return bool(self.rivals or self.disputed_arcs) or self.disputed

    def decision_of(self, layer: str) -> Decision | None:
        return next((decision for decision in self.decisions if decision.layer == layer), None)


class Passage(NamedTuple):
    """A sentence with the white space after it. A document's passages make up its whole text.

    `comments` are its comment lines if they were edited. `arcs` are in reading order, and include
    those decided for words that have been divided otherwise since.
    """

    document: int
    start: int
    text: str
    words: tuple[Word, ...]
    source: str = ""
    comments: str | None = None
    arcs: tuple[Attachment, ...] = ()

    @property
    def place(self) -> Place:
        return Place(self.document, self.start)

    @property
    def end(self) -> int:
        return self.start + len(self.text)

    def position(self, place: Place) -> int:
        """The index of the token at a place, or of the last one before it."""
        return max(0, bisect_right(self.words, place.start, key=lambda word: word.start) - 1)

    def word_at(self, place: Place) -> Word:
        return self.words[self.position(place)]


class Viewer(NamedTuple):
    """Who looks at the project. A blind viewer sees nobody else's work."""

    name: str
    blind: bool = False
