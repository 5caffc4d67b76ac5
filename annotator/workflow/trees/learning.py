"""The parsers of an open project: the model's own, until one has learned the confirmed trees.

Nothing learned is stored. Each job starts again from the model's parser, so undoing unlearns.
"""

from collections import defaultdict
from collections.abc import Callable, Iterator
from functools import cache

from annotator.ranking.model import Model
from annotator.store.arcs import sentences_with_arcs
from annotator.store.documents import list_documents
from annotator.store.passages import passages_at
from annotator.support.progress import Progress, part_of, silent
from annotator.syntax.parser import Parser
from annotator.syntax.parts import has_parser, open_parser
from annotator.syntax.tree import Scheme, Sentence
from annotator.workflow.changes import Change
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.trees.settings import annotates_syntax
from annotator.workflow.trees.standing import DocumentTrees, Standing, standing_trees

LEARN_AFTER = 50
"""The parser learns again after this many new arcs, or a tenth of all if that is more."""

MOST_SEGMENTS = 20_000
"""It learns from this many segments at most: those worked on last, then imported ones."""

_starter = cache(Model.load)


def model_parser(model: Model, family: Scheme) -> Parser:
    """A model's parser; the starter model's if it was trained without such trees."""
    return open_parser(model if has_parser(model, family) else _starter(), family)


def taught_parsers(
    project: Project, model: Model, progress: Progress = silent
) -> tuple[dict[Scheme, Parser], int]:
    """The parsers that the project has trees for, and the number of arcs that they learned."""
    from annotator.syntax.training import STEP, adapt_parser

    examples: dict[Scheme, list[Sentence]] = defaultdict(list)
    segments = arcs = 0
    for standing in _latest_first(project):
        progress(0, STEP)
        family = standing.conventions.family
        if any((example := standing.example(model_parser(model, family))).arcs):
            examples[family].append(example)
            arcs += sum(arc is not None for arc in example.arcs)
            if (segments := segments + len(standing)) >= MOST_SEGMENTS:
                break
    parsers = {}
    for place, (family, sentences) in enumerate(examples.items()):
        step = part_of(progress, place / len(examples), (place + 1) / len(examples))
        parsers[family] = adapt_parser(model_parser(model, family), sentences, step)
    return parsers, arcs


def _latest_first(project: Project) -> Iterator[Standing]:
    store, viewer = project.store, project.viewer
    trees = cache(lambda document: DocumentTrees(project, document))
    worked_on = sentences_with_arcs(store, viewer)
    for place in worked_on:
        for passage in passages_at(store, viewer, [place]).values():
            yield trees(place.document).standing(passage)
    seen = set(worked_on)
    trusted = (d.id for d in list_documents(store) if trees(d.id).imported.confirmed)
    yield from (s for s in standing_trees(project, trusted) if s.passage.place not in seen)


class TreeLearning:
    """It joins the project's upkeep, and so learns while the annotator pauses."""

    def __init__(self, project: Project, model: Model | None = None) -> None:
        """`model` takes the place of the project's."""
        self._project, self._given = project, model
        self._taught: dict[Scheme, Parser] = {}
        self._source: object = None
        self._arcs = self._changed = 0
        self._outdated = True
        self.close = project.subscribe(self._follow)
        project.add_upkeep(self.next_job)

    @property
    def _model(self) -> Model:
        return self._given or self._project.learning.model

    def parser(self, family: Scheme) -> Parser:
        self._check_source()
        return self._taught.get(family) or model_parser(self._model, family)

    def is_starter(self, family: Scheme) -> bool:
        """Whether the parser in use is the starter model's, with nothing learned on top."""
        own = self._model.path != _starter().path and has_parser(self._model, family)
        return not own and family not in self._taught

    def _check_source(self) -> None:
        """What was learned over another model, or from work that is now hidden, is dropped."""
        source = self._model, self._project.viewer
        if source != self._source:
            self._source, self._taught, self._outdated = source, {}, True

    def _follow(self, change: Change) -> None:
        self._changed += len(change.arcs)
        undone = bool(change.arcs and self._taught) and self._project.redo_name is not None
        self._outdated |= change.documents or undone

    def next_job(self) -> Job[None] | None:
        project = self._project
        if not annotates_syntax(project):
            return None
        self._check_source()
        if not self._outdated and self._changed < max(LEARN_AFTER, self._arcs // 10):
            return None
        source, model, covered = self._source, self._model, self._changed
        revision = project.revision

        def job(progress: Progress) -> Callable[[], None]:
            taught, arcs = taught_parsers(project, model, progress)

            def finish() -> None:
                if source == self._source:
                    self._taught, self._arcs = taught, arcs
                    self._changed -= covered
                    # An undo while it ran may have taken back something that it learned.
                    self._outdated = project.revision != revision and bool(project.redo_name)

            return finish

        return job
