"""Filling in the trees of a treebank's sentences, or of a text once it is analysed."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from pathlib import Path

from annotator.cli.batches import batches_of
from annotator.cli.bulk import Settings, analysed
from annotator.cli.console import say
from annotator.corpus.conllu.arcs import rewritten, segment_rows, sentence_of
from annotator.corpus.conllu.parse import parse
from annotator.corpus.conllu.rows import DEPREL, HEAD, Block
from annotator.corpus.conllu.words import words_of
from annotator.corpus.document import Document
from annotator.corpus.tagsets import Tagset, built_in, load_tagset
from annotator.morphology.analysis import Segment
from annotator.ranking.model import Model
from annotator.ranking.registry import NAMES
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.syntax.parser import Parser
from annotator.syntax.parsing import parse_all
from annotator.syntax.parts import has_parser, open_parser
from annotator.syntax.tree import CATIB, Scheme, scheme_of
from annotator.workflow.trees.settings import Conventions


class Parsing:
    """What a command's --model, --project and --tagset come to."""

    def __init__(
        self, model: Path | None, project: Path | None, tagset: str | None, progress: Progress
    ) -> None:
        self._model_path, self._project_path, self._progress = model, project, progress
        self._tagset: Tagset | None = load_tagset(tagset) if tagset else None
        self._model = Model.load(model)
        self._parsers: dict[Scheme, Parser] = {}
        if project is not None:
            self._learn(project)

    def _learn(self, path: Path) -> None:
        from annotator.workflow.project import Project
        from annotator.workflow.tagsets import project_tagset
        from annotator.workflow.trees.learning import taught_parsers

        with Project.open(path, read_only=True) as project:
            if self._model_path is None:
                self._model = project.learning.model
            self._tagset = self._tagset or project_tagset(project.store)
            self._parsers, _ = taught_parsers(project, self._model, self._progress)

    def _parser(self, family: Scheme) -> Parser:
        if family not in self._parsers:
            own = self._model_path is not None or has_parser(self._model, family)
            model = self._model if own else Model.load()
            self._parsers[family] = open_parser(model, family)
            if family is CATIB and model.path == Model.load().path:
                say("The starter model's CATiB parser knows poetry only.")
        return self._parsers[family]

    def parsed(self, name: str, documents: Iterable[Document]) -> Iterator[str]:
        """One file's documents as CoNLL-U."""
        for is_treebank, run in groupby(documents, lambda document: bool(document.sentences)):
            if is_treebank:
                source = "".join(s.source for document in run for s in document.sentences)
                blocks = list(parse(source, name))
                family = scheme_of(s.upos for b in blocks for s in sentence_of(b).segments)
                given = Conventions(self._tagset) if self._tagset else None
                yield from self._with_trees(name, blocks, family, given)
            else:
                yield from self._from_text(name, run)

    def _from_text(self, name: str, documents: Iterable[Document]) -> Iterator[str]:
        conventions = Conventions(self._tagset or built_in("padt"))
        self._parser(conventions.family)
        # A model that was trained on trees alone leaves the words to the starter model.
        rankers = [ranker for ranker in NAMES if ranker in self._model.names]
        model = self._model_path if rankers else None
        ranker, project = rankers[0] if model else None, self._project_path
        settings = Settings(
            ranker, (), model, None, project, 1, "conllu", False, conventions.tagset
        )
        for output in analysed(batches_of(documents), settings, jobs=1):
            blocks = list(parse(output.decode(), name))
            yield from self._with_trees(name, blocks, conventions.family, conventions)

    def _with_trees(
        self, name: str, blocks: Sequence[Block], family: Scheme, conventions: Conventions | None
    ) -> Iterator[str]:
        """The sentences as they were read, but for HEAD and DEPREL."""
        sentences = [sentence_of(block).segments for block in blocks]
        parser = self._parser(family)
        if not parser.knows([segment for sentence in sentences for segment in sentence]):
            if conventions:
                sentences = [_in_base_tags(block, conventions) for block in blocks]
            tags = {segment.upos for sentence in sentences for segment in sentence} - {"X", "_"}
            if not conventions or not tags:
                raise AnnotatorError(
                    f"The parser does not know the tags of {name}. Tag it first, describe its "
                    "tags with --tagset, or train a model on trees that have them."
                )
            parser = self._parser(conventions.family)
        rules = conventions if conventions and conventions.family is parser.scheme else None
        relations, scheme = (rules.relations, rules.scheme) if rules else ((), None)
        trees = parse_all(parser, sentences, self._progress, relations, scheme)
        for block, tree in zip(blocks, trees, strict=True):
            rows = [row.copy() for row in block.rows]
            for row, ((head, relation), _) in zip(segment_rows(rows), tree, strict=True):
                row[HEAD], row[DEPREL] = str(head), relation
            yield rewritten(block, rows)


def _in_base_tags(block: Block, conventions: Conventions) -> list[Segment]:
    read = (conventions.tagset.read(word.columns) for word in words_of(block, marked=True))
    return [segment for analysis in read for segment in conventions.base.shown(analysis)]
