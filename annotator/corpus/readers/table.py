"""The text column of a CSV or TSV file, a cell a line."""

import csv
import io
import re
from collections import Counter
from contextlib import suppress

from annotator.corpus.readers.source import Source
from annotator.support.errors import Ambiguous, AnnotatorError
from annotator.text.letters import bare, is_arabic_word
from annotator.text.limits import MAX_TEXT_BYTES

Rows = list[list[str]]

_DELIMITERS = "\t,;|"
_STATED_DELIMITER = re.compile(r'"?sep=(.)"?\n')  # Excel's own first line
_SAMPLE = 100_000
_RIVAL_SHARE = 0.5  # of the Arabic in the fullest column
_PREVIEW_ROWS = 6
_ARABIC_LETTER = re.compile("[\u0621-\u064a\ufb50-\ufdff\ufe70-\ufefc]")
_COLUMN_NAME = re.compile(
    "(ال)?(نص|نصوص|جملة|جمل|محتوى|تغريدة|تعليق|عبارة|فقرة|مقال|مقالة|كلمة|عنوان|متن|سؤال|جواب|رقم|"
    "تاريخ|مصدر|عربية|عربي)( ال\\w+)?"
)


class AmbiguousColumn(Ambiguous):
    """Several columns hold much Arabic."""

    def __init__(self, name: str, choices: list[tuple[str, str]]) -> None:
        shown = " or ".join(column for column, _ in choices)
        super().__init__(f"{name} has several columns of text; choose with --column: {shown}.")
        self.name = name
        self.choices = choices


def _parse(text: str, delimiter: str, strict: bool = False, quotes: bool = True) -> Rows:
    quote = '"' if quotes else None
    reader = csv.reader(io.StringIO(text), delimiter=delimiter, quotechar=quote, strict=strict)
    limit, line = csv.field_size_limit(MAX_TEXT_BYTES), 1
    rows = []
    try:
        for row in reader:
            line = reader.line_num + 1
            if any(cells := [cell.strip() for cell in row]):
                rows.append(cells)
    except csv.Error as error:
        raise csv.Error(line) from error
    finally:
        csv.field_size_limit(limit)
    return rows


def _usual_width(rows: Rows) -> tuple[int, int]:
    """The commonest number of cells in a row, and how many rows have it."""
    return max(Counter(map(len, rows)).items(), key=lambda pair: pair[::-1], default=(1, 0))


def _delimiter(text: str, suffix: str) -> str:
    """The one that cuts the rows most evenly. A table of one column gets one that it lacks."""

    def evenness(delimiter: str) -> int:
        rows = _parse(text[:_SAMPLE], delimiter)
        width, even = _usual_width(rows)
        return even if width > 1 and (delimiter == "\t" or 3 * even >= 2 * len(rows)) else 0

    if suffix == ".tsv" and "\t" in text:
        return "\t"
    best = max(_DELIMITERS, key=evenness)
    return best if evenness(best) else "\x1f"


def _rows(source: Source) -> tuple[Rows, str]:
    text = source.text
    stated = _STATED_DELIMITER.match(text)
    delimiter = stated[1] if stated else _delimiter(text, source.suffix)
    text = "\n" + text[stated.end() :] if stated else text
    try:
        return _parse(text, delimiter, strict=True), delimiter
    except csv.Error as error:
        if delimiter in "\t\x1f":  # such files often leave quotation marks as they are
            return _parse(text, delimiter, quotes=False), delimiter
        raise AnnotatorError(
            f"{source.name}, line {error}: a quoted cell is not closed properly."
        ) from None


def _cell(row: list[str], column: int) -> str:
    return row[column] if column < len(row) else ""


def _is_header(row: list[str], below: Rows, text_column: int) -> bool:
    """Names have no digits where the cells below all do, or no Arabic where they have it."""
    if not below:
        return False
    name = _cell(row, text_column)
    if (name and not is_arabic_word(name)) or _COLUMN_NAME.fullmatch(bare(name)):
        return True
    return any(
        cell
        and not re.search(r"\d", cell)
        and all(_cell(other, column)[:1].isdigit() for other in below[:20])
        for column, cell in enumerate(row)
    )


def _chosen(source: Source, names: list[str], width: int) -> int:
    wanted = (source.column or "").strip()
    with suppress(ValueError):
        return [name.casefold() for name in names].index(wanted.casefold())
    if wanted.isdecimal() and 1 <= int(wanted) <= width:
        return int(wanted) - 1
    known = ", ".join(names)
    raise AnnotatorError(f"{source.name} has no column '{wanted}'; it has {known}.")


def read(source: Source) -> str:
    rows, delimiter = _rows(source)
    width = _usual_width(rows)[0]
    # A title above the table, or a comment, fills only its first cell.
    titles = next((n for n, row in enumerate(rows) if width == 1 or any(row[1:])), 0)
    rows = rows[titles:]
    arabic = [
        sum(len(_ARABIC_LETTER.findall(_cell(row, column))) for row in rows)
        for column in range(width)
    ]
    if not any(arabic):
        raise AnnotatorError(f"No column of {source.name} holds Arabic text.")
    column = arabic.index(max(arabic))
    named = source.column in rows[0] or _is_header(rows[0], rows[1:], column)
    header = rows.pop(0) if named else []
    names = [_cell(header, place) or str(place + 1) for place in range(width)]
    rivals = [place for place in range(width) if arabic[place] >= _RIVAL_SHARE * arabic[column]]
    if source.column:
        column = _chosen(source, names, width)
    elif len(rivals) > 1:
        first = rows[:_PREVIEW_ROWS]
        previews = [(names[n], "\n".join(_cell(row, n) for row in first)) for n in rivals]
        raise AmbiguousColumn(source.name, previews)
    elif any(_ARABIC_LETTER.search("".join(r[:column] + r[column + 1 : width])) for r in rows):
        source.warn(f"Only the column '{names[column]}' of {source.name} was read.")
    if column == width - 1:  # its unquoted commas made further cells
        return "\n".join(filter(None, (delimiter.join(filter(None, r[column:])) for r in rows)))
    if uneven := sum(any(row[width:]) for row in rows):
        source.warn(
            f"Rows of {source.name} have more cells than the rest, so their text may be cut: "
            f"{uneven}."
        )
    return "\n".join(filter(None, (_cell(row, column) for row in rows)))
