"""What the pages of an open project share: the project, the worker, and ways to ask and tell."""

from collections.abc import Callable
from contextlib import suppress
from pathlib import Path
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QSettings, QTimer, Signal
from PySide6.QtWidgets import QFileDialog, QWidget
from shiboken6 import isValid

from annotator.gui.dialogs import failures
from annotator.gui.dialogs.base import Dialog, ProgressDialog
from annotator.gui.language import tr
from annotator.gui.terms import message
from annotator.gui.worker import Task, Worker
from annotator.store.failures import Displaced
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.support.progress import Progress
from annotator.workflow.jobs import Job
from annotator.workflow.project import SUFFIX, Project

T = TypeVar("T")
_PAUSE_MS = 700
_RETRY_MS = 60_000


class Shell(QObject):
    said = Signal(str)
    document_changed = Signal()
    ranker_changed = Signal()
    """The user has chosen another ranker, model or analyzer."""

    def __init__(
        self, window: QWidget, project: Project, settings: QSettings, worker: Worker
    ) -> None:
        super().__init__(window)
        self.window, self.project, self.settings, self.worker = window, project, settings, worker
        self.document: int | None = project.setting(self._document_key())
        self._upkeep = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._upkeep.timeout.connect(self._keep_up)
        self._upkeep_failed = False
        self._unsubscribe = project.subscribe(lambda change: self._upkeep.start(_PAUSE_MS))
        worker.idle.connect(self._on_idle)
        self._upkeep.start()

    def close(self) -> None:
        self._unsubscribe()
        self._upkeep.stop()
        self.worker.idle.disconnect(self._on_idle)
        self.worker.stop()
        for dialog in self.window.findChildren(ProgressDialog):
            dialog.finish()

    def _document_key(self) -> str:
        return f"document:{self.project.annotator}"

    def set_document(self, document: int | None) -> None:
        """Note which document is in view. A page calls this when it moves to another by itself."""
        if document != self.document:
            self.document = document
            with suppress(AnnotatorError):  # a full disk must not keep anyone from reading
                self.project.set_setting(self._document_key(), document)
            self.document_changed.emit()

    def pause_survey(self, paused: bool) -> None:
        self.project.survey.paused = paused
        self._upkeep.start(_PAUSE_MS)

    def say(self, text: str) -> None:
        """A passing remark in the status line."""
        self.said.emit(text)

    def complain(self, text: str) -> None:
        failures.complain(self.window, text)

    def preference(self, key: str, default: T) -> T:
        """A setting of the user's, or the default if it is missing or of the wrong kind."""
        value: Any = self.settings.value(key, default)
        if isinstance(default, bool):
            value = str(value).lower() == "true"
        try:
            return type(default)(value)  # type: ignore[call-arg]
        except (TypeError, ValueError):
            return default

    def run_job(
        self,
        title: str,
        job: Callable[[Progress], T],
        done: Callable[[T], object] = lambda result: None,
        owner: Dialog | None = None,
        failed: Callable[[Exception], object] | None = None,
    ) -> Task:
        """Do slow work on the worker, with progress and Cancel. A failure is shown to the user.

        A dialog that is the job's `owner` waits for it, shows its failure, and ends it by closing.
        `failed` is for a caller that shows a failure of the job in a way of its own.
        """

        def finish(step: Callable[[], object]) -> None:
            if isValid(waiting):
                waiting.finish()
            if owner is not None:
                if not (isValid(owner) and owner.isVisible()):
                    return
                owner.waiting = False
            try:
                step()
            except AnnotatorError as error:
                if owner is None:
                    failures.report(self.window, error)
                else:
                    owner.show_problem(message(str(error)))
            except Exception as error:
                failures.report(self.window, error)

        def fail(error: Exception) -> None:
            if failed is None:
                raise error
            failed(error)

        task = Task(job, lambda r: finish(lambda: done(r)), lambda e: finish(lambda: fail(e)))
        waiting = ProgressDialog(owner or self.window, title, task)
        if owner is not None:
            owner.waiting = True
            owner.rejected.connect(task.cancel)
        return self.worker.start(task)

    def run_edit(
        self, title: str, job: Job[T], done: Callable[[T], object] = lambda result: None
    ) -> Task:
        """Run one of the workflow's jobs, and its last step here on the project's thread."""
        return self.run_job(title, job, lambda finish: done(finish()))

    def folder(self) -> Path:
        """Where the user last opened or saved a file."""
        last = Path(self.preference("folder", str(Path.home())))
        return last if last.is_dir() else Path.home()

    def remember_folder(self, file: Path) -> None:
        self.settings.setValue("folder", str(file.parent))

    def open_paths(self, title: str, kinds: str) -> list[Path]:
        names, _ = QFileDialog.getOpenFileNames(self.window, title, str(self.folder()), kinds)
        for name in names[:1]:
            self.remember_folder(Path(name))
        return [Path(name) for name in names]

    def open_path(self, title: str, kinds: str = "") -> Path | None:
        """Ask for a file of some kinds, or for a folder if none is given."""
        if kinds:
            name, _ = QFileDialog.getOpenFileName(self.window, title, str(self.folder()), kinds)
        else:
            name = QFileDialog.getExistingDirectory(self.window, title, str(self.folder()))
        if name:
            self.remember_folder(Path(name))
        return Path(name) if name else None

    def save_path(self, title: str, name: str, kinds: str) -> Path | None:
        """Ask where to write a file. A name typed without a suffix gets that of `name`."""
        offered = self.folder() / file_name(name)
        chosen, _ = QFileDialog.getSaveFileName(self.window, title, str(offered), kinds)
        if not chosen:
            return None
        path = Path(chosen)
        self.remember_folder(path)
        completed = path.with_name(path.name + offered.suffix)
        # The dialog has asked about replacing only the name that was typed.
        return path if path.suffix or completed.exists() else completed

    def _on_idle(self) -> None:
        self._upkeep.start(_RETRY_MS if self._upkeep_failed else _PAUSE_MS)

    def _keep_up(self) -> None:
        """Refit, catch up and back up while the user pauses."""
        self._upkeep_failed = False
        if not self.worker.busy and (job := self.project.next_job()) is not None:
            self.worker.start(Task(job, lambda finish: finish(), self._give_up, background=True))

    def _give_up(self, error: Exception) -> None:
        self._upkeep_failed = not isinstance(error, Cancelled)
        if isinstance(error, AnnotatorError) and not isinstance(error, Displaced):
            self.say(message(str(error)))
        else:
            failures.report(self.window, error)


def file_kinds(name: str, patterns: str) -> str:
    """The filters of a dialog that opens files."""
    return f"{name} ({patterns});;" + tr("All files") + " (*)"


def project_files() -> str:
    return file_kinds(tr("Projects"), f"*{SUFFIX}")


def file_name(title: str) -> str:
    """A title as a name that every file system takes."""
    kept = "".join("_" if c in '<>:"/\\|?*' or c < " " else c for c in title)
    return kept if len(kept) <= 100 else kept[:90] + Path(kept).suffix[:10]
