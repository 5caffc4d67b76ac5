"""What commands say on standard error, which is never mixed with their output."""

import re
import sys
from collections.abc import Iterator
from contextlib import contextmanager

from annotator.support.progress import Progress, silent

_CONTROLS = re.compile("[\x00-\x1f\x7f-\x9f\u2028\u2029]+")


def say(message: str) -> None:
    """One line, whatever a file name or a text has put into it."""
    if sys.stderr:
        print(_CONTROLS.sub(" ", message), file=sys.stderr)


def warn(warning: str) -> None:
    say(f"annotator: warning: {warning}")


def counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


@contextmanager
def progress_bar() -> Iterator[Progress]:
    """A bar that is shown on a terminal only, and leaves no trace."""
    if not (sys.stderr and sys.stderr.isatty()):
        yield silent
        return
    from rich import console, progress

    columns = (
        progress.TextColumn("{task.description}", markup=False),
        progress.BarColumn(),
        progress.TaskProgressColumn(),
    )
    terminal = console.Console(stderr=True)
    with progress.Progress(
        *columns, console=terminal, transient=True, redirect_stdout=False
    ) as bar:
        task = bar.add_task("", total=1)
        yield lambda share, step: bar.update(task, completed=share, description=step)
