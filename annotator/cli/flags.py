"""Flags that several commands share."""

from pathlib import Path
from typing import Annotated

import typer

Encoding = Annotated[
    str | None,
    typer.Option(
        "--encoding",
        metavar="NAME",
        help="The text's encoding, such as windows-1256, if ambiguous.",
    ),
]
Column = Annotated[
    str | None,
    typer.Option(
        "--column", metavar="NAME", help="The text column of a CSV or TSV, by name or number."
    ),
]
AnalyzerPath = Annotated[
    Path | None,
    typer.Option(
        "--analyzer",
        metavar="PATH",
        help="Another lexicon: a folder of Buckwalter tables, or a CAMeL Tools .db.",
    ),
]
ModelPath = Annotated[
    Path | None,
    typer.Option("--model", metavar="MODEL", help="A model in place of the starter model."),
]
