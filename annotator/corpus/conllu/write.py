"""Analyses as CoNLL-U lines."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache

from annotator.corpus.conllu.rows import (
    BLANK,
    FORM,
    ID,
    LEMMA,
    Row,
    is_empty_node,
    is_range,
    misc_value,
    set_misc,
    space_after,
    write_gloss,
)
from annotator.corpus.document import Token
from annotator.morphology.analysis import Analysis, Segment
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import clean


def cell(value: str) -> str:
    """A value as CoNLL-U demands it: on one line, in Unicode's form NFC, and never empty."""
    return unicodedata.normalize("NFC", " ".join(value.split())) or BLANK


def blank_row(form: str, identifier: str = "") -> Row:
    return [identifier, cell(form), *[BLANK] * 8]


def set_vowels(row: Row, vocalized: str) -> None:
    set_misc(row, "Vform", cell(vocalized) if is_arabic_word(vocalized) else "")


def segment_row(segment: Segment, form: str) -> Row:
    upos, feats = (cell("".join(tag.split())) for tag in (segment.upos, segment.feats))
    row = ["", cell(form), cell(segment.lemma), upos, BLANK, feats, *[BLANK] * 4]
    set_misc(row, "Gloss", unicodedata.normalize("NFC", write_gloss(segment.gloss)))
    set_vowels(row, segment.vocalized)
    return row


def token_rows(form: str, token: Token, guess: bool, spaced: bool) -> list[Row]:
    """A token's lines. A multiword token's comes first, with the id "-" until it is numbered."""
    segments = token.analysis.segments if token.analysis else ()
    pieces = form.split()
    if not token.analysis:
        rows = [blank_row(form)]
    elif len(segments) == 1:
        vocalized = token.analysis.vocalized or segments[0].vocalized
        rows = [segment_row(segments[0]._replace(vocalized=vocalized), form)]
    elif len(pieces) == len(segments):
        rows = list(map(segment_row, segments, pieces))
    else:
        # A multiword token may hold no space, so a word joined across one closes up.
        rows = [blank_row("".join(pieces), "-"), *(segment_row(s, s.form) for s in segments)]
        set_vowels(rows[0], token.analysis.vocalized)
    if token.corrected:
        set_misc(rows[0], "CorrectForm", cell(token.corrected))
    for row in rows[is_range(rows[0]) :]:
        if guess:
            set_misc(row, "Guess", "Yes")
        if token.bulk:
            set_misc(row, "Bulk", "Yes")
    if not spaced:
        set_misc(rows[0] if is_range(rows[0]) else rows[-1], "SpaceAfter", "No")
    return rows


@lru_cache(maxsize=1 << 16)
def _lines(
    form: str,
    analysis: Analysis | None,
    corrected: str,
    bulk: bool,
    guess: bool,
    spaced: bool,
    latin: bool,
) -> tuple[tuple[str, ...], bool, str]:
    """A token's lines less their ids, whether the first is a range, and its share of `# text`."""
    rows = token_rows(form, Token(0, 0, analysis, corrected=corrected, bulk=bulk), guess, spaced)
    rows = list(map(transliterated, rows)) if latin else rows
    ranged = is_range(rows[0])
    text = " ".join(row[FORM] for row in (rows[:1] if ranged else rows)) + " " * spaced
    return tuple("\t".join(row[FORM:]) for row in rows), ranged, text


def sentence_text(
    text: str,
    tokens: list[Token],
    comments: Iterable[str],
    mark_guesses: bool = True,
    buckwalter: bool = False,
) -> str:
    """A sentence of `text`, with its `# text` comment and its closing empty line."""
    lines, spelled, number = [], [], 1
    for place, token in enumerate(tokens, 1):
        # A space is the default, so a sentence's last token needs no word about it.
        spaced = place == len(tokens) or tokens[place].start > token.end
        guess = mark_guesses and not token.decided and token.analysis is not None
        form = text[token.start : token.end]
        rows, ranged, piece = _lines(
            form, token.analysis, token.corrected, token.bulk, guess, spaced, buckwalter
        )
        spelled.append(piece)
        if ranged:
            lines.append(f"{number}-{number + len(rows) - 2}\t{rows[0]}")
        for row in rows[ranged:]:
            lines.append(f"{number}\t{row}")
            number += 1
    return "\n".join([*comments, f"# text = {cell(''.join(spelled))}", *lines, "\n"])


def spelled_text(rows: list[Row]) -> str:
    """What numbered lines spell: the value of `# text`."""
    pieces, range_end = [], 0
    for row in rows:
        if is_range(row):
            range_end = int(row[ID].partition("-")[2])
        elif is_empty_node(row) or int(row[ID]) <= range_end:
            continue
        pieces.append(row[FORM] + " " * space_after(row))
    return "".join(pieces).rstrip()


def latin(word: str) -> str:
    """An Arabic word in Buckwalter's transliteration; anything else as it is."""
    return to_buckwalter(clean(word) if " " not in word else word) if is_arabic_word(word) else word


def transliterated(row: Row) -> Row:
    row = row.copy()
    row[FORM], row[LEMMA] = latin(row[FORM]), latin(row[LEMMA])
    for key in ("Vform", "CorrectForm"):
        if value := misc_value(row, key):
            set_misc(row, key, latin(value))
    return row


class Identifiers:
    """Document ids made from titles: without spaces or slashes, and never the same twice."""

    def __init__(self) -> None:
        self._copies: dict[str, int] = {}

    def new(self, title: str) -> str:
        identifier = stem = cell(title.replace("/", " ")).replace(" ", "_")
        while identifier in self._copies:
            self._copies[stem] += 1
            identifier = f"{stem}-{self._copies[stem]}"
        self._copies[identifier] = 1
        return identifier
