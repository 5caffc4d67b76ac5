"""Measure every ranker and variant, and print the rows of the table in docs/comparison.md.

    python -m benchmarks.comparison [GROUP...] [--model MODEL] [--write]

Without groups, all are run. --write puts the measured rows into the page and keeps the others.
"""

import argparse
from collections.abc import Iterator
from functools import cache
from pathlib import Path

from annotator.cli.options import parse_options
from annotator.corpus.training import read_corpus
from annotator.evaluation.measure import evaluate
from annotator.evaluation.segments import evaluate_segments, open_tagger
from annotator.evaluation.significance import compare_scores
from annotator.morphology.analyzers import open_analyzer
from annotator.ranking.labels import Corpus
from annotator.ranking.model import Model
from annotator.ranking.registry import open_ranker, ranker_class, train_model
from annotator.support.atomic import replacing
from benchmarks.common import corpus, data_folder
from benchmarks.comparison_rows import GROUPS, Row

PAGE = Path(__file__).parents[1] / "docs" / "comparison.md"
HEADING = (
    "| Ranker | Task | Options | Right | Top two | With endings | Unknown | p | In the paper |\n"
    "|---|---|---|--:|--:|--:|--:|--:|---|\n"
)
_GOLD = {
    "hadith": "hadith-dev.txt",
    "Quran": "quran-dev.conllu",
    "Quran segments": "quran-dev.conllu",
}
_ENDINGS = {"reading": "full", "vowels": "vowels+ending"}


@cache
def _corpus(name: str) -> Corpus:
    return read_corpus(corpus(name))


@cache
def _hadith_model() -> Model:
    return train_model([_corpus("hadith-train.txt")], ["possibilistic"])


@cache
def _quran_model() -> Model:
    return train_model([_corpus("quran-train.conllu")], ["hmm"])


def _name(row: Row) -> str:
    return f"| {row.ranker} | {row.task} | {f'`{row.options}`' if row.options else 'default'} |"


def _line(row: Row, *cells: float | str) -> str:
    texts = [f"{cell:.2f}" if isinstance(cell, float) else cell for cell in (*cells, row.paper)]
    return f"{_name(row)} {' | '.join(texts)} |\n"


def _measure(rows: list[Row], starter: Model) -> Iterator[str]:
    first, candidates = None, None
    for row in rows:
        options, model = parse_options(row.options.split()), starter
        gold = _corpus(_GOLD.get(row.task, "news-dev.conllu"))
        if row.task.startswith("Quran"):
            model = _quran_model()
        if row.task in ("segments", "POS", "Quran segments"):
            tagged = evaluate_segments(open_tagger(model, open_analyzer(), options), gold)
            name = "UPOS" if row.task == "POS" else "seven"
            yield _line(row, tagged["all"][name], "", "", tagged["unknown"][name], "")
            continue
        if row.task == "hadith":
            model = _hadith_model()
        elif row.ranker == "two-stage":
            model = train_model([_corpus("news-train.conllu")], [row.ranker], options=options)
        # A group's rows differ in no candidate, so each word is analysed once.
        candidates = candidates or open_ranker(row.ranker, model).candidates
        ranker = ranker_class(row.ranker)(model.part(row.ranker), candidates, options)
        scores = evaluate(ranker, gold)
        result, p = scores.to_json(), compare_scores(scores, first).p if first else None
        first = first or scores
        keys = (f"{scores.measure}@1", f"{scores.measure}@2", f"{_ENDINGS[scores.measure]}@1")
        tested = "" if p is None else "<0.001" if p < 0.001 else f"{p:.3f}"
        yield _line(row, *(result[key] for key in keys), result["unknown"]["accuracy"], tested)


def _write(measured: list[str]) -> None:
    before, heading, rest = PAGE.read_text(encoding="utf-8").partition(HEADING)
    if not heading:
        raise SystemExit(f"{PAGE} has no table with the expected heading.")
    lines = rest.splitlines(keepends=True)
    end = next((n for n, line in enumerate(lines) if not line.startswith("|")), len(lines))
    table = [
        next((line for line in measured + lines[:end] if line.startswith(_name(row))), "")
        for rows in GROUPS.values()
        for row in rows
    ]
    with replacing(PAGE) as scratch:
        scratch.write_text("".join([before, heading, *table, *lines[end:]]), encoding="utf-8")


def main() -> None:
    parser = argparse.ArgumentParser(description="Measure every ranker and variant.")
    parser.add_argument("groups", nargs="*", metavar="GROUP", help=", ".join(GROUPS))
    parser.add_argument("--model", type=Path, help="in place of the starter model")
    parser.add_argument("--write", action="store_true", help="update docs/comparison.md")
    arguments = parser.parse_args()
    if unknown := set(arguments.groups) - set(GROUPS):
        parser.error(f"there is no group {', '.join(sorted(unknown))}")
    data_folder()
    model = Model.load(arguments.model)
    print(HEADING, end="")
    for group in arguments.groups or GROUPS:
        for line in _measure(GROUPS[group], model):
            print(line, end="", flush=True)
            if arguments.write:
                _write([line])


if __name__ == "__main__":
    main()
