"""The gradient of either objective's loss on one example."""

import copy
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.index import WHOLE_SHARE
from annotator.ranking.two_stage.scoring.chain import Chain, clamped, likely
from annotator.ranking.two_stage.scoring.recurrent import recurrent_votes, window_lengths
from annotator.ranking.two_stage.scoring.weights import (
    BITS,
    BYTE_VALUES,
    Weights,
    softmax,
    vote_places,
)
from annotator.ranking.two_stage.training.examples import Example
from annotator.support.arrays import totals
from annotator.support.neural.descent import dropout

RIVALS_FROM = 1e-3
"""More candidates take part in the sequence than in ranking: a label's own always do, so leaving
out their unlikely rivals would bias the weights."""
ALONE = 0.2
"""The share of the loss that keeps a word's own probabilities fit for pruning."""
LEAST_ERROR = 1e-3
"""A smaller one moves no hashed weight."""
SVR_MARGIN = 0.1

_UNIT_DROPOUT, _FEATURE_DROPOUT, _HASHED_DROPOUT = 0.4, 0.3, 0.3
_RECURRENT_DROPOUT = 0.15, 0.3  # of that layer's inputs, and of its states
_NEGLIGIBLE = 1e-8  # a smaller gradient would turn subnormal, which is slow

Sparse = tuple[np.ndarray, np.ndarray]
"""Places in an array, and the gradient at each."""


class Gradient(NamedTuple):
    """By the arrays of `Weights`. The table's places may repeat, and are then to be added up."""

    table: Sparse
    embedding: Sparse
    elements: np.ndarray
    output: np.ndarray
    endings: np.ndarray
    recurrent: dict[str, np.ndarray]


class _Errors(NamedTuple):
    """The gradient by each row's score, by each candidate's, and by the hashed weights."""

    rows: np.ndarray
    candidates: np.ndarray
    table: Sparse


def _likelihood(
    weights: Weights, example: Example, scores: np.ndarray, sequence: bool
) -> tuple[np.ndarray, list[Sparse]]:
    """For the summed probability of the allowed candidates: by score, and by pair feature."""
    batch = example.batch
    free = softmax(batch, scores)
    constrained = clamped(batch, free, example.allowed)
    errors = free - constrained
    if not sequence:
        return errors, []
    chain = Chain(batch, likely(batch, free, RIVALS_FROM) | likely(batch, constrained), weights)
    free_nodes, free_pairs = chain.marginals(free[chain.nodes])
    right_nodes, right_pairs = chain.marginals(constrained[chain.nodes])
    errors[chain.nodes] += (1 - ALONE) * (free_nodes - right_nodes - errors[chain.nodes])
    pair_errors = (1 - ALONE) * (free_pairs - right_pairs)
    moved = np.abs(pair_errors) > LEAST_ERROR
    return errors, [(chain.slots(moved).T, pair_errors[moved])]


def _regression(example: Example, scores: np.ndarray) -> np.ndarray:
    """For a regression SVM's squared loss, with targets of 1 and 0."""
    residuals = (scores - example.allowed) * example.labelled[example.batch.candidate_token]
    return np.sign(residuals) * np.maximum(np.abs(residuals) - SVR_MARGIN, 0)


def _errors(
    weights: Weights, example: Example, scores: np.ndarray, objective: str, sequence: bool
) -> _Errors:
    batch = example.batch
    by_slot: list[Sparse] = []
    if objective == "svr":
        errors = _regression(example, scores)
    else:
        errors, by_slot = _likelihood(weights, example, weights.log_odds(batch, scores), sequence)
    rows = totals(batch.candidate_row, errors, len(batch.row_token))
    by_slot += [
        (batch.reading_slots, totals(batch.row_reading, rows, batch.reading_slots.shape[1])),
        (batch.ending_slots, totals(batch.candidate_ending, errors, batch.ending_slots.shape[1])),
        (batch.crossed_slots, rows[batch.contested]),
    ]
    places, values = [], []
    for slots, own in by_slot:
        moved = np.flatnonzero(np.abs(own) > LEAST_ERROR)
        places.append(slots.take(moved, 1).ravel())
        values.append(np.tile(own.take(moved).astype(np.float32), len(slots)))
    return _Errors(rows, errors, (np.concatenate(places), np.concatenate(values)))


