"""The scrolling widget."""

from collections.abc import Iterable

from PySide6.QtCore import QEvent, QPointF, QRect, QRectF, Qt, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QAbstractScrollArea, QAbstractSlider, QFrame, QWidget

from annotator.gui.textview.block import Block
from annotator.gui.textview.flow import MARGIN, Flow
from annotator.gui.textview.marks import FADE, fade_edges
from annotator.gui.textview.source import TextSource
from annotator.gui.textview.spoken import SpokenText
from annotator.gui.textview.typeface import Typeface
from annotator.gui.widgets.basic import fade_when_idle
from annotator.gui.widgets.theme import colors

_SIDE = 32


class TextView(QAbstractScrollArea):
    """Words are named by the offset at which they start. The scroll bar counts characters."""

    clicked = Signal(int)
    hovered = Signal(int)
    """The word under the pointer, or -1."""
    scrolled = Signal()

    def __init__(self, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self.current: int | None = None
        self._hovered = -1
        self._face = Typeface()
        self._column = 1100
        self._flow: Flow | None = None
        self._pinned: tuple[int, float] | None = None
        self._tops: dict[Block, float] = {}
        """The blocks that the viewport shows, and where."""
        self.spoken = SpokenText(self.viewport())
        self.setFrameShape(QFrame.Shape.NoFrame)
        self.setVerticalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOn)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.viewport().setMouseTracking(True)
        self.viewport().setAttribute(Qt.WidgetAttribute.WA_OpaquePaintEvent)
        fade_when_idle(self.verticalScrollBar())
        self.verticalScrollBar().actionTriggered.connect(self._on_scroll_bar)

    def set_source(self, source: TextSource | None) -> None:
        self.current, self._hovered, self._pinned = None, -1, None
        height = self.viewport().height()
        self._flow = None if source is None else Flow(source, self._face, self._width(), height)
        self._moved()

    def set_text_size(self, pixels: int) -> None:
        self._face = Typeface(pixels, self._face.lines_beneath, self._face.vowels_first)
        self.refresh()

    def set_lines_beneath(self, count: int, vowels_first: bool = False) -> None:
        self._face = Typeface(self._face.size, count, vowels_first)
        self.refresh()

    def set_column_width(self, pixels: int) -> None:
        self._column = pixels
        self.refresh()

    def refresh(self) -> None:
        """Ask for the words again. The current word, or else the top line, stays where it is."""
        self._fit(keep_blocks=False)

    def _fit(self, keep_blocks: bool) -> None:
        if (flow := self._flow) is None:
            return
        held = self._pinned or self._held_line(flow)
        flow.face, flow.width, flow.height = self._face, self._width(), self.viewport().height()
        if not keep_blocks:
            flow.forget()
        flow.put(held[0], min(held[1], max(0, flow.height - self._face.pitch)))
        self._moved()

    def _held_line(self, flow: Flow) -> tuple[int, float]:
        for offset in (self.current, flow.offset_at(0)):
            if offset is not None and not (box := self.word_rect(offset)).isNull():
                return offset, box.top()
        return flow.anchor, 0

    def set_current(self, start: int | None, reveal: bool = True) -> None:
        """Highlight a word and, unless told not to, keep it and the next line in view."""
        before, self.current = self.current, start
        position = self._flow and (self._flow.anchor, self._flow.shift)
        if reveal and start is not None and (flow := self._flow):
            box, pitch = self.word_rect(start), self._face.pitch
            low = max(0, min(pitch, flow.height - 3 * pitch))
            high = max(low, flow.height - 2 * pitch)
            if box.isNull():
                flow.put(start, (low + high) / 2.5)
            elif not low <= box.top() <= high:
                flow.put(start, low if box.top() < low else high)
            # Until it is painted the view has no real size, so the request is kept.
            self._pinned = None if self.isVisible() else (start, 2 * pitch)
        if self._flow and position == (self._flow.anchor, self._flow.shift) and not self._pinned:
            self._speak()
            self.scrolled.emit()
        else:
            self._moved()
        self.update_words(offset for offset in (before, start) if offset is not None)

    def update_words(self, starts: Iterable[int]) -> None:
        """Paint some words again, and spare the others."""
        if (flow := self._flow) is None:
            return
        wanted = set(starts)
        for block, top in flow.visible():
            for placed in (p for line in block.lines for p in line if p.word.start in wanted):
                self.viewport().update(block.reach(placed.slot.translated(self._left(), top)))

    def missing_beyond(self, step: int) -> tuple[int, int] | None:
        """The span that scrolling down (+1) or up (-1) would soon have to lay out."""
        return self._flow.missing_beyond(step) if self._flow else None

    def lay_out(self, offset: int) -> None:
        """Lay out a block ahead of time, so that scrolling to it has only to paint."""
        if self._flow:
            self._flow.block(offset)

    def top_offset(self) -> int:
        if self._pinned:
            return self._pinned[0]
        return self._flow.offset_at(0) if self._flow else 0

    def visible_span(self) -> tuple[int, int]:
        if (flow := self._flow) is None:
            return 0, 0
        half = self._face.pitch / 2
        return flow.offset_at(-half), flow.offset_at(flow.height + half)

    def lines_in_view(self) -> int:
        return self.viewport().height() // self._face.pitch

    def scroll_to(self, offset: int) -> None:
        if self._flow:
            self._flow.put(offset, MARGIN)
            self._pinned = None if self.isVisible() else (offset, MARGIN)
            self._moved()

    def scroll_by(self, pixels: float) -> None:
        if self._flow:
            self._pinned = None
            self._flow.scroll(pixels)
            self._moved()

    def scroll_page(self, step: int) -> None:
        pitch = self._face.pitch
        self.scroll_by(step * max(pitch, self.viewport().height() - pitch))

    def word_rect(self, start: int) -> QRect:
        """A word's place in the viewport; a null rectangle if it is out of view."""
        for block, top in self._flow.visible() if self._flow else ():
            if block.start <= start < block.end and (placed := block.find(start)):
                box = placed.slot.translated(self._left(), top)
                if box.bottom() > 0 and self._flow and box.top() < self._flow.height:
                    return box.toAlignedRect()
        return QRect()

    def word_on_line(self, start: int, step: int) -> int | None:
        """The nearest word on the next line down (+1) or up (-1) that has one."""
        if (flow := self._flow) is None or (placed := flow.block(start).find(start)) is None:
            return None
        x = placed.box.center().x()
        block: Block | None = flow.block(start)
        number = flow.block(start).line_of(start) + step
        while block is not None:
            while 0 <= number < len(block.lines):
                line = block.lines[number]
                if words := [p for p in line if p.word.selectable and p.word.start != start]:
                    return min(words, key=lambda p: abs(p.box.center().x() - x)).word.start
                number += step
            block = flow.beside(block, step)
            number = len(block.lines) - 1 if block and step < 0 else 0
        return None

    def word_at(self, point: QPointF) -> int:
        """The word at a point of the viewport, or -1."""
        for block, top in self._flow.visible() if self._flow else ():
            if word := block.word_at(point - QPointF(self._left(), top)):
                return word.start
        return -1

    def _width(self) -> int:
        return max(80, min(self._column, self.viewport().width() - 2 * _SIDE))

    def _left(self) -> int:
        return (self.viewport().width() - self._width()) // 2

    def _moved(self) -> None:
        bar, (first, last) = self.verticalScrollBar(), self.visible_span()
        if (flow := self._flow) is None:
            bar.setRange(0, 0)
        else:
            first = 0 if flow.anchor == 0 and flow.shift <= -MARGIN else max(first, 1)
            rest = 0 if flow.at_end() else max(1, len(flow.source.text) - last)
            bar.setRange(0, first + rest)
            bar.setPageStep(max(1, last - first))
            bar.setValue(first)
        self._speak()
        self._show_move()

    def _show_move(self) -> None:
        """Shift what is painted already, so that only the lines that come into view are painted."""
        viewport, whole = self.viewport(), self.viewport().rect()
        before, self._tops = self._tops, dict(self._flow.visible()) if self._flow else {}
        moves = [round(top - before[block]) for block, top in self._tops.items() if block in before]
        if not moves:
            viewport.update()
        elif moves[0]:
            viewport.scroll(0, moves[0], whole.adjusted(0, FADE, 0, -FADE))
            for edge in (0, whole.height() - FADE):
                viewport.update(0, edge, whole.width(), FADE)
        self.scrolled.emit()

    def _speak(self) -> None:
        blocks = [block for block, _ in self._flow.visible()] if self._flow else []
        first, last = (blocks[0].start, blocks[-1].end) if blocks else (0, 0)
        found = (block.find(self.current) for block in blocks if self.current is not None)
        word = next((placed.word for placed in found if placed), None)
        start, end = (word.start - first, word.end - first) if word else (0, 0)
        text = self._flow.source.text[first:last] if self._flow else ""
        self.spoken.setAccessibleName(self.accessibleName())
        self.spoken.show_text(text, start, end)
        self.setAccessibleDescription(text[start:end])

    def _on_scroll_bar(self, action: int) -> None:
        bar, kinds = self.verticalScrollBar(), QAbstractSlider.SliderAction
        kind = kinds(action)
        if kind in (kinds.SliderPageStepAdd, kinds.SliderPageStepSub):
            self.scroll_page(1 if kind == kinds.SliderPageStepAdd else -1)
        elif kind in (kinds.SliderSingleStepAdd, kinds.SliderSingleStepSub):
            self.scroll_by(self._face.pitch * (1 if kind == kinds.SliderSingleStepAdd else -1))
        elif flow := self._flow:
            at_end = bar.sliderPosition() >= bar.maximum()
            flow.put(len(flow.source.text) if at_end else bar.sliderPosition(), MARGIN)
            self._show_move()

    def wheelEvent(self, event: QWheelEvent) -> None:
        lines = event.angleDelta().y() / 120 * 1.5
        self.scroll_by(-(event.pixelDelta().y() or round(lines * self._face.pitch)))
        self._hover(self.word_at(event.position()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        self._tops = {}
        self._fit(keep_blocks=self._flow is not None and self._flow.width == self._width())

    def paintEvent(self, event: QPaintEvent) -> None:
        self._pinned = None
        theme = colors()
        with QPainter(self.viewport()) as painter:
            painter.fillRect(QRectF(event.rect()), theme.surface)
            painter.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            if (flow := self._flow) is None:
                return
            for block, top in flow.visible():
                painter.save()
                painter.translate(self._left(), round(top))
                area = event.region().translated(-self._left(), -round(top))
                block.paint(painter, flow.source.look, theme, area, self.current, self._hovered)
                painter.restore()
            fade_edges(painter, QRectF(self.viewport().rect()), theme.surface)

    def _hover(self, start: int) -> None:
        if start != self._hovered:
            self.update_words((self._hovered, start))
            self._hovered = start
            shape = Qt.CursorShape.ArrowCursor if start < 0 else Qt.CursorShape.PointingHandCursor
            self.viewport().setCursor(shape)
            self.hovered.emit(start)

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        self._hover(self.word_at(event.position()))

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if (start := self.word_at(event.position())) >= 0:
            self.clicked.emit(start)

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        event.accept()

    def viewportEvent(self, event: QEvent) -> bool:
        if event.type() == QEvent.Type.Leave:
            self._hover(-1)
        return super().viewportEvent(event)
