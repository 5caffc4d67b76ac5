"""`annotator recover`."""

import time
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.merge import gains
from annotator.workflow import recovery
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.team.merging import merge_job


def recover(
    project: Annotated[
        Path | None,
        typer.Argument(
            metavar="[PROJECT]", help="Where it is or was. Without it, list what can be recovered."
        ),
    ] = None,
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", help="Write the work here, and leave PROJECT alone."),
    ] = None,
) -> None:
    """Restore a project that was deleted, damaged or replaced, with every edit made here."""
    if project is None:
        _list_projects()
        return
    found = recovery.recover(project, output)
    if found.damaged:
        say(f"The damaged file is kept as {found.damaged}.")
    if found.backup:
        say(f"The work comes from the backup {found.backup}, which may lack the latest edits.")
    if found.file is None:
        say(f"{project} is sound, and has every edit that was made on this computer.")
    elif found.missing and output is None:
        say(f"{project} lacked {counted(found.missing, 'edit')}; they are whole in {found.file}.")
        with Project.open(project) as opened, progress_bar() as progress:
            opened.store.back_up(before="recovery")
            say(f"Merged into it: {gains(run(merge_job(opened, found.file), progress))}.")
    else:
        say(f"Recovered {found.file}.")


def _list_projects() -> None:
    projects = recovery.journaled_projects()
    for path, used in projects.items():
        when = time.strftime("%Y-%m-%d %H:%M", time.localtime(used))
        print(when, "present" if path.exists() else "missing", path, sep="\t")
    if not projects:
        say("This computer has no journal of any project.")
