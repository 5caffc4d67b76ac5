"""What Read mode does while the learner reads: look ahead, count words, index the dictionary."""

from collections.abc import Callable
from typing import Any

from PySide6.QtCore import QObject, QTimer, Signal

from annotator.gui.dialogs import failures
from annotator.gui.reader.text.look_ahead import LookAhead
from annotator.gui.reader.text.source import ReadSource
from annotator.gui.shell import Shell
from annotator.gui.textview import TextView
from annotator.gui.worker import Task
from annotator.store.records import Passage
from annotator.support.errors import Cancelled
from annotator.support.progress import Progress
from annotator.support.runtime import set_survivors_aside
from annotator.workflow.reader.dictionaries.forms import inflector, inflector_ready
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.coverage import Coverage

_AROUND = 2500
"""The characters on either side of the page that the learner's own ranker is shown beforehand."""
_QUIET = 0.25
"""For how many seconds after a move the worker keeps out of the way."""
_SOON_MS, _LATER_MS = 2, 100


class Background(QObject):
    """Looking ahead comes first. The rest is given to the worker while the learner is still."""

    counted = Signal()
    indexed = Signal()

    def __init__(self, shell: Shell, learner: Learner, coverage: Coverage, view: TextView) -> None:
        super().__init__(view)
        self._view = view
        self._shell, self._learner, self._coverage = shell, learner, coverage
        self._dictionaries: Dictionaries | None = None
        self._source: ReadSource | None = None
        self._ahead: LookAhead | None = None
        self._failed = False
        self._timer = QTimer(self, singleShot=True)
        self._timer.timeout.connect(self._step)
        view.scrolled.connect(self._look_around)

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
        self._source, self._ahead = source, LookAhead(self._view, source) if source else None
        self._timer.stop()
        self._look_around()

    def _look_around(self) -> None:
        if self._source is not None:
            self._shell.worker.hold(_QUIET)
            if self.idle or self._timer.remainingTime() > 10 * _SOON_MS:
                self._timer.start(10 * _SOON_MS)

    def hold(self) -> None:
        """A card is being shown, and nothing is to come between that and its painting."""
        self._shell.worker.hold(_QUIET)
        if not self.idle:
            self._timer.start(_LATER_MS)

    def _step(self) -> None:
        if self._source is None or self._ahead is None:
            return
        if self._ahead.step():
            self._timer.start(_SOON_MS)
        elif self._shell.worker.busy or self._start_next_job(self._source.document):
            self._timer.start(_LATER_MS)
        set_survivors_aside()

    def _start_next_job(self, document: int) -> bool:
        """In the order in which a learner would miss them. The rest of a long count comes last."""
        if self._failed:
            return False
        has_figures = self._coverage.known_share(document) is not None
        if has_figures and not inflector_ready():
            self._start(inflector, lambda _: self.indexed.emit())
        elif has_figures and (job := self._learner.next_job(self._in_view(document))):
            self._start(job, lambda finish: finish())
        elif has_figures and not self.dictionaries.ready:
            self._start(self.dictionaries.prepare, lambda _: self.indexed.emit())
        elif count := self._coverage.next_job(document):
            self._start(count, self._show_count)
        else:
            return False
        return True

    def _show_count(self, finish: Callable[[], None]) -> None:
        finish()
        self.counted.emit()

    def _in_view(self, document: int) -> list[Passage]:
        if self._learner.fitted:
            return []
        first, last = self._view.visible_span()
        return self._learner.project.passages(document, max(0, first - _AROUND), last + _AROUND)

    def _start(self, job: Callable[[Progress], Any], done: Callable[[Any], object]) -> None:
        self._shell.worker.start(Task(job, done, self._give_up, background=True))

    def _give_up(self, error: Exception) -> None:
        if not isinstance(error, Cancelled):
            self._failed = True
            failures.report(self._shell.window, error)
