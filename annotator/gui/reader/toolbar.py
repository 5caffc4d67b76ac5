"""The row of switches over the page."""

from collections.abc import Mapping
from functools import partial

from PySide6.QtWidgets import QFrame, QSizePolicy

from annotator.gui.actions import Command
from annotator.gui.header import tool_button
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.reader.preferences import Preferences, gloss_names, vowel_names
from annotator.gui.widgets import label, row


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
        smaller, larger, look_up, vocabulary = (
            tool_button(commands[name], with_text=False)
            for name in ("smaller", "larger", "look-up", "vocabulary")
        )
        vowels = row(label(tr("Vowels"), "small"), self.vowels, spacing=6)
        glosses = row(label(tr("Glosses"), "small"), self.glosses, self.latin, spacing=6)
        tools = row(smaller, larger, look_up, vocabulary, spacing=0)
        self.setLayout(row(vowels, glosses, None, tools, spacing=12))
        preferences.changed.connect(self._follow)
        self._follow()

    def _follow(self) -> None:
        self.vowels.value, self.glosses.value, latin = self._preferences.display
        self.latin.setChecked(latin)
