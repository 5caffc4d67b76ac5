"""The tree on the screen. It keeps its size and scrolls, over an outline of the whole sentence."""

from PySide6.QtCore import QLineF, QPointF, QRectF, Qt, QTimer, Signal
from PySide6.QtGui import QMouseEvent, QPainter, QPaintEvent, QPen, QResizeEvent, QWheelEvent
from PySide6.QtWidgets import QWidget

from annotator.gui.annotate.source import state_looks
from annotator.gui.language import tr
from annotator.gui.textview.marks import draw_current
from annotator.gui.trees.drawing import paint
from annotator.gui.trees.picture import ROWS, Label, Picture, Style, width_of
from annotator.gui.widgets.basic import draw_pill, draw_text
from annotator.gui.widgets.theme import colors
from annotator.syntax.tree import ROOT, Arc
from annotator.workflow.trees.proposals import ProposedTree, State

_OUTLINE = 20
_LEAST_HEIGHT = int(ROWS) + 66
_CONTEXT = 240
"""How much of the sentence is kept in view on either side of the current segment."""
_EDGE, _EDGE_STEP, _EDGE_MS = 30, 24, 30
"""A drag this near an edge scrolls by so many pixels, so often."""
_FAR_HEAD = Style(15, arabic=True)
_FAR_HEAD_HEIGHT = 14


