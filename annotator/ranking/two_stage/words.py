"""The distinct words of a batch and their candidates, as arrays."""

import re
from collections.abc import Sequence
from struct import Struct
from typing import NamedTuple

import numpy as np

from annotator.morphology.matching import lemma_key
from annotator.morphology.reading import Outline, Reading
from annotator.ranking.candidates import Candidates
from annotator.ranking.two_stage import outlines as o
from annotator.ranking.two_stage.codes import code, mix, spread, starts_of
from annotator.text.letters import is_arabic_word, skeleton

_CACHED_WORDS = 80_000
_DIGIT = re.compile(r"\d")
_LATIN = re.compile(r"[^\W\d]+")

# A mark in the text that a candidate contradicts costs this much in log-odds: more than
# nearly any context, yet no reading is removed, since the mark may be a typo.
_CLASH = 22.0

EXACT, SKELETON, FIRST_LETTER, LAST_LETTER, TAIL, HEAD, HAMZA, SIZE = range(8)
LEMMA, STEM, PATTERN, SOURCE, CATEGORY, RICHNESS, LENGTH, SPELLING, OUTLINE = range(9)
READING_COLUMNS = OUTLINE + 1
_WORD, _STEM, _SHAPE = Struct("=8q"), Struct("=7q"), Struct("=2q")


def word_key(letters: str) -> str:
    """What a token is counted as: numbers by their shape, and all foreign words alike."""
    if is_arabic_word(letters):
        return letters
    return _LATIN.sub("x", _DIGIT.sub("0", letters))[:6].replace("،", ",")


def word_codes(key: str) -> tuple[int, ...]:
    plain = skeleton(key)
    parts = (key, plain, plain[:1], plain[-1:], key[-2:], key[:2])
    return (*map(code, parts), int("أ" in key or "إ" in key))


def _pack_stem(lemma: str, stem: str, source: str, clues: str, pattern: str) -> bytes:
    lemma = lemma if source == "token" else lemma_key(lemma)
    category, _, richness = clues.partition(" ")
    parts = (lemma, stem.replace("o", ""), pattern, source, category + richness[:-1], richness)
    return _STEM.pack(*map(code, parts), min(len(lemma), 14))


class Entry(NamedTuple):
    """A word's codes, and those of its readings, packed."""

    readings: Sequence[Reading]
    word: bytes
    rows: bytes
    penalties: list[float] | None


class WordTable:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.outlines = o.OutlineTable()
        self._entries: dict[str, Entry] = {}
        self._stems: dict[tuple[str, str, str, str], bytes] = {}
        self._forms: dict[tuple[Outline, int], bytes] = {}

    def entry(self, form: str, fold: int | None = None) -> Entry:
        source = self.candidates
        readings = source.readings(form) if fold is None else source.held_out(form, fold)
        known = self._entries.get(form)
        if known is None or known.readings is not readings:
            if len(self._entries) >= _CACHED_WORDS:
                self._entries.clear()
                self._stems.clear()
            known = self._entries[form] = self._pack(form, readings)
        return known

    def _pack(self, form: str, readings: Sequence[Reading]) -> Entry:
        letters = self.candidates.letters(form)
        key = word_key(letters)
        stems, forms, rows = self._stems, self._forms, []
        for r in readings:
            stem = (
                (r.lemma, r.stem, r.source, r.clues)
                if r.source != "token"
                else (key, "", "token", "")
            )
            rows.append(stems.get(stem) or stems.setdefault(stem, _pack_stem(*stem, r.pattern)))
            shape = (r.outline, r.spelling)
            rows.append(forms.get(shape) or forms.setdefault(shape, self._pack_shape(*shape)))
        penalties = None
        if letters != form:
            clashes = self.candidates.vowel_clashes(form, readings)
            flat = [pair for reading in clashes for pair in reading]
            penalties = [_CLASH * (last + bool(inner)) + inner for inner, last in flat]
        return Entry(
            readings, _WORD.pack(*word_codes(key), len(readings)), b"".join(rows), penalties
        )

    def _pack_shape(self, outline: Outline, spelling: int) -> bytes:
        return _SHAPE.pack(spelling, self.outlines.number(outline))


class Words:
    """Three tables: words, the readings of each word, and the endings of each reading."""

    def __init__(self, entries: Sequence[Entry], genres: np.ndarray, table: o.OutlineTable) -> None:
        self.entries = entries
        self.genre = genres
        self.word = np.frombuffer(b"".join(e.word for e in entries), np.int64).reshape(-1, SIZE + 1)
        self.reading = np.frombuffer(b"".join(e.rows for e in entries), np.int64).reshape(
            -1, READING_COLUMNS
        )
        self.reading_starts = starts_of(self.word[:, SIZE])
        self.reading_word = np.repeat(np.arange(len(entries)), self.word[:, SIZE])
        self.outline = table.outlines.rows.take(self.reading[:, OUTLINE], 0)
        self.ending_starts = starts_of(self.outline[:, o.ENDINGS])
        self.ending_reading, rows = spread(
            self.outline[:, o.FIRST_ENDING], self.outline[:, o.ENDINGS]
        )
        self.ending_table, self.ending_rows = table.endings.rows, rows
        self.label = Labels.of(self.reading[:, LEMMA], self.reading[:, STEM], self.outline)
        self.penalty = np.zeros(len(rows), np.float32)
        firsts = self.ending_starts[self.reading_starts]
        for place, entry in enumerate(entries):
            if entry.penalties:
                self.penalty[firsts[place] : firsts[place + 1]] = entry.penalties

    def ending(self, columns: int | slice) -> np.ndarray:
        """Some columns of each ending's row in the `OutlineTable`."""
        return self.ending_table[:, columns].take(self.ending_rows, 0)


class Labels(NamedTuple):
    """Readings as stage one counts them: whole, and by their parts."""

    whole: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray  # the lemma with its part of speech
    name: np.ndarray
    elements: np.ndarray  # sixteen to a label: whole, lemma, stem, then `outlines.ELEMENTS`

    @classmethod
    def of(cls, lemma: np.ndarray, stem: np.ndarray, outline: np.ndarray) -> "Labels":
        stem = mix(lemma, stem)
        name = outline[:, o.NAME]
        whole = mix(stem, name)
        elements = np.column_stack((whole, lemma, stem, outline[:, o.ELEMENT_COLUMNS]))
        lexeme = mix(lemma, outline[:, o.CLASS])
        return cls(whole, lemma, stem, lexeme, name, elements.astype(np.uint16))
