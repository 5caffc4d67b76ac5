"""The current word: its readings, their endings, and the filter that narrows them."""

from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import Qt, QTimer, Signal
from PySide6.QtGui import QPainter, QPaintEvent
from PySide6.QtWidgets import QFrame, QSizePolicy, QWidget

from annotator.corpus.tagsets import Tagset
from annotator.gui.annotate.endings import EndingRow
from annotator.gui.annotate.filter_field import FilterField
from annotator.gui.annotate.readings import ReadingsList, Row
from annotator.gui.annotate.remarks import chosen_by, doubt_text, word_state
from annotator.gui.annotate.tags import full_tags
from annotator.gui.annotate.why import WhyPanel
from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import column, label, row, tooltip
from annotator.gui.widgets.speech import announce
from annotator.gui.widgets.theme import arabic_font
from annotator.gui.widgets.word_label import WordLabel
from annotator.morphology.analysis import Analysis, Columns
from annotator.morphology.reading import Reading
from annotator.ranking.base import RankedReading
from annotator.store.records import Word, same_analysis
from annotator.workflow.annotate.choices import Choices, to_store
from annotator.workflow.annotate.confidence import Doubt
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.annotate.endings import ending_for_key
from annotator.workflow.annotate.filtering import Match, filter_readings
from annotator.workflow.tagsets import columns_of_word, tagset_of

_EXPLAIN_MS = 90


class _Heading(QWidget):
    def __init__(self, readings: ReadingsList) -> None:
        super().__init__()
        self._readings = readings
        self.setFixedHeight(16)

    def paintEvent(self, event: QPaintEvent) -> None:
        with QPainter(self) as painter:
            self._readings.paint_heading(painter, self.height())


def _with_colleagues(word: Word, readings: Sequence[RankedReading]) -> list[RankedReading]:
    """The readings, then any that a colleague chose and no candidate matches."""
    listed = list(readings)
    for decision in word.decisions:
        offered = (analysis for ranked in listed for analysis in ranked.reading.analyses)
        if decision != word.decision and not any(
            same_analysis(decision.analysis, a) for a in offered
        ):
            listed.append(RankedReading(Reading([decision.analysis]), 0.0, [1.0]))
    return listed


