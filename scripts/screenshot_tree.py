"""Take docs/images/tree.png: python -m scripts.screenshot_tree [FILE]

It needs a display of 1366×768 or more; on a server, run it under xvfb-run.
"""

import os
import sys
import tempfile
from pathlib import Path

from PySide6.QtCore import QSettings
from PySide6.QtGui import QKeySequence
from PySide6.QtTest import QTest

from annotator.gui.app import open_window
from annotator.gui.smoke import wait_for
from annotator.support.paths import resource
from annotator.workflow.trees.settings import set_annotates_syntax

PICTURE = Path(__file__).parent.parent / "docs" / "images" / "tree.png"
KEYS = ["Ctrl+Return"] * 3 + ["Home", "F9", "Ctrl+Return"]
KEYS += ["Return", *"NSUBJ", "Return", "Return", "Space"]


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ANNOTATOR_HOME"] = folder
        settings = QSettings(str(Path(folder, "settings.ini")), QSettings.Format.IniFormat)
        settings.setValue("language", "en")
        settings.sync()
        window = open_window([resource("samples", "news.txt")])
        try:
            window.resize(1366, 768)
            window.activateWindow()
            wait_for(window, lambda: window.workspace and window.workspace.shell.document)
            wait_for(window, window.isActiveWindow)
            window.workspace.shell.project.set_annotator("annotator-1")
            set_annotates_syntax(window.workspace.shell.project, True)
            for name in KEYS:
                QTest.qWait(100)
                key = QKeySequence(name)[0]
                QTest.keyClick(window.windowHandle(), key.key(), key.keyboardModifiers())
            QTest.qWait(500)
            window.grab().save(sys.argv[1] if sys.argv[1:] else str(PICTURE))
        finally:
            window.close()


if __name__ == "__main__":
    main()
