"""Making the probabilities mean what they say, on sentences that the weights have not seen."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotator.ranking.two_stage.features.batch import Batch
from annotator.ranking.two_stage.scoring.chain import in_sequence
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.fitting import Lesson
from annotator.support.arrays import totals

# A treebank's own slips should not make every word look doubtful.
_LABEL_NOISE = 0.0005


def cautious(batch: Batch, probabilities: np.ndarray, caution: float) -> np.ndarray:
    """Each reading's probability raised to a power; the order stays as it is."""
    rows = totals(batch.candidate_row, probabilities, len(batch.row_token))
    tempered = rows**caution
    tempered /= totals(batch.row_token, tempered, len(batch.token_word)).take(batch.row_token)
    return probabilities * (tempered / rows).take(batch.candidate_row)


def _reading_likelihood(lesson: Lesson, probabilities: np.ndarray) -> float:
    batch = lesson.batch
    right = np.maximum.reduceat(lesson.allowed, batch.ending_starts[:-1])[batch.candidate_row]
    shares = np.add.reduceat(probabilities * right, batch.candidate_starts[:-1])
    return float(np.log(shares + _LABEL_NOISE).sum())


def best_sharpness(weights: Weights, lessons: Sequence[Lesson]) -> float:
    """The factor that best turns a regression's scores into log-odds."""

    def likelihood(factor: int) -> float:
        trial = replace(weights, sharpness=factor)
        return sum(_reading_likelihood(one, trial.probabilities(one.batch)) for one in lessons)

    return max(range(2, 17), key=likelihood)


def best_caution(weights: Weights, lessons: Sequence[Lesson], sequence: bool) -> float:
    predicted = []
    for batch, *_ in lessons:
        alone = weights.probabilities(batch)
        predicted.append(in_sequence(batch, alone, None, weights) if sequence else alone)

    def likelihood(caution: float) -> float:
        pairs = zip(lessons, predicted, strict=True)
        return sum(_reading_likelihood(one, cautious(one.batch, p, caution)) for one, p in pairs)

    return max((step / 20 for step in range(10, 21)), key=likelihood)
