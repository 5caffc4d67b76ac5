"""An evaluation's results, as JSON or as plain tables."""

from collections.abc import Mapping, Sequence
from itertools import combinations
from typing import Any

from annotator.evaluation.scores import DEPTHS, SURE, Scores
from annotator.evaluation.significance import compare_scores

_DEPTH_NAMES = ("first", "top two", "top five", "coverage")


def report(scores: Mapping[str, Scores]) -> dict[str, Any]:
    """One ranker's figures; for several, each one's figures and a test of each pair."""
    results = [{"ranker": name, **one.to_json()} for name, one in scores.items()]
    if len(results) == 1:
        return results[0]
    tests = [
        {"first": a, "second": b, **compare_scores(scores[a], scores[b])._asdict()}
        for a, b in combinations(scores, 2)
    ]
    return {"rankers": results, "wilcoxon": tests}


def table(heading: Sequence[str], rows: Sequence[Sequence[Any]]) -> str:
    """Aligned columns: the first to the left, the others to the right."""
    cells = [[f"{v:.2f}" if isinstance(v, float) else str(v) for v in row] for row in rows]
    lines = [list(heading), *cells]
    widths = [max(map(len, column)) for column in zip(*lines, strict=True)]
    return "\n".join(
        "  ".join([line[0].ljust(widths[0]), *map(str.rjust, line[1:], widths[1:])])
        for line in lines
    )


def _ranker_text(result: Mapping[str, Any]) -> str:
    measure = result["measure"]
    names = [key.removesuffix("@1") for key in result if key.endswith("@1")]
    figures = [[name, *(result[f"{name}@{depth}"] for depth in DEPTHS)] for name in names]
    familiar = [[kind, *result[kind].values()] for kind in ("known", "unknown")]
    sure = [[name, *values.values()] for name, values in result["sure"].items()]
    blocks = [
        f"{result['ranker']}: {result['words']:,} words, percent right",
        table(["", *_DEPTH_NAMES], figures),
        table(["Seen in training", "words", measure], familiar),
        table([f"Probability {SURE} or more", "words", "right", "share"], sure),
    ]
    if result["features"]:
        features = [[name, *values.values()] for name, values in result["features"].items()]
        blocks.append(table(["Feature", "words", "right"], features))
    if result["confusions"]:
        # Labelled and unaligned, since a terminal reorders neighbouring Arabic cells.
        line = "{count:>5}  {kind}: gold {gold}, guessed {guess}, as in {example}"
        blocks.append(
            "\n".join(["Commonest confusions", *map(line.format_map, result["confusions"])])
        )
    return "\n\n".join(blocks)


def as_text(results: Mapping[str, Any]) -> str:
    """What `report` returns, for reading."""
    blocks = [_ranker_text(result) for result in results.get("rankers", [results])]
    if tests := results.get("wilcoxon"):
        counts = ("better", "worse", "equal", "statistic")
        rows = [
            [f"{t['first']} against {t['second']}", *(t[key] for key in counts), f"{t['p']:.3g}"]
            for t in tests
        ]
        heading = [f"Wilcoxon test, by {tests[0]['unit']}", "better", "worse", "equal", "W", "p"]
        blocks.append(table(heading, rows))
    return "\n\n\n".join(blocks)


def segments_text(results: Mapping[str, Mapping[str, Any]]) -> str:
    """What `evaluate_segments` returns, for reading."""
    rows = [[name, *(figures[name] for figures in results.values())] for name in results["all"]]
    return table(["Percent right", *results], rows)
