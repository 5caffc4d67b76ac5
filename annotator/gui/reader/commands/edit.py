"""Undoing, copying and finding."""

from functools import partial

from PySide6.QtCore import QT_TRANSLATE_NOOP
from PySide6.QtWidgets import QApplication

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.commands.parts import Parts
from annotator.gui.terms import term
from annotator.workflow.reader.text.display import with_vowels

# The steps that Read mode may undo. An annotator's decision is never taken back out of sight.
_UNDONE_HERE = (
    QT_TRANSLATE_NOOP("Core", "Choose a reading"),
    QT_TRANSLATE_NOOP("Core", "Mark words"),
    QT_TRANSLATE_NOOP("Core", "Choose a sense"),
    QT_TRANSLATE_NOOP("Core", "Save a phrase"),
    *("Rename document", "Move document", "Delete document", "Import"),
)


def _replay(parts: Parts, back: bool) -> None:
    project = parts.shell.project
    if (name := project.undo_name if back else project.redo_name) is None:
        return
    if name not in _UNDONE_HERE:
        parts.shell.say(tr("That step was taken in Annotate; undo or redo it there."))
        return
    step = project.undo() if back else project.redo()
    parts.shell.say((tr("Undone: {0}") if back else tr("Redone: {0}")).format(term(name)))
    if (
        step
        and step.place
        and parts.pane.source
        and step.place.document == parts.pane.source.document
    ):
        parts.pane.select(step.place.start, reveal=False)


def _copy(parts: Parts, vowelled: bool) -> None:
    pane = parts.pane
    if not pane.source or not (span := pane.selected_span()):
        return
    text = pane.selected_text()
    if vowelled:
        passages = parts.learner.project.passages(pane.source.document, *span)
        text = with_vowels(passages, parts.learner.read(passages), *span)
    QApplication.clipboard().setText(text)
    parts.shell.say(tr("Copied"))


def edit_commands(parts: Parts) -> list[Command]:
    project, pane, bar = parts.shell.project, parts.pane, parts.find_bar
    step = partial(Command, menu="edit", group="undo")
    copy = partial(step, group="copy", enabled=lambda: bool(pane.selected_span()))
    find = partial(step, group="find")
    undo, redo = partial(_replay, parts, True), partial(_replay, parts, False)
    return [
        step("undo", tr("Undo"), undo, ("Ctrl+Z",), enabled=lambda: bool(project.undo_name)),
        step(
            "redo",
            tr("Redo"),
            redo,
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            enabled=lambda: bool(project.redo_name),
        ),
        copy("copy", tr("Copy"), partial(_copy, parts, False), ("Ctrl+C",), icon="ph.copy"),
        copy("copy-vowels", tr("Copy with vowels"), partial(_copy, parts, True), ("Ctrl+Shift+C",)),
        copy("select-all", tr("Select all"), pane.select_all, ("Ctrl+A",), enabled=None),
        find(
            "find", tr("Find in this text…"), bar.ask, ("Ctrl+/", "/"), icon="ph.magnifying-glass"
        ),
        find("find-next", tr("Next match"), partial(bar.step, 1), ("F3",)),
        find("find-previous", tr("Previous match"), partial(bar.step, -1), ("Shift+F3",)),
    ]
