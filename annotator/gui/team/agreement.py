"""The table of agreement, and the confusion table of each measure."""

from collections import Counter

from PySide6.QtCore import Qt
from PySide6.QtWidgets import (
    QAbstractItemView,
    QComboBox,
    QDialogButtonBox,
    QHeaderView,
    QTableWidget,
    QTableWidgetItem,
)

from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell, file_kinds
from annotator.gui.team.fields import field_name
from annotator.gui.widgets.basic import column, isolate, label, row
from annotator.gui.widgets.tables import Table
from annotator.gui.widgets.theme import colors
from annotator.workflow.team.agreement import Agreement, Confusions, Pair
from annotator.workflow.team.reports import agreement_rows, save_rows

_MOST_VALUES = 40


class ConfusionTable(QTableWidget):
    """One annotator's values down, the other's across; the most confused come first."""

    def __init__(self) -> None:
        super().__init__()
        self.setAccessibleName(tr("Confusion table"))
        self.setEditTriggers(QAbstractItemView.EditTrigger.NoEditTriggers)
        self.setSelectionMode(QAbstractItemView.SelectionMode.NoSelection)
        self.setTabKeyNavigation(False)
        self.setShowGrid(False)
        self.setCornerButtonEnabled(False)
        self.setStyleSheet("QTableCornerButton::section { background: transparent; border: none; }")
        self.horizontalHeader().setMinimumSectionSize(52)
        self.horizontalHeader().setSectionResizeMode(QHeaderView.ResizeMode.ResizeToContents)

    def show_counts(self, confusions: Confusions) -> int:
        """Returns how many values there was no room for."""
        confused, given = Counter[str](), Counter[str]()
        for pair, count in confusions.items():
            for value in set(pair):
                given[value] += count
                confused[value] += count * (pair[0] != pair[1])
        values = sorted(given, key=lambda v: (-confused[v], -given[v], v))[:_MOST_VALUES]
        self.clear()
        self.setRowCount(len(values))
        self.setColumnCount(len(values))
        headings = [value or tr("none") for value in values]
        self.setHorizontalHeaderLabels(headings)
        self.setVerticalHeaderLabels(headings)
        for down, one in enumerate(values):
            for across, other in enumerate(values):
                if count := confusions[one, other]:
                    item = QTableWidgetItem(f"{count:,}")
                    item.setTextAlignment(Qt.AlignmentFlag.AlignCenter)
                    item.setBackground(colors().raised if one == other else colors().warning_soft)
                    self.setItem(down, across, item)
        return len(given) - len(values)


class AgreementDialog(Dialog):
    def __init__(self, shell: Shell, agreement: Agreement) -> None:
        super().__init__(shell.window, tr("Agreement"), width=1040)
        self._shell, self._agreement = shell, agreement
        self._pairs: list[Pair | None] = list(agreement.pairs)
        self.who = QComboBox()
        for one, other in agreement.pairs:
            self.who.addItem(tr("{one} and {other}").format(one=isolate(one), other=isolate(other)))
        if len(agreement.pairs) > 1:
            self._pairs.insert(0, None)
            self.who.insertItem(0, tr("All annotators"))
        self.table = Table([tr("Measure"), tr("Compared"), tr("Agreement"), ""])
        self.table.header().setMinimumSectionSize(60)
        self.table.header().setDefaultSectionSize(60)
        self.confusions, self.caption = ConfusionTable(), label(role="small", wrap=True)
        tables = row(
            column(self.who, self.table), column(self.caption, self.confusions), spacing=16
        )
        self.table.setFixedWidth(480)
        self.add(tables)
        if agreement.divisions:
            text = tr("Places that were split or joined differently, and not compared: {count}")
            self.hint.setText(text.format(count=f"{agreement.divisions:,}"))
        self.export = self.buttons.addButton(tr("Export…"), QDialogButtonBox.ButtonRole.ActionRole)
        self.export.setAutoDefault(False)
        self.export.clicked.connect(self._export)
        self.bind("Ctrl+E", self._export)
        self.who.setCurrentIndex(0)
        self.who.currentIndexChanged.connect(self._show_figures)
        self.table.currentItemChanged.connect(self._show_confusions)
        self.resize(1040, 560)
        self._show_figures()

    @property
    def _pair(self) -> Pair | None:
        return self._pairs[self.who.currentIndex()]

    def _show_figures(self) -> None:
        pair = self._pair
        self._figures = self._agreement.pairs[pair] if pair else self._agreement.overall
        self.table.clear()
        self.table.headerItem().setText(3, tr("Cohen's κ") if pair else tr("Krippendorff's α"))
        for measure, items, agreed, value in self._figures:
            figure = "—" if value is None else f"\u2066{value:.3f}\u2069"
            self.table.add_row(
                field_name(measure), f"{items:,}", f"\u2066{agreed:.1%}\u2069", figure
            )
        measures = [figure.measure for figure in self._figures]
        self.table.select(next((n for n, m in enumerate(measures) if m in ("upos", "label")), 0))

    def _show_confusions(self) -> None:
        if self.table.row < 0:
            return
        measure, pair, counts = self._figures[self.table.row].measure, self._pair, Confusions()
        for each in [pair] if pair else self._agreement.pairs:
            counts += self._agreement.confusions[each].get(measure, Confusions())
        if pair is None:
            counts += Counter({(b, a): count for (a, b), count in counts.items() if a != b})
            text = tr("{measure}: how often two annotators gave these two values")
        else:
            text = tr("{measure}: {one} down, {other} across")
        if not counts:
            text = tr("{measure} has no confusion table.")
        one, other = map(isolate, pair or ("", ""))
        text = text.format(measure=field_name(measure), one=one, other=other)
        if hidden := self.confusions.show_counts(counts):
            text += "\n" + tr("More values are in the export: {count}").format(count=f"{hidden:,}")
        self.caption.setText(text)

    def _export(self) -> None:
        kinds = file_kinds(tr("Tables"), "*.csv *.tsv")
        if path := self._shell.save_path(tr("Export agreement"), "agreement.csv", kinds):
            save_rows(agreement_rows(self._agreement), path)
            self.hint.setText(tr("Saved as {name}").format(name=isolate(path.name)))
