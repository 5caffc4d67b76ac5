"""The fields of one segment in the editor."""

from collections.abc import Callable
from functools import partial

from PySide6.QtCore import Qt, Signal
from PySide6.QtGui import QStandardItemModel
from PySide6.QtWidgets import QComboBox, QGridLayout, QLabel, QLineEdit, QWidget

from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import arabic_field, as_arabic, column, label, row
from annotator.morphology.describe import FEATURE_NAMES, FEATURES, PARTS_OF_SPEECH
from annotator.support.errors import AnnotatorError
from annotator.workflow.editing.draft import Draft

_FEW_FEATURES, _FEW_IN_A_ROW, _MANY_IN_A_ROW = 8, 4, 6


class Captioned(QWidget):
    def __init__(self, caption: str, field: QWidget) -> None:
        super().__init__()
        field.setAccessibleName(caption)
        self.caption: QLabel = label(caption, "small")
        self.setLayout(column(self.caption, field, None, spacing=2))


def show_text(field: QLineEdit, text: str) -> None:
    """Set a field's text, unless the person is typing in it."""
    if not (field.hasFocus() and field.isModified()) and field.text() != text:
        field.setText(text)
        field.setCursorPosition(0)


def _select(box: QComboBox, value: str) -> None:
    """Select a value, adding it if a treebank has one that the list lacks."""
    if box.findData(value) < 0:
        box.addItem(value or "—", value)
    box.setCurrentIndex(box.findData(value))


def _latin_field(placeholder: str = "") -> QLineEdit:
    field = QLineEdit(placeholderText=placeholder)
    field.setLayoutDirection(Qt.LayoutDirection.LeftToRight)
    return field


