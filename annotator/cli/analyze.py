"""`annotator analyze`."""

import os
import sys
from contextlib import closing
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.flags import AnalyzerPath, Column, Encoding, ModelPath
from annotator.cli.options import RankerOptions, parse_options
from annotator.support.errors import AnnotatorError


def analyze(
    file: Annotated[
        Path, typer.Argument(metavar="FILE", help="A document, a folder, or - for standard input.")
    ],
    tokenized: Annotated[
        bool,
        typer.Option(
            "--tokenized",
            help="Take a sentence a line, spaces between words, an empty line between documents.",
        ),
    ] = False,
    ranker: Annotated[
        str | None,
        typer.Option(
            "--ranker", metavar="NAME", help="two-stage (the default), possibilistic, hmm or mada."
        ),
    ] = None,
    top: Annotated[
        int, typer.Option("--top", metavar="N", min=0, help="Readings for each word; 0 for all.")
    ] = 5,
    format: Annotated[
        str, typer.Option("--format", metavar="jsonl|conllu", help="conllu holds first choices.")
    ] = "jsonl",
    tagset: Annotated[
        str | None,
        typer.Option("--tagset", metavar="padt|ud|catib|FILE", help="For conllu; padt by default."),
    ] = None,
    model: ModelPath = None,
    project: Annotated[
        Path | None,
        typer.Option("--project", metavar="PROJECT", help="Rank with what a project has learned."),
    ] = None,
    jobs: Annotated[
        int, typer.Option("--jobs", metavar="N", min=0, help="Processes to use; 0 for all cores.")
    ] = 1,
    encoding: Encoding = None,
    column: Column = None,
    analyzer: AnalyzerPath = None,
    option: RankerOptions = None,
) -> None:
    """Write each word's ranked readings to standard output."""
    if format not in ("jsonl", "conllu"):
        raise AnnotatorError(f"There is no format '{format}'; choose jsonl or conllu.")
    if tagset and format != "conllu":
        raise AnnotatorError("--tagset is for --format conllu only.")
    from annotator.cli.batches import batches
    from annotator.cli.bulk import Settings, analysed

    options = tuple(parse_options(option).items())
    settings = Settings(
        ranker, options, model, analyzer, project, top, format, tokenized, tagset or "padt"
    )
    cores = os.cpu_count() or 1
    outputs = analysed(
        batches(file, tokenized, encoding, column), settings, min(jobs or cores, 2 * cores)
    )
    with closing(outputs):
        sys.stdout.buffer.writelines(outputs)
        sys.stdout.buffer.flush()
