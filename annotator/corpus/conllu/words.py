"""The written words of a treebank sentence, and what the treebank says of each."""

import re
from dataclasses import dataclass
from functools import lru_cache

from annotator.corpus.conllu.rows import (
    BLANK,
    FEATS,
    FORM,
    ID,
    LEMMA,
    MISC,
    UPOS,
    XPOS,
    Block,
    Row,
    is_empty_node,
    is_range,
    misc_value,
    read_gloss,
    space_after,
)
from annotator.corpus.marked_clitics import continues, written
from annotator.corpus.tagsets import Tagset
from annotator.morphology.analysis import Analysis, Columns, Origin, Segment
from annotator.text.letters import DAMMA, FATHA, KASRA, MARKS, bare, is_arabic_word, lookup_key

_HELPING_VOWEL = re.compile(f"^([اٱ])[{FATHA}{DAMMA}{KASRA}]")
_SILENT_ALIF = re.compile("(?<=و)ا$")
_LAST_LETTER = re.compile(f"[^{MARKS}](?=[{MARKS}]*$)")


@dataclass(slots=True)
class TreebankWord:
    """A written word: one line, a multiword token, or clitics joined by SpaceAfter=No or `+`.

    `start` is its offset in the document's text. `rows` holds its lines, ranges and empty nodes
    included; `parts` only its syntactic words; `surface` the lines that spell it.
    """

    start: int
    form: str
    rows: list[Row]
    parts: list[Row]
    surface: list[Row]

    @property
    def end(self) -> int:
        return self.start + len(self.form)

    @property
    def corrected(self) -> str:
        return misc_value(self.surface[0], "CorrectForm") if len(self.surface) == 1 else ""

    @property
    def guessed(self) -> bool:
        return any("Guess=Yes" in row[MISC] for row in self.parts)

    @property
    def segments(self) -> tuple[Segment, ...]:
        return tuple(map(segment_of, self.parts))

    @property
    def columns(self) -> tuple[Columns, ...]:
        return tuple(map(columns_of, self.parts))

    @property
    def _vowels(self) -> str:
        return misc_value(self.surface[0], "Vform") if len(self.surface) == 1 else ""

    def analysis(self, origin: Origin = Origin.CORPUS) -> Analysis | None:
        """In the treebank's own tags. None if it lacks a lemma or tag, or is marked as a guess."""
        if self.guessed or any(BLANK in (row[LEMMA], row[UPOS]) for row in self.parts):
            return None
        return _analysis(self.form, self.segments, self._vowels, origin)

    def stated(self, tagset: Tagset, origin: Origin = Origin.CORPUS) -> Analysis | None:
        """As a tagset reads it. None if it is a guess, or the treebank left it unanalysed."""
        if self.guessed or any(
            row[UPOS] == BLANK or (row[UPOS], row[LEMMA]) == ("X", BLANK) for row in self.parts
        ):
            return None
        return _stated(tagset, self.form, self.segments, self.columns, self._vowels, origin)


def columns_of(row: Row) -> Columns:
    lemma, upos, xpos, feats = (
        "" if row[column] == BLANK else row[column] for column in (LEMMA, UPOS, XPOS, FEATS)
    )
    return Columns(row[FORM], lemma, upos, xpos, feats)


def segment_of(row: Row) -> Segment:
    feats = "" if row[FEATS] == BLANK else row[FEATS]
    gloss = read_gloss(misc_value(row, "Gloss"))
    return Segment(row[FORM], row[LEMMA], row[UPOS], feats, misc_value(row, "Vform"), gloss)


def words_of(block: Block, start: int = 0, marked: bool = False) -> list[TreebankWord]:
    """A sentence's words, laid out from the offset `start` with single spaces.

    With `marked`, a clitic that is marked with `+` is part of the word beside it.
    """
    words: list[TreebankWord] = []
    leading: list[Row] = []
    range_end = 0
    for row in block.rows:
        if is_empty_node(row):
            (words[-1].rows if words else leading).append(row)
            continue
        if is_range(row) or int(row[ID]) > range_end:
            glued = bool(words) and not space_after(words[-1].surface[-1])
            clitic = marked and bool(words) and continues(words[-1].surface[-1][FORM], row[FORM])
            if not (clitic or (glued and _one_word(words[-1].surface[-1], row))):
                place = words[-1].end + (not glued) if words else start
                words.append(TreebankWord(place, "", [], [], []))
            words[-1].form += row[FORM]
            words[-1].surface.append(row)
            if marked:
                words[-1].form = written([piece[FORM] for piece in words[-1].surface])
        words[-1].rows.append(row)
        if is_range(row):
            range_end = int(row[ID].partition("-")[2])
        else:
            words[-1].parts.append(row)
    words[0].rows[:0] = leading
    return words


def _one_word(left: Row, right: Row) -> bool:
    return is_arabic_word(bare(left[FORM])[-1:]) and is_arabic_word(right[FORM][0])


@lru_cache(maxsize=1 << 16)
def _analysis(form: str, segments: tuple[Segment, ...], whole: str, origin: Origin) -> Analysis:
    return Analysis(segments, whole or joined_vowels(form, segments), origin=origin)


@lru_cache(maxsize=1 << 16)
def _stated(
    tagset: Tagset,
    form: str,
    segments: tuple[Segment, ...],
    columns: tuple[Columns, ...],
    whole: str,
    origin: Origin,
) -> Analysis:
    found = tagset.read(columns, origin)
    pairs = zip(found.segments, segments, strict=True)
    filled = tuple(new._replace(vocalized=old.vocalized, gloss=old.gloss) for new, old in pairs)
    return found._replace(segments=filled, vocalized=whole or joined_vowels(form, filled))


def joined_vowels(form: str, segments: tuple[Segment, ...]) -> str:
    """The segments' vocalized forms spelled as one word; empty if they do not add up to it."""
    letters, word = bare(form), ""
    for segment in segments:
        piece = segment.vocalized
        if not piece:
            return ""
        if word:
            word = _SILENT_ALIF.sub("", word) if letters[len(bare(word)) - 1 :][:1] != "ا" else word
            place = len(bare(word))
            # A stem's last letter changes before a pronoun: ة to ت, ى to ا or ي, a hamza's seat.
            if bare(word)[-1:] in ("ة", "ى", "ء", "أ") and letters[place - 1 : place].isalpha():
                word = _LAST_LETTER.sub(letters[place - 1], word)
            piece = _HELPING_VOWEL.sub(r"\1", piece)
            if bare(word).endswith("ل") and bare(piece)[:2] == "ال" != letters[place : place + 2]:
                piece = piece[2:].lstrip(MARKS) if bare(piece)[:3] == "الل" else piece[1:]
        word += piece
    return word if lookup_key(word) == lookup_key(form) else ""
