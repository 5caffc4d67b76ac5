"""Where a batch's tokens, readings and endings are in its arrays."""

from collections import defaultdict
from collections.abc import Sequence
from itertools import chain, count

import numpy as np

from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.encoding.words import Words
from annotator.support.arrays import renumbered, spread, starts_of

TRANSPARENT = frozenset("\"'«»“”‘’")
"""Quotation marks, which words look past to find their neighbours."""


class Layout:
    """Three levels: tokens, each token's readings (rows), and each row's endings (candidates).

    Whatever does not depend on context is kept once for each distinct word.
    """

    def _place_tokens(
        self, sentences: Sequence[Sentence], sources: Sequence[int]
    ) -> tuple[list[str], np.ndarray]:
        """Gives the distinct words, and the source of each; every sentence has one of `sources`."""
        written = chain.from_iterable(sentence.words for sentence in sentences)
        numbers: defaultdict[str, int] = defaultdict(count().__next__)
        tokens = np.fromiter(map(numbers.__getitem__, written), np.int64)
        forms, opaque = list(numbers), np.ones(len(numbers), bool)
        opaque[[numbers[mark] for mark in TRANSPARENT if mark in numbers]] = False
        self.places = np.flatnonzero(opaque.take(tokens))  # among all the tokens written
        sizes = [len(sentence.words) for sentence in sentences]
        self.sentence = np.arange(len(sizes)).repeat(sizes).take(self.places)
        self.adjacent = (np.diff(self.places) == 1) & (np.diff(self.sentence) == 0)
        keys = np.take(sources, self.sentence) * len(forms) + tokens.take(self.places)
        distinct, self.token_word = renumbered(keys, (max(sources) + 1) * len(forms))
        own_sources, which = np.divmod(distinct, len(forms))
        return [forms[number] for number in which.tolist()], own_sources

    def _place_candidates(self, words: Words) -> None:
        self.word, self.genre = words.word, words.genre
        self.readings, self.reading_keys = words.readings, words.reading_keys
        self.reading_starts, self.reading_word = words.reading_starts, words.reading_word
        self.reading_ending_starts, self.ending_reading = words.ending_starts, words.ending_reading
        row_counts = words.word.readings.take(self.token_word)
        self.row_starts = starts_of(row_counts)
        self.row_token, self.row_reading = spread(words.reading_starts[self.token_word], row_counts)
        ending_counts = words.tag.endings.take(self.row_reading)
        self.ending_starts = starts_of(ending_counts)
        self.candidate_row, self.candidate_ending = spread(
            words.ending_starts[self.row_reading], ending_counts
        )
        self.candidate_token = self.row_token[self.candidate_row]
        self.candidate_starts = self.ending_starts.take(self.row_starts)
