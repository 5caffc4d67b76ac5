"""What is in dispute at a word, who said what, and ruling for one side."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import suppress
from enum import StrEnum
from functools import partial
from typing import NamedTuple

from annotator.store import divisions, team
from annotator.store.arcs import decide_arcs
from annotator.store.divisions import Unfit
from annotator.store.edits import Edit
from annotator.store.records import (
    ADJUDICATED,
    DIVIDED,
    ArcDecision,
    Attachment,
    Decision,
    How,
    Node,
    Passage,
    Place,
    Rival,
    Unit,
    Word,
    analyses_conflict,
    spans_of,
    standing,
)
from annotator.support.errors import AnnotatorError
from annotator.syntax.tree import fits
from annotator.workflow.project import Project, annotator_name
from annotator.workflow.tagsets import tagset_of
from annotator.workflow.team.adjudication import annotators, dispute_route, require_sight
from annotator.workflow.team.differences import Difference, differences
from annotator.workflow.trees.anchors import AnchoredArc
from annotator.workflow.trees.standing import DocumentTrees

HEAD, RELATION = "head", "relation"
ROOT_NAME = "ROOT"
BOUNDARY = " | "
_CONTEXT = 3
"""How many tokens are shown on each side of a disputed beginning of a sentence."""


class Kind(StrEnum):
    WORDS = "words"
    SENTENCES = "sentences"
    ANALYSIS = "analysis"
    ARC = "arc"


class Side(NamedTuple):
    """Who hold one view, and what ruling for it does. An earlier `ruling` can be a side too."""

    names: tuple[str, ...]
    uphold: Callable[[Edit], object]
    ruling: bool = False


class Dispute(NamedTuple):
    """Each difference has a value for each side."""

    kind: Kind
    place: Place
    sides: list[Side]
    differences: list[Difference]


def disputes_at(project: Project, place: Place) -> list[Dispute]:
    """The open disputes at a token, in the order in which they are best settled."""
    passage = project.passage_at(place)
    word, found = passage.word_at(place), []
    for unit in (Unit.WORD, Unit.SENTENCE):
        if rivals := [rival for rival in word.rivals if rival.unit is unit]:
            found.append(_about_division(project, word, rivals))
    if analyses_conflict(word.decisions):
        found.append(_about_analysis(project, word))
    return found + [_about_arc(project, passage, attachment) for attachment in word.disputed_arcs]


def all_disputes(project: Project) -> Iterator[Dispute]:
    for place in dispute_route(project).places:
        yield from disputes_at(project, place)


def rule(project: Project, dispute: Dispute, side: Side) -> None:
    """Settle a dispute as one side has it. Each annotator's own decisions stay on record."""
    require_sight(project)
    with project.edit("Adjudicate", dispute.place) as edit:
        side.uphold(edit)


def rule_for(project: Project, name: str) -> int:
    """Settle every dispute in which an annotator is a side as they have it; say how many."""
    if (name := annotator_name(name)) not in (known := annotators(project)):
        raise AnnotatorError(
            f"{name} has no decisions here; the annotators are {', '.join(known)}."
        )

    def settle_one(place: Place) -> bool:
        for dispute in disputes_at(project, place):
            for side in dispute.sides:
                if name in side.names and not side.ruling:
                    with suppress(Unfit):
                        rule(project, dispute, side)
                        return True
        return False

    # Taking a division brings its decisions, which may be in dispute among themselves.
    count, before = 0, -1
    while count > before:
        before = count
        for place in dispute_route(project).places:
            while settle_one(place):
                count += 1
    return count


def _side(decision: Decision | ArcDecision, uphold: Callable[[Edit], object]) -> Side:
    return Side((decision.layer or decision.author,), uphold, decision.layer == ADJUDICATED)


def _about_analysis(project: Project, word: Word) -> Dispute:
    def uphold(decision: Decision, edit: Edit) -> None:
        edit.decide(word.place, decision.analysis, How.CHOSEN, layer=ADJUDICATED)

    said = standing(word.decisions)
    tagset = tagset_of(project.store, word.place.document)
    sides = [_side(decision, partial(uphold, decision)) for decision in said]
    return Dispute(
        Kind.ANALYSIS, word.place, sides, differences(tagset, [d.analysis for d in said])
    )


