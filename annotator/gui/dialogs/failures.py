"""What happens to an exception that nothing else caught: a dialog, and a line in the log."""

import logging
import traceback
from contextlib import suppress
from logging.handlers import RotatingFileHandler
from pathlib import Path
from typing import Protocol, runtime_checkable

from PySide6.QtWidgets import QApplication, QWidget

from annotator import __version__
from annotator.gui.dialogs.base import Notice
from annotator.gui.language import tr
from annotator.gui.terms import message
from annotator.gui.widgets.basic import isolate
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.support.paths import data_dir


def log_path() -> Path:
    return data_dir() / "annotator.log"


def _log(details: str) -> bool:
    """Append to the log, unless the disk refuses."""
    with suppress(OSError):
        log_path().parent.mkdir(parents=True, exist_ok=True)
        handler = RotatingFileHandler(
            log_path(), maxBytes=1 << 20, backupCount=1, encoding="utf-8", errors="replace"
        )
        handler.setFormatter(logging.Formatter(f"%(asctime)s version {__version__}\n%(message)s"))
        handler.emit(logging.makeLogRecord({"msg": details}))
        handler.close()
        return True
    return False


def is_shown(window: QWidget, text: str) -> bool:
    return any(shown.isVisible() and shown.said == text for shown in window.findChildren(Notice))


def complain(window: QWidget, text: str, details: str = "") -> None:
    """Show a failure, once: a held key or a repaint may raise it many times a second."""
    if is_shown(window, text):
        return
    title = tr("Something went wrong") if details else tr("That could not be done")
    Notice(QApplication.activeModalWidget() or window, title, text, details=details).open()


@runtime_checkable
class Explainer(Protocol):
    """A window that answers some failures with dialogs of its own."""

    def explain(self, error: BaseException) -> bool: ...


def report(window: QWidget, error: BaseException) -> None:
    if isinstance(window, Explainer) and window.explain(error):
        return
    if isinstance(error, AnnotatorError):
        complain(window, message(str(error)))
    elif not isinstance(error, Cancelled):
        details = "".join(traceback.format_exception(error))
        text = tr("The last step failed unexpectedly. Every decision made before it is saved.")
        if _log(details):
            text += "\n" + tr("The details are in {path}").format(path=isolate(str(log_path())))
        complain(window, text, details)
