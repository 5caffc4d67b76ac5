"""The entry point of the `annotator` command and of the bundled application."""

import sys

from annotator.cli import main
from annotator.support.runtime import own_process


def run() -> int:
    own_process()
    if getattr(sys, "frozen", False):
        from multiprocessing import freeze_support

        freeze_support()
    status = main()
    try:
        if sys.stdout:
            sys.stdout.flush()
    except OSError:
        sys.stdout = None  # `main` has reported it, and Python would fail again on its way out
    return status


if __name__ == "__main__":
    sys.exit(run())
