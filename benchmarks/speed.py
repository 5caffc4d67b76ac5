"""Bulk speed beside the released program and UDPipe 1, its growth with the text, and training.

UDPipe comes with the `benchmark` extra. Its model is trained once, into the cache folder.
"""

import lzma
import sys
import tempfile
from importlib.util import find_spec
from pathlib import Path

from annotator.support.paths import cache_dir
from benchmarks.common import annotator, corpus, measure, report
from benchmarks.release import released

WORDS = 250_000
UDPIPE = (sys.executable, "-m", "benchmarks.udpipe")
RUNS = 3


def real_text() -> tuple[str, int]:
    """The first lines of news-plain, and the number of their words."""
    lines, count = [], 0
    with lzma.open(corpus("news-plain.txt.xz"), "rt", encoding="utf-8") as stream:
        while count < WORDS:
            lines.append(next(stream))
            count += len(lines[-1].split())
    return "".join(lines), count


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
        measure([*released(), "analyze", small])

        ours, before, theirs = [], [], []
        for _ in range(RUNS):
            ours.append(annotator("analyze", once, "--top", 1))
            before.append(measure([*released(), "analyze", once, "--top", 1]))
            if find_spec("ufal"):
                theirs.append(measure([*UDPIPE, "tag", udpipe_model(), once]))
        best = min(ours)
        report(f"annotator analyze, {count:,} words, a second", count / best.seconds)
        report("  peak memory, MB", best.megabytes)
        report("against the released program", min(before).seconds / best.seconds, at_least=0.8)
        if theirs:
            report("UDPipe, words a second", count / min(theirs).seconds)
            report(
                "annotator against UDPipe, times", min(theirs).seconds / best.seconds, at_least=3
            )
        else:
            print("UDPipe skipped: install the `benchmark` extra.")
        parallel = annotator("analyze", once, "--top", 1, "--jobs", 0)
        report("with --jobs 0, words a second", count / parallel.seconds)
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
