"""The tab-separated files of senses and phrases: ours, and a teacher's in the data folder."""

import re
from collections.abc import Iterator
from functools import cache, cached_property
from pathlib import Path
from typing import NamedTuple

from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir, resource
from annotator.text.letters import lookup_key

# Editors put these into lines that mix Arabic and English.
_DIRECTION_MARKS = re.compile("[\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]")
_FIRST_WORD = re.compile(r"^[^\S\n]*([^\s#]*)", re.MULTILINE)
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


class Table:
    """A file's lines, of which each is split when it is first asked for."""

    def __init__(self, path: Path | None) -> None:
        self._path = path or Path()
        self._text = _DIRECTION_MARKS.sub("", _read(path)) if path else ""
        self._rows = self._text.split("\n")

    def _line(self, index: int) -> Line:
        columns = self._rows[index].strip().split("\t")
        if len(columns) != _COLUMNS or not all(columns):
            cause = f"expected {_COLUMNS} filled columns with one tab between them"
            raise Line("", "", "", self._path, index + 1).error(cause)
        arabic, kind, english = map(str.strip, columns)
        return Line(arabic, kind, english, self._path, index + 1)

    def __iter__(self) -> Iterator[Line]:
        """The lines that are neither empty nor comments."""
        rows = enumerate(row.strip() for row in self._rows)
        return (self._line(index) for index, row in rows if row and row[0] != "#")

    @cached_property
    def _by_first_word(self) -> dict[str, list[int]]:
        words = lookup_key("\n".join(_FIRST_WORD.findall(self._text))).split("\n")
        found: dict[str, list[int]] = {}
        for index, word in enumerate(words):
            found.setdefault(word, []).append(index)
        found.pop("", None)
        return found

    def starting_with(self, key: str) -> list[Line]:
        """The lines whose first word has this look-up key."""
        return [self._line(index) for index in self._by_first_word.get(key, ())]


def _read(path: Path) -> str:
    try:
        data = path.read_bytes()
        # Spreadsheets save "Unicode text" as UTF-16.
        return data.decode("utf-16" if data[:2] in (b"\xff\xfe", b"\xfe\xff") else "utf-8-sig")
    except UnicodeDecodeError:
        raise AnnotatorError(f"{path} is not UTF-8 text; save it as UTF-8") from None
    except OSError as error:
        raise AnnotatorError(f"Cannot read {path}: {error.strerror}") from None


@cache
def our_lines(name: str) -> Table:
    return Table(resource("senses", name))


def teachers_lines(name: str) -> Table:
    """The lines of the file of that name in the data folder, if there is one."""
    path = data_dir() / name
    return Table(path if path.exists() else None)
