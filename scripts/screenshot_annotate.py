"""Retake docs/images/annotate.png: `python -m scripts.screenshot_annotate`.

It needs a display; on Linux without one, run it under `xvfb-run`.
"""

import os
import tempfile
from pathlib import Path

SIZE = 1366, 768
PICTURE = Path(__file__).parents[1] / "docs" / "images" / "annotate.png"
_DECIDED_FIRST = 12
_FEWEST_READINGS = 3


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        os.environ["ANNOTATOR_HOME"] = folder
        take(PICTURE)


def take(picture: Path) -> None:
    """The sample news, worked through up to a word whose ending is doubtful."""
    from annotator.gui.app import open_window
    from annotator.gui.smoke import wait_for
    from annotator.support.paths import resource
    from annotator.workflow.annotate.confidence import Doubt

    window = open_window([resource("samples", "news.txt")])
    try:
        window.set_theme("light")
        window.resize(*SIZE)
        wait_for(window, lambda: window.workspace and window.workspace.page)
        assert window.workspace is not None
        page, project = window.workspace.annotate, window.workspace.shell.project
        cursor = page.cursor_
        project.set_annotator("annotator")
        while cursor.word.undecided and not (
            project.documents()[0].decided >= _DECIDED_FIRST
            and cursor.doubt is Doubt.ENDING
            and len(cursor.choices.readings) >= _FEWEST_READINGS
        ):
            (cursor.accept_confident if cursor.is_confident else cursor.confirm)()
        status = window.workspace.status
        wait_for(window, lambda: page.text.settled and status.text() == page.status())
        window.grab().save(str(picture))
    finally:
        window.close()


if __name__ == "__main__":
    main()
