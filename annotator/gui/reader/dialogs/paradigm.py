"""A verb's conjugation or a noun's declension, with the form at hand marked."""

from collections.abc import Sequence

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QHeaderView, QTableWidget, QTableWidgetItem, QWidget

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.reader.controls import Switch
from annotator.gui.terms import phrase
from annotator.gui.widgets.basic import isolate, label, row
from annotator.gui.widgets.theme import arabic_font, colors
from annotator.morphology.grammar.added_suffixes import ENERGETIC
from annotator.morphology.grammar.endings import CASES
from annotator.morphology.paradigms.nouns import NUMBERS, STATES, Declension, NounCell, noun_cell
from annotator.morphology.paradigms.verbs import SUBJECTS, TENSES, Conjugation, VerbCell, verb_cell
from annotator.store.learner import Entry
from annotator.workflow.reader.dictionaries.forms import conjugation, declension
from annotator.workflow.reader.text.meaning import Meaning
from annotator.workflow.reader.vocabulary.lemmas import is_verb

_ROW_HEIGHT, _FRAME_HEIGHT = 40, 180


class _FormsDialog(Dialog):
    def __init__(self, parent: QWidget, title: str, entry: Entry) -> None:
        super().__init__(parent, title, width=700)
        self.table = QTableWidget()
        self.table.setEditTriggers(QTableWidget.EditTrigger.NoEditTriggers)
        self.table.setAccessibleName(title)
        self.table.setTabKeyNavigation(False)
        self.table.setSelectionMode(QTableWidget.SelectionMode.SingleSelection)
        self.table.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.Stretch)
        self.table.verticalHeader().setDefaultSectionSize(_ROW_HEIGHT)
        self.table.setStyleSheet(
            f"QTableView {{ gridline-color: {colors().border.name()}; }}"
            "QTableView::item { padding-top: 4px; }"
            "QTableCornerButton::section { background: transparent; border: none; }"
            f"QTableView::item:selected {{ background: {colors().accent_soft.name()}; }}"
        )
        word, meaning = label(entry.lemma), label(entry.gloss.partition("; ")[0], "muted")
        word.setFont(arabic_font(24))
        self.head = row(word, meaning, None)
        self.add(self.head, self.table)

    def fill(
        self,
        rows: Sequence[str],
        columns: Sequence[str],
        cells: Sequence[Sequence[Sequence[str]]],
        marked: tuple[int, int] | None,
    ) -> None:
        table = self.table
        table.clear()
        table.setRowCount(len(rows))
        table.setColumnCount(len(columns))
        table.setVerticalHeaderLabels(rows)
        table.setHorizontalHeaderLabels(columns)
        for down, line in enumerate(cells):
            for across, forms in enumerate(line):
                item = QTableWidgetItem(" / ".join(forms))
                item.setFont(arabic_font(21 if len(forms) < 2 else 17))
                item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                if (down, across) == marked:
                    item.setText(f"▸ {item.text()} ◂")
                    item.setForeground(colors().accent)
                table.setItem(down, across, item)
                if len(forms) > 2:
                    table.setRowHeight(down, _ROW_HEIGHT * (len(forms) + 1) // 2)
        if marked:
            table.setCurrentCell(*marked)
        self.hint.setText(tr("The form in your text is marked.") if marked else "")
        room = self.screen().availableGeometry().height() - 50
        self.resize(920, min(room, table.verticalHeader().length() + _FRAME_HEIGHT))


class ConjugationDialog(_FormsDialog):
    def __init__(
        self, parent: QWidget, entry: Entry, forms: Conjugation, at_hand: VerbCell | None
    ) -> None:
        super().__init__(parent, tr("Conjugation"), entry)
        self._forms, self._at_hand = forms, at_hand
        self.voice = Switch({"Act": tr("Active"), "Pass": tr("Passive")}, self._show, tr("Voice"))
        self.head.addWidget(self.voice)
        self.voice.setVisible(any(cell.voice == "Pass" for cell in forms))
        self.voice.value = at_hand.voice if at_hand in forms and at_hand else "Act"
        self._show(self.voice.value)

    def _show(self, voice: str) -> None:
        names = (tr("Past"), tr("Present"), tr("Subjunctive"), tr("Jussive"), tr("Command"))
        had = {cell.tense for cell in self._forms if cell.voice == voice}
        tenses = {t: name for t, name in zip(TENSES, names, strict=True) if t in had}
        grid = [[VerbCell(voice, tense, subject) for tense in tenses] for subject in SUBJECTS]
        cells = [[self._forms.get(cell, ()) for cell in line] for line in grid]
        self.fill(_subjects(), list(tenses.values()), cells, _place(grid, self._at_hand))


class DeclensionDialog(_FormsDialog):
    def __init__(
        self, parent: QWidget, entry: Entry, forms: Declension, at_hand: NounCell | None
    ) -> None:
        super().__init__(parent, tr("Declension"), entry)
        self._forms, self._at_hand = forms, at_hand
        genders = {"Masc": tr("Masculine"), "Fem": tr("Feminine")}
        self.gender = Switch(genders, self._show, tr("Gender"))
        self.head.addWidget(self.gender)
        had = {cell.gender for cell in forms}
        self.gender.setVisible(len(had) > 1)
        gender = at_hand.gender if at_hand and at_hand.gender in had else max(had)
        self.gender.value = gender or "Masc"
        self._show(gender)

    def _show(self, gender: str) -> None:
        numbers = dict(zip(NUMBERS, ("singular", "dual", "plural"), strict=True))
        cases = dict(zip(CASES, ("nominative", "accusative", "genitive"), strict=True))
        had = {cell.number for cell in self._forms if cell.gender == gender}
        rows = [(number, case) for number in NUMBERS if number in had for case in CASES]
        grid = [[NounCell(gender, n, state, case) for state in STATES] for n, case in rows]
        self.fill(
            [phrase((numbers[number], cases[case])) for number, case in rows],
            [tr("Indefinite"), tr("With the article"), tr("Before a genitive")],
            [[self._forms.get(cell, ()) for cell in line] for line in grid],
            _place(grid, self._at_hand),
        )


def _place(grid: Sequence[Sequence[object]], cell: object) -> tuple[int, int] | None:
    places = ((down, line.index(cell)) for down, line in enumerate(grid) if cell in line)
    return next(places, None)


def _subjects() -> list[str]:
    pronouns = {
        "1S": ("أنا", tr("I")),
        "1P": ("نحن", tr("we")),
        "2MS": ("أنتَ", tr("you (m.)")),
        "2FS": ("أنتِ", tr("you (f.)")),
        "2D": ("أنتما", tr("you two")),
        "2MP": ("أنتم", tr("you (m. pl.)")),
        "2FP": ("أنتنّ", tr("you (f. pl.)")),
        "3MS": ("هو", tr("he")),
        "3FS": ("هي", tr("she")),
        "3MD": ("هما", tr("they two (m.)")),
        "3FD": ("هما", tr("they two (f.)")),
        "3MP": ("هم", tr("they (m.)")),
        "3FP": ("هنّ", tr("they (f.)")),
    }
    return ["  ".join(map(isolate, pronouns[subject])) for subject in SUBJECTS]


def open_forms(parent: QWidget, entry: Entry, meaning: Meaning | None = None) -> bool:
    """Show a lemma's table, if it has one. `meaning` is the word whose form is to be marked."""
    main = meaning.analysis.main if meaning and ENERGETIC not in meaning.analysis.tag else None
    if meaning and meaning.gloss.sense:
        entry = entry._replace(gloss=meaning.gloss.sense)
    if not is_verb(entry.upos):
        if declined := declension(entry):
            DeclensionDialog(parent, entry, declined, main and noun_cell(main)).open()
        return bool(declined)
    if conjugated := conjugation(entry, meaning.lexicon_sense if meaning else ""):
        ConjugationDialog(parent, entry, conjugated, main and verb_cell(main)).open()
    return bool(conjugated)