class SegmentForm(QWidget):
    """Shows one segment of a draft, and hands every change to the draft at once."""

    changed = Signal()
    refused = Signal(str)

    def __init__(self, draft: Draft) -> None:
        super().__init__()
        self._draft, self.place, tagset = draft, 0, draft.tagset
        self.lemma, self.upos, self.gloss = arabic_field(), QComboBox(), _latin_field()
        self.upos.setMaxVisibleItems(len(PARTS_OF_SPEECH))
        self.upos.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.upos.setMinimumContentsLength(14)
        self.upos.setFixedHeight(self.lemma.sizeHint().height())
        self.gloss.setFixedHeight(self.lemma.sizeHint().height())
        for tag in tagset.tags:
            name = PARTS_OF_SPEECH.get(tag)
            self.upos.addItem(f"{term(name)}  ({tag})" if name else tag, tag)
        unwritten = tr("{0} (not in the treebank)").format
        lemma = tr("Lemma") if tagset.has_lemmas else unwritten(tr("Lemma"))
        gloss = tr("Gloss") if "Gloss" in tagset.misc else unwritten(tr("Gloss"))
        first = row(
            Captioned(lemma, self.lemma),
            Captioned(tr("Part of speech"), self.upos),
            Captioned(gloss, self.gloss),
            spacing=10,
        )
        self._grid = QGridLayout()
        self._grid.setSpacing(8)
        self.setLayout(layout := column(first, self._grid, spacing=8))
        self._build_features()
        self.others, self.xpos, self.misc = (
            _latin_field(),
            _latin_field(),
            _latin_field("Key=Value"),
        )
        self._misc_box = Captioned("MISC", self.misc)
        others, xpos = Captioned(tr("Other features"), self.others), Captioned("XPOS", self.xpos)
        layout.addLayout(last := row(others, xpos, self._misc_box, spacing=10))
        for place, share in enumerate((2, 1, 3)):
            last.setStretch(place, share)
            first.setStretch(place, 1)
        self._connect()

    def _build_features(self) -> None:
        tagset = self._draft.tagset
        usual = {name for tag in tagset.tags for name in tagset.usual_features(tag)}
        self.features = {name: QComboBox() for name in tagset.feature_names if name in usual}
        self._boxes = {}
        for name, box in self.features.items():
            box.addItem("—", "")
            for value in tagset.values(name):
                box.addItem(term(FEATURES.get(name, {}).get(value, value)), value)
            self._boxes[name] = Captioned(term(FEATURE_NAMES.get(name, name)), box)
            self._boxes[name].setParent(self)
        most = max(len(tagset.usual_features(tag)) for tag in tagset.tags)
        self._in_a_row = _FEW_IN_A_ROW if most <= _FEW_FEATURES else _MANY_IN_A_ROW
        for place in range(self._in_a_row):
            self._grid.setColumnStretch(place, 1)
        # The room of the tag with most features, so that no field moves when the tag changes.
        for line in range(-(-most // self._in_a_row)):
            height = next(iter(self._boxes.values())).sizeHint().height()
            self._grid.setRowMinimumHeight(line, height)

    def _connect(self) -> None:
        draft = self._draft
        self.lemma.textEdited.connect(lambda: self._tell(draft.set_lemma, self._typed_lemma()))
        self.lemma.editingFinished.connect(lambda: self.lemma.setText(draft.lemma(self.place)))
        self.gloss.textEdited.connect(partial(self._tell, draft.set_gloss))
        self.upos.activated.connect(lambda: self._tell(draft.set_tag, self.upos.currentData()))
        for name, box in self.features.items():
            box.activated.connect(partial(self._set_feature, name))
        for field in (self.others, self.xpos, self.misc):
            field.editingFinished.connect(self._try_commit)

    def _typed_lemma(self) -> str:
        typed = self.lemma.text().strip()
        return as_arabic(typed) if self._draft.word.is_word else typed

    def _set_feature(self, name: str, index: int) -> None:
        self._tell(self._draft.set_features, {name: self.features[name].itemData(index)})

    def _tell(self, change: Callable[..., None], value: object) -> None:
        change(self.place, value)
        self.changed.emit()

    def _listed(self) -> list[str]:
        usual = self._draft.tagset.usual_features(self._draft.columns(self.place).upos)
        return [name for name in self.features if name in usual]

    def commit(self) -> None:
        """Hand over the fields that are checked as a whole. One that is refused keeps its text."""
        draft = self._draft
        changes: dict[QLineEdit, Callable[[int, str], None]] = {
            self.others: partial(draft.set_other_features, listed=self._listed()),
            self.xpos: draft.set_xpos,
            self.misc: draft.set_misc,
        }
        for field, change in changes.items():
            if field.text() != self._texts()[field] and field.text() != field.property("shown"):
                change(self.place, field.text())
                field.setProperty("shown", field.text())
                field.setModified(False)
                self.changed.emit()

    def _try_commit(self) -> None:
        try:
            self.commit()
        except AnnotatorError as error:
            self.refused.emit(str(error))

    def _texts(self) -> dict[QLineEdit, str]:
        columns, listed = self._draft.columns(self.place), self._listed()
        others = (f"{n}={value}" for n, value in columns.features.items() if n not in listed)
        misc, _ = self._draft.misc(self.place)
        return {self.others: "|".join(others), self.xpos: columns.xpos, self.misc: misc}

    def show_segment(self, place: int) -> None:
        draft, moved = self._draft, place != self.place
        self.place, columns = place, draft.columns(place)
        for field in (self.lemma, self.gloss) if moved else ():
            field.setModified(False)
        show_text(self.lemma, draft.lemma(place))
        show_text(self.gloss, draft.analysis.segments[place].gloss)
        _select(self.upos, columns.upos)
        self._show_features()
        for field, text in self._texts().items():
            if moved or field.text() == (field.property("shown") or ""):
                field.setText(text)
                field.setProperty("shown", text)
        optional = [n for n in draft.tagset.features(columns.upos) if n not in self._listed()]
        self.others.setPlaceholderText(", ".join(optional))
        _, kept = draft.misc(place)
        self._misc_box.caption.setText(tr("MISC, beside {0}").format(kept) if kept else "MISC")

    def _show_features(self) -> None:
        """Those of the tag. A value that does not go with the others cannot be chosen."""
        tagset, columns, listed = (
            self._draft.tagset,
            self._draft.columns(self.place),
            self._listed(),
        )
        for name, box in self._boxes.items():
            self._grid.removeWidget(box)
            box.setVisible(name in listed)
        for place, name in enumerate(listed):
            self._grid.addWidget(self._boxes[name], *divmod(place, self._in_a_row))
            choice, model = self.features[name], self.features[name].model()
            _select(choice, columns.features.get(name, ""))
            assert isinstance(model, QStandardItemModel)
            for index in range(1, choice.count()):
                allowed = tagset.may_choose(columns, name, choice.itemData(index))
                model.item(index).setEnabled(allowed)
