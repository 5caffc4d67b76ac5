"""The starter model's accuracy, by score.py, through `annotator analyze`."""

import json
import re
import tempfile
from pathlib import Path

from annotator.corpus.training import read_corpus
from annotator.text.letters import bare
from benchmarks.common import analyze_and_score, annotator, corpus, report, score

TARGETS = {
    "news-dev.conllu": {"reading@1": 96.8, "reading@2": 99.0, "reading@all": 99.5, "full@1": 90.5},
    "essays-dev.conllu": {"lemma@1": 94.5, "lemma@all": None},
    "modern-dev.txt": {"vowels@1": 93.5, "vowels+ending@1": 84, "vowels@all": None},
    "hadith-dev.txt": {"vowels@1": 96, "vowels+ending@1": 90},
}
HELD_OUT = 5


def _typed(word: str, vocalized: str) -> str:
    """A word as its writer would vocalize it. The segments' own vowels are joined up."""
    joined = re.sub("(?<=ل\u0650)ا\u064e?", "", vocalized) if "لل" in word[:3] else vocalized
    joined = re.sub("ة(?=[\u064b-\u0652]*[\u0621-\u064a])", "ت", joined)
    return joined if bare(joined) == bare(word) else word


def with_vowels(folder: Path) -> float:
    """Train without every fifth document of news-train, then give those with their vowels."""
    text = corpus("news-train.conllu").read_text(encoding="utf-8")
    documents = re.split(r"(?m)^(?=# newdoc)", text)[1:]
    training, gold, words, model = (folder / n for n in ("t.conllu", "g.conllu", "w.txt", "m.npz"))
    training.write_text("".join(d for n, d in enumerate(documents) if n % HELD_OUT), "utf-8")
    sentences = (s for d in documents[::HELD_OUT] for s in d.split("\n\n") if "Vform=" in s)
    gold.write_text("".join(sentence + "\n\n" for sentence in sentences), "utf-8")
    annotator("train", training, "--ranker", "two-stage", "-o", model)

    plain = [sentence for document in read_corpus(gold).documents for sentence in document]
    lines = (
        " ".join(
            _typed(word, label.analysis.vocalized) if label and label.analysis else word
            for word, label in zip(sentence.words, sentence.labels, strict=True)
        )
        for sentence in plain
    )
    words.write_text("\n".join(lines) + "\n", "utf-8")
    predicted = folder / "p.jsonl"
    annotator("analyze", words, "--tokenized", "--top", 1, "--model", model, output=predicted)
    # The scorer pairs words by their forms, which the gold has without vowels.
    rows = [json.loads(line) for line in predicted.read_text("utf-8").splitlines()]
    for row, sentence in zip(rows, plain, strict=True):
        for word, form in zip(row["words"], sentence.words, strict=True):
            word["form"] = form
    predicted.write_text("".join(json.dumps(row) + "\n" for row in rows), "utf-8")
    return score(gold, predicted)["full@1"]


def main() -> None:
    for name, targets in TARGETS.items():
        figures = analyze_and_score(corpus(name))
        for figure, target in targets.items():
            report(f"{name} {figure}", figures[figure], at_least=target)
    with tempfile.TemporaryDirectory() as folder:
        report(
            "news-train held out, given with vowels, full@1", with_vowels(Path(folder)), at_least=97
        )


if __name__ == "__main__":
    main()
