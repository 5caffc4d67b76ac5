"""Stage one: how often each label met each word, alone and beside each neighbour."""

from collections.abc import Mapping
from functools import cached_property
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage import words as w
from annotator.ranking.two_stage.codes import Index, mix, spread, starts_of, totals
from annotator.ranking.two_stage.words import Labels

CONTEXTS = (
    ("PrevWord", -1, w.SKELETON),
    ("NextWord", 1, w.SKELETON),
    ("PreviLetter", -1, w.FIRST_LETTER),
    ("NextiLetter", 1, w.FIRST_LETTER),
    ("PrevfLetter", -1, w.LAST_LETTER),
    ("NextfLetter", 1, w.LAST_LETTER),
)
"""The paper's statistics after the first, Freq: the neighbour's side, and what is seen of it."""

GENRE, WORD, NEIGHBOUR, SET, COUNT = range(5)
"""The columns of the tables `before` and `after`. A set is the candidates that a label allows."""


class Tally(Index):
    """A total for each key. The place of a key never counted is -1, and its total 0."""

    def __init__(self, keys: np.ndarray, counts: np.ndarray) -> None:
        distinct, self._groups = np.unique(keys, return_inverse=True)
        super().__init__(distinct)
        self.sums = np.append(totals(self._groups, counts, len(distinct)), 0.0)

    def __getitem__(self, keys: np.ndarray) -> np.ndarray:
        return self.sums[self.find(keys)]


class Statistic(Tally):
    """For each word in a context, the share of each label and of each ending."""

    def __init__(
        self, keys: np.ndarray, sets: np.ndarray, counts: np.ndarray, source: "Counts"
    ) -> None:
        super().__init__(keys, counts)
        size, label_count = len(self.codes), max(len(source.labels.whole), 1)
        pairs, inverse = np.unique(self._groups * source.set_count + sets, return_inverse=True)
        groups, sets = np.divmod(pairs, source.set_count)
        shares = totals(inverse, counts, len(pairs)) / self.sums[groups]
        sure = self.sums / (self.sums + 1)
        self.endings = np.zeros((size + 1, source.set_endings.shape[1]), np.float32)
        if size:
            weighted = source.set_endings[sets] * (shares * sure[groups])[:, None].astype(
                np.float32
            )
            self.endings[:size] = np.add.reduceat(
                weighted, np.searchsorted(groups, np.arange(size))
            )
        owners, labels, parts = source.labels_of(sets)
        entries, inverse = np.unique(groups[owners] * label_count + labels, return_inverse=True)
        groups, self.labels = np.divmod(entries, label_count)
        self.shares = totals(inverse, shares[owners] * parts, len(entries)).astype(np.float32)
        self.starts = np.searchsorted(groups, np.arange(size + 1))


class Frequencies(NamedTuple):
    """Context-free counts, by the code of a word, of a word with a label, or of a label's part."""

    exact: Tally
    exact_label: Tally
    skeleton: Tally
    skeleton_label: Tally
    skeleton_stem: Tally
    lemma: Tally
    stem: Tally
    lexeme: Tally
    name: Tally


class Counts:
    """The counts of a model. Each genre's indexes are built when a text first needs them."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._arrays = arrays
        self._words = arrays["words"].astype(np.int64)
        self._set_starts = starts_of(arrays["set_sizes"].astype(np.int64))
        self.set_count = max(len(arrays["set_sizes"]), 1)
        self.set_endings = arrays["set_endings"].astype(np.float32) / 255
        self._statistics: dict[int, list[Statistic]] = {}
        self._frequencies: dict[tuple[int, bool], Frequencies] = {}

    @cached_property
    def labels(self) -> Labels:
        lemma, stem, outline = self._arrays["labels"].astype(np.int64)
        return Labels.of(lemma, stem, self._arrays["outlines"].astype(np.int64)[outline])

    def labels_of(self, sets: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        """The labels in some sets: each one's place in `sets`, its number, and its share."""
        sizes = self._set_starts[sets + 1] - self._set_starts[sets]
        owners, members = spread(self._set_starts[sets], sizes)
        return owners, self._arrays["set_labels"][members].astype(np.int64), 1 / sizes[owners]

    def _rows(self, side: int, genre: int, own: bool = True) -> np.ndarray:
        table = self._arrays["before" if side < 0 else "after"]
        return table[:, (table[GENRE] == genre) == own].astype(np.int64)

    def statistics(self, genre: int) -> list[Statistic]:
        """Freq, then the statistics of `CONTEXTS`."""
        if genre not in self._statistics:
            found = []
            for _, side, column in (("Freq", -1, None), *CONTEXTS):
                rows = self._rows(side, genre)
                keys = self._words[w.SKELETON, rows[WORD]]
                if column is not None:
                    keys = mix(keys, self._words[column, rows[NEIGHBOUR]])
                found.append(Statistic(keys, rows[SET], rows[COUNT], self))
            self._statistics[genre] = found
        return self._statistics[genre]

    def frequencies(self, genre: int, own: bool) -> Frequencies:
        """The frequencies in one genre, or in all the others."""
        if (genre, own) not in self._frequencies:
            rows = self._rows(-1, genre, own)
            pairs = Tally(rows[WORD] * self.set_count + rows[SET], rows[COUNT])
            words, sets = np.divmod(pairs.codes, self.set_count)
            owners, labels, parts = self.labels_of(sets)
            counts, all_labels = pairs.sums[owners] * parts, self.labels
            exact, skeleton = self._words[[w.EXACT, w.SKELETON]][:, words[owners]]
            whole, stem = all_labels.whole[labels], all_labels.stem[labels]
            keys = (exact, mix(exact, whole), skeleton, mix(skeleton, whole), mix(skeleton, stem))
            parts_of_label = (
                all_labels.lemma[labels],
                stem,
                all_labels.lexeme[labels],
                all_labels.name[labels],
            )
            tallies = (Tally(key, counts) for key in (*keys, *parts_of_label))
            self._frequencies[genre, own] = Frequencies(*tallies)
        return self._frequencies[genre, own]
