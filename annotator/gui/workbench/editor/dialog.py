"""The editor for an analysis, in its document's tagset."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QPlainTextEdit, QTabBar, QWidget

from annotator.gui.annotate.context import Context
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.terms import message
from annotator.gui.widgets.basic import arabic_field, as_arabic, column, menu_text, row
from annotator.gui.widgets.theme import arabic_font
from annotator.gui.workbench.editor.lexicon_search import LexiconSearch
from annotator.gui.workbench.editor.segment_form import Captioned, SegmentForm, show_text
from annotator.gui.workbench.editor.sentence_line import SentenceLine
from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.analyzer import Headword
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare
from annotator.workflow.annotate.corrections import checked
from annotator.workflow.editing.comments import checked_comments, comments_of, set_comments
from annotator.workflow.editing.draft import Draft


class Editor(Dialog):
    def __init__(self, context: Context, start: Analysis) -> None:
        shell, cursor = context.shell, context.cursor
        super().__init__(shell.window, tr("Edit the analysis"), tr("Confirm"), 1100)
        self._context, self._passage, word = context, cursor.passage, cursor.word
        readings = [ranked.best for ranked in cursor.choices.readings]
        self.draft = Draft(shell.project, word, start, readings)
        self.sentence = SentenceLine(self._passage, word)
        self.forms, self.vowels = arabic_field(pixels=22), arabic_field(pixels=22)
        self.tabs = QTabBar(expanding=False, drawBase=False)
        self.tabs.setFont(arabic_font(18))
        self.tabs.setLayoutDirection(Qt.LayoutDirection.RightToLeft)
        self.tabs.setAccessibleName(tr("Segments"))
        whole = row(
            Captioned(tr("Segments, with + between them"), self.forms),
            Captioned(tr("Vowels"), self.vowels),
            spacing=10,
        )
        self.fields = SegmentForm(self.draft)
        left = QWidget()
        left.setLayout(column(whole, self.tabs, self.fields, None))
        self.lexicon = LexiconSearch(shell, bare(start.lemma), self._take_headword)
        self._comments = comments_of(shell.project.store, self._passage)
        self.comments = QPlainTextEdit(self._comments, tabChangesFocus=True)
        self.comments.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.comments.setPlaceholderText("# note = …")
        self.comments.setFixedHeight(84)
        right = column(self.lexicon, Captioned(tr("The sentence's comments"), self.comments))
        right.setStretch(0, 1)
        halves = row(left, right, spacing=20)
        halves.setStretch(0, 5)
        halves.setStretch(1, 3)
        self.add(self.sentence, halves)
        self.hint.setText(
            tr("Ctrl+Tab: next segment    Ctrl+F: search the lexicon")
            + "    "
            + tr("Arabic fields take Buckwalter too.")
        )
        for field in (self.forms, self.vowels):
            field.setEnabled(word.is_word)
        self._connect()
        self._show(main_index(self.draft.analysis.segments))

    def _connect(self) -> None:
        self.forms.textEdited.connect(self._resegment)
        self.forms.editingFinished.connect(lambda: self.forms.setText(self._forms()))
        self.vowels.textEdited.connect(lambda text: self.draft.set_vowels(as_arabic(text.strip())))
        self.vowels.editingFinished.connect(
            lambda: self.vowels.setText(self.draft.analysis.vocalized)
        )
        self.fields.changed.connect(lambda: self._show(self.fields.place))
        self.fields.refused.connect(lambda text: self.show_problem(message(text)))
        self.tabs.currentChanged.connect(self._turn_to)
        self.bind("Ctrl+Tab", lambda: self._turn_to((self.fields.place + 1) % self.tabs.count()))
        self.bind("Ctrl+F", lambda: self.lexicon.field.setFocus(Qt.FocusReason.ShortcutFocusReason))

    def _forms(self) -> str:
        return " + ".join(segment.form for segment in self.draft.analysis.segments)

    def _show(self, place: int) -> None:
        """Bring every field up to date with the draft."""
        analysis = self.draft.analysis
        self.show_problem("")
        show_text(self.forms, self._forms())
        show_text(self.vowels, analysis.vocalized)
        self.tabs.blockSignals(True)
        while self.tabs.count():
            self.tabs.removeTab(0)
        for columns in analysis.columns:
            self.tabs.addTab(menu_text(f"{columns.upos}  \u2067{columns.form}\u2069"))
        self.tabs.setCurrentIndex(place)
        self.tabs.blockSignals(False)
        self.fields.show_segment(place)

    def _turn_to(self, place: int) -> None:
        """Show another segment, unless a field of this one is refused."""
        try:
            self.fields.commit()
        except AnnotatorError as error:
            self._show(self.fields.place)
            self.show_problem(message(str(error)))
        else:
            self._show(place)

    def _resegment(self, typed: str) -> None:
        self.draft.set_forms([as_arabic(part) for part in typed.replace("+", " ").split()])
        self._show(main_index(self.draft.analysis.segments))

    def _take_headword(self, entry: Headword) -> None:
        self.draft.take_headword(self.fields.place, entry)
        self.fields.upos.setFocus()
        self._show(self.fields.place)

    def apply(self) -> None:
        if not self.forms.text().strip(" +"):
            raise AnnotatorError(tr("An analysis needs at least one segment."))
        shown = self.vowels.text()
        self.fields.commit()
        if not self.vowels.isModified() and shown != self.draft.analysis.vocalized:
            raise AnnotatorError(tr("That changes the vowels. Look at them, and confirm again."))
        context, comments = self._context, self.comments.toPlainText()
        analysis = checked(self.draft.finished())
        if comments != self._comments:
            set_comments(context.shell.project, self._passage, checked_comments(comments))
        if context.route.adjudicating:
            context.cursor.adjudicate(analysis)
        else:
            context.cursor.enter(analysis)
