"""Starting the desktop application."""

import signal
import sys
from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from annotator import __version__
from annotator.support.paths import resource
from annotator.support.runtime import begin_launch, end_launch

if TYPE_CHECKING:
    from annotator.gui.main_window.window import MainWindow


def open_window(paths: Sequence[Path]) -> "MainWindow":
    """Set up the process for the window, and show it."""
    begin_launch()
    from PySide6.QtGui import QIcon
    from PySide6.QtWidgets import QApplication

    from annotator.gui.dialogs import failures
    from annotator.gui.main_window.window import MainWindow

    app = QApplication.instance() or QApplication(sys.argv[:1])
    assert isinstance(app, QApplication)
    app.setApplicationName("arabic-annotator")
    app.setApplicationVersion(__version__)
    app.setWindowIcon(QIcon(str(resource("icon.png"))))
    window = MainWindow(paths)
    window.ready.connect(end_launch)
    sys.excepthook = lambda kind, error, trace: failures.report(window, error)
    window.show()
    return window


def run(paths: Sequence[Path]) -> int:
    """Open the window on a project or on documents, and return when it is closed."""
    # Every decision is already saved, so Ctrl+C in the terminal may end the process at once.
    on_interrupt, on_exception = signal.signal(signal.SIGINT, signal.SIG_DFL), sys.excepthook
    try:
        window = open_window(paths)
        from PySide6.QtWidgets import QApplication

        status = QApplication.exec()
        window.close()
        return status
    finally:
        signal.signal(signal.SIGINT, on_interrupt)
        sys.excepthook = on_exception
