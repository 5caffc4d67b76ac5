"""Read mode's rows of the action table."""

from functools import partial
from typing import Any, NamedTuple

from PySide6.QtCore import QT_TRANSLATE_NOOP

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.background import Background
from annotator.gui.reader.card.card import Card
from annotator.gui.reader.controls import STATUS_KEYS
from annotator.gui.reader.text.pane import TextPane
from annotator.gui.shell import Shell
from annotator.gui.terms import term
from annotator.store.learner import Status
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.display import Glosses
from annotator.workflow.reader.text.vowels import Vowels


class Parts(NamedTuple):
    """What the commands act on."""

    shell: Shell
    learner: Learner
    pane: TextPane
    card: Card
    background: Background


# The steps that Read mode may undo. An annotator's decision is never taken back out of sight.
_UNDONE_HERE = (
    QT_TRANSLATE_NOOP("Core", "Choose a reading"),
    QT_TRANSLATE_NOOP("Core", "Mark words"),
    *("Rename document", "Move document", "Delete document", "Import"),
)


def _replay(parts: Parts, back: bool) -> None:
    project = parts.shell.project
    if (name := project.undo_name if back else project.redo_name) is None:
        return
    if name not in _UNDONE_HERE:
        parts.shell.say(tr("That step was taken in Annotate; undo or redo it there."))
        return
    step = project.undo() if back else project.redo()
    parts.shell.say((tr("Undone: {0}") if back else tr("Redone: {0}")).format(term(name)))
    if (
        step
        and step.place
        and parts.pane.source
        and step.place.document == parts.pane.source.document
    ):
        parts.pane.select(step.place.start, reveal=False)


def _open_handout(parts: Parts, kind: str) -> None:
    from annotator.gui.reader.dialogs.export import HandoutDialog

    if parts.pane.source:
        HandoutDialog(parts.shell, parts.pane.source.document, kind).open()


def _export_words(parts: Parts, *what: Any) -> None:
    from annotator.gui.reader.dialogs.export import export_words

    export_words(parts.shell, *what)


def _open_vocabulary(parts: Parts) -> None:
    from annotator.gui.reader.dialogs.vocabulary import Vocabulary

    Vocabulary(parts.shell.window, parts.learner, partial(_export_words, parts)).open()


def open_lookup(parts: Parts, query: str = "") -> None:
    from annotator.gui.reader.dialogs.lookup import Lookup

    def show(_: None = None) -> None:
        Lookup(parts.shell.window, parts.learner, dictionary, query).open()

    if (dictionary := parts.background.dictionary).ready:
        show()
    else:
        parts.shell.run_job(tr("Look up a word"), dictionary.prepare, show)


def _know_page(parts: Parts) -> None:
    if source := parts.pane.source:
        count = parts.learner.know_rest(source.document, *parts.pane.view.visible_span())
        parts.shell.say(tr("Words marked as known: {0}").format(count))


def _word_commands(parts: Parts) -> list[Command]:
    card = parts.card

    def mark(status: Status, text: str) -> Command:
        def marked() -> bool:
            return bool(card.meaning and parts.learner.status(card.meaning.lemma.key) is status)

        run, keys = partial(card.mark, status), (STATUS_KEYS[status],)
        return row(f"mark-{status}", text, run, keys, checked=marked, group="word")

    def keep(chosen: bool) -> None:
        if card.meaning:
            parts.learner.choose(card.meaning, card.meaning.analysis if chosen else None)

    row = partial(Command, menu="word", enabled=lambda: card.meaning is not None, group="reading")
    rest = tr("Mark this page’s new words as known")
    return [
        mark(Status.NEW, tr("New to me")),
        mark(Status.LEARNING, tr("I am learning it")),
        mark(Status.KNOWN, tr("I know it")),
        Command(
            "know-page", rest, partial(_know_page, parts), ("Ctrl+Shift+K",), "word", group="word"
        ),
        row("keep-reading", tr("This reading is right"), partial(keep, True), ("Ctrl+Return",)),
        row("all-readings", tr("Show every reading"), card.show_every_reading, ("Ctrl+M",)),
        row(
            "forget-reading",
            tr("Forget my choice of reading"),
            partial(keep, False),
            ("Ctrl+Backspace",),
            enabled=lambda: bool(card.meaning and card.meaning.chosen),
        ),
    ]


def _view_commands(parts: Parts) -> list[Command]:
    preferences = parts.pane.preferences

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


def reader_commands(parts: Parts) -> list[Command]:
    project = parts.shell.project
    edit, tool = partial(Command, menu="edit", group="undo"), partial(Command, menu="tools")
    export = partial(Command, menu="export")
    words = partial(export, enabled=lambda: bool(parts.learner.statuses))
    undo, redo = partial(_replay, parts, True), partial(_replay, parts, False)
    look_up, vocabulary = partial(open_lookup, parts), partial(_open_vocabulary, parts)
    return [
        edit("undo", tr("Undo"), undo, ("Ctrl+Z",), enabled=lambda: bool(project.undo_name)),
        edit(
            "redo",
            tr("Redo"),
            redo,
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            enabled=lambda: bool(project.redo_name),
        ),
        *_word_commands(parts),
        *_view_commands(parts),
        tool("look-up", tr("Look up…"), look_up, ("Ctrl+F",), icon="ph.translate"),
        tool("vocabulary", tr("Vocabulary…"), vocabulary, ("Ctrl+D",), icon="ph.cards"),
        export("export-html", tr("Glossed web page…"), partial(_open_handout, parts, "html")),
        export("export-pdf", tr("Glossed PDF…"), partial(_open_handout, parts, "pdf"), ("Ctrl+P",)),
        words("export-apkg", tr("Vocabulary for Anki…"), partial(_export_words, parts, "apkg")),
        words("export-csv", tr("Vocabulary as CSV…"), partial(_export_words, parts, "csv")),
    ]
