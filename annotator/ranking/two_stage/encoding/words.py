"""The distinct words of a batch and their candidates, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.support.arrays import mix, spread, starts_of

LABEL_ELEMENTS = 16
"""How many `Labels.elements` a label has: itself, its lemma, its stem, and those of its tag."""


class Words:
    """Three tables: words, the readings of each word, and the endings of each reading.

    A word's source is the training corpus whose counts and weights it is ranked with, and a genre
    is a group of related sources.
    """

    def __init__(
        self,
        forms: Sequence[str],
        sources: np.ndarray,
        genres: Sequence[int],
        table: WordTable,
        fold: int | None,
    ) -> None:
        numbers, self.readings = table.look_up(forms, fold)
        self.count = len(numbers)
        self.source, self.genre = sources, np.take(genres, sources)
        self.word = table.words.at(numbers)
        self.reading_starts = starts_of(self.word.readings)
        self.reading_word, rows = spread(self.word.first_reading, self.word.readings)
        self.reading_keys = rows + table.forgotten
        self.reading = table.readings.at(rows)
        self.tag = tag = table.tags.tags.at(self.reading.tag)
        self.ending_starts = starts_of(tag.endings)
        self.ending_reading, self.ending_rows = spread(tag.first_ending, tag.endings)
        self.ending = table.tags.endings.at(self.ending_rows)
        self.label = Labels.of(
            self.reading.lemma, self.reading.stem, tag.name, tag.word_class, tag.elements
        )
        self.penalty = np.zeros(len(self.ending_rows), np.float32)
        firsts = self.ending_starts[self.reading_starts]
        for place in np.flatnonzero(self.word.marked).tolist():
            self.penalty[firsts[place] : firsts[place + 1]] = table.penalties[numbers[place]]


class Labels(NamedTuple):
    """Readings as stage one counts them: whole, and by their parts."""

    whole: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray  # the lemma with its part of speech
    name: np.ndarray
    elements: np.ndarray

    @classmethod
    def of(
        cls,
        lemma: np.ndarray,
        stem: np.ndarray,
        tag_name: np.ndarray,
        word_class: np.ndarray,
        tag_elements: np.ndarray,
    ) -> "Labels":
        stem = mix(lemma, stem)
        whole = mix(stem, tag_name)
        parts = (whole[:, None], lemma[:, None], stem[:, None], tag_elements)
        elements = np.concatenate(parts, 1, dtype=np.uint16, casting="unsafe")
        return cls(whole, lemma, stem, mix(lemma, word_class), tag_name, elements)
