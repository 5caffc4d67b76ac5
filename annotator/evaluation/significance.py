"""Whether one ranker is better than another: the Wilcoxon matched-pairs signed-ranks test."""

from collections.abc import Sequence
from typing import NamedTuple

from annotator.evaluation.scores import Scores

# With fewer pairs, no outcome of a two-sided test reaches p < 0.05.
_FEWEST_PAIRS = 6


class Comparison(NamedTuple):
    """On how many `unit`s the first ranker is better, worse and equal; the two-sided test."""

    unit: str
    better: int
    worse: int
    equal: int
    statistic: float
    p: float


def signed_ranks(unit: str, first: Sequence[float], second: Sequence[float]) -> Comparison:
    """Test paired accuracies. Equal pairs are left out, as Wilcoxon left them."""
    from scipy.stats import wilcoxon

    # Rounding keeps equal differences equal, so that they share a rank.
    differences = [round(a - b, 12) for a, b in zip(first, second, strict=True)]
    unequal = [difference for difference in differences if difference]
    better = sum(difference > 0 for difference in unequal)
    statistic, p = wilcoxon(unequal) if unequal else (0.0, 1.0)
    equal = len(differences) - len(unequal)
    return Comparison(unit, better, len(unequal) - better, equal, float(statistic), float(p))


def compare_scores(first: Scores, second: Scores, unit: str = "") -> Comparison:
    """Compare two rankers on one corpus: by document, or by sentence if documents are few."""
    if not unit:
        unit = "document" if len(first.accuracy_by("document")) >= _FEWEST_PAIRS else "sentence"
    ours, theirs = first.accuracy_by(unit), second.accuracy_by(unit)
    return signed_ranks(unit, list(ours.values()), [theirs[name] for name in ours])
