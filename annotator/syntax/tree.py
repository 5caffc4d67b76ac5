"""Arcs, and what makes a set of them a tree.

A sentence's segments are numbered from 1, as in CoNLL-U, and 0 is the root. A sequence of arcs
holds the arc of segment `n` at index `n - 1`.
"""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Segment

ROOT = 0
LONGEST = 600
"""The most segments that are parsed as one: the work grows with the cube of their number."""


class Arc(NamedTuple):
    """What a segment depends on, and by which relation."""

    head: int
    relation: str


class Scheme(NamedTuple):
    """A family of treebanks, and its rule for roots."""

    name: str
    root_relation: str
    single_root: bool


UD = Scheme("ud", "root", single_root=True)
CATIB = Scheme("catib", "---", single_root=False)
CATIB_TAGS = frozenset(["NOM", "PROP", "VRB", "VRB-PASS", "PRT", "PNX"])

HEAD_FIRST = frozenset(["appos", "conj", "fixed", "flat", "goeswith"])
"""UD's relations whose head always comes before its dependent."""


class Sentence(NamedTuple):
    """Segments with the arcs that are known of them."""

    segments: Sequence[Segment]
    arcs: Sequence[Arc | None]


class ExportedTree(NamedTuple):
    """A sentence's arcs on their way to a file. No person has checked those of `unchecked`."""

    scheme: Scheme
    arcs: Sequence[Arc | None]
    unchecked: frozenset[int] = frozenset()


def scheme_of(tags: Iterable[str]) -> Scheme:
    """CATiB if most of the tags are its own, and otherwise UD."""
    tags = [tag for tag in tags if tag not in ("", "_")]
    return CATIB if 2 * sum(tag in CATIB_TAGS for tag in tags) > len(tags) else UD


def universal(relation: str) -> str:
    """A relation without its subtype."""
    return relation.partition(":")[0]


def sole_role(relation: str) -> str:
    """ "subject" or "object", of which UD allows a head only one; empty for other relations."""
    if universal(relation) in ("nsubj", "csubj") and not relation.endswith(":outer"):
        return "subject"
    return "object" if universal(relation) == "obj" else ""


def closes_cycle(arcs: Mapping[int, Arc], dependent: int, head: int) -> bool:
    """Whether `head` is `dependent`, or hangs under it by these arcs, which hold no cycle."""
    while head != dependent and head in arcs:
        head = arcs[head].head
    return head == dependent


def other_root(arcs: Mapping[int, Arc], dependent: int) -> int | None:
    """A segment besides `dependent` that hangs on the root."""
    return next((n for n, arc in arcs.items() if arc.head == ROOT and n != dependent), None)


def fits(arcs: Mapping[int, Arc], dependent: int, head: int, scheme: Scheme) -> bool:
    """Whether one tree can hold these arcs and this one, which replaces its dependent's own."""
    if head == ROOT:
        return not scheme.single_root or other_root(arcs, dependent) is None
    return not closes_cycle(arcs, dependent, head)


def compatible(arcs: Mapping[int, Arc], scheme: Scheme) -> dict[int, Arc]:
    """The arcs that one tree can hold. Of two that conflict, the earlier in `arcs` stays."""
    kept: dict[int, Arc] = {}
    for dependent, arc in arcs.items():
        if fits(kept, dependent, arc.head, scheme):
            kept[dependent] = arc
    return kept
