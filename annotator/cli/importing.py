"""`annotator import`."""

from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import counted, progress_bar, say, warn
from annotator.cli.flags import AnalyzerPath, Column, Encoding
from annotator.support.progress import part_of


def import_files(
    project: Annotated[Path, typer.Argument(metavar="PROJECT", help="Created if need be.")],
    files: Annotated[
        list[Path],
        typer.Argument(metavar="FILE...", help="Files, folders, or - for standard input."),
    ],
    confirmed: Annotated[
        bool,
        typer.Option("--confirmed", help="Take a CoNLL-U file's analyses as decisions."),
    ] = False,
    annotator: Annotated[
        str | None, typer.Option("--annotator", metavar="NAME", help="Whose decisions they are.")
    ] = None,
    tagset: Annotated[
        str | None,
        typer.Option(
            "--tagset", metavar="padt|ud|catib|FILE", help="Make this the project's tagset."
        ),
    ] = None,
    encoding: Encoding = None,
    column: Column = None,
    analyzer: AnalyzerPath = None,
) -> None:
    """Add documents or treebanks to a project: all of them, or none."""
    from annotator.cli.dialect import warn_of_dialect
    from annotator.cli.warnings import warn_about
    from annotator.corpus.readers import read_documents
    from annotator.corpus.tagsets import load_tagset
    from annotator.morphology.analyzers import open_analyzer
    from annotator.workflow.jobs import run
    from annotator.workflow.project import Project
    from annotator.workflow.tagsets import choose_tagset, tagset_of
    from annotator.workflow.transfer.importing import import_job

    with progress_bar() as progress:
        # Everything is read first, so that a bad file leaves no new project behind.
        if analyzer:
            open_analyzer(analyzer)
        chosen = load_tagset(tagset) if tagset else None
        documents, warnings = [], list[str]()
        for place, file in enumerate(files):
            step = part_of(progress, place / len(files) / 2, (place + 1) / len(files) / 2)
            documents += read_documents(file, encoding, step, column, warnings.append)
        with Project.open(project, create=True, annotator=annotator) as opened:
            warn_about(opened)
            if chosen:
                choose_tagset(opened.store, chosen)
            result = run(import_job(opened, documents, confirmed), part_of(progress, 0.5, 1))
            names = sorted({tagset_of(opened.store, number).name for number in result.ids})
            if analyzer:
                run(opened.learning.analyzer_job(analyzer))
    for warning in warnings:
        warn(warning)
    for document in documents:
        warn_of_dialect(document)
    report = f"Imported {counted(result.added, 'document')}"
    if confirmed:
        report += f" and {counted(result.decisions, 'decision')}"
    if known := len(result.ids) - result.added:
        report += f"; {known:,} {'was' if known == 1 else 'were'} already in the project"
    say(f"{report}." + f" Tagset: {', '.join(names)}." * (names not in ([], ["padt"])))
