"""The segment under the annotator's hand, and what one key does to its arc."""

from collections.abc import Callable, Mapping, Sequence

from annotator.morphology.analysis import Analysis, Segment
from annotator.store.arcs import decide_arcs, withdraw_arc
from annotator.store.passages import stream_passages
from annotator.store.records import ADJUDICATED, How, Node, Passage, Place
from annotator.support.errors import AnnotatorError
from annotator.syntax.parser import Scores
from annotator.syntax.tree import LONGEST, ROOT, Arc, closes_cycle, other_root
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.changes import Change
from annotator.workflow.trees.learning import TreeLearning
from annotator.workflow.trees.proposals import ProposedTree, State
from annotator.workflow.trees.standing import DocumentTrees, Standing


class TreeCursor:
    """It rides on the word cursor: the word is always that cursor's, and moves tell its views."""

    def __init__(self, words: Cursor, learning: TreeLearning | None = None) -> None:
        self.words, self.project = words, words.project
        self.learning = learning or TreeLearning(self.project)
        self._document: DocumentTrees | None = None
        self._tree: ProposedTree | None = None
        self._scored: tuple[list[Segment], Scores] | None = None
        self._node: Node | None = None
        self._followed: Change | None = None
        self._unsubscribe: Callable[[], None] = self.project.subscribe(self.follow)

    def close(self) -> None:
        self._unsubscribe()
        self.learning.close()

    def follow(self, change: Change) -> None:
        """A view that hears of changes before this cursor does must pass them on first."""
        if change.arcs and change is self._followed:
            return
        self._followed = change
        if change.documents or change.structure or not (change.arcs or change.places):
            self._document = None
        if change.arcs:
            self._node = None
        self._tree = None

    @property
    def tree(self) -> ProposedTree:
        """The current sentence's."""
        here, tree = self.words.here, self._tree
        passage = tree.standing.passage if tree else None
        if not (tree and passage and passage.place <= here < (passage.document, passage.end)):
            tree = self._tree = self._proposed(self.words.passage)
        return tree

    def _standing(self, passage: Passage, guesses: Sequence[Analysis | None] = ()) -> Standing:
        if self._document is None or self._document.document != passage.document:
            self._document = DocumentTrees(self.project, passage.document)
        return self._document.standing(passage, guesses)

    def _proposed(self, passage: Passage) -> ProposedTree:
        standing = self._standing(passage)
        if len(standing) > LONGEST:
            raise AnnotatorError("This sentence is too long for a tree. Split it first.")
        if not all(standing.settled):
            rankings = self.project.learning.rank([passage])[0]
            standing = self._standing(passage, [r[0].best if r else None for r in rankings])
        # The scores are kept while the segments are, so no list changes under the annotator's eyes.
        segments = standing.shown + standing.analysed
        if self._scored is None or self._scored[0] != segments:
            parser = self.learning.parser(standing.conventions.family)
            self._scored = segments, parser.score([standing.for_parser(parser)])[0]
        return ProposedTree(standing, self._scored[1], self.project.threshold)

    @property
    def number(self) -> int:
        """The current segment: in a word just entered, the first unchecked one or the stem."""
        tree, start = self.tree, self.words.here.start
        numbers = tree.standing.numbering.numbers_at(start)
        if self._node and self._node.start == start and self._node.segment < len(numbers):
            return numbers[self._node.segment]
        pending = tree.standing.pending()
        stem = numbers[tree.standing.numbering.anchors[numbers[0] - 1].word.proclitics]
        return next((number for number in pending if number in numbers), stem)

    def move_to(self, number: int) -> None:
        standing = self.tree.standing
        self._node = standing.numbering.anchors[number - 1].node
        self.words.move_to(standing.place_of(number))

    def step(self, direction: int) -> bool:
        """Go to the next segment, or with -1 the one before, in this sentence or its neighbour."""
        if 1 <= (number := self.number + direction) <= len(self.tree.arcs):
            self.move_to(number)
            return True
        return self.change_sentence(direction, at_end=direction < 0)

    def change_sentence(self, direction: int, at_end: bool = False) -> bool:
        """Go to the start of the document's next sentence, or with -1 of the one before."""
        passage = self.words.passage
        offset = passage.end if direction > 0 else passage.start - 1
        if not 0 <= offset < self.project.document(passage.document).length:
            return False
        words = self.project.passage_at(Place(passage.document, offset)).words
        word = words[-1 if at_end else 0]
        self._node = None if at_end else Node(word.start, 0)
        self.words.move_to(word.place)
        return True

    def next_unchecked(self) -> bool:
        """Go to the next unchecked or disputed arc, on through the project and round again."""
        tree, number = self.tree, self.number
        if later := [n for n in tree.standing.pending() if n > number]:
            self.move_to(later[0])
            return True
        here, ids = tree.standing.passage, [info.id for info in self.project.documents()]
        at = ids.index(here.document)
        spans = [(d, 0) for d in ids[at + 1 :] + ids[: at + 1]]
        store, viewer = self.project.store, self.project.viewer
        for document, start in [(here.document, here.end), *spans]:
            for passages in stream_passages(store, viewer, document, start):
                for standing in map(self._standing, passages):
                    if pending := standing.pending():
                        self._node = standing.numbering.anchors[pending[0] - 1].node
                        self.words.move_to(standing.place_of(pending[0]))
                        return True
        return False

    def confirm(self, arc: Arc | None = None, ruling: bool = False) -> int | None:
        """Decide the segment's arc, as the tree shows it if none is given, and move on.

        A confirmed arc that would close a cycle with it, or be a second root, is opened again;
        that one's number is returned.
        """
        tree, number = self.tree, self.number
        standing, shown = tree.standing, tree.arcs[number - 1]
        arc = arc or shown
        self._check(number, arc)
        layer = ADJUDICATED if ruling else self.project.annotator
        row = standing.decided.get(number)
        own = row.decision_of(layer) if row else None
        opened = _displaced(standing, number, arc)
        was_open = number not in standing.confirmed
        settled = own is not None and row is not None and own == row.decision and not ruling
        if not (settled and arc == shown and not standing.in_bulk(number)):
            first_right = arc == shown if was_open or standing.in_bulk(number) else None
            name = "Adjudicate" if ruling else "Confirm arc"
            self._decide(name, {number: arc}, How.CHOSEN, first_right, layer, opened)
        self._onward(number, was_open)
        return opened

    def _check(self, number: int, arc: Arc) -> None:
        tree = self.tree
        scheme, relations = tree.standing.scheme, tree.standing.conventions.relations
        if arc.head == number or not 0 <= arc.head <= len(tree.arcs):
            raise AnnotatorError("The head must be another segment of the same sentence.")
        if scheme.single_root and (arc.head == ROOT) != (arc.relation == scheme.root_relation):
            raise AnnotatorError("The root's relation belongs to the root, and to nothing else.")
        if arc.relation not in (*relations, tree.arcs[number - 1].relation):
            raise AnnotatorError(f"The tagset has no relation '{arc.relation}'.")

    def accept_sure(self) -> int:
        """Accept the sentence's sure arcs, and go to a doubtful one; say how many."""
        return self._accept("Accept sure arcs", self.tree.having(State.PROPOSED))

    def accept_sentence(self) -> int:
        """Accept the tree as it is shown, and go to the next sentence; say how many arcs."""
        return self._accept("Accept tree", self.tree.unchecked)

    def _accept(self, name: str, numbers: list[int]) -> int:
        tree, number = self.tree, self.number
        if numbers:
            self._decide(name, {n: tree.arcs[n - 1] for n in numbers}, How.BULK)
        self._onward(number - 1, was_open=True)
        return len(numbers)

    def _decide(
        self,
        name: str,
        arcs: Mapping[int, Arc],
        how: How,
        first_right: bool | None = None,
        layer: str | None = None,
        opened: int | None = None,
    ) -> None:
        numbering, here = self.tree.standing.numbering, self.words.here
        anchored = [numbering.anchored(number, arc) for number, arc in arcs.items()]
        chosen = {arc.dependent.node: arc.stored() for arc in anchored}
        with self.project.edit(name, here) as edit:
            if opened is not None:
                withdraw_arc(edit, here.document, numbering.anchors[opened - 1].node, layer)
            decide_arcs(edit, here.document, chosen, how, first_right, layer)

    def _onward(self, after: int, was_open: bool) -> None:
        """To what is left to do in the sentence; through a finished tree, step by step."""
        tree = self.tree
        pending = tree.standing.pending()
        word_done = all(tree.standing.place_of(number) != self.words.here for number in pending)
        if word_done and self.words.step():
            return
        if pending:
            self.move_to(next((number for number in pending if number > after), pending[0]))
        elif not was_open and after < len(tree.arcs):
            self.move_to(after + 1)
        elif not self.change_sentence(1):
            self.move_to(max(after, 1))

    def withdraw(self) -> bool:
        """Take back the annotator's own decision on the arc, or else the ruling on it."""
        number = self.number
        row, revision = self.tree.standing.decided.get(number), self.project.revision
        if row and row.decision:
            layer = ADJUDICATED if row.decision.layer == ADJUDICATED else None
            with self.project.edit("Withdraw", self.words.here) as edit:
                withdraw_arc(edit, self.words.here.document, row.dependent, layer)
            self.move_to(number)
        return self.project.revision != revision


def _displaced(standing: Standing, number: int, arc: Arc) -> int | None:
    """The segment whose confirmed arc no tree can hold beside this one."""
    if arc.head == ROOT:
        return other_root(standing.confirmed, number) if standing.scheme.single_root else None
    return arc.head if closes_cycle(standing.confirmed, number, arc.head) else None
