"""All about one word, beside the page."""

from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtWidgets import QScrollArea, QWidget

from annotator.gui.language import tr
from annotator.gui.reader.card import grammar
from annotator.gui.reader.card.details import Details
from annotator.gui.reader.card.forms import FormsSection
from annotator.gui.reader.card.readings import reading_lines
from annotator.gui.reader.card.senses import SenseLines
from annotator.gui.reader.controls import (
    Line,
    Lines,
    Switch,
    allow_copying,
    paragraph,
    put_text,
    status_names,
)
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import column
from annotator.gui.widgets.theme import arabic_font
from annotator.store.learner import Status
from annotator.workflow.reader.dictionaries.forms import inflector_ready, principal_parts
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.editing import choose_sense
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import Vowels

_PAUSE_MS = 70


class Card(QScrollArea):
    """Its widgets are made once and refilled, so that it keeps up with the pointer."""

    look_up = Signal(str)
    command_asked = Signal(str)
    """The name of one of the page's commands."""

    def __init__(self, learner: Learner) -> None:
        super().__init__()
        self._learner = learner
        self.meaning: Meaning | None = None
        self.dictionaries: Dictionaries | None = None
        self._every_reading = False

        self.word, self.said = paragraph(centred=True), paragraph("muted", centred=True)
        self.word.setFont(arabic_font(40))
        self.word.setMinimumHeight(78)
        self.gloss, self.sum = paragraph("figure", centred=True), paragraph("muted", centred=True)
        self.doubt, self.chosen = paragraph("small", centred=True), paragraph("small", centred=True)
        self.doubt.setStyleSheet("color: #c1730c")  # clear on light and on dark
        self.status = Switch(status_names(), self.mark, tr("How well you know this word"))
        self.phrase = Lines(tr("In the phrase"))
        self.senses = SenseLines(learner, partial(self.command_asked.emit, "type-gloss"))
        self.forms = FormsSection(partial(self.command_asked.emit, "forms"))
        self.summary, self.notes = paragraph("heading"), paragraph("muted")
        self.readings = Lines(tr("Other readings"))
        self.details = Details(learner, self.look_up.emit)
        allow_copying(self.word)
        self._either = column(self.forms, self.readings, spacing=10)
        self._filled = QWidget()
        self._filled.setLayout(
            column(
                column(
                    self.word, self.said, self.gloss, self.sum, self.doubt, self.chosen, spacing=1
                ),
                self.status,
                self.phrase,
                self.senses,
                self._either,
                column(self.summary, self.notes, spacing=1),
                spacing=10,
            )
        )
        self._empty = paragraph("muted", centred=True)
        self._empty.setContentsMargins(10, 90, 10, 0)
        self._empty.setText(
            tr("Point at a word, click it, or press an arrow key to see what it means.")
        )
        content = QWidget()
        content.setLayout(
            column(self._empty, self._filled, self.details, None, spacing=10, margin=14)
        )
        self._pause = QTimer(self, singleShot=True, interval=_PAUSE_MS)
        self._pause.timeout.connect(self._show_details)
        self.setWidget(content)
        self.setWidgetResizable(True)
        self.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.setAccessibleName(tr("Word card"))
        self.show_meaning(None)

    def set_width(self, pixels: int) -> None:
        self.setFixedWidth(pixels)
        if content := self.widget():
            content.setFixedWidth(pixels - 12)  # the same with a scroll bar as without

    def mark(self, status: Status) -> None:
        if (meaning := self.meaning) is not None:
            try:
                self._learner.mark([self._learner.met(meaning)], status, meaning.word.place)
            finally:
                self.status.value = self._learner.status(meaning.lemma.key)

    def pick(self, number: int) -> None:
        """Switch to one of the other readings, counted from 1."""
        for line in self.readings.lines if self.meaning else ():
            if line.key == str(number) and line.run:
                line.run()

    def pick_sense(self, number: int) -> None:
        """Gloss the word with one of its senses, counted from 1."""
        if (meaning := self.meaning) and 0 < number <= len(meaning.gloss.senses):
            choose_sense(self._learner, meaning, meaning.gloss.senses[number - 1].english)

    def show_meaning(self, meaning: Meaning | None) -> None:
        moved = not (meaning and self.meaning and meaning.word.place == self.meaning.word.place)
        if moved:
            self._every_reading = False
            self.verticalScrollBar().setValue(0)
        self.meaning = meaning
        self._pause.stop()
        self._filled.hide()  # or it would be laid out again for each line that appears
        self.details.hide()
        self._empty.setVisible(meaning is None)
        if meaning is None:
            return
        self._show_word(meaning)
        self._show_readings(meaning)
        self._show_phrase(meaning)
        self.senses.show_meaning(meaning)
        self.forms.show_parts(
            principal_parts(meaning.lemma, meaning.lexicon_sense) if inflector_ready() else None
        )
        self._filled.show()
        if moved:  # the details are mostly out of sight, and can wait for the learner to stop
            self._pause.start()
        else:
            self._show_details()

    def _show_details(self) -> None:
        if self.meaning:
            self.details.show_meaning(self.meaning, self.dictionaries)
            self.details.show()

    def _show_word(self, meaning: Meaning) -> None:
        analysis, lemma = meaning.analysis, meaning.lemma
        pieces = meaning.parts()
        self.word.setText(meaning.vocalized(Vowels.FULL))
        self.said.setText("\u200e" + meaning.transliterated(Vowels.FULL))
        self.gloss.setText("\u200e" + meaning.gloss.text)
        put_text(self.sum, " + ".join(part.meaning for part in pieces) if len(pieces) > 1 else "")
        put_text(self.doubt, self._doubt(meaning))
        put_text(self.chosen, tr("You chose this reading.") if meaning.chosen else "")
        self.status.value = self._learner.status(lemma.key)
        self.summary.setText(grammar.summary(analysis))
        put_text(self.notes, "\n".join(grammar.notes(analysis)))

    def _doubt(self, meaning: Meaning) -> str:
        if not meaning.doubtful:
            return tr("Not sure of the meaning here: see the others.") * meaning.gloss.doubtful
        if meaning.dialect:
            return tr("Dialect: the word may be said or meant otherwise.")
        if meaning.guessed:
            return tr("Not in the dictionary: the vowels and grammar are a guess.")
        return tr("Not sure: this reading is {0} likely.").format(percent(meaning.probability))

    def _show_readings(self, meaning: Meaning) -> None:
        choose = partial(self._learner.choose, meaning)
        more = None if self._every_reading else self.show_every_reading
        self.readings.show_lines(reading_lines(meaning, choose, more))
        # A small screen has room for one of the two, and a sure reading needs no second look.
        in_question = meaning.doubtful or meaning.chosen or self._every_reading
        first = self.readings if in_question else self.forms
        if self._either.indexOf(first):
            self._either.removeWidget(first)
            self._either.insertWidget(0, first)

    def show_every_reading(self) -> None:
        self._every_reading = True
        self.show_meaning(self.meaning)

    def _show_phrase(self, meaning: Meaning) -> None:
        if (entry := self._learner.met_phrase(meaning)) is None:
            self.phrase.show_lines([])
            return
        edit = partial(self.command_asked.emit, "save-phrase")
        saved = self._learner.vocabulary.entry(entry.key)
        note = status_names()[saved.status] if saved else tr("Save")
        lines = [Line(entry.lemma, "", note, edit), Line("", (saved or entry).gloss, run=edit)]
        self.phrase.show_lines(lines)
