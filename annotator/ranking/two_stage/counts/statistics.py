"""Stage one: how often each label met each word, alone and beside each neighbour."""

import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from annotator.ranking.two_stage.counts.index import (
    FrequencyTable,
    Grouped,
    Statistic,
    Uses,
    frequency_arrays,
    ordered,
    statistic_arrays,
)
from annotator.ranking.two_stage.encoding.words import Labels
from annotator.support.arrays import mix, spread, starts_of, totals
from annotator.support.cache import Arrays, cached, code_checksum

T = TypeVar("T")

WORD_COLUMNS = ("exact", "lookup_key", "first_letter", "last_letter")
"""The `WordCodes` that a model keeps of each word."""


class NeighbourView(NamedTuple):
    name: str
    side: int
    column: str  # what is seen of the neighbour


CONTEXTS = (
    NeighbourView("PrevWord", -1, "lookup_key"),
    NeighbourView("NextWord", 1, "lookup_key"),
    NeighbourView("PreviLetter", -1, "first_letter"),
    NeighbourView("NextiLetter", 1, "first_letter"),
    NeighbourView("PrevfLetter", -1, "last_letter"),
    NeighbourView("NextfLetter", 1, "last_letter"),
)
"""The paper's statistics after the first, Freq."""

SOURCE, WORD, NEIGHBOUR, SET, COUNT = range(5)
"""The columns of the tables `before` and `after`. A set is the candidates that a label allows."""

_CACHED_FROM = 50_000  # rows; fewer are indexed in no time
_COUNTED = (
    "before",
    "after",
    "words",
    "labels",
    "outlines",  # the morph tags, under the name that released models give them
    "set_sizes",
    "set_labels",
    "set_endings",
)


class Frequencies(NamedTuple, Generic[T]):
    """Context-free counts: of a word, of a word with a label, and of a label's parts."""

    exact: T  # the word as spelled
    exact_label: T
    word: T  # under its look-up key
    word_label: T
    word_stem: T
    lemma: T
    stem: T
    lexeme: T
    tag: T


class Counts:
    """The counts of a model, with the genre of each source. Indexes are built when first needed."""

    def __init__(self, arrays: Arrays, genres: Sequence[int], keep: bool = False) -> None:
        """With `keep`, large indexes go to the cache folder."""
        self._arrays, self.genres = arrays, genres
        self._keep = keep and arrays["before"].shape[1] >= _CACHED_FROM
        self._statistics: dict[int, list[Statistic]] = {}

    @cached_property
    def labels(self) -> Labels:
        lemma, stem, tag = self._arrays["labels"].astype(np.int64)
        name, word_class, *elements = self._arrays["outlines"].astype(np.int64).take(tag, 0).T
        return Labels.of(lemma, stem, name, word_class, np.column_stack(elements))

    @cached_property
    def _words(self) -> dict[str, np.ndarray]:
        return dict(zip(WORD_COLUMNS, self._arrays["words"].astype(np.int64), strict=True))

    def statistics(self, genre: int) -> list[Statistic]:
        """Freq, then the statistics of `CONTEXTS`."""
        if genre not in self._statistics:
            parts = self._indexes(str(genre), lambda: self._index_contexts(genre))
            self._statistics[genre] = list(map(Statistic, parts))
        return self._statistics[genre]

    @cached_property
    def frequencies(self) -> Frequencies[FrequencyTable]:
        own = np.eye(len(self.genres))
        member = np.equal.outer(range(len(own)), self.genres) | (own > 0)
        groupings = np.stack((own, member - own, ~member), 1).astype(np.float32)
        parts = self._indexes("words", self._index_words)
        return Frequencies(*(FrequencyTable(part, groupings) for part in parts))

    @cached_property
    def _checksum(self) -> int:
        total = code_checksum(__name__)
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
        words = self._words
        alone = self._uses(self._alone, genre)
        yield statistic_arrays(words["lookup_key"].take(alone.word), alone)
        sides = {
            -1: self._uses(self._arrays["before"], genre),
            1: self._uses(self._arrays["after"], genre),
        }
        for _, side, column in CONTEXTS:
            uses = sides[side]
            keys = mix(words["lookup_key"].take(uses.word), words[column].take(uses.neighbour))
            yield statistic_arrays(keys, uses)

    def _index_words(self) -> Iterator[Arrays]:
        owners, labels, counts = self._labels_of(self._alone)
        sources, words = self._alone[[SOURCE, WORD]].take(owners, 1)
        exact, word = self._words["exact"].take(words), self._words["lookup_key"].take(words)
        whole, lemma, stem, lexeme, tag = (part.take(labels) for part in self.labels[:-1])
        keys = Frequencies(
            exact=exact,
            exact_label=mix(exact, whole),
            word=word,
            word_label=mix(word, whole),
            word_stem=mix(word, stem),
            lemma=lemma,
            stem=stem,
            lexeme=lexeme,
            tag=tag,
        )
        return (frequency_arrays(key, sources, counts, len(self.genres)) for key in keys)
