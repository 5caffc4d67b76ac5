"""Choosing how to read a file that can be read in several ways: its encoding, or its column."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextOption
from PySide6.QtWidgets import QCheckBox, QListWidget, QTextEdit, QWidget

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.widgets.basic import RIGHT, isolate, label, row
from annotator.gui.widgets.theme import arabic_font
from annotator.support.errors import Ambiguous


class _ChoiceDialog(Dialog):
    def _wording(self) -> tuple[str, str]:
        """The title, and the question."""
        raise NotImplementedError

    def __init__(
        self,
        parent: QWidget,
        doubt: Ambiguous,
        more: bool,
        chosen: Callable[[str, bool], object],
    ) -> None:
        title, question = self._wording()
        super().__init__(parent, title, tr("Open"), 680)
        self.choices = QListWidget()
        self.choices.addItems([name for name, _ in doubt.choices])
        self.choices.setFixedWidth(170)
        self.preview = QTextEdit(readOnly=True, tabChangesFocus=True)
        self.preview.setFont(arabic_font(22))
        option = QTextOption(RIGHT)
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        self.preview.document().setDefaultTextOption(option)
        self.choices.currentRowChanged.connect(
            lambda number: self.preview.setPlainText(doubt.choices[number][1])
        )
        self.choices.setCurrentRow(0)
        self.for_all = QCheckBox(tr("Use it for the other doubtful files too"), self)
        self.for_all.setVisible(more)
        self.accepted.connect(
            lambda: chosen(self.choices.currentItem().text(), self.for_all.isChecked())
        )
        self.add(label(question.format(file=isolate(doubt.name)), wrap=True))
        self.add(row(self.choices, self.preview), self.for_all)


class EncodingDialog(_ChoiceDialog):
    def _wording(self) -> tuple[str, str]:
        question = tr("{file} can be read in more than one encoding. Which one looks right?")
        return tr("Choose the encoding"), question


class ColumnDialog(_ChoiceDialog):
    def _wording(self) -> tuple[str, str]:
        return tr("Choose the column"), tr(
            "{file} has several columns of text. Which one is wanted?"
        )
