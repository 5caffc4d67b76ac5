"""Making the first choice's probability say how often such a choice is right."""

from collections.abc import Mapping
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.features.confidence import (
    CONFIDENCE_FEATURES,
    ConfidenceInputs,
)
from annotator.ranking.two_stage.features.feature_set import chosen
from annotator.support.arrays import first_best, greatest, totals

_MOST_LOG_ODDS = 12.0
_LEAD = 1.01  # a first choice stays first by at least this factor
_LONE_IS_SURE_FROM = 0.99
_TINY, _ROUNDING = 1e-200, 1e-12


class Contest(NamedTuple):
    """Groups of rivals: a token's readings, or a reading's endings."""

    best: np.ndarray  # the place of each group's first
    lead: np.ndarray  # its share
    rest: np.ndarray  # the others' shares together
    second: np.ndarray

    @classmethod
    def of(cls, owners: np.ndarray, shares: np.ndarray, size: int) -> "Contest":
        best = first_best(owners, shares, size)
        others = shares.copy()
        others[best] = 0
        rest, second = totals(owners, others, size), greatest(owners, others, size)
        return cls(best, shares.take(best), rest, second)

    def at(self, groups: np.ndarray) -> "Contest":
        return Contest(*(column.take(groups) for column in self))

    def log_odds(self) -> np.ndarray:
        return np.log(self.lead / (self.rest + _TINY) + _TINY).clip(max=_MOST_LOG_ODDS)

    def lead_for(self, probability: np.ndarray) -> np.ndarray:
        """The share that gives the first this probability, or the least that keeps it first."""
        wanted = self.rest * probability / (1 - probability + _TINY)
        return np.where(self.rest > 0, np.maximum(wanted, _LEAD * self.second), self.lead)


class FirstChoices:
    """Each token's first reading, and that reading's first ending."""

    def __init__(self, batch: Batch, probabilities: np.ndarray) -> None:
        self.batch, rows = batch, len(batch.row_token)
        self.shares = totals(batch.candidate_row, probabilities, rows)
        self.ending_shares = probabilities / self.shares.take(batch.candidate_row)
        self.readings = Contest.of(batch.row_token, self.shares, len(batch.token_word))
        self.endings = Contest.of(batch.candidate_row, self.ending_shares, rows).at(
            self.readings.best
        )
        self.first = batch.row_reading.take(self.readings.best)

    def inputs(self, contest: Contest) -> ConfidenceInputs:
        batch, first = self.batch, self.first
        return ConfidenceInputs(
            log_odds=contest.log_odds(),
            lone=contest.rest == 0,
            token=batch.doubts.familiarity,
            role=batch.tag_table.tags.at(batch.tag_rows.take(first)).role,
            guessed=batch.doubts.guessed.take(first),
            misspelled=batch.doubts.misspelled.take(first),
            new_lemma=batch.doubts.new_lemma.take(first),
            vowels_only=np.zeros(len(first), bool),
        )


def tempered(batch: Batch, probabilities: np.ndarray, exponent: float) -> np.ndarray:
    """Each reading's probability raised to a power, which is how older models are calibrated."""
    if exponent == 1:
        return probabilities
    rows = totals(batch.candidate_row, probabilities, len(batch.row_token))
    raised = rows**exponent
    raised /= totals(batch.row_token, raised, len(batch.token_word)).take(batch.row_token)
    return probabilities * (raised / rows).take(batch.candidate_row)


class Confidence:
    """Two logistic regressions, by feature name. Without weights the ranker's own odds stand."""

    def __init__(self, weights: Mapping[str, Mapping[str, float]]) -> None:
        self._terms = {
            level: list(zip(chosen(own, CONFIDENCE_FEATURES).values(), own.values(), strict=True))
            for level, own in weights.items()
        }

    def _probability(self, level: str, choices: FirstChoices, contest: Contest) -> np.ndarray:
        if level not in self._terms:
            return contest.lead / (contest.lead + contest.rest)
        inputs = choices.inputs(contest)
        log_odds = sum(weight * feature(inputs) for feature, weight in self._terms[level])
        return 1 / (1 + np.exp(-log_odds))

    def calibrated(self, batch: Batch, probabilities: np.ndarray) -> np.ndarray:
        """The order stays. A token's add up to 1, unless its only reading is doubted."""
        choices = FirstChoices(batch, probabilities)
        readings, endings = choices.readings, choices.endings
        shares, ending_shares = choices.shares.copy(), choices.ending_shares.copy()
        sure = self._probability("reading", choices, readings)
        sure = np.where(
            batch.doubts.arabic, np.minimum(sure, batch.doubts.ceiling(choices.first)), 1.0
        )
        _set_leads(shares, batch.row_token, readings, sure)
        doubted = (readings.rest == 0) & (sure < _LONE_IS_SURE_FROM)
        shares[readings.best[doubted]] = sure[doubted]
        sure = self._probability("ending", choices, endings)
        _set_leads(ending_shares, batch.candidate_row, endings, sure)
        return shares.take(batch.candidate_row) * ending_shares


def _set_leads(
    shares: np.ndarray, owners: np.ndarray, contest: Contest, probability: np.ndarray
) -> None:
    changed = np.abs(probability * (contest.lead + contest.rest) - contest.lead) > _ROUNDING
    shares[contest.best[changed]] = contest.lead_for(probability)[changed]
    shares /= np.bincount(owners, shares).take(owners)
