"""What a project annotates, and how much one key accepts."""

from PySide6.QtWidgets import QCheckBox, QComboBox, QDoubleSpinBox

from annotator.gui.annotate.context import Context
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.widgets.basic import label, row
from annotator.workflow.annotate.confidence import ENDINGS_SETTING, annotates_endings
from annotator.workflow.annotate.cursor import RunOn


class SettingsDialog(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.shell.window, tr("Threshold and endings"), tr("OK"), 520)
        self._project, self._cursor = context.shell.project, context.cursor
        self.share = QDoubleSpinBox(decimals=1, minimum=1, maximum=100, singleStep=0.5, suffix="%")
        self.share.setValue(self._project.threshold * 100)
        self.share.setAccessibleName(tr("Confidence threshold"))
        self.share.selectAll()
        text = tr(
            "A word whose first choice is at least this probable is confident, and Space accepts "
            "it. The others are underlined as doubtful."
        )
        self.add(label(text, wrap=True), row(self.share, None))
        self.endings = QCheckBox(tr("This project annotates endings: case, state and mood"))
        self.endings.setChecked(annotates_endings(self._project.store))
        text = tr("The threshold then holds for the reading and its ending together.")
        self.add(self.endings, label(text, "small", wrap=True))
        names = {
            RunOn.AFTER_ACCEPTING: tr("Once I have pressed Space, and until I press Esc"),
            RunOn.ALWAYS: tr("Always"),
            RunOn.NEVER: tr("Never"),
        }
        self._whens = list(names)
        self.run_on = QComboBox()
        self.run_on.addItems(list(names.values()))
        self.run_on.setCurrentIndex(self._whens.index(self._cursor.run_on))
        text = tr(
            "Confirming a doubtful word also accepts the confident ones up to the next doubt:"
        )
        self.run_on.setAccessibleName(text)
        self.add(label(text, wrap=True), self.run_on)

    def apply(self) -> None:
        self._project.set_setting(ENDINGS_SETTING, self.endings.isChecked())
        self._project.threshold = round(self.share.value() / 100, 3)
        self._cursor.run_on = self._whens[self.run_on.currentIndex()]
