"""Making the probabilities mean what they say, on sentences that the weights have not seen."""

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from annotator.ranking.two_stage.features.confidence import CONFIDENCE_FEATURES
from annotator.ranking.two_stage.scoring.chain import in_sequence
from annotator.ranking.two_stage.scoring.confidence import FirstChoices
from annotator.ranking.two_stage.scoring.weights import Weights
from annotator.ranking.two_stage.training.examples import Example
from annotator.ranking.two_stage.training.samples import Sample

_LABEL_NOISE = 0.0005  # a treebank's own slips should not make every word look doubtful
_SCALES = range(2, 17)
_FEWEST_WORDS = 2000  # to fit a confidence to
# Pulls the weights towards the ranker's own odds. It is strong, since the kept-back sentences are
# few, and are ranked with fewer counts and less training than the finished model has.
_RIDGE = 700.0
_NEWTON_STEPS, _LONGEST_STEP = 40, 0.3


def _right_rows(example: Example) -> np.ndarray:
    return np.maximum.reduceat(example.allowed, example.batch.ending_starts[:-1])


def best_scale(weights: Weights, examples: Sequence[Example]) -> float:
    """The factor that best turns a regression's scores into log-odds."""

    def likelihood(factor: int) -> float:
        trial, total = replace(weights, scale=factor), 0.0
        for one in examples:
            right = trial.probabilities(one.batch) * _right_rows(one)[one.batch.candidate_row]
            shares = np.add.reduceat(right, one.batch.candidate_starts[:-1])
            total += np.log(shares + _LABEL_NOISE).sum()
        return total

    return max(_SCALES, key=likelihood)


def _regression(inputs: np.ndarray, right: np.ndarray) -> dict[str, float]:
    start = np.array([float(name == "odds") for name in CONFIDENCE_FEATURES])
    weights = start.copy()
    for _ in range(_NEWTON_STEPS):
        expected = 1 / (1 + np.exp(-inputs @ weights))
        slope = inputs.T @ (expected - right) + _RIDGE * (weights - start)
        curve = inputs.T * (expected * (1 - expected)) @ inputs + _RIDGE * np.eye(len(weights))
        step = np.linalg.solve(curve, slope)
        weights -= step / max(1.0, np.abs(step).max() / _LONGEST_STEP)
    return dict(zip(CONFIDENCE_FEATURES, weights.round(4).tolist(), strict=True))


def fit_confidence(
    weights: Weights, examples: Sequence[tuple[Sample, Example]], sequence: bool
) -> dict[str, dict[str, float]]:
    """The weights of `Confidence`. An analysis that no candidate matches counts as an error,
    unless its treebank has other conventions: then the ranker is seldom at fault.
    """
    rows: dict[str, list[np.ndarray]] = {"reading": [], "ending": []}
    for sample, example in examples:
        batch, alone = example.batch, weights.probabilities(example.batch)
        found = FirstChoices(batch, in_sequence(batch, alone, None, weights) if sequence else alone)
        reading = example.labelled & _right_rows(example).take(found.readings.best)
        ending = example.allowed.take(found.endings.best)
        for level, contest, judged, right in (
            (
                "reading",
                found.readings,
                example.labelled | (example.analysed & sample.leading),
                reading,
            ),
            ("ending", found.endings, reading & (found.endings.rest > 0), ending),
        ):
            inputs = found.inputs(contest)._replace(vowels_only=~example.analysed)
            columns = [feature(inputs) for feature in CONFIDENCE_FEATURES.values()]
            rows[level].append(np.column_stack((*columns, right))[judged])
    tables = {level: np.vstack(parts) for level, parts in rows.items() if parts}
    return {
        level: _regression(table[:, :-1], table[:, -1])
        for level, table in tables.items()
        if len(table) >= _FEWEST_WORDS
    }
