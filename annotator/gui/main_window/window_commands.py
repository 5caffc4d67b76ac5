"""The rows of the action table that need no open project."""

from functools import partial
from pathlib import Path

from PySide6.QtWidgets import QFileDialog

from annotator import __version__
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Notice
from annotator.gui.frame import Frame
from annotator.gui.language import LANGUAGES, tr
from annotator.gui.recovery import RecoverDialog
from annotator.gui.shell import project_files
from annotator.gui.widgets.basic import isolate, menu_text
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import SUFFIX, default_path


def _folder(window: Frame) -> str:
    return str(window.settings.value("folder", str(Path.home())))


def choose_project(window: Frame) -> None:
    name, _ = QFileDialog.getOpenFileName(
        window, tr("Open project"), _folder(window), project_files()
    )
    if name:
        window.open_project(Path(name))


def new_project(window: Frame) -> None:
    options = QFileDialog.Option.DontConfirmOverwrite
    title, kinds = tr("New project"), project_files()
    name, _ = QFileDialog.getSaveFileName(window, title, _folder(window), kinds, options=options)
    if name:
        path = Path(name if name.lower().endswith(SUFFIX) else name + SUFFIX)
        if path.exists():
            text = tr("{path} already exists. Open it, or choose another name.")
            raise AnnotatorError(text.format(path=isolate(str(path))))
        window.open_project(path, create=True)


def _shortcuts(window: Frame) -> None:
    from annotator.gui.commands.shortcuts import ShortcutsSheet

    ShortcutsSheet(window, window.menus.commands, window.key_help()).open()


def _about(window: Frame) -> None:
    lines = [
        tr("Analyses of Arabic words, ranked in context and confirmed with one key."),
        tr(
            "Free software under the GPL-2.0. The lexicon is Tim Buckwalter's (GPL-2.0). The "
            "starter model was trained in part on the Prague Arabic Dependency Treebank, whose "
            "terms are non-commercial (CC BY-NC-SA 3.0). The fonts are Amiri and IBM Plex (OFL)."
        ),
    ]
    if window.shell:
        path = isolate(str(window.shell.project.path))
        lines.append(tr("This project is kept in {path}").format(path=path))
    Notice(window, f"{tr('Arabic Annotator')} {__version__}", "\n\n".join(lines)).open()


def _projects(window: Frame) -> list[Command]:
    recent = "file/" + tr("Recent projects")
    names = {path: menu_text(path.stem) for path in window.recent_projects() if path.exists()}
    names[default_path()] = tr("The default project")
    row = partial(Command, menu="file", group="project")
    return [
        row("new-project", tr("New project…"), partial(new_project, window), ("Ctrl+N",)),
        row(
            "open-project", tr("Open project…"), partial(choose_project, window), ("Ctrl+Shift+O",)
        ),
        *(
            row(f"recent-{number}", name, partial(window.open_project, path), menu=recent)
            for number, (path, name) in enumerate(names.items())
        ),
        row("recover", tr("Recover…"), lambda: RecoverDialog(window).open()),
    ]


def _looks(window: Frame) -> list[Command]:
    def theme(name: str, text: str) -> Command:
        run, menu = partial(window.set_theme, name), "view/" + tr("Appearance")
        return row(f"theme-{name}", text, run, menu=menu, checked=lambda: window.theme == name)

    def language(code: str, text: str) -> Command:
        run, menu = partial(window.set_language, code), "view/Language · اللغة"
        return row(
            f"language-{code}",
            text,
            run,
            menu=menu,
            checked=lambda: window.language == code,
            enabled=lambda: bool(window.shell or window.failure),
        )

    row = partial(Command, group="look")
    themes = {"system": tr("As the system"), "light": tr("Light"), "dark": tr("Dark")}
    return [*(theme(*t) for t in themes.items()), *(language(*n) for n in LANGUAGES.items())]


def window_commands(window: Frame) -> list[Command]:
    keys = partial(_shortcuts, window)
    return [
        *_projects(window),
        Command("quit", tr("Quit"), window.close, ("Ctrl+Q",), "file", group="quit"),
        *_looks(window),
        Command("shortcuts", tr("Keyboard shortcuts"), keys, ("F1",), "help", "ph.keyboard"),
        Command("menus", tr("Open the menus"), window.menus.open_first, ("F10",)),
        Command("about", tr("About"), partial(_about, window), menu="help", icon="ph.info"),
    ]
