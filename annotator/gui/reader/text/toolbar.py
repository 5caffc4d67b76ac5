"""The row of switches over the page."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtCore import Qt
from PySide6.QtGui import QResizeEvent
from PySide6.QtWidgets import QFrame, QLayout, QSizePolicy

from annotator.gui.commands.actions import Command
from annotator.gui.commands.buttons import tool_button
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.reader.preferences import Preferences, gloss_names, vowel_names
from annotator.gui.widgets.basic import label, row


class Toolbar(QFrame):
    def __init__(self, preferences: Preferences, commands: Mapping[str, Command]) -> None:
        super().__init__()
        self._preferences = preferences
        self.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.vowels = Switch(vowel_names(), partial(preferences.set, "vowels"), tr("Vowels"))
        self.vowels.setToolTip(
            tr("No vowels, the vowels inside words, or those of the endings too")
        )
        self.glosses = Switch(gloss_names(), partial(preferences.set, "glosses"), tr("Glosses"))
        self.glosses.setToolTip(tr("English under no word, the words you don’t know yet, or all"))
        self.latin = tool_button(commands["transliteration"])
        self.latin.setAccessibleName(self.latin.text())
        self.latin.setText("kitāb")
        self.latin.setCheckable(True)
        self._zoom = [tool_button(commands[name], False) for name in ("smaller", "larger")]
        self._tools = [tool_button(commands[name]) for name in ("look-up", "vocabulary")]
        find = tool_button(commands["find"], False)
        titles = label(tr("Vowels"), "small"), label(tr("Glosses"), "small")
        vowels = row(titles[0], self.vowels, spacing=6)
        glosses = row(titles[1], self.glosses, spacing=6)
        page, tools = row(self.latin, *self._zoom, spacing=0), row(find, *self._tools, spacing=0)
        self.setLayout(row(vowels, glosses, page, None, tools, spacing=10))
        self.setStyleSheet('QFrame[role="switch"] QToolButton { padding: 2px 5px; }')
        preferences.changed.connect(self._follow)
        self._follow()

    def resizeEvent(self, event: QResizeEvent) -> None:
        """In a narrow window the tools lose their names, and then zooming is left to the menu."""
        styles = Qt.ToolButtonStyle
        for named, zoom in ((True, True), (False, True), (False, False)):
            for tool in self._tools:
                tool.setToolButtonStyle(
                    styles.ToolButtonTextBesideIcon if named else styles.ToolButtonIconOnly
                )
            for button in self._zoom:
                button.setVisible(zoom)
            for layout in self.findChildren(QLayout):
                layout.invalidate()
            if self.sizeHint().width() <= self.width():
                break

    def _follow(self) -> None:
        self.vowels.value, self.glosses.value, latin = self._preferences.display
        self.latin.setChecked(latin)
