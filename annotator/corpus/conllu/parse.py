"""Dividing CoNLL-U into sentences, and refusing a malformed file by its line number."""

import re
from collections.abc import Iterator

from annotator.corpus.conllu.rows import BLANK, COLUMNS, DEPS, FEATS, FORM, HEAD, ID, Block, Row
from annotator.support.errors import AnnotatorError
from annotator.text.limits import MAX_WORD_LETTERS, word_too_long

_LINE = re.compile(r"([^\r\n]*+)(?:\r\n|\r|\n|$)")
_RANGE = re.compile(r"([0-9]{1,9})-([0-9]{1,9})")
_FIRST_ROW = re.compile(r"(?:[ \t\r\n]|#[^\r\n]*+)*+[01][-.0-9]*(?:\t[^\t\r\n]+){9}(?:[\r\n]|$)")


class _Malformed(Exception):
    """A fault and the number of its line."""


def looks_like_conllu(text: str) -> bool:
    return _FIRST_ROW.match(text) is not None


def parse(text: str, name: str) -> Iterator[Block]:
    """Every sentence. Their sources, put together, are the whole text."""
    comments: list[str] = []
    rows: list[Row] = []
    numbers: list[int] = []
    start, closed = 0, False
    try:
        for number, match in enumerate(_LINE.finditer(text), 1):
            line = match[1]
            if not line or line.isspace():
                closed = bool(rows)
                continue
            if closed:
                _check(rows, numbers)
                yield Block(text[start : match.start()], comments, rows)
                comments, rows, numbers, start, closed = [], [], [], match.start(), False
            if line[0] == "#":
                if rows:
                    raise _Malformed(number, "a comment inside a sentence; add an empty line")
                comments.append(line)
                continue
            row = line.split("\t")
            if len(row) != len(COLUMNS):
                raise _Malformed(number, f"{len(row)} tab-separated columns instead of 10")
            if "" in row or row[FORM].isspace():
                empty = next(place for place, cell in enumerate(row) if not cell.strip())
                raise _Malformed(number, f"{COLUMNS[empty]} is empty; write _ for no value")
            if len(row[FORM]) > MAX_WORD_LETTERS and "://" not in row[FORM]:
                raise word_too_long(name, number)
            rows.append(row)
            numbers.append(number)
        if rows:
            _check(rows, numbers)
            yield Block(text[start:], comments, rows)
        elif comments:
            raise _Malformed(len(text.rstrip().splitlines()), "comments with no sentence")
    except _Malformed as fault:
        raise AnnotatorError("{}, line {}: {}.".format(name, *fault.args)) from None


def _check(rows: list[Row], numbers: list[int]) -> None:
    """Check that ids count up, and that ranges, heads and enhanced heads name real words."""
    last = nodes = range_end = range_line = 0
    ids = {"0"}
    for row, number in zip(rows, numbers, strict=True):
        if row[ID] == str(last + 1):
            last, nodes = last + 1, 0
            ids.add(row[ID])
        elif row[ID] == f"{last}.{nodes + 1}":
            nodes += 1
            ids.add(row[ID])
        elif span := _RANGE.fullmatch(row[ID]):
            if range_end > last or not last + 1 == int(span[1]) <= int(span[2]):
                raise _Malformed(number, f"the range {row[ID]} does not fit here")
            range_end, range_line = int(span[2]), number
        else:
            raise _Malformed(number, f"the id is '{row[ID]}' where {last + 1} should come")
        if row[FEATS] != BLANK and not all("=" in item for item in row[FEATS].split("|")):
            raise _Malformed(number, f"the features '{row[FEATS]}' are not Name=Value pairs")
    if range_end > last:
        raise _Malformed(range_line, "the range goes past the sentence's last word")
    if not last:
        raise _Malformed(numbers[0], "the sentence has no words")
    for row, number in zip(rows, numbers, strict=True):
        if row[HEAD] != BLANK and (row[HEAD] not in ids or "." in row[HEAD]):
            raise _Malformed(number, f"the head '{row[HEAD]}' is no word of the sentence")
        if row[DEPS] != BLANK:
            for head, colon, _ in (edge.partition(":") for edge in row[DEPS].split("|")):
                if head not in ids or not colon:
                    raise _Malformed(number, f"DEPS '{row[DEPS]}' names no word of the sentence")
