"""The strip of main keys at the foot of the page."""

from PySide6.QtWidgets import QStackedWidget, QWidget

from annotator.gui.widgets.basic import label, row


class Hints(QStackedWidget):
    def __init__(self) -> None:
        super().__init__()
        self._strips: dict[tuple[tuple[str, str], ...], QWidget] = {}
        self.setMinimumWidth(1)
        self.setFixedHeight(22)

    def show_keys(self, hints: dict[str, str]) -> None:
        pairs = tuple(hints.items())
        if pairs not in self._strips:
            rows = (
                row(label(f"\u2066{key}\u2069", "key"), label(text, "small"), spacing=5)
                for key, text in pairs
            )
            strip = self._strips[pairs] = QWidget()
            strip.setLayout(row(None, *rows, None, spacing=16))
            self.addWidget(strip)
        self.setCurrentWidget(self._strips[pairs])
