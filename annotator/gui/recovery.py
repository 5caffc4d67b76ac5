"""Telling the user that a project's file was replaced or lacks work, and the Recover command."""

from collections.abc import Callable
from datetime import datetime
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, QTimer
from PySide6.QtWidgets import QDialogButtonBox

from annotator.gui.dialogs import failures
from annotator.gui.dialogs.base import Dialog, Notice
from annotator.gui.frame import Frame
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.team.merging import merge_files, show_merged
from annotator.gui.terms import message
from annotator.gui.widgets.basic import isolate, label
from annotator.gui.widgets.tables import Table
from annotator.store.failures import Displaced
from annotator.support.errors import AnnotatorError
from annotator.workflow import recovery

_WATCH_MS = 1500


def _also(dialog: Dialog, text: str, run: Callable[[], object]) -> None:
    """Give a question another answer."""
    answer = dialog.buttons.addButton(text, QDialogButtonBox.ButtonRole.ActionRole)
    answer.setAutoDefault(False)
    answer.clicked.connect(dialog.reject)
    answer.clicked.connect(lambda: run())


class FileWatcher(QObject):
    """Looks at the open project's file while the user pauses, and when a write was refused."""

    def __init__(self, window: Frame) -> None:
        super().__init__(window)
        self._window = window
        self._told: Displaced | None = None
        self.timer = QTimer(self, interval=_WATCH_MS)
        self.timer.timeout.connect(self.look)

    def look(self, again: bool = False) -> None:
        if (shell := self._window.shell) is None:
            return
        store = shell.project.store
        try:
            displaced = store.displaced
        except AnnotatorError:  # a drive that does not answer; a write will say so
            return
        if displaced and (again or displaced is not self._told):
            self._told = displaced
            offer_versions(self._window, displaced)
        elif warnings := store.take_warnings():
            _warn(self._window, warnings)


def _warn(window: Frame, warnings: list[str]) -> None:
    Notice(window, tr("Keeping your work safe"), "\n\n".join(map(message, warnings))).open()


def offer_versions(window: Frame, displaced: Displaced) -> None:
    path, kept = displaced.path, displaced.kept
    names = {"name": isolate(path.name), "kept": isolate(str(kept))}
    run: Callable[[], object] = partial(recover_project, window, path)
    title, verb = tr("The project's file was moved or deleted"), tr("Put it back")
    text = tr("{name} is no longer where it was opened. All your work is safe in {kept}")
    if kept is None:
        text, verb = tr("{name} was replaced or removed while it was open."), tr("Recover")
    elif path.exists():
        title, verb = tr("The project's file was replaced"), tr("Merge the two")
        text = tr(
            "Another program, such as a sync client, put another version of {name} in its place."
            " That file has not been touched, and all your work is safe in {kept}"
        )
        run = partial(_merge_versions, window, path, kept)
    text = text.format(**names)
    if not failures.is_shown(window, text):
        question = Notice(window, title, text, verb, run)
        if kept is not None:
            _also(question, tr("Go on in my copy"), partial(window.open_project, kept))
        question.open()


def _merge_versions(window: Frame, path: Path, kept: Path) -> None:
    def merge(shell: Shell) -> None:
        shell.project.store.back_up(before="recovery")
        merge_files(shell, [kept])

    window.open_project(path, then=merge)


def greet(window: Frame, shell: Shell) -> None:
    """Say what a project that has just been opened has to say of its safety."""

    def merge() -> None:
        job = recovery.merge_missing_job(shell.project)
        shell.run_edit(tr("Recovering"), job, lambda report: show_merged(shell, [report]))

    warnings = recovery.opening_warnings(shell.project)
    if missing := recovery.missing_edits(shell.project):
        text = tr(
            "Edits made on this computer that {name} does not have: {count}. The file may have been"
            " replaced by a backup, or by another computer's version. Both versions can be kept,"
            " and merged."
        ).format(name=isolate(shell.project.path.name), count=f"{missing:,}")
        text = "\n\n".join([text, *map(message, warnings)])
        question = Notice(window, tr("Some work is missing"), text, tr("Merge the two"), merge)
        question.cancel.setText(tr("Later"))
        _also(question, tr("Leave it out"), partial(recovery.dismiss_missing, shell.project))
        question.open()
    elif warnings:
        _warn(window, warnings)


def offer_recovery(window: Frame, path: Path, cause: str) -> None:
    if not failures.is_shown(window, cause):
        run = partial(recover_project, window, path)
        Notice(window, tr("The project can be recovered"), cause, tr("Recover"), run).open()


def recover_project(window: Frame, path: Path) -> None:
    """Put a project back or merge what it lacks, and open it."""

    def done(found: recovery.Recovered) -> None:
        def tell(shell: Shell) -> None:
            Notice(window, tr("Recover"), _outcome(path, found)).open()

        if found.file and found.missing:
            _merge_versions(window, path, found.file)
        else:
            window.open_project(found.file or path, then=tell)

    window.run_on_file(path, tr("Recovering"), lambda _: recovery.recover(path), done)


def _outcome(path: Path, found: recovery.Recovered) -> str:
    if found.file is None:
        text = tr("{name} is sound, and has every edit that was made on this computer.")
    elif found.backup:
        text = tr("{name} is restored from its latest backup, which may lack the latest edits.")
    else:
        text = tr("{name} is restored, with every edit that was made on this computer.")
    lines = [text.format(name=isolate(str(found.file or path)))]
    if found.damaged:
        lines.append(
            tr("The damaged file is kept as {path}").format(path=isolate(found.damaged.name))
        )
    return "\n".join(lines)


class RecoverDialog(Dialog):
    def __init__(self, window: Frame) -> None:
        super().__init__(window, tr("Recover a project"), tr("Recover"), width=760)
        projects = recovery.journaled_projects()
        self.table = Table([tr("Project"), tr("File"), tr("Last used"), tr("Folder")], stretch=3)
        for path, used in projects.items():
            when = datetime.fromtimestamp(used).strftime("\u2066%Y-%m-%d %H:%M\u2069")
            state = tr("present") if path.exists() else tr("missing")
            self.table.add_row(path.stem, state, when, isolate(str(path.parent)))
        paths = list(projects)
        self.table.select(next((at for at, path in enumerate(paths) if not path.exists()), 0))
        self.table.itemActivated.connect(self.accept)
        text = tr(
            "This computer keeps a journal of every edit to these projects. Recover puts back one"
            " that was deleted or damaged, and merges into one that was replaced what it lacks."
        )
        self.add(label(text, wrap=True), self.table)
        self.primary.setEnabled(bool(paths))
        self.accepted.connect(lambda: recover_project(window, paths[self.table.row]))
