"""The project's documents, each with its progress."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from annotator.gui.language import tr
from annotator.gui.widgets.basic import draw_meter, draw_text, isolate
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.theme import colors, interface_font
from annotator.store.records import DocumentInfo


class DocumentList(PaintedList):
    chosen = Signal(int)

    def __init__(self, note: Callable[[int], tuple[float, str]]) -> None:
        super().__init__(68, self._paint_document)
        self._note = note
        self._painted: dict[int, tuple[float, str]] = {}
        self._current: int | None = None
        self._fonts = interface_font(), interface_font(bold=True), interface_font(12)
        self.documents: Sequence[DocumentInfo] = ()
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setAccessibleName(tr("Documents"))
        self.pressed.connect(lambda index: self.chosen.emit(self.documents[index.row()].id))

    def show_documents(self, documents: Sequence[DocumentInfo]) -> None:
        self.documents = documents
        self.set_names([info.title for info in documents])
        self.show_current(self._current)

    def show_current(self, document: int | None) -> None:
        self._current = document
        self.select(next((at for at, d in enumerate(self.documents) if d.id == document), -1))

    def show_notes(self) -> None:
        """Repaint the rows in view whose progress has changed, and spare a key press the rest."""
        first = max(self.indexAt(self.viewport().rect().topLeft()).row(), 0)
        end = first + self.viewport().height() // self.row_height + 2
        for index, info in enumerate(self.documents[first:end], first):
            if self._painted.get(index) != self._note(info.id):
                self.viewport().update(self.visualRect(self.model().index(index, 0)))

    def _paint_document(self, painter: QPainter, box: QRectF, index: int) -> None:
        c, info, (plain, bold, small) = colors(), self.documents[index], self._fonts
        share, caption = self._painted[index] = self._note(info.id)
        line = QRectF(box.left() + 10, box.top() + 6, box.width() - 20, 24)
        draw_text(painter, line, isolate(info.title), bold if index == self.row else plain, c.text)
        draw_text(painter, line.translated(0, 21), caption, small, c.muted)
        bar = QRectF(line.left(), box.bottom() - 14, line.width(), 4)
        draw_meter(painter, bar, share, c.success if share >= 1 else c.accent)
