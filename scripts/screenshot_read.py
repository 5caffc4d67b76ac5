"""Retake docs/images/read.png: `python -m scripts.screenshot_read`, on a display or under xvfb."""

import os
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtWidgets import QApplication

from annotator.gui.main_window.window import MainWindow
from annotator.gui.reader.page import ReaderPage
from annotator.support.paths import resource
from annotator.workflow.reader.editing import know_commonest

TARGET = Path(__file__).resolve().parents[1] / "docs" / "images" / "read.png"
KNOWN_WORDS = 150


def wait_until(condition: Callable[[], object]) -> None:
    while not condition():
        time.sleep(0.005)
        QApplication.processEvents()


def take() -> None:
    window = MainWindow([resource("samples", name) for name in ("story.txt", "news.txt")])
    window.resize(1280, 800)
    window.show()
    wait_until(lambda: window.workspace and window.workspace.page and not window.worker.busy)
    assert window.workspace
    window.workspace.set_mode("read")
    page = window.workspace.page
    assert isinstance(page, ReaderPage) and page.source
    know_commonest(page.learner, KNOWN_WORDS)
    wait_until(lambda: page.background.idle)
    meanings = page.learner.read(page.learner.project.passages(page.source.document))
    verbs = (m for m in meanings if m.analysis.upos == "VERB" and len(m.gloss.senses) > 1)
    page.pane.select(next(m for m in verbs if m.lemma.key not in page.learner.statuses).word.start)
    window.workspace.remark.clear()
    wait_until(page.card.details.isVisible)
    QApplication.processEvents()
    window.grab().save(str(TARGET))
    window.close()


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as home:
        os.environ["ANNOTATOR_HOME"] = home
        application = QApplication(["screenshot"])
        take()
