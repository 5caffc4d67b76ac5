"""The project's documents, each with its progress."""

from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtCore import QRectF, Qt, Signal
from PySide6.QtGui import QPainter

from annotator.gui.language import tr
from annotator.gui.widgets.basic import draw_meter, draw_text, isolate
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.search_field import SearchField
from annotator.gui.widgets.theme import colors, icon, interface_font
from annotator.store.records import DocumentInfo
from annotator.text.letters import lookup_key


def _folded(text: str) -> str:
    return lookup_key(text).casefold()


class DocumentFilter(SearchField):
    """Narrows the list to titles that hold every typed word, and if asked to unfinished ones."""

    changed = Signal()

    def __init__(self) -> None:
        super().__init__(tr("Documents"))
        self.setAccessibleName(tr("Filter the documents"))
        self.unfinished = self.addAction(
            icon("ph.circle-half"), self.ActionPosition.TrailingPosition
        )
        self.unfinished.setText(tr("Only unfinished documents"))
        self.unfinished.setCheckable(True)
        self.unfinished.toggled.connect(self._show_unfinished)
        self.textChanged.connect(self.changed)

    def _show_unfinished(self, only: bool) -> None:
        self.unfinished.setIcon(
            icon("ph.circle-half-fill", colors().accent) if only else icon("ph.circle-half")
        )
        self.setPlaceholderText(tr("Unfinished documents") if only else tr("Documents"))
        self.changed.emit()

    def admits(self, title: str, share_done: Callable[[], float]) -> bool:
        titled = all(word in _folded(title) for word in _folded(self.text()).split())
        return titled and not (self.unfinished.isChecked() and share_done() >= 1)


class DocumentList(PaintedList):
    chosen = Signal(int)

    def __init__(self, note: Callable[[int], tuple[float, str]]) -> None:
        super().__init__(68, self._paint_document, self._name_document)
        self.filter = DocumentFilter()
        self.filter.changed.connect(lambda: self.show_documents(self._all))
        self._all: Sequence[DocumentInfo] = ()
        self._note = note
        self._painted: dict[int, tuple[float, str]] = {}
        self._current: int | None = None
        self._fonts = interface_font(), interface_font(bold=True), interface_font(12)
        self.documents: Sequence[DocumentInfo] = ()
        self.setContextMenuPolicy(Qt.ContextMenuPolicy.CustomContextMenu)
        self.setAccessibleName(tr("Documents"))
        self.pressed.connect(lambda index: self.chosen.emit(self.documents[index.row()].id))

    def show_documents(self, documents: Sequence[DocumentInfo]) -> None:
        self._all = documents
        self.documents = [
            info
            for info in documents
            if self.filter.admits(info.title, partial(self._share_done, info.id))
        ]
        self.set_count(len(self.documents))
        self.show_current(self._current)

    def _share_done(self, document: int) -> float:
        return self._note(document)[0]

    def _name_document(self, index: int) -> str:
        found = self.documents[index : index + 1]
        return "".join(f"{info.title} · {self._note(info.id)[1]}" for info in found)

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
