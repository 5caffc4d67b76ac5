"""Agreement and disputes as tables for spreadsheets and scripts."""

import csv
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path
from typing import TextIO

from annotator.corpus.export.formats.tsv import inert
from annotator.support.atomic import replacing
from annotator.workflow.project import Project
from annotator.workflow.team.agreement import Agreement, Figure
from annotator.workflow.team.disputes import all_disputes

AGREEMENT_COLUMNS = (
    "table", "first", "second", "measure", "first_value", "second_value", "count", "agreement",
    "coefficient",
)  # fmt: skip
DISPUTE_COLUMNS = ("document", "offset", "word", "kind", "segment", "field", "annotator", "value")
NO_VALUE = "_"

Cell = str | float | None


def agreement_rows(agreement: Agreement) -> Iterator[Sequence[Cell]]:
    """The figures of all annotators (`alpha`) and of each pair (`kappa`), then the confusions."""

    def figures(table: str, names: Sequence[str], found: list[Figure]) -> Iterator[list[Cell]]:
        for measure, items, agreed, coefficient in found:
            rounded = None if coefficient is None else round(coefficient, 4)
            yield [table, *names, measure, "", "", items, round(agreed, 4), rounded]

    yield AGREEMENT_COLUMNS
    yield from figures("alpha", ("", ""), agreement.overall)
    for pair, found in agreement.pairs.items():
        yield from figures("kappa", pair, found)
    for pair, measures in agreement.confusions.items():
        for measure, confusions in measures.items():
            for values, count in confusions.most_common():
                yield ["confusion", *pair, measure, *(v or NO_VALUE for v in values), count, "", ""]


def dispute_rows(project: Project) -> Iterator[Sequence[Cell]]:
    """A row for each field in dispute and each side."""
    yield DISPUTE_COLUMNS
    for kind, place, sides, differences in all_disputes(project):
        where = project.document(place.document).title, place.start, project.word_at(place).form
        for field, values, segment in differences:
            for side, value in zip(sides, values, strict=True):
                who = ", ".join(side.names) + " (ruling)" * side.ruling
                yield [*where, kind.value, segment, field, who, value or NO_VALUE]


def write_rows(rows: Iterable[Sequence[Cell]], file: TextIO, delimiter: str = "\t") -> None:
    writer = csv.writer(file, delimiter=delimiter, lineterminator="\n")
    writer.writerows([inert(c) if isinstance(c, str) else c for c in row] for row in rows)


def save_rows(rows: Iterable[Sequence[Cell]], path: Path) -> None:
    """With commas in a .csv file and tabs in any other. Excel needs the byte-order mark."""
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        write_rows(rows, file, "," if path.suffix.lower() == ".csv" else "\t")
