"""Annotate mode's rows of the action table: deciding, moving and looking."""

from collections.abc import Callable
from contextlib import AbstractContextManager
from functools import partial

from annotator.gui.annotate.choices_card import ChoicesCard
from annotator.gui.annotate.context import Context
from annotator.gui.annotate.text_card import TEXT_SIZE, TextCard
from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.terms import percent, term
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
        before, route = cursor.here, cursor.route
        with self._showing_once():
            (cursor.adjudicate if self._context.route.adjudicating else cursor.confirm)(analysis)
        if route is not None and cursor.route is None:
            self._shell.say(tr("That was the last word of the list."))
        elif cursor.place == before:
            self._shell.say(tr("The end of the document. Ctrl+← goes to the next undecided word."))

    def _accept(self, accept: Callable[[], int]) -> None:
        with self._showing_once():
            count = accept()
        if count:
            self._shell.say(tr("Words accepted in bulk: {count}").format(count=count))
        elif self._cursor.word.flagged:
            self._shell.say(tr("This word is flagged, so it is left to you."))
        elif self._cursor.word.undecided:
            text = tr("This word is below your threshold of {share}, so it is left to you.")
            self._shell.say(text.format(share=percent(self._shell.project.threshold)))

    def _next_undecided(self) -> None:
        if not self._cursor.next_undecided():
            self._shell.say(tr("No other word is undecided."))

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
        return [
            row("confirm", tr("Confirm"), self.confirm, ("Return", "Enter"), icon="ph.check"),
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
            row("next-undecided", tr("Next undecided word"), self._next_undecided, ("Ctrl+Left",)),
            row("line-down", tr("Line below"), partial(self._change_line, 1), ("Ctrl+Down",)),
            row("line-up", tr("Line above"), partial(self._change_line, -1), ("Ctrl+Up",)),
            row("page-down", tr("Next page"), partial(self._turn_page, 1), ("PgDown",)),
            row("page-up", tr("Previous page"), partial(self._turn_page, -1), ("PgUp",)),
            row("first", tr("First word"), cursor.first, ("Home",)),
            row("last", tr("Last word"), cursor.last, ("End",)),
        ]

    def _looking(self) -> list[Command]:
        text, why = self._text, self._choices.why
        row = partial(Command, menu="view", group="text")

        def zoom(step: int) -> None:
            text.set_text_size(text.text_size + step if step else TEXT_SIZE)

        return [
            row(
                "glosses",
                tr("Glosses under the words"),
                text.toggle_glosses,
                ("Ctrl+G",),
                checked=lambda: text.glosses,
            ),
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
