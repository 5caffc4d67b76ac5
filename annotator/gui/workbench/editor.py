"""The editor for an analysis, with a search of the lexicon."""

from collections.abc import Callable
from functools import lru_cache, partial

from PySide6.QtCore import QEvent, QObject, Qt, QTimer
from PySide6.QtGui import QKeyEvent
from PySide6.QtWidgets import QLineEdit, QTabBar, QWidget
from shiboken6 import isValid

from annotator.gui.annotate.context import Context
from annotator.gui.dialogs import failures
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import arabic_field, as_arabic, column, label, menu_text, row
from annotator.gui.widgets.tables import Table
from annotator.gui.widgets.theme import arabic_font
from annotator.gui.workbench.draft import finished, resegment
from annotator.gui.workbench.segment_form import SegmentForm, captioned
from annotator.gui.worker import Task
from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.morphology.analyzer import Headword
from annotator.morphology.describe import PARTS_OF_SPEECH
from annotator.morphology.dictionary import Dictionary
from annotator.text.letters import bare
from annotator.workflow.annotate.corrections import checked

_dictionary: Callable[..., Dictionary] = lru_cache(maxsize=1)(Dictionary)
_ENTER = (Qt.Key.Key_Return, Qt.Key.Key_Enter)
_CLITIC_CLASSES = ("CCONJ", "ADP", "PRON", "PART", "SCONJ")


class Editor(Dialog):
    def __init__(self, context: Context, start: Analysis) -> None:
        super().__init__(context.shell.window, tr("Edit the analysis"), tr("Confirm"), 1000)
        self._context, self._start = context, start
        self._segments, self._shown = list(start.segments), -1
        self._dictionary = _dictionary(context.shell.project.learning.analyzer)
        self._picked: list[Headword] = []
        self._found: list[Headword] = []
        self.forms = arabic_field(" + ".join(segment.form for segment in start.segments), 22)
        self.vowels = arabic_field(start.vocalized, 22)
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setFont(arabic_font(20))
        self.tabs.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self.tabs.setAccessibleName(tr("Segments"))
        word = row(
            captioned(tr("Segments, with + between them"), self.forms),
            captioned(tr("Vowels"), self.vowels),
            spacing=10,
        )
        self.fields = SegmentForm()
        left = QWidget()
        left.setLayout(column(word, self.tabs, self.fields, None, spacing=10))
        halves = row(left, self._lexicon(), spacing=24)
        halves.setStretch(0, 4)
        halves.setStretch(1, 3)
        note = tr("What you enter joins the project's lexicon. Arabic fields take Buckwalter too.")
        self.add(halves, label(note, "muted", wrap=True))
        self.hint.setText(tr("Ctrl+Tab: next segment    Ctrl+F: search the lexicon"))
        self.forms.editingFinished.connect(self._resegment)
        self.vowels.editingFinished.connect(
            lambda: self.vowels.setText(as_arabic(self.vowels.text()))
        )
        self.tabs.currentChanged.connect(self._show_segment)
        self.bind(
            "Ctrl+Tab", lambda: self.tabs.setCurrentIndex((self._shown + 1) % self.tabs.count())
        )
        self.bind("Ctrl+F", lambda: self.search.setFocus(Qt.FocusReason.ShortcutFocusReason))
        self._show_tabs()
        self.search.setText(bare(start.lemma))
        if not self._dictionary.ready:
            self.results.add_row("", "", term("Opening the dictionary") + "…")
            failed = partial(failures.report, context.shell.window)
            task = Task(lambda progress: self._dictionary.prepare(), self._indexed, failed)
            context.shell.worker.start(task)

    def _indexed(self, result: None) -> None:
        if isValid(self):
            self._search()

    def _lexicon(self) -> QWidget:
        self.search = QLineEdit(placeholderText=tr("Arabic, Buckwalter or English"))
        self.results = Table([tr("Lemma"), tr("Part of speech"), tr("Gloss")], 2, arabic=[0])
        self.results.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.results.steer_from(self.search)
        self.results.itemClicked.connect(self._take_headword)
        self.search.installEventFilter(self)
        self._searching = QTimer(self, singleShot=True, interval=150)
        self._searching.timeout.connect(self._search)
        self.search.textChanged.connect(lambda: self._searching.start())
        panel = QWidget()
        caption = label(tr("Search the lexicon; Enter takes a lemma"), "small")
        panel.setLayout(column(column(caption, self.search, spacing=2), self.results))
        return panel

    def _search(self) -> None:
        self._searching.stop()
        if not self._dictionary.ready:
            return
        self._found = self._dictionary.search(self.search.text())
        self.results.clear()
        for entry in self._found:
            self.results.add_row(
                entry.lemma, term(PARTS_OF_SPEECH.get(entry.upos, "")), entry.gloss
            )
        self.results.select(0)

    def _take_headword(self) -> None:
        if self._searching.isActive():
            self._search()
        if self._found and self.results.row >= 0:
            entry = self._found[self.results.row]
            self._picked.append(entry)
            self.fields.lemma.setText(entry.lemma)
            self.fields.gloss.setText(entry.gloss)
            self.fields.set_upos(entry.upos)
            self.fields.upos.setFocus()

    def eventFilter(self, watched: QObject, event: QEvent) -> bool:
        pressed = event.type() == QEvent.Type.KeyPress and watched is self.search
        if pressed and isinstance(event, QKeyEvent) and event.key() in _ENTER:
            self._take_headword()
            return True
        return super().eventFilter(watched, event)

    def _keep_fields(self) -> None:
        if 0 <= self._shown < len(self._segments):
            self._segments[self._shown] = self.fields.segment()

    def _show_segment(self, index: int) -> None:
        self._keep_fields()
        self._shown = index
        self.fields.show_segment(self._segments[index])

    def _show_tabs(self) -> None:
        self._shown = -1
        self.tabs.blockSignals(True)
        while self.tabs.count():
            self.tabs.removeTab(0)
        for segment in self._segments:
            self.tabs.addTab(menu_text(segment.form))
        self.tabs.setCurrentIndex(main_index(self._segments))
        self.tabs.blockSignals(False)
        self._show_segment(self.tabs.currentIndex())

    def _look_up(self, form: str) -> Segment:
        """What a new segment probably is: as in one of the word's readings, or else by itself."""
        ranking = self._context.cursor.choices.readings
        for segment in (s for ranked in ranking for s in ranked.best.segments):
            if bare(segment.form) == bare(form):
                return segment
        readings = self._context.shell.project.learning.ranker.candidates.readings(form)
        analyses = (reading.analysis(0) for reading in readings)
        whole = [a.main for a in analyses if len(a.segments) == 1] or [Segment(form, form, "NOUN")]
        return next((s for s in whole if len(form) < 4 and s.upos in _CLITIC_CLASSES), whole[0])

    def _resegment(self) -> None:
        forms = [as_arabic(part) for part in self.forms.text().replace("+", " ").split()]
        if forms and self.forms.isModified():
            self._keep_fields()
            self._segments = resegment(self._segments, forms, self._look_up)
            self.forms.setText(" + ".join(forms))
            self._show_tabs()

    def apply(self) -> None:
        self._resegment()
        self._keep_fields()
        segments = self._segments if self.forms.text().strip(" +") else []
        vowels = as_arabic(self.vowels.text().strip())
        analysis = finished(self._start, segments, vowels, self._picked)
        if self._context.route.adjudicating:
            self._context.cursor.adjudicate(checked(analysis))
        else:
            self._context.cursor.enter(analysis)
