"""The rows of the concordance, which can be ticked."""

from collections.abc import Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QKeyEvent, QKeySequence, QMouseEvent, QPainter, QPen

from annotator.gui.annotate.keyword_in_context import draw_context, spoken_context
from annotator.gui.annotate.remarks import how_name
from annotator.gui.annotate.tags import full_tags
from annotator.gui.annotate.wording import brief, summary
from annotator.gui.commands.actions import key_sequences
from annotator.gui.language import tr
from annotator.gui.widgets.basic import draw_text, isolate, mirrored
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.theme import colors, icon, interface_font
from annotator.store.records import Place
from annotator.workflow.project import Project
from annotator.workflow.review.occurrences import Occurrence, occurrences
from annotator.workflow.tagsets import tagset_of

_READ_AT_ONCE = 50


class OccurrenceList(PaintedList):
    """A row is read from the project when it comes into view."""

    ticks_changed = Signal()
    visited = Signal(int)

    def __init__(self, project: Project) -> None:
        super().__init__(46, self._paint_occurrence, self._name_occurrence)
        self._project = project
        self.found: list[Place] = []
        self._rows: dict[Place, Occurrence] = {}
        self.ticked: set[Place] = set()
        self._tick = icon("ph.check-bold", colors().on_accent)
        self.setProperty("role", "")
        self.setFocusPolicy(Qt.FocusPolicy.StrongFocus)
        self.setAccessibleName(tr("Concordance"))
        self.doubleClicked.connect(lambda index: self.visited.emit(index.row()))

    def clear(self) -> None:
        self.found, self.ticked, self._rows = [], set(), {}
        self.set_count(0)

    def extend(self, found: Sequence[Place]) -> None:
        self.found += found
        self.add_rows(len(found))

    def occurrence(self, index: int) -> Occurrence | None:
        if index >= len(self.found):
            return None
        if self.found[index] not in self._rows:
            read = occurrences(self._project, self.found[index : index + _READ_AT_ONCE])
            self._rows |= {each.word.place: each for each in read}
        return self._rows.get(self.found[index])

    def _name_occurrence(self, index: int) -> str:
        if (found := self.occurrence(index)) is None:
            return ""
        parts = ["✓"] * (found.word.place in self.ticked) + [spoken_context(found)]
        parts += [summary(found.analysis, with_ending=True)] if found.analysis else []
        return " · ".join(parts)

    def reload(self, still_ticked: set[Place]) -> None:
        self._rows.clear()
        self._set_ticks(still_ticked)

    def ticked_places(self) -> list[Place]:
        return [place for place in self.found if place in self.ticked]

    def tick_all(self) -> None:
        """Tick every row, or none if all are ticked."""
        everything = set(self.found)
        self._set_ticks(set() if self.ticked == everything else everything)

    def _toggle(self, index: int) -> None:
        if index >= 0:
            self._set_ticks(self.ticked ^ {self.found[index]})

    def _set_ticks(self, ticked: set[Place]) -> None:
        self.ticked = ticked
        self.viewport().update()
        self.ticks_changed.emit()

    def keyPressEvent(self, event: QKeyEvent) -> None:
        if event.key() == Qt.Key.Key_Space:
            self._toggle(self.row)
            self.select(min(self.row + 1, len(self.found) - 1))
        elif QKeySequence(event.keyCombination()) in key_sequences(["Ctrl+A"]):
            self.tick_all()
        elif event.key() in (Qt.Key.Key_Return, Qt.Key.Key_Enter) and self.row >= 0:
            self.visited.emit(self.row)
        else:
            super().keyPressEvent(event)

    def mousePressEvent(self, event: QMouseEvent) -> None:
        super().mousePressEvent(event)
        self._toggle(self.indexAt(event.position().toPoint()).row())

    def _paint_occurrence(self, painter: QPainter, box: QRectF, index: int) -> None:
        if (found := self.occurrence(index)) is None:
            return
        c, small = colors(), interface_font(12)

        def at(x: float, y: float, width: float, height: float) -> QRectF:
            cell = QRectF(box.left() + x, box.top() + y, width, height)
            return mirrored(cell, box, self.layoutDirection())

        ticked, square = found.word.place in self.ticked, at(12.5, 14.5, 17, 17)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing)
        painter.setPen(QPen(c.accent if ticked else c.faint, 1))
        painter.setBrush(c.accent if ticked else c.surface)
        painter.drawRoundedRect(square, 4, 4)
        if ticked:
            self._tick.paint(painter, square.adjusted(1.5, 1.5, -1.5, -1.5).toRect())
        x, rest = box.width() * 0.5, box.width() * 0.5 - 140
        draw_context(painter, at(40, 0, x - 56, box.height()), found)
        decision = found.word.decision
        if found.analysis is not None:
            color = c.text if decision else c.muted
            draw_text(painter, at(x, 3, rest, 22), brief(found.analysis), self.font(), color)
            tagset = tagset_of(self._project.store, found.word.place.document)
            tags = full_tags([tagset.main(found.analysis)._replace(xpos="")])
            draw_text(painter, at(x, 24, rest, 18), isolate(tags), small, c.muted)
        state = f"✓ {how_name(decision.how)}" if decision else tr("undecided")
        x += rest + 10
        draw_text(painter, at(x, 4, 124, 20), state, small, c.success if decision else c.muted)
        draw_text(painter, at(x, 24, 124, 18), isolate(found.title), small, c.muted)
