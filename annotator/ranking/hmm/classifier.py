"""One trigram tagger, which sees only one group of a tag's attributes."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.ranking.classical.chain import marginals
from annotator.ranking.hmm.counts import SegmentCounts
from annotator.ranking.hmm.tags import UNSEEN, Group, Tag
from annotator.ranking.hmm.trigrams import Trigrams


class Paths(NamedTuple):
    """The tag sequences that one word can have, as a column of a lattice.

    `second` and `penultimate` are -1 for a sequence of one tag, and None if all are such.
    `inner` lists the trigrams that lie inside a sequence: its number, then three tags.
    """

    first: np.ndarray
    last: np.ndarray
    second: np.ndarray | None = None
    penultimate: np.ndarray | None = None
    inner: np.ndarray | None = None

    @classmethod
    def of(cls, sequences: Sequence[Sequence[int]]) -> "Paths":
        if all(len(tags) == 1 for tags in sequences):
            only = np.array([tags[0] for tags in sequences])
            return cls(only, only)
        rows = [(t[0], t[-1], *((t[1], t[-2]) if len(t) > 1 else (-1, -1))) for t in sequences]
        first, last, second, penultimate = np.array(rows).T
        inner = [(n, *t[i : i + 3]) for n, t in enumerate(sequences) for i in range(len(t) - 2)]
        return cls(first, last, second, penultimate, np.array(inner).T if inner else None)


_EDGE = Paths.of([(0,)])


class Classifier:
    """Numbers the tags of a group, 0 being the sentence boundary, and decodes lattices of them."""

    def __init__(self, counts: SegmentCounts, group: Group) -> None:
        self.group = group
        self._numbers: dict[Tag, int] = {}
        # The two special tags keep numbers of their own even in a group without the POS.
        self.values = [tuple(tag[a] for a in group) for tag in counts.tags[:2]]
        numbers = [0, 1]
        for tag in counts.tags[2:]:
            value = tuple(tag[a] for a in group)
            if self._numbers.setdefault(value, len(self.values)) == len(self.values):
                self.values.append(value)
            numbers.append(self._numbers[value])
        self._of_tag = np.array(numbers)
        self._memo = {UNSEEN: 1}
        self.totals = self.project(counts.totals)
        runs = self._of_tag[counts.trigrams]
        self.trigrams = Trigrams(len(self.values), runs, counts.trigram_counts)

    def number(self, tag: Tag) -> int:
        if tag not in self._memo:
            self._memo[tag] = self._numbers.get(tuple(tag[a] for a in self.group), 1)
        return self._memo[tag]

    def project(self, weights: np.ndarray) -> np.ndarray:
        """Weights of whole tags, summed into this classifier's tags."""
        return np.bincount(self._of_tag, weights, len(self.values))

    def _step(self, earlier: Paths, before: Paths, word: Paths, emitted: np.ndarray) -> np.ndarray:
        chance = self.trigrams.probability
        if word.inner is not None:
            emitted = emitted.copy()
            np.multiply.at(emitted, word.inner[0], chance(*word.inner[1:]))
        if word.second is not None:
            onward = chance(before.last[:, None], word.first, word.second)
            emitted = emitted * np.where(word.second < 0, 1, onward)
        history = earlier.last[:, None]
        if before.penultimate is not None:
            history = np.where(before.penultimate < 0, history, before.penultimate)
        return chance(history[:, :, None], before.last[:, None], word.first) * emitted

    def decode(
        self,
        words: Sequence[Paths],
        emissions: Sequence[np.ndarray],
        decided: Sequence[np.ndarray | None],
        best_path: bool = False,
    ) -> list[np.ndarray]:
        """Each word's posterior over its sequences; see `marginals` for the last two arguments."""
        padded = [_EDGE, _EDGE, *words, _EDGE]
        steps = [
            self._step(padded[place], padded[place + 1], padded[place + 2], emitted)
            for place, emitted in enumerate([*emissions, np.ones(1)])
        ]
        return marginals(steps, [*decided, None], best_path)[:-1]
