"""Handouts and vocabulary files, asked for in the window."""

from collections.abc import Sequence
from pathlib import Path

from PySide6.QtWidgets import QCheckBox, QFormLayout

from annotator.corpus.export import check_target
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.reader.export.formats import LEARNER_FORMATS
from annotator.gui.reader.preferences import gloss_names, vowel_names
from annotator.gui.shell import Shell
from annotator.gui.terms import term
from annotator.gui.widgets.basic import isolate, label, row
from annotator.store.learner import Entry
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit
from annotator.workflow.reader.text.display import Display
from annotator.workflow.reader.vocabulary.listing import to_export


def _ask_path(shell: Shell, title: str, name: str, kind: LearnerFormat) -> Path | None:
    path = shell.save_path(title, name + kind.extension, f"{term(kind.title)} (*{kind.extension})")
    if path is not None:
        check_target(path)
    return path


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

        kinds = {n: term(f.title) for n, f in LEARNER_FORMATS.items() if f.unit is Unit.DOCUMENT}
        self.kind = switch(tr("Format"), kinds, kind)
        self.every = switch(tr("Documents"), {False: tr("This one"), True: tr("All")}, False)
        self.vowels = switch(tr("Vowels"), vowel_names(), usual.vowels)
        self.glosses = switch(tr("Glosses"), gloss_names(), usual.glosses)
        self.latin = QCheckBox(tr("Transliteration"))
        form.addRow("", self.latin)
        note = tr("Your own readings, glosses and phrases are used. What is doubtful is marked.")
        self.add(form, label(note, "muted", wrap=True))
        self.primary.setFocus()

    def accept(self) -> None:
        """Stay open until the file is written, so that a failure loses none of the choices."""
        shell, kind = self._shell, LEARNER_FORMATS[self.kind.value]
        title = (
            tr("Glossed texts")
            if self.every.value
            else shell.project.document(self._document).title
        )
        if (path := _ask_path(shell, self.windowTitle(), title, kind)) is None:
            return
        display = Display(self.vowels.value, self.glosses.value, self.latin.isChecked())
        documents = None if self.every.value else [self._document]

        def done(_: int) -> None:
            self.done(Dialog.DialogCode.Accepted)
            shell.say(tr("Saved as {0}").format(isolate(path.name)))

        shell.run_job(
            tr("Exporting"),
            lambda progress: kind.write(
                shell.project, path, LearnerOptions(documents, display, progress=progress)
            ),
            done,
            owner=self,
        )


def export_words(shell: Shell, name: str, entries: Sequence[Entry] | None = None) -> None:
    """Ask for a file, and write some words of the vocabulary to it, or all."""
    kind = LEARNER_FORMATS[name]
    to_export(shell.project, entries)  # which refuses before a file is asked for
    if path := _ask_path(shell, tr("Export the vocabulary"), tr("Vocabulary"), kind):
        shell.run_job(
            tr("Exporting"),
            lambda step: kind.write(
                shell.project, path, LearnerOptions(words=entries, progress=step)
            ),
            lambda count: shell.say(
                tr("Words saved to {0}: {1}").format(isolate(path.name), count)
            ),
        )
