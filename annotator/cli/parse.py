"""`annotator parse`."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from annotator.cli.console import progress_bar, warn
from annotator.cli.flags import Encoding, ModelPath


def parse(
    file: Annotated[
        Path,
        typer.Argument(metavar="FILE", help="A treebank, a document, or - for standard input."),
    ],
    model: ModelPath = None,
    project: Annotated[
        Path | None,
        typer.Option("--project", metavar="PROJECT", help="Parse with what a project has learned."),
    ] = None,
    tagset: Annotated[
        str | None,
        typer.Option(
            "--tagset", metavar="padt|ud|catib|FILE", help="The tags in which a text is analysed."
        ),
    ] = None,
    encoding: Encoding = None,
) -> None:
    """Write FILE as CoNLL-U with HEAD and DEPREL filled. A treebank keeps its segments and tags."""
    from annotator.cli.parsing import Parsing
    from annotator.corpus.readers import files_in, read_texts
    from annotator.text.decode import unify_line_ends

    files = files_in(file)
    with progress_bar() as progress:
        parsing = Parsing(model, project, tagset, progress)
        for path in files:
            for text in parsing.parsed(path.name, read_texts(path, encoding, warn=warn)):
                # A file's last sentence may lack the empty line that the next file's first needs.
                closed = text if len(files) == 1 else unify_line_ends(text).strip() + "\n\n"
                sys.stdout.buffer.write(closed.encode())
    sys.stdout.buffer.flush()
