"""One thread for slow work, which answers on the main thread."""

import threading
import time
from collections import deque
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from PySide6.QtCore import QObject, Qt, Signal

from annotator.support.errors import Cancelled
from annotator.support.progress import Progress

QUIET, LONGEST_QUIET = 0.6, 2.4
"""For how many seconds after a key press the background keeps out of the way. The time doubles
whenever a key finds a job at work, and halves when one ends undisturbed."""


@dataclass(eq=False)
class Task:
    """A job, and what to do with its result. A `background` task gives way to any other."""

    job: Callable[[Progress], Any]
    done: Callable[[Any], object]
    failed: Callable[[Exception], object]
    background: bool = False
    share: float = 0.0
    step: str = ""
    stopped: threading.Event = field(default_factory=threading.Event)

    def cancel(self) -> None:
        """The job ends with `Cancelled` at its next report, unless it has made its last."""
        self.stopped.set()


def _done_with(progress: Progress) -> None:
    """Stands in for a job that has run."""


class Worker(QObject):
    """Runs tasks in order. The thread lives only while there is one to run."""

    idle = Signal()
    _finished = Signal()

    def __init__(self, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self._tasks: deque[Task] = deque()
        self._thread: threading.Thread | None = None
        self._outcome: Callable[[], object] | None = None
        self._quiet, self._quiet_from, self._interrupted = QUIET, 0.0, False
        self._finished.connect(self._deliver, Qt.ConnectionType.QueuedConnection)

    @property
    def busy(self) -> bool:
        return bool(self._tasks)

    def start(self, task: Task) -> Task:
        if not task.background:
            for other in self._tasks:
                if other.background:
                    other.cancel()
        self._tasks.append(task)
        self._start_next()
        return task

    def give_way(self) -> None:
        """Hold a background job at its next report, since threads share the interpreter lock."""
        now = time.monotonic()
        if self._tasks and self._tasks[0].background and now > self._quiet_from:
            self._quiet, self._interrupted = min(2 * self._quiet, LONGEST_QUIET), True
        self._quiet_from = now + self._quiet

    def hold(self, seconds: float) -> None:
        """Give way briefly, as to a moving pointer, which may never rest for long."""
        self._quiet_from = max(self._quiet_from, time.monotonic() + seconds)

    def stop(self) -> None:
        """Cancel every task and wait for the thread. None of them answers."""
        for task in self._tasks:
            task.cancel()
        if self._thread is not None:
            self._thread.join()
        self._tasks.clear()
        self._thread = self._outcome = None

    def _start_next(self) -> None:
        if self._thread is None and self._tasks:
            self._thread = threading.Thread(target=self._run, args=(self._tasks[0],), name="worker")
            self._thread.start()

    def _run(self, task: Task) -> None:
        def progress(share: float, step: str) -> None:
            task.share, task.step = share, step
            while task.background and (wait := self._quiet_from - time.monotonic()) > 0:
                if task.stopped.wait(wait):
                    break
            if task.stopped.is_set():
                raise Cancelled

        try:
            progress(0.0, "")
            result = task.job(progress)
            task.job = _done_with  # what it holds may be large, and is freed on this thread
            self._outcome = lambda: task.done(result)
        except Exception as error:
            failure = error
            self._outcome = lambda: task.failed(failure)
        self._finished.emit()

    def _deliver(self) -> None:
        if self._thread is None or self._outcome is None:
            return
        self._thread.join()
        outcome, self._outcome, self._thread = self._outcome, None, None
        self._tasks.popleft()
        if not self._interrupted:
            self._quiet = max(self._quiet / 2, QUIET)
        self._interrupted = False
        try:
            outcome()
        finally:
            self._start_next()
        if not self._tasks:
            self.idle.emit()
