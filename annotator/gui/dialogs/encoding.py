"""Choosing the encoding of a file whose bytes read well in more than one."""

from collections.abc import Callable

from PySide6.QtCore import Qt
from PySide6.QtGui import QTextOption
from PySide6.QtWidgets import QCheckBox, QListWidget, QTextEdit, QWidget

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.widgets.basic import RIGHT, isolate, label, row
from annotator.gui.widgets.theme import arabic_font
from annotator.text.decode import AmbiguousEncoding


class EncodingDialog(Dialog):
    def __init__(
        self,
        parent: QWidget,
        doubt: AmbiguousEncoding,
        more: bool,
        chosen: Callable[[str, bool], object],
    ) -> None:
        super().__init__(parent, tr("Choose the encoding"), tr("Open"), 680)
        self.encodings = QListWidget()
        self.encodings.addItems([name for name, _ in doubt.choices])
        self.encodings.setFixedWidth(170)
        self.preview = QTextEdit(readOnly=True, tabChangesFocus=True)
        self.preview.setFont(arabic_font(22))
        option = QTextOption(RIGHT)
        option.setTextDirection(Qt.LayoutDirection.RightToLeft)
        self.preview.document().setDefaultTextOption(option)
        self.encodings.currentRowChanged.connect(
            lambda number: self.preview.setPlainText(doubt.choices[number][1])
        )
        self.encodings.setCurrentRow(0)
        self.for_all = QCheckBox(tr("Use it for the other doubtful files too"), self)
        self.for_all.setVisible(more)
        self.accepted.connect(
            lambda: chosen(self.encodings.currentItem().text(), self.for_all.isChecked())
        )
        question = tr("{file} can be read in more than one encoding. Which one looks right?")
        self.add(label(question.format(file=isolate(doubt.name)), wrap=True))
        self.add(row(self.encodings, self.preview), self.for_all)
