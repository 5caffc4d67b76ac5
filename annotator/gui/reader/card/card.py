"""All about one word, beside the page."""

from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QLabel, QScrollArea, QWidget

from annotator.gui.language import tr
from annotator.gui.reader.card import grammar
from annotator.gui.reader.controls import Line, Lines, Switch, status_names
from annotator.gui.terms import percent, phrase
from annotator.gui.widgets.basic import RIGHT, column, label
from annotator.gui.widgets.theme import arabic_font
from annotator.morphology.analysis import Origin
from annotator.morphology.describe import describe_ending
from annotator.morphology.dictionary import Dictionary
from annotator.store.learner import Status
from annotator.workflow.reader.gloss import parts, short_gloss
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import in_order
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import Vowels, radicals, transliterate, vocalize
from annotator.workflow.reader.vocabulary.lemmas import distinct_entries

_READINGS, _RELATIVES = 3, 4


def _text(role: str = "", centred: bool = False) -> QLabel:
    widget = label(role=role, wrap=True)
    if centred:
        widget.setAlignment(Qt.AlignmentFlag.AlignHCenter)
    return widget


def _put(widget: QLabel, text: str) -> None:
    widget.setText(text)
    widget.setVisible(bool(text))


class Card(QScrollArea):
    """Its widgets are made once and refilled, so that it keeps up with the pointer."""

    look_up = Signal(str)

    def __init__(self, learner: Learner) -> None:
        super().__init__()
        self._learner = learner
        self.meaning: Meaning | None = None
        self.dictionary: Dictionary | None = None
        self._every_reading = False

        self.word, self.said = _text(centred=True), _text("muted", centred=True)
        self.word.setFont(arabic_font(40))
        self.word.setMinimumHeight(78)
        self.gloss, self.sum = _text("figure", centred=True), _text("muted", centred=True)
        self.doubt, self.chosen = _text("small", centred=True), _text("small", centred=True)
        self.doubt.setStyleSheet("color: #c1730c")  # clear on light and on dark
        self.status = Switch(status_names(), self.mark, tr("How well you know this word"))
        self.parts, self.lemma = Lines(tr("Parts")), Lines(tr("Dictionary form"))
        self.senses = _text()
        self.summary, self.notes = _text("heading"), _text("muted")
        self.readings, self.endings = Lines(tr("Other readings")), Lines(tr("Other endings"))
        self.root = Lines(tr("Root"))
        self.sentence = _text()
        self.sentence.setFont(arabic_font(18))
        self.sentence.setAlignment(RIGHT)
        for copied in (self.word, self.sentence):
            copied.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
            copied.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self._filled = QWidget()
        self._filled.setLayout(
            column(
                column(
                    self.word, self.said, self.gloss, self.sum, self.doubt, self.chosen, spacing=1
                ),
                self.status,
                self.parts,
                column(self.lemma, self.senses, spacing=0),
                column(self.summary, self.notes, spacing=1),
                self.readings,
                self.root,
                self.endings,
                column(label(tr("In the text"), "small"), self.sentence, spacing=2),
                spacing=10,
            )
        )
        self._empty = _text("muted", centred=True)
        self._empty.setContentsMargins(10, 90, 10, 0)
        self._empty.setText(
            tr("Point at a word, click it, or press an arrow key to see what it means.")
        )
        content = QWidget()
        content.setLayout(column(self._empty, self._filled, None, margin=14))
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

    def show_meaning(self, meaning: Meaning | None) -> None:
        if not (meaning and self.meaning and meaning.word.place == self.meaning.word.place):
            self._every_reading = False
            self.verticalScrollBar().setValue(0)
        self.meaning = meaning
        self._filled.hide()  # or it would be laid out again for each line that appears
        self._empty.setVisible(meaning is None)
        if meaning is not None:
            self._show_word(meaning)
            self._show_readings(meaning)
            self._show_root(meaning)
            self._filled.show()

    def _show_word(self, meaning: Meaning) -> None:
        analysis, written, lemma = meaning.analysis, meaning.word.spelling, meaning.lemma
        pieces = parts(analysis)
        self.word.setText(vocalize(written, analysis, Vowels.FULL))
        self.said.setText("\u200e" + transliterate(written, analysis, Vowels.FULL))
        self.gloss.setText("\u200e" + meaning.gloss)
        _put(self.sum, " + ".join(part.meaning for part in pieces) if len(pieces) > 1 else "")
        _put(self.doubt, self._doubt(meaning))
        _put(self.chosen, tr("You chose this reading.") if meaning.chosen else "")
        self.status.value = self._learner.status(lemma.key)
        lines = [Line(part.arabic, part.meanings, grammar.kind(part.segment)) for part in pieces]
        self.parts.show_lines(lines if len(lines) > 1 else [])
        long = len(lemma.gloss) > 32
        opened = partial(self.look_up.emit, lemma.lemma)
        self.lemma.show_lines([Line(lemma.lemma, "" if long else lemma.gloss, run=opened)])
        _put(self.senses, lemma.gloss if long else "")
        self.summary.setText(grammar.summary(analysis))
        _put(self.notes, "\n".join(grammar.notes(analysis)))
        self.sentence.setText("\u200f" + in_order(self._learner.met(meaning).sentence))

    def _doubt(self, meaning: Meaning) -> str:
        if not meaning.doubtful:
            return ""
        if meaning.guessed:
            return tr("Not in the dictionary: the vowels and grammar are a guess.")
        return tr("Not sure: this reading is {0} likely.").format(percent(meaning.probability))

    def _show_readings(self, meaning: Meaning) -> None:
        choose, others = partial(self._learner.choose, meaning), meaning.alternatives()
        # Any word could be a name that the lexicon lacks; that is seldom worth a line.
        likely = [o for o in others if o.probability >= 0.01 or o.analysis.origin != Origin.GUESS]
        shown = others if self._every_reading else likely[:_READINGS]
        lines = [
            Line(
                analysis.vocalized,
                short_gloss(analysis),
                percent(share),
                partial(choose, analysis),
                str(number) if number < 10 else " ",
                tip=grammar.summary(analysis),
            )
            for number, (analysis, share) in enumerate(shown, 1)
        ]
        if len(shown) < len(others):
            more = tr("More readings ({0})").format(len(others) - len(shown))
            lines.append(Line("…", more, run=self.show_every_reading, key=" "))
        self.readings.show_lines(lines)
        self.endings.show_lines(
            [
                Line(each.vocalized, phrase(describe_ending(each)), run=partial(choose, each))
                for each in meaning.endings()
                if each != meaning.analysis
            ]
        )

    def show_every_reading(self) -> None:
        self._every_reading = True
        self.show_meaning(self.meaning)

    def _show_root(self, meaning: Meaning) -> None:
        lemma, root = meaning.lemma, radicals(meaning.lemma.root)
        ready = root and self.dictionary and self.dictionary.ready
        family = self.dictionary.family(lemma.root) if ready and self.dictionary else []
        others = [entry for entry in distinct_entries(family) if entry.key != lemma.key]
        lines = [
            Line(entry.lemma, entry.gloss, run=partial(self.look_up.emit, entry.lemma))
            for entry in others[:_RELATIVES]
        ]
        every = tr("All its words ({0})").format(len(others) + 1) if others else ""
        head = Line(root, every, run=partial(self.look_up.emit, root))
        self.root.show_lines([head, *lines])
        self.root.setVisible(bool(root))
