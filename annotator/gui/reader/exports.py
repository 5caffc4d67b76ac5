"""Handouts and vocabulary files, asked for in the window."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QFormLayout

from annotator.corpus.export import check_target
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.reader.pdf import export_pdf
from annotator.gui.reader.preferences import gloss_names, vowel_names
from annotator.gui.shell import Shell
from annotator.gui.widgets.basic import isolate, label, row
from annotator.store.learner import Entry
from annotator.workflow.reader.deck import export_deck
from annotator.workflow.reader.display import Display
from annotator.workflow.reader.sheet import export_sheet
from annotator.workflow.reader.vocabulary import to_export
from annotator.workflow.reader.webpage import export_html


class HandoutDialog(Dialog):
    def __init__(self, shell: Shell, document: int, kind: str) -> None:
        super().__init__(shell.window, tr("Export a glossed text"), tr("Export…"))
        self._shell, self._document = shell, document
        form, usual = QFormLayout(verticalSpacing=10, horizontalSpacing=16), Display()

        def switch(title: str, names: dict, value: object) -> Switch:
            made = Switch(names, lambda _: None, title)
            made.value = value
            form.addRow(title, row(made, None))
            return made

        self.kind = switch(tr("Format"), {"html": tr("Web page"), "pdf": "PDF"}, kind)
        self.every = switch(tr("Documents"), {False: tr("This one"), True: tr("All")}, False)
        self.vowels = switch(tr("Vowels"), vowel_names(), usual.vowels)
        self.glosses = switch(tr("Glosses"), gloss_names(), usual.glosses)
        self.latin = QCheckBox(tr("Transliteration"))
        form.addRow("", self.latin)
        note = tr("The readings that you chose are used. Doubtful words get a dotted line.")
        self.add(form, label(note, "muted", wrap=True))
        self.primary.setFocus()

    def accept(self) -> None:
        """Stay open until the file is written, so that a failure loses none of the choices."""
        shell, kind = self._shell, self.kind.value
        title = (
            tr("Glossed texts")
            if self.every.value
            else shell.project.document(self._document).title
        )
        kinds = f"{self.kind.buttons[kind].text()} (*.{kind})"
        if (path := shell.save_path(self.windowTitle(), f"{title}.{kind}", kinds)) is None:
            return
        check_target(path)
        display = Display(self.vowels.value, self.glosses.value, self.latin.isChecked())
        documents = None if self.every.value else [self._document]
        write = export_pdf if kind == "pdf" else export_html

        def done(_: None) -> None:
            self.done(Dialog.DialogCode.Accepted)
            shell.say(tr("Saved as {0}").format(isolate(path.name)))

        shell.run_job(
            tr("Exporting"),
            lambda progress: write(shell.project, path, documents, progress, display),
            done,
            owner=self,
        )


def export_words(shell: Shell, kind: str, entries: Sequence[Entry] | None = None) -> None:
    """Ask for a file, and write an Anki deck ("apkg") or a table ("csv") to it."""
    words = to_export(shell.project, entries)
    write, name = (export_deck, tr("Anki deck")) if kind == "apkg" else (export_sheet, "CSV")
    offered = f"{tr('Vocabulary')}.{kind}"
    if path := shell.save_path(tr("Export the vocabulary"), offered, f"{name} (*.{kind})"):
        check_target(path)
        count = write(shell.project, path, words)
        shell.say(tr("Words saved to {0}: {1}").format(isolate(path.name), count))
