"""`annotator export`."""

import re
import shutil
import sys
import tempfile
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.system import check_qt
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress

if TYPE_CHECKING:
    from annotator.corpus.export import ExportOptions
    from annotator.workflow.project import Project

STANDARD_OUTPUT = Path("-")
_VOCABULARY_FORMATS = ("apkg", "csv")
_READING_FORMATS = ("html", "pdf", *_VOCABULARY_FORMATS)


def export(
    project: Annotated[Path, typer.Argument(metavar="PROJECT")],
    output: Annotated[
        Path,
        typer.Option("--output", "-o", metavar="OUT", help="A file, or - for standard output."),
    ],
    format: Annotated[
        str,
        typer.Option(
            "--format",
            metavar="FORMAT",
            help="Corpora: conllu, tsv, jsonl, vocalized, tokenized. Glossed text: html, pdf. "
            "Vocabulary: apkg, csv.",
        ),
    ] = "conllu",
    document: Annotated[
        list[str] | None,
        typer.Option("--document", metavar="TITLE", help="Only this document. May be repeated."),
    ] = None,
    annotator: Annotated[
        str | None,
        typer.Option(
            "--annotator",
            metavar="NAME",
            help="One annotator's decisions, in place of the agreed and adjudicated ones.",
        ),
    ] = None,
    guesses: Annotated[
        bool, typer.Option("--guesses", help="Add undecided sentences, each guess marked.")
    ] = False,
    unchecked: Annotated[
        bool,
        typer.Option("--unchecked", help="Keep imported analyses that nobody checked, unmarked."),
    ] = False,
    scheme: Annotated[
        str | None,
        typer.Option("--scheme", metavar="atb|d3", help="For tokenized text; atb by default."),
    ] = None,
    buckwalter: Annotated[
        bool, typer.Option("--buckwalter", help="Transliterate the Arabic.")
    ] = False,
    split: Annotated[
        str | None,
        typer.Option(
            "--split", metavar="80/10/10", help="Write train, dev and test files, by document."
        ),
    ] = None,
) -> None:
    """Write a project's decisions as a corpus, or its texts and vocabulary for learners."""
    from annotator.corpus.export import FORMATS, ExportOptions, check_target
    from annotator.workflow.project import Project

    if format not in (known := [*FORMATS, *_READING_FORMATS]):
        raise AnnotatorError(f"There is no format '{format}'; choose {', '.join(known)}.")
    if scheme and format != "tokenized":
        raise AnnotatorError("--scheme is for --format tokenized only.")
    if format in _READING_FORMATS and (annotator or unchecked or buckwalter or split):
        raise AnnotatorError(
            f"--annotator, --unchecked, --buckwalter and --split are not for --format {format}."
        )
    if format in _VOCABULARY_FORMATS and document:
        raise AnnotatorError("The vocabulary is the whole project's; leave out --document.")
    if split and output == STANDARD_OUTPUT:
        raise AnnotatorError("--split writes several files; give -o a file name.")
    check_target(output)
    scheme = (scheme or "atb").lower()
    options = ExportOptions(format, guesses, unchecked, buckwalter, scheme, _shares(split))

    with Project.open(project, read_only=True) as opened, tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "output") if output == STANDARD_OUTPUT else output
        ids = _ids(opened, document) if document else None
        with progress_bar() as progress:
            if format in _READING_FORMATS:
                report = _for_learners(opened, target, ids, format, progress)
            else:
                report = _corpus(opened, target, ids, annotator, options, progress)
        if output == STANDARD_OUTPUT:
            with target.open("rb") as written:
                shutil.copyfileobj(written, sys.stdout.buffer)
        for line in [*opened.learning.warnings, report]:
            say(line)


def _shares(split: str | None) -> tuple[float, float, float] | None:
    if split is None:
        return None
    try:
        train, dev, test = map(float, re.split("[/,:]", split))
    except ValueError:
        raise AnnotatorError(f"Write the split '{split}' as three shares: 80/10/10.") from None
    return train, dev, test


def _ids(project: "Project", titles: list[str]) -> list[int]:
    documents = project.documents()
    for title in titles:
        if all(document.title != title for document in documents):
            some = ", ".join(document.title for document in documents[:10])
            some += ", …" * (len(documents) > 10)
            raise AnnotatorError(f"The project has no document '{title}'; it has {some or 'none'}.")
    return [document.id for document in documents if document.title in titles]


def _corpus(
    project: "Project",
    target: Path,
    ids: list[int] | None,
    layer: str | None,
    options: "ExportOptions",
    progress: Progress,
) -> str:
    from annotator.corpus.export import export
    from annotator.workflow.transfer.exporting import export_documents

    documents = export_documents(project, ids, layer, options.guesses, progress)
    report = export(
        documents, target, options, progress, lambda: project.learning.factory.ranker().candidates
    )
    line = f"Wrote {counted(report.sentences, 'sentence')}"
    if options.split:
        line += f" to {', '.join(file.name for file in report.files)}"
    if report.guesses:
        line += f", with {counted(report.guesses, 'guessed word')}"
    line += f"; left out {report.left_out:,} not fully decided."
    return line + " --guesses adds them." * bool(report.left_out)


def _for_learners(
    project: "Project", target: Path, ids: list[int] | None, format: str, progress: Progress
) -> str:
    if format in _VOCABULARY_FORMATS:
        from annotator.workflow.reader.deck import export_deck
        from annotator.workflow.reader.sheet import export_sheet

        words = (export_deck if format == "apkg" else export_sheet)(project, target)
        return f"Wrote {counted(words, 'word')}."
    if format == "html":
        from annotator.workflow.reader.webpage import export_html

        export_html(project, target, ids, progress)
    else:
        check_qt(screen=False)
        from annotator.gui.reader.pdf import export_pdf

        export_pdf(project, target, ids, progress)
    return f"Wrote {counted(len(ids or project.documents()), 'document')}."
