"""What the window shows while no project is open."""

from collections.abc import Callable

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QProgressBar, QWidget

from annotator.gui.language import tr
from annotator.gui.widgets.basic import button, column, label, row


class Waiting(QWidget):
    """Blank at first, so that a quick start does not flash a message."""

    def __init__(self) -> None:
        super().__init__()
        text = label(tr("Preparing the lexicon and the project…"), "muted")
        bar = QProgressBar(textVisible=False, maximum=0)
        bar.setFixedWidth(260)
        self.setLayout(column(None, row(None, text, None), row(None, bar, None), None))
        timer = QTimer(self, singleShot=True)
        for widget in (text, bar):
            widget.hide()
            timer.timeout.connect(widget.show)
        timer.start(1200)


class Unopened(QWidget):
    def __init__(
        self,
        cause: str,
        retry: Callable[[], object],
        other: Callable[[], object],
        new: Callable[[], object],
        recover: Callable[[], object] | None,
    ) -> None:
        super().__init__()
        title, text = label(tr("The project could not be opened"), "title"), label(cause, wrap=True)
        text.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        for each in (title, text):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        buttons = [
            button(tr("Open project…"), other, "" if recover else "primary"),
            button(tr("New project…"), new),
            button(tr("Open the last project"), retry),
        ]
        if recover is not None:
            buttons.insert(0, button(tr("Recover"), recover, "primary"))
        for each_button in buttons:
            each_button.setAutoDefault(True)
        choices = row(None, *buttons, None)
        self.setLayout(column(None, title, text, choices, None, spacing=18, margin=80))
        self.setFocusProxy(buttons[0])
