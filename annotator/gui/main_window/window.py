"""The main window: it opens and closes projects, and holds the workspace of the open one."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QDialog, QWidget

from annotator.gui import recovery
from annotator.gui.dialogs import failures
from annotator.gui.frame import Frame, T
from annotator.gui.language import apply_language, tr
from annotator.gui.main_window.waiting import Unopened, Waiting
from annotator.gui.main_window.window_commands import choose_project, new_project, window_commands
from annotator.gui.main_window.workspace import Workspace
from annotator.gui.shell import Shell
from annotator.gui.terms import message
from annotator.gui.widgets.basic import isolate
from annotator.gui.widgets.theme import apply_theme
from annotator.gui.worker import Task
from annotator.store.failures import Damaged, Displaced
from annotator.store.file import recoverable
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.workflow.project import SUFFIX, Project, default_path, is_project

_INPUT = frozenset((QEvent.Type.ShortcutOverride, QEvent.Type.MouseButtonPress, QEvent.Type.Wheel))


def _names_a_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX or (path.is_file() and is_project(path))


class MainWindow(Frame):
    ready = Signal()
    """A project has been opened, or has failed to."""

    def __init__(self, paths: Sequence[Path] = ()) -> None:
        super().__init__()
        self.workspace: Workspace | None = None
        self._arriving: list[Project] = []
        self._watcher = recovery.FileWatcher(self)
        apply_language(self.language)
        apply_theme(self.theme)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        self.setAcceptDrops(True)
        self.setMinimumSize(980, 620)
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 860)))
        if geometry := self.settings.value("geometry"):
            self.restoreGeometry(geometry)
        self.open_paths(paths)

    def set_language(self, code: str) -> None:
        project = self._dismantle()
        super().set_language(code)
        if project is not None:
            self._furnish(project)
        else:
            self._show_failure(self.failure)

    def _follow_system(self) -> None:
        apply_theme(self.theme)

    def open_paths(self, paths: Sequence[Path]) -> None:
        """Open the project among the paths, if there is one, and the others as its documents."""
        projects = [path for path in paths if _names_a_project(path)]
        documents = [path for path in paths if path not in projects]
        if len(projects) > 1:
            failures.complain(self, tr("One project is open at a time, so the first was opened."))
        if projects or self.workspace is None:
            self.open_project(projects[0] if projects else self._last_project(), documents)
        elif documents:
            self.workspace.opener.open(documents)

    def _last_project(self) -> Path:
        """The default one if it is gone, with an offer to recover it where that can be done."""
        for last in self.recent_projects()[:1]:
            if last.exists():
                return last
            if recoverable(last.resolve()) and last != default_path():
                text = tr("{path} is no longer there.").format(path=isolate(str(last)))
                self.ready.connect(
                    partial(recovery.offer_recovery, self, last, text),
                    Qt.ConnectionType.SingleShotConnection,
                )
        return default_path()

    def open_project(
        self,
        path: Path,
        documents: Sequence[Path] = (),
        create: bool = False,
        then: Callable[[Shell], object] | None = None,
    ) -> None:
        """The open project, if any, stays open until the other one is ready."""
        path = path.absolute()
        workspace = self.workspace
        if workspace and self._has_open(path) and not workspace.shell.project.store.displaced:
            workspace.opener.open(documents)
            return

        def job(progress: Progress) -> Project:
            project = Project.open(None if path == default_path() else path, create=create)
            try:
                project.learning.load()
                progress(1, "")
            except BaseException:
                project.close()
                raise
            self._arriving.append(project)
            return project

        def done(project: Project) -> None:
            self._arriving.remove(project)
            self._close_project()
            self.remember_project(path)
            workspace = self._furnish(project)
            workspace.opener.open(documents)
            (then or partial(recovery.greet, self))(workspace.shell)
            if project.learning.warnings:
                failures.complain(self, "\n".join(map(message, project.learning.warnings)))
            self.ready.emit()

        self.run_on_file(path, tr("Opening"), job, done)

    def _has_open(self, path: Path) -> bool:
        return self.shell is not None and self.shell.project.path == path.resolve()

    def run_on_file(
        self, path: Path, title: str, job: Callable[[Progress], T], done: Callable[[T], object]
    ) -> None:
        if self._has_open(path):
            self._close_project()
        failed = partial(self._fail_on, path)
        if self.shell is None:
            self._show_instead(Waiting())
            self.worker.start(Task(job, done, failed))
        else:
            self.shell.run_job(title, job, done, failed=failed)

    def _fail_on(self, path: Path, error: Exception) -> None:
        lost = isinstance(error, Damaged) or not path.exists()
        restorable = lost and isinstance(error, AnnotatorError) and recoverable(path.resolve())
        if self.shell is None:
            self._show_failure(message(str(error)), path if restorable else None)
            self.ready.emit()
        if self.shell is not None and restorable:
            recovery.offer_recovery(self, path, message(str(error)))
        elif self.shell is not None or not isinstance(error, AnnotatorError):
            failures.report(self, error)

    def _show_instead(self, page: QWidget) -> None:
        self.failure = ""
        self.setWindowTitle(tr("Arabic Annotator"))
        self.setCentralWidget(page)
        self.menus.install(window_commands(self))
        page.show()  # the layout would do so only later, and a hidden page cannot keep the keyboard
        page.setFocus()

    def _show_failure(self, text: str, lost: Path | None = None) -> None:
        retry, other, new = (
            lambda: self.open_paths([]),
            lambda: choose_project(self),
            lambda: new_project(self),
        )
        recover = partial(recovery.recover_project, self, lost) if lost else None
        self._show_instead(Unopened(text, retry, other, new, recover))
        self.failure = text

    def _furnish(self, project: Project) -> Workspace:
        self.failure = ""
        shell = self.shell = Shell(self, project, self.settings, self.worker)
        self.workspace = Workspace(shell, self.statusBar(), self.open_paths)
        self.workspace.commands_changed.connect(self._install_commands)
        self.setCentralWidget(self.workspace)
        name = tr("Arabic Annotator")
        own = project.path == default_path()
        self.setWindowTitle(name if own else f"{project.path.stem.replace('[*]', '')} — {name}")
        self.workspace.start()
        self._watcher.timer.start()
        return self.workspace

    def _install_commands(self) -> None:
        if self.workspace is not None:
            self.menus.install([*self.workspace.commands(), *window_commands(self)])

    def _dismantle(self) -> Project | None:
        """Take the workspace down, and hand over its project."""
        workspace, self.workspace, self.shell = self.workspace, None, None
        if workspace is None:
            return None
        self._watcher.timer.stop()
        for dialog in self.findChildren(QDialog):
            dialog.close()
        workspace.stop()
        return workspace.shell.project

    def _close_project(self) -> None:
        if (project := self._dismantle()) is not None:
            project.close()

    def key_help(self) -> list[tuple[str, str]]:
        page = self.workspace and self.workspace.page
        return page.key_help() if page else []

    def explain(self, error: BaseException) -> bool:
        """Answer a failure that has a dialog of its own, and say whether it had."""
        if self.shell is None:
            return False
        if isinstance(error, Displaced):
            self._watcher.look(again=True)
        elif isinstance(error, Damaged) and self._has_open(error.path):
            recovery.offer_recovery(self, self.shell.project.path, message(str(error)))
        else:
            return False
        return True

    def showEvent(self, event: QShowEvent) -> None:
        # All input passes the native window first; a filter on the application would slow paints.
        self.windowHandle().installEventFilter(self)

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        if event.type() in _INPUT:
            self.worker.give_way()
        return False

    def dragEnterEvent(self, event: QDragEnterEvent) -> None:
        if self.workspace and (event.mimeData().hasUrls() or event.mimeData().hasText()):
            event.acceptProposedAction()

    def dropEvent(self, event: QDropEvent) -> None:
        if self.workspace:
            event.setDropAction(Qt.DropAction.CopyAction)
            event.accept()
            self.workspace.opener.take(event.mimeData())

    def closeEvent(self, event: QCloseEvent) -> None:
        self.settings.setValue("geometry", self.saveGeometry())
        self.menus.install([])
        self._close_project()
        self.worker.stop()
        while self._arriving:
            self._arriving.pop().close()
        self.settings.sync()
        if (page := self.takeCentralWidget()) is not None:
            page.deleteLater()
        if (handle := self.windowHandle()) is not None:
            handle.removeEventFilter(self)