def _about_division(project: Project, word: Word, rivals: Sequence[Rival]) -> Dispute:
    document, unit = word.place.document, rivals[0].unit
    start, end = min(rival.start for rival in rivals), max(rival.end for rival in rivals)
    passages = project.passages(document, max(0, start - 1), end + 1)
    text, offset = "".join(passage.text for passage in passages), passages[0].start
    words = [each for passage in passages for each in passage.words]

    def in_words(spans: Sequence[tuple[int, int]]) -> str:
        return BOUNDARY.join(text[first - offset : last - offset] for first, last in spans)

    def in_sentences(divided: bool) -> str:
        before = [each.form for each in words if each.start < start][-_CONTEXT:]
        after = [each.form for each in words if each.start >= start][:_CONTEXT]
        return (BOUNDARY if divided else " ").join((" ".join(before), " ".join(after)))

    def keep(edit: Edit) -> None:
        for rival in rivals:
            divisions.keep_ours(edit, document, rival)

    if unit is Unit.WORD:
        ours = in_words([(w.start, w.end) for w in words if start < w.end and w.start < end])
        kind, theirs = Kind.WORDS, [in_words(spans_of(rival.division)) for rival in rivals]
    else:
        ours = in_sentences(any(passage.start == start for passage in passages))
        kind, theirs = Kind.SENTENCES, [in_sentences(rival.division == DIVIDED) for rival in rivals]
    sides = [Side(tuple(team.dividers(project.store, document, rivals[0])), keep)]
    for rival in rivals:
        sides.append(
            Side(rival.authors, partial(divisions.take_theirs, document=document, rival=rival))
        )
    return Dispute(kind, word.place, sides, [Difference(kind.value, (ours, *theirs))])


def segment_name(passage: Passage, node: Node | None, layer: str | None = None) -> str:
    """A segment's form as an annotator cut its word, and the word's number where forms repeat."""
    if node is None:
        return ROOT_NAME
    word = passage.word_at(Place(passage.document, node.start))
    if word.start != node.start:
        return "…"
    decision = (None if layer is None else word.decision_of(layer)) or word.decision
    analysis = decision.analysis if decision else word.proposal
    segments = analysis.segments if analysis else ()
    form = segments[node.segment].form if len(segments) > max(1, node.segment) else word.form
    repeats = sum(other.form == word.form for other in passage.words) > 1
    return f"{form} ({passage.position(word.place) + 1})" if repeats else form


def _about_arc(project: Project, passage: Passage, attachment: Attachment) -> Dispute:
    def uphold(decision: ArcDecision, edit: Edit) -> None:
        _check_tree(project, passage, node, decision)
        decide_arcs(edit, passage.document, {node: decision.arc}, How.CHOSEN, layer=ADJUDICATED)

    node, said = attachment.dependent, standing(attachment.decisions)
    heads = [segment_name(passage, made.arc.head, made.layer) for made in said]
    if len(set(heads)) < len({made.arc.head for made in said}):  # as the suffixes of two words
        places = (Place(passage.document, (made.arc.head or node).start) for made in said)
        pairs = zip(heads, places, said, strict=True)
        heads = [
            f"{head} ({passage.position(at) + 1}.{(made.arc.head or node).segment + 1})"
            for head, at, made in pairs
        ]
    fields = {HEAD: tuple(heads), RELATION: tuple(made.arc.relation for made in said)}
    name = segment_name(passage, node)
    return Dispute(
        Kind.ARC,
        Place(passage.document, node.start),
        [_side(decision, partial(uphold, decision)) for decision in said],
        [Difference(field, values, name) for field, values in fields.items()],
    )


def _check_tree(project: Project, passage: Passage, node: Node, decision: ArcDecision) -> None:
    """Arcs that are themselves in dispute do not stand in a ruling's way."""
    tree = DocumentTrees(project, passage.document).standing(passage)
    if found := tree.numbering.exact(AnchoredArc.from_stored(node, decision.arc)):
        disputed = {row.dependent for row in passage.arcs if row.disputed}
        anchors = tree.numbering.anchors
        agreed = {
            n: arc for n, arc in tree.confirmed.items() if anchors[n - 1].node not in disputed
        }
        if not fits(agreed, found[0], found[1].head, tree.scheme):
            raise Unfit(
                "With the arcs that are settled, that one would make a cycle or a second root."
                " Rule on it in the tree."
            )
