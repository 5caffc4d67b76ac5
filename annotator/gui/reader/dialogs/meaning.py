"""Giving a word or a phrase the learner's own meaning."""

from collections.abc import Callable, Sequence

from PySide6.QtWidgets import QCheckBox, QLineEdit, QWidget

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import RIGHT, label
from annotator.gui.widgets.tables import Table
from annotator.gui.widgets.theme import arabic_font
from annotator.senses.inventory import Sense
from annotator.store.learner import Entry
from annotator.workflow.reader.editing import choose_sense
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.meaning import Meaning


class MeaningDialog(Dialog):
    """`save` is given the text, and may refuse it with an AnnotatorError."""

    def __init__(
        self, parent: QWidget, title: str, entry: Entry, text: str, save: Callable[[str], object]
    ) -> None:
        super().__init__(parent, title, tr("Save"), 520)
        self._save = save
        arabic = label(entry.lemma, wrap=True)
        arabic.setFont(arabic_font(30))
        arabic.setAlignment(RIGHT)
        self.field = QLineEdit(text, placeholderText=tr("A meaning, in any language"))
        self.field.setAccessibleName(tr("Meaning"))
        self.field.selectAll()
        self.add(arabic, self.field)

    def apply(self) -> None:
        self._save(self.field.text())


class GlossDialog(MeaningDialog):
    """For a word in its sentence: any of its senses, or any other text."""

    def __init__(self, parent: QWidget, learner: Learner, meaning: Meaning) -> None:
        def save(text: str) -> None:
            choose_sense(learner, meaning, text, self.everywhere.isChecked())

        gloss = meaning.gloss
        super().__init__(parent, tr("Choose or type a gloss"), meaning.lemma, gloss.sense, save)
        self._senses: Sequence[Sense] = gloss.senses
        self.table = Table([tr("Meaning"), tr("When")])
        self.table.setAccessibleName(tr("Meanings"))
        for sense in gloss.senses:
            self.table.add_row(sense.text, term(sense.note))
        self.table.steer_from(self.field)
        self.table.currentItemChanged.connect(self._take_sense)
        self.table.itemDoubleClicked.connect(lambda: self.accept())
        self.everywhere = QCheckBox(tr("Wherever this word occurs, not only in like contexts"))
        self.add(self.table, self.everywhere)
        self.table.setVisible(bool(gloss.senses))

    def _take_sense(self) -> None:
        if self.table.row >= 0:
            self.field.setText(self._senses[self.table.row].english)
            self.field.selectAll()
