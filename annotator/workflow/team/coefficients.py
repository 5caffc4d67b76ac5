"""Agreement beyond chance, for nominal values."""

from collections import Counter
from collections.abc import Hashable, Sequence


def cohen_kappa(pairs: Sequence[Sequence[Hashable]]) -> float | None:
    first, second = Counter(pair[0] for pair in pairs), Counter(pair[1] for pair in pairs)
    count = len(pairs)
    by_chance = sum(times * second[value] for value, times in first.items())
    agreed = sum(one == other for one, other in pairs)
    return (agreed * count - by_chance) / (count**2 - by_chance) if by_chance < count**2 else None


def agreeing(unit: Sequence[Hashable]) -> float:
    """A unit's share of the diagonal of the coincidence matrix."""
    return sum(times * (times - 1) for times in Counter(unit).values()) / (len(unit) - 1)


def krippendorff_alpha(units: Sequence[Sequence[Hashable]]) -> float | None:
    """Alpha for nominal values. A unit holds the values of those who judged it."""
    units = [unit for unit in units if len(unit) > 1]
    totals = Counter(value for unit in units for value in unit)
    count = totals.total()
    expected = count**2 - sum(times**2 for times in totals.values())
    return 1 - (count - 1) * (count - sum(map(agreeing, units))) / expected if expected else None
