"""The small controls that the page, the card and the dialogs of Read mode share."""

from collections.abc import Callable, Mapping, Sequence
from typing import Any, NamedTuple

from PySide6.QtCore import QRectF, QSize, Qt
from PySide6.QtGui import QColor, QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QAbstractButton, QFrame, QLabel, QSizePolicy, QToolButton, QWidget

from annotator.gui.language import tr
from annotator.gui.widgets.basic import (
    column,
    draw_pill,
    draw_text,
    isolate,
    label,
    menu_text,
    mirrored,
    row,
    tooltip,
)
from annotator.gui.widgets.theme import arabic_font, colors, interface_font
from annotator.store.learner import Status
from annotator.workflow.reader.dictionaries.added import Article

_LONGEST_LINE = 160
STATUS_KEYS = {Status.NEW: "Ctrl+U", Status.LEARNING: "Ctrl+L", Status.KNOWN: "Ctrl+K"}


def status_names() -> dict[Status, str]:
    return {Status.NEW: tr("New"), Status.LEARNING: tr("Learning"), Status.KNOWN: tr("Known")}


def tint(status: Status) -> QColor | None:
    """New words fill a beginner's page, so their tint is barely there."""
    if status is Status.NEW:
        return QColor(70, 140, 235, 22)
    return QColor(240, 175, 30, 56) if status is Status.LEARNING else None


class Switch(QFrame):
    """One of a few values, all in sight. It shows `value`, and reports the one pressed."""

    def __init__(self, names: Mapping[Any, str], run: Callable[[Any], object], name: str) -> None:
        super().__init__()
        self.setProperty("role", "switch")
        self.setAccessibleName(name)
        self.buttons: dict[Any, QToolButton] = {}
        for value, text in names.items():
            button = self.buttons[value] = QToolButton()
            button.setCheckable(True)
            button.setAutoExclusive(True)
            button.setText(menu_text(text))
            button.setSizePolicy(QSizePolicy.Policy.Preferred, QSizePolicy.Policy.Fixed)
            button.setFocusPolicy(Qt.FocusPolicy.TabFocus)
            button.clicked.connect(lambda _=False, value=value: run(value))
        self.setLayout(row(*self.buttons.values(), spacing=0, margin=2))

    @property
    def value(self) -> Any:
        return next(value for value, button in self.buttons.items() if button.isChecked())

    @value.setter
    def value(self, value: Any) -> None:
        self.buttons[value].setChecked(True)


class Line(NamedTuple):
    """An Arabic word with its English. `key` is the digit that picks it, or a tick."""

    arabic: str
    english: str
    note: str = ""
    run: Callable[[], object] | None = None
    key: str = ""
    tint: QColor | None = None
    tip: str = ""


class LineButton(QAbstractButton):
    def __init__(self) -> None:
        super().__init__()
        self.line = Line("", "")
        self.word_width = 0.0
        self.setAttribute(Qt.WidgetAttribute.WA_Hover)
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.clicked.connect(self._run)

    def _run(self) -> None:
        if self.line.run:
            self.line.run()

    def show_line(self, line: Line, word_width: float) -> None:
        self.line, self.word_width = line, word_width if line.arabic else -10
        self.setFixedHeight(36 if line.arabic else 24)
        shapes, policies = Qt.CursorShape, Qt.FocusPolicy
        self.setCursor(shapes.PointingHandCursor if line.run else shapes.ArrowCursor)
        self.setFocusPolicy(policies.TabFocus if line.run else policies.NoFocus)
        self.setAccessibleName(f"{line.arabic} {line.english} {line.note}")
        self.setToolTip(tooltip("\n".join(filter(None, (line.english, line.tip)))))
        self.update()

    def sizeHint(self) -> QSize:
        return QSize(200, 36)

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, line, whole = colors(), self.line, QRectF(self.rect())
        small, text = interface_font(12), interface_font(13)
        start = 20 if line.key else 6
        note = QFontMetricsF(small).horizontalAdvance(line.note) + 2
        word = min(self.word_width, whole.width() * (0.55 if line.english else 0.8))
        rest = whole.width() - start - word - note - 22

        def box(left: float, width: float) -> QRectF:
            return mirrored(QRectF(left, 0, width, whole.height()), whole, self.layoutDirection())

        with QPainter(self) as painter:
            if line.run and (self.underMouse() or self.hasFocus()):
                draw_pill(painter, whole, theme.accent_soft if self.hasFocus() else theme.raised, 6)
            if line.tint is not None:
                draw_pill(painter, box(start - 2, word + 4).adjusted(0, 3, 0, -3), line.tint, 6)
            draw_text(painter, box(6, 12), line.key, small, theme.muted)
            centre = Qt.AlignmentFlag.AlignHCenter
            lower = box(start, word).translated(0, 2)  # marks stack higher than they hang
            draw_text(painter, lower, line.arabic, arabic_font(20), theme.text, centre)
            draw_text(painter, box(whole.width() - note - 6, note), line.note, small, theme.muted)
            # English keeps its own direction, so that its end is what gets cut short.
            side = (
                Qt.AlignmentFlag.AlignRight if self.isRightToLeft() else Qt.AlignmentFlag.AlignLeft
            )
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            draw_text(painter, box(start + word + 10, rest), line.english, text, theme.text, side)


class Lines(QWidget):
    """A heading over a few lines; hidden while there are none. Its buttons are reused."""

    def __init__(self, title: str = "") -> None:
        super().__init__()
        self.title = label(title, "small")
        self.buttons: list[LineButton] = []
        self.lines: Sequence[Line] = ()
        self._column = column(self.title, spacing=0)
        self.setLayout(self._column)

    def show_lines(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        while len(self.buttons) < len(lines):
            self.buttons.append(LineButton())
            self._column.addWidget(self.buttons[-1])
        metrics = QFontMetricsF(arabic_font(20))
        width = max([48, *(metrics.horizontalAdvance(line.arabic) + 6 for line in lines)])
        for number, button in enumerate(self.buttons):
            if number < len(lines):
                button.show_line(lines[number], width)
            button.setVisible(number < len(lines))
        self.setVisible(bool(lines))


def paragraph(role: str = "", centred: bool = False) -> QLabel:
    widget = label(role=role, wrap=True)
    if centred:
        widget.setAlignment(Qt.AlignmentFlag.AlignHCenter)
    return widget


def allow_copying(widget: QLabel) -> None:
    widget.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
    widget.setFocusPolicy(Qt.FocusPolicy.NoFocus)


def put_text(widget: QLabel, text: str) -> None:
    """A label takes no room while it is empty."""
    widget.setText(text)
    widget.setVisible(bool(text))


def articles_text(articles: Sequence[Article], most_lines: int | None = None) -> str:
    """Entries of the learner's dictionaries, each under its headword and its dictionary's name."""
    texts = []
    for article in articles:
        lines = article.text.splitlines()
        shown = [line[:_LONGEST_LINE] for line in lines[:most_lines]] if most_lines else lines
        heading = f"\u200e{isolate(article.headword)} · {isolate(article.dictionary)}"
        texts.append("\n".join([heading, *shown]) + " …" * (shown != lines))
    return "\n\n".join(texts)
