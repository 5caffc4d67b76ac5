"""Exporting a corpus."""

from pathlib import Path

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QCheckBox,
    QComboBox,
    QFormLayout,
    QLineEdit,
    QListWidget,
    QListWidgetItem,
    QSpinBox,
)

from annotator.corpus.export import FORMATS, OPTIONS, ExportOptions, ExportReport, check_target
from annotator.corpus.export.format import Format
from annotator.corpus.export.options import Option
from annotator.gui.dialogs.base import Dialog, Notice
from annotator.gui.language import tr
from annotator.gui.shell import Shell, file_name
from annotator.gui.terms import message, term
from annotator.gui.widgets.basic import button, column, isolate, label, row
from annotator.store.team import list_annotators
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.workflow.project import default_path
from annotator.workflow.transfer.exporting import export_corpus

_ID = Qt.ItemDataRole.UserRole


class _Choice(QComboBox):
    """The values of one option, and last a file of the user's own if the option takes one."""

    def __init__(self, option: Option, shell: Shell) -> None:
        super().__init__()
        self._option, self._shell = option, shell
        for value, title in option.choices:
            self.addItem(term(title), value)
        if option.file_type:
            self.addItem(tr("From a file…"), None)
            self.activated.connect(self._ask_for_file)

    def _ask_for_file(self) -> None:
        if self.currentData() is None:
            title, last = term(self._option.title), self.count() - 1
            if path := self._shell.open_path(title, f"{title} (*{self._option.file_type})"):
                self.insertItem(last, isolate(path.name), str(path))
            self.setCurrentIndex(last if path else 0)


class ExportDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Export corpus"), tr("Export"), 620)
        self._shell, project = shell, shell.project
        self._may_replace: list[Path] = []
        stem = "corpus" if project.path == default_path() else file_name(project.path.stem)
        self.path = QLineEdit(str(shell.folder() / f"{stem}.conllu"))
        self.path.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.format = QComboBox()
        for one in FORMATS.values():
            self.format.addItem(term(one.title), one.name)
        self.format.currentIndexChanged.connect(self._follow_format)
        self.layer = QComboBox()
        self.layer.addItem(tr("Agreed and adjudicated decisions"), None)
        for name in [project.annotator] if project.blind else list_annotators(project.store):
            self.layer.addItem(tr("The decisions of {name}").format(name=isolate(name)), name)
        if project.blind:
            self.layer.removeItem(0)
        self._build_documents()
        self.choices = {option: _Choice(option, shell) for option in OPTIONS if option.choices}
        self.ticks = {o: QCheckBox(term(o.title)) for o in OPTIONS if not o.choices}
        self.split = QCheckBox(tr("Split by document into train, dev and test"))
        self.shares = [QSpinBox(maximum=100, value=share) for share in (80, 10, 10)]
        for box, name in zip(self.shares, ("train", "dev", "test"), strict=True):
            box.setEnabled(False)
            box.setPrefix(f"{name}  ")
            box.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
            self.split.toggled.connect(box.setEnabled)
        self._form = form = QFormLayout(verticalSpacing=10, horizontalSpacing=16)
        form.addRow(tr("File"), row(self.path, button(tr("Browse…"), self._browse)))
        form.addRow(tr("Format"), self.format)
        for option, choice in self.choices.items():
            form.addRow(term(option.title), choice)
        form.addRow(tr("Decisions"), self.layer)
        form.addRow(tr("Documents"), column(self.scope, self.documents))
        ticks = (*self.ticks.values(), self.split)
        form.addRow(tr("Options"), column(*ticks, row(*self.shares, None), spacing=6))
        note = tr("Only fully decided sentences are exported, unless you add the others.")
        self.add(form, label(note, "muted", wrap=True))
        self._follow_format()
        self.path.selectAll()

    def _build_documents(self) -> None:
        self.scope = QComboBox()
        self.scope.addItems([tr("The whole project"), tr("This document"), tr("Chosen documents")])
        self.documents = QListWidget(self)
        self.documents.hide()
        self.documents.setFixedHeight(140)
        for info in self._shell.project.documents():
            item = QListWidgetItem(isolate(info.title), self.documents)
            item.setData(_ID, info.id)
            ticked = info.id == self._shell.document
            item.setCheckState(Qt.CheckState.Checked if ticked else Qt.CheckState.Unchecked)
        self.scope.currentIndexChanged.connect(lambda at: self.documents.setVisible(at == 2))

    def _format(self) -> Format:
        return FORMATS[self.format.currentData()]

    def _follow_format(self) -> None:
        chosen, path = self._format(), Path(self.path.text())
        if any(path.suffix == one.extension for one in FORMATS.values()):
            self.path.setText(str(path.with_suffix(chosen.extension)))
        for option, choice in self.choices.items():
            self._form.setRowVisible(choice, chosen.offers(option))
        for option, tick in self.ticks.items():
            tick.setVisible(chosen.offers(option))

    def _options(self) -> ExportOptions:
        values = {option: choice.currentData() for option, choice in self.choices.items()}
        values |= {option: tick.isChecked() for option, tick in self.ticks.items()}
        chosen = self._format()
        offered = {option.name: value for option, value in values.items() if chosen.offers(option)}
        train, dev, test = (box.value() for box in self.shares)
        split = (train, dev, test) if self.split.isChecked() else None
        return ExportOptions(chosen.name, split, **offered)

    def _browse(self) -> None:
        name = Path(self.path.text()).name or f"corpus{self._format().extension}"
        kinds = f"{self.format.currentText()} (*{self._format().extension})"
        if path := self._shell.save_path(tr("Export corpus"), name, kinds):
            self.path.setText(str(path))
            self._may_replace = [path]

    def _chosen_documents(self) -> list[int] | None:
        if self.scope.currentIndex() == 0:
            return None
        if self.scope.currentIndex() == 1 and self._shell.document is not None:
            return [self._shell.document]
        items = map(self.documents.item, range(self.documents.count()))
        if ids := [i.data(_ID) for i in items if i.checkState() == Qt.CheckState.Checked]:
            return ids
        raise AnnotatorError(tr("Tick at least one document."))

    def _target(self) -> Path:
        """The file to write. Replacing one takes a second press of Export."""
        path = self._shell.folder() / Path(self.path.text().strip()).expanduser()
        if path.is_dir():
            raise AnnotatorError(tr("Give the name of a file to write."))
        parts = ("-train", "-dev", "-test") if self.split.isChecked() else ("",)
        files = [path.with_name(f"{path.stem}{part}{path.suffix}") for part in parts]
        existing = [file for file in files if file.exists()]
        for file in existing:
            check_target(file)
        if existing and existing != self._may_replace:
            self._may_replace = existing
            text = tr("{file} already exists. Press Export again to replace it.")
            raise AnnotatorError(text.format(file=isolate(existing[0].name)))
        return path

    def accept(self) -> None:
        """Stay open until the file is written, so that a failure loses none of the choices."""
        try:
            ids, path, layer = self._chosen_documents(), self._target(), self.layer.currentData()
        except (AnnotatorError, OSError, RuntimeError) as error:
            self.show_problem(message(str(error)))
            return
        options, project = self._options(), self._shell.project

        def job(progress: Progress) -> ExportReport:
            return export_corpus(project, path, options, ids, layer, progress)

        self.show_problem("")
        self._shell.run_job(tr("Exporting"), job, self._report, owner=self)

    def _report(self, report: ExportReport) -> None:
        self._shell.remember_folder(report.files[0])
        self.done(Dialog.DialogCode.Accepted)
        lines = [tr("Sentences written: {count}").format(count=f"{report.sentences:,}")]
        counts = {
            tr("Sentences left out, since they are not fully decided: {count}"): report.left_out,
            tr("Sentences left out, since they are in dispute: {count}"): report.disputed,
            tr("Words marked as guesses: {count}"): report.guesses,
            tr("Words that were accepted in bulk: {count}"): report.bulk,
            tr("Sentences with arcs that nobody has checked: {count}"): report.unchecked_trees,
        }
        lines += [text.format(count=f"{count:,}") for text, count in counts.items() if count]
        lines += ["", *(isolate(str(file)) for file in report.files)]
        Notice(self._shell.window, tr("Exported"), "\n".join(lines)).open()
