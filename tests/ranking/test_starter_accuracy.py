"""`sample.txt` is model-written and model-vocalized, and no model is trained on it."""

from pathlib import Path

import pytest

from annotator.corpus.training import read_corpus
from annotator.evaluation.measure import evaluate
from annotator.ranking.registry import open_ranker

# About three words under what each ranker gets.
FLOORS = {
    "two-stage": (94.3, 91.7),
    "possibilistic": (94.3, 79.4),
    "hmm": (91.7, 80.9),
    "mada": (94, 83.5),
}


@pytest.mark.parametrize("name", FLOORS)
def test_the_starter_model_keeps_its_accuracy(name, model):
    sample = read_corpus(Path(__file__).with_name("sample.txt"))
    figures = evaluate(open_ranker(name, model), sample).figures()
    vowels, with_endings = FLOORS[name]
    assert figures["vowels@1"] >= vowels
    assert figures["vowels+ending@1"] >= with_endings
