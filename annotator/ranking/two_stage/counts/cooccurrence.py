"""Looking tokens up in the seven statistics: for whole labels, label elements and endings."""

from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS
from annotator.ranking.two_stage.counts.statistics import CONTEXTS, Counts
from annotator.ranking.two_stage.features.context import Context
from annotator.ranking.two_stage.features.morph_tags import ENDING_VALUES
from annotator.support.arrays import mix, spread, totals

STATISTICS = 1 + len(CONTEXTS)


class Matches(NamedTuple):
    """Live readings set against the labels counted for their word in their context.

    An element's count is the sum of the counts of the labels that have it, so one entry with a
    bit for each element stands for all sixteen.
    """

    live: np.ndarray
    group: np.ndarray  # the genre, the statistic, and how much evidence it has
    low: np.ndarray  # a bit for each of the first eight label elements that agrees
    high: np.ndarray
    share: np.ndarray


class Cooccurrences(NamedTuple):
    matches: Matches
    endings: np.ndarray  # for each token, each ending value's 255ths in each statistic
    features: dict[str, np.ndarray]  # for each live reading, its whole label's share as a bucket


def look_up(
    owners: np.ndarray, elements: np.ndarray, context: Context, counts: Counts, neighbours: bool
) -> Cooccurrences:
    """For the live readings, given by their tokens and their label elements.

    Without `neighbours`, only the first statistic is used: that of the word alone.
    """
    keys = [context.word]
    for _, side, column in CONTEXTS if neighbours else ():
        keys.append(mix(context.word, context.at(context.words[column], side)))
    size, token_count = len(owners), len(context.word)
    genres, numbers = context.genre.take(owners), np.arange(size, dtype=np.int32)
    endings = np.zeros((STATISTICS, token_count, len(ENDING_VALUES)), np.uint8)
    shares = np.zeros((len(keys), size))
    levels = np.zeros((len(keys), token_count), np.int64)
    found = []
    for genre in np.flatnonzero(np.bincount(context.genre)).tolist():
        tokens = np.flatnonzero(context.genre == genre)
        whole = len(tokens) == token_count
        own = slice(None) if whole else tokens
        lives = slice(None) if whole else np.flatnonzero(genres == genre)
        local = owners if whole else tokens.searchsorted(owners[lives])
        own_elements = elements[lives]
        for number, statistic in enumerate(counts.statistics(genre)[: len(keys)]):
            places = statistic.find(keys[number].take(tokens))
            endings[number, own] = statistic.endings.take(places, 0)
            firsts, sizes, level = statistic.facts.take(places, 0).T
            levels[number, own] = level

            # Each live reading of a token meets each label that was counted for it.
            which, entry = spread(firsts.take(local), sizes.take(local))
            counted = counts.labels.elements.take(statistic.labels.take(entry), 0)
            same = own_elements.take(which, 0) == counted
            low, high = np.packbits(same.ravel(), bitorder="little").reshape(-1, 2).T
            share = statistic.shares.take(entry)
            shares[number, lives] = totals(which, share * (low & 1), len(local))
            first_group = (genre * STATISTICS + number) * EVIDENCE_LEVELS
            group = (first_group - 1 + level).take(local).take(which)
            found.append((numbers[lives].take(which), group, low, high, share))

    buckets = np.ceil(4 * shares - 1e-4).astype(np.int64) + 8 * levels.take(owners, 1)
    features = {
        f"label+cooccurrence/{'previous' if side < 0 else 'next'}/{name}": mix(column, genres)
        for (name, side, _), column in zip(CONTEXTS, buckets[1:], strict=False)
    }
    matches = Matches(*map(np.concatenate, zip(*found, strict=True)))
    return Cooccurrences(matches, endings.swapaxes(0, 1).reshape(token_count, -1), features)
