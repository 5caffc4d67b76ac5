"""`annotator simulate`."""

import json
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import progress_bar, warn
from annotator.cli.flags import ModelPath


class Format(StrEnum):
    TABLE = "table"
    JSON = "json"


def simulate(
    gold: Annotated[Path, typer.Argument(metavar="GOLD", help="A CoNLL-U file.")],
    ranker: Annotated[str, typer.Option("--ranker", metavar="NAME")] = "two-stage",
    model: ModelPath = None,
    threshold: Annotated[
        float, typer.Option(metavar="P", help="Accept in bulk from this probability.")
    ] = 0.97,
    bulk: Annotated[bool, typer.Option(help="With --no-bulk every word is confirmed.")] = True,
    endings: Annotated[
        bool, typer.Option("--endings", help="Also correct the endings of the words stopped at.")
    ] = False,
    trees: Annotated[
        bool, typer.Option("--trees", help="Annotate GOLD's trees instead of its words.")
    ] = False,
    output: Annotated[Format, typer.Option("--format")] = Format.TABLE,
) -> None:
    """Play an annotator who knows GOLD: the learning curve, key presses, and errors left."""
    from annotator.corpus.readers import read_documents
    from annotator.evaluation import simulate as simulation
    from annotator.evaluation.simulate_report import figures, lines

    documents = read_documents(gold, warn=warn)
    if trees:
        from annotator.evaluation.trees_simulation import simulate_trees

        with progress_bar() as progress:
            done = simulate_trees(documents, threshold if bulk else None, model, progress)
        print(json.dumps(done.figures()) if output is Format.JSON else done.text())
        return
    habits = simulation.Habits(threshold if bulk else None, endings)
    with progress_bar() as progress:
        found = figures(simulation.simulate(documents, habits, ranker, model, progress))
    print(json.dumps(found) if output is Format.JSON else "\n".join(lines(found)))
