"""Bringing texts in: files, folders, drops, the clipboard and the samples."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication, QRadioButton

from annotator.corpus.document import Document
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Dialog, Notice
from annotator.gui.language import tr
from annotator.gui.main_window.welcome import Sample, samples
from annotator.gui.shell import Shell, file_kinds
from annotator.gui.terms import message
from annotator.gui.widgets.basic import label
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of
from annotator.text.decode import AmbiguousEncoding
from annotator.workflow.transfer.importing import Imported, import_job

Outcomes = dict[Path, list[Document] | AnnotatorError]
_LISTED_FAILURES = 10


def document_files() -> str:
    from annotator.corpus.readers import SUFFIXES

    patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
    return file_kinds(tr("Documents"), patterns)


def _read(paths: Sequence[Path], encoding: str | None, progress: Progress) -> Outcomes:
    """Each file's documents, or why it has none, so that one bad file does not stop a folder."""
    from annotator.corpus.readers import files_in, read_documents

    outcomes: Outcomes = {}
    files = []
    for path in paths:
        try:
            files += files_in(path)
        except AnnotatorError as error:
            outcomes[path] = error
    for place, file in enumerate(files):
        step = part_of(progress, place / len(files), (place + 1) / len(files))
        try:
            outcomes[file] = read_documents(file, encoding, step)
        except AnnotatorError as error:
            outcomes[file] = error
    return outcomes


class TreebankDialog(Dialog):
    """Asks whether imported analyses are proposals or decisions."""

    def __init__(self, shell: Shell, chosen: Callable[[bool], object]) -> None:
        super().__init__(shell.window, tr("Import a treebank"), tr("Import"))
        proposals = QRadioButton(tr("As proposals, to be checked word by word"))
        proposals.setChecked(True)
        self.confirmed = QRadioButton(tr("As my decisions, which the ranker learns from"))
        question = tr("These texts already have analyses. How should they be taken?")
        self.add(label(question, wrap=True), proposals, self.confirmed)
        self.accepted.connect(lambda: chosen(self.confirmed.isChecked()))


class Opener:
    def __init__(
        self,
        shell: Shell,
        show: Callable[[int], object],
        open_paths: Callable[[Sequence[Path]], object],
    ) -> None:
        self._shell, self._show, self._open_paths = shell, show, open_paths

    def commands(self) -> list[Command]:
        row = partial(Command, menu="file", group="open")
        sample_menu = "file/" + tr("Samples")
        return [
            row("open", tr("Open documents…"), self.choose_files, ("Ctrl+O",), icon="ph.file-plus"),
            row("open-folder", tr("Open a folder…"), self.choose_folder, icon="ph.folder-open"),
            row("paste", tr("Paste text"), self.paste, ("Ctrl+V",), icon="ph.clipboard-text"),
            *(
                row(f"sample-{s.path.stem}", s.name, partial(self.open_sample, s), menu=sample_menu)
                for s in samples()
            ),
        ]

    def choose_files(self) -> None:
        self._open_paths(self._shell.open_paths(tr("Open documents"), document_files()))

    def choose_folder(self) -> None:
        if folder := self._shell.open_path(tr("Open a folder")):
            self.open([folder])

    def paste(self) -> None:
        self.take(QApplication.clipboard().mimeData())

    def take(self, data: QMimeData | None) -> None:
        """Open what was dropped or pasted: files, or a text."""
        files = (
            [Path(url.toLocalFile()) for url in data.urls() if url.isLocalFile()] if data else []
        )
        if files:
            self._open_paths(files)
        elif data is not None and data.text().strip():
            self.open_text(data.text())
        else:
            self._shell.say(tr("There is no text to paste."))

    def open_sample(self, sample: Sample) -> None:
        self.open_text(sample.path.read_text("utf-8"))

    def open_text(self, text: str) -> None:
        """Add a text under the title of its first words."""

        def job(progress: Progress) -> list[Document]:
            from annotator.corpus.readers import text_document

            title = " ".join(text.strip()[:200].splitlines()[0].split()[:7])[:80]
            return [text_document(title, text)]

        self._shell.run_job(tr("Opening"), job, lambda documents: self._import(documents, []))

    def open(self, paths: Sequence[Path]) -> None:
        if paths:
            self._shell.run_job(tr("Opening"), partial(_read, paths, None), self._settle)

    def _settle(self, outcomes: Outcomes) -> None:
        """Ask about each doubtful encoding, then import whatever could be read."""
        doubts = {p: o for p, o in outcomes.items() if isinstance(o, AmbiguousEncoding)}
        if doubts:
            self._ask_encoding(outcomes, doubts)
            return
        documents = [d for found in outcomes.values() if isinstance(found, list) for d in found]
        failures = [message(str(o)) for o in outcomes.values() if isinstance(o, AnnotatorError)]
        if any(sentence.source for document in documents for sentence in document.sentences[:1]):
            TreebankDialog(self._shell, partial(self._import, documents, failures)).open()
        elif documents:
            self._import(documents, failures)
        elif failures:
            self._shell.complain(_listed(failures))

    def _ask_encoding(self, outcomes: Outcomes, doubts: dict[Path, AmbiguousEncoding]) -> None:
        from annotator.gui.dialogs.encoding import EncodingDialog

        first = next(iter(doubts))

        def chosen(encoding: str, for_all: bool) -> None:
            job = partial(_read, list(doubts) if for_all else [first], encoding)
            self._shell.run_job(tr("Opening"), job, lambda read: self._settle(outcomes | read))

        EncodingDialog(self._shell.window, doubts[first], len(doubts) > 1, chosen).open()

    def _import(
        self, documents: list[Document], failures: list[str], decided: bool = False
    ) -> None:
        def done(imported: Imported) -> None:
            if imported.ids:
                self._show(imported.ids[0])
            if not (imported.added or imported.decisions):
                self._shell.say(tr("That text is already in the project."))
            elif imported.added > 1:
                self._shell.say(tr("Documents added: {count}").format(count=imported.added))
            if failures:
                Notice(self._shell.window, tr("Some files were left out"), _listed(failures)).open()

        self._shell.run_edit(
            tr("Opening"), import_job(self._shell.project, documents, decided), done
        )


def _listed(failures: list[str]) -> str:
    lines = failures[:_LISTED_FAILURES]
    if rest := len(failures) - len(lines):
        lines.append(tr("…and {count} more.").format(count=rest))
    return "\n".join(lines)
