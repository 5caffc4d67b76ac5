"""`annotator [FILE...]`: the window."""

import os
from collections.abc import Iterable
from difflib import get_close_matches
from pathlib import Path

from annotator.cli.system import check_qt
from annotator.support.errors import AnnotatorError


def open_window(files: list[str], commands: Iterable[str]) -> int:
    for name in files:
        if name != "-" and not os.path.exists(name):
            meant = get_close_matches(name, list(commands), 1)
            hint = f" Did you mean the command '{meant[0]}'?" if meant else ""
            raise AnnotatorError(f"There is no file {name}.{hint}")
    check_qt()
    if os.environ.get("ANNOTATOR_SMOKE_TEST") == "1" and files:
        from annotator.gui.smoke import smoke_test

        return smoke_test(Path(files[0]))
    from annotator.gui.app import run

    return run([Path(name) for name in files])