class ChoicesCard(QFrame):
    picked = Signal()
    """The selected analysis is to be confirmed."""
    selection_changed = Signal()

    def __init__(self, cursor: Cursor) -> None:
        super().__init__()
        self._cursor = cursor
        self._choices: Choices | None = None
        self._all: list[RankedReading] = []
        self._matches: list[Match] = []
        self._selected = 0
        self._doubt: Doubt | None = None
        self.word, self.state, self.tag = WordLabel(), label(role="muted"), label(role="small")
        self.word.setFont(arabic_font(22, bold=True))
        self.doubt = label(role="warning")
        self.word.setFixedHeight(34)
        self.word.setMaximumWidth(300)
        self.tag.setTextInteractionFlags(Qt.TextInteractionFlag.TextSelectableByMouse)
        self.tag.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        self.tag.setContentsMargins(8, 0, 8, 0)
        for loose in (self.state, self.tag):
            loose.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Preferred)
        self.filter, self.readings, self.endings = FilterField(), ReadingsList(), EndingRow()
        self.readings.empty_text = tr(
            "No reading fits the filter. Esc clears it; F2 opens the editor."
        )
        self.why = WhyPanel()
        self._explaining = QTimer(self, singleShot=True, interval=_EXPLAIN_MS)
        self._explaining.timeout.connect(self._explain)
        self._tools = row(spacing=0)
        top = row(self.word, self.doubt, self.state, self._tools, self.filter, spacing=12)
        top.setStretch(2, 1)
        ending = row(label(tr("Ending"), "small"), self.endings, spacing=12)
        for line in (top, ending):
            line.setContentsMargins(8, 0, 6, 0)
        middle = row(column(_Heading(self.readings), self.readings, spacing=0), self.why, spacing=0)
        self.setLayout(column(top, middle, ending, self.tag, spacing=3, margin=5))
        self.setProperty("role", "card")
        self.why.hide()
        self.filter.textChanged.connect(self._apply_filter)
        self.filter.digit.connect(self._pick)
        self.readings.pressed.connect(lambda index: self._select(index.row()))
        self.readings.doubleClicked.connect(self.picked)
        self.endings.picked.connect(self._set_ending)

    def add_tools(self, commands: Sequence[Command]) -> None:
        for command in commands:
            self._tools.addWidget(tool_button(command, with_text=False))

    @property
    def analysis(self) -> Analysis | None:
        """The selected reading with its selected ending; None if the filter leaves nothing."""
        if not self._matches:
            return None
        at, ending = self._matches[self._selected]
        return self._all[at].reading.analysis(ending)

    def likely_picks(self) -> list[Analysis]:
        """What is selected, then what may be picked instead: another ending, the next reading."""
        if not self._matches:
            return []
        at, ending = self._matches[self._selected]
        picks = [row.analysis for row in self.readings.rows[self._selected : self._selected + 2]]
        others = [one for n, one in enumerate(self._all[at].endings) if n != ending]
        if self._doubt is Doubt.ENDING and others:
            picks.insert(1, max(others, key=lambda one: one.probability).analysis)
        return picks

    def prepare(self, word: Word, choices: Choices) -> None:
        """Get ready to show a word that a key may lead to."""
        self.word.shape_ahead(word.form)
        self.endings.shape_ahead(choices.readings[choices.selected])
        if word.is_word and not word.decisions and word.proposal is None:
            store = self._cursor.project.store
            tagset = tagset_of(store, word.place.document)
            self.readings.paint_ahead(
                [Row(ranked, ranked.best) for ranked in choices.readings],
                lambda analysis: tagset.view(to_store(store, word, choices, analysis)),
            )

    def show_word(self) -> None:
        """Follow the cursor. The selection stays for as long as its choices do."""
        word, choices = self._cursor.word, self._cursor.choices
        self.word.show_word(word.form)
        self.state.setText(word_state(word, self._cursor.project.annotator))
        self.state.setToolTip(tooltip(self.state.text()))
        self._show_doubt()
        if choices is not self._choices:
            self._choices, self._all = choices, _with_colleagues(word, choices.readings)
            self.filter.blockSignals(True)
            self.filter.clear()
            self.filter.blockSignals(False)
            self._apply_filter()
        else:
            self._speak()

    def _show_doubt(self) -> None:
        cursor = self._cursor
        self._doubt = cursor.doubt
        self.doubt.setText(doubt_text(self._doubt, cursor.confidence) if self._doubt else "")
        self.doubt.setVisible(self._doubt is not None)
        self.endings.doubtful = self._doubt is Doubt.ENDING
        self.endings.update()

    def _apply_filter(self) -> None:
        if (choices := self._choices) is None:
            return
        if typed := self.filter.text().strip():
            self._matches, self._selected = filter_readings(self._all, typed, term), 0
        else:
            self._matches = [Match(at, ranked.best_ending) for at, ranked in enumerate(self._all)]
            self._matches[choices.selected] = Match(choices.selected, choices.ending)
            if (word := self._cursor.word).disputed:  # the rival choices first, to be seen together
                self._matches.sort(key=lambda match: not self._note(word, match.reading))
            self._selected = [match.reading for match in self._matches].index(choices.selected)
        self._show()

    def _note(self, word: Word, at: int) -> str:
        held = self._choices is not None and at == self._choices.selected
        return chosen_by(word, self._all[at], self._cursor.project.annotator, held)

    def _show(self) -> None:
        word = self._cursor.word
        tagset = tagset_of(self._cursor.project.store, word.place.document)
        rows = [
            Row(ranked, ranked.reading.analysis(ending), self._note(word, at))
            for at, ending in self._matches
            for ranked in [self._all[at]]
        ]
        self.readings.tags_of = partial(self._columns, tagset)
        self.readings.show_rows(rows, self._selected)
        if analysis := self.analysis:
            ending, doubtful = self._matches[self._selected].ending, self._doubt is Doubt.ENDING
            self.endings.show_endings(rows[self._selected].reading, ending, doubtful)
            self._show_tags(tagset, analysis)
        else:
            self.endings.show_endings(None, 0, False)
            self.tag.clear()
        self._speak()
        self.selection_changed.emit()
        if not self.why.isHidden():
            self.why.show_evidence(None)
            self._explaining.start()

    def _columns(self, tagset: Tagset, analysis: Analysis) -> Sequence[Columns]:
        """What would be written if the analysis were confirmed."""
        cursor = self._cursor
        if cursor.place is None:
            return ()
        unchanged = analysis == cursor.choices.analysis
        stated = columns_of_word(cursor.project.store, cursor.word) if unchanged else ()
        return stated or tagset.view(cursor.to_store(analysis))

    def _show_tags(self, tagset: Tagset, analysis: Analysis) -> None:
        tags = "      ".join(
            filter(None, (full_tags(self._columns(tagset, analysis)), analysis.tag))
        )
        self.tag.setText(f"\u2066{tags}\u2069")
        self.tag.setToolTip(tooltip(tags))

    def _speak(self) -> None:
        """The focus stays in the filter, so it is what tells of the word and its selection."""
        parts = [self._cursor.word.form, self.doubt.text(), self.state.text()]
        parts.append(self.readings.currentIndex().data())
        spoken = " · ".join(filter(None, parts))
        self.filter.setAccessibleDescription(spoken)
        announce(self.filter, spoken)

    def _select(self, index: int) -> None:
        self._selected = index
        self._show()

    def step_reading(self, step: int) -> None:
        if self._matches:
            self._select((self._selected + step) % len(self._matches))

    def _pick(self, number: int) -> None:
        if 1 <= number <= len(self._matches):
            self._select(number - 1)
            self.picked.emit()

    def _set_ending(self, ending: int) -> None:
        self._matches[self._selected] = self._matches[self._selected]._replace(ending=ending)
        self._show()

    def step_ending(self, step: int) -> None:
        if self._matches:
            at, ending = self._matches[self._selected]
            self._set_ending((ending + step) % len(self._all[at].reading.analyses))

    def pick_ending(self, key: int) -> bool:
        """Confirm the selected reading with a case or mood; False if it cannot take that one."""
        if not self._matches:
            return False
        at, selected = self._matches[self._selected]
        if (ending := ending_for_key(self._all[at], selected, key)) is None:
            return False
        self._set_ending(ending)
        self.picked.emit()
        return True

    def show_why(self, shown: bool) -> None:
        self.why.setVisible(shown)
        if shown and self._choices is not None:
            self._explaining.start()

    def rest(self) -> None:
        self._explaining.stop()

    def _explain(self) -> None:
        if (analysis := self.analysis) and (place := self._cursor.place):
            self.why.show_evidence(self._cursor.project.learning.explain(place, analysis))
