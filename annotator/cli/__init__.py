"""The command line."""

from collections.abc import Sequence


def main(arguments: Sequence[str] | None = None) -> int:
    """Run a command, or open the window, and give the exit status.

    The calling process keeps its streams, signal handlers, environment and collector settings.
    """
    # The set-up script imports this package before any dependency is installed.
    from annotator.cli.program import run

    return run(arguments)
