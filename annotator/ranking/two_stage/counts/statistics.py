"""Stage one: how often each label met each word, alone and beside each neighbour."""

import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.counts.index import (
    Grouped,
    Statistic,
    Tally,
    Uses,
    ordered,
    statistic_arrays,
    tally_arrays,
)
from annotator.ranking.two_stage.features import word_table as w
from annotator.ranking.two_stage.features.codes import Columns
from annotator.ranking.two_stage.features.words import Labels
from annotator.support.arrays import mix, spread, starts_of, totals
from annotator.support.cache import Arrays, cached

CONTEXTS = (
    ("PrevWord", -1, w.LOOKUP_KEY),
    ("NextWord", 1, w.LOOKUP_KEY),
    ("PreviLetter", -1, w.FIRST_LETTER),
    ("NextiLetter", 1, w.FIRST_LETTER),
    ("PrevfLetter", -1, w.LAST_LETTER),
    ("NextfLetter", 1, w.LAST_LETTER),
)
"""The paper's statistics after the first, Freq: the neighbour's side, and what is seen of it."""

SOURCE, WORD, NEIGHBOUR, SET, COUNT = range(5)
"""The columns of the tables `before` and `after`. A set is the candidates that a label allows."""

_INDEXER = 1  # raise it with any change to the indexes, so that old caches are passed over
_CACHED_FROM = 50_000  # rows; fewer are indexed in no time
_COUNTED = (
    "before",
    "after",
    "words",
    "labels",
    "outlines",
    "set_sizes",
    "set_labels",
    "set_endings",
)


class Frequencies(NamedTuple):
    """Context-free counts, by the code of a word, of a word with a label, or of a label's part."""

    exact: Tally
    exact_label: Tally
    lookup_key: Tally
    lookup_key_label: Tally
    lookup_key_stem: Tally
    lemma: Tally
    stem: Tally
    lexeme: Tally
    name: Tally


class Counts:
    """The counts of a model, with the genre of each source. Indexes are built when first needed."""

    def __init__(self, arrays: Arrays, genres: Sequence[int], keep: bool = False) -> None:
        """With `keep`, large indexes go to the cache folder."""
        self._arrays, self.genres = arrays, genres
        self._keep = keep and arrays["before"].shape[1] >= _CACHED_FROM
        self._statistics: dict[int, list[Statistic]] = {}

    @cached_property
    def labels(self) -> Labels:
        lemma, stem, morph_tag = self._arrays["labels"].astype(np.int64)
        return Labels.of(lemma, stem, Columns(self._arrays["outlines"].astype(np.int64), morph_tag))

    def statistics(self, genre: int) -> list[Statistic]:
        """Freq, then the statistics of `CONTEXTS`."""
        if genre not in self._statistics:
            parts = self._indexes(str(genre), lambda: self._index_contexts(genre))
            self._statistics[genre] = list(map(Statistic, parts))
        return self._statistics[genre]

    @cached_property
    def frequencies(self) -> Frequencies:
        own = np.eye(len(self.genres))
        member = np.equal.outer(range(len(own)), self.genres) | (own > 0)
        views = np.stack((own, member - own, ~member), 1).astype(np.float32)
        return Frequencies(*(Tally(p, views) for p in self._indexes("words", self._index_words)))

    @cached_property
    def _checksum(self) -> int:
        total = _INDEXER
        for name in _COUNTED:
            total = zlib.crc32(self._arrays[name].ravel().data, total)
        return total

    def _indexes(self, name: str, build: Callable[[], Iterable[Arrays]]) -> Iterable[Arrays]:
        if not self._keep:
            return build()

        def flat() -> Arrays:
            return {f"{n} {key}": part[key] for n, part in enumerate(build()) for key in part}

        parts: dict[str, dict[str, np.ndarray]] = {}
        for label, array in cached("counts", f"{self._checksum:08x}-{name}", flat).items():
            number, key = label.split()
            parts.setdefault(number, {})[key] = array
        return parts.values()

    def _labels_of(self, rows: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The labels of some rows' sets: each one's row, its number, and its share of the count."""
        all_sizes = self._arrays["set_sizes"].astype(np.int64)
        sizes = all_sizes.take(rows[SET])
        owners, members = spread(starts_of(all_sizes).take(rows[SET]), sizes)
        labels = self._arrays["set_labels"].take(members).astype(np.int64)
        return owners, labels, (rows[COUNT] / sizes).take(owners)

    def _uses(self, table: np.ndarray, source: int) -> Uses:
        rows = table.compress(table[SOURCE] == source, 1).astype(np.int64)
        owners, labels, weights = self._labels_of(rows)
        labels, order = ordered(labels)
        word, neighbour, sets = rows[[WORD, NEIGHBOUR, SET]].take(owners.take(order), 1)
        endings = self._arrays["set_endings"].take(sets, 0)
        return Uses(word, neighbour, labels, weights.take(order), endings)

    @cached_property
    def _alone(self) -> np.ndarray:
        """The table `before` with its neighbours summed out."""
        table = self._arrays["before"].astype(np.int64)
        keys, order, opens, groups = Grouped.by(mix(table[SET], table[WORD], table[SOURCE]))
        rows = table.take(order.compress(opens), 1)
        rows[COUNT] = totals(groups, table[COUNT].take(order), len(keys))
        return rows

    def _index_contexts(self, genre: int) -> Iterator[Arrays]:
        words = self._arrays["words"].astype(np.int64)
        alone = self._uses(self._alone, genre)
        yield statistic_arrays(words[w.LOOKUP_KEY].take(alone.word), alone)
        sides = {
            -1: self._uses(self._arrays["before"], genre),
            1: self._uses(self._arrays["after"], genre),
        }
        for _, side, column in CONTEXTS:
            uses = sides[side]
            keys = mix(words[w.LOOKUP_KEY].take(uses.word), words[column].take(uses.neighbour))
            yield statistic_arrays(keys, uses)

    def _index_words(self) -> Iterator[Arrays]:
        owners, labels, counts = self._labels_of(self._alone)
        sources, words = self._alone[[SOURCE, WORD]].take(owners, 1)
        exact, lookup_key = (
            self._arrays["words"][[w.EXACT, w.LOOKUP_KEY]].take(words, 1).astype(np.int64)
        )
        whole, lemma, stem, lexeme, name = (part.take(labels) for part in self.labels[:-1])
        keys = (exact, mix(exact, whole), lookup_key, mix(lookup_key, whole), mix(lookup_key, stem))
        for key in (*keys, lemma, stem, lexeme, name):
            yield tally_arrays(key, sources, counts, len(self.genres))
