"""How far the work has come, and how the ranker's first choice has fared along the way."""

import math
from collections.abc import Sequence

from PySide6.QtCore import QPointF, QRectF, Qt
from PySide6.QtGui import QColor, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QFrame

from annotator.gui.annotate.remarks import how_name
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import RIGHT, column, draw_text, frame, label, row
from annotator.gui.widgets.theme import colors, interface_font
from annotator.workflow.review.statistics import Point, statistics

_CENTRE = Qt.AlignmentFlag.AlignHCenter


class Plot(QFrame):
    def __init__(self, curve: Sequence[Point]) -> None:
        super().__init__()
        self.curve = curve
        self.setProperty("role", "card")
        self.setMinimumHeight(260)
        self.setAccessibleDescription(", ".join(percent(point.right) for point in curve))

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        c, font, area = colors(), interface_font(12), QRectF(self.rect()).adjusted(58, 22, -30, -50)
        with QPainter(self) as painter:
            if not self.curve:
                text = tr("The plot appears once you have confirmed some words.")
                draw_text(painter, QRectF(self.rect()), text, self.font(), c.muted, _CENTRE)
                return
            lowest = min(point.right for point in self.curve)
            step = 0.05 if lowest > 0.75 else 0.1 if lowest > 0.5 else 0.25
            steps = max(2, math.ceil((1 - lowest) / step - 1e-9))
            for number in range(steps + 1):
                y = round(area.top() + area.height() * number / steps)
                painter.fillRect(QRectF(area.left(), y, area.width(), 1), c.border)
                box = QRectF(8, y - 10, 42, 20)
                draw_text(painter, box, percent(round(1 - number * step, 2)), font, c.muted, RIGHT)
            most = self.curve[-1].words
            for words in sorted({round(most * quarter / 4) for quarter in range(5)}):
                box = QRectF(
                    area.left() + area.width() * words / most - 40, area.bottom() + 4, 80, 20
                )
                draw_text(painter, box, f"{words:,}", font, c.muted, _CENTRE)
            box = QRectF(area.left(), area.bottom() + 24, area.width(), 20)
            draw_text(painter, box, tr("words chosen one by one"), font, c.muted, _CENTRE)
            points = [
                area.topLeft()
                + QPointF(area.width() * words / most, area.height() * (1 - right) / (steps * step))
                for words, right in [(0, self.curve[0].right), *self.curve]
            ]
            self._draw_curve(painter, points, area.bottom(), c.accent)

    @staticmethod
    def _draw_curve(painter: QPainter, points: list[QPointF], floor: float, color: QColor) -> None:
        wash = QColor(color)
        wash.setAlpha(28)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(Qt.PenStyle.NoPen)
        painter.setBrush(wash)
        painter.drawPolygon(
            [QPointF(points[0].x(), floor), *points, QPointF(points[-1].x(), floor)]
        )
        painter.setPen(QPen(color, 2))
        painter.setBrush(color)
        painter.drawPolyline(points)
        for point in points[1:]:
            painter.drawEllipse(point, 2.2, 2.2)


class ProgressPanel(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Progress"), width=720)
        found, (right, measured) = statistics(shell.project), shell.project.tally()
        counts = {"done": f"{found.decided:,}", "all": f"{found.words:,}"}
        minutes = round(found.seconds / 60)
        self.figures = {
            tr("Words done"): tr("{done} of {all}").format(**counts),
            tr("Words an hour"): f"{found.words_an_hour:,.0f}" if found.words_an_hour else "—",
            tr("First choice right"): percent(right / measured) if measured else "—",
            tr("Hours at work"): f"{minutes // 60}:{minutes % 60:02}",
        }
        cards = row(spacing=10)
        for name, figure in self.figures.items():
            card = frame("card")
            card.setLayout(
                column(label(name, "small"), label(figure, "figure"), spacing=0, margin=12)
            )
            cards.addWidget(card)
        own = "   ·   ".join(f"{how_name(how)} {count:,}" for how, count in found.own.items())
        self.plot = Plot(found.curve)
        self.add(cards, label(tr("Your decisions: {counts}").format(counts=own), "muted"))
        self.add(label(tr("How often the first choice was right"), "heading"), self.plot)
