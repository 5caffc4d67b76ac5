"""`annotator merge`."""

from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.warnings import warn_about
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.team.merging import Merged, merge_job


def merge(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="Created if need be.")],
    others: Annotated[
        list[Path], typer.Argument(metavar="OTHER...", help="Projects to read; never changed.")
    ],
) -> None:
    """Bring colleagues' documents, decisions, notes and lexicon entries into a project."""
    # Each is checked first, so that a bad one leaves nothing half merged.
    for other in others:
        Project.open(other, read_only=True).close()
    with Project.open(project, create=True) as opened:
        for other in others:
            with progress_bar() as progress:
                merged = run(merge_job(opened, other), progress)
            say(f"{other}: {gains(merged)}.")
        warn_about(opened)
    analyses, arcs, divisions = map(len, merged.disputes)
    disputes = [
        counted(analyses, "word") * bool(analyses),
        counted(arcs, "arc") * bool(arcs),
        f"the splitting or joining at {counted(divisions, 'place')}" * bool(divisions),
    ]
    if listed := " and ".join(filter(None, disputes)):
        say(f"The annotators disagree on {listed}; adjudicate in the window.")


def gains(merged: Merged) -> str:
    counts = {
        "document": merged.documents,
        "decision": merged.decisions,
        "arc": merged.arcs,
        "boundary change": merged.boundaries,
        "note": merged.notes,
        "lexicon item": merged.entries,
        "learner's record": merged.vocabulary,
        "disputed division": merged.rivals,
    }
    listed = ", ".join(counted(count, noun) for noun, count in counts.items() if count)
    return listed or "nothing new"
