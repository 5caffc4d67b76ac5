"""The vocabulary as CSV for spreadsheets."""

import csv
from datetime import date
from pathlib import Path

from annotator.support.atomic import replacing
from annotator.text.letters import is_arabic_word
from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit
from annotator.workflow.reader.vocabulary.listing import headline, to_export

COLUMNS = (
    "word", "transliteration", "meaning", "part_of_speech", "root",
    "status", "met_as", "sentence", "document", "added",
)  # fmt: skip


def _as_text(cell: str) -> str:
    """An invisible direction mark keeps a cell from being taken for a formula, number or date.

    The usual apostrophe would show, and this file is for reading.
    """
    cell = " ".join(cell.split())
    if cell[:1] in ("=", "+", "-", "@") or cell[:1].isdigit():
        return ("\u200f" if is_arabic_word(cell) else "\u200e") + cell
    return cell


def write(project: Project, path: Path, options: LearnerOptions) -> int:
    """Excel needs the byte-order mark."""
    entries = to_export(project, options.words)
    with replacing(path) as scratch, scratch.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.writer(file, quoting=csv.QUOTE_ALL)
        writer.writerow(COLUMNS)
        for entry in entries:
            met = entry.sentence[entry.start : entry.end]
            cells = [*headline(entry), entry.status, met, entry.sentence, entry.source]
            writer.writerow([*map(_as_text, cells), date.fromtimestamp(entry.added_at)])
    return len(entries)


FORMAT = LearnerFormat("csv", ".csv", "CSV", Unit.WORD, ("words",), write)
