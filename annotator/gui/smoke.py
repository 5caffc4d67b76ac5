"""A check of an installed or packaged application: open a document and confirm a word."""

import sys
import time
from collections.abc import Callable
from pathlib import Path

from PySide6.QtCore import QEventLoop, Qt
from PySide6.QtGui import QKeySequence
from PySide6.QtWidgets import QApplication

from annotator.gui.app import open_window
from annotator.gui.dialogs.base import Notice
from annotator.gui.main_window.window import MainWindow
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project


def wait_for(window: MainWindow, condition: Callable[[], object], seconds: float = 180) -> None:
    """Run the window until something holds. A complaint of the window's is raised."""
    deadline = time.monotonic() + seconds
    while not condition():
        for notice in window.findChildren(Notice):
            raise AnnotatorError(notice.said.replace("\n", " "))
        if window.failure:
            raise AnnotatorError(window.failure)
        if time.monotonic() > deadline:
            raise AnnotatorError("The window did not get ready in time.")
        QApplication.processEvents(QEventLoop.ProcessEventsFlag.AllEvents)
        time.sleep(0.002)


def _confirm_a_word(window: MainWindow) -> str:
    wait_for(window, lambda: window.workspace and window.workspace.shell.document)
    assert window.workspace is not None
    wait_for(window, lambda: not window.worker.busy)
    window.workspace.set_mode("annotate")
    page = window.workspace.annotate
    word, path = page.cursor_.word, window.workspace.shell.project.path
    window.grab()
    enter = QKeySequence(Qt.Key.Key_Return)
    next(action for action in window.actions() if enter in action.shortcuts()).trigger()
    window.workspace.set_mode("read")
    window.grab()
    window.workspace.set_mode("annotate")
    for notice in window.findChildren(Notice):
        raise AnnotatorError(notice.said.replace("\n", " "))
    window.close()
    with Project.open(path, read_only=True) as project:
        if (decision := project.word_at(word.place).decision) is None:
            raise AnnotatorError("The confirmed word was not saved.")
    return decision.analysis.upos


def smoke_test(document: Path) -> int:
    """Works in the default project. Prints one line, and returns the exit status."""
    window = open_window([document])
    try:
        print(f"Opened the document and confirmed a word as {_confirm_a_word(window)}.")
    except AnnotatorError as error:
        print(f"The smoke test failed: {error}", file=sys.stderr)
        return 1
    finally:
        window.close()
    return 0
