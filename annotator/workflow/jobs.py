"""Slow work, in a shape that suits both a window and a command."""

from collections.abc import Callable
from typing import TypeVar

from annotator.support.progress import Progress, silent

T = TypeVar("T")

Job = Callable[[Progress], Callable[[], T]]
"""Runs on a worker thread, and returns a quick step to call on the project's own thread.

A job reports progress only between transactions, so it may be paused or cancelled there.
"""


def run(job: Job[T], progress: Progress = silent) -> T:
    """Do a whole job on this thread."""
    return job(progress)()