def _by_elements(batch: Batch, row_errors: np.ndarray, groups: int) -> np.ndarray:
    matches = batch.matches
    errors = row_errors[batch.contested][matches.reading] * matches.share
    halves = (
        totals(matches.group * BYTE_VALUES + bits, errors, groups * BYTE_VALUES)
        for bits in (matches.low, matches.high)
    )
    return np.hstack([half.reshape(groups, -1) @ BITS for half in halves]).astype(np.float32)


def _by_embedding(context: np.ndarray, hidden_errors: np.ndarray) -> Sparse:
    from scipy import sparse

    features, tokens = np.nonzero(context)
    rows, inverse = np.unique(context[features, tokens], return_inverse=True)
    ones = np.ones(len(tokens), np.float32)
    uses = sparse.coo_array((ones, (inverse, tokens)), (len(rows), len(hidden_errors)))
    return rows, uses @ hidden_errors


def table_gradient(weights: Weights, example: Example, objective: str, sequence: bool) -> Sparse:
    """By the hashed weights alone."""
    batch = example.batch
    votes = weights.attribute_votes(batch, example.numbered or weights.number(batch))
    return _errors(weights, example, weights.scores(batch, *votes), objective, sequence).table


def gradient(
    weights: Weights,
    example: Example,
    objective: str,
    sequence: bool,
    random: np.random.Generator | None = None,
) -> Gradient:
    """By all the weights. With `random`, it draws the inputs and hidden units to leave out."""

    def kept(shape: tuple[int, ...], share: float) -> tuple[np.ndarray | bool, np.float32]:
        if random is None:
            return True, np.float32(1)
        return random.random(shape, np.float32) >= share, np.float32(1 / (1 - share))

    batch, hashed_gain = copy.copy(example.batch), np.float32(1)
    for name in ("reading_slots", "ending_slots", "crossed_slots") if random else ():
        slots = getattr(batch, name)
        features, hashed_gain = kept((len(slots),), _HASHED_DROPOUT)
        setattr(batch, name, slots[features])
    numbered = example.numbered or weights.number(batch)
    inputs, input_gain = kept(numbered.context.shape, _FEATURE_DROPOUT)
    context = numbered.context * inputs
    summed = weights.summed(context) * input_gain
    units, unit_gain = kept(summed.shape, _UNIT_DROPOUT)
    gate = ((summed > 0) & units) * unit_gain
    hidden = summed * gate
    votes = weights.votes(hidden, batch.counted_endings)
    if weights.recurrent:
        noise = [dropout(rate, random) for rate in _RECURRENT_DROPOUT] if random else []
        heard, back = recurrent_votes(
            weights.recurrent, summed, batch.counted_endings, window_lengths(batch), noise
        )
        votes[:, weights.heard] += heard
    all_places = vote_places(batch, numbered, slice(0, len(votes)), votes.shape[1])
    by_row, by_candidate = (votes.take(places).sum(0) for places in all_places)
    scores = weights.scores(batch, by_row, by_candidate, float(hashed_gain))
    errors = _errors(weights, example._replace(batch=batch), scores, objective, sequence)

    vote_errors = np.zeros(votes.size)
    for places, values in zip(all_places, (errors.rows, errors.candidates), strict=True):
        vote_errors += totals(places.ravel(), np.tile(values, len(places)), votes.size)
    by_vote = vote_errors.reshape(votes.shape).astype(np.float32)
    by_vote[np.abs(by_vote) < _NEGLIGIBLE] = 0
    by_sum, by_recurrent = back(by_vote[:, weights.heard]) if weights.recurrent else (0, {})
    return Gradient(
        table=errors.table,
        embedding=_by_embedding(context, (by_vote @ weights.output.T * gate + by_sum) * input_gain),
        elements=_by_elements(batch, errors.rows, len(weights.elements)),
        output=hidden.T @ by_vote,
        endings=batch.counted_endings.T.astype(np.float32) @ by_vote / WHOLE_SHARE,
        recurrent=by_recurrent,
    )
