from pathlib import Path

import pytest

from annotator.corpus.training import read_corpus
from annotator.ranking.registry import open_ranker, train_model

METHODS = ("possibilistic", "hmm", "mada")


@pytest.fixture(scope="session")
def small_treebank():
    return read_corpus(Path(__file__).with_name("small.conllu"))


@pytest.fixture(scope="session")
def small_model(small_treebank, analyzer):
    return train_model([small_treebank], METHODS, analyzer)


@pytest.fixture(params=METHODS)
def ranker(request, model, analyzer):
    """Each of the three rankers, with the starter model."""
    return open_ranker(request.param, model, analyzer)
