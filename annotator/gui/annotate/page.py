"""The Annotate page: it shows the workflow's cursor, and listens to it."""

from collections.abc import Iterator
from contextlib import contextmanager

from PySide6.QtCore import Qt, QTimer
from PySide6.QtWidgets import QSplitter, QWidget

from annotator.gui.annotate.choices_card import ChoicesCard
from annotator.gui.annotate.commands import Commands
from annotator.gui.annotate.text_card import TextCard
from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.main_window.header import tool_button
from annotator.gui.page import Page
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import column, frame, label, row
from annotator.gui.workbench.route_panel import RoutePanel
from annotator.store.records import Place
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.project import Change

_LOOK_AHEAD_MS = 40  # after the word is painted, and longer than a held key takes to repeat
_TOOLS = ("concordance", "least-certain", "flags", "consistency", "progress")


class AnnotatePage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self._active = self._held = False
        # Before the cursor subscribes, so that the text is current when the cursor's move shows.
        self.text = TextCard(shell)
        self._unsubscribe = shell.project.subscribe(self._follow)
        self.cursor_ = Cursor(shell.project)
        self.choices = ChoicesCard(self.cursor_)
        self.route = RoutePanel(self.cursor_)
        self.table = Commands(self)
        self._commands = {command.name: command for command in self.table.commands()}
        self.choices.add_tools([self._commands[n] for n in ("edit", "flag", "note", "why")])
        self.choices.show_why(shell.preference("annotate/why", False))
        upper = QWidget()
        upper.setLayout(row(self.text, self.route, spacing=10))
        self._splitter = QSplitter(Qt.Orientation.Vertical, childrenCollapsible=False)
        for stretch, part in ((3, upper), (1, self.choices)):
            self._splitter.addWidget(part)
            self._splitter.setStretchFactor(self._splitter.count() - 1, stretch)
        self._splitter.setHandleWidth(10)
        self._splitter.setSizes([360, 342])
        self._splitter.restoreState(shell.settings.value("annotate/splitter") or b"")
        self.setLayout(column(self._splitter, self._hints(), spacing=8))
        self.setFocusProxy(self.choices.filter)
        self._ahead = QTimer(self, singleShot=True, interval=_LOOK_AHEAD_MS)
        self._ahead.timeout.connect(self.cursor_.look_ahead)
        self.cursor_.subscribe(self._show_cursor)
        self.choices.picked.connect(self.table.confirm)
        self.text.view.clicked.connect(self.go_to_offset)
        self.choices.filter.escaped.connect(self.route.leave)
        shell.ranker_changed.connect(self.cursor_.refresh)

    def _hints(self) -> QWidget:
        hints = {
            "Enter": tr("confirm"),
            "1–9": tr("pick"),
            "↑ ↓": tr("reading"),
            "Tab": tr("ending"),
            "← →": tr("word"),
            "Space": tr("accept the confident"),
            "F1": tr("all keys"),
        }
        pairs = (
            row(label(f"\u2066{key}\u2069", "key"), label(text, "small"), spacing=5)
            for key, text in hints.items()
        )
        strip = QWidget()
        strip.setLayout(row(None, *pairs, None, spacing=16))
        strip.setMinimumWidth(1)
        strip.setFixedHeight(22)
        return strip

    def commands(self) -> list[Command]:
        return list(self._commands.values())

    def key_help(self) -> list[tuple[str, str]]:
        return [
            ("1–9", tr("Pick a reading and confirm it")),
            ("a–z", tr("Filter by gloss, lemma, vowels or tag, in Arabic or Buckwalter")),
            ("Esc", tr("Clear the filter, or leave the list being reviewed")),
        ]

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
        self.shell.settings.setValue("annotate/splitter", self._splitter.saveState())

    def dispose(self) -> None:
        self._unsubscribe()
        self.cursor_.close()

    def go_to_offset(self, start: int) -> None:
        self.cursor_.move_to(Place(self.cursor_.here.document, start))

    @contextmanager
    def showing_once(self) -> Iterator[None]:
        """For a decision and the move after it: the word that is left need not be shown again."""
        self._held = True
        try:
            yield
        finally:
            self._held = False
            self._show_cursor()

    def _follow(self, change: Change) -> None:
        self.text.follow(change)
        self.route.follow(change)

    def _show_cursor(self) -> None:
        if self._active and not self._held and (place := self.cursor_.place) is not None:
            self.shell.set_document(place.document)
            self.route.show_route()
            self.text.show_place(place)
            self.choices.show_word()
            self.status_changed.emit()
            self._ahead.start()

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
