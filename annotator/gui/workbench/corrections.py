"""The commands that correct what the list of readings cannot."""

import unicodedata
from collections.abc import Callable
from functools import partial

from PySide6.QtWidgets import QLineEdit

from annotator.gui.annotate.context import Context
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Dialog, Prompt
from annotator.gui.language import tr
from annotator.gui.widgets.basic import arabic_field, as_arabic, isolate, label
from annotator.gui.widgets.tables import Table
from annotator.store.records import Place
from annotator.workflow.annotate import corrections, notes
from annotator.workflow.project import Project

_OFTEN_JOINED = ("يا", "ما", "لا", "عبد", "أبو")


class SplitDialog(Dialog):
    """Offers each place between two letters, with the likeliest selected."""

    def __init__(self, context: Context) -> None:
        super().__init__(context.shell.window, tr("Split the word"), tr("Split"), 380)
        self._project, self._word = context.shell.project, context.cursor.word
        form = self._word.form
        self._cuts = [
            at
            for at in range(1, len(form))
            if not unicodedata.combining(form[at]) and not form[at].isspace()
        ]
        self.table = Table([""], arabic=[0])
        self.table.setHeaderHidden(True)
        for at in self._cuts:
            self.table.add_row(f"\u200f{form[:at].strip()}   |   {form[at:]}")
        self.table.select(max(range(len(self._cuts)), key=self._likelihood, default=0))
        self.table.itemDoubleClicked.connect(self.accept)
        self.primary.setEnabled(bool(self._cuts))
        self.add(label(tr("Where does the second word begin?")), self.table)

    def _likelihood(self, row: int) -> int:
        form, at = self._word.form, self._cuts[row]
        candidates = self._project.learning.ranker.candidates
        known = sum(candidates.is_known(part.strip()) for part in (form[:at], form[at:]))
        return 9 * form[at - 1].isspace() + 2 * (form[:at] in _OFTEN_JOINED) + known

    def apply(self) -> None:
        corrections.split_word(self._project, self._word.place, self._cuts[self.table.row])


def _edit(context: Context) -> None:
    from annotator.gui.workbench.editor import Editor

    Editor(context, context.cursor.to_store(context.selected())).open()


def _respell(context: Context) -> None:
    project, word = context.shell.project, context.cursor.word
    text = tr(
        "The spelling to analyse {word} as, in Arabic or Buckwalter. The text stays as it is."
    )

    def run(typed: str) -> None:
        corrections.respell(project, word.place, typed if typed == word.form else as_arabic(typed))

    field, text = arabic_field(word.spelling, 24), text.format(word=isolate(word.form))
    Prompt(context.shell.window, tr("Correct the spelling"), text, field, run).open()


def _note(context: Context) -> None:
    project, word = context.shell.project, context.cursor.word
    field = QLineEdit(notes.own_note(project, word).text)
    text = tr("Your note on {word}").format(word=isolate(word.form))
    run = partial(notes.set_note, project, word.place)
    Prompt(context.shell.window, tr("Note"), text, field, run).open()


def _entries(context: Context) -> None:
    from annotator.gui.workbench.records import EntriesDialog

    EntriesDialog(context.shell).open()


def _tagset(context: Context) -> None:
    from annotator.gui.dialogs.tagset import TagsetDialog

    TagsetDialog(context.shell).open()


def correction_commands(context: Context) -> list[Command]:
    project, cursor = context.shell.project, context.cursor

    def here(change: Callable[[Project, Place], object]) -> Callable[[], object]:
        return lambda: change(project, cursor.here)

    def sentences(change: Callable[[Project, Place], object], remark: str) -> None:
        change(project, cursor.here)
        context.shell.say(remark)

    word = partial(Command, menu="word", group="correct")
    cut = partial(Command, menu="word", group="divide")
    mark = partial(Command, menu="word", group="mark")
    begin = partial(sentences, corrections.split_sentence, tr("A new sentence begins here."))
    join = partial(sentences, corrections.join_sentences, tr("The two sentences are now one."))
    return [
        word(
            "edit",
            tr("Edit the analysis…"),
            partial(_edit, context),
            ("F2",),
            icon="ph.pencil-simple",
        ),
        word(
            "respell",
            tr("Correct the spelling…"),
            partial(_respell, context),
            ("Ctrl+R",),
            icon="ph.text-aa",
        ),
        cut(
            "split",
            tr("Split the word…"),
            lambda: SplitDialog(context).open(),
            ("Ctrl+T",),
            icon="ph.scissors",
        ),
        cut(
            "join",
            tr("Join with the next word"),
            here(corrections.join_words),
            ("Ctrl+J",),
            icon="ph.link",
        ),
        cut("split-sentence", tr("Begin a sentence here"), begin, ("Ctrl+Shift+T",)),
        cut("join-sentences", tr("Join with the next sentence"), join, ("Ctrl+Shift+J",)),
        mark(
            "flag",
            tr("Flag as unsure"),
            here(notes.toggle_flag),
            ("Ctrl+U",),
            icon="ph.flag",
            checked=lambda: cursor.word.flagged,
        ),
        mark("note", tr("Note…"), partial(_note, context), ("Ctrl+I",), icon="ph.note-pencil"),
        Command(
            "entries",
            tr("The project's lexicon…"),
            partial(_entries, context),
            menu="tools",
            icon="ph.notebook",
            group="records",
        ),
        Command(
            "tagset",
            tr("Tagset…"),
            partial(_tagset, context),
            menu="tools",
            icon="ph.tag",
            group="records",
        ),
    ]
