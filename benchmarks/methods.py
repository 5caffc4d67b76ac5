"""Check the possibilistic, HMM and MADA rankers against their targets.

python -m benchmarks.methods [accuracy] [speed] [--model MODEL]
"""

import argparse
import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

from annotator.corpus.training import read_corpus
from annotator.evaluation.segments import evaluate_segments, open_tagger
from annotator.morphology.analyzers import open_analyzer
from annotator.ranking.classical.corpora import sentences_of
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Model
from annotator.ranking.registry import open_ranker
from benchmarks.common import annotator, corpus, evaluated, percentile, report

READING_TARGETS = {"possibilistic": 90, "hmm": 93, "mada": 93}
SENTENCE, PAGE = 40, 10


def accuracy(path: Path | None) -> None:
    news, flags = corpus("news-dev.conllu"), ("--model", path) if path else ()
    for name, target in READING_TARGETS.items():
        figure = evaluated(news, "--ranker", name, *flags)["reading@1"]
        report(f"{name}, news-dev reading@1", figure, at_least=target)
    with tempfile.TemporaryDirectory() as folder:
        model, ranker = Path(folder, "hadith.npz"), ("--ranker", "possibilistic")
        annotator("train", corpus("hadith-train.txt"), *ranker, "-o", model)
        figure = evaluated(corpus("hadith-dev.txt"), *ranker, "--model", model)["vowels@1"]
    report("possibilistic from hadith-train alone, hadith-dev vowels@1", figure, at_least=90)

    def tagged(**options: str) -> dict[str, dict[str, float]]:
        tagger = open_tagger(Model.load(path), open_analyzer(), options)
        return evaluate_segments(tagger, read_corpus(news))

    for unknown, note in (("lm3", "no dictionary"), ("lm6", "LM6")):
        figure = tagged(attributes="triple", unknown=unknown)["all"]["seven"]
        report(f"hmm triple, gold segments, seven right, {note}", figure, at_least=90.5)
    figure = tagged(unknown="lm6")["unknown"]["UPOS"]
    report("hmm LM6, part of speech of unknown segments", figure, at_least=88.3)


def _milliseconds(work: Callable[[], object]) -> float:
    start = time.perf_counter()
    work()
    return 1000 * (time.perf_counter() - start)


def speed(path: Path | None) -> None:
    sentences = list(sentences_of([read_corpus(corpus("news-dev.conllu"))]))
    words = tuple(word for sentence in sentences for word in sentence.words)
    labels = tuple(label for sentence in sentences for label in sentence.labels)
    spans = [slice(n * SENTENCE, (n + 1) * SENTENCE) for n in range(PAGE)]
    page = [Sentence(words[span]) for span in spans]
    model = Model.load(path)
    # The window has the lexicon open before its ranker is switched.
    for word in words[-200:]:
        open_analyzer().readings(word)
    for name in READING_TARGETS:
        start = time.perf_counter()
        ranker = open_ranker(name, model)
        ranker.rank(page)
        seconds = time.perf_counter() - start
        report(f"{name}: open, and rank {PAGE * SENTENCE} new words, s", seconds, at_most=1)
        teaching, ranking = [], []
        for span in spans:
            for end in range(span.start + 1, span.stop + 1):
                taught = Sentence(
                    words[span], labels[span.start : end] + (None,) * (span.stop - end)
                )
                teaching.append(_milliseconds(partial(ranker.teach, span.start, taught)))
                ranking.append(_milliseconds(partial(ranker.rank, [taught])))
        report(f"{name}: teach a decision, 95th percentile, ms", percentile(teaching, 0.95))
        figure = percentile(ranking, 0.95)
        report(f"{name}: then rank {SENTENCE} words, 95th percentile, ms", figure, at_most=20)


def main() -> None:
    parts = {"speed": speed, "accuracy": accuracy}
    parser = argparse.ArgumentParser(description="Check three rankers against their targets.")
    parser.add_argument("parts", nargs="*", metavar="PART", help="speed, accuracy; both if none")
    parser.add_argument("--model", type=Path, help="in place of the starter model")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {', '.join(sorted(unknown))}")
    for name in arguments.parts or parts:
        parts[name](arguments.model)


if __name__ == "__main__":
    main()
