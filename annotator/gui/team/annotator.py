"""Choosing who annotates."""

from PySide6.QtWidgets import QCheckBox, QComboBox

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import isolate, label, menu_text
from annotator.workflow.project import login_name
from annotator.workflow.team import adjudication as team


class AnnotatorDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Annotator"), tr("OK"))
        project = self._project = shell.project
        self._known = team.annotators(project)
        self.name = QComboBox(editable=True, insertPolicy=QComboBox.InsertPolicy.NoInsert)
        self.name.addItems(self._known)
        self.name.setCurrentText(project.annotator)
        if field := self.name.lineEdit():
            field.selectAll()
        text = tr("Put the work of {name} under the new name").format(
            name=isolate(project.annotator)
        )
        self.rename = QCheckBox(menu_text(text))
        self.rename.setEnabled(False)
        self.name.currentTextChanged.connect(self._follow_name)
        self.blind = QCheckBox(tr("Blind mode: hide the others' work, from the ranker too"))
        self.blind.setChecked(project.blind)
        self.add(label(tr("Decisions are recorded under this name.")), self.name)
        self.add(self.rename, self.blind)

    def _follow_name(self, typed: str) -> None:
        new = typed.strip() not in self._known
        self.rename.setEnabled(new)
        self.rename.setChecked(new and self._known == [login_name()])

    def apply(self) -> None:
        if self.rename.isChecked():
            team.rename_annotator(self._project, self.name.currentText())
        self._project.set_annotator(self.name.currentText(), self.blind.isChecked())


def choose_annotator(shell: Shell) -> None:
    AnnotatorDialog(shell).open()
