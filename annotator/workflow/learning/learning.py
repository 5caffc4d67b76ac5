"""The ranker of an open project, kept in step with its decisions.

Nothing learned is stored. The latest decisions are taught when the ranker is first needed; if
there are more, a job teaches them all to a second ranker, which then takes the first one's place.
"""

from collections.abc import Callable, Collection, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import TYPE_CHECKING

from annotator.morphology.analysis import Analysis
from annotator.ranking.labels import Sentence
from annotator.store import schema
from annotator.store.database import Store
from annotator.store.passages import passages_at
from annotator.store.records import How, Passage, Place, Viewer
from annotator.store.rows import Row, RowChange
from annotator.support.progress import Progress, silent
from annotator.workflow.changes import Change
from annotator.workflow.jobs import Job, run
from annotator.workflow.learning.ranker_settings import (
    RankerFactory,
    RankerSettings,
    open_factory,
    with_analyzer,
    with_model,
)
from annotator.workflow.learning.rankings import Rankings
from annotator.workflow.learning.teaching import Teacher
from annotator.workflow.recent_passages import RecentPassages

if TYPE_CHECKING:
    from annotator.morphology.analyzer import Analyzer
    from annotator.ranking.base import Evidence, Ranker, Ranking
    from annotator.ranking.model import Model

AT_ONCE = 500
"""The most decisions that are taught while the user waits."""

REFIT_AFTER = 20
"""Weights are refitted after this many new decisions, or an eighth of all if that is more."""

_FIRST_WORDS = ("في", "البيت")


