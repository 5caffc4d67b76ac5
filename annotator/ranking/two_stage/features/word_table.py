"""The codes of words and of their readings, kept from one batch to the next."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import compress, repeat
from typing import Any

import numpy as np

from annotator.morphology.lexicon.stem_codes import STEM_CODES, name_codes, stem_codes
from annotator.morphology.reading import Reading
from annotator.ranking.candidates import ordinary
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.ordinary import Found
from annotator.ranking.two_stage.features.morph_tags import MorphTagTable
from annotator.support.arrays import Growing, points_of, renumbered, row_codes, spread, starts_of
from annotator.text.letters import SUKUN, bare, is_arabic_word, lookup_key

_CACHED_WORDS = 250_000
_PAST_ARABIC = 0x700
_DIGIT = re.compile(r"\d")
_LATIN = re.compile(r"[^\W\d]+")

# A mark in the text that a candidate contradicts costs this much in log-odds: more than
# nearly any context, yet no reading is removed, since the mark may be a typo.
_CLASH = 22.0

EXACT, LOOKUP_KEY, FIRST_LETTER, LAST_LETTER, TAIL, HAMZA = range(6)
OPENING, CLOSED, FIRST_READING, SIZE = range(6, 10)
"""The columns of `WordTable.words`. `OPENING` is 1 for an alif and 2 for ال; `CLOSED` is for a
written sukun."""

SPELLING, MORPH_TAG = STEM_CODES, STEM_CODES + 1
"""The columns of `WordTable.rows` that follow `stem_codes`."""


def word_key(letters: str) -> str:
    """What a token is counted as: numbers by their shape, and all foreign words alike."""
    if is_arabic_word(letters):
        return letters
    return _LATIN.sub("x", _DIGIT.sub("0", letters))[:6].replace("،", ",")


@cache
def _lookup_key_points() -> np.ndarray:
    return np.array([ord(lookup_key(chr(point)) or chr(point)) for point in range(_PAST_ARABIC)])


def _word_columns(forms: Sequence[str], keys: Sequence[str]) -> list[np.ndarray]:
    """The columns up to `CLOSED`."""
    points = points_of(keys)
    plain = np.where(points < _PAST_ARABIC, _lookup_key_points().take(points, mode="clip"), points)
    rows, last = np.arange(len(keys)), np.count_nonzero(points, 1) - 1
    tail = points[rows, last] + (points[rows, last - 1] * (last > 0) << 16)
    hamza = ((points == ord("أ")) | (points == ord("إ"))).any(1)
    alif = points[:, 0] == ord("ا")
    opening = alif * (1 + (points[:, 1:2] == ord("ل")).any(1))
    closed = np.array([form[-1:] == SUKUN for form in forms])
    edges = plain[:, 0], plain[rows, last]
    return [row_codes(points), row_codes(plain), *edges, tail, hamza, opening, closed]


class WordTable:
    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.morph_tags = MorphTagTable()
        self.rows = Growing(0)
        self.forgotten = 0  # rows, so that a row's number with this added is never used again
        self._forget()

    def _forget(self) -> None:
        self.forgotten += self.rows.size
        self.words, self.rows = Growing(SIZE + 1), Growing(MORPH_TAG + 1, np.uint32)
        self.penalties: dict[int, list[float]] = {}
        self._readings: list[Sequence[Reading]] = []
        self._numbers: dict[str, int] = {}
        self._edition = self.candidates.edition

    def look_up(
        self, forms: Sequence[str], fold: int | None = None
    ) -> tuple[np.ndarray, list[Sequence[Reading]]]:
        """Each form's row in `words`, good until the next look-up, and its readings."""
        source = self.candidates
        if len(self._readings) >= _CACHED_WORDS or self._edition != source.edition:
            self._forget()
        numbers = np.fromiter(map(self._numbers.get, forms, repeat(-1)), np.int64, len(forms))
        if len(places := np.flatnonzero(numbers < 0)):
            new = [forms[place] for place in places.tolist()]
            self._learn(list(dict.fromkeys(new)))
            numbers[places] = [self._numbers[form] for form in new]
        if fold is not None:
            held = {n: own for n, form in enumerate(forms) if (own := source.held_out(form, fold))}
            numbers[list(held)] = self._add([forms[n] for n in held], list(held.values()))
        return numbers, list(map(self._readings.__getitem__, numbers.tolist()))

    def _learn(self, forms: Sequence[str]) -> None:
        readings = self.candidates.readings_of(forms)
        usual = [type(own) is Found for own in readings]
        for add, which in ((self._add_ordinary, usual), (self._add, [not one for one in usual])):
            chosen = list(compress(forms, which))
            self._numbers.update(
                zip(chosen, add(chosen, list(compress(readings, which))), strict=True)
            )

    def _append(
        self, forms: Sequence[str], keys: Sequence[str], sizes: np.ndarray, rows: np.ndarray
    ) -> range:
        firsts = self.rows.extend(rows) + starts_of(sizes)[:-1]
        first = self.words.extend(np.column_stack((*_word_columns(forms, keys), firsts, sizes)))
        return range(first, self.words.size)

    def _add_ordinary(self, forms: Sequence[str], found: Sequence[Any]) -> range:
        if not forms:
            return range(0)
        owner, sizes = found[0].owner, np.array([own.size for own in found])
        rows = owner.rows.rows.take(spread(np.array([own.first for own in found]), sizes)[1], 0)
        shapes, inverse = renumbered(rows[:, ordinary.SHAPE], len(owner.shapes))
        morph_tags = self.morph_tags.numbers([owner.shapes[n].morph_tag for n in shapes.tolist()])
        rows[:, MORPH_TAG] = np.array(morph_tags)[inverse]
        self._readings += found
        return self._append(forms, forms, sizes, rows[:, : MORPH_TAG + 1])

    def _add(self, forms: Sequence[str], lists: Sequence[Sequence[Reading]]) -> range:
        if not forms:
            return range(0)
        keys, stems, names = [], [], {}
        for number, (form, readings) in enumerate(zip(forms, lists, strict=True), self.words.size):
            letters = self.candidates.letters(form)
            keys.append(word_key(letters))
            for r in readings:
                if r.source == "token":
                    stems.append(stem_codes(keys[-1], "", "", "token", ""))
                elif r.source == "guess" and r.morph_tag.upos == "PROPN":
                    names[len(stems)] = bare(r.lemma)
                    stems.append([0] * STEM_CODES)
                else:
                    stems.append(stem_codes(r.lemma, r.stem, r.pattern, r.source, r.clues))
            if letters != form:
                self.penalties[number] = [
                    _CLASH * (last + bool(inner)) + inner
                    for reading in self.candidates.vowel_clashes(form, readings)
                    for inner, last in reading
                ]
        flat = [reading for readings in lists for reading in readings]
        morph_tags = self.morph_tags.numbers([reading.morph_tag for reading in flat])
        rows = np.column_stack((stems, [reading.spelling for reading in flat], morph_tags))
        rows[list(names), :STEM_CODES] = name_codes(list(names.values()))
        self._readings += lists
        return self._append(forms, keys, np.array(list(map(len, lists))), rows)
