"""The figures of a simulation. Shares are percentages of the words that the gold analyses."""

from collections.abc import Iterable, Iterator
from typing import Any

from annotator.evaluation.simulate import Simulation
from annotator.workflow.review.statistics import learning_curve

WARM_UP = 2000
STRETCH = 1000

_KEYS = {
    "accept": "accepting confident words",
    "choose": "choosing a reading",
    "ending": "changing an ending",
    "edit": "typing an analysis",
    "move": "going to the next document",
}


def _percent(verdicts: Iterable[bool]) -> float | None:
    verdicts = list(verdicts)
    return round(100 * sum(verdicts) / len(verdicts), 2) if verdicts else None


def figures(simulation: Simulation) -> dict[str, Any]:
    words = len(simulation.outcomes)
    judged = [outcome for outcome in simulation.outcomes if outcome]
    bulk = [outcome for outcome in judged if outcome.bulk]
    firsts = [outcome.first_right for outcome in judged]
    return {
        "words": words,
        "judged": len(judged),
        "keys": {kind: simulation.keys[kind] for kind in _KEYS},
        "keys_per_word": round(simulation.keys.total() / words, 3),
        "first_choice": _percent(firsts),
        "first_choice_after_2000": _percent(firsts[WARM_UP:]),
        "accepted_in_bulk": _percent(outcome.bulk for outcome in judged),
        "bulk_right": _percent(outcome.right for outcome in bulk),
        "bulk_errors": sum(not outcome.right for outcome in bulk),
        "right_at_end": _percent(outcome.right for outcome in judged),
        "right_with_endings": _percent(outcome.ending_right for outcome in judged),
        "curve": [
            {"words": point.words, "first_choice": round(100 * point.right, 2)}
            for point in learning_curve(firsts, STRETCH)
        ],
    }


def lines(found: dict[str, Any]) -> Iterator[str]:
    def row(name: str, value: float | None, shape: str = "{:.2f}%") -> str:
        return f"{name:<40}{'-' if value is None else shape.format(value):>10}"

    yield row("Words", found["words"], "{:,}")
    yield row("  analysed in the gold", found["judged"], "{:,}")
    yield row("Key presses for each word", found["keys_per_word"], "{:.3f}")
    for kind, count in found["keys"].items():
        yield row(f"  {_KEYS[kind]}", count / found["words"], "{:.3f}")
    yield row("Accepted in bulk", found["accepted_in_bulk"])
    yield row("  right", found["bulk_right"])
    yield row("  errors left", found["bulk_errors"], "{:,}")
    yield row("Right at the end", found["right_at_end"])
    yield row("  with endings", found["right_with_endings"])
    yield row("First choice right", found["first_choice"])
    yield row(f"  after the first {WARM_UP:,} words", found["first_choice_after_2000"])
    yield ""
    yield "Learning curve: first choice right"
    start = 1
    for point in found["curve"]:
        yield row(f"  words {start:,} to {point['words']:,}", point["first_choice"])
        start = point["words"] + 1
