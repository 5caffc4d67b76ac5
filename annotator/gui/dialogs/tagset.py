"""Seeing and choosing the project's tagset."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QFormLayout

from annotator.corpus.export import check_target
from annotator.corpus.export.options import TAGSET
from annotator.corpus.tagsets import Tagset, built_in, load_tagset
from annotator.corpus.tagsets.files import SUFFIX, as_file
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.terms import message, term
from annotator.gui.widgets.basic import button, isolate, label, row
from annotator.gui.widgets.tables import Table
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.workflow.changes import EVERYTHING
from annotator.workflow.tagsets import choose_tagset, chosen_tagset, tagset_given


class TagsetDialog(Dialog):
    """Its table shows what the document in view would be annotated in."""

    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Tagset"), tr("OK"), 720)
        self._shell = shell
        self._tagsets: list[Tagset | None] = [None]
        self.choice = QComboBox()
        self.choice.addItem(tr("That of the first document"))
        for name, title in TAGSET.choices[1:]:
            self._offer(term(title), built_in(name))
        if chosen := chosen_tagset(shell.project.store):
            names = [tagset and tagset.name for tagset in self._tagsets]
            if chosen.name not in names:
                self._offer(isolate(chosen.name), chosen)
            self.choice.setCurrentIndex([*names, chosen.name].index(chosen.name))
        self.table = Table([tr("Tag"), tr("Features")], 1)
        self.table.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        self.table.setMinimumHeight(260)
        self.heading, self.relations = label(wrap=True), label(role="muted", wrap=True)
        self.load = button(tr("From a file…"), self._open)
        form = QFormLayout()
        form.addRow(tr("The project's tagset"), row(self.choice, self.load))
        note = tr("A treebank is corrected in its own tagset, unless a tagset file adjusts that.")
        self.save = button(tr("Save as a file to adjust…"), self._save)
        self.add(form, label(note, "muted", wrap=True), self.heading, self.table, self.relations)
        self.add(row(self.save, None))
        self.choice.currentIndexChanged.connect(self._show)
        self._show()

    def _offer(self, title: str, tagset: Tagset) -> None:
        self._tagsets.append(tagset)
        self.choice.addItem(title)

    def _in_view(self) -> Tagset:
        shell, chosen = self._shell, self._tagsets[self.choice.currentIndex()]
        return tagset_given(shell.project.store, shell.document, chosen)

    def _show(self) -> None:
        tagset = self._in_view()
        self.heading.setText(tr("This document's tagset: {0}").format(isolate(tagset.name)))
        self.table.clear()
        for tag in tagset.tags:
            usual = tagset.usual_features(tag)
            names = (name if name in usual else f"({name})" for name in tagset.features(tag))
            self.table.add_row(tag, "  ".join(names))
        self.relations.setText(tr("Relations: {0}").format(isolate(", ".join(tagset.relations))))

    def _kinds(self) -> str:
        return f"{tr('Tagset')} (*{SUFFIX})"

    def _open(self) -> None:
        if path := self._shell.open_path(self.windowTitle(), self._kinds()):
            try:
                tagset = load_tagset(str(path))
            except AnnotatorError as error:
                self.show_problem(message(str(error)))
            else:
                self.show_problem("")
                self._offer(isolate(tagset.name), tagset)
                self.choice.setCurrentIndex(self.choice.count() - 1)

    def _save(self) -> None:
        if path := self._shell.save_path(self.windowTitle(), f"tagset{SUFFIX}", self._kinds()):
            check_target(path)
            with replacing(path) as scratch:
                scratch.write_text(as_file(self._in_view()), "utf-8")

    def apply(self) -> None:
        project = self._shell.project
        choose_tagset(project.store, self._tagsets[self.choice.currentIndex()])
        project.announce(EVERYTHING)
