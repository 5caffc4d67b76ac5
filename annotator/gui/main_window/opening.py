"""Bringing texts in: files, folders, drops, the clipboard and the samples."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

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
from annotator.support.errors import Ambiguous, AnnotatorError
from annotator.support.progress import Progress, part_of
from annotator.support.runtime import collector_paused
from annotator.text.decode import AmbiguousEncoding
from annotator.workflow.transfer.importing import Imported, import_job

_LISTED = 10


class _Read(NamedTuple):
    documents: list[Document]
    warnings: list[str]


class _Answers(NamedTuple):
    """What the user has chosen for a file that can be read in several ways."""

    encoding: str | None = None
    column: str | None = None


class _Remarks(NamedTuple):
    failures: Sequence[str] = ()
    warnings: Sequence[str] = ()


Outcomes = dict[Path, _Read | AnnotatorError]


def document_files() -> str:
    from annotator.corpus.readers import SUFFIXES

    patterns = " ".join(f"*{suffix}" for suffix in SUFFIXES)
    return file_kinds(tr("Documents"), patterns)


def _read(paths: Sequence[Path], answers: Mapping[Path, _Answers], progress: Progress) -> Outcomes:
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
            (encoding, column), warnings = answers.get(file, _Answers()), list[str]()
            with collector_paused():
                documents = read_documents(file, encoding, step, column, warnings.append)
            outcomes[file] = _Read(documents, warnings)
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

        self._shell.run_job(
            tr("Opening"), job, lambda documents: self._import(documents, _Remarks())
        )

    def open(self, paths: Sequence[Path]) -> None:
        if paths:
            self._shell.run_job(tr("Opening"), partial(_read, paths, {}), partial(self._settle, {}))

    def _settle(self, answers: dict[Path, _Answers], outcomes: Outcomes) -> None:
        """Ask about each doubtful encoding and column, then import whatever could be read."""
        from annotator.corpus.readers.table import AmbiguousColumn

        for kind in (AmbiguousEncoding, AmbiguousColumn):
            if doubts := {p: o for p, o in outcomes.items() if isinstance(o, kind)}:
                self._ask(answers, outcomes, doubts)
                return
        read = [found for found in outcomes.values() if isinstance(found, _Read)]
        documents = [document for found in read for document in found.documents]
        remarks = _Remarks(
            [str(o) for o in outcomes.values() if isinstance(o, AnnotatorError)],
            [warning for found in read for warning in found.warnings],
        )
        if any(sentence.source for document in documents for sentence in document.sentences[:1]):
            TreebankDialog(self._shell, partial(self._import, documents, remarks)).open()
        elif documents:
            self._import(documents, remarks)
        elif remarks.failures:
            self._shell.complain(_listed(remarks.failures))

    def _ask(
        self, answers: dict[Path, _Answers], outcomes: Outcomes, doubts: Mapping[Path, Ambiguous]
    ) -> None:
        from annotator.gui.dialogs.ambiguous_file import ColumnDialog, EncodingDialog

        first, doubt = next(iter(doubts.items()))
        of_encoding = isinstance(doubt, AmbiguousEncoding)

        def chosen(choice: str, for_all: bool) -> None:
            paths = list(doubts) if for_all else [first]
            for path in paths:
                encoding = answers.get(path, _Answers()).encoding
                answers[path] = _Answers(choice) if of_encoding else _Answers(encoding, choice)
            job = partial(_read, paths, answers)
            self._shell.run_job(
                tr("Opening"), job, lambda read: self._settle(answers, outcomes | read)
            )

        dialog = EncodingDialog if of_encoding else ColumnDialog
        dialog(self._shell.window, doubt, len(doubts) > 1, chosen).open()

    def _import(self, documents: list[Document], remarks: _Remarks, decided: bool = False) -> None:
        def done(imported: Imported) -> None:
            if imported.ids:
                self._show(imported.ids[0])
            if not (imported.added or imported.decisions):
                self._shell.say(tr("That text is already in the project."))
            elif imported.added > 1:
                self._shell.say(tr("Documents added: {count}").format(count=imported.added))
            if text := "\n\n".join(_listed(lines) for lines in remarks if lines):
                left_out = tr("Some files were left out")
                title = left_out if remarks.failures else tr("Check what was read")
                Notice(self._shell.window, title, text).open()

        self._shell.run_edit(
            tr("Opening"), import_job(self._shell.project, documents, decided), done
        )


def _listed(remarks: Sequence[str]) -> str:
    lines = list(map(message, remarks[:_LISTED]))
    if rest := len(remarks) - len(lines):
        lines.append(tr("…and {count} more.").format(count=rest))
    return "\n".join(lines)
