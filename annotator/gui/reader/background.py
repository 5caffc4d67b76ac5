"""What Read mode does while the learner reads: look ahead, count words, index the dictionary."""

import time
from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from annotator.gui.dialogs import failures
from annotator.gui.reader.text.source import ReadSource
from annotator.gui.shell import Shell
from annotator.gui.worker import Task
from annotator.store.records import Passage
from annotator.support.errors import Cancelled
from annotator.support.progress import Progress
from annotator.support.runtime import set_survivors_aside
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.coverage import Coverage

_AHEAD, _STRIDE = 5000, 120
"""In characters: how far beyond the page words are ranked, and how many at a time."""
_SHORT = 4000
"""A text of fewer characters is counted before the dictionaries are indexed."""
_QUIET = 0.25
_SOON_MS, _LATER_MS = 2, 100


class Background(QObject):
    """A ranker belongs to one thread, so its work is done here in slices of milliseconds."""

    counted = Signal()
    indexed = Signal()

    def __init__(self, shell: Shell, learner: Learner, coverage: Coverage, parent: QObject) -> None:
        super().__init__(parent)
        self._shell, self._learner, self._coverage = shell, learner, coverage
        self._dictionaries: Dictionaries | None = None
        self._source: ReadSource | None = None
        self._seen = self._ranked = self._wanted = 0
        self._quiet_from = 0.0
        self._failed = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)

    @property
    def dictionaries(self) -> Dictionaries:
        analyzer = self._learner.project.learning.analyzer
        if self._dictionaries is None or self._dictionaries.analyzer is not analyzer:
            self._dictionaries = Dictionaries(analyzer)
        return self._dictionaries

    @property
    def idle(self) -> bool:
        return not self._timer.isActive()

    def follow(self, source: ReadSource | None) -> None:
        """Start afresh with a document, or stop."""
        self._source, self._ranked, self._wanted = source, 0, 0
        self._timer.stop()
        if source is not None:
            self.give_way()
            self._timer.start(_LATER_MS)

    def look_beyond(self, offset: int) -> None:
        if self._source is not None:
            if not offset <= self._ranked <= offset + 2 * _AHEAD:
                self._ranked = offset
            self._seen = offset
            self._wanted = min(offset + _AHEAD, len(self._source.text))
            self.give_way()
            if self.idle or self._timer.remainingTime() > 10 * _SOON_MS:
                self._timer.start(10 * _SOON_MS)

    def hold(self) -> None:
        """A card is being shown, and nothing is to come between that and its painting."""
        self.give_way()
        if not self.idle:
            self._timer.start(_LATER_MS)

    def give_way(self) -> None:
        """The learner is busy, so all but looking ahead can wait."""
        self._quiet_from = time.monotonic() + _QUIET
        self._shell.worker.give_way()

    def _step(self) -> None:
        if (source := self._source) is None:
            return
        wait = _SOON_MS
        if self._ranked < self._wanted:
            self._look_ahead(source)
        elif time.monotonic() < self._quiet_from or self._shell.worker.busy:
            wait = _LATER_MS
        elif len(source.text) < _SHORT and self._coverage.known_share(source.document) is None:
            if self._coverage.step(source.document):
                self.counted.emit()
        elif not self._failed and not self.dictionaries.ready:
            self._start(self.dictionaries.prepare, lambda _: self.indexed.emit())
        elif not self._failed and (job := self._learner.next_job(self._in_view(source))):
            self._start(job, lambda finish: finish())
        elif (finished := self._coverage.step(source.document)) is None:
            return
        elif finished:
            self.counted.emit()
        set_survivors_aside()
        self._timer.start(wait)

    def _in_view(self, source: ReadSource) -> list[Passage]:
        if self._learner.fitted:
            return []
        start = max(0, self._seen - _AHEAD // 2)
        return self._learner.project.passages(source.document, start, self._seen + _AHEAD // 2)

    def _look_ahead(self, source: ReadSource) -> None:
        start, end = self._ranked, self._ranked + _STRIDE
        passages = self._learner.project.passages(source.document, start, end)
        for _ in self._learner.ranker.warm(passages):
            return
        source.words(start, end)
        self._ranked = max([end, *(passage.end for passage in passages)])

    def _start(self, job: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        self._shell.worker.start(Task(job, done, self._give_up, background=True))

    def _give_up(self, error: Exception) -> None:
        if not isinstance(error, Cancelled):
            self._failed = True
            failures.report(self._shell.window, error)
