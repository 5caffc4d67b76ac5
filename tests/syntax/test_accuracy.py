import pytest

from annotator.corpus.conllu.arcs import trees_of
from annotator.corpus.readers import read_documents
from annotator.evaluation.trees import evaluate_model


@pytest.mark.parametrize(("name", "floor"), [("trees-dev", 76), ("poetry-catib-dev", 73)])
def test_the_starter_models_parsers_keep_their_accuracy(shared, model, name, floor):
    gold = trees_of(read_documents(shared / "corpora" / f"{name}.conllu"))
    assert evaluate_model(model, gold).las >= floor
