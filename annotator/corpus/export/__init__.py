"""Exports of decided documents."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from annotator.corpus.document import Document
from annotator.corpus.export.format import Format
from annotator.corpus.export.formats import FORMATS, OPTIONS
from annotator.corpus.export.options import TAGSET, ExportOptions, ExportReport
from annotator.corpus.export.selection import Selection, completed, select, split
from annotator.corpus.tagsets import load_tagset
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent

if TYPE_CHECKING:
    from annotator.ranking.candidates.candidates import Candidates

__all__ = [
    "FORMATS",
    "OPTIONS",
    "ExportOptions",
    "ExportReport",
    "check_target",
    "export",
    "format_of",
]

_DATABASE_START = b"SQLite format 3\0"


def export(
    documents: Iterable[Document],
    path: Path,
    options: ExportOptions,
    progress: Progress = silent,
    candidates: "Callable[[], Candidates] | None" = None,
) -> ExportReport:
    """Write a file, or with a split `NAME-train`, `NAME-dev` and `NAME-test` beside that path.

    No file is replaced until all are written. `candidates` is called if a format shows vowels
    and glosses that a treebank's analyses lack.
    """
    chosen = format_of(options)
    report = ExportReport()
    selected = _selected(list(documents), options, report, progress)
    if candidates and chosen.needs_vowels:
        selected = completed(selected, candidates)
    files = {path: list(selected)}
    if options.split:
        parts = split(files[path], options.split)
        files = {path.with_name(f"{path.stem}-{name}{path.suffix}"): parts[name] for name in parts}
    with ExitStack() as stack:
        for target, part in files.items():
            check_target(target)
            scratch = stack.enter_context(replacing(target))
            with scratch.open("w", encoding="utf-8", newline="") as stream:
                stream.writelines(chosen.write(part, options))
            if (own := chosen.encoding(part)) and own != ("utf-8", False):
                _encode_as(scratch, *own)
    report.files = list(files)
    return report


def format_of(options: ExportOptions) -> Format:
    """The format that is asked for, if it offers the options that are."""
    if options.format not in FORMATS:
        raise AnnotatorError(f"There is no format '{options.format}'; choose {', '.join(FORMATS)}.")
    known = {option.name: option for option in OPTIONS}
    for name, value in options.values.items():
        option = known[name]
        if value and not FORMATS[options.format].offers(option):
            formats = ", ".join(one.name for one in FORMATS.values() if one.offers(option))
            raise AnnotatorError(f"{option.flag} is for --format {formats} only.")
        if value and option.choices and not option.file_type and value not in option.values:
            raise AnnotatorError(
                f"There is no {name} '{value}'; choose {', '.join(option.values)}."
            )
    if options[TAGSET]:
        load_tagset(options[TAGSET])
    return FORMATS[options.format]


def check_target(path: Path) -> None:
    """Refuse to export over a project."""
    with suppress(OSError):
        if path.is_file():
            with path.open("rb") as stream:
                if stream.read(len(_DATABASE_START)) == _DATABASE_START:
                    raise AnnotatorError(f"{path} is a project file; export to another name.")


def _selected(
    documents: list[Document], options: ExportOptions, report: ExportReport, progress: Progress
) -> Iterator[Selection]:
    target = load_tagset(options[TAGSET]) if options[TAGSET] else None
    for place, document in enumerate(documents):
        progress(place / len(documents), "Exporting")
        selection = select(document, options, target)
        tokens = [token for sentence in selection.sentences.values() for token in sentence]
        disputed = sum(sentence.disputed for sentence in document.sentences)
        report.sentences += len(selection.sentences)
        report.disputed += disputed
        report.left_out += len(document.sentences) - len(selection.sentences) - disputed
        report.guesses += sum(not token.decided for token in tokens)
        report.bulk += sum(token.bulk for token in tokens)
        if FORMATS[options.format].holds_trees:
            report.unchecked_trees += sum(_unchecked(selection, n) for n in selection.sentences)
        yield selection


def _unchecked(selection: Selection, number: int) -> bool:
    if tree := selection.document.sentences[number - 1].tree:
        return bool(tree.unchecked) or not all(tree.arcs)
    treebank = selection.treebank
    return treebank is not None and treebank.makes_arcs(selection.sentences[number])


def _encode_as(path: Path, encoding: str, marked: bool) -> None:
    """Give a treebank its own encoding back, unless a correction does not fit in it."""
    text = path.read_bytes().decode()
    with suppress(UnicodeEncodeError):
        path.write_bytes(("\ufeff" * (marked and bool(text)) + text).encode(encoding))
