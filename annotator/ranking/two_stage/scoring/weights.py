"""Stage two: the weights, and the score that they give each candidate."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.index import WHOLE_SHARE
from annotator.ranking.two_stage.encoding.codes import CONTEXT_BITS, Vocabulary
from annotator.ranking.two_stage.scoring.recurrent import recurrent_votes, runs_of_windows
from annotator.support.arrays import greatest, renumbered, totals
from annotator.support.columns import Table

BYTE_BITS, BYTE_VALUES = 8, 256
BITS = ((np.arange(BYTE_VALUES)[:, None] >> np.arange(BYTE_BITS)) & 1).astype(np.float32)
_LARGEST_WEIGHT, _LARGEST_EMBEDDING = 127, 63  # in steps
_LEAST_LOG_ODDS = -85
_TABLE_STEP = 1 / 32
_SUMMED_AT_ONCE = 128  # tokens whose embeddings fit the processor's cache together
_RECURRENT = "recurrent_"  # begins the stored names of that layer's arrays


class Numbered(NamedTuple):
    """A batch's context features and attributes by their numbers in the weights."""

    context: np.ndarray
    reading_attributes: np.ndarray
    ending_attributes: np.ndarray


@dataclass
class Weights:
    table: np.ndarray  # the hashed features: count buckets, sparse features, pair features
    elements: np.ndarray  # for each statistic and level of evidence, each label element
    contexts: np.ndarray  # the slots of the context features that have an embedding
    attributes: Vocabulary
    embedding: np.ndarray  # context feature to hidden units
    output: np.ndarray  # hidden unit to attributes
    endings: np.ndarray  # counted endings to attributes
    recurrent: dict[str, np.ndarray]  # empty in a model without that layer
    heard: np.ndarray  # the numbers of the attributes that it votes on
    # What a unit of each large array is worth. As stored they are bytes, which is also quickest.
    table_step: float = 1.0
    embedding_step: float = 1.0
    scale: float = 1.0  # scores to log-odds
    exponent: float = 1.0  # the power to which the readings' probabilities are raised

    @cached_property
    def _context_numbers(self) -> np.ndarray:
        numbers = np.zeros(1 << CONTEXT_BITS, np.uint16)
        numbers[self.contexts] = np.arange(1, len(self.contexts) + 1)
        return numbers

    def _attribute_numbers(self, table: Table[Any], rows: np.ndarray) -> np.ndarray:
        distinct, which = renumbered(rows, table.size)
        numbers = self.attributes.number(table.at(distinct).attributes.T)
        return numbers.astype(np.int32).take(which, 1)

    def number(self, batch: Batch) -> Numbered:
        of_readings = self._attribute_numbers(batch.tag_table.tags, batch.tag_rows)
        lexical = of_readings[batch.features.function_word_attribute]
        lexical[batch.function_words] = self.attributes.number(batch.function_word_codes)
        of_endings = self._attribute_numbers(batch.tag_table.endings, batch.ending_rows)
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
        return np.hstack((hidden, counted_endings)) @ np.vstack(
            (self.output, self.endings / WHOLE_SHARE)
        )

    def attribute_votes(self, batch: Batch, numbered: Numbered) -> tuple[np.ndarray, np.ndarray]:
        """The votes for the attributes of each row, and of each candidate."""
        parts = []
        for tokens, lengths in runs_of_windows(batch):
            summed, endings = (
                self.summed(numbered.context[:, tokens]),
                batch.counted_endings[tokens],
            )
            votes = self.votes(np.maximum(summed, 0), endings)
            if self.recurrent:
                votes[:, self.heard] += recurrent_votes(self.recurrent, summed, endings, lengths)[0]
            places = vote_places(batch, numbered, tokens, votes.shape[1])
            parts.append([votes.take(some, mode="clip").sum(0) for some in places])
        by_row, by_candidate = map(np.concatenate, zip(*parts, strict=True))
        return by_row, by_candidate

    def match_scores(self, batch: Batch) -> np.ndarray:
        """The weighted agreement of each reading with each label counted in its context."""
        matches = batch.matches
        low, high = self.elements[:, :BYTE_BITS] @ BITS.T, self.elements[:, BYTE_BITS:] @ BITS.T
        group = matches.group << BYTE_BITS
        return matches.share * (low.take(group + matches.low) + high.take(group + matches.high))

    def weigh(self, slots: np.ndarray, across: bool = False) -> np.ndarray:
        """The sum of the hashed weights in each column of slots, or in each row."""
        weights = self.table.take(slots, mode="clip").astype(np.float32, copy=False)
        weights = weights.T if across else weights
        return np.full(len(weights), self.table_step, np.float32) @ weights

    def scores(
        self, batch: Batch, by_row: np.ndarray, by_candidate: np.ndarray, gain: float = 1.0
    ) -> np.ndarray:
        """Each candidate's score, given the votes for it. `gain` multiplies the hashed weights."""
        rows = gain * self.weigh(batch.reading_slots).take(batch.row_reading) + by_row
        matched = totals(batch.matches.reading, self.match_scores(batch), len(batch.contested))
        rows[batch.contested] += gain * self.weigh(batch.crossed_slots) + matched
        endings = gain * self.weigh(batch.ending_slots).take(batch.candidate_ending)
        return rows.take(batch.candidate_row) + endings + by_candidate

    def probabilities(self, batch: Batch) -> np.ndarray:
        """Each candidate's probability before the sequence model."""
        scores = self.scores(batch, *self.attribute_votes(batch, self.number(batch)))
        return softmax(batch, self.log_odds(batch, scores))

    def log_odds(self, batch: Batch, scores: np.ndarray) -> np.ndarray:
        """Scores, with what the written marks and a dialect say by rule."""
        scores = self.scale * scores
        if batch.penalty.any():
            scores -= batch.penalty.take(batch.candidate_ending)
        if (dialect := batch.doubts.dialect_log_odds(batch)) is not None:
            scores += dialect.take(batch.candidate_row)
        return scores

    def movable(self) -> "Weights":
        """A copy whose hashed weights can be fitted further."""
        return replace(self, table=self.table * np.float32(self.table_step), table_step=1.0)

    def to_arrays(self) -> dict[str, np.ndarray]:
        """The weights as stored: the two large arrays in eight bits."""
        step = max(float(np.abs(self.embedding).max()), 1e-6) / _LARGEST_EMBEDDING
        table = np.round(self.table / _TABLE_STEP).clip(-_LARGEST_WEIGHT, _LARGEST_WEIGHT)
        return {
            "table": table.astype(np.int8),
            "elements": self.elements,
            "contexts": self.contexts,
            "attributes": self.attributes.codes,
            "embedding": np.round(self.embedding / step).astype(np.int8),
            "output": self.output,
            "endings": self.endings,
            "scales": np.array([step, self.scale, self.exponent]),
            "heard": self.heard,
            **{_RECURRENT + name: array for name, array in self.recurrent.items()},
        }

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, np.ndarray]) -> "Weights":
        step, scale, exponent = arrays["scales"].tolist()
        return cls(
            arrays["table"],
            arrays["elements"],
            arrays["contexts"],
            Vocabulary(arrays["attributes"]),
            arrays["embedding"],
            arrays["output"],
            arrays["endings"],
            {n.removeprefix(_RECURRENT): arrays[n] for n in arrays if n.startswith(_RECURRENT)},
            arrays.get("heard", np.zeros(0, np.int64)),
            _TABLE_STEP,
            step,
            scale,
            exponent,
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
    behind = scores - greatest(token, scores, size).take(token)
    odds = np.exp(behind.clip(_LEAST_LOG_ODDS)).astype(np.float64)
    odds /= totals(token, odds, size).take(token)
    return odds
