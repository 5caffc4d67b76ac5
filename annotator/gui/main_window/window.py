"""The main window: it opens and closes projects, and holds the workspace of the open one."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QEvent, QObject, QSettings, QSize, Qt, Signal
from PySide6.QtGui import QCloseEvent, QDragEnterEvent, QDropEvent, QShowEvent
from PySide6.QtWidgets import QApplication, QDialog, QMainWindow, QWidget

from annotator.gui.commands.menus import Menus
from annotator.gui.dialogs import failures
from annotator.gui.language import apply_language, system_language, tr
from annotator.gui.main_window.waiting import Unopened, Waiting
from annotator.gui.main_window.window_commands import choose_project, new_project, window_commands
from annotator.gui.main_window.workspace import Workspace
from annotator.gui.shell import Shell
from annotator.gui.terms import message
from annotator.gui.widgets.theme import apply_theme
from annotator.gui.worker import Task, Worker
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir
from annotator.support.progress import Progress
from annotator.workflow.project import SUFFIX, Project, default_path, is_project

_INPUT = frozenset((QEvent.Type.ShortcutOverride, QEvent.Type.MouseButtonPress, QEvent.Type.Wheel))
_RECENT = 8


def _names_a_project(path: Path) -> bool:
    return path.suffix.lower() == SUFFIX or (path.is_file() and is_project(path))


class MainWindow(QMainWindow):
    ready = Signal()
    """A project has been opened, or has failed to."""

    def __init__(self, paths: Sequence[Path] = ()) -> None:
        super().__init__()
        self.settings = QSettings(
            str(data_dir() / "settings.ini"), QSettings.Format.IniFormat, self
        )
        self.worker = Worker(self)
        self.menus = Menus(self)
        self.workspace: Workspace | None = None
        self.failure = ""
        """Why no project is open, if one could not be."""
        self._arriving: list[Project] = []
        apply_language(self.language)
        apply_theme(self.theme)
        QApplication.styleHints().colorSchemeChanged.connect(self._follow_system)
        self.setAcceptDrops(True)
        self.setMinimumSize(980, 620)
        self.resize(self.screen().availableSize().boundedTo(QSize(1280, 860)))
        if geometry := self.settings.value("geometry"):
            self.restoreGeometry(geometry)
        self.open_paths(paths)

    @property
    def language(self) -> str:
        return str(self.settings.value("language", system_language()))

    @property
    def theme(self) -> str:
        return str(self.settings.value("theme", "system"))

    def set_language(self, code: str) -> None:
        self.settings.setValue("language", code)
        project = self._dismantle()
        apply_language(code)
        if project is not None:
            self._furnish(project)
        else:
            self._show_failure(self.failure)

    def set_theme(self, choice: str) -> None:
        self.settings.setValue("theme", choice)
        apply_theme(choice)

    def _follow_system(self) -> None:
        apply_theme(self.theme)

    def recent_projects(self) -> list[Path]:
        stored = self.settings.value("projects") or []
        return [Path(name) for name in ([stored] if isinstance(stored, str) else stored)]

    def open_paths(self, paths: Sequence[Path]) -> None:
        """Open the project among the paths, if there is one, and the others as its documents."""
        projects = [path for path in paths if _names_a_project(path)]
        documents = [path for path in paths if path not in projects]
        if len(projects) > 1:
            failures.complain(self, tr("One project is open at a time, so the first was opened."))
        if projects or self.workspace is None:
            last = next((path for path in self.recent_projects()[:1] if path.exists()), None)
            self.open_project(projects[0] if projects else last or default_path(), documents)
        elif documents:
            self.workspace.opener.open(documents)

    def open_project(
        self, path: Path, documents: Sequence[Path] = (), create: bool = False
    ) -> None:
        """The open project, if any, stays open until the other one is ready."""
        path = path.absolute()
        if self.workspace and self.workspace.shell.project.path.resolve() == path.resolve():
            self.workspace.opener.open(documents)
            return

        def job(progress: Progress) -> Project:
            project = Project.open(None if path == default_path() else path, create=create)
            try:
                project.learning.ranker  # noqa: B018 (opened here, off the main thread)
                progress(1, "")
            except BaseException:
                project.close()
                raise
            self._arriving.append(project)
            return project

        def done(project: Project) -> None:
            self._arriving.remove(project)
            self._close_project()
            recent = dict.fromkeys(map(str, [path, *self.recent_projects()]))
            self.settings.setValue("projects", list(recent)[:_RECENT])
            self._furnish(project).opener.open(documents)
            if project.learning.warnings:
                failures.complain(self, "\n".join(map(message, project.learning.warnings)))
            self.ready.emit()

        def failed(error: Exception) -> None:
            self._show_failure(message(str(error)))
            self.ready.emit()
            if not isinstance(error, AnnotatorError):
                failures.report(self, error)

        if self.workspace is None:
            self._show_instead(Waiting())
            self.worker.start(Task(job, done, failed))
        else:
            self.workspace.shell.run_job(tr("Opening"), job, done)

    def _show_instead(self, page: QWidget) -> None:
        self.failure = ""
        self.setWindowTitle(tr("Arabic Annotator"))
        self.setCentralWidget(page)
        self.menus.install(window_commands(self))
        page.setFocus()

    def _show_failure(self, text: str) -> None:
        retry, other, new = (
            lambda: self.open_paths([]),
            lambda: choose_project(self),
            lambda: new_project(self),
        )
        self._show_instead(Unopened(text, retry, other, new))
        self.failure = text

    def _furnish(self, project: Project) -> Workspace:
        self.failure = ""
        shell = Shell(self, project, self.settings, self.worker)
        self.workspace = Workspace(shell, self.statusBar(), self.open_paths)
        self.workspace.commands_changed.connect(self._install_commands)
        self.setCentralWidget(self.workspace)
        name = tr("Arabic Annotator")
        own = project.path == default_path()
        self.setWindowTitle(name if own else f"{project.path.stem.replace('[*]', '')} — {name}")
        self.workspace.start()
        return self.workspace

    def _install_commands(self) -> None:
        if self.workspace is not None:
            self.menus.install([*self.workspace.commands(), *window_commands(self)])

    def _dismantle(self) -> Project | None:
        """Take the workspace down, and hand over its project."""
        workspace, self.workspace = self.workspace, None
        if workspace is None:
            return None
        for dialog in self.findChildren(QDialog):
            dialog.close()
        workspace.stop()
        return workspace.shell.project

    def _close_project(self) -> None:
        if (project := self._dismantle()) is not None:
            project.close()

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
