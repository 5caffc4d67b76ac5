"""Making the probabilities mean what they say, on sentences that the weights have not seen."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.scoring.chain import in_sequence
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.examples import Example
from annotator.support.arrays import totals

# A treebank's own slips should not make every word look doubtful.
_LABEL_NOISE = 0.0005


def tempered_readings(batch: Batch, probabilities: np.ndarray, exponent: float) -> np.ndarray:
    """Each reading's probability raised to a power; the order stays as it is."""
    rows = totals(batch.candidate_row, probabilities, len(batch.row_token))
    tempered = rows**exponent
    tempered /= totals(batch.row_token, tempered, len(batch.token_word)).take(batch.row_token)
    return probabilities * (tempered / rows).take(batch.candidate_row)


def _reading_likelihood(example: Example, probabilities: np.ndarray) -> float:
    batch = example.batch
    right = np.maximum.reduceat(example.allowed, batch.ending_starts[:-1])[batch.candidate_row]
    shares = np.add.reduceat(probabilities * right, batch.candidate_starts[:-1])
    return float(np.log(shares + _LABEL_NOISE).sum())


def best_scale(weights: Weights, examples: Sequence[Example]) -> float:
    """The factor that best turns a regression's scores into log-odds."""

    def likelihood(factor: int) -> float:
        trial = replace(weights, scale=factor)
        return sum(_reading_likelihood(one, trial.probabilities(one.batch)) for one in examples)

    return max(range(2, 17), key=likelihood)


def best_exponent(weights: Weights, examples: Sequence[Example], sequence: bool) -> float:
    predicted = []
    for batch, *_ in examples:
        alone = weights.probabilities(batch)
        predicted.append(in_sequence(batch, alone, None, weights) if sequence else alone)

    def likelihood(exponent: float) -> float:
        pairs = zip(examples, predicted, strict=True)
        return sum(
            _reading_likelihood(one, tempered_readings(one.batch, p, exponent)) for one, p in pairs
        )

    return max((step / 20 for step in range(10, 21)), key=likelihood)
