"""Counts, indexed by the codes under which they are looked up."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from annotator.support.arrays import Index, hashed, run_starts, starts_of, totals

_LEVELS = np.array([0, 2.2, 9.1, 31.1])  # the counts above which each level of evidence begins
EVIDENCE_LEVELS = len(_LEVELS)
_LEAST_SHARE = 0.05  # a rarer label would cost as much time, and move no score
_ROW_BITS, _KEY_BITS = 25, 38
_FRACTION_BITS = 16
WHOLE_SHARE = 255
"""Shares of ending values are kept in a byte."""


def ordered(keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """Keys of up to 38 bits in order, and where each was. About twice as fast as `argsort`."""
    both = keys << _ROW_BITS | np.arange(len(keys))
    both.sort()
    return both >> _ROW_BITS, both & (1 << _ROW_BITS) - 1


def _shortened(keys: np.ndarray) -> np.ndarray:
    return hashed(keys, _KEY_BITS)


class Grouped(NamedTuple):
    """Rows grouped by a code."""

    keys: np.ndarray
    order: np.ndarray  # the rows, group by group
    opens: np.ndarray  # whether each of those is the first of its group
    groups: np.ndarray

    @classmethod
    def by(cls, codes: np.ndarray) -> "Grouped":
        keys, order = ordered(_shortened(codes))
        opens = run_starts(keys)
        return cls(keys.compress(opens), order, opens, opens.cumsum() - 1)


def frequency_arrays(
    codes: np.ndarray, sources: np.ndarray, counts: np.ndarray, width: int
) -> dict[str, np.ndarray]:
    keys, order, _, groups = Grouped.by(codes)
    sums = totals(groups * width + sources.take(order), counts.take(order), (len(keys) + 1) * width)
    return {"keys": keys, "sums": sums.reshape(-1, width).astype(np.float32)}


class FrequencyTable:
    """For each code, its total in each source. The last row is for codes never counted."""

    def __init__(self, arrays: Mapping[str, np.ndarray], groupings: np.ndarray) -> None:
        self._index, self._sums, self._groupings = Index(arrays["keys"]), arrays["sums"], groupings

    def counts(self, codes: np.ndarray, genres: np.ndarray) -> np.ndarray:
        """Three rows: each code's total in its genre's own corpus, related ones, and the rest."""
        sums = self._sums.take(self._index.find(_shortened(codes)), 0).T
        found = self._groupings[genres[0]] @ sums
        for genre in np.flatnonzero(np.bincount(genres.compress(genres != genres[0]))):
            found = np.where(genres == genre, self._groupings[genre] @ sums, found)
        return found


class Uses(NamedTuple):
    """Counted tokens, once for each label that they allow, in the order of the labels."""

    word: np.ndarray
    neighbour: np.ndarray
    label: np.ndarray
    weight: np.ndarray  # the count, shared among the labels
    endings: np.ndarray  # the share of each ending value, in 255ths


def statistic_arrays(codes: np.ndarray, uses: Uses) -> dict[str, np.ndarray]:
    keys, order, opens, groups = Grouped.by(codes)
    labels, weights = uses.label.take(order), uses.weight.take(order)
    sums = totals(groups, weights, len(keys) + 1)
    # Whole numbers, so that the difference of two running sums is exact.
    sure = (weights / (sums + 1).take(groups) * (1 << _FRACTION_BITS)).astype(np.uint32)
    running = (uses.endings.take(order, 0) * sure[:, None]).cumsum(0, np.uint32)
    ends = running.compress(np.roll(opens, -1), 0)
    endings = np.zeros((len(sums), ends.shape[1]), np.uint8)
    endings[:-1] = np.diff(ends, axis=0, prepend=np.uint32(0)) >> _FRACTION_BITS
    opens = opens | run_starts(labels)
    owners = groups.compress(opens)
    shares = totals(opens.cumsum() - 1, weights, len(owners)) / sums.take(owners)
    kept = shares >= _LEAST_SHARE
    sizes = np.bincount(owners.compress(kept), minlength=len(sums))
    facts = np.column_stack((starts_of(sizes)[:-1], sizes, _LEVELS.searchsorted(sums)))
    return {
        "keys": keys,
        "facts": facts.astype(np.int32),
        "endings": endings,
        "labels": labels.compress(opens).compress(kept).astype(np.int32),
        "shares": shares.compress(kept).astype(np.float32),
    }


class Statistic:
    """For each word in a context, the share of each label, and of each ending in 255ths.

    A row of `facts` holds the first of its `labels` and `shares`, their number, and its level of
    evidence. The last row is for contexts never counted.
    """

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._index = Index(arrays["keys"])
        self.facts, self.endings = arrays["facts"], arrays["endings"]
        self.labels, self.shares = arrays["labels"], arrays["shares"]

    def find(self, codes: np.ndarray) -> np.ndarray:
        return self._index.find(_shortened(codes))
