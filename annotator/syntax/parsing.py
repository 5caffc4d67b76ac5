"""A sentence's tree and the probability of each head and relation, given the known arcs."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np
from scipy.special import softmax

from annotator.morphology.analysis import Segment
from annotator.support.progress import Progress, silent
from annotator.syntax.decoding import best_heads, head_probabilities
from annotator.syntax.parser import Parser, Scores
from annotator.syntax.tree import (
    HEAD_FIRST,
    LONGEST,
    ROOT,
    Arc,
    Scheme,
    compatible,
    sole_role,
    universal,
)

_AT_ONCE = 300
_UNFAMILIAR = 0.5
"""What is left of an arc's probability if training never showed the tag of one of its ends."""
_UNFAMILIAR_HEAD = 4.0
"""What a head with such a tag loses in score. It is most often punctuation, which poetry lacks."""
_UNTRAINED = 1e-9
"""The probability of a relation that the parser never met: last, but still on offer."""
_STRICTER = 3
"""A sure arc may have a third of the doubt that a sure word may. Most sure words are near certainty
and most sure arcs near the threshold, so it takes that for 99 in 100 of either to be right."""


def arc_threshold(threshold: float) -> float:
    """The probability from which an arc is sure, in a project with this threshold for words."""
    return 1 - (1 - threshold) / _STRICTER


class Proposal(NamedTuple):
    """An arc, with the probability that both its head and its relation are right."""

    arc: Arc
    probability: float


class Parse:
    """A sentence's best tree among those that hold the `confirmed` arcs.

    Confirmed arcs that no tree can hold beside the earlier ones are left out. `relations` limits
    what is proposed, and `scheme` replaces the parser's own rule for roots.
    """

    def __init__(
        self,
        scores: Scores,
        confirmed: Mapping[int, Arc] | None = None,
        relations: Sequence[str] = (),
        scheme: Scheme | None = None,
    ) -> None:
        self._scores = scores
        self.scheme = scheme or scores.parser.scheme
        self.confirmed = compatible(confirmed or {}, self.scheme)
        self.relations = list(relations or scores.parser.relations)
        if self.scheme.root_relation not in self.relations:
            self.relations.append(self.scheme.root_relation)
        self._tempered = scores.heads / scores.parser.head_temperature
        self._tempered[:, ~scores.familiar] -= _UNFAMILIAR_HEAD
        self._fixed = {dependent: arc.head for dependent, arc in self.confirmed.items()}
        self._heads = head_probabilities(self._tempered, self._fixed, self.scheme.single_root)

    @cached_property
    def tree(self) -> list[Proposal]:
        heads = best_heads(self._heads, self._fixed, self.scheme.single_root)[1:]
        shares = self._arc_shares(heads)
        # A head has one subject: the confirmed one, or else the likeliest.
        subjects = np.array([sole_role(relation) == "subject" for relation in self.relations])
        taken = {a.head for a in self.confirmed.values() if sole_role(a.relation) == "subject"}
        for place in sorted(
            np.flatnonzero(subjects[shares.argmax(1)]), key=lambda n: -shares[n].max()
        ):
            if place + 1 not in self.confirmed:
                shares[place, subjects] *= heads[place] not in taken
                taken.add(heads[place])
        found = zip(heads.tolist(), shares.argmax(1).tolist(), shares.max(1).tolist(), strict=True)
        tree = [Proposal(Arc(head, self.relations[n]), share) for head, n, share in found]
        for dependent, arc in self.confirmed.items():
            tree[dependent - 1] = Proposal(arc, 1.0)
        return tree

    def probabilities(self, arcs: Sequence[Arc]) -> list[float]:
        """That of each arc of some tree. A relation that is not on offer has none."""
        shares = self._arc_shares(np.array([arc.head for arc in arcs])).tolist()
        columns = {relation: column for column, relation in enumerate(self.relations)}
        pairs = zip(shares, arcs, strict=True)
        return [
            row[columns[arc.relation]] if arc.relation in columns else 0.0 for row, arc in pairs
        ]

    def _arc_shares(self, heads: np.ndarray) -> np.ndarray:
        """For each segment, the probability of the given head together with each relation."""
        dependents = np.arange(1, len(self._heads))
        return self._relation_shares(dependents, heads) * self._heads[dependents, heads][:, None]

    def options(self, dependent: int) -> np.ndarray:
        """The probability of each (head, relation) for a segment, were its own arc still open."""
        shares = self._heads
        if dependent in self._fixed:
            others = {n: head for n, head in self._fixed.items() if n != dependent}
            shares = head_probabilities(self._tempered, others, self.scheme.single_root)
        heads = np.arange(len(shares))
        relations = self._relation_shares(np.full_like(heads, dependent), heads)
        return relations * shares[dependent][:, None]

    def _relation_shares(self, dependents: np.ndarray, heads: np.ndarray) -> np.ndarray:
        """The probability of each of `self.relations`, given each of these arcs."""
        parser, familiar = self._scores.parser, self._scores.familiar
        scores = self._scores.relations(dependents, heads) / parser.relation_temperature
        shares = softmax(scores.astype(np.float64), axis=1) @ _conversion(
            tuple(parser.relations), tuple(self.relations), parser.scheme, self.scheme
        )
        shares += _UNTRAINED
        head_first = np.array([universal(relation) in HEAD_FIRST for relation in self.relations])
        shares[np.ix_(dependents < heads, head_first)] = 0
        root = self.relations.index(self.scheme.root_relation)
        if self.scheme.single_root:
            shares[:, root] = 0
            shares[heads == ROOT] = np.eye(len(self.relations))[root]
        return shares * np.where(familiar[dependents] & familiar[heads], 1, _UNFAMILIAR)[:, None]


