"""The row of endings that the selected reading can take."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPen
from PySide6.QtWidgets import QSizePolicy, QWidget

from annotator.gui.annotate.remarks import probability
from annotator.gui.language import tr
from annotator.gui.terms import phrase
from annotator.gui.widgets.basic import draw_text, mirrored
from annotator.gui.widgets.shaping import shaped, width_of
from annotator.gui.widgets.theme import arabic_font, colors, interface_font
from annotator.morphology.describe import describe_ending
from annotator.ranking.base import Ending, RankedReading
from annotator.workflow.annotate.endings import ending_for_key

ENDING_KEYS = (("F5", "Alt+1"), ("F6", "Alt+2"), ("F7", "Alt+3"))
_GAP, _PADDING = 6, 10
_CENTRE = Qt.AlignmentFlag.AlignHCenter


class EndingRow(QWidget):
    """A chip for each ending. Where they outgrow the row, it slides to show the selected one."""

    picked = Signal(int)

    def __init__(self) -> None:
        super().__init__()
        self.endings: Sequence[Ending] = ()
        self.selected = 0
        self.doubtful = False
        self._keys: list[str] = []
        self._arabic, self._small = arabic_font(18), interface_font(11)
        self._key_font = interface_font(11, bold=True)
        self.setFixedHeight(48)
        self.setSizePolicy(QSizePolicy.Policy.Expanding, QSizePolicy.Policy.Fixed)
        self.setAccessibleName(tr("Ending"))

    def show_endings(self, ranked: RankedReading | None, selected: int, doubtful: bool) -> None:
        endings = ranked.endings if ranked else []
        inflects = len(endings) > 1 or any(describe_ending(e.analysis) for e in endings)
        self.endings, self.selected, self.doubtful = endings if inflects else (), selected, doubtful
        self._keys = [""] * len(endings)
        for key, (name, _) in enumerate(ENDING_KEYS):
            at = ending_for_key(ranked, selected, key) if ranked else None
            if at is not None and len(endings) > 1:
                self._keys[at] = name
        spoken = (
            " ".join(("✓" * (at == selected), self._name(e), probability(e.probability), key))
            for at, (e, key) in enumerate(zip(self.endings, self._keys, strict=False))
        )
        self.setAccessibleDescription("; ".join(map(str.strip, spoken)))
        self.update()

    def shape_ahead(self, ranked: RankedReading) -> None:
        for analysis in ranked.reading.analyses:
            shaped(analysis.vocalized, self._arabic, self.layoutDirection())

    @staticmethod
    def _name(ending: Ending) -> str:
        return phrase(describe_ending(ending.analysis)) or tr("no ending")

    def _chips(self) -> list[QRectF]:
        direction = self.layoutDirection()
        boxes, x = [], 1.0
        for ending in self.endings:
            upper = width_of(ending.analysis.vocalized, self._arabic, direction) + 68
            width = (
                round(max(upper, width_of(self._name(ending), self._small, direction)))
                + 2 * _PADDING
            )
            boxes.append(QRectF(x, 1, width, self.height() - 2))
            x += width + _GAP
        if boxes:
            wanted = min(boxes[self.selected].right() + 48, x)
            boxes = [box.translated(min(0, self.width() - wanted), 0) for box in boxes]
        return [mirrored(box, QRectF(self.rect()), direction) for box in boxes]

    def paintEvent(self, event: QPaintEvent) -> None:
        c = colors()
        edge, fill = (c.warning, c.warning_soft) if self.doubtful else (c.accent, c.accent_soft)
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            if not self.endings:
                draw_text(painter, QRectF(self.rect()), "—", self.font(), c.faint)
            for number, (ending, box) in enumerate(zip(self.endings, self._chips(), strict=True)):
                chosen = number == self.selected
                painter.setPen(QPen(edge, 2) if chosen else QPen(c.border, 1))
                painter.setBrush(fill if chosen else c.surface)
                painter.drawRoundedRect(box if chosen else box.translated(0.5, 0.5), 8, 8)
                upper = box.adjusted(_PADDING, 8, -_PADDING, -14)
                end, color = Qt.AlignmentFlag.AlignTrailing, c.text if chosen else c.muted
                draw_text(painter, upper, ending.analysis.vocalized, self._arabic, c.text, _CENTRE)
                draw_text(painter, upper, self._keys[number], self._key_font, c.accent)
                share = probability(ending.probability) if ending.analysis.vocalized else ""
                draw_text(painter, upper, share, self._small, c.muted, end)
                lower = box.adjusted(0, 31, 0, -1)
                draw_text(painter, lower, self._name(ending), self._small, color, _CENTRE)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        for number, box in enumerate(self._chips()):
            if box.contains(event.position()):
                self.picked.emit(number)
