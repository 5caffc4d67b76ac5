"""Stage two: the weights, and the score that they give each candidate."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.codes import Vocabulary, totals

BITS = ((np.arange(256)[:, None] >> np.arange(8)) & 1).astype(np.float32)
_TABLE_STEP = 1 / 32
_CHUNK = 32  # tokens whose rows fit the processor's cache together


class Numbered(NamedTuple):
    """A batch's context features and attributes by their numbers in the weights."""

    context: np.ndarray
    reading_attributes: np.ndarray
    ending_attributes: np.ndarray


@dataclass
class Weights:
    table: np.ndarray  # the hashed features: count buckets, sparse features, neighbouring views
    elements: np.ndarray  # for each statistic and level of evidence, each label element
    contexts: Vocabulary
    attributes: Vocabulary
    embedding: np.ndarray  # context feature to hidden units
    output: np.ndarray  # hidden unit to attributes
    endings: np.ndarray  # counted endings to attributes
    sharpness: float = 1.0  # scores to log-odds
    caution: float = 1.0  # the power to which the readings' probabilities are raised

    def number(self, batch: Batch) -> Numbered:
        return Numbered(
            self.contexts.number(batch.context),
            self.attributes.number(batch.reading_attributes),
            self.attributes.number(batch.ending_attributes),
        )

    def summed(self, context: np.ndarray) -> np.ndarray:
        """Each token's hidden units before they are rectified."""
        chunks = range(0, context.shape[1], _CHUNK)
        return np.concatenate(
            [self.embedding.take(context[:, at : at + _CHUNK], 0).sum(0) for at in chunks]
        )

    def votes(self, batch: Batch, hidden: np.ndarray) -> np.ndarray:
        """What each token's context says for each attribute."""
        return hidden @ self.output + batch.counted_endings @ self.endings

    def match_scores(self, batch: Batch) -> np.ndarray:
        """The weighted agreement of each reading with each label counted in its context."""
        matches = batch.matches
        low, high = self.elements[:, :8] @ BITS.T, self.elements[:, 8:] @ BITS.T
        return matches.share * (low[matches.group, matches.low] + high[matches.group, matches.high])

    def scores(self, batch: Batch, numbered: Numbered, votes: np.ndarray) -> np.ndarray:
        rows = self.table.take(batch.reading_slots).sum(0)[batch.row_reading]
        rows[batch.live] += self.table.take(batch.live_slots).sum(0)
        rows += totals(batch.matches.row, self.match_scores(batch), len(rows))
        endings = self.table.take(batch.ending_slots).sum(0)[batch.candidate_ending]
        by_row, by_ending = vote_places(batch, numbered, votes.shape[1])
        rows += votes.take(by_row).sum(0)
        return rows[batch.candidate_row] + endings + votes.take(by_ending).sum(0)

    def probabilities(self, batch: Batch) -> np.ndarray:
        """Each candidate's probability before the sequence model."""
        numbered = self.number(batch)
        votes = self.votes(batch, np.maximum(self.summed(numbered.context), 0))
        scores = self.sharpness * self.scores(batch, numbered, votes)
        return softmax(batch, scores - batch.penalty[batch.candidate_ending])

    def to_arrays(self) -> dict[str, np.ndarray]:
        """The weights as stored: the two large arrays in eight bits."""
        step = max(float(np.abs(self.embedding).max()), 1e-6) / 63
        return {
            "table": np.round(self.table / _TABLE_STEP).clip(-127, 127).astype(np.int8),
            "elements": self.elements,
            "contexts": self.contexts.codes,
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
            arrays["table"] * np.float32(_TABLE_STEP),
            arrays["elements"],
            Vocabulary(arrays["contexts"]),
            Vocabulary(arrays["attributes"]),
            arrays["embedding"] * np.float32(step),
            arrays["output"],
            arrays["endings"],
            sharpness,
            caution,
        )


def vote_places(batch: Batch, numbered: Numbered, width: int) -> tuple[np.ndarray, np.ndarray]:
    """Where in the flattened votes each row, and each candidate, finds its attributes."""
    return (
        numbered.reading_attributes.take(batch.row_reading, 1) + batch.row_token * width,
        numbered.ending_attributes.take(batch.candidate_ending, 1) + batch.candidate_token * width,
    )


def softmax(batch: Batch, scores: np.ndarray) -> np.ndarray:
    starts, token = batch.candidate_starts[:-1], batch.candidate_token
    odds = np.exp((scores - np.maximum.reduceat(scores, starts)[token]).clip(-60), dtype=np.float64)
    return odds / np.add.reduceat(odds, starts)[token]
