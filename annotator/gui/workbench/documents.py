"""Moving between documents, and renaming, reordering and deleting them."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QLineEdit

from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Notice, Prompt
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import isolate
from annotator.store.records import DocumentInfo
from annotator.workflow.documents import delete_documents, move_document, rename_document


def document_commands(
    shell: Shell, show: Callable[[int], object], listed: Callable[[], Sequence[DocumentInfo]]
) -> list[Command]:
    """`listed` gives the documents that the filter leaves, which are the ones to step through."""
    project = shell.project

    def current() -> DocumentInfo:
        return project.document(shell.document or 0)

    def index() -> int:
        return project.documents().index(current())

    def can_step(step: int) -> bool:
        return shell.document is not None and 0 <= index() + step < len(project.documents())

    def go(step: int) -> None:
        wanted = {info.id for info in listed()}
        later = project.documents()[index() :: step][1:]
        if found := next((info for info in later if info.id in wanted), None):
            show(found.id)

    def move(step: int) -> None:
        move_document(project, current().id, index() + step)

    def rename() -> None:
        run, field = partial(rename_document, project, current().id), QLineEdit(current().title)
        Prompt(shell.window, tr("Rename the document"), tr("Title"), field, run).open()

    def delete() -> None:
        info = current()
        text = tr(
            "“{title}” will leave the project, with its decisions ({count}). Undo brings it back "
            "until the project is closed."
        ).format(title=isolate(info.title), count=f"{info.decided:,}")
        run = partial(delete_documents, project, [info.id])
        Notice(shell.window, tr("Delete the document?"), text, tr("Delete"), run).open()

    def stepping(name: str, text: str, run: Callable[[int], None], step: int, key: str) -> Command:
        menu, enabled = "go" if run is go else "edit", partial(can_step, step)
        return Command(
            name, text, partial(run, step), (key,), menu, enabled=enabled, group="document"
        )

    row = partial(Command, menu="edit", group="document", enabled=partial(can_step, 0))
    return [
        stepping("next-document", tr("Next document"), go, 1, "Ctrl+PgDown"),
        stepping("previous-document", tr("Previous document"), go, -1, "Ctrl+PgUp"),
        row("rename", tr("Rename the document…"), rename, ("Shift+F2",), icon="ph.text-t"),
        stepping("move-up", tr("Move the document up"), move, -1, "Ctrl+Shift+PgUp"),
        stepping("move-down", tr("Move the document down"), move, 1, "Ctrl+Shift+PgDown"),
        row("delete", tr("Delete the document…"), delete, ("Ctrl+Shift+Del",), icon="ph.trash"),
    ]
