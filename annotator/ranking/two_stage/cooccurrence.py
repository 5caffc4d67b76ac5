"""Looking tokens up in the seven statistics: for whole labels, label elements and endings."""

from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.codes import bucket, mix, spread, starts_of, totals
from annotator.ranking.two_stage.context import Context
from annotator.ranking.two_stage.counts import CONTEXTS, Counts
from annotator.ranking.two_stage.outlines import ENDING_VALUES

STATISTICS = 1 + len(CONTEXTS)
EVIDENCE_LEVELS = 4


class Matches(NamedTuple):
    """Readings set against the labels counted for their word in their context.

    An element's count is the sum of the counts of the labels that have it, so one entry with a
    bit for each element stands for all sixteen.
    """

    row: np.ndarray
    group: np.ndarray  # the genre, the statistic, and how much evidence it has
    low: np.ndarray  # a bit for each of the first eight label elements that agrees
    high: np.ndarray
    share: np.ndarray


class Readings(NamedTuple):
    """The rows of a batch that are looked up, with each one's token and label elements."""

    row: np.ndarray
    token: np.ndarray
    elements: np.ndarray


class Cooccurrences(NamedTuple):
    matches: Matches
    endings: np.ndarray  # for each token, the share of each ending value in each statistic
    features: dict[str, np.ndarray]  # for each reading, its whole label's share as a bucket


def look_up(
    readings: Readings, context: Context, counts: Counts, neighbours: bool
) -> Cooccurrences:
    """Without `neighbours`, only the first statistic is used: that of the word alone."""
    keys = [context.word]
    for _, side, column in CONTEXTS if neighbours else ():
        keys.append(mix(context.word, context.at(context.words[:, column], side)))
    size, token_count = len(readings.row), len(context.word)
    reading_counts = np.bincount(readings.token, minlength=token_count)
    reading_starts = starts_of(reading_counts)
    endings = np.zeros((token_count, STATISTICS, len(ENDING_VALUES)), np.float32)
    shares = np.zeros((len(keys), size))
    levels = np.zeros((len(keys), token_count), np.int64)
    found = []
    for genre in np.unique(context.genre).tolist():
        tokens = np.flatnonzero(context.genre == genre)
        for number, statistic in enumerate(counts.statistics(genre)[: len(keys)]):
            places = statistic.find(keys[number][tokens])
            endings[tokens, number] = statistic.endings.take(places, 0)
            levels[number, tokens] = bucket(statistic.sums[places], 0.6).clip(max=EVIDENCE_LEVELS)

            hit = (places >= 0) & (reading_counts[tokens] > 0)
            firsts, ends = statistic.starts[places[hit]], statistic.starts[places[hit] + 1]
            owner, entry = spread(firsts, ends - firsts)
            token = tokens[hit][owner]
            which, reading = spread(reading_starts[token], reading_counts[token])
            entry = entry[which]
            counted = counts.labels.elements.take(statistic.labels[entry], 0)
            same = readings.elements.take(reading, 0) == counted
            low, high = np.packbits(same.ravel(), bitorder="little").reshape(-1, 2).T
            share = statistic.shares[entry]
            shares[number] += totals(reading, share * (low & 1), size)
            first_group = (genre * STATISTICS + number) * EVIDENCE_LEVELS
            group = (first_group + levels[number, token] - 1).astype(np.int32)[which]
            found.append((readings.row[reading].astype(np.int32), group, low, high, share))

    buckets = np.ceil(4 * shares - 1e-4).astype(np.int64) + 8 * levels[:, readings.token]
    genres = context.genre[readings.token]
    features = {
        f"label+cooccurrence/{'previous' if side < 0 else 'next'}/{name}": mix(column, genres)
        for (name, side, _), column in zip(CONTEXTS, buckets[1:], strict=False)
    }
    matches = Matches(*map(np.concatenate, zip(*found, strict=True)))
    return Cooccurrences(matches, endings.reshape(token_count, -1), features)