@lru_cache(maxsize=16)
def _conversion(
    trained: tuple[str, ...], wanted: tuple[str, ...], old: Scheme, new: Scheme
) -> np.ndarray:
    """Which wanted relation each trained one counts as: itself, or itself without its subtype."""
    matrix = np.zeros((len(trained), len(wanted)))
    for row, relation in enumerate(trained):
        names = [new.root_relation] if relation == old.root_relation else []
        for name in (relation, universal(relation), *names):
            if name in wanted:
                matrix[row, wanted.index(name)] = 1
                break
    return matrix


def parse_all(
    parser: Parser,
    sentences: Sequence[Sequence[Segment]],
    progress: Progress = silent,
    relations: Sequence[str] = (),
    scheme: Scheme | None = None,
) -> Iterator[list[Proposal]]:
    """Each sentence's tree. One that is too long is parsed in stretches, which are then joined."""
    scheme = scheme or parser.scheme
    for first in range(0, len(sentences), _AT_ONCE):
        progress(first / len(sentences), "Parsing")
        some = sentences[first : first + _AT_ONCE]
        stretches = [one[n : n + LONGEST] for one in some for n in range(0, len(one), LONGEST)]
        trees = (Parse(scores, {}, relations, scheme).tree for scores in parser.score(stretches))
        for sentence in some:
            tree = next(trees)
            while len(tree) < len(sentence):
                tree += _appended(next(trees), tree, scheme)
            yield tree


def _appended(stretch: list[Proposal], tree: list[Proposal], scheme: Scheme) -> list[Proposal]:
    """A later stretch's arcs, renumbered. If only one root is allowed, its own hangs on that."""
    root = next(n for n, proposal in enumerate(tree, 1) if proposal.arc.head == ROOT)
    loose = Arc(root, "parataxis") if scheme.single_root else Arc(ROOT, scheme.root_relation)
    return [
        Proposal(loose, 0.0)
        if arc.head == ROOT
        else Proposal(arc._replace(head=arc.head + len(tree)), probability)
        for arc, probability in stretch
    ]
