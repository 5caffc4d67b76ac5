"""The open document's commonest words that the learner does not know yet."""

from functools import partial

from PySide6.QtCore import QSize, Qt, Signal
from PySide6.QtWidgets import QPushButton, QScrollArea, QWidget

from annotator.gui.language import tr
from annotator.gui.reader.controls import Line, Lines, tint
from annotator.gui.widgets.basic import column, label
from annotator.store.learner import Status
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.coverage import Coverage
from annotator.workflow.reader.vocabulary.marked import own_meaning

_LISTED = 25
_BEGINNER = 100
"""With fewer words marked than this, a learner is offered a quicker start."""


class StudyPanel(QWidget):
    picked = Signal(int)
    """The offset where the word first occurs."""

    def __init__(self, learner: Learner, coverage: Coverage) -> None:
        super().__init__()
        self._learner, self._coverage = learner, coverage
        self.words, self.note = Lines(), label(role="muted", wrap=True)
        self.words.title.hide()
        self.note.setContentsMargins(6, 0, 6, 0)
        self.start = QPushButton(tr("Words I already know…"))
        self.start.setFocusPolicy(Qt.FocusPolicy.TabFocus)
        content, area = QWidget(), QScrollArea(widgetResizable=True)
        content.setLayout(column(self.note, self.words, None))
        area.setWidget(content)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        title = label(tr("Study first"), "heading")
        title.setContentsMargins(6, 0, 6, 0)
        self.setLayout(column(title, self.start, area, spacing=4))

    def sizeHint(self) -> QSize:
        return QSize(200, self.window().height() * 45 // 100)

    def show_document(self, document: int) -> None:
        lines = []
        for key, tally in self._coverage.to_study(document, _LISTED):
            learning = self._learner.status(key) is Status.LEARNING
            own = own_meaning(self._learner.vocabulary.senses.get(key, ()))
            line = Line(tally.lemma, own or tally.gloss, f"×{tally.occurrences}")
            run = partial(self.picked.emit, tally.first)
            lines.append(line._replace(run=run, tint=tint(Status.LEARNING) if learning else None))
        self.words.show_lines(lines)
        self.start.setVisible(len(self._learner.statuses) < _BEGINNER)
        counted = self._coverage.lemma_counts(document) is not None
        self.note.setText(
            tr("Nothing is left to study here.") if counted else tr("Counting words…")
        )
        self.note.setVisible(not lines)
