"""The concordance: find a word everywhere, and decide many of its occurrences at once."""

from collections.abc import Callable

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QCheckBox, QComboBox, QLineEdit, QSizePolicy

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.readings import summary
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.terms import message, term
from annotator.gui.widgets.basic import button, label, row
from annotator.gui.workbench.occurrence_list import OccurrenceList
from annotator.gui.workbench.reviews import what_it_says
from annotator.morphology.analysis import Analysis
from annotator.morphology.describe import TERMS
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.routes import Route
from annotator.workflow.review.concordance import By, apply_to, concordance
from annotator.workflow.review.occurrences import occurrences
from annotator.workflow.team.agreement import reading_key

_KINDS = (By.FORM, By.LEMMA, By.TAG)


def _in_english(typed: str) -> str:
    """Tags typed in the interface's language, as the search knows them."""
    for english in sorted(TERMS, key=lambda each: -len(term(each))):
        if english.islower():
            typed = f" {typed} ".replace(f" {term(english)} ", f" {english} ").strip()
    return typed


class Concordance(Dialog):
    def __init__(self, context: Context) -> None:
        super().__init__(context.shell.window, tr("Concordance"), tr("Apply to the ticked"), 820)
        self._context, self._project = context, context.shell.project
        self._word, self._start = context.cursor.word, context.selected()
        self._more = False
        self._offered: list[Analysis] = []
        self.search = QLineEdit(self._word.spelling)
        self.search.setPlaceholderText(tr("A word or lemma in Arabic or Buckwalter, or tags"))
        self.by = QComboBox()
        self.by.addItems([tr("By form"), tr("By lemma"), tr("By tag")])
        self.undecided = QCheckBox(tr("Undecided only"))
        self.list, self.count = OccurrenceList(), label(role="muted")
        self.choice = QComboBox()
        self.choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.with_ending = QCheckBox(tr("With its ending"))
        tick = button(tr("Tick all"), self.list.tick_all)
        self.add(row(self.search, self.by, self.undecided), self.list)
        self.add(row(self.count, None, tick, button(tr("Step through them"), self._step_through)))
        applying = row(label(tr("Reading")), self.choice, self.with_ending, spacing=10)
        applying.setStretch(1, 1)
        self.add(applying)
        self.cancel.setText(tr("Close"))
        self.primary.setAutoDefault(False)
        self.primary.setDefault(False)
        self.hint.setText(
            tr("Space: tick    Ctrl+A: tick all    Enter: go there    Ctrl+Enter: apply")
        )
        self._typing = QTimer(self, singleShot=True, interval=200)
        self._typing.timeout.connect(self._search)
        self.search.textEdited.connect(lambda: self._typing.start())
        self.search.returnPressed.connect(self._search_and_browse)
        self.by.currentIndexChanged.connect(self._change_kind)
        self.undecided.toggled.connect(self._search)
        self.with_ending.toggled.connect(self._name_choices)
        self.list.ticks_changed.connect(self._show_count)
        self.list.visited.connect(self._visit)
        self.list.verticalScrollBar().valueChanged.connect(self._load_if_at_end)
        self.bind("Ctrl+F", self._back_to_search)
        self.bind("Ctrl+Z", self._undo)
        self.resize(1060, 660)
        self._search()
        self.list.setFocus()

    def _back_to_search(self) -> None:
        self.search.setFocus()
        self.search.selectAll()

    def _search_and_browse(self) -> None:
        self._search()
        self.list.setFocus()

    def _change_kind(self, index: int) -> None:
        if self._start is not None and not self.search.isModified():
            tags = f"{self._start.upos} {self._start.main.feats}".strip()
            self.search.setText((self._word.spelling, self._start.lemma, tags)[index])
        self._search()

    def _search(self) -> None:
        self._typing.stop()
        self.show_problem("")
        self.list.clear()
        partial = self._load()
        self.list.select(0)
        self._offer_choices()
        if partial and not self.waiting:
            job, title = self._project.survey.job(), tr("Ranking the project")
            self._context.shell.run_job(title, job, self._surveyed, self)

    def _surveyed(self, finish: Callable[[], None]) -> None:
        finish()
        self._search()

    def _load(self) -> bool:
        """Add a page of occurrences; say whether undecided words may be missing from it."""
        by, typed = _KINDS[self.by.currentIndex()], self.search.text()
        after = self.list.found[-1].word.place if self.list.found else None
        typed = _in_english(typed) if by is By.TAG else typed
        page = concordance(self._project, typed, by, after, self.undecided.isChecked())
        self._more = page.more
        self.list.extend(page.occurrences)
        self._show_count()
        return page.partial

    def _load_if_at_end(self, value: int) -> None:
        if self._more and value and value >= self.list.verticalScrollBar().maximum() - 2:
            self._load()

    def _offer_choices(self) -> None:
        """The selected analysis if its word is listed, what the listed words have, and the rest."""
        found, analyses = self.list.found, []
        if self._start is not None and found and not self.search.isModified():
            analyses.append(self._start)
        analyses += [each.analysis for each in found if each.analysis]
        if found:
            place = found[0].word.place
            passage = self._project.passage_at(place)
            ranking = self._project.learning.rank([passage])[0][passage.position(place)]
            analyses += [ranked.best for ranked in ranking]
        distinct: dict[object, Analysis] = {}
        for analysis in analyses:
            distinct.setdefault((reading_key(analysis), analysis.lemma_id), analysis)
        self._offered = list(distinct.values())
        self.choice.clear()
        self.choice.addItems([""] * len(self._offered))
        self._name_choices()

    def _name_choices(self) -> None:
        for index, analysis in enumerate(self._offered):
            self.choice.setItemText(index, summary(analysis, self.with_ending.isChecked()))

    def _show_count(self) -> None:
        listed = f"\u2066{len(self.list.found):,}{'+' * self._more}\u2069"
        text = tr("Found: {found}    Ticked: {ticked}")
        self.count.setText(text.format(found=listed, ticked=len(self.list.ticked)))
        self.primary.setEnabled(bool(self.list.ticked))

    def _visit(self, index: int) -> None:
        self._context.cursor.move_to(self.list.found[index].word.place)
        self.reject()

    def _step_through(self) -> None:
        while self._more and not self.list.ticked and len(self.list.found) < 2000:
            self._load()
        places = self.list.ticked_places() or [each.word.place for each in self.list.found]
        if self._context.route.take(Route(tr("Concordance"), places), what_it_says):
            self.reject()

    def _undo(self) -> None:
        if self._project.undo():
            self._search()

    def accept(self) -> None:
        """Apply the choice, and stay open for the occurrences that need another."""
        places, analysis = self.list.ticked_places(), self._offered[self.choice.currentIndex()]
        try:
            unfit = apply_to(self._project, places, analysis, self.with_ending.isChecked())
        except AnnotatorError as error:
            self.show_problem(message(str(error)))
            return
        self.list.replace(occurrences(self._project, places), still_ticked=set(unfit))
        self.list.setFocus()
        self.show_problem(tr("The words still ticked have no such reading.") if unfit else "")
        self._context.shell.say(tr("Words decided: {count}").format(count=len(places) - len(unfit)))
