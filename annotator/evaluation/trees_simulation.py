"""An annotator who knows the gold trees, at work on a project that has the words but no arcs."""

import tempfile
from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path

from annotator.corpus.conllu.arcs import rewritten, segment_rows, sentence_of, with_arcs
from annotator.corpus.conllu.parse import parse
from annotator.corpus.document import Document, TextSentence
from annotator.evaluation.trees import percent, same_arc
from annotator.ranking.model import Model
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent
from annotator.syntax.parts import open_parser, scheme_of_trees
from annotator.syntax.tree import Arc, Sentence
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.jobs import run
from annotator.workflow.project import SUFFIX, THRESHOLD, Project
from annotator.workflow.transfer.importing import import_job
from annotator.workflow.trees.cursor import TreeCursor
from annotator.workflow.trees.learning import TreeLearning
from annotator.workflow.trees.proposals import LIKELIEST, Option, ProposedTree, State
from annotator.workflow.trees.settings import set_annotates_syntax


@dataclass
class TreeOutcome:
    segments: int = 0
    keys: int = 0
    in_bulk: int = 0
    stops: int = 0
    first_right: int = 0
    right: int = 0

    def figures(self) -> dict[str, float]:
        return {
            "segments": self.segments,
            "keys_per_segment": round(self.keys / max(1, self.segments), 3),
            "accepted_in_bulk": percent(self.in_bulk, self.segments),
            "first_choice_right": percent(self.first_right, self.stops),
            "arcs_right": percent(self.right, self.segments),
        }

    def text(self) -> str:
        return (
            "Trees, on the gold's words ({segments:,} segments): {keys_per_segment:.2f} keys a "
            "segment; {accepted_in_bulk:.1f}% accepted in bulk; first choice right at "
            "{first_choice_right:.1f}% of the others; {arcs_right:.2f}% of arcs right at the end"
        ).format(**self.figures())


def simulate_trees(
    documents: Sequence[Document],
    threshold: float | None = THRESHOLD,
    model: Path | None = None,
    progress: Progress = silent,
) -> TreeOutcome:
    """With no `threshold`, every arc is confirmed singly. The parser learns between sentences."""
    outcome = TreeOutcome()
    golds = [[sentence_of(b) for s in d.sentences for b in parse(s.source, "")] for d in documents]
    total = sum(len(gold.arcs) for document in golds for gold in document)
    if not any(all(gold.arcs) for document in golds for gold in document):
        raise AnnotatorError("The gold has no trees.")
    loaded = Model.load(model)
    open_parser(loaded, scheme_of_trees([gold for document in golds for gold in document]))
    with (
        tempfile.TemporaryDirectory() as folder,
        Project.open(Path(folder) / f"trees{SUFFIX}", create=True, journal=False) as project,
    ):
        set_annotates_syntax(project, True)
        project.threshold = threshold or 1.0
        ids = run(import_job(project, list(map(_without_trees, documents)), confirmed=True)).ids
        cursor = TreeCursor(Cursor(project), TreeLearning(project, loaded))
        for document, sentences in zip(ids, golds, strict=True):
            for passage, gold in zip(project.passages(document), sentences, strict=True):
                progress(outcome.segments / total, "Annotating trees")
                if all(gold.arcs):
                    cursor.words.move_to(passage.words[0].place)
                    _annotate(cursor, gold, threshold is not None, outcome)
                    if job := cursor.learning.next_job():
                        run(job)
    return outcome


def _without_trees(document: Document) -> Document:
    def blanked(source: str) -> str:
        (block,) = parse(source, document.title)
        return rewritten(block, with_arcs(block.rows, [None] * len(segment_rows(block.rows))))

    sentences = [TextSentence(s.tokens, blanked(s.source)) for s in document.sentences]
    return replace(document, sentences=sentences)


def _annotate(cursor: TreeCursor, gold: Sentence, bulk: bool, outcome: TreeOutcome) -> None:
    """Space is pressed once, unlooked, where it saves a key; each other arc is then put right."""
    tree, arcs = cursor.tree, [arc for arc in gold.arcs if arc]
    place = tree.standing.passage.place
    if bulk and len(tree.having(State.PROPOSED)) > 1:
        outcome.keys += 1
        outcome.in_bulk += cursor.accept_sure()
    # A gold tree that the tagset forbids would have its arcs reopen one another for ever.
    for _ in range(2 * len(arcs)):
        if cursor.words.passage.place != place or not cursor.tree.unchecked:
            break
        tree, number = cursor.tree, cursor.number
        arc, keys = cheapest_keys(tree, number, arcs[number - 1])
        outcome.keys += keys
        outcome.stops += 1
        outcome.first_right += arc == tree.arcs[number - 1]
        cursor.confirm(arc)
    cursor.words.move_to(tree.standing.place_of(1))
    outcome.segments += len(arcs)
    outcome.right += sum(map(same_arc, cursor.tree.arcs, arcs))


def cheapest_keys(tree: ProposedTree, number: int, wanted: Arc) -> tuple[Arc, int]:
    """The arc that the annotator takes, and the fewest keys: arrows, letters, then a digit.

    If the tagset has no such arc, the tree's own is confirmed.
    """
    shown, places = tree.arcs[number - 1], len(tree.arcs) + 1

    def keys_in(options: list[Option]) -> float:
        arcs = [option.arc for option in options]
        if wanted not in arcs:
            return float("inf")
        row = arcs.index(wanted)
        return 1 if row < LIKELIEST else 1 + min(row, len(arcs) - row)

    best = keys_in(tree.options(number))
    arrows = min((wanted.head - shown.head) % places, (shown.head - wanted.head) % places)
    for letters in range(len(wanted.relation) + 1):
        for head, moves in ((None, 0), (wanted.head, arrows or 1)):
            if letters + moves + 1 < best:
                options = tree.options(number, head, wanted.relation[:letters])
                best = min(best, letters + moves + keys_in(options))
    return (shown, 1) if best == float("inf") else (wanted, int(best))
