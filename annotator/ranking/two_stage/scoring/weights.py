"""Stage two: the weights, and the score that they give each candidate."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.features import morph_tags as o
from annotator.ranking.two_stage.features.batch import Batch
from annotator.ranking.two_stage.features.codes import CONTEXT_BITS, Columns, Vocabulary
from annotator.support.arrays import greatest, renumbered, totals

BITS = ((np.arange(256)[:, None] >> np.arange(8)) & 1).astype(np.float32)
_TABLE_STEP = 1 / 32
# So many tokens' embeddings, and so many tokens' votes, fit the processor's cache together.
_SUMMED_AT_ONCE, _VOTING_AT_ONCE = 128, 1024


class Numbered(NamedTuple):
    """A batch's context features and attributes by their numbers in the weights."""

    context: np.ndarray
    reading_attributes: np.ndarray
    ending_attributes: np.ndarray


@dataclass
class Weights:
    table: np.ndarray  # the hashed features: count buckets, sparse features, neighbouring views
    elements: np.ndarray  # for each statistic and level of evidence, each label element
    contexts: np.ndarray  # the slots of the context features that have an embedding
    attributes: Vocabulary
    embedding: np.ndarray  # context feature to hidden units
    output: np.ndarray  # hidden unit to attributes
    endings: np.ndarray  # counted endings to attributes
    # What a unit of each large array is worth. As stored they are bytes, which is also quickest.
    table_step: float = 1.0
    embedding_step: float = 1.0
    sharpness: float = 1.0  # scores to log-odds
    caution: float = 1.0  # the power to which the readings' probabilities are raised

    @cached_property
    def _context_numbers(self) -> np.ndarray:
        numbers = np.zeros(1 << CONTEXT_BITS, np.uint16)
        numbers[self.contexts] = np.arange(1, len(self.contexts) + 1)
        return numbers

    def _attribute_numbers(self, of: Columns, columns: slice) -> np.ndarray:
        rows, which = renumbered(of.rows, len(of.table))
        return self.attributes.number(of.table[rows, columns].T).astype(np.int32).take(which, 1)

    def number(self, batch: Batch) -> Numbered:
        of_readings = self._attribute_numbers(batch.morph_tag, o.ATTRIBUTES)
        closed, words = batch.closed
        of_readings[-1, closed] = self.attributes.number(words)
        of_endings = self._attribute_numbers(batch.ending, o.ENDING_ATTRIBUTES)
        return Numbered(self._context_numbers.take(batch.context), of_readings, of_endings)

    def summed(self, context: np.ndarray) -> np.ndarray:
        """Each token's hidden units before they are rectified."""
        kind = np.promote_types(self.embedding.dtype, np.int16)
        sums = np.empty((context.shape[1], self.embedding.shape[1]), kind)
        for at in range(0, len(sums), _SUMMED_AT_ONCE):
            rows = self.embedding.take(context[:, at : at + _SUMMED_AT_ONCE], 0, mode="clip")
            rows.sum(0, kind, out=sums[at : at + _SUMMED_AT_ONCE])
        return sums * np.float32(self.embedding_step)

    def votes(self, hidden: np.ndarray, counted_endings: np.ndarray) -> np.ndarray:
        """What each token's context says for each attribute."""
        return np.hstack((hidden, counted_endings)) @ np.vstack((self.output, self.endings / 255))

    def heard(self, batch: Batch, numbered: Numbered) -> tuple[np.ndarray, np.ndarray]:
        """The votes for the attributes of each row, and of each candidate."""
        parts = []
        for at in range(0, len(batch.token_word), _VOTING_AT_ONCE):
            tokens = slice(at, min(at + _VOTING_AT_ONCE, len(batch.token_word)))
            hidden = np.maximum(self.summed(numbered.context[:, tokens]), 0)
            votes = self.votes(hidden, batch.counted_endings[tokens])
            places = vote_places(batch, numbered, tokens, votes.shape[1])
            parts.append([votes.take(some, mode="clip").sum(0) for some in places])
        by_row, by_candidate = map(np.concatenate, zip(*parts, strict=True))
        return by_row, by_candidate

    def match_scores(self, batch: Batch) -> np.ndarray:
        """The weighted agreement of each reading with each label counted in its context."""
        matches = batch.matches
        low, high = self.elements[:, :8] @ BITS.T, self.elements[:, 8:] @ BITS.T
        group = matches.group << 8
        return matches.share * (low.take(group + matches.low) + high.take(group + matches.high))

    def weigh(self, slots: np.ndarray, across: bool = False) -> np.ndarray:
        """The sum of the hashed weights in each column of slots, or in each row."""
        weights = self.table.take(slots, mode="clip").astype(np.float32, copy=False)
        weights = weights.T if across else weights
        return np.full(len(weights), self.table_step, np.float32) @ weights

    def scores(self, batch: Batch, by_row: np.ndarray, by_candidate: np.ndarray) -> np.ndarray:
        """Each candidate's score, given the votes for it."""
        rows = self.weigh(batch.reading_slots).take(batch.row_reading) + by_row
        matched = totals(batch.matches.live, self.match_scores(batch), len(batch.live))
        rows[batch.live] += self.weigh(batch.live_slots) + matched
        endings = self.weigh(batch.ending_slots).take(batch.candidate_ending)
        return rows.take(batch.candidate_row) + endings + by_candidate

    def probabilities(self, batch: Batch) -> np.ndarray:
        """Each candidate's probability before the sequence model."""
        scores = self.sharpness * self.scores(batch, *self.heard(batch, self.number(batch)))
        if batch.penalty.any():
            scores -= batch.penalty.take(batch.candidate_ending)
        return softmax(batch, scores)

    def movable(self) -> "Weights":
        """A copy whose hashed weights can be fitted further."""
        return replace(self, table=self.table * np.float32(self.table_step), table_step=1.0)

    def to_arrays(self) -> dict[str, np.ndarray]:
        """The weights as stored: the two large arrays in eight bits."""
        step = max(float(np.abs(self.embedding).max()), 1e-6) / 63
        return {
            "table": np.round(self.table / _TABLE_STEP).clip(-127, 127).astype(np.int8),
            "elements": self.elements,
            "contexts": self.contexts,
            "attributes": self.attributes.codes,
            "embedding": np.round(self.embedding / step).astype(np.int8),
            "output": self.output,
            "endings": self.endings,
            "scales": np.array([step, self.sharpness, self.caution]),
        }

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, np.ndarray]) -> "Weights":
        step, sharpness, caution = arrays["scales"].tolist()
        return cls(
            arrays["table"],
            arrays["elements"],
            arrays["contexts"],
            Vocabulary(arrays["attributes"]),
            arrays["embedding"],
            arrays["output"],
            arrays["endings"],
            _TABLE_STEP,
            step,
            sharpness,
            caution,
        )


def vote_places(
    batch: Batch, numbered: Numbered, tokens: slice, width: int
) -> tuple[np.ndarray, np.ndarray]:
    """Where in some tokens' flattened votes each row, and each candidate, finds its attributes."""
    rows = slice(batch.row_starts[tokens.start], batch.row_starts[tokens.stop])
    candidates = slice(batch.ending_starts[rows.start], batch.ending_starts[rows.stop])
    return (
        numbered.reading_attributes.take(batch.row_reading[rows], 1)
        + (batch.row_token[rows] - tokens.start) * width,
        numbered.ending_attributes.take(batch.candidate_ending[candidates], 1)
        + (batch.candidate_token[candidates] - tokens.start) * width,
    )


def softmax(batch: Batch, scores: np.ndarray) -> np.ndarray:
    token, size = batch.candidate_token, len(batch.token_word)
    odds = np.exp((scores - greatest(token, scores, size).take(token)).clip(-60)).astype(np.float64)
    odds /= totals(token, odds, size).take(token)
    return odds
