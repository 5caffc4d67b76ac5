"""The starter model's accuracy, by `annotator evaluate`.

python -m benchmarks.accuracy [sets] [vowels] [--model MODEL]
"""

import argparse
import re
from dataclasses import replace
from pathlib import Path

from annotator.corpus.training import read_corpus
from annotator.evaluation.measure import evaluate
from annotator.morphology.analysis import Origin
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.model import Model
from annotator.ranking.registry import DEFAULT, open_ranker, train_model
from annotator.text.letters import bare, is_arabic_word
from benchmarks.common import corpus, evaluated, report

TARGETS = {
    "news-dev.conllu": {"reading@1": 97.1, "reading@2": 99.0, "reading@all": 99.5, "full@1": 93.4},
    "essays-dev.conllu": {"lemma@1": 95.4, "lemma@all": None},
    "quran-dev.conllu": {"content@1": 95.5, "content@all": 98},
    "modern-dev.txt": {"vowels@1": 94.5, "vowels+ending@1": 88.5, "vowels@all": None},
    "mixed-dev.txt": {"vowels@1": 89, "vowels@all": None},
    "hadith-dev.txt": {"vowels@1": 96.7, "vowels+ending@1": 90},
}
SURE_TARGETS = {"quran-dev.conllu": (98.5, 60)}
HELD_OUT = 5


def _without_gloss(model: Path | None) -> float:
    """The percentage of quran-dev's words whose first choice has no gloss for its stem."""
    documents = read_corpus(corpus("quran-dev.conllu")).documents
    sentences = [replace(sentence, labels=()) for document in documents for sentence in document]
    rankings = open_ranker(model=Model.load(model)).rank(sentences, 1)
    chosen = [
        first.best
        for sentence, ranked in zip(sentences, rankings, strict=True)
        for word, (first,) in zip(sentence.words, ranked, strict=True)
        if is_arabic_word(word)
    ]
    lacking = [one.origin == Origin.GUESS or not one.main.gloss for one in chosen]
    return 100 * sum(lacking) / len(lacking)


def sets(model: Path | None) -> None:
    for name, targets in TARGETS.items():
        figures = evaluated(corpus(name), *(("--model", model) if model else ()))
        for figure, target in targets.items():
            report(f"{name} {figure}", figures[figure], at_least=target)
        sure = figures["sure"]["content" if name in SURE_TARGETS else figures["measure"]]
        accuracy, share = SURE_TARGETS.get(name, (None, None))
        report(f"{name} right, where the probability is 0.98 or more", sure["accuracy"], accuracy)
        report(f"{name} share of such words", sure["share"], share)
    report("quran-dev.conllu stems without a gloss", _without_gloss(model), at_most=0.3)


def _typed(word: str, label: Label | None) -> str:
    """A word as its writer would vocalize it. The segments' own vowels are joined up."""
    vocalized = label.analysis.vocalized if label and label.analysis else word
    joined = re.sub("(?<=ل\u0650)ا\u064e?", "", vocalized) if "لل" in word[:3] else vocalized
    joined = re.sub("ة(?=[\u064b-\u0652]*[\u0621-\u064a])", "ت", joined)
    return joined if bare(joined) == bare(word) else word


def vowels(_model: Path | None) -> None:
    """Train without every fifth document of news-train, then give those with their vowels."""
    documents = read_corpus(corpus("news-train.conllu")).documents
    training = Corpus("news", [one for n, one in enumerate(documents) if n % HELD_OUT])
    given = [
        [Sentence(words, sentence.labels, sentence.topic)]
        for document in documents[::HELD_OUT]
        for sentence in document
        if (words := tuple(map(_typed, sentence.words, sentence.labels))) != sentence.words
    ]
    ranker = open_ranker(model=train_model([training], [DEFAULT]))
    figure = evaluate(ranker, Corpus("held out", given)).figures()["full@1"]
    report("news-train held out, given with vowels, full@1", figure, at_least=97)


def main() -> None:
    parts = {"sets": sets, "vowels": vowels}
    parser = argparse.ArgumentParser(description="Check the default ranker against its targets.")
    parser.add_argument("parts", nargs="*", metavar="PART", help="sets, vowels; both if none")
    parser.add_argument("--model", type=Path, help="in place of the starter model")
    arguments = parser.parse_args()
    if unknown := set(arguments.parts) - set(parts):
        parser.error(f"there is no part {', '.join(sorted(unknown))}")
    for name in arguments.parts or parts:
        parts[name](arguments.model)


if __name__ == "__main__":
    main()
