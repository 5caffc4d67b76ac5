import numpy as np
import pytest

from annotator.ranking.classical.corpora import sentences_of
from annotator.ranking.classical.features import WIDTH
from annotator.ranking.mada.combiners import VOTERS, agreement_scores, voting_columns
from annotator.ranking.mada.rules import Condition, classify, learn_rules
from annotator.ranking.mada.svm import Schedule, Weights, fit
from annotator.ranking.mada.window import examples_of
from annotator.ranking.registry import open_ranker
from annotator.support.progress import silent


@pytest.fixture(scope="module")
def vocabulary(small_model, analyzer):
    return open_ranker("mada", small_model, analyzer).vocabulary


def test_rules_recover_bounds_and_names_despite_noise():
    random = np.random.default_rng(1)
    rows = np.column_stack([random.random((3000, 3)), random.integers(0, 8, 3000)])
    good = ((rows[:, 0] > 0.5) & (rows[:, 1] < 0.25)) | (rows[:, 3] == 5)
    noisy = good ^ (random.random(3000) < 0.03)
    rules = learn_rules(rows[:2000], noisy[:2000], nominal=[3])
    assert (classify(rules, rows[2000:]) == good[2000:]).mean() > 0.98
    assert [Condition(3, "==", 5)] in rules
    assert len(rules) <= 4


def test_the_machines_separate_their_training_examples(vocabulary, small_treebank):
    examples = examples_of(map(vocabulary.labelled, sentences_of([small_treebank])))
    weights = fit(Weights.blank(), examples, Schedule(100, 0.1, 0.3), silent)
    inputs = examples.inputs(np.arange(len(examples.places)))
    margins = inputs @ weights.dense + weights.forms[weights.rows(examples.keys)].sum(1)
    assert (margins * examples.targets > 0)[examples.targets != 0].all()


def test_combiners_by_hand(vocabulary):
    word = vocabulary.word("كتب")
    columns = voting_columns(word)
    verb, noun = (
        next(n for n, reading in enumerate(word.readings) if reading.morph_tag.upos == upos)
        for upos in ("VERB", "NOUN")
    )
    chosen, confidence = np.zeros(WIDTH, bool), np.zeros(WIDTH)
    chosen[columns[verb]] = True
    confidence[columns[verb]] = 0.25
    confidence[columns[noun]] = 0.75
    shared = (columns[verb] == columns[noun]).sum()
    support = 0.75 * shared + 0.25 * (VOTERS - shared)

    def scores(combiner, rules=()):
        return agreement_scores(combiner, word, chosen, confidence, rules)[[verb, noun]]

    assert scores("maj").tolist() == [VOTERS, shared]
    assert scores("con") == pytest.approx([support, 0.75 * VOTERS])
    assert 2 * scores("add") == pytest.approx(scores("maj") + scores("con"))
    assert 2 * VOTERS * scores("mul") == pytest.approx(scores("maj") * scores("con"))
    sure_of_all = [[Condition(VOTERS + feature, ">=", 0.5) for feature in range(VOTERS)]]
    assert scores("rip", sure_of_all).argmax() == 1
    for no_single_good_one in ([], [[Condition(0, ">=", 0)]]):
        assert scores("rip", no_single_good_one).tolist() == scores("maj").tolist()
