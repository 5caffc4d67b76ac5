"""Telling the program which words one knows already: by level, by a short check, or by a list."""

import random
from collections.abc import Callable, Sequence
from functools import partial

from PySide6.QtWidgets import QGridLayout, QPushButton, QSpinBox, QWidget

from annotator.gui.dialogs.base import Dialog, Notice
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.shell import Shell, file_kinds
from annotator.gui.widgets.basic import button, isolate, label, row
from annotator.gui.widgets.theme import arabic_font
from annotator.store.learner import Entry
from annotator.support.progress import Progress
from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.editing import assume, know_commonest
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary import starting

_LEVELS = {100: "A1", 500: "A2", 1500: "B1", 3000: "B2", 5000: "C1"}
_USUAL = 500
_EXAMPLES = 5


class CheckDialog(Dialog):
    """`finish` is given the estimate, and the words that were not known."""

    def __init__(self, parent: QWidget, finish: Callable[[int, Sequence[Entry]], object]) -> None:
        super().__init__(parent, tr("A short check"), tr("Done"), 620)
        self._finish, self._bands = finish, starting.check_words(random.Random())
        self.words: dict[Entry, QPushButton] = {}
        grid = QGridLayout()
        grid.setSpacing(6)
        for down, band in enumerate(self._bands):
            for across, entry in enumerate(band):
                word = self.words[entry] = QPushButton(entry.lemma, autoDefault=False)
                word.setCheckable(True)
                word.setFont(arabic_font(22))
                word.setFixedHeight(48)
                grid.addWidget(word, down, across)
        text = tr("Press each word whose meaning you know. They get rarer towards the bottom.")
        self.add(label(text, wrap=True), grid)

    def apply(self) -> None:
        known = [entry for entry, word in self.words.items() if word.isChecked()]
        unknown = [entry for entry in self.words if entry not in known]
        self._finish(starting.estimate(self._bands, known), unknown)


class StartingDialog(Dialog):
    def __init__(self, shell: Shell, learner: Learner, dictionaries: Dictionaries) -> None:
        super().__init__(shell.window, tr("Words I already know"), tr("Mark as known"), 560)
        self._shell, self._learner, self._dictionaries = shell, learner, dictionaries
        self._unknown: Sequence[Entry] = ()
        self.count = QSpinBox(maximum=len(starting.common_entries()), singleStep=100)
        self.count.setAccessibleName(tr("The commonest words"))
        self.level = Switch(_LEVELS, self.count.setValue, tr("Level"))
        self.examples = label(wrap=True)
        self.examples.setFont(arabic_font(22))
        self.count.valueChanged.connect(self._show_count)
        self.count.setValue(_USUAL)
        self.check = button(
            tr("Take a short check…"), lambda: CheckDialog(self, self._checked).open()
        )
        self.word_list = button(tr("Import a word list…"), self._import)
        text = tr(
            "The commonest words of Arabic can be marked as known all at once. Words that you have "
            "marked yourself stay as they are."
        )
        self.add(
            label(text, wrap=True),
            row(label(tr("Level")), self.level, None, label(tr("The commonest words")), self.count),
            label(tr("The rarest of them:"), "small"),
            self.examples,
            row(self.check, self.word_list, None),
        )
        self.count.setFocus()

    def _show_count(self, count: int) -> None:
        last = starting.common_entries()[max(0, count - _EXAMPLES) : count]
        self.examples.setText("\u200f" + "، ".join(entry.lemma for entry in last))
        self.level.value = min(_LEVELS, key=lambda level: abs(level - count))

    def _checked(self, count: int, unknown: Sequence[Entry]) -> None:
        self._unknown = unknown
        self.count.setValue(count)
        self.hint.setText(tr("By the check you know about {0} words.").format(f"{count:,}"))

    def apply(self) -> None:
        count = know_commonest(self._learner, self.count.value(), self._unknown)
        self._shell.say(tr("Words marked as known: {0}").format(f"{count:,}"))

    def _import(self) -> None:
        title, kinds = tr("Import a word list"), file_kinds(tr("Word lists"), "*.txt *.csv *.tsv")
        if not self.waiting and (path := self._shell.open_path(title, kinds)):
            read = partial(starting.read_word_list, path, self._dictionaries.lexicon)

            def job(progress: Progress) -> starting.WordList:
                self._dictionaries.prepare(progress)
                return read(progress)

            self._shell.run_job(title, job, self._imported, owner=self)

    def _imported(self, found: starting.WordList) -> None:
        text = tr("Words added: {0}").format(f"{assume(self._learner, found.entries):,}")
        self._shell.say(text)
        self.done(Dialog.DialogCode.Accepted)
        if missed := found.not_found:
            more = tr("Not in the dictionary, and left out: {0}").format(len(missed))
            details = isolate("، ".join(missed))
            Notice(self._shell.window, text, more, details=details).open()
