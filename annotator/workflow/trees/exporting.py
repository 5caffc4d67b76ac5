"""The trees that go into an export. No arc that is merely proposed goes unmarked."""

from collections.abc import Sequence
from functools import cached_property
from typing import TYPE_CHECKING

from annotator.corpus.document import TextSentence
from annotator.store.records import How, Passage
from annotator.syntax.tree import LONGEST, Arc, ExportedTree, Scheme
from annotator.workflow.project import Project
from annotator.workflow.trees.settings import annotates_syntax
from annotator.workflow.trees.standing import DocumentTrees, Standing

if TYPE_CHECKING:
    from annotator.syntax.parser import Parser


class TreeExporter:
    """A treebank's sentence always gets a whole tree, as it had; a new one only with `guesses`."""

    def __init__(self, project: Project, guesses: bool) -> None:
        self._project, self._guesses = project, guesses
        self._syntax = annotates_syntax(project)

    def add_trees(self, passages: Sequence[Passage], sentences: Sequence[TextSentence]) -> None:
        """Give one document's sentences their trees, on the analyses that their tokens have."""
        trees = DocumentTrees(self._project, passages[0].document)
        for passage, sentence in zip(passages, sentences, strict=True):
            if passage.words and (self._syntax or passage.arcs):
                analyses = [token.analysis for token in sentence.tokens]
                sentence.tree = self._tree(trees.standing(passage, analyses))

    def _tree(self, standing: Standing) -> ExportedTree | None:
        had_tree = any(tree.arcs or tree.unchecked for tree in standing.imported)
        made = (word.decision for word in standing.passage.words)
        as_read = all(d.how is How.IMPORTED for d in made if d)
        arcs, unchecked = standing.arcs(standing.held), frozenset[int]()
        # What a file's own tree lacks or has wrong is left as it is.
        wants_guesses = self._guesses and not had_tree
        if standing.as_imported and (as_read or not all(arcs)) and not wants_guesses:
            return None
        if (had_tree or self._guesses) and not all(arcs) and len(standing) <= LONGEST:
            unchecked = frozenset(n for n, arc in enumerate(arcs, 1) if arc is None)
            arcs = self._completed(standing)
        return ExportedTree(standing.conventions.family, arcs, unchecked)

    def _completed(self, standing: Standing) -> list[Arc | None]:
        from annotator.syntax.parsing import Parse
        from annotator.workflow.trees.learning import model_parser

        conventions = standing.conventions
        parser = self._taught.get(conventions.family) or model_parser(
            self._project.learning.model, conventions.family
        )
        scores = parser.score([standing.for_parser(parser)])[0]
        kept = standing.held | standing.carried
        return [p.arc for p in Parse(scores, kept, conventions.relations, standing.scheme).tree]

    @cached_property
    def _taught(self) -> "dict[Scheme, Parser]":
        """Learning is slow, and worth it only where whole trees are guessed."""
        from annotator.workflow.trees.learning import taught_parsers

        project = self._project
        return taught_parsers(project, project.learning.model)[0] if self._guesses else {}
