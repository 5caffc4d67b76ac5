"""What an empty project shows: what to do, and the samples."""

from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from PySide6.QtCore import QSize, Qt
from PySide6.QtGui import QIcon
from PySide6.QtWidgets import QLabel, QPushButton, QWidget

from annotator.gui.language import tr
from annotator.gui.widgets.basic import button, column, label, row
from annotator.gui.widgets.theme import colors, icon
from annotator.support.paths import resource


class Sample(NamedTuple):
    name: str
    icon: str
    path: Path


def samples() -> list[Sample]:
    return [
        Sample(tr("A news report"), "ph.newspaper", resource("samples", "news.txt")),
        Sample(tr("A short story"), "ph.book-open", resource("samples", "story.txt")),
        Sample(tr("A letter with vowels"), "ph.envelope", resource("samples", "vocalized.txt")),
    ]


class Welcome(QWidget):
    def __init__(
        self,
        choose_files: Callable[[], object],
        paste: Callable[[], object],
        open_sample: Callable[[Sample], object],
    ) -> None:
        super().__init__()
        logo = QLabel()
        logo.setPixmap(QIcon(str(resource("icon.png"))).pixmap(104, 104))
        kinds = tr("Drop a file here: plain text, Word, HTML, PDF, CoNLL-U, or a folder of them.")
        texts = [logo, label(tr("Start with an Arabic text"), "title"), label(kinds, "muted")]
        more = label(tr("Or try a sample"), "muted")
        foot = label(tr("Every decision is saved as you make it. F1 lists the keys."), "small")
        for each in (*texts, more, foot):
            each.setAlignment(Qt.AlignmentFlag.AlignCenter)
        opening = button(tr("Open documents…"), choose_files, "primary")
        opening.setIcon(icon("ph.folder-open", colors().on_accent, 92))
        pasting = button(tr("Paste text"), paste)
        pasting.setIcon(icon("ph.clipboard-text", width=92))
        offered = [self._sample_button(sample, open_sample) for sample in samples()]
        for key in (opening, pasting, *offered):
            key.setAutoDefault(True)
            key.setMinimumHeight(40)
            key.setIconSize(QSize(26, 18))
        layout = column(None, *texts, row(None, opening, pasting, None, margin=14), spacing=10)
        layout.addSpacing(22)
        layout.addLayout(column(more, row(None, *offered, None), spacing=12))
        layout.addStretch(1)
        layout.addLayout(row(foot, margin=18))
        self.setLayout(layout)
        self.setFocusProxy(opening)

    @staticmethod
    def _sample_button(sample: Sample, run: Callable[[Sample], object]) -> QPushButton:
        widget = button(sample.name, lambda: run(sample))
        widget.setIcon(icon(sample.icon, width=92))
        return widget
