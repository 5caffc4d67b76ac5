"""Bulk analysis beside UDPipe 1, its growth with the text, and training time.

UDPipe comes with the `benchmark` extra. Its model is trained once, into the cache folder.
"""

import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from annotator.support.paths import cache_dir
from benchmarks.common import annotator, corpus, gold_words, measure, report

WORDS = 250_000
SOURCES = (
    "news-train.conllu",
    "pud.conllu",
    "essays-dev.conllu",
    "classical-train.txt",
    "hadith-train.txt",
)
UDPIPE = (sys.executable, "-m", "benchmarks.udpipe")
RUNS = 3


def real_text() -> tuple[str, int]:
    """The corpora's sentences without vowels, none twice, and the number of their tokens."""
    lines, seen, count = [], set(), 0
    for name in SOURCES:
        for line in gold_words(corpus(name)).splitlines():
            if count < WORDS and not (line and line in seen):
                seen.add(line)
                lines.append(line)
                count += len(line.split())
    return "\n".join(lines) + "\n", count


def udpipe_model() -> Path:
    model = cache_dir() / "news-train.udpipe"
    if not model.exists():
        model.parent.mkdir(parents=True, exist_ok=True)
        cost = measure([*UDPIPE, "train", corpus("news-train.conllu"), model])
        report("UDPipe: training on news-train, s", cost.seconds)
    return model


def main() -> None:
    text, count = real_text()
    with tempfile.TemporaryDirectory() as folder:
        once, tenfold, small = (
            Path(folder, f"{name}.txt") for name in ("once", "tenfold", "small")
        )
        once.write_text(text, encoding="utf-8")
        tenfold.write_text(text * 10, encoding="utf-8")
        small.write_text("كتاب", encoding="utf-8")
        annotator("analyze", small)  # compiles the lexicon

        ours, theirs = [], []
        for _ in range(RUNS):
            ours.append(annotator("analyze", once, "--top", 1))
            if find_spec("ufal"):
                theirs.append(measure([*UDPIPE, "tag", udpipe_model(), once]))
        best = min(ours)
        report(f"annotator analyze, {count:,} tokens, a second", count / best.seconds)
        report("  peak memory, MB", best.megabytes)
        if theirs:
            report("UDPipe, tokens a second", count / min(theirs).seconds)
            report(
                "annotator against UDPipe, times", min(theirs).seconds / best.seconds, at_least=3
            )
        else:
            print("UDPipe skipped: install the `benchmark` extra.")
        parallel = annotator("analyze", once, "--top", 1, "--jobs", 0)
        report("with --jobs 0, tokens a second", count / parallel.seconds)
        large = annotator("analyze", tenfold, "--top", 1)
        report("ten times the text, times the time", large.seconds / best.seconds, at_most=11)
        report("  peak memory, MB", large.megabytes, at_most=1000)
        model = Path(folder, "model.npz")
        training = annotator(
            "train", corpus("news-train.conllu"), "--ranker", "two-stage", "-o", model
        )
        report("training the two-stage ranker on news-train, s", training.seconds, at_most=60)


if __name__ == "__main__":
    main()
