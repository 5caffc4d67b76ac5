"""The distinct words of a batch and their candidates, as arrays."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.morphology.lexicon import stem_codes as s
from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.codes import Columns
from annotator.support.arrays import mix, spread, starts_of


class Words:
    """Three tables: words, the readings of each word, and the endings of each reading."""

    def __init__(
        self,
        forms: Sequence[str],
        sources: np.ndarray,
        genres: Sequence[int],
        table: w.WordTable,
        fold: int | None,
    ) -> None:
        numbers, self.readings = table.look_up(forms, fold)
        self.source, self.genre = sources, np.take(genres, sources)
        self.word = table.words.rows.take(numbers, 0).T.copy()
        self.reading_starts = starts_of(self.word[w.SIZE])
        self.reading_word, rows = spread(self.word[w.FIRST_READING], self.word[w.SIZE])
        self.reading_keys = rows + table.forgotten
        self.reading = table.rows.rows.take(rows, 0).T.astype(np.int64, order="C")
        self.morph_tag = Columns(table.morph_tags.morph_tags.rows, self.reading[w.MORPH_TAG])
        self.ending_starts = starts_of(self.morph_tag[o.ENDINGS])
        self.ending_reading, rows = spread(
            self.morph_tag[o.FIRST_ENDING], self.morph_tag[o.ENDINGS]
        )
        self.ending = Columns(table.morph_tags.endings.rows, rows)
        self.label = Labels.of(self.reading[s.LEMMA], self.reading[s.STEM], self.morph_tag)
        self.penalty = np.zeros(len(rows), np.float32)
        firsts = self.ending_starts[self.reading_starts]
        for place in np.flatnonzero(np.isin(numbers, list(table.penalties))).tolist():
            self.penalty[firsts[place] : firsts[place + 1]] = table.penalties[numbers[place]]


class Labels(NamedTuple):
    """Readings as stage one counts them: whole, and by their parts."""

    whole: np.ndarray
    lemma: np.ndarray
    stem: np.ndarray
    lexeme: np.ndarray  # the lemma with its part of speech
    name: np.ndarray
    elements: np.ndarray  # sixteen to a label: whole, lemma, stem, then `outlines.ELEMENTS`

    @classmethod
    def of(cls, lemma: np.ndarray, stem: np.ndarray, morph_tag: Columns) -> "Labels":
        stem, name = mix(lemma, stem), morph_tag[o.NAME]
        whole = mix(stem, name)
        elements = np.empty((len(lemma), 3 + len(o.ELEMENTS)), np.uint16)
        elements[:, 0], elements[:, 1], elements[:, 2] = whole, lemma, stem
        elements[:, 3:] = morph_tag.table[morph_tag.rows, o.ELEMENT_COLUMNS]
        return cls(whole, lemma, stem, mix(lemma, morph_tag[o.CLASS]), name, elements)
