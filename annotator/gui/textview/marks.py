"""The shapes that show a word's state, so that colour never shows it alone."""

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QLinearGradient, QPainter, QPen

from annotator.gui.textview.source import Underline
from annotator.gui.widgets.theme import Colors

_DASHES = {Underline.DOTTED: [1.0, 3.0], Underline.DASHED: [7.0, 4.0]}
_WAVE = 3.0
FADE = 12


def fade_edges(painter: QPainter, box: QRectF, color: QColor) -> None:
    """Let lines that leave the view fade out, where they would be cut through."""
    clear = QColor(color)
    clear.setAlpha(0)
    for edge, inward in ((box.top(), FADE), (box.bottom(), -FADE)):
        gradient = QLinearGradient(0, edge, 0, edge + inward)
        gradient.setStops([(0, color), (1, clear)])
        painter.fillRect(QRectF(box.left(), edge, box.width(), inward).normalized(), gradient)


def draw_current(painter: QPainter, box: QRectF, colors: Colors, radius: float) -> None:
    painter.setPen(QPen(colors.accent, 1.4))
    painter.setBrush(colors.accent_soft)
    painter.drawRoundedRect(box, radius, radius)


def draw_underline(painter: QPainter, box: QRectF, style: Underline, color: QColor) -> None:
    if style is Underline.NONE:
        return
    if style is Underline.END:
        end = QRectF(box)
        end.setWidth(min(box.width() / 2, box.height() * 0.3))
        draw_underline(painter, box.adjusted(end.width(), 0, 0, 0), Underline.DOTTED, color)
        draw_underline(painter, end, Underline.SOLID, color)
        return
    y = round(box.bottom() - box.height() * 0.08) + 0.5
    pen = QPen(color, 1.0 if style in _DASHES else 1.6, c=Qt.PenCapStyle.FlatCap)
    pen.setDashPattern(_DASHES.get(style, []))
    painter.setPen(pen)
    if style is Underline.WAVY:
        steps = range(int(box.width() / _WAVE) + 1)
        painter.drawPolyline([QPointF(box.left() + n * _WAVE, y + n % 2 * 2 - 1) for n in steps])
    else:
        painter.drawLine(QPointF(round(box.left()), y), QPointF(box.right(), y))


def draw_bracket(painter: QPainter, box: QRectF, color: QColor) -> None:
    """A line under several words, with its ends turned up."""
    y, rise = round(box.bottom()) - 0.5, box.height() * 0.08
    ends = ((box.left(), y - rise), (box.left(), y), (box.right(), y), (box.right(), y - rise))
    painter.setPen(QPen(color, 0.7))
    painter.drawPolyline([QPointF(*end) for end in ends])


def draw_bar(painter: QPainter, box: QRectF, color: QColor) -> None:
    x, inset = round(box.right() + box.height() * 0.07), box.height() * 0.12
    painter.fillRect(QRectF(x, box.top() + inset, 1, box.height() - 2 * inset), color)


def draw_pennant(painter: QPainter, box: QRectF, color: QColor) -> None:
    size = box.height() * 0.17
    x, y = box.right() + 1, box.top() + 2
    painter.setPen(QPen(color, 1.2))
    painter.setBrush(color)
    painter.drawLine(QPointF(x, y), QPointF(x, y + size * 1.5))
    painter.drawPolygon([QPointF(x, y), QPointF(x - size, y + size / 2.4), QPointF(x, y + size)])
