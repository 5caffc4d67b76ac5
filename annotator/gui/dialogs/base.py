"""The frame that all dialogs share, and the plainest of them. None blocks its caller."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtGui import QKeySequence, QShortcut
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QLayout,
    QLineEdit,
    QPlainTextEdit,
    QProgressBar,
    QPushButton,
    QWidget,
)

from annotator.gui.commands.actions import key_sequences
from annotator.gui.language import tr
from annotator.gui.terms import message
from annotator.gui.widgets.basic import column, label, row
from annotator.gui.worker import Task
from annotator.support.errors import AnnotatorError


class Dialog(QDialog):
    """A subclass fills `body` and overrides `apply`; an AnnotatorError there keeps it open."""

    def __init__(self, parent: QWidget, title: str, verb: str = "", width: int = 460) -> None:
        super().__init__(parent)
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.setWindowTitle(title)
        self.setMinimumWidth(width)
        self.waiting = False
        """Whether a job of this dialog's is running."""
        self.body = column(spacing=12)
        self.problem = label(role="danger", wrap=True)
        self.problem.hide()
        self.hint = label(role="small")
        self.buttons = QDialogButtonBox()
        roles = QDialogButtonBox.ButtonRole
        self.cancel = self.buttons.addButton(
            tr("Cancel") if verb else tr("Close"), roles.RejectRole
        )
        self.cancel.setAutoDefault(False)
        self.primary: QPushButton = self.cancel
        if verb:
            self.primary = self.buttons.addButton(verb, roles.AcceptRole)
            self.primary.setProperty("role", "primary")
            self.bind("Ctrl+Return", self.primary.click)
        self.primary.setDefault(True)
        self.buttons.accepted.connect(lambda: None if self.waiting else self.accept())
        self.buttons.rejected.connect(self.reject)
        foot = row(self.hint, None, self.buttons)
        self.setLayout(column(self.body, self.problem, foot, spacing=14, margin=20))

    def add(self, *items: QWidget | QLayout) -> None:
        for item in items:
            if isinstance(item, QLayout):
                self.body.addLayout(item)
            else:
                self.body.addWidget(item)

    def bind(self, key: str, run: Callable[[], object]) -> None:
        shortcut = QShortcut(QKeySequence(), self)
        shortcut.setKeys(key_sequences([key]))
        shortcut.activated.connect(run)

    def show_problem(self, text: str) -> None:
        self.problem.setText(text)
        self.problem.setVisible(bool(text))

    def apply(self) -> None:
        """Do what the dialog was opened for."""

    def accept(self) -> None:
        try:
            self.apply()
        except AnnotatorError as error:
            self.show_problem(message(str(error)))
        else:
            super().accept()

    def open(self) -> None:
        """Show the dialog with the focus in its first field, and the buttons last in Tab order."""
        chain, widget = [], self.nextInFocusChain()
        while widget is not None and widget is not self:
            chain.append(widget)
            widget = widget.nextInFocusChain()
        fields = [
            each
            for each in chain
            if each.focusPolicy() & Qt.FocusPolicy.TabFocus
            and not self.buttons.isAncestorOf(each)
            and each.window() is self
        ]
        if fields:
            for button in self.buttons.buttons():
                QWidget.setTabOrder(fields[-1], button)
        if self.focusWidget() is None:
            usable = (each for each in fields if each.isEnabled() and each.isVisibleTo(self))
            next(usable, self.primary).setFocus()
        if (layout := self.layout()) and not self.testAttribute(Qt.WidgetAttribute.WA_Resized):
            # Qt would size wrapped text for a narrower dialog than this one, and leave gaps.
            width = max(self.minimumWidth(), layout.minimumSize().width())
            if layout.hasHeightForWidth():
                self.resize(width, layout.totalHeightForWidth(width))
        super().open()


class Notice(Dialog):
    """A message. With a `verb` it is a question, and `run` is called if the answer is yes."""

    def __init__(
        self,
        parent: QWidget,
        title: str,
        text: str,
        verb: str = "",
        run: Callable[[], object] | None = None,
        details: str = "",
    ) -> None:
        super().__init__(parent, title, verb, 620 if details else 460)
        self.said = text
        if self.isRightToLeft():  # a line may begin with a file's Latin name
            text = "\n".join("\u200f" + line for line in text.splitlines())
        self.text = label(text, wrap=True)
        self.text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.add(label(title, "heading", wrap=True), self.text)
        if details:
            box = QPlainTextEdit(details, readOnly=True, tabChangesFocus=True)
            box.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            self.add(box)
        if run is not None:
            self.accepted.connect(run)
        self.primary.setFocus()


class Prompt(Dialog):
    """Asks for one line of text."""

    def __init__(
        self, parent: QWidget, title: str, text: str, field: QLineEdit, run: Callable[[str], object]
    ) -> None:
        super().__init__(parent, title, tr("OK"))
        self.field, self._run = field, run
        field.setAccessibleName(title)
        field.selectAll()
        self.add(label(text, wrap=True), field)

    def apply(self) -> None:
        self._run(self.field.text().strip())


class ProgressDialog(Dialog):
    """Shows itself only if its task outlasts a moment, and stays until the task has ended."""

    def __init__(self, parent: QWidget, title: str, task: Task) -> None:
        super().__init__(parent, title)
        self._task, self._ticks = task, 0
        self._step = label(role="muted")
        self._bar = QProgressBar(textVisible=False)
        self.cancel.setText(tr("Cancel"))
        self.cancel.setDefault(False)
        self.add(label(title, "heading"), self._bar, self._step)
        self._timer = QTimer(self, interval=80)
        self._timer.timeout.connect(self._tick)
        self._timer.start()

    def _tick(self) -> None:
        self._ticks += 1
        self._bar.setRange(0, 1000 if self._task.share else 0)
        self._bar.setValue(round(self._task.share * 1000))
        text = tr("Stopping…") if self._task.stopped.is_set() else message(self._task.step)
        room = self.minimumWidth() - 40
        self._step.setText(self.fontMetrics().elidedText(text, Qt.TextElideMode.ElideMiddle, room))
        if self._ticks == 5:
            self.setFocus()  # so that a Space or Enter typed ahead does not press Cancel
            self.open()

    def reject(self) -> None:
        self._task.cancel()
        self.cancel.setEnabled(False)

    def finish(self) -> None:
        self._timer.stop()
        self.hide()
        self.deleteLater()
