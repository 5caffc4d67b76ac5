"""What the commands and dialogs of the main window may ask of it."""

from collections.abc import Callable, Sequence
from pathlib import Path
from typing import TypeVar

from PySide6.QtCore import QSettings
from PySide6.QtWidgets import QMainWindow

from annotator.gui.commands.menus import Menus
from annotator.gui.language import apply_language, system_language
from annotator.gui.shell import Shell
from annotator.gui.widgets.theme import apply_theme
from annotator.gui.worker import Worker
from annotator.support.paths import data_dir
from annotator.support.progress import Progress

T = TypeVar("T")
_RECENT = 8


class Frame(QMainWindow):
    """The window's settings, menus and worker. `MainWindow` adds opening and closing projects."""

    def __init__(self) -> None:
        super().__init__()
        self.settings = QSettings(
            str(data_dir() / "settings.ini"), QSettings.Format.IniFormat, self
        )
        self.worker = Worker(self)
        self.menus = Menus(self)
        self.shell: Shell | None = None
        """That of the open project."""
        self.failure = ""
        """Why no project is open, if one could not be."""

    @property
    def language(self) -> str:
        return str(self.settings.value("language", system_language()))

    @property
    def theme(self) -> str:
        return str(self.settings.value("theme", "system"))

    def set_language(self, code: str) -> None:
        self.settings.setValue("language", code)
        apply_language(code)

    def set_theme(self, choice: str) -> None:
        self.settings.setValue("theme", choice)
        apply_theme(choice)

    def recent_projects(self) -> list[Path]:
        stored = self.settings.value("projects") or []
        return [Path(name) for name in ([stored] if isinstance(stored, str) else stored)]

    def remember_project(self, path: Path) -> None:
        recent = dict.fromkeys(map(str, [path, *self.recent_projects()]))
        self.settings.setValue("projects", list(recent)[:_RECENT])

    def key_help(self) -> list[tuple[str, str]]:
        """The keys of the page in view that are in no menu."""
        return []

    def run_on_file(
        self, path: Path, title: str, job: Callable[[Progress], T], done: Callable[[T], object]
    ) -> None:
        """Do slow work on a project's file, which is closed first if it is the open one."""
        raise NotImplementedError

    def open_project(
        self,
        path: Path,
        documents: Sequence[Path] = (),
        create: bool = False,
        then: Callable[[Shell], object] | None = None,
    ) -> None:
        """`then` is called once the project is open, in place of any offer to recover work."""
        raise NotImplementedError
