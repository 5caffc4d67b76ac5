"""The card's principal parts, and the way to the whole table of forms."""

from collections.abc import Callable, Mapping, Sequence

from PySide6.QtCore import QRectF, Qt
from PySide6.QtGui import QFontMetricsF, QPainter, QPaintEvent
from PySide6.QtWidgets import QWidget

from annotator.gui.language import tr
from annotator.gui.reader.controls import Line, Lines
from annotator.gui.widgets.basic import column, draw_text, label, mirrored
from annotator.gui.widgets.theme import arabic_font, colors, interface_font
from annotator.workflow.reader.dictionaries.forms import PrincipalParts

FORMS_KEY = "Ctrl+J"
_ACROSS, _FORM_HEIGHT, _NAME_HEIGHT = 3, 34, 16
_SIZES = (20, 17, 14)


def _names() -> dict[str, str]:
    return {
        "past": tr("past"),
        "present": tr("present"),
        "verbal noun": tr("verbal noun"),
        "active participle": tr("active participle"),
        "passive participle": tr("passive participle"),
        "prepositions": tr("prepositions"),
        "singular": tr("singular"),
        "plural": tr("plural"),
        "masculine": tr("masculine"),
        "feminine": tr("feminine"),
        "feminine plural": tr("feminine plural"),
    }


class _Grid(QWidget):
    """Forms over their names, a few to a row."""

    def __init__(self) -> None:
        super().__init__()
        self.cells: dict[str, str] = {}

    def show_parts(self, parts: Mapping[str, Sequence[str]]) -> None:
        names = _names()
        self.cells = {names[name]: "، ".join(forms) for name, forms in parts.items()}
        self.setFixedHeight(-(-len(parts) // self._across()) * (_FORM_HEIGHT + _NAME_HEIGHT))
        self.setAccessibleName("; ".join(f"{name}: {text}" for name, text in self.cells.items()))
        self.update()

    def _across(self) -> int:
        return _ACROSS if len(self.cells) in (3, 5, 6) else min(2, len(self.cells))

    def paintEvent(self, event: QPaintEvent) -> None:
        theme, across, centre = colors(), self._across(), Qt.AlignmentFlag.AlignHCenter
        width = self.width() / across
        with QPainter(self) as painter:
            for number, (name, text) in enumerate(self.cells.items()):
                down, along = divmod(number, across)
                box = QRectF(
                    along * width, down * (_FORM_HEIGHT + _NAME_HEIGHT), width, _FORM_HEIGHT
                )
                box = mirrored(box, QRectF(self.rect()), self.layoutDirection())
                for font in map(arabic_font, _SIZES):
                    if QFontMetricsF(font).horizontalAdvance(text) < width:
                        break
                draw_text(painter, box, "\u200f" + text, font, theme.text, centre)
                box = QRectF(box.left(), box.bottom(), width, _NAME_HEIGHT)
                draw_text(painter, box, name, interface_font(11), theme.muted, centre)


class FormsSection(QWidget):
    def __init__(self, open_table: Callable[[], object]) -> None:
        super().__init__()
        self._open_table = open_table
        self.title, self.grid, self.table = label(role="small"), _Grid(), Lines()
        self.table.title.hide()
        self.setLayout(column(self.title, self.grid, self.table, spacing=2))

    def show_parts(self, found: PrincipalParts | None) -> None:
        self.setVisible(bool(found and found.parts))
        if found is None or not found.parts:
            return
        genders = {"Masc": tr("A masculine noun"), "Fem": tr("A feminine noun")}
        verb = tr("A verb of form {0}").format(found.verb_form) if found.verb_form else ""
        self.title.setText(verb or genders.get(found.gender, tr("Forms")))
        self.grid.show_parts(found.parts)
        text = tr("Full conjugation…") if "past" in found.parts else tr("Full declension…")
        self.table.show_lines([Line("", text, FORMS_KEY, self._open_table)])
