"""A rule learner after Cohen's RIPPER: grow, prune, cover, then revise each rule."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

_THRESHOLDS = 24
_MOST_RULES = 40


class Condition(NamedTuple):
    """A test of one column: `>=`, `<=` or `==` a value."""

    column: int
    test: str
    value: float

    def holds(self, rows: np.ndarray) -> np.ndarray:
        cells = rows[:, self.column]
        if self.test == "==":
            return cells == self.value
        return cells >= self.value if self.test == ">=" else cells <= self.value


Rule = Sequence[Condition]


def covers(rule: Rule, rows: np.ndarray) -> np.ndarray:
    covered = np.ones(len(rows), bool)
    for condition in rule:
        covered &= condition.holds(rows)
    return covered


def classify(rules: Sequence[Rule], rows: np.ndarray) -> np.ndarray:
    """Whether any rule calls each row good."""
    good = np.zeros(len(rows), bool)
    for rule in rules:
        good |= covers(rule, rows)
    return good


def _conditions(rows: np.ndarray, nominal: Sequence[int]) -> list[Condition]:
    found = []
    for column, cells in enumerate(rows.T):
        if column in nominal:
            values, counts = np.unique(cells, return_counts=True)
            common = values[np.argsort(-counts, kind="stable")[: 4 * _THRESHOLDS]]
            found += [Condition(column, "==", value) for value in common.tolist()]
        else:
            cuts = np.linspace(cells.min(), cells.max(), _THRESHOLDS + 1).round(3)
            cuts = np.unique(cells) if len(np.unique(cells)) <= 2 else cuts
            found += [
                Condition(column, test, cut) for cut in cuts.tolist() for test in (">=", "<=")
            ]
    return found


class _Learner:
    """Works on sets of rows, as masks, and on rules as lists of condition numbers."""

    def __init__(self, holds: np.ndarray, good: np.ndarray) -> None:
        self.holds, self.good = holds, good
        self.growing = np.random.default_rng(0).random(len(good)) < 2 / 3

    def covered(self, rule: Sequence[int]) -> np.ndarray:
        return np.asarray(self.holds[:, list(rule)].all(1))

    def grow(self, rule: list[int], open_rows: np.ndarray) -> list[int]:
        """Add the condition of the highest FOIL gain until no bad row is covered."""
        rows = np.flatnonzero(open_rows & self.growing & self.covered(rule))
        while self.good[rows].any() and not self.good[rows].all():
            right = self.holds[rows[self.good[rows]]].sum(0)
            precision = right / np.maximum(self.holds[rows].sum(0), 1)
            gain = right * np.log2(np.maximum(precision, 1e-9) / self.good[rows].mean())
            if gain.max() <= 1e-9:
                break
            rule = [*rule, int(gain.argmax())]
            rows = rows[self.holds[rows, rule[-1]]]
        return rule

    def worth(self, rule: Sequence[int], rows: np.ndarray) -> tuple[int, int]:
        covered = self.covered(rule) & rows
        return int((covered & self.good).sum()), int((covered & ~self.good).sum())

    def prune(self, rule: list[int], open_rows: np.ndarray) -> list[int]:
        """The rule's beginning that does best on the rows that it was not grown on."""

        def value(length: int) -> float:
            right, wrong = self.worth(rule[:length], open_rows & ~self.growing)
            return (right - wrong) / (right + wrong + 2)

        return rule[: max(range(1, len(rule) + 1), key=value, default=0)]

    def uncovered(self, rules: Sequence[Sequence[int]]) -> np.ndarray:
        rows = np.ones(len(self.good), bool)
        for rule in rules:
            rows &= ~self.covered(rule)
        return rows

    def saving(self, rule: Sequence[int], open_rows: np.ndarray) -> float:
        """The errors that a rule removes, less a charge for its length."""
        right, wrong = self.worth(rule, open_rows)
        return right - wrong - len(rule)

    def cover(self, rules: list[list[int]]) -> None:
        while len(rules) < _MOST_RULES:
            open_rows = self.uncovered(rules)
            rule = self.prune(self.grow([], open_rows), open_rows)
            if not rule or self.saving(rule, open_rows) <= 0:
                return
            rules.append(rule)

    def revise(self, rules: list[list[int]]) -> None:
        """Let each rule compete with a replacement and with an extension of itself."""
        for place, rule in enumerate(rules):
            open_rows = self.uncovered(rules[:place] + rules[place + 1 :])
            rivals = [self.prune(self.grow(seed, open_rows), open_rows) for seed in ([], rule)]
            savings = [self.saving(one, open_rows) for one in (rule, *rivals)]
            rules[place] = [rule, *rivals][int(np.argmax(savings))] or rule


def learn_rules(rows: np.ndarray, good: np.ndarray, nominal: Sequence[int] = ()) -> list[Rule]:
    """Rules for the good rows. Columns in `nominal` hold names, the others numbers."""
    if not len(rows):
        return []
    conditions = _conditions(rows, nominal)
    learner = _Learner(np.column_stack([one.holds(rows) for one in conditions]), good)
    rules: list[list[int]] = []
    learner.cover(rules)
    learner.revise(rules)
    learner.cover(rules)
    return [[conditions[number] for number in rule] for rule in rules]
