"""`annotator export`."""

import inspect
import re
import shutil
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Annotated, Any

import typer

from annotator.cli.console import counted, progress_bar, say
from annotator.cli.system import check_qt
from annotator.corpus.export import FORMATS, OPTIONS, check_target, format_of
from annotator.corpus.export.options import GUESSES, ExportOptions, ExportReport, Option
from annotator.gui.reader.export.formats import LEARNER_FORMATS
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions
from annotator.workflow.transfer.exporting import export_corpus

STANDARD_OUTPUT = Path("-")


def _parameter(option: Option) -> inspect.Parameter:
    formats = [one.name for one in FORMATS.values() if option in one.options]
    text = option.title + (f" (for {', '.join(formats)})." if formats else ".")
    if option.choices:
        text += f" By default, {option.default or option.choices[0][1].lower()}."
    values = "|".join(option.values + ["FILE"] * bool(option.file_type))
    flag = typer.Option(option.flag, metavar=values or None, help=text)
    kind: Any = Annotated[str | None, flag] if option.choices else Annotated[bool, flag]
    default = None if option.choices else False
    return inspect.Parameter(
        option.name, inspect.Parameter.KEYWORD_ONLY, default=default, annotation=kind
    )


def _with_format_options(command: Callable[..., None]) -> Callable[..., None]:
    """Show Typer a flag for each of the formats' options, in place of the command's `**values`."""
    signature = inspect.signature(command)
    *fixed, _ = signature.parameters.values()
    parameters = [*fixed, *map(_parameter, OPTIONS)]
    command.__signature__ = signature.replace(parameters=parameters)  # type: ignore[attr-defined]
    command.__annotations__ = {parameter.name: parameter.annotation for parameter in parameters}
    return command


@_with_format_options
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
            help=f"Corpora: {', '.join(FORMATS)}. For learners: {', '.join(LEARNER_FORMATS)}.",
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
    split: Annotated[
        str | None,
        typer.Option(
            "--split", metavar="80/10/10", help="Write train, dev and test files, by document."
        ),
    ] = None,
    **values: Any,
) -> None:
    """Write a project's decisions as a corpus, or its texts and vocabulary for learners."""
    if format not in (known := [*FORMATS, *LEARNER_FORMATS]):
        raise AnnotatorError(f"There is no format '{format}'; choose {', '.join(known)}.")
    for option in OPTIONS:
        if (value := values[option.name]) and option.choices and value.lower() in option.values:
            values[option.name] = value.lower()
    options = ExportOptions(format, _shares(split), **values)
    if for_learners := LEARNER_FORMATS.get(format):
        # A learner's text always has its guesses, so that asking for them is no mistake.
        flags = {o.flag: values[o.name] for o in OPTIONS if o is not GUESSES}
        _check_flags(for_learners, {"--annotator": annotator, "--split": split, **flags}, document)
    else:
        format_of(options)
    if split and output == STANDARD_OUTPUT:
        raise AnnotatorError("--split writes several files; give -o a file name.")
    check_target(output)

    with Project.open(project, read_only=True) as opened, tempfile.TemporaryDirectory() as folder:
        target = Path(folder, "output") if output == STANDARD_OUTPUT else output
        ids = _ids(opened, document) if document else None
        with progress_bar() as progress:
            if for_learners:
                count = for_learners.write(opened, target, LearnerOptions(ids, progress=progress))
                report = f"Wrote {counted(count, for_learners.unit)}."
            else:
                done = export_corpus(opened, target, options, ids, annotator, progress)
                report = _summary(done, options)
        if output == STANDARD_OUTPUT:
            with target.open("rb") as written:
                shutil.copyfileobj(written, sys.stdout.buffer)
        for line in [*opened.learning.warnings, report]:
            say(line)


def _check_flags(format: LearnerFormat, flags: dict[str, Any], titles: list[str] | None) -> None:
    if given := [flag for flag, value in flags.items() if value]:
        verb = "are" if len(given) > 1 else "is"
        raise AnnotatorError(f"{' and '.join(given)} {verb} not for --format {format.name}.")
    if titles and "documents" not in format.options:
        raise AnnotatorError("The vocabulary is the whole project's; leave out --document.")
    if format.needs_qt:
        check_qt(screen=False)


def _shares(split: str | None) -> tuple[float, float, float] | None:
    if split is None:
        return None
    try:
        train, dev, test = map(float, re.split("[/,:]", split))
    except ValueError:
        raise AnnotatorError(f"Write the split '{split}' as three shares: 80/10/10.") from None
    return train, dev, test


def _ids(project: Project, titles: list[str]) -> list[int]:
    documents = project.documents()
    for title in titles:
        if all(document.title != title for document in documents):
            some = ", ".join(document.title for document in documents[:10])
            some += ", …" * (len(documents) > 10)
            raise AnnotatorError(f"The project has no document '{title}'; it has {some or 'none'}.")
    return [document.id for document in documents if document.title in titles]


def _summary(report: ExportReport, options: ExportOptions) -> str:
    line = f"Wrote {counted(report.sentences, 'sentence')}"
    if options.split:
        line += f" to {', '.join(file.name for file in report.files)}"
    if report.guesses:
        line += f", with {counted(report.guesses, 'guessed word')}"
    line += f"; left out {report.left_out:,} not fully decided."
    line += " --guesses adds them." * bool(report.left_out)
    if report.disputed:
        line += f" Left out {counted(report.disputed, 'sentence')} in dispute."
    if report.bulk:
        line += f" Accepted in bulk: {counted(report.bulk, 'word')}."
    if report.unchecked_trees:
        line += (
            f" With arcs that nobody has checked: {counted(report.unchecked_trees, 'sentence')}."
        )
    return line
