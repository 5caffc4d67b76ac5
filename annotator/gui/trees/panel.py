"""The tree's card on the Annotate page, and its rows of the action table."""

from collections.abc import Callable
from functools import cached_property, partial
from typing import TYPE_CHECKING

from PySide6.QtCore import QTimer

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.panel import Panel
from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.widgets.basic import column
from annotator.workflow.changes import Change
from annotator.workflow.trees.settings import annotates_syntax, set_annotates_syntax

if TYPE_CHECKING:
    from annotator.gui.trees.editor import TreeEditor

_HEIGHT_FOR_ALL = 900
_STAYS_OPEN = "annotate/tree"


def syntax_commands(context: Context) -> list[Command]:
    """The one trace of trees in a project that has no use for them."""
    project = context.shell.project

    def toggle() -> None:
        set_annotates_syntax(project, not annotates_syntax(project))
        if annotates_syntax(project):
            context.shell.say(tr("F9 goes between the words and their tree."))

    checked = partial(annotates_syntax, project)
    text = tr("Annotate syntax")
    return [Command("syntax", text, toggle, menu="tools", group="records", checked=checked)]


class TreePanel(Panel):
    """Its contents are made when it is first shown, so that other projects never load a parser."""

    def __init__(self, context: Context) -> None:
        super().__init__(context)
        self._made = False
        self._refresh = QTimer(self, singleShot=True, interval=0)
        self._refresh.timeout.connect(self.show_cursor)

    @cached_property
    def editor(self) -> "TreeEditor":
        from annotator.gui.trees.editor import TreeEditor

        tools = [tool_button(row, bool(row.keys)) for row in self.commands() if row.icon]
        editor = TreeEditor(self.context, self, [*tools])
        self.setLayout(column(editor, margin=6))
        self.setFocusProxy(editor.filter)
        self._made = True
        return editor

    @property
    def _has_keyboard(self) -> bool:
        return self.context.keyboard() is self

    def applies(self) -> bool:
        return annotates_syntax(self.context.shell.project)

    def stays_open(self) -> bool:
        """A laptop's screen has no room for it beside both a dispute's table and the readings."""
        shell, cursor = self.context.shell, self.context.cursor
        disputed = cursor.place is not None and cursor.word.awaits_ruling
        crowded = disputed and shell.window.height() < _HEIGHT_FOR_ALL
        return self._wanted() and not crowded

    def _wanted(self) -> bool:
        return self.context.shell.preference(_STAYS_OPEN, True)

    def show_cursor(self) -> None:
        self._refresh.stop()
        if self.context.cursor.place is not None:
            self.editor.show_cursor(self._has_keyboard)

    def follow(self, change: Change) -> None:
        if self._made:
            self.editor.cursor_.follow(change)
            if self.isVisible():
                self._refresh.start()

    def rest(self) -> None:
        self._refresh.stop()

    def _switch(self) -> None:
        self.context.give_keyboard(None if self._has_keyboard else self)

    def _toggle_open(self) -> None:
        self.context.shell.settings.setValue(_STAYS_OPEN, not self._wanted())
        self.context.give_keyboard(self if self._has_keyboard else None)

    def _save(self) -> None:
        from annotator.gui.trees.drawing import save_picture

        shell, tree = self.context.shell, self.editor.cursor_.tree
        title = shell.project.document(tree.standing.passage.document).title
        kinds = tr("Pictures") + " (*.svg *.png)"
        if path := shell.save_path(tr("Save the tree as SVG or PNG"), f"{title}.svg", kinds):
            save_picture(tree, path)
            shell.say(tr("Saved {name}").format(name=path.name))

    def _list_objections(self) -> None:
        from annotator.gui.trees.findings import list_objections

        list_objections(self.context, self)

    def commands(self) -> list[Command]:
        row = partial(Command, group="tree")
        return [
            row("tree", tr("Tree or words"), self._switch, ("F9",), "go", "ph.swap"),
            row(
                "tree-open",
                tr("Tree beside the readings"),
                self._toggle_open,
                ("Shift+F9",),
                "view",
                checked=self._wanted,
            ),
            row(
                "tree-save", tr("Save the tree as SVG or PNG…"), self._save, (), "file", "ph.image"
            ),
            row(
                "tree-objections", tr("What UD would object to"), self._list_objections, (), "tools"
            ),
        ]

    def keyboard_commands(self) -> list[Command]:
        editor = self.editor

        def rows(menu: str, *table: tuple[str, str, Callable[[], object], str]) -> list[Command]:
            return [
                Command(f"arc-{name}", text, run, tuple(keys.split()), menu, group="decide")
                for name, text, run, keys in table
            ]

        sure, whole = partial(editor.accept, False), partial(editor.accept, True)
        sentence = editor.cursor_.change_sentence
        deciding = rows(
            "word",
            ("confirm", tr("Confirm the arc"), editor.confirm, "Return Enter"),
            ("accept", tr("Accept the sure arcs"), sure, "Space"),
            ("accept-tree", tr("Accept the tree"), whole, "Ctrl+Return Ctrl+Enter"),
            ("withdraw", tr("Withdraw the decision"), editor.withdraw, "Del"),
            ("later", tr("Next segment as the head"), partial(editor.step_head, 1), "Shift+Left"),
            (
                "earlier",
                tr("Previous segment as the head"),
                partial(editor.step_head, -1),
                "Shift+Right",
            ),
        )
        choosing = rows(
            "",
            ("down", tr("Next head in the list"), partial(editor.step_option, 1), "Down"),
            ("up", tr("Previous head in the list"), partial(editor.step_option, -1), "Up"),
            ("relation", tr("Next relation"), partial(editor.step_relation, 1), "Tab"),
            (
                "last-relation",
                tr("Previous relation"),
                partial(editor.step_relation, -1),
                "Shift+Tab",
            ),
        )
        moving = rows(
            "go",
            ("next", tr("Next segment"), partial(editor.step, 1), "Left"),
            ("previous", tr("Previous segment"), partial(editor.step, -1), "Right"),
            ("unchecked", tr("Next unchecked arc"), editor.next_unchecked, "Ctrl+Left"),
            ("next-tree", tr("Next sentence"), partial(sentence, 1), "PgDown"),
            ("previous-tree", tr("Previous sentence"), partial(sentence, -1), "PgUp"),
        )
        return deciding + choosing + moving

    def hints(self) -> dict[str, str]:
        return {
            "Enter": tr("confirm"),
            "1–9": tr("pick"),
            "Shift ← →": tr("head"),
            "a–z": tr("relation"),
            "← →": tr("segment"),
            "Space": tr("accept the sure"),
            "F9": tr("words"),
        }
