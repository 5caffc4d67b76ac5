"""Looking through a project's trees: contradictions, UD's objections, and searches by arc."""

from typing import NamedTuple

from annotator.store.records import Place
from annotator.support.progress import Progress, silent
from annotator.syntax.checks.case import case_conflicts
from annotator.syntax.checks.level3 import level3_objections
from annotator.syntax.tree import ROOT, UD, universal
from annotator.text.letters import lookup_key
from annotator.workflow.project import Project
from annotator.workflow.trees.settings import annotates_syntax
from annotator.workflow.trees.standing import standing_trees


class TreeDoubt(NamedTuple):
    """A word with a segment that breaks a rule."""

    place: Place
    rule: str


def case_doubts(project: Project, progress: Progress = silent) -> list[TreeDoubt]:
    """The words whose case contradicts an arc that stands; none unless syntax is annotated."""
    if not annotates_syntax(project):
        return []
    return [
        TreeDoubt(tree.place_of(found.segment), found.rule)
        for tree in standing_trees(project, progress=progress)
        for found in case_conflicts(tree.analysed, tree.arcs(tree.held))
    ]


def level3_errors(project: Project, progress: Progress = silent) -> list[TreeDoubt]:
    """What UD's validator would refuse in the trees that need no proposal to be whole."""
    return [
        TreeDoubt(tree.place_of(found.segment), found.rule)
        for tree in standing_trees(project, progress=progress)
        if tree.scheme == UD and len(tree.held) == len(tree)
        for found in level3_objections(tree.as_ud, [arc for _, arc in sorted(tree.held.items())])
        if not found.warning
    ]


def find_by_arc(
    project: Project, relation: str = "", head: str = "", progress: Progress = silent
) -> list[Place]:
    """The words with a segment whose decided or imported arc matches, in reading order.

    A `relation` without a subtype finds its subtypes too. `head` is the head's form, lemma or tag,
    or its whole written word.
    """
    relation, head = relation.strip().casefold(), head.strip()
    key = lookup_key(head).strip("+").casefold()
    found: dict[Place, None] = {}
    for tree in standing_trees(project, progress=progress):
        for number, arc in sorted(tree.held.items()):
            name = arc.relation.casefold()
            if relation and relation not in (name, universal(name)):
                continue
            if head:
                if arc.head == ROOT:
                    continue
                segment = tree.shown[arc.head - 1]
                names = segment.form, segment.lemma, segment.upos, tree.word_of(arc.head).form
                if key not in (lookup_key(one).strip("+").casefold() for one in names):
                    continue
            found[tree.place_of(number)] = None
    return list(found)
