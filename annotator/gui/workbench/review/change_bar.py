"""The controls that say how the ticked words of a list are to be changed."""

from collections.abc import Sequence

from PySide6.QtWidgets import QCheckBox, QComboBox, QSizePolicy, QWidget

from annotator.corpus.tagsets import Tagset
from annotator.gui.annotate.wording import summary
from annotator.gui.language import tr
from annotator.gui.widgets.basic import label, row
from annotator.morphology.analysis import Analysis
from annotator.workflow.review import bulk_changes
from annotator.workflow.team.agreement import reading_key

_READING, _FEATURE, _SUGGESTED = range(3)


class ChangeBar(QWidget):
    def __init__(self, tagset: Tagset, suggested: bulk_changes.Change | None = None) -> None:
        super().__init__()
        self._tagset, self._suggested = tagset, suggested
        self._offered: list[Analysis] = []
        self.kind, self.choice, self.feature, self.value = (QComboBox() for _ in range(4))
        self.kind.addItems([tr("The reading"), tr("One feature")])
        self.choice.setSizePolicy(QSizePolicy.Policy.Ignored, QSizePolicy.Policy.Fixed)
        self.with_ending = QCheckBox(tr("With its ending"))
        features = sorted({name for tag in tagset.tags for name in tagset.features(tag)})
        self.feature.addItems(sorted(features, key=lambda n: n not in tagset.ending_features))
        names = (tr("Change"), tr("Reading"), tr("Feature"), tr("Value"))
        boxes = (self.kind, self.choice, self.feature, self.value)
        for box, name in zip(boxes, names, strict=True):
            box.setAccessibleName(name)
            box.setMinimumWidth(130)
        layout = row(label(tr("Change")), *boxes, self.with_ending, spacing=10)
        layout.setStretchFactor(self.choice, 100)
        layout.addStretch(1)
        self.setLayout(layout)
        if suggested:
            self.kind.addItem(tr("Each as suggested"))
            self.kind.setCurrentIndex(_SUGGESTED)
        self.kind.currentIndexChanged.connect(self._show_kind)
        self.feature.currentIndexChanged.connect(self._offer_values)
        self.with_ending.toggled.connect(self._name_choices)
        self._show_kind()
        self._offer_values()

    def _show_kind(self) -> None:
        kind = self.kind.currentIndex()
        for widget in (self.choice, self.with_ending):
            widget.setVisible(kind == _READING)
        for widget in (self.feature, self.value):
            widget.setVisible(kind == _FEATURE)

    def _offer_values(self) -> None:
        self.value.clear()
        for value in self._tagset.values(self.feature.currentText()):
            self.value.addItem(value, value)
        self.value.addItem(tr("(none)"), "")

    def offer_readings(self, analyses: Sequence[Analysis]) -> None:
        distinct: dict[object, Analysis] = {}
        for analysis in analyses:
            distinct.setdefault((reading_key(analysis), analysis.lemma_id), analysis)
        self._offered = list(distinct.values())
        self.choice.clear()
        self.choice.addItems([""] * len(self._offered))
        self._name_choices()

    def _name_choices(self) -> None:
        for index, analysis in enumerate(self._offered):
            self.choice.setItemText(index, summary(analysis, self.with_ending.isChecked()))

    def change(self) -> bulk_changes.Change | None:
        """None if there is nothing to choose from."""
        kind = self.kind.currentIndex()
        if kind == _SUGGESTED:
            return self._suggested
        if kind == _FEATURE and self.feature.count():
            return bulk_changes.to_feature(self.feature.currentText(), self.value.currentData())
        if kind == _READING and self._offered:
            chosen = self._offered[self.choice.currentIndex()]
            return bulk_changes.to_reading(chosen, self.with_ending.isChecked())
        return None
