"""How long jobs report, and how they are stopped."""

from collections.abc import Callable

Progress = Callable[[float, str], None]
"""Takes the share done (0 to 1) and the current step. It may block, or raise `Cancelled`."""


def silent(share: float, step: str) -> None:
    """The `Progress` of a job that nobody watches."""


def part_of(progress: Progress, start: float, end: float) -> Progress:
    """The `Progress` of a step that covers `start` to `end` of a larger job."""
    return lambda share, step: progress(start + share * (end - start), step)
