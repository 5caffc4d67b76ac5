"""“Why this order?”: the evidence that moved the selected reading most."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import draw_meter, draw_text, isolate, mirrored, tooltip
from annotator.gui.widgets.theme import colors, interface_font
from annotator.ranking.base import EVIDENCE, Evidence

_LINE = 36


def reason(evidence: Evidence) -> str:
    return term(EVIDENCE.get(evidence.kind, "{}")).format(isolate(term(evidence.detail)))


class WhyPanel(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.evidence: Sequence[Evidence] | None = None
        self.setFixedWidth(294)
        self.setAccessibleName(tr("Why this order?"))

    def show_evidence(self, evidence: Sequence[Evidence] | None) -> None:
        """None while it is being worked out."""
        self.evidence = evidence
        lines = "\n".join(f"\u2066{e.weight:+.2f}\u2069  {reason(e)}" for e in evidence or ())
        self.setToolTip(tooltip(lines))
        self.setAccessibleDescription(lines)
        self.update()

    def paintEvent(self, event: QPaintEvent) -> None:
        c, font, whole = colors(), interface_font(12), QRectF(self.rect())

        def at(x: float, y: float, width: float, height: float) -> QRectF:
            return mirrored(QRectF(x, y, width, height), whole, self.layoutDirection())

        width = whole.width() - 22
        with QPainter(self) as painter:
            painter.fillRect(at(0, 4, 1, whole.height() - 8), c.border)
            draw_text(
                painter, at(14, 0, width, 20), tr("Why this order?"), interface_font(11), c.muted
            )
            if self.evidence is not None and not self.evidence:
                text = tr(
                    "Nothing to show: the word has one reading, or this ranker gives no reasons."
                )
                painter.setFont(font)
                painter.drawText(at(14, 28, width, 80), int(Qt.TextFlag.TextWordWrap), text)
            shown = (self.evidence or ())[: (self.height() - 20) // _LINE]
            strongest = max((abs(e.weight) for e in shown), default=0) or 1
            for number, evidence in enumerate(shown):
                y, speaks_for = 22 + number * _LINE, evidence.weight > 0
                color = c.success if speaks_for else c.danger
                draw_text(
                    painter, at(14, y, 14, 20), "+" if speaks_for else "−", self.font(), color
                )
                draw_text(painter, at(30, y, width - 16, 20), reason(evidence), font, c.text)
                bar = at(30, y + 23, width - 16, 4)
                draw_meter(painter, bar, abs(evidence.weight) / strongest, color)
