"""The lower part of the card: the word's parts, its dictionary entries, root and sentence."""

from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QWidget

from annotator.gui.language import tr
from annotator.gui.reader.card import grammar
from annotator.gui.reader.card.readings import ending_lines
from annotator.gui.reader.controls import (
    Line,
    Lines,
    allow_copying,
    articles_text,
    paragraph,
    put_text,
)
from annotator.gui.widgets.basic import RIGHT, column, label
from annotator.gui.widgets.theme import arabic_font
from annotator.store.learner import Entry
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import in_order
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.text.vowels import radicals
from annotator.workflow.reader.vocabulary.lemmas import distinct_entries

_RELATIVES, _ARTICLE_LINES = 4, 8


class Details(QWidget):
    def __init__(self, learner: Learner, look_up: Callable[[str], object]) -> None:
        super().__init__()
        self._learner, self._look_up = learner, look_up
        self.parts, self.lemma = Lines(tr("Parts")), Lines(tr("Dictionary form"))
        self.root, self.endings = Lines(tr("Root")), Lines(tr("Other endings"))
        self.articles, self.sentence = paragraph("muted"), paragraph()
        self.sentence.setFont(arabic_font(18))
        self.sentence.setAlignment(RIGHT)
        allow_copying(self.sentence)
        allow_copying(self.articles)
        sentence = column(label(tr("In the text"), "small"), self.sentence, spacing=2)
        sections = (self.parts, self.lemma, self.articles, self.root, self.endings, sentence)
        self.setLayout(column(*sections, spacing=10))

    def show_meaning(self, meaning: Meaning, dictionaries: Dictionaries | None) -> None:
        lemma, pieces = self._learner.vocabulary.with_own_meaning(meaning.lemma), meaning.parts()
        lines = [Line(part.arabic, part.meanings, grammar.kind(part.segment)) for part in pieces]
        self.parts.show_lines(lines if len(lines) > 1 else [])
        self.lemma.show_lines([self._link(lemma.lemma, lemma.gloss)])
        spellings = lemma.lemma, meaning.word.spelling
        articles = dictionaries.added.articles(*spellings) if dictionaries else []
        put_text(self.articles, articles_text(articles, _ARTICLE_LINES))
        self._show_root(lemma, dictionaries)
        self.endings.show_lines(ending_lines(meaning, partial(self._learner.choose, meaning)))
        self.sentence.setText("\u200f" + in_order(self._learner.met(meaning).sentence))

    def _link(self, arabic: str, english: str) -> Line:
        return Line(arabic, english, run=partial(self._look_up, arabic))

    def _show_root(self, lemma: Entry, dictionaries: Dictionaries | None) -> None:
        if not lemma.root:
            self.root.show_lines([])
            return
        family = (
            dictionaries.lexicon.family(lemma.root) if dictionaries and dictionaries.ready else []
        )
        others = [entry for entry in distinct_entries(family) if entry.key != lemma.key]
        count = tr("All its words ({0})").format(len(others) + 1) if others else ""
        lines = [self._link(entry.lemma, entry.gloss) for entry in others[:_RELATIVES]]
        self.root.show_lines([self._link(radicals(lemma.root), count), *lines])
