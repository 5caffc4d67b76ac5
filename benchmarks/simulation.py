"""How much work the annotator is spared: confident readings, key presses, and learning.

python -m benchmarks.simulation [confident] [endings] [readings] [essays]
"""

import json
import sys
import tempfile
from pathlib import Path

from annotator.corpus.training import read_corpus
from annotator.evaluation.simulate_keys import is_right
from annotator.ranking.labels import Sentence
from annotator.ranking.registry import open_ranker
from benchmarks.common import annotator, corpus, report

CONFIDENT = 0.98


def simulate(name: str, *options: str) -> dict:
    with tempfile.TemporaryDirectory() as folder:
        output = Path(folder, "figures.json")
        annotator("simulate", corpus(name), "--format", "json", *options, output=output)
        return json.loads(output.read_text(encoding="utf-8"))


def confident_readings() -> None:
    """The starter model alone, with nothing decided."""
    gold = [s for document in read_corpus(corpus("news-dev.conllu")).documents for s in document]
    rankings = open_ranker().rank([Sentence(s.words, topic=s.topic) for s in gold], top=1)
    judged = [
        (ranking[0].probability, is_right(label.analysis, ranking[0].best))
        for sentence, ranked in zip(gold, rankings, strict=True)
        for label, ranking in zip(sentence.labels, ranked, strict=True)
        if label
    ]
    confident = [right for probability, right in judged if probability >= CONFIDENT]
    name = f"news-dev, probability ≥ {CONFIDENT}"
    report(f"{name}: % of words", 100 * len(confident) / len(judged), at_least=65)
    report(f"{name}: % right", 100 * sum(confident) / len(confident), at_least=99)


def readings() -> None:
    news = simulate("news-dev.conllu")
    report("news-dev simulated: keys for each word", news["keys_per_word"], at_most=0.5)
    report("news-dev simulated: % of readings right at the end", news["right_at_end"], at_least=99)
    report("news-dev simulated: % accepted in bulk", news["accepted_in_bulk"])
    report("news-dev simulated: errors left by bulk acceptance", news["bulk_errors"])


def endings() -> None:
    news, name = simulate("news-dev.conllu", "--endings"), "news-dev, --endings"
    report(f"{name}: keys for each word", news["keys_per_word"], at_most=0.45)
    report(f"{name}: % of whole analyses right at the end", news["right_with_endings"], at_least=99)
    report(f"{name}: % accepted in bulk", news["accepted_in_bulk"])


def essays() -> None:
    found = simulate("essays-dev.conllu")
    report("essays-dev simulated: keys for each word", found["keys_per_word"])
    report("essays-dev simulated: % of lemmas right at the end", found["right_at_end"])
    figure = found["first_choice_after_2000"]
    report("essays-dev simulated: lemma@1 after 2,000 words", figure, at_least=96.5)


def main() -> None:
    parts = {
        "confident": confident_readings,
        "endings": endings,
        "readings": readings,
        "essays": essays,
    }
    for name in sys.argv[1:] or parts:
        parts[name]()


if __name__ == "__main__":
    main()
