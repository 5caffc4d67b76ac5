"""The concordance: find a word or a sequence everywhere."""

from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit

from annotator.gui.annotate.context import Context
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import isolate, row
from annotator.gui.workbench.review.occurrences_dialog import OccurrencesDialog
from annotator.morphology.describe import TERMS
from annotator.store.records import Place
from annotator.support.progress import Progress
from annotator.workflow.review.concordance import By, concordance, parts_of
from annotator.workflow.tagsets import tagset_of

_KINDS = (By.FORM, By.LEMMA, By.TAG)


class Search(NamedTuple):
    """A further way to search. `find` takes what was typed, and runs on the worker."""

    title: str
    placeholder: str
    find: Callable[[str, Progress], list[Place]]


def _in_english(typed: str) -> str:
    """Tags typed in the interface's language, as the search knows them."""
    for english in sorted(TERMS, key=lambda each: -len(term(each))):
        if english.islower():
            typed = f" {typed} ".replace(f" {term(english)} ", f" {english} ").strip()
    return typed


class Concordance(OccurrencesDialog):
    def __init__(self, context: Context, others: Sequence[Search] = ()) -> None:
        self._word, self._start = context.cursor.word, context.selected()
        self._others, self._searches = others, 0
        self.search, self.by, self.focus = QLineEdit(self._word.spelling), QComboBox(), QComboBox()
        self.by.addItems([tr("By form"), tr("By lemma"), tr("By tag"), *(s.title for s in others)])
        self.undecided = QCheckBox(tr("Undecided only"))
        self.focus.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToContents)
        self.search.setAccessibleName(tr("Search"))
        self.by.setAccessibleName(tr("Search by"))
        self.focus.setAccessibleName(tr("The word of the sequence to show and change"))
        self.focus.setToolTip(self.focus.accessibleName())
        heading = row(self.search, self.by, self.focus, self.undecided)
        super().__init__(context, tr("Concordance"), heading)
        self._typing = QTimer(self, singleShot=True, interval=200)
        self._typing.timeout.connect(self._search)
        self.search.textEdited.connect(lambda: self._typing.start())
        self.search.returnPressed.connect(self._search_and_browse)
        self.by.currentIndexChanged.connect(self._change_kind)
        self.focus.activated.connect(self._search)
        self.undecided.toggled.connect(self._search)
        self.bind("Ctrl+F", self._back_to_search)
        self._change_kind(0)
        self.list.setFocus()

    def _back_to_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _search_and_browse(self) -> None:
        self._search()
        self.list.setFocus()

    def _change_kind(self, index: int) -> None:
        words = tr("Words in Arabic or Buckwalter; ? is any word")
        tags = tr("Tags, with + between words: NOUN + ADJ Case=Gen")
        helps = [words, words, tags, *(other.placeholder for other in self._others)]
        self.search.setPlaceholderText(helps[index])
        self.search.setToolTip(helps[index])
        self.undecided.setVisible(index < len(_KINDS))
        if self._start is not None and not self.search.isModified():
            main = tagset_of(self._project.store, self._word.place.document).main(self._start)
            texts = [self._word.spelling, self._start.lemma, f"{main.upos} {main.feats}".strip()]
            self.search.setText(texts[index] if index < len(texts) else "")
        self._search()

    def _search(self) -> None:
        self._typing.stop()
        self._searches += 1
        self.show_problem("")
        index, typed = self.by.currentIndex(), self.search.text()
        if index >= len(_KINDS):
            self._offer_focus([])
            self.show_places([], complete=not typed.strip())
            if typed.strip():
                self._find(partial(self._others[index - len(_KINDS)].find, typed), self.show_places)
            return
        by = _KINDS[index]
        typed = _in_english(typed) if by is By.TAG else typed
        self._offer_focus(parts_of(typed, by))
        focus = max(0, self.focus.currentIndex())
        page = concordance(self._project, typed, by, self.undecided.isChecked(), focus)
        selected = [self._start] if self._start and not self.search.isModified() else []
        places = [found.word.place for found in page.occurrences]
        self.show_places(places, selected, complete=not (page.rest or page.partial))
        if page.partial and not self.waiting:
            job, title = self._project.survey.job(), tr("Ranking the project")
            self._context.shell.run_job(title, job, self._surveyed, self)
        elif page.rest and not page.partial:
            self._find(page.rest, self.add_places)

    def _offer_focus(self, parts: list[str]) -> None:
        chosen = self.focus.currentIndex()
        self.focus.clear()
        self.focus.addItems([tr("At {word}").format(word=isolate(part)) for part in parts])
        self.focus.setCurrentIndex(chosen if 0 <= chosen < len(parts) else 0)
        self.focus.setVisible(len(parts) > 1)

    def _find(
        self, job: Callable[[Progress], list[Place]], show: Callable[[list[Place]], None]
    ) -> None:
        asked = self._searches

        def done(places: list[Place]) -> None:
            if asked == self._searches:
                show(places)

        self._context.shell.run_job(tr("Searching"), job, done, self)

    def _surveyed(self, finish: Callable[[], None]) -> None:
        finish()
        self._search()
