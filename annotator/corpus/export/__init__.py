"""Exports of decided documents."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from annotator.corpus.document import Document
from annotator.corpus.export import conllu, jsonl, plain, tsv
from annotator.corpus.export.options import FORMATS, SCHEMES, ExportOptions, ExportReport
from annotator.corpus.export.selection import Selection, completed, select, split
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent

if TYPE_CHECKING:
    from annotator.ranking.candidates.candidates import Candidates

__all__ = ["FORMATS", "SCHEMES", "ExportOptions", "ExportReport", "check_target", "export"]

_WRITERS = {
    "tsv": tsv.write,
    "jsonl": jsonl.write,
    "vocalized": plain.write_vocalized,
    "tokenized": plain.write_tokenized,
}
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
    if options.format not in FORMATS:
        raise AnnotatorError(f"There is no format '{options.format}'; choose {', '.join(FORMATS)}.")
    if options.scheme not in SCHEMES:
        raise AnnotatorError(f"There is no scheme '{options.scheme}'; choose {', '.join(SCHEMES)}.")
    documents = list(documents)
    report = ExportReport(0, 0, 0, [])
    selections = _selected(documents, options, report, progress)
    if candidates and options.format in ("vocalized", "tsv", "jsonl"):
        selections = completed(selections, candidates)
    files: dict[Path, Iterable[Selection]] = {path: selections}
    if options.split:
        parts = split(list(selections), options.split)
        files = {path.with_name(f"{path.stem}-{name}{path.suffix}"): parts[name] for name in parts}
    own = conllu.source_encoding(documents) if options.format == "conllu" else None
    with ExitStack() as stack:
        for target, part in files.items():
            check_target(target)
            scratch = stack.enter_context(replacing(target))
            with scratch.open("w", encoding="utf-8", newline="") as stream:
                if options.format == "conllu":
                    stream.writelines(conllu.write(part, options, verbatim=own is not None))
                else:
                    stream.writelines(_WRITERS[options.format](part, options))
            if own and own != ("utf-8", False):
                _encode_as(scratch, *own)
    report.files = list(files)
    return report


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
    for place, document in enumerate(documents):
        progress(place / len(documents), "Exporting")
        selection = select(document, options)
        report.sentences += len(selection.sentences)
        report.left_out += len(document.sentences) - len(selection.sentences)
        report.guesses += sum(not t.decided for ts in selection.sentences.values() for t in ts)
        yield selection


def _encode_as(path: Path, encoding: str, marked: bool) -> None:
    """Give a treebank its own encoding back, unless a correction does not fit in it."""
    text = path.read_bytes().decode()
    with suppress(UnicodeEncodeError):
        path.write_bytes(("\ufeff" * (marked and bool(text)) + text).encode(encoding))
