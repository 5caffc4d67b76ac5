"""The page of Read mode: the text, the card beside it, and the switches over both."""

from functools import partial

from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QWidget

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.page import Page
from annotator.gui.reader.background import Background
from annotator.gui.reader.card.card import Card
from annotator.gui.reader.commands.edit import edit_commands
from annotator.gui.reader.commands.parts import Parts
from annotator.gui.reader.commands.tools import open_lookup, tool_commands
from annotator.gui.reader.commands.view import view_commands
from annotator.gui.reader.commands.word import word_commands
from annotator.gui.reader.preferences import Preferences
from annotator.gui.reader.study import StudyPanel
from annotator.gui.reader.text.find_bar import FindBar
from annotator.gui.reader.text.keys import Keys, key_help
from annotator.gui.reader.text.mouse import Mouse
from annotator.gui.reader.text.pane import TextPane
from annotator.gui.reader.text.selection_bar import SelectionBar
from annotator.gui.reader.text.source import ReadSource
from annotator.gui.reader.text.toolbar import Toolbar
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import column, row
from annotator.store.learner import Status
from annotator.store.records import Place
from annotator.support.runtime import set_survivors_aside, take_survivors_back
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.coverage import Coverage

_ON_SELECTION = ("save-phrase", "look-up", "copy")
_IN_CONTEXT_MENU = ("copy", "copy-vowels", "type-gloss", "save-phrase", "forms", "look-up")


class ReaderPage(Page):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell)
        self.learner = Learner(shell.project)
        self.coverage = Coverage(self.learner)
        self.preferences = Preferences(shell.settings, self)
        self.pane, self.card = TextPane(self.learner, self.preferences), Card(self.learner)
        self.view = self.pane.view
        self.background = Background(shell, self.learner, self.coverage, self.view)
        self.card.set_width(340)
        self.study = StudyPanel(self.learner, self.coverage)
        self.find_bar = FindBar(self.pane)
        parts = Parts(shell, self.learner, self.pane, self.find_bar, self.card, self.background)
        self._commands = [
            *edit_commands(parts),
            *word_commands(parts),
            *view_commands(self.preferences),
            *tool_commands(parts),
        ]
        named = {command.name: command for command in self._commands}
        self.toolbar = Toolbar(self.preferences, named)
        self.setLayout(column(self.toolbar, row(self.pane, self.card, spacing=4)))
        self.setFocusProxy(self.view)
        Keys(self.pane, self.card.pick, self.card.pick_sense)
        Mouse(self.pane, [named[name] for name in _IN_CONTEXT_MENU])
        SelectionBar(self.pane, [named[name] for name in _ON_SELECTION])

        self.pane.attended.connect(self._show_card)
        self.study.picked.connect(partial(self.pane.select, reveal=False))
        self.card.look_up.connect(partial(open_lookup, parts))
        self.card.command_asked.connect(lambda name: named[name].trigger())
        self.study.start.clicked.connect(lambda: named["starting"].trigger())
        self.background.counted.connect(self._show_counts)
        self.background.indexed.connect(self._show_card_again)
        self.learner.listeners.add(self._follow_learner)

    @property
    def source(self) -> ReadSource | None:
        return self.pane.source

    def commands(self) -> list[Command]:
        return self._commands

    def key_help(self) -> list[tuple[str, str]]:
        return key_help()

    def side_panel(self) -> QWidget:
        return self.study

    def enter(self, document_id: int) -> None:
        if self.source and self.source.document == document_id:
            return
        self.leave()
        self.pane.open(document_id)
        self.background.follow(self.source)
        self._show_counts()
        set_survivors_aside(collect=False)

    def leave(self) -> None:
        self.background.follow(None)
        self.pane.close_document()

    def dispose(self) -> None:
        self.learner.close()
        take_survivors_back()

    def resizeEvent(self, event: QResizeEvent) -> None:
        self.card.set_width(min(360, max(280, self.width() // 3)))

    def status(self) -> str:
        statuses = [entry.status for entry in self.learner.vocabulary.entries]
        known, learning = statuses.count(Status.KNOWN), statuses.count(Status.LEARNING)
        parts = [tr("Words known: {0}").format(f"{known:,}")]
        parts.append(tr("being learned: {0}").format(f"{learning:,}"))
        if self.source and (share := self.coverage.known_share(self.source.document)) is not None:
            parts.insert(0, tr("You know {0} of this text").format(percent(share)))
        return "  ·  ".join(parts)

    def document_note(self, document_id: int) -> tuple[float, str]:
        if (share := self.coverage.known_share(document_id)) is None:
            return 0.0, tr("Counting words…")
        return share, tr("{0} known").format(percent(share))

    def _show_card(self, start: int | None) -> None:
        meaning = None
        if self.source and start is not None:
            meaning = self.learner.meaning(Place(self.source.document, start))
            self.card.dictionaries = self.background.dictionaries
        self.card.show_meaning(meaning)
        self.background.hold()

    def _show_card_again(self) -> None:
        self._show_card(self.card.meaning.word.start if self.card.meaning else None)

    def _follow_learner(self, reread: bool) -> None:
        if self.source and self.shell.project.has_document(self.source.document):
            self.background.follow(self.source)
            self.view.refresh()
            self._show_card_again()
            self._show_counts()

    def _show_counts(self) -> None:
        if self.source:
            self.study.show_document(self.source.document)
        self.status_changed.emit()
