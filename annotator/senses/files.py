"""The tab-separated files of senses and phrases: ours, and a teacher's in the data folder."""

import re
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir, resource

# Editors put these into lines that mix Arabic and English.
_DIRECTION_MARKS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_COLUMNS = 3


class Line(NamedTuple):
    """A line's three columns, and where it stands."""

    arabic: str
    kind: str
    english: str
    path: Path
    number: int

    def error(self, cause: str) -> AnnotatorError:
        return AnnotatorError(f"{self.path}, line {self.number}: {cause}")


def read_lines(path: Path) -> Iterator[Line]:
    """The lines that are neither empty nor comments."""
    try:
        data = path.read_bytes()
        # Spreadsheets save "Unicode text" as UTF-16.
        text = data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise AnnotatorError(f"{path} is not UTF-8 text; save it as UTF-8") from None
    except OSError as error:
        raise AnnotatorError(f"Cannot read {path}: {error.strerror}") from None
    for number, row in enumerate(_DIRECTION_MARKS.sub("", text).split("\n"), 1):
        if not (row := row.strip()) or row[0] == "#":
            continue
        columns = row.split("\t")
        if len(columns) != _COLUMNS or not all(columns):
            cause = f"expected {_COLUMNS} filled columns with one tab between them"
            raise Line("", "", "", path, number).error(cause)
        arabic, kind, english = map(str.strip, columns)
        yield Line(arabic, kind, english, path, number)


def our_lines(name: str) -> Iterator[Line]:
    return read_lines(resource("senses", name))


def teachers_lines(name: str) -> Iterator[Line]:
    """The lines of the file of that name in the data folder, if there is one."""
    path = data_dir() / name
    return read_lines(path) if path.exists() else iter(())
