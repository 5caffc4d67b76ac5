"""`annotator agreement` and `annotator disputes`."""

import sys
from collections.abc import Iterable, Sequence
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.warnings import warn_about
from annotator.support.errors import AnnotatorError
from annotator.workflow.jobs import run
from annotator.workflow.project import Project, login_name
from annotator.workflow.team import reports
from annotator.workflow.team.agreement import agreement_job
from annotator.workflow.team.disputes import rule_for

ProjectFile = Annotated[Path, typer.Argument(metavar="PROJECT")]
Output = Annotated[
    Path | None,
    typer.Option("--output", "-o", help="A .csv or .tsv file; by default, standard output."),
]


def _write(rows: Iterable[Sequence[reports.Cell]], output: Path | None) -> None:
    if output is None:
        reports.write_rows(rows, sys.stdout)
    else:
        reports.save_rows(rows, output)


def agreement(
    project: ProjectFile,
    output: Output = None,
    no_bulk: Annotated[
        bool, typer.Option("--no-bulk", help="Leave out what was accepted in bulk.")
    ] = False,
) -> None:
    """Measure how far the annotators agree on words and arcs, and what they confuse."""
    with Project.open(project, read_only=True, annotator=login_name()) as opened:
        with progress_bar() as progress:
            found = run(agreement_job(opened, with_bulk=not no_bulk), progress)
        if not found.pairs:
            raise AnnotatorError(
                "Nothing has been decided by two annotators; merge their projects."
            )
        _write(reports.agreement_rows(found), output)
    if found.divisions:
        say(f"Not compared: {counted(found.divisions, 'place')} split or joined differently.")


def disputes(
    project: ProjectFile,
    output: Output = None,
    name: Annotated[
        str | None,
        typer.Option(
            "--rule-for", metavar="NAME", help="First rule for this annotator wherever they differ."
        ),
    ] = None,
    annotator: Annotated[
        str | None, typer.Option(metavar="NAME", help="Who rules; by default your login name.")
    ] = None,
) -> None:
    """List who said what in each open dispute, field by field."""
    with Project.open(
        project, read_only=name is None, annotator=annotator or login_name()
    ) as opened:
        if name is not None:
            warn_about(opened)
            say(f"Ruled for {name} in {counted(rule_for(opened, name), 'dispute')}.")
        _write(reports.dispute_rows(opened), output)
