from collections import Counter
from itertools import groupby

import pytest

from annotator.ranking.folds import FOLDS, folded
from annotator.ranking.labels import Corpus, Sentence


def folds_of(documents, sentences):
    corpus = Corpus("c", [[Sentence(("كتب",))] * sentences] * documents)
    return [fold for fold, _, _ in folded([corpus])]


@pytest.mark.parametrize(("documents", "sentences"), [(1, 50), (20, 1), (150, 1), (9000, 1)])
def test_the_folds_are_about_equal(documents, sentences):
    sizes = Counter(folds_of(documents, sentences))
    assert len(sizes) == FOLDS
    assert max(sizes.values()) <= 1.2 * min(sizes.values())


@pytest.mark.parametrize(("documents", "sentences", "together"), [(5000, 1, 25), (5000, 2, 2)])
def test_neighbouring_lines_stay_together_as_a_documents_sentences_do(
    documents, sentences, together
):
    assert {len(list(run)) for _, run in groupby(folds_of(documents, sentences))} == {together}
