"""Read mode's rows of the action table."""

from functools import partial
from typing import TYPE_CHECKING, Any

from PySide6.QtCore import QT_TRANSLATE_NOOP

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.controls import STATUS_KEYS
from annotator.gui.terms import term
from annotator.store.learner import Status
from annotator.workflow.reader.display import Glosses
from annotator.workflow.reader.vowels import Vowels

if TYPE_CHECKING:
    from annotator.gui.reader.page import ReaderPage

# The steps that Read mode may undo. An annotator's decision is never taken back out of sight.
_UNDONE_HERE = (
    QT_TRANSLATE_NOOP("Core", "Choose a reading"),
    QT_TRANSLATE_NOOP("Core", "Mark words"),
    *("Rename document", "Move document", "Delete document", "Import"),
)


def _replay(page: "ReaderPage", back: bool) -> None:
    project = page.shell.project
    if (name := project.undo_name if back else project.redo_name) is None:
        return
    if name not in _UNDONE_HERE:
        page.shell.say(tr("That step was taken in Annotate; undo or redo it there."))
        return
    step = project.undo() if back else project.redo()
    page.shell.say((tr("Undone: {0}") if back else tr("Redone: {0}")).format(term(name)))
    if step and step.place and page.source and step.place.document == page.source.document:
        page.select(step.place.start, reveal=False)


def _open_handout(page: "ReaderPage", kind: str) -> None:
    from annotator.gui.reader.exports import HandoutDialog

    if page.source:
        HandoutDialog(page.shell, page.source.document, kind).open()


def _export_words(page: "ReaderPage", *what: Any) -> None:
    from annotator.gui.reader.exports import export_words

    export_words(page.shell, *what)


def _open_vocabulary(page: "ReaderPage") -> None:
    from annotator.gui.reader.vocabulary import Vocabulary

    Vocabulary(page.shell.window, page.learner, partial(_export_words, page)).open()


def open_lookup(page: "ReaderPage", query: str = "") -> None:
    from annotator.gui.reader.lookup import Lookup

    def show(_: None = None) -> None:
        Lookup(page.shell.window, page.learner, dictionary, query).open()

    if (dictionary := page.upkeep.dictionary).ready:
        show()
    else:
        page.shell.run_job(tr("Look up a word"), dictionary.prepare, show)


def _word_commands(page: "ReaderPage") -> list[Command]:
    card = page.card

    def mark(status: Status, text: str) -> Command:
        def marked() -> bool:
            return bool(card.meaning and page.learner.status(card.meaning.lemma.key) is status)

        run, keys = partial(card.mark, status), (STATUS_KEYS[status],)
        return row(f"mark-{status}", text, run, keys, checked=marked, group="word")

    def keep(chosen: bool) -> None:
        if card.meaning:
            page.learner.choose(card.meaning, card.meaning.analysis if chosen else None)

    row = partial(Command, menu="word", enabled=lambda: card.meaning is not None, group="reading")
    rest = tr("Mark this page’s new words as known")
    return [
        mark(Status.NEW, tr("New to me")),
        mark(Status.LEARNING, tr("I am learning it")),
        mark(Status.KNOWN, tr("I know it")),
        Command("know-page", rest, page.know_page, ("Ctrl+Shift+K",), "word", group="word"),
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


def _view_commands(page: "ReaderPage") -> list[Command]:
    preferences = page.preferences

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


def reader_commands(page: "ReaderPage") -> list[Command]:
    project = page.shell.project
    edit, tool = partial(Command, menu="edit", group="undo"), partial(Command, menu="tools")
    export = partial(Command, menu="export")
    words = partial(export, enabled=lambda: bool(page.learner.statuses))
    undo, redo = partial(_replay, page, True), partial(_replay, page, False)
    look_up, vocabulary = partial(open_lookup, page), partial(_open_vocabulary, page)
    return [
        edit("undo", tr("Undo"), undo, ("Ctrl+Z",), enabled=lambda: bool(project.undo_name)),
        edit(
            "redo",
            tr("Redo"),
            redo,
            ("Ctrl+Shift+Z", "Ctrl+Y"),
            enabled=lambda: bool(project.redo_name),
        ),
        *_word_commands(page),
        *_view_commands(page),
        tool("look-up", tr("Look up…"), look_up, ("Ctrl+F",), icon="ph.translate"),
        tool("vocabulary", tr("Vocabulary…"), vocabulary, ("Ctrl+D",), icon="ph.cards"),
        export("export-html", tr("Glossed web page…"), partial(_open_handout, page, "html")),
        export("export-pdf", tr("Glossed PDF…"), partial(_open_handout, page, "pdf"), ("Ctrl+P",)),
        words("export-apkg", tr("Vocabulary for Anki…"), partial(_export_words, page, "apkg")),
        words("export-csv", tr("Vocabulary as CSV…"), partial(_export_words, page, "csv")),
    ]
