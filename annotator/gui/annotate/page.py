"""The Annotate page: it shows the workflow's cursor, and listens to it."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QSplitter, QWidget

from annotator.gui.annotate.choices_card import ChoicesCard
from annotator.gui.annotate.commands import Commands
from annotator.gui.annotate.context import Context
from annotator.gui.annotate.hints import Hints
from annotator.gui.annotate.panel import Panel
from annotator.gui.annotate.route_panel import RoutePanel
from annotator.gui.annotate.text_card import TextCard
from annotator.gui.commands.actions import Command, with_priority
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.page import Page
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import column, frame, row
from annotator.gui.widgets.idle_steps import IdleSteps
from annotator.workflow.annotate.cursor import Cursor, RunOn
from annotator.workflow.project import Change

_LOOK_AHEAD_MS = 25  # with the key's own time, longer than a held key takes to repeat
_TOOLS = ("concordance", "least-certain", "flags", "consistency", "progress")
_WITHOUT_DOCUMENT = ("undo", "redo", "annotator", "merge")

Tool = Callable[[Context], list[Command]]
PanelMaker = Callable[[Context], Panel]


class AnnotatePage(Page):
    def __init__(self, shell: Shell, tools: Sequence[Tool], panels: Sequence[PanelMaker]) -> None:
        super().__init__(shell)
        self._active = self._held = False
        # Before the cursor subscribes, so that the text is current when the cursor's move shows.
        self.text = TextCard(shell)
        self._unsubscribe = shell.project.subscribe(self._follow)
        self.cursor_ = Cursor(shell.project)
        self.choices = ChoicesCard(self.cursor_)
        self.route = RoutePanel(self.cursor_)
        context = self.context = Context(
            shell,
            self.cursor_,
            self.route,
            lambda: self.choices.analysis,
            self.give_keyboard,
            lambda: self._keyboard,
            self.showing_once,
        )
        self.table = Commands(context, self.text, self.choices, self.showing_once)
        rows = [*self.table.commands(), *(row for tool in tools for row in tool(context))]
        self._commands = {command.name: command for command in rows}
        self.panels = [make(context) for make in panels]
        self._panel_commands = {panel: panel.commands() for panel in self.panels}
        self._applying = [panel for panel in self.panels if panel.applies()]
        self._keyboard: Panel | None = None
        self._hints = Hints()
        self.choices.add_tools([self._commands[n] for n in ("edit", "flag", "note", "why")])
        self.choices.show_why(shell.preference("annotate/why", False))
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for index, part in enumerate((self.text, *self.panels, self.choices)):
            self._splitter.addWidget(part)
            self._splitter.setStretchFactor(index, int(part is not self.choices))
        self._splitter.setHandleWidth(8)
        self._splitter.setSizes([1] * (1 + len(self.panels)) + [self.choices.sizeHint().height()])
        self._splitter.restoreState(shell.settings.value("annotate/heights") or b"")
        self.setLayout(column(row(self.route, self._splitter, spacing=12), self._hints, spacing=4))
        self.setFocusProxy(self.choices.filter)
        self._ahead = IdleSteps(self)
        self.choices.selection_changed.connect(self._look_ahead_soon)
        self.cursor_.subscribe(self._show_cursor)
        self.choices.picked.connect(self.table.confirm)
        self.text.view.clicked.connect(self.cursor_.move_to_offset)
        self.choices.filter.escaped.connect(self._escape)
        shell.ranker_changed.connect(self.cursor_.refresh)

    def _word_hints(self) -> dict[str, str]:
        runs_on = self.cursor_.runs_on
        return {
            "Enter": tr("confirm, and accept to the next doubt") if runs_on else tr("confirm"),
            "1–9": tr("pick"),
            "↑ ↓": tr("reading"),
            "F5–F7": tr("pick a case"),
            "Tab": tr("ending"),
            **(
                {"Esc": tr("word by word")}
                if runs_on and self.cursor_.run_on is RunOn.AFTER_ACCEPTING
                else {"← →": tr("word"), "Space": tr("accept the confident")}
            ),
            "F1": tr("all keys"),
        }

    def commands(self) -> list[Command]:
        rows = list(self._commands.values())
        rows += [row for panel in self._applying for row in self._panel_commands[panel]]
        if self._keyboard is None:
            return rows
        deciding = {command.name for command in self.table.deciding()}
        others = [row for row in rows if row.name not in deciding]
        return with_priority(self._keyboard.keyboard_commands(), others)

    def commands_without_document(self) -> list[Command]:
        """What still makes sense in an empty project."""
        return [row for row in self._commands.values() if row.name in _WITHOUT_DOCUMENT]

    def give_keyboard(self, holder: QWidget | None) -> None:
        panel = next((panel for panel in self._applying if panel is holder), None)
        if panel is not self._keyboard:
            self._keyboard = panel
            self.commands_changed.emit()
        self.setFocusProxy(panel or self.choices.filter)
        self._show_cursor()
        if self._active:
            self.setFocus()

    def _arrange_panels(self) -> None:
        """Show the panels that are wanted, and the readings unless a panel has the keyboard."""
        for panel in self.panels:
            shown = panel in self._applying and (panel is self._keyboard or panel.stays_open())
            if not shown and not panel.isHidden():
                panel.rest()
            panel.setVisible(shown)
            if shown:
                panel.show_cursor()
        self.choices.setVisible(self._keyboard is None)
        self._hints.show_keys(self._keyboard.hints() if self._keyboard else self._word_hints())

    def key_help(self) -> list[tuple[str, str]]:
        return [
            ("1–9", tr("Pick a reading and confirm it")),
            ("a–z", tr("Filter by gloss, lemma, vowels or tag, in Arabic or Buckwalter")),
            ("Esc", tr("Clear the filter, leave the list being reviewed, or go word by word")),
        ]

    def needs_sidebars_room(self) -> bool:
        return self.cursor_.route is not None

    def side_panel(self) -> QWidget:
        panel = QWidget()
        buttons = (row(tool_button(self._commands[n]), None) for n in _TOOLS)
        panel.setLayout(column(frame("rule"), *buttons, spacing=3))
        return panel

    def enter(self, document_id: int) -> None:
        self._active = True
        if self.cursor_.place is None or self.cursor_.place.document != document_id:
            self.cursor_.open_document(document_id)
        else:
            self._show_cursor()

    def leave(self) -> None:
        self._active = False
        self._ahead.stop()
        self.text.clear()
        self.choices.rest()
        for panel in self.panels:
            panel.rest()
        self.shell.settings.setValue("annotate/heights", self._splitter.saveState())

    def dispose(self) -> None:
        self._unsubscribe()
        self.cursor_.close()

    @contextmanager
    def showing_once(self) -> Iterator[None]:
        """For a decision and the move after it: the word that is left need not be shown again."""
        self._held = True
        try:
            yield
        finally:
            self._held = False
            self._show_cursor()

    def _escape(self) -> None:
        if self.cursor_.route is None:
            self.cursor_.stop_running_on()
        self.route.leave()

    def _look_ahead(self) -> Iterator[None]:
        for analysis in self.choices.likely_picks():
            if (outcome := self.cursor_.look_ahead(analysis)) and outcome.choices:
                yield
                self.choices.prepare(self.shell.project.word_at(outcome.then), outcome.choices)
            yield
        while span := self.text.view.missing_beyond(1):
            self.text.view.lay_out(span[0])
            yield

    def _look_ahead_soon(self) -> None:
        if self._active and self._keyboard is None:
            self._ahead.start(self._look_ahead(), _LOOK_AHEAD_MS)
        else:
            self._ahead.stop()

    def _follow(self, change: Change) -> None:
        self.text.follow(change)
        self.route.follow(change)
        if change.ranking:
            self._look_ahead_soon()
        for panel in self.panels:
            panel.follow(change)
        applying = [panel for panel in self.panels if panel.applies()]
        if applying != self._applying:
            self._applying = applying
            self.commands_changed.emit()
            # Later, since the cursor has yet to hear of this change.
            QTimer.singleShot(0, self, lambda: self.give_keyboard(self._keyboard))

    def _show_cursor(self) -> None:
        if self._active and not self._held and (place := self.cursor_.place) is not None:
            self.shell.set_document(place.document)
            self.route.show_route()
            self.text.show_place(place, self.cursor_.passage, self.cursor_.doubt)
            self._arrange_panels()
            if self._keyboard is None:
                self.choices.show_word()
            self.status_changed.emit()
            self._look_ahead_soon()

    def document_note(self, document_id: int) -> tuple[float, str]:
        if not self.shell.project.has_document(document_id):
            return 0.0, ""
        info = self.shell.project.document(document_id)
        text = tr("{done} of {all} words").format(done=f"{info.decided:,}", all=f"{info.words:,}")
        return info.decided / info.words if info.words else 1.0, text

    def status(self) -> str:
        project, place = self.shell.project, self.cursor_.place
        if place is None or not project.has_document(place.document):
            return ""
        info, (right, measured) = project.document(place.document), project.tally()
        counts = {"done": f"{info.decided:,}", "all": f"{info.words:,}"}
        parts = [tr("{done} of {all} confirmed").format(**counts)]
        if measured:
            parts.append(tr("first choice right {share}").format(share=percent(right / measured)))
        return "   ·   ".join([*parts, tr("saved")])