class TreeView(QWidget):
    clicked = Signal(int)
    dragged = Signal(int)
    """The pressed segment is being dragged over this head; above the view, over the root."""

    def __init__(self) -> None:
        super().__init__()
        self.picture: Picture | None = None
        self._current = 0
        self._remark = ""
        self._scrolled = 0.0
        """How much of the sentence's beginning is hidden beyond the right edge."""
        self._pointer: QPointF | None = None
        self._dragging_outline = False
        self._edge_timer = QTimer(self, interval=_EDGE_MS)
        self._edge_timer.timeout.connect(self._drag_on)
        self.setAccessibleName(tr("Tree"))

    def show_tree(self, tree: ProposedTree, number: int, arc: Arc, to_head: bool = False) -> None:
        """Show `arc` as the current segment's. If only one end fits in, `to_head` says which."""
        if (
            not self.picture
            or self.picture.tree.standing.passage.place != tree.standing.passage.place
        ):
            self._scrolled = 0
        arcs = [*tree.arcs[: number - 1], arc, *tree.arcs[number:]]
        self.picture, self._current = Picture(tree, arcs, self._foot), number
        if self._pointer is None:
            ends = [arc.head or number, number]
            self._reveal(*(reversed(ends) if to_head else ends))
        self.update()

    def ask_for_height(self, height: int) -> None:
        self.setMinimumHeight(max(height, _LEAST_HEIGHT))

    def show_remark(self, remark: str) -> None:
        """Say why there is no tree."""
        self.picture, self._remark = None, remark
        self.update()

    @property
    def _foot(self) -> int:
        """Where the outline begins. In a low view its room goes to the arcs."""
        return self.height() - (_OUTLINE if self.height() > _LEAST_HEIGHT + 2 * _OUTLINE else 0)

    @property
    def left(self) -> float:
        """The picture's x at the view's left edge."""
        return (self.picture.width if self.picture else 0) - self.width() - self._scrolled

    def column(self, number: int) -> QRectF:
        """Where a segment is in the view."""
        assert self.picture is not None
        return self.picture.column(number).translated(-self.left, 0)

    def _scroll(self, by: float) -> None:
        if self.picture:
            self._scrolled = max(0, min(self._scrolled + by, self.picture.width - self.width()))
            self.update()

    def _reveal(self, wished: int, needed: int) -> None:
        both = self.column(wished).united(self.column(needed)).width() + 3 * _EDGE < self.width()
        for number, room in [(needed, _CONTEXT), *[(wished, _EDGE)] * both]:
            box, room = self.column(number), min(room, self.width() // 4)
            self._scroll(max(0, room - box.left()) - max(0, box.right() + room - self.width()))

    def resizeEvent(self, event: QResizeEvent) -> None:
        if picture := self.picture:
            self.show_tree(picture.tree, self._current, picture.arcs[self._current - 1])

    def paintEvent(self, event: QPaintEvent) -> None:
        c, picture = colors(), self.picture
        with QPainter(self) as painter:
            if picture is None:
                centre = Qt.AlignmentFlag.AlignHCenter
                draw_text(painter, QRectF(self.rect()), self._remark, self.font(), c.muted, centre)
                return
            if (head := picture.arcs[self._current - 1].head) != ROOT:
                draw_pill(painter, self.column(head).adjusted(2, 0, -2, 0), c.raised, 6)
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            draw_current(painter, self.column(self._current).adjusted(2, 0, -2, 0), c, 6)
            if picture.width > self.width() and self._foot < self.height():
                self._paint_outline(painter, picture)
            painter.translate(-round(self.left), 0)
            paint(painter, picture.shapes(c, self._current, self.left, self.left + self.width()))
            self._paint_far_heads(painter, picture)

    def _paint_far_heads(self, painter: QPainter, picture: Picture) -> None:
        """Name each head that is out of view, where its arc leaves."""
        c, left, right = colors(), self.left, self.left + self.width()
        taken: list[QRectF] = []
        for number in sorted(range(1, len(picture.arcs) + 1), key=lambda n: n != self._current):
            head = picture.arcs[number - 1].head
            if head == ROOT or left < picture.centre(head) < right:
                continue
            form, x = picture.forms[head - 1], picture.centre(number)
            box = QRectF(left, 0, width_of(form, _FAR_HEAD) + 10, _FAR_HEAD_HEIGHT)
            box.moveTop(picture.run_of(number) - _FAR_HEAD_HEIGHT / 2)
            if picture.centre(head) > left:
                box.moveRight(right)
            free = not any(map(box.intersects, taken)) and not box.left() <= x <= box.right()
            if left < x < right and free:
                taken.append(box)
                chosen = number == self._current
                draw_pill(painter, box, c.accent_soft if chosen else c.raised, 4)
                centre = box.center().x(), box.center().y()
                paint(painter, [Label(centre, form, _FAR_HEAD, c.text if chosen else c.muted)])

    def _paint_outline(self, painter: QPainter, picture: Picture) -> None:
        """The whole sentence in small: its arcs in their states' colours, and the part in view."""
        c, looks, scale = colors(), state_looks(colors()), self.width() / picture.width
        top, floor = self._foot + 3, self.height() - 2
        window = QRectF(self.left * scale, top, self.width() * scale, _OUTLINE - 3)
        draw_pill(painter, window, c.raised, 4)
        painter.setRenderHint(QPainter.RenderHint.Antialiasing, False)
        step = (floor - top - 3) / max(1, *picture.levels)
        lines: dict[State | None, list[QLineF]] = {state: [] for state in (*State, None)}
        for number, (head, _) in enumerate(picture.arcs, 1):
            x, far = picture.centre(number) * scale, picture.centre(head or number) * scale
            y = floor - 2 - picture.levels[number - 1] * step if head else top
            state = None if number == self._current else picture.tree.states[number - 1]
            lines[state] += [QLineF(x, floor, x, y), QLineF(x, y, far, y)]
        for state, own in lines.items():
            color = (looks[state].underline_color or c.muted) if state else c.accent
            painter.setPen(QPen(color, 1 if state else 2))
            painter.drawLines(own)

    def wheelEvent(self, event: QWheelEvent) -> None:
        delta = event.pixelDelta() if not event.pixelDelta().isNull() else event.angleDelta()
        self._scroll(delta.x() or -delta.y())

    def mousePressEvent(self, event: QMouseEvent) -> None:
        if self.picture and event.button() == Qt.MouseButton.LeftButton:
            self._pointer = event.position()
            self._dragging_outline = self._pointer.y() > self._foot
            if self._dragging_outline:
                self._drag_on()
            else:
                self.clicked.emit(self.picture.number_at(self._pointer.x() + self.left))

    def mouseMoveEvent(self, event: QMouseEvent) -> None:
        if self._pointer is not None:
            self._pointer = event.position()
            self._drag_on()
            self._edge_timer.start()

    def mouseReleaseEvent(self, event: QMouseEvent) -> None:
        self._pointer = None
        self._edge_timer.stop()

    def _drag_on(self) -> None:
        picture, pointer = self.picture, self._pointer
        if picture is None or pointer is None:
            return
        if self._dragging_outline:
            wanted = pointer.x() / self.width() * picture.width - self.width() / 2
            self._scroll(self.left - wanted)
            return
        self._scroll(_EDGE_STEP * ((pointer.x() < _EDGE) - (pointer.x() > self.width() - _EDGE)))
        head = ROOT if pointer.y() < 0 else picture.number_at(pointer.x() + self.left)
        if head not in (self._current, picture.arcs[self._current - 1].head):
            self.dragged.emit(head)
