"""The fields of one segment in the editor."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QComboBox, QGridLayout, QLineEdit, QWidget

from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import arabic_field, as_arabic, column, label
from annotator.morphology.analysis import Segment, format_features
from annotator.morphology.describe import FEATURE_NAMES, FEATURES, PARTS_OF_SPEECH

_LISTED = ("Gender", "Number", "Case", "Definite", "Aspect", "Voice", "Person", "Mood")


def captioned(caption: str, field: QWidget) -> QWidget:
    box = QWidget()
    field.setAccessibleName(caption)
    box.setLayout(column(label(caption, "small"), field, None, spacing=2))
    return box


def _select(box: QComboBox, value: str) -> None:
    """Select a value, adding it if a treebank has one that the list lacks."""
    if box.findData(value) < 0:
        box.addItem(value, value)
    box.setCurrentIndex(box.findData(value))


class SegmentForm(QWidget):
    def __init__(self) -> None:
        super().__init__()
        self._segment = Segment("", "", "")
        self.lemma, self.gloss, self.upos = arabic_field(), QLineEdit(), QComboBox()
        self.lemma.editingFinished.connect(self._transliterate)
        self.upos.setMaxVisibleItems(len(PARTS_OF_SPEECH))
        for tag, name in PARTS_OF_SPEECH.items():
            self.upos.addItem(f"{term(name)}  ({tag})", tag)
        grid = QGridLayout(self)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setSpacing(10)
        grid.addWidget(captioned(tr("Lemma"), self.lemma), 0, 0, 1, 2)
        grid.addWidget(captioned(tr("Part of speech"), self.upos), 0, 2, 1, 2)
        self.upos.setFixedHeight(self.lemma.sizeHint().height())
        grid.addWidget(captioned(tr("Gloss"), self.gloss), 1, 0, 1, 4)
        self.features = {name: QComboBox() for name in _LISTED}
        for place, (name, box) in enumerate(self.features.items()):
            box.addItem("—", "")
            for value, word in FEATURES[name].items():
                box.addItem(term(word), value)
            grid.addWidget(captioned(term(FEATURE_NAMES[name]), box), 2 + place // 4, place % 4)
            grid.setColumnStretch(place % 4, 1)
        self.others = QLineEdit(placeholderText="NumType=Ord|Polarity=Neg")
        for latin in (self.gloss, self.others):
            latin.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
        grid.addWidget(captioned(tr("Other features"), self.others), 4, 0, 1, 4)

    def _transliterate(self) -> None:
        if self.lemma.isModified():
            self.lemma.setText(as_arabic(self.lemma.text()))

    def show_segment(self, segment: Segment) -> None:
        self._segment = segment
        self.lemma.setText(segment.lemma)
        self.gloss.setText(segment.gloss)
        self.gloss.setCursorPosition(0)
        self.set_upos(segment.upos)
        for name, box in self.features.items():
            _select(box, segment.features.get(name, ""))
        items = segment.feats.split("|")
        self.others.setText("|".join(i for i in items if i.partition("=")[0] not in _LISTED))

    def set_upos(self, upos: str) -> None:
        _select(self.upos, upos or "X")

    def segment(self) -> Segment:
        self._transliterate()
        listed = format_features({name: box.currentData() for name, box in self.features.items()})
        feats = "|".join(
            sorted(filter(None, f"{listed}|{self.others.text()}".split("|")), key=str.lower)
        )
        return self._segment._replace(
            lemma=self.lemma.text(),
            upos=self.upos.currentData(),
            feats=feats,
            gloss=self.gloss.text(),
        )
