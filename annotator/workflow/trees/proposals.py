"""The whole tree that is shown: the arcs that stand, and the parser's for the rest."""

from enum import StrEnum
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from annotator.syntax.checks.case import case_conflicts
from annotator.syntax.checks.finding import Finding
from annotator.syntax.checks.level3 import level3_objections
from annotator.syntax.parser import Scores
from annotator.syntax.parsing import Parse, arc_threshold
from annotator.syntax.tree import ROOT, UD, Arc
from annotator.workflow.trees.anchors import AnchoredArc
from annotator.workflow.trees.standing import Standing

LIKELIEST = 9
"""So many pairs of head and relation come first in a segment's list: one for each digit."""

_objections = lru_cache(maxsize=2)(level3_objections)
"""Most keys confirm an arc as it is shown, and so leave the objections as they were."""


class State(StrEnum):
    """The states that words have too."""

    CONFIRMED = "confirmed"
    BULK = "bulk"
    PROPOSED = "proposed"
    DOUBTFUL = "doubtful"
    DISPUTED = "disputed"


class Option(NamedTuple):
    """An arc on offer. `authors` are those who decided so, where the segment is in dispute."""

    arc: Arc
    probability: float
    authors: tuple[str, ...] = ()


class ProposedTree:
    """Lists hold segment `n` at index `n - 1`."""

    def __init__(self, standing: Standing, scores: Scores, threshold: float) -> None:
        self.standing = standing
        rules = standing.conventions.relations, standing.scheme
        self._parse = whole = Parse(scores, standing.confirmed, *rules)
        # An arc of the file, or one carried over, is shown; but the parser says how sure it is.
        if len(kept := standing.held | standing.carried) > len(standing.confirmed):
            whole = Parse(scores, kept, *rules)
        self.arcs = [proposal.arc for proposal in whole.tree]
        self.probabilities = self._parse.probabilities(self.arcs)
        self.states = [self._state(n, threshold) for n in range(1, len(self.arcs) + 1)]
        self._options: dict[int, np.ndarray] = {}

    def _state(self, number: int, threshold: float) -> State:
        standing = self.standing
        if number in standing.confirmed:
            if number in standing.decided and standing.decided[number].disputed:
                return State.DISPUTED
            return State.BULK if standing.in_bulk(number) else State.CONFIRMED
        ends = {number, self.arcs[number - 1].head} - {ROOT}
        settled = all(standing.settled[end - 1] for end in ends)
        sure = settled and self.probabilities[number - 1] >= arc_threshold(threshold)
        return State.PROPOSED if sure else State.DOUBTFUL

    def having(self, *states: State) -> list[int]:
        return [number for number, state in enumerate(self.states, 1) if state in states]

    @property
    def unchecked(self) -> list[int]:
        return self.having(State.PROPOSED, State.DOUBTFUL)

    @cached_property
    def conflicts(self) -> list[Finding]:
        """The cases that contradict the tree."""
        return case_conflicts(self.standing.analysed, self.arcs)

    @cached_property
    def objections(self) -> list[Finding]:
        """What UD's validator would say at level 3; nothing of a tree that is not UD's."""
        if self.standing.scheme != UD:
            return []
        return _objections(tuple(self.standing.as_ud), tuple(self.arcs))

    def options(self, number: int, head: int | None = None, typed: str = "") -> list[Option]:
        """A segment's list: its arc in the tree, the likeliest others, then every other head.

        Given a `head`, the list is of the relations to it. `typed` leaves the relations that hold
        those letters; those to `head`, or else to the tree's head, come first.
        """
        if number not in self._options:
            self._options[number] = self._parse.options(number)
        shares, names = self._options[number], self._parse.relations
        shown, authors = self.arcs[number - 1], self._authors(number)
        allowed = self._allowed(number)
        if typed := typed.strip().casefold():
            allowed &= np.array([typed in name.casefold() for name in names])

        def ranked(cells: np.ndarray) -> list[Arc]:
            heads, columns = np.nonzero(cells)
            order = np.argsort(-shares[heads, columns], kind="stable")
            return [Arc(int(heads[n]), names[columns[n]]) for n in order]

        def of_head(wanted: int) -> list[Arc]:
            found = ranked(allowed & (np.arange(len(shares)) == wanted)[:, None])
            return sorted(found, key=lambda arc: _distance(typed, arc.relation))

        likely = np.where(allowed, shares, -1)
        best_of_each = ranked(allowed & (np.arange(len(names)) == likely.argmax(1)[:, None]))
        if head is not None:
            arcs = of_head(head)
        elif typed:
            arcs = of_head(shown.head) + best_of_each
        else:
            least = np.sort(likely, axis=None)[-LIKELIEST:][0]
            likeliest = ranked(allowed & (likely >= least))[:LIKELIEST]
            arcs = [shown, *authors, *likeliest, *best_of_each]

        def share(arc: Arc) -> float:
            return shares[arc.head, names.index(arc.relation)] if arc.relation in names else 0.0

        return [Option(a, float(share(a)), authors.get(a, ())) for a in dict.fromkeys(arcs)]

    def _allowed(self, number: int) -> np.ndarray:
        """Which pairs of head and relation a person may choose."""
        names, scheme = self._parse.relations, self.standing.scheme
        allowed = np.ones((len(self.arcs) + 1, len(names)), bool)
        allowed[number] = False
        if scheme.single_root:
            is_root = np.array(names) == scheme.root_relation
            allowed[ROOT] = is_root
            allowed[1:] &= ~is_root
        return allowed

    def _authors(self, number: int) -> dict[Arc, tuple[str, ...]]:
        authors: dict[Arc, tuple[str, ...]] = {}
        if self.states[number - 1] is State.DISPUTED:
            row = self.standing.decided[number]
            for decision in row.decisions:
                anchored = AnchoredArc.from_stored(row.dependent, decision.arc)
                if found := self.standing.numbering.exact(anchored):
                    authors[found[1]] = (*authors.get(found[1], ()), decision.author)
        return authors


def _distance(typed: str, relation: str) -> int:
    """Letters stand first for the relation that they spell, then for those that they begin."""
    name = relation.casefold()
    return 0 if name == typed else 1 if name.startswith(typed) else 2
