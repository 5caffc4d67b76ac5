"""Annotate mode's rows of the action table: deciding, moving and looking."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial

from PySide6.QtWidgets import QLineEdit

from annotator.gui.annotate.choices_card import ChoicesCard
from annotator.gui.annotate.context import Context
from annotator.gui.annotate.endings import ENDING_KEYS
from annotator.gui.annotate.source import Line
from annotator.gui.annotate.text_card import TEXT_SIZE, TextCard
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Prompt
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import isolate
from annotator.workflow.annotate.cursor import Outcome
from annotator.workflow.annotate.sentence_ids import find_sentence
from annotator.workflow.project import Step


def undo_commands(
    context: Context, undo: Callable[[], Step | None], redo: Callable[[], Step | None]
) -> list[Command]:
    def replay(run: Callable[[], Step | None], remark: str) -> None:
        if step := run():
            context.shell.say(remark.format(step=term(step.name)))

    project, row = context.shell.project, partial(Command, menu="edit", group="undo")
    return [
        row(
            "undo",
            tr("Undo"),
            partial(replay, undo, tr("Undone: {step}")),
            ("Ctrl+Z",),
            icon="ph.arrow-counter-clockwise",
            enabled=lambda: project.undo_name is not None,
        ),
        row(
            "redo",
            tr("Redo"),
            partial(replay, redo, tr("Redone: {step}")),
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            icon="ph.arrow-clockwise",
            enabled=lambda: project.redo_name is not None,
        ),
    ]


class Commands:
    def __init__(
        self,
        context: Context,
        text: TextCard,
        choices: ChoicesCard,
        showing_once: Callable[[], AbstractContextManager[None]],
    ) -> None:
        self._context, self._cursor, self._shell = context, context.cursor, context.shell
        self._text, self._choices, self._showing_once = text, choices, showing_once
        self._cursor.outcomes.add(self._say_outcome)

    def commands(self) -> list[Command]:
        return [
            *undo_commands(self._context, self._cursor.undo, self._cursor.redo),
            *self.deciding(),
            *self._moving(),
            *self._looking(),
        ]

    def confirm(self) -> None:
        cursor, analysis = self._cursor, self._context.selected()
        if analysis is None:
            return
        before, route, outcome = cursor.here, cursor.route, None
        with self._showing_once():
            if self._context.route.adjudicating:
                cursor.adjudicate(analysis)
            else:
                outcome = cursor.confirm(analysis)
        if outcome and (outcome.reopened or outcome.accepted):
            return
        if route is not None and cursor.route is None:
            self._shell.say(tr("That was the last word of the list."))
        elif cursor.place == before:
            self._shell.say(tr("The end of the document. Ctrl+← goes to the next undecided word."))

    def _say_outcome(self, outcome: Outcome) -> None:
        if outcome.reopened:
            forms = (isolate(self._shell.project.word_at(at).form) for at in outcome.reopened)
            text = tr("Reopened, since your choice makes it doubtful: {words}")
            self._shell.say(text.format(words=tr(", ").join(forms)))
        elif outcome.accepted:
            self._say_accepted(len(outcome.accepted))

    def _pick_ending(self, key: int) -> None:
        if not self._choices.pick_ending(key):
            self._shell.say(tr("The selected reading has no such ending."))

    def _say_accepted(self, count: int) -> None:
        self._shell.say(tr("Words accepted in bulk: {count}").format(count=count))

    def _accept(self, accept: Callable[[], int]) -> None:
        with self._showing_once():
            count = accept()
        if count:
            self._say_accepted(count)
        elif self._cursor.word.flagged:
            self._shell.say(tr("This word is flagged, so it is left to you."))
        elif self._cursor.word.undecided:
            text = tr("This word is below your threshold of {share}, so it is left to you.")
            share = f"\u2066{self._shell.project.threshold * 100:g}%\u2069"
            self._shell.say(text.format(share=share))

    def _next_undecided(self) -> None:
        if not self._cursor.next_undecided():
            self._shell.say(tr("No other word is undecided."))

    def _go_to_sentence(self) -> None:
        def run(typed: str) -> None:
            self._cursor.move_to(find_sentence(self._shell.project, typed, self._cursor.here))

        text = tr("A sent_id, or the number of a sentence in this document")
        Prompt(self._shell.window, tr("Go to a sentence"), text, QLineEdit(), run).open()

    def _change_line(self, step: int) -> None:
        start = self._text.view.word_on_line(self._cursor.here.start, step)
        if start is not None:
            self._cursor.move_to_offset(start)

    def _turn_page(self, step: int) -> None:
        view, start = self._text.view, self._cursor.here.start
        for _ in range(max(1, view.lines_in_view() - 1)):
            found = view.word_on_line(start, step)
            start = start if found is None else found
        self._cursor.move_to_offset(start)

    def _toggle_why(self) -> None:
        shown = self._choices.why.isHidden()
        self._shell.settings.setValue("annotate/why", shown)
        self._choices.show_why(shown)

    def deciding(self) -> list[Command]:
        cursor, card = self._cursor, self._choices
        row = partial(Command, menu="word", group="decide")
        confident = partial(self._accept, cursor.accept_confident)
        sentence = partial(self._accept, cursor.accept_sentence)
        endings = {
            "nominative": tr("Confirm as nominative or indicative"),
            "accusative": tr("Confirm as accusative or subjunctive"),
            "genitive": tr("Confirm as genitive or jussive"),
        }
        return [
            row("confirm", tr("Confirm"), self.confirm, ("Return", "Enter"), icon="ph.check"),
            *(
                row(name, text, partial(self._pick_ending, key), ENDING_KEYS[key])
                for key, (name, text) in enumerate(endings.items())
            ),
            row("accept", tr("Accept up to the next doubtful word"), confident, ("Space",)),
            row(
                "accept-sentence",
                tr("Accept the sentence"),
                sentence,
                ("Ctrl+Return", "Ctrl+Enter"),
            ),
            row(
                "withdraw", tr("Withdraw the decision"), cursor.withdraw, ("Del",), icon="ph.eraser"
            ),
            Command("next-reading", tr("Next reading"), partial(card.step_reading, 1), ("Down",)),
            Command(
                "last-reading", tr("Previous reading"), partial(card.step_reading, -1), ("Up",)
            ),
            Command("next-ending", tr("Next ending"), partial(card.step_ending, 1), ("Tab",)),
            Command(
                "last-ending", tr("Previous ending"), partial(card.step_ending, -1), ("Shift+Tab",)
            ),
        ]

    def _moving(self) -> list[Command]:
        cursor, row = self._cursor, partial(Command, menu="go", group="word")
        return [
            row("next", tr("Next word"), cursor.next, ("Left",)),
            row("previous", tr("Previous word"), cursor.previous, ("Right",)),
            row(
                "next-token",
                tr("Next token of any kind"),
                partial(cursor.step_token, 1),
                ("Shift+Left",),
            ),
            row(
                "previous-token",
                tr("Previous token of any kind"),
                partial(cursor.step_token, -1),
                ("Shift+Right",),
            ),
            row("next-undecided", tr("Next undecided word"), self._next_undecided, ("Ctrl+Left",)),
            row("line-down", tr("Line below"), partial(self._change_line, 1), ("Ctrl+Down",)),
            row("line-up", tr("Line above"), partial(self._change_line, -1), ("Ctrl+Up",)),
            row("page-down", tr("Next page"), partial(self._turn_page, 1), ("PgDown",)),
            row("page-up", tr("Previous page"), partial(self._turn_page, -1), ("PgUp",)),
            row("first", tr("First word"), cursor.first, ("Home",)),
            row("last", tr("Last word"), cursor.last, ("End",)),
            row("sentence", tr("Go to a sentence…"), self._go_to_sentence, ("Ctrl+Shift+I",)),
        ]

    def _looking(self) -> list[Command]:
        text, why = self._text, self._choices.why
        row = partial(Command, menu="view", group="text")

        def zoom(step: int) -> None:
            text.set_text_size(text.text_size + step if step else TEXT_SIZE)

        def beneath(line: Line, name: str, key: str) -> Command:
            run = partial(text.toggle_line, line)
            return row(line.value, name, run, (key,), checked=lambda: line in text.lines)

        return [
            beneath(Line.VOWELS, tr("Vowels under the words"), "Ctrl+Shift+V"),
            beneath(Line.TAGS, tr("Tags under the words"), "Ctrl+Shift+L"),
            beneath(Line.GLOSSES, tr("Glosses under the words"), "Ctrl+G"),
            row(
                "why",
                tr("Why this order?"),
                self._toggle_why,
                ("F3",),
                icon="ph.question",
                checked=lambda: not why.isHidden(),
            ),
            row(
                "larger",
                tr("Larger text"),
                partial(zoom, 2),
                ("Ctrl++", "Ctrl+="),
                icon="ph.magnifying-glass-plus",
            ),
            row(
                "smaller",
                tr("Smaller text"),
                partial(zoom, -2),
                ("Ctrl+-",),
                icon="ph.magnifying-glass-minus",
            ),
            row("normal-size", tr("Normal size"), partial(zoom, 0), ("Ctrl+0",)),
        ]
