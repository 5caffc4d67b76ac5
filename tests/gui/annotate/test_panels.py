"""The recipe for adding a panel, tried."""

from PySide6.QtCore import Qt

from annotator.gui.annotate.panel import Panel
from annotator.gui.commands.actions import Command
from annotator.gui.widgets.basic import column, label
from annotator.gui.workbench import tools
from annotator.workflow.changes import Change


class RootPanel(Panel):
    def __init__(self, context):
        super().__init__(context)
        self.root = label()
        self.setLayout(column(self.root))
        self.setFocusPolicy(Qt.FocusPolicy.ClickFocus)

    def applies(self):
        return self.context.shell.project.setting("roots", True)

    def show_cursor(self):
        self.root.setText(self.context.cursor.word.form)

    def commands(self):
        return [Command("roots", "Roots", lambda: self.context.give_keyboard(self), ("F12",), "go")]

    def keyboard_commands(self):
        return [
            Command("leave-roots", "Words", lambda: self.context.give_keyboard(None), ("Left",))
        ]


def test_a_panel_follows_the_cursor_takes_the_keys_and_goes_when_it_does_not_apply(
    user, monkeypatch
):
    monkeypatch.setattr("annotator.gui.main_window.workspace.PANELS", [*tools.PANELS, RootPanel])
    user.launch().paste("كتب الولد رسالة")
    panel = user.page.panels[-1]
    user.press("Left", "F12", "Return")
    assert panel.root.text() == "الولد" and panel.hasFocus() and user.page.choices.isHidden()
    assert not any(word.decision for word in user.words())
    user.press("Left", "Return")
    assert [bool(word.decision) for word in user.words()] == [False, True, False]
    user.project.set_setting("roots", False)
    user.project.announce(Change())
    user.press("Right", "F12")
    assert panel.isHidden() and "roots" not in [row.name for row in user.page.commands()]
