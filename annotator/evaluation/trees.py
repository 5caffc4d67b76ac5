"""Scoring a parser on a treebank's own segments and tags."""

from collections.abc import Sequence
from typing import NamedTuple

from annotator.ranking.model import Model
from annotator.support.progress import Progress, silent
from annotator.syntax.parser import Parser
from annotator.syntax.parsing import arc_threshold, parse_all
from annotator.syntax.parts import has_parser, open_parser, scheme_of_trees
from annotator.syntax.tree import Arc, Sentence, universal
from annotator.workflow.project import THRESHOLD


class TreeScores(NamedTuple):
    """Punctuation counts, and subtypes of relations do not. All but `arcs` are percentages.

    `sure` is the share of arcs that Space would accept, and `sure_right` the LAS among them.
    """

    arcs: int
    uas: float
    las: float
    sure: float
    sure_right: float | None

    def text(self) -> str:
        line = f"Trees, on the gold's segments and tags ({self.arcs:,} arcs): "
        line += f"UAS {self.uas:.2f}, LAS {self.las:.2f}; {self.sure:.1f}% sure"
        return line if self.sure_right is None else f"{line}, {self.sure_right:.2f}% of them right"


def same_arc(one: Arc, other: Arc) -> bool:
    return one.head == other.head and universal(one.relation) == universal(other.relation)


def percent(part: float, whole: int) -> float:
    return round(100 * part / whole, 2) if whole else 0.0


def evaluate_trees(
    parser: Parser, gold: Sequence[Sentence], progress: Progress = silent
) -> TreeScores:
    trees = parse_all(parser, [sentence.segments for sentence in gold], progress)
    pairs = [
        (proposal, arc)
        for tree, sentence in zip(trees, gold, strict=True)
        for proposal, arc in zip(tree, sentence.arcs, strict=True)
        if arc
    ]
    sure = [same_arc(p.arc, arc) for p, arc in pairs if p.probability >= arc_threshold(THRESHOLD)]
    return TreeScores(
        len(pairs),
        percent(sum(p.arc.head == arc.head for p, arc in pairs), len(pairs)),
        percent(sum(same_arc(p.arc, arc) for p, arc in pairs), len(pairs)),
        percent(len(sure), len(pairs)),
        percent(sum(sure), len(sure)) if sure else None,
    )


def evaluate_model(
    model: Model, gold: Sequence[Sentence], progress: Progress = silent, required: bool = True
) -> TreeScores | None:
    """The scores of a model's parser. None if it lacks one that isn't `required`."""
    scheme = scheme_of_trees(gold)
    if not (required or has_parser(model, scheme)):
        return None
    return evaluate_trees(open_parser(model, scheme), gold, progress)
