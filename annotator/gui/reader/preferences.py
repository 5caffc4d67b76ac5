"""How the learner likes the page, kept between runs."""

from typing import Any

from PySide6.QtCore import QObject, QSettings, Signal

from annotator.gui.language import tr
from annotator.workflow.reader.text.display import Display, Glosses
from annotator.workflow.reader.text.vowels import Vowels

SIZES = (18, 20, 22, 24, 27, 30, 34, 38, 43, 48, 56, 64, 72)

# The values that each setting can have; the first is its default.
_VALUES: dict[str, tuple[Any, ...]] = {
    "vowels": (Vowels.INNER, Vowels.FULL, Vowels.NONE),
    "glosses": (Glosses.UNKNOWN, Glosses.ALL, Glosses.NONE),
    "transliteration": (False, True),
    "tints": (True, False),
    "size": (30, *SIZES),
}


def vowel_names() -> dict[Vowels, str]:
    return {Vowels.NONE: tr("None"), Vowels.INNER: tr("Inner"), Vowels.FULL: tr("Full")}


def gloss_names() -> dict[Glosses, str]:
    return {Glosses.NONE: tr("None"), Glosses.UNKNOWN: tr("Unknown"), Glosses.ALL: tr("All")}


class Preferences(QObject):
    changed = Signal()

    def __init__(self, settings: QSettings, parent: QObject) -> None:
        super().__init__(parent)
        self._settings = settings
        self._values = {}
        for name, values in _VALUES.items():
            saved = str(settings.value(f"reader/{name}"))
            self._values[name] = next((v for v in values if str(v) == saved), values[0])

    def get(self, name: str) -> Any:
        return self._values[name]

    def set(self, name: str, value: Any) -> None:
        self._values[name] = value
        self._settings.setValue(f"reader/{name}", str(value))
        self.changed.emit()

    def cycle(self, name: str) -> None:
        values = _VALUES[name]
        self.set(name, values[(values.index(self.get(name)) + 1) % len(values)])

    def zoom(self, step: int) -> None:
        """A size up or down; with 0, the usual size."""
        place = min(max(SIZES.index(self.get("size")) + step, 0), len(SIZES) - 1)
        self.set("size", SIZES[place] if step else _VALUES["size"][0])

    @property
    def display(self) -> Display:
        return Display(self.get("vowels"), self.get("glosses"), self.get("transliteration"))
