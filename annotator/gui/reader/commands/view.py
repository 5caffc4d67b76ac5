"""The commands that change how the text is shown."""

from functools import partial
from typing import Any

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.preferences import Preferences
from annotator.workflow.reader.text.display import Glosses
from annotator.workflow.reader.text.vowels import Vowels


def view_commands(preferences: Preferences) -> list[Command]:
    def choices(
        name: str, title: str, texts: dict[Any, str], cycle: str, key: str
    ) -> list[Command]:
        def choice(value: Any) -> Command:
            run, chosen = (
                partial(preferences.set, name, value),
                lambda: preferences.get(name) is value,
            )
            return row(f"{name}-{value}", texts[value], run, menu=f"view/{title}", checked=chosen)

        step = partial(preferences.cycle, name)
        return [*map(choice, texts), row(name, cycle, step, (key,), menu=f"view/{title}")]

    def toggle(name: str, text: str, key: str) -> Command:
        run = partial(preferences.cycle, name)
        return row(name, text, run, (key,), checked=partial(preferences.get, name))

    def zoom(name: str, text: str, step: int, icon: str, *keys: str) -> Command:
        return row(name, text, partial(preferences.zoom, step), keys, icon=icon, group="size")

    row = partial(Command, menu="view", group="page")
    vowels = {
        Vowels.NONE: tr("No vowels"),
        Vowels.INNER: tr("Inner vowels"),
        Vowels.FULL: tr("Full vowels, with endings"),
    }
    glosses = {
        Glosses.NONE: tr("No glosses"),
        Glosses.UNKNOWN: tr("Under words I don’t know yet"),
        Glosses.ALL: tr("Under all words"),
    }
    return [
        *choices("vowels", tr("Vowels"), vowels, tr("Change the vowels shown"), "Ctrl+R"),
        *choices("glosses", tr("Glosses"), glosses, tr("Change the glosses shown"), "Ctrl+G"),
        toggle("transliteration", tr("Transliteration"), "Ctrl+T"),
        toggle("tints", tr("Tint new words and those being learned"), "Ctrl+I"),
        zoom("larger", tr("Larger text"), 1, "ph.magnifying-glass-plus", "Ctrl++", "Ctrl+="),
        zoom("smaller", tr("Smaller text"), -1, "ph.magnifying-glass-minus", "Ctrl+-"),
        zoom("usual-size", tr("Usual text size"), 0, "", "Ctrl+0"),
    ]
