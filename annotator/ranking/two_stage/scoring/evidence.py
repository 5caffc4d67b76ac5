"""Why a reading stands where it does: its lead over its strongest rival, taken apart."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from annotator.ranking.base import Evidence
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.index import EVIDENCE_LEVELS, WHOLE_SHARE
from annotator.ranking.two_stage.counts.statistics import CONTEXTS
from annotator.ranking.two_stage.scoring.recurrent import recurrent_votes, window_lengths
from annotator.ranking.two_stage.scoring.weights import Weights

_MOST, _WEAKEST = 5, 0.1
_STATISTIC_KINDS = ("word", *("previous" if side < 0 else "next" for _, side, _ in CONTEXTS))


T = TypeVar("T")


class Stages(NamedTuple, Generic[T]):
    """The candidates' probabilities after each step of ranking."""

    alone: T
    in_sequence: T
    calibrated: T
    adapted: T  # to the project's decisions


def _parts(batch: Batch, weights: Weights, candidate: int) -> Iterator[tuple[str, float]]:
    """The terms of a candidate's score, each under its kind of evidence."""
    row, ending = batch.candidate_row[candidate], batch.candidate_ending[candidate]
    reading, token = batch.row_reading[row], batch.row_token[row]
    hashed = [
        (batch.features.reading.names, batch.reading_slots[:, reading]),
        (batch.features.ending.names, batch.ending_slots[:, ending]),
    ]
    hashed += [
        (batch.features.crossed.names, batch.crossed_slots[:, place])
        for place in np.flatnonzero(batch.contested == row)
    ]
    for names, slots in hashed:
        yield from zip(
            (name.split("/")[1] for name in names), weights.weigh(slots[None]), strict=True
        )

    mine = batch.contested[batch.matches.reading] == row
    statistics = batch.matches.group[mine] // EVIDENCE_LEVELS % len(_STATISTIC_KINDS)
    yield from zip(
        (_STATISTIC_KINDS[s] for s in statistics), weights.match_scores(batch)[mine], strict=True
    )

    numbered = weights.number(batch)
    attributes = np.append(
        numbered.reading_attributes[:, reading], numbered.ending_attributes[:, ending]
    )
    inputs = weights.embedding[numbered.context[:, token]] * weights.embedding_step
    votes = inputs * (inputs.sum(0) > 0) @ weights.output[:, attributes].sum(1)
    yield from zip(
        (name.split("/")[0] for name in batch.features.context.names), votes, strict=True
    )
    if weights.recurrent:
        summed, lengths = weights.summed(numbered.context), window_lengths(batch)
        heard, _ = recurrent_votes(weights.recurrent, summed, batch.counted_endings, lengths)
        yield "context", heard[token, np.isin(weights.heard, attributes)].sum()
    counted = batch.counted_endings[token] / WHOLE_SHARE * weights.endings[:, attributes].sum(1)
    yield from zip(_STATISTIC_KINDS, counted.reshape(len(_STATISTIC_KINDS), -1).sum(1), strict=True)
    yield "vowels", -batch.penalty[ending] / weights.scale


def evidence_for(
    batch: Batch,
    weights: Weights,
    stages: Stages[np.ndarray],
    token: int,
    reading: int,
    details: Mapping[str, str],
) -> list[Evidence]:
    first, end = batch.row_starts[token : token + 2]
    by_row = [np.add.reduceat(stage, batch.ending_starts[:-1]) for stage in stages]
    row = first + reading
    rival = max((other for other in range(first, end) if other != row), key=by_row[-1].__getitem__)
    lead = Stages(*(float(np.log(shares[row] / shares[rival])) for shares in by_row))
    total = defaultdict(
        float, sequence=lead.in_sequence - lead.alone, project=lead.adapted - lead.calibrated
    )
    for sign, which in ((1, row), (-1, rival)):
        start, stop = batch.ending_starts[which : which + 2]
        for kind, weight in _parts(batch, weights, start + stages.alone[start:stop].argmax()):
            named = kind if details.get(kind, kind) else "context"  # there is no such neighbour
            total[named] += sign * weights.scale * float(weight)
    strongest = sorted(total.items(), key=lambda item: -abs(item[1]))[:_MOST]
    return [
        Evidence(kind, details.get(kind, ""), weight)
        for kind, weight in strongest
        if abs(weight) >= _WEAKEST
    ]
