"""Looking tokens up in the seven statistics: for whole labels, label elements and endings."""

from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS
from annotator.ranking.two_stage.counts.statistics import CONTEXTS, Counts
from annotator.ranking.two_stage.encoding.codes import SHARE_BUCKETS
from annotator.ranking.two_stage.encoding.neighbours import Neighbours
from annotator.ranking.two_stage.encoding.tag_table import ENDING_VALUES
from annotator.support.arrays import mix, spread, totals

STATISTICS = 1 + len(CONTEXTS)

_QUARTERS, _ROUNDING = 4, 1e-4
_WHOLE_LABEL = 1  # its bit in `Matches.low`


class Matches(NamedTuple):
    """Readings set against the labels counted for their word in their context.

    An element's count is the sum of the counts of the labels that have it, so one entry with a
    bit for each element stands for all sixteen.
    """

    reading: np.ndarray  # its place among those that were looked up
    group: np.ndarray  # the genre, the statistic, and how much evidence it has
    low: np.ndarray  # a bit for each of the first eight label elements that agrees
    high: np.ndarray
    share: np.ndarray


class Cooccurrences(NamedTuple):
    matches: Matches
    endings: np.ndarray  # for each token, each ending value's 255ths in each statistic
    shares: dict[str, np.ndarray]  # by statistic, each reading's whole label's share as a bucket


def look_up(
    owners: np.ndarray, elements: np.ndarray, context: Neighbours, counts: Counts, neighbours: bool
) -> Cooccurrences:
    """For some readings, given by their tokens and their label elements.

    Without `neighbours`, only the first statistic is used: that of the word alone.
    """
    keys = [word := context.word.lookup_key]
    for one in CONTEXTS if neighbours else ():
        keys.append(mix(word, context.at(getattr(context.word, one.column), one.side)))
    size, token_count = len(owners), len(word)
    genres, numbers = context.genre.take(owners), np.arange(size, dtype=np.int32)
    endings = np.zeros((STATISTICS, token_count, len(ENDING_VALUES)), np.uint8)
    shares = np.zeros((len(keys), size))
    levels = np.zeros((len(keys), token_count), np.int64)
    found = []
    for genre in np.flatnonzero(np.bincount(context.genre)).tolist():
        tokens = np.flatnonzero(context.genre == genre)
        whole = len(tokens) == token_count
        own = slice(None) if whole else tokens
        readings = slice(None) if whole else np.flatnonzero(genres == genre)
        local = owners if whole else tokens.searchsorted(owners[readings])
        own_elements = elements[readings]
        for number, statistic in enumerate(counts.statistics(genre)[: len(keys)]):
            places = statistic.find(keys[number].take(tokens))
            endings[number, own] = statistic.endings.take(places, 0)
            firsts, sizes, level = statistic.facts.take(places, 0).T
            levels[number, own] = level

            # Each reading of a token meets each label that was counted for it.
            which, entry = spread(firsts.take(local), sizes.take(local))
            counted = counts.labels.elements.take(statistic.labels.take(entry), 0)
            same = own_elements.take(which, 0) == counted
            low, high = np.packbits(same.ravel(), bitorder="little").reshape(-1, 2).T
            share = statistic.shares.take(entry)
            shares[number, readings] = totals(which, share * (low & _WHOLE_LABEL), len(local))
            first_group = (genre * STATISTICS + number) * EVIDENCE_LEVELS
            group = (first_group - 1 + level).take(local).take(which)
            found.append((numbers[readings].take(which), group, low, high, share))

    buckets = np.ceil(_QUARTERS * shares - _ROUNDING).astype(np.int64)
    buckets += SHARE_BUCKETS * levels.take(owners, 1)
    return Cooccurrences(
        Matches(*map(np.concatenate, zip(*found, strict=True))),
        endings.swapaxes(0, 1).reshape(token_count, -1),
        {one.name: column for one, column in zip(CONTEXTS, buckets[1:], strict=False)},
    )
