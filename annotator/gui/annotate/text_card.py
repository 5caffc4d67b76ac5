"""The text being annotated, under its title and a key to the states of words."""

from collections.abc import Iterator
from contextlib import suppress

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QWidget

from annotator.gui.annotate.source import DocumentSource, Line, state_looks
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.textview import TextView
from annotator.gui.textview.marks import draw_underline
from annotator.gui.widgets.basic import column, draw_text, isolate, mirrored
from annotator.gui.widgets.idle_steps import IdleSteps
from annotator.gui.widgets.theme import colors, interface_font
from annotator.ranking.dialect import is_dialect_document
from annotator.store.records import Passage, Place
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.confidence import Doubt
from annotator.workflow.annotate.sentence_ids import sentence_id
from annotator.workflow.project import Change

TEXT_SIZE, _SMALLEST, _LARGEST = 26, 16, 64
_AT_ONCE_MS, _PAUSE_MS = 30, 400


class _Caption(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self.title = self.sentence = ""
        self.dialect = False
        self.setFixedHeight(24)

    def paintEvent(self, event: QPaintEvent) -> None:
        c, font, whole = colors(), interface_font(12), QRectF(self.rect()).adjusted(12, 0, -14, 0)
        names = {
            "disputed": tr("disputed"),
            "ending": tr("doubtful ending"),
            "doubtful": tr("doubtful"),
            "proposed": tr("proposed"),
            "bulk": tr("accepted in bulk"),
            "confirmed": tr("confirmed"),
        }
        looks, x = state_looks(c), whole.right()
        with QPainter(self) as painter:
            painter.setRenderHint(QPainter.RenderHint.Antialiasing)
            for state, name in names.items() if whole.width() > 760 else ():
                look, width = looks[state], QFontMetricsF(font).horizontalAdvance(name) + 1
                x -= width
                box = mirrored(QRectF(x, 1, width, 22), whole, self.layoutDirection())
                draw_text(painter, box, name, font, look.color or c.text)
                draw_underline(painter, box, look.underline, look.underline_color or c.text)
                x -= 16
            box = mirrored(QRectF(12, 1, x - 12, 22), whole, self.layoutDirection())
            sentence = tr("sentence {id}").format(id=isolate(self.sentence))
            parts = [tr("dialect")] * self.dialect + [isolate(self.title), sentence]
            draw_text(
                painter, box, "  ·  ".join(parts), font, c.warning if self.dialect else c.muted
            )


class TextCard(QFrame):
    def __init__(self, shell: Shell) -> None:
        super().__init__()
        self._shell = shell
        self.source: DocumentSource | None = None
        self.lines = [line for line in Line if shell.preference(f"annotate/{line}", False)]
        self._sentence: Place | None = None
        self.text_size = TEXT_SIZE
        self.view = TextView()
        self.view.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.view.setAccessibleName(tr("Text"))
        self.view.set_lines_beneath(len(self.lines), Line.VOWELS in self.lines)
        self.set_text_size(shell.preference("annotate/size", TEXT_SIZE))
        self._caption = _Caption()
        self._changed = False
        self._ranked_span: tuple[int, int] | None = None
        self._ranking = IdleSteps(self)
        self.view.scrolled.connect(self._rank_soon)
        self.setProperty("role", "card")
        self.setMinimumHeight(150)
        self.setLayout(column(self._caption, self.view, spacing=0, margin=4))

    def show_place(self, place: Place, passage: Passage, doubt: Doubt | None) -> None:
        if self.source is None or self.source.document != place.document:
            self.source = DocumentSource(self._shell.project, place.document, self.lines)
            self._ranked_span = None
            self.view.set_source(self.source)
            self._show_title()
            self._say_if_dialect(place.document)
        self.source.at_hand = {place.start: doubt}
        if passage.place != self._sentence:
            self._sentence = passage.place
            self._caption.sentence = sentence_id(self._shell.project, passage)
            self._caption.update()
        self.view.set_current(place.start)

    def _say_if_dialect(self, document: int) -> None:
        project, key = self._shell.project, f"said-dialect:{document}"
        self._caption.dialect = is_dialect_document(project.learning.teacher.topic(document))
        if self._caption.dialect and not project.setting(key):
            with suppress(AnnotatorError):  # a full disk must not keep anyone from reading
                project.set_setting(key, True)
            text = tr(
                "This text is in a dialect. The analyses are those of Standard Arabic, so its "
                "words are marked doubtful."
            )
            self._shell.say(text)

    def clear(self) -> None:
        self.source = None
        self.view.set_source(None)
        self._ranking.stop()

    def follow(self, change: Change) -> None:
        if self.source is None:
            return
        if not self._shell.project.has_document(self.source.document):
            self.clear()
            return
        self.source.follow(change)
        if not change.places:
            self._ranked_span = None
        if change.structure:
            self._sentence = None
            self.view.refresh()
        elif change.places and self.lines:
            self._changed = True  # a token that is no word may have been tagged
        if change.documents:
            self._show_title()
        if places := change.places | change.arcs:
            self.view.update_words(place.start for place in places)
        else:
            self.view.viewport().update()
        self._rank_soon()

    def _show_title(self) -> None:
        if self.source is not None:
            self._caption.title = self._shell.project.document(self.source.document).title
            self._caption.update()

    def set_text_size(self, pixels: int) -> None:
        self.text_size = max(_SMALLEST, min(pixels, _LARGEST))
        self._shell.settings.setValue("annotate/size", self.text_size)
        self.view.set_text_size(self.text_size)

    def toggle_line(self, line: Line) -> None:
        self.lines = [each for each in Line if (each in self.lines) != (each is line)]
        self._shell.settings.setValue(f"annotate/{line}", line in self.lines)
        if self.source is not None:
            self.source.show_lines(self.lines)
        self.view.set_lines_beneath(len(self.lines), Line.VOWELS in self.lines)

    @property
    def settled(self) -> bool:
        """Whether every visible word has been ranked by the ranker now in use."""
        return self.view.visible_span() == self._ranked_span

    def _rank_soon(self) -> None:
        """Words that are new in view come first; what one decision changed waits for a pause."""
        if self.source is not None:
            delay = _PAUSE_MS if self.settled else _AT_ONCE_MS
            self._ranking.start(self._rank_in_view(self.source), delay)

    def _rank_in_view(self, source: DocumentSource) -> Iterator[None]:
        span, paused = self.view.visible_span(), self.settled
        for passage in source.unranked(*span, stale_too=paused):
            self._changed |= source.rank(passage)
            yield
        self._ranked_span = span
        if self._changed:
            self._changed = False
            if self.lines:
                self.view.refresh()
            self.view.viewport().update()
        if not paused:
            self._rank_soon()
