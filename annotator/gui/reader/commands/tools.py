"""The commands that open the dictionaries, the vocabulary and the exports."""

from functools import partial
from typing import Any

from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.reader.commands.parts import Parts
from annotator.workflow.reader.editing import LONGEST_PHRASE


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

    window, dictionaries = parts.shell.window, parts.background.dictionaries
    if not query and parts.pane.selection:
        query = " ".join(parts.pane.selected_text().split()[:LONGEST_PHRASE])
    parts.with_dictionaries(lambda: Lookup(window, parts.learner, dictionaries, query).open())


def _open_starting(parts: Parts) -> None:
    from annotator.gui.reader.dialogs.starting import StartingDialog

    StartingDialog(parts.shell, parts.learner, parts.background.dictionaries).open()


def _open_dictionaries(parts: Parts) -> None:
    from annotator.gui.reader.dialogs.dictionaries import DictionariesDialog

    added = parts.background.dictionaries.added
    DictionariesDialog(parts.shell, added, parts.background.indexed.emit).open()


def tool_commands(parts: Parts) -> list[Command]:
    tool, export = partial(Command, menu="tools"), partial(Command, menu="export")
    words = partial(export, enabled=lambda: bool(parts.learner.statuses))
    look_up, vocabulary = partial(open_lookup, parts), partial(_open_vocabulary, parts)
    return [
        tool("look-up", tr("Look up…"), look_up, ("Ctrl+F",), icon="ph.translate"),
        tool("vocabulary", tr("Vocabulary…"), vocabulary, ("Ctrl+D",), icon="ph.cards"),
        tool("starting", tr("Words I already know…"), partial(_open_starting, parts)),
        tool("dictionaries", tr("My dictionaries…"), partial(_open_dictionaries, parts)),
        export("export-html", tr("Glossed web page…"), partial(_open_handout, parts, "html")),
        export("export-pdf", tr("Glossed PDF…"), partial(_open_handout, parts, "pdf"), ("Ctrl+P",)),
        words("export-apkg", tr("Vocabulary for Anki…"), partial(_export_words, parts, "apkg")),
        words("export-csv", tr("Vocabulary as CSV…"), partial(_export_words, parts, "csv")),
    ]