class Learning:
    def __init__(self, store: Store, viewer: Viewer, announce: Callable[[Change], None]) -> None:
        self.teacher = Teacher(store, viewer)
        self.ranker_settings = RankerSettings.of(store)
        self.warnings: list[str] = []
        """Why the project's own model or analyzer is not in use, if it is not."""
        self._store = store
        self._announce = announce
        self._factory: RankerFactory | None = None
        self._ranker: Ranker | None = None
        self._ranked = Rankings()
        self._complete = False
        self._unfitted = 0
        self._labels = 0
        # For a job that teaches another ranker: what changed meanwhile, and whether all did.
        self._touched: list[Place] = []
        self._epoch = 0

    @property
    def name(self) -> str:
        return self.ranker_settings.ranker

    @property
    def factory(self) -> RankerFactory:
        self._factory = self._factory or open_factory(self.ranker_settings, self.warnings)
        return self._factory

    @property
    def model(self) -> "Model":
        return self.factory.model

    @property
    def analyzer(self) -> "Analyzer":
        return self.factory.analyzer

    @property
    def ranker(self) -> "Ranker":
        if self._ranker is None:
            ranker = self.factory.ranker()
            self._install(ranker, self.teacher.teach_latest(ranker, AT_ONCE), fitted=False)
            return ranker
        return self._ranker

    def load(self) -> None:
        """Open the ranker, and what it reads only at its first word. A window does so off its own
        thread."""
        self.ranker.rank([Sentence(_FIRST_WORDS)], top=1)

    def sentence(self, passage: Passage) -> Sentence:
        return self.teacher.sentence(passage)

    def rank(self, passages: Sequence[Passage]) -> "list[list[Ranking]]":
        """For each passage, each token's readings; remembered until something is learned."""
        return self._ranked.of(self.ranker, [self.sentence(passage) for passage in passages])

    def rank_word(self, passage: Passage, index: int, alone: bool = True) -> "Ranking":
        """One token's readings, in a time that does not grow with its sentence.

        A caller that will ask for its neighbours' too does better not to ask for it `alone`.
        """
        return self._ranked.of_token(self.ranker, self.sentence(passage), index, alone)

    @contextmanager
    def supposing(self, passage: Passage) -> Iterator[None]:
        """Rank for a while as if a passage's decisions had been saved."""
        ranker, kept = self.ranker, self._ranked
        taught, self._ranked = ranker.taught.get(passage.place), Rankings()
        try:
            ranker.teach(passage.place, self.sentence(passage))
            yield
        finally:
            ranker.teach(passage.place, taught)
            self._ranked = kept

    def prepare(self, passage: Passage) -> None:
        """Teach a sentence's older decisions now, so that its next one has less to teach."""
        if self._ranker and not self._complete and passage.place not in self._ranker.taught:
            self._ranker.teach(passage.place, self.sentence(passage))
            self._ranked.clear()

    def explain(self, place: Place, analysis: Analysis) -> "list[Evidence]":
        passage = passages_at(self._store, self.teacher.viewer, [place])[place]
        return self.ranker.explain(self.sentence(passage), passage.position(place), analysis)

    def build(
        self, name: str | None = None, model: "Model | None" = None, progress: Progress = silent
    ) -> "Ranker":
        """A new ranker, taught and refitted with the whole project. Any thread may ask for one."""
        ranker_settings = self.ranker_settings._replace(ranker=name or self.name)
        if model is not None:
            factory = open_factory(ranker_settings._replace(model=""), self.warnings)._replace(
                model=model
            )
        else:
            factory = (
                self.factory
                if ranker_settings == self.ranker_settings
                else open_factory(ranker_settings, self.warnings)
            )
        ranker = factory.ranker()
        self.teacher.teach_all(ranker, progress)
        return ranker

    def switch(self, name: str) -> None:
        run(self.ranker_job(name))

    def ranker_job(self, name: str) -> Job[None]:
        return self._configure_job(lambda: self.ranker_settings._replace(ranker=name))

    def model_job(self, path: Path | None, ranker: str | None = None) -> Job[None]:
        """Rank with a model file, or with the starter model again."""
        return self._configure_job(lambda: with_model(self.ranker_settings, path, ranker))

    def analyzer_job(self, path: Path | None) -> Job[None]:
        """Take candidates from other tables, or from the built-in ones again."""
        return self._configure_job(lambda: with_analyzer(self.ranker_settings, path))

    def _configure_job(self, choose: Callable[[], RankerSettings]) -> Job[None]:
        def job(progress: Progress) -> Callable[[], None]:
            progress(0, "Opening the ranker")
            since, ranker_settings, warnings = self._mark(), choose(), list[str]()
            factory = open_factory(ranker_settings, warnings)
            ranker = factory.ranker()
            complete = self.teacher.teach_latest(ranker, AT_ONCE, progress)

            def finish() -> None:
                ranker_settings.save(self._store)
                self.ranker_settings, self._factory, self.warnings = (
                    ranker_settings,
                    factory,
                    warnings,
                )
                current = self._catch_up(ranker, since)
                self._forget()
                if current:
                    self._install(ranker, complete, fitted=False)
                self._announce(Change(ranking=True))

            return finish

        return job

    def set_viewer(self, viewer: Viewer) -> None:
        self.teacher = Teacher(self._store, viewer)
        self._forget()

    def follow(
        self,
        changes: Sequence[RowChange],
        places: Collection[Place],
        recent: RecentPassages | None = None,
    ) -> bool:
        """Learn from committed changes; say whether rankings may differ now."""
        tables = {change.table for change in changes}
        decisions = [change for change in changes if change.table is schema.decisions]
        if len(places) > AT_ONCE or any(map(self.teacher.moves_decisions, changes)):
            self._forget()
            return True
        reshaped = not tables.isdisjoint((schema.words, schema.sentences))
        taught = sum(_teaches(c.before) or _teaches(c.after) for c in decisions)
        if not (decisions or reshaped or schema.entries in tables):
            return False
        self._touched += places
        if (ranker := self._ranker) is None:
            return True
        if schema.entries in tables:
            self.teacher.give_entries(ranker)
        self.teacher.reteach(ranker, places, None if reshaped else recent)
        if not (taught or reshaped or schema.entries in tables):
            return False
        self._ranked.clear()
        self._labels += sum(_teaches(c.after) - _teaches(c.before) for c in decisions)
        # The weights may hold what is now taken back, so that calls for a refit by itself.
        taken_back = any(_teaches(change.before) for change in decisions)
        self._unfitted += self._refit_step if taken_back else taught
        return True

    def _forget(self) -> None:
        self._ranker = None
        self._ranked.clear()
        self._touched = []
        self._epoch += 1

    def _install(self, ranker: "Ranker", complete: bool, fitted: bool) -> None:
        self._ranker, self._complete = ranker, complete
        self._ranked.clear()
        self._labels = sum(sum(map(bool, sentence.labels)) for sentence in ranker.taught.values())
        self._unfitted = 0 if fitted else self._labels

    def _mark(self) -> tuple[int, int]:
        return self._epoch, len(self._touched)

    def _catch_up(self, ranker: "Ranker", since: tuple[int, int]) -> bool:
        """Teach another ranker what changed since a mark; False if too much did."""
        if since[0] != self._epoch:
            return False
        if touched := set(self._touched[since[1] :]):
            self.teacher.give_entries(ranker)
            self.teacher.reteach(ranker, touched)
        return True

    @property
    def _refit_step(self) -> int:
        return max(REFIT_AFTER, self._labels // 8)

    def next_job(self) -> Job[None] | None:
        if (ranker := self._ranker) is None:
            return None
        if not self._complete:
            return self._completion_job()
        if self._unfitted < self._refit_step:
            return None
        covered, refit = self._unfitted, ranker.refit()
        if refit is None:
            self._unfitted = 0
            return None

        def job(progress: Progress) -> Callable[[], None]:
            adopt = refit(progress)

            def finish() -> None:
                if ranker is self._ranker:
                    adopt()
                    self._unfitted -= covered
                    self._ranked.clear()
                    self._announce(Change(ranking=True))

            return finish

        return job

    def _completion_job(self) -> Job[None]:
        since, factory, teacher = self._mark(), self.factory, self.teacher

        def job(progress: Progress) -> Callable[[], None]:
            ranker = factory.ranker()
            teacher.teach_all(ranker, progress)

            def finish() -> None:
                if self._catch_up(ranker, since):
                    self._install(ranker, complete=True, fitted=True)
                    if len(self._touched) > since[1]:
                        self._unfitted = self._refit_step
                    self._announce(Change(ranking=True))

            return finish

        return job


def _teaches(decision: Row | None) -> bool:
    return decision is not None and decision["how"] != How.BULK
