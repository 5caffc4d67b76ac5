"""The codes of words and of their readings, kept from one batch to the next."""

import re
from collections.abc import Sequence
from functools import cache
from itertools import compress, repeat
from typing import Any, NamedTuple

import numpy as np

from annotator.morphology.lexicon.stem_codes import StemCode, name_codes, stem_codes
from annotator.morphology.reading import Reading
from annotator.ranking.candidates.bulk import BulkReadings, CodedReadings, coded
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.two_stage.encoding.tag_table import MorphTagTable, Views
from annotator.support.arrays import points_of, row_codes, starts_of
from annotator.support.columns import Table
from annotator.text.letters import SUKUN, bare, is_arabic_word, lookup_key

_CACHED_WORDS = 250_000
_PAST_ARABIC = 0x700
_DIGIT = re.compile(r"\d")
_LATIN = re.compile(r"[^\W\d]+")

CLASH = 40.0
"""What a candidate loses in log-odds for contradicting the marks inside a word, and again for the
last letter's. No context outweighs it, yet no reading is removed, since a mark may be a typo."""

_KEY_LETTERS = 6  # of a token that is no Arabic word
_POINT_BITS = 16


class WordCodes(NamedTuple):
    exact: np.ndarray
    lookup_key: np.ndarray
    first_letter: np.ndarray
    last_letter: np.ndarray
    tail: np.ndarray  # the last two letters
    hamza: np.ndarray  # whether it has one on an alif
    opening: np.ndarray  # 1 for an alif, 2 for ال
    final_sukun: np.ndarray
    marked: np.ndarray  # whether it has an entry in `WordTable.penalties`
    first_reading: np.ndarray
    readings: np.ndarray


class ReadingCodes(NamedTuple):
    """The columns of `StemCode`, the `Slip` bits, and the tag's number."""

    lemma: np.ndarray
    stem: np.ndarray
    pattern: np.ndarray
    source: np.ndarray
    category: np.ndarray
    richness: np.ndarray
    gloss_shape: np.ndarray
    length: np.ndarray
    spelling: np.ndarray
    tag: np.ndarray


def word_key(letters: str) -> str:
    """What a token is counted as: numbers by their shape, and all foreign words alike."""
    if is_arabic_word(letters):
        return letters
    return _LATIN.sub("x", _DIGIT.sub("0", letters))[:_KEY_LETTERS].replace("،", ",")


@cache
def _lookup_key_points() -> np.ndarray:
    return np.array([ord(lookup_key(chr(point)) or chr(point)) for point in range(_PAST_ARABIC)])


def _folded(points: np.ndarray) -> np.ndarray:
    return np.where(points < _PAST_ARABIC, _lookup_key_points().take(points, mode="clip"), points)


def key_codes(forms: Sequence[str]) -> np.ndarray:
    """`WordCodes.lookup_key` for tokens without marks."""
    return row_codes(_folded(points_of(list(map(word_key, forms)))))


def _word_codes(
    forms: Sequence[str], keys: Sequence[str], marked: np.ndarray, starts: np.ndarray
) -> WordCodes:
    points = points_of(keys)
    plain = _folded(points)
    rows, last = np.arange(len(keys)), np.count_nonzero(points, 1) - 1
    last_but_one = points[rows, last - 1] * (last > 0)
    return WordCodes(
        exact=row_codes(points),
        lookup_key=row_codes(plain),
        first_letter=plain[:, 0],
        last_letter=plain[rows, last],
        tail=points[rows, last] + (last_but_one << _POINT_BITS),
        hamza=((points == ord("أ")) | (points == ord("إ"))).any(1),
        opening=(points[:, 0] == ord("ا")) * (1 + (points[:, 1:2] == ord("ل")).any(1)),
        final_sukun=np.array([form.endswith(SUKUN) for form in forms]),
        marked=marked,
        first_reading=starts[:-1],
        readings=np.diff(starts),
    )


class WordTable:
    def __init__(self, candidates: Candidates, views: Views) -> None:
        self.candidates = candidates
        self.tags = MorphTagTable(views)
        self.readings: Table[ReadingCodes] = Table()
        self.forgotten = 0  # readings, so that one's number with this added is never used again
        self._forget()

    def _forget(self) -> None:
        self.forgotten += self.readings.size
        self.words: Table[WordCodes] = Table()
        self.readings = Table()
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
        usual = [type(own) is BulkReadings for own in readings]
        for add, which in ((self._add_bulk, usual), (self._add, [not one for one in usual])):
            chosen = list(compress(forms, which))
            self._numbers.update(
                zip(chosen, add(chosen, list(compress(readings, which))), strict=True)
            )

    def _append(
        self, forms: Sequence[str], keys: Sequence[str], marked: np.ndarray, found: CodedReadings
    ) -> range:
        tags = np.take(self.tags.numbers(found.morph_tags), found.morph_tag)
        columns = np.vstack((found.stems.T, found.spelling, tags)).astype(np.uint32)
        starts = self.readings.extend(ReadingCodes(*columns)) + starts_of(found.sizes)
        return range(self.words.extend(_word_codes(forms, keys, marked, starts)), self.words.size)

    def _add_bulk(self, forms: Sequence[str], lists: Sequence[Any]) -> range:
        if not forms:
            return range(0)
        self._readings += lists
        return self._append(forms, forms, np.zeros(len(forms), bool), coded(lists))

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
                    stems.append([0] * len(StemCode))
                else:
                    stems.append(stem_codes(r.lemma, r.stem, r.pattern, r.source, r.clues))
            if letters != form:
                self.penalties[number] = [
                    CLASH * (last + bool(inner)) + inner
                    for reading in self.candidates.vowel_clashes(form, readings)
                    for inner, last in reading
                ]
        flat = [reading for readings in lists for reading in readings]
        found = CodedReadings(
            sizes=np.array(list(map(len, lists))),
            stems=np.array(stems),
            spelling=np.array([reading.spelling for reading in flat]),
            morph_tags=[reading.morph_tag for reading in flat],
            morph_tag=np.arange(len(flat)),
        )
        found.stems[list(names)] = name_codes(list(names.values()))
        self._readings += lists
        marked = [self.words.size + place in self.penalties for place in range(len(forms))]
        return self._append(forms, keys, np.array(marked), found)
