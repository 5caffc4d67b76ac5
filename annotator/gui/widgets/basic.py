"""Small widgets and layouts. Whatever they are given is shown as text, never as markup."""

import html
from collections.abc import Callable
from functools import cache

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QFont, QPainter
from PySide6.QtWidgets import (
    QBoxLayout,
    QFrame,
    QHBoxLayout,
    QLabel,
    QLayout,
    QLineEdit,
    QPushButton,
    QScrollBar,
    QStyle,
    QVBoxLayout,
    QWidget,
)

from annotator.gui.widgets.shaping import shaped
from annotator.gui.widgets.theme import arabic_font, colors
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import is_arabic_word

LEFT = Qt.AlignmentFlag.AlignLeft | Qt.AlignmentFlag.AlignAbsolute
RIGHT = Qt.AlignmentFlag.AlignRight | Qt.AlignmentFlag.AlignAbsolute

ARABIC_LETTER_MARK = "\u061c"
"""Unseen; it orders the digits after it as an Arabic letter does, with the 10 of 10-15 first."""


def label(text: str = "", role: str = "", wrap: bool = False) -> QLabel:
    """A plain-text label. The roles are those of the style sheet."""
    widget = QLabel()
    widget.setTextFormat(Qt.TextFormat.PlainText)
    widget.setText(text)
    widget.setProperty("role", role)
    widget.setWordWrap(wrap)
    return widget


def tooltip(text: str) -> str:
    """Text made safe for a tooltip, which has no plain-text mode."""
    return f"<p style='white-space:pre-wrap'>{html.escape(text)}</p>" if text else ""


def menu_text(text: str) -> str:
    """Text made safe for a menu or a button, where & would mark a mnemonic."""
    return text.replace("&", "&&").replace("\t", " ")


def isolate(text: str) -> str:
    """Text that keeps its own direction inside a sentence of the other."""
    return f"\u2068{text}\u2069"


def button(text: str, run: Callable[[], object], role: str = "") -> QPushButton:
    widget = QPushButton(text)
    widget.setProperty("role", role)
    widget.setAutoDefault(False)
    widget.clicked.connect(lambda: run())
    return widget


def frame(role: str) -> QFrame:
    widget = QFrame()
    widget.setProperty("role", role)
    return widget


def fade_when_idle(bar: QScrollBar) -> None:
    """Keep a scroll bar's room but hide its handle while there is nothing to scroll."""
    bar.setEnabled(False)
    bar.rangeChanged.connect(lambda low, high: bar.setEnabled(high > low))


def arabic_field(text: str = "", pixels: int = 20) -> QLineEdit:
    field = QLineEdit(text)
    field.setFont(arabic_font(pixels))
    field.setAlignment(RIGHT)
    field.setCursorMoveStyle(Qt.CursorMoveStyle.VisualMoveStyle)
    return field


def as_arabic(typed: str) -> str:
    """What was typed in an Arabic field, which takes Buckwalter too."""
    return typed if is_arabic_word(typed) else from_buckwalter(typed)


def _fill(
    layout: QBoxLayout, items: tuple[QWidget | QLayout | None, ...], spacing: int, margin: int
) -> QBoxLayout:
    layout.setSpacing(spacing)
    layout.setContentsMargins(margin, margin, margin, margin)
    for item in items:
        if item is None:
            layout.addStretch(1)
        elif isinstance(item, QLayout):
            layout.addLayout(item)
        else:
            layout.addWidget(item)
    return layout


def row(*items: QWidget | QLayout | None, spacing: int = 8, margin: int = 0) -> QBoxLayout:
    """Items side by side; None is free space."""
    return _fill(QHBoxLayout(), items, spacing, margin)


def column(*items: QWidget | QLayout | None, spacing: int = 8, margin: int = 0) -> QBoxLayout:
    """Items one under another; None is free space."""
    return _fill(QVBoxLayout(), items, spacing, margin)


def draw_text(
    painter: QPainter,
    box: QRectF,
    text: str,
    font: QFont,
    color: QColor,
    align: Qt.AlignmentFlag = Qt.AlignmentFlag.AlignLeading,
) -> None:
    """One line, centred in the box's height and cut short with an ellipsis if it is too wide."""
    painter.setPen(color)
    direction, width = painter.layoutDirection(), box.width()
    found = shaped(text, font, direction, width)
    # At a whole pixel, the same word needs the same glyph images again.
    x = round(box.left() + (width - found.width) * _share_on_the_left(direction, align))
    found.line.draw(painter, QPointF(x, box.top() + (box.height() - found.height) / 2))


@cache
def _share_on_the_left(direction: Qt.LayoutDirection, align: Qt.AlignmentFlag) -> float:
    """How much of the room that an aligned line leaves is on its left."""
    side = QStyle.visualAlignment(direction, align)
    if side & Qt.AlignmentFlag.AlignHCenter:
        return 0.5
    return 1.0 if side & Qt.AlignmentFlag.AlignRight else 0.0


def draw_pill(painter: QPainter, box: QRectF, color: QColor, radius: float) -> None:
    painter.setRenderHint(QPainter.RenderHint.Antialiasing)
    painter.setPen(Qt.PenStyle.NoPen)
    painter.setBrush(color)
    painter.drawRoundedRect(box, radius, radius)


def draw_meter(painter: QPainter, box: QRectF, share: float, color: QColor) -> None:
    """A thin bar, filled from the side where the interface's lines begin."""
    draw_pill(painter, box, colors().border, box.height() / 2)
    if share > 0:
        filled = QRectF(box)
        filled.setWidth(max(box.height(), box.width() * min(share, 1)))
        if painter.layoutDirection() == Qt.LayoutDirection.RightToLeft:
            filled.moveRight(box.right())
        draw_pill(painter, filled, color, box.height() / 2)


def mirrored(box: QRectF, within: QRectF, direction: Qt.LayoutDirection) -> QRectF:
    """A box placed for a left-to-right interface, moved to its place in this one."""
    if direction == Qt.LayoutDirection.RightToLeft:
        return box.translated(within.left() + within.right() - box.left() - box.right(), 0)
    return box
