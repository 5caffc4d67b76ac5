"""Analyses as CoNLL-U lines."""

import unicodedata
from collections.abc import Iterable
from functools import lru_cache
from itertools import pairwise

from annotator.corpus.conllu.rows import (
    BLANK,
    FORM,
    ID,
    LEMMA,
    Row,
    cell,
    is_empty_node,
    is_range,
    misc_value,
    set_misc,
    set_typed_misc,
    space_after,
    write_gloss,
)
from annotator.corpus.document import Token
from annotator.corpus.tagsets import Tagset, built_in
from annotator.morphology.analysis import Analysis, Columns, Segment, main_index
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import bare, is_arabic_word
from annotator.text.normalize import clean


def blank_row(form: str, identifier: str = "") -> Row:
    return [identifier, cell(form), *[BLANK] * 8]


def set_vowels(row: Row, vocalized: str) -> None:
    set_misc(row, "Vform", cell(vocalized) if is_arabic_word(vocalized) else "")


def segment_row(segment: Segment, columns: Columns, form: str) -> Row:
    tags = (cell("".join(tag.split())) for tag in (columns.upos, columns.xpos, columns.feats))
    row = ["", cell(form), cell(columns.lemma), *tags, *[BLANK] * 4]
    set_misc(row, "Gloss", unicodedata.normalize("NFC", write_gloss(segment.gloss)))
    set_vowels(row, segment.vocalized)
    return row


def _analysis_rows(form: str, analysis: Analysis, tagset: Tagset, clitics: str) -> list[Row]:
    segments, columns, pieces = analysis.segments, tagset.view(analysis), form.split()
    if len(segments) == 1:
        whole = segments[0]._replace(vocalized=analysis.vocalized or segments[0].vocalized)
        return [segment_row(whole, columns[0], form)]
    if clitics == "marked":
        return list(map(segment_row, segments, columns, [one.form for one in columns]))
    if len(pieces) == len(segments):
        return list(map(segment_row, segments, columns, pieces))
    rows = list(map(segment_row, segments, columns, [one.form for one in columns]))
    # A multiword token may hold no space, so a word joined across one closes up.
    closed = "".join(pieces)
    if clitics == "joined" and (cut := _cut_apart(cell(closed), segments)):
        return list(map(segment_row, segments, columns, cut))
    whole_row = blank_row(closed, "-")
    set_vowels(whole_row, analysis.vocalized)
    return [whole_row, *rows]


def _cut_apart(word: str, segments: tuple[Segment, ...]) -> list[str]:
    """A word as a piece of its spelling for each segment; nothing if it cannot be cut so."""
    places = [place for place, character in enumerate(word) if bare(character)]
    sizes = [len(bare(segment.form)) for segment in segments]
    sizes[main_index(segments)] += len(places) - sum(sizes)
    if min(sizes) < 1:
        return []
    cuts = [0, *(places[sum(sizes[:n])] for n in range(1, len(sizes))), len(word)]
    return [word[start:end] for start, end in pairwise(cuts)]


def token_rows(
    form: str, token: Token, guess: bool, spaced: bool, tagset: Tagset, clitics: str = ""
) -> list[Row]:
    """A token's lines, with vowels and glosses whether or not the tagset has them.

    A multiword token's comes first, with the id "-" until it is numbered. `clitics` is how they
    are written, if not as the tagset writes them.
    """
    clitics, analysis = clitics or tagset.clitics, token.analysis
    rows = _analysis_rows(form, analysis, tagset, clitics) if analysis else [blank_row(form)]
    if token.corrected:
        set_misc(rows[0], "CorrectForm", cell(token.corrected))
    for row in rows[is_range(rows[0]) :]:
        if guess:
            set_misc(row, "Guess", "Yes")
        if token.bulk:
            set_misc(row, "Bulk", "Yes")
    if clitics == "marked":  # its tokens do not spell the text
        return rows
    glued = rows[:-1] if not is_range(rows[0]) and len(form.split()) != len(rows) else []
    last = [] if spaced else [rows[0] if is_range(rows[0]) else rows[-1]]
    for row in glued + last:
        set_misc(row, "SpaceAfter", "No")
    return rows


@lru_cache(maxsize=1 << 16)
def _lines(
    form: str,
    analysis: Analysis | None,
    corrected: str,
    bulk: bool,
    guess: bool,
    spaced: bool,
    buckwalter: bool,
    tagset: Tagset,
) -> tuple[tuple[str, ...], bool, str]:
    """A token's lines less their ids, whether the first is a range, and its share of `# text`."""
    token = Token(0, 0, analysis, corrected=corrected, bulk=bulk)
    rows = token_rows(form, token, guess, spaced, tagset)
    ranged = is_range(rows[0])
    for key in {"Gloss", "Vform"}.difference(tagset.misc):
        for row in rows:
            set_misc(row, key, "")
    if analysis and analysis.columns:
        for row, columns in zip(rows[ranged:], analysis.columns, strict=True):
            set_typed_misc(row, columns.misc)
    rows = list(map(transliterated, rows)) if buckwalter else rows
    if tagset.clitics == "marked":
        text = (latin(form) if buckwalter else form) + " " * spaced
    else:
        text = "".join(row[FORM] + " " * space_after(row) for row in (rows[:1] if ranged else rows))
    return tuple("\t".join(row[FORM:]) for row in rows), ranged, text


def sentence_text(
    text: str,
    tokens: list[Token],
    comments: Iterable[str],
    mark_guesses: bool = True,
    buckwalter: bool = False,
    tagset: Tagset | None = None,
) -> str:
    """A sentence of `text`, with its `# text` comment and its closing empty line."""
    lines, spelled, number, tagset = [], [], 1, tagset or built_in("padt")
    for place, token in enumerate(tokens, 1):
        # A space is the default, so a sentence's last token needs no word about it.
        spaced = place == len(tokens) or tokens[place].start > token.end
        guess = mark_guesses and not token.decided and token.analysis is not None
        form = text[token.start : token.end]
        rows, ranged, piece = _lines(
            form, token.analysis, token.corrected, token.bulk, guess, spaced, buckwalter, tagset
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
