"""`annotator merge`."""

from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say


def merge(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="Created if need be.")],
    others: Annotated[
        list[Path], typer.Argument(metavar="OTHER...", help="Projects to read; never changed.")
    ],
) -> None:
    """Bring colleagues' documents, decisions, notes and lexicon entries into a project."""
    from annotator.workflow.jobs import run
    from annotator.workflow.project import Project
    from annotator.workflow.team.merging import merge_job

    # Each is checked first, so that a bad one leaves nothing half merged.
    for other in others:
        Project.open(other, read_only=True).close()
    disputed = 0
    with Project.open(project, create=True) as opened:
        for other in others:
            with progress_bar() as progress:
                merged = run(merge_job(opened, other), progress)
            gains = {
                "document": merged.documents,
                "decision": merged.decisions,
                "note": merged.notes,
                "lexicon item": merged.entries,
            }
            listed = ", ".join(counted(count, noun) for noun, count in gains.items() if count)
            say(f"{other}: {listed or 'nothing new'}.")
            if merged.skipped:
                left = counted(merged.skipped, "decision")
                say(f"Left out {left} on words that the two projects divide differently.")
            disputed = merged.disputed
    if disputed:
        say(f"The annotators disagree on {counted(disputed, 'word')}; adjudicate in the window.")
