"""The hand-written gradients and message passing, against slow ways that are plainly right."""

from dataclasses import replace
from itertools import pairwise, product

import numpy as np
import pytest

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.scoring import chain as chains
from annotator.ranking.two_stage.scoring.chain import Chain, in_sequence, likely
from annotator.ranking.two_stage.scoring.recurrent import runs_of_windows
from annotator.ranking.two_stage.scoring.weights import Weights, softmax
from annotator.ranking.two_stage.stage_one import StageOne
from annotator.ranking.two_stage.training import gradients
from annotator.ranking.two_stage.training.examples import example_of
from annotator.text.letters import bare

ARRAYS = ("table", "elements", "embedding", "output", "endings")


@pytest.fixture(scope="module")
def stage_one(model, analyzer):
    return StageOne(model.part("two-stage"), Candidates(analyzer, model.part("seen")))


@pytest.fixture
def weights(model):
    """The starter model's, softened so that no candidate is all but certain."""
    stored = Weights.from_arrays(model.part("two-stage").arrays)
    steps = {"table": stored.table_step, "embedding": stored.embedding_step}
    soft = {name: getattr(stored, name) * np.float32(0.5 * steps.get(name, 1)) for name in ARRAYS}
    soft["recurrent"] = {name: 0.5 * array for name, array in stored.recurrent.items()}
    return replace(stored, **soft, table_step=1.0, embedding_step=1.0)


def example(stage_one, text):
    labels = tuple(Label(vowels=word) if word != bare(word) else None for word in text.split())
    sentences = [Sentence(tuple(bare(text).split()), labels)]
    return example_of(stage_one.batch(sentences), sentences, stage_one.candidates)


def paths(chain, weights, belief):
    """Every way through a chain, as its nodes' places, and each one's weight."""
    fits = np.exp(weights.weigh(chain.slots(slice(None)), across=True))
    fit = dict(zip(zip(chain.left, chain.right, strict=True), fits, strict=True))
    ways = list(
        product(*(np.flatnonzero(chain.token == token) for token in np.unique(chain.token)))
    )
    return np.array(ways), np.array(
        [belief[list(way)].prod() * np.prod([fit[pair] for pair in pairwise(way)]) for way in ways]
    )


def test_the_sequence_model_equals_the_sum_over_all_paths(stage_one, weights):
    batch = example(stage_one, "كتب علم حسن بعد").batch
    alone = weights.probabilities(batch)
    chain = Chain(batch, likely(batch, alone, 0.03), weights)
    ways, shares = paths(chain, weights, alone[chain.nodes])
    shares /= shares.sum()
    nodes, pairs = chain.marginals(alone[chain.nodes])
    through = [(ways == node).any(1) for node in range(len(nodes))]
    assert len(ways) > 100
    assert nodes == pytest.approx([shares[one].sum() for one in through], rel=1e-4)
    linked = zip(chain.left, chain.right, strict=True)
    expected = [shares[through[left] & through[right]].sum() for left, right in linked]
    assert pairs == pytest.approx(expected, rel=1e-4)


def test_a_decided_word_leaves_its_neighbour_the_paths_through_the_decision(stage_one, weights):
    batch, allowed, *_ = example(stage_one, "كُتُبُ العلم")
    alone = weights.probabilities(batch)
    playing = chains.in_play(batch, alone, np.array([True, False]))
    chain = Chain(batch, np.where(batch.candidate_token == 0, allowed, playing), weights)
    ways, shares = paths(chain, weights, alone[chain.nodes])
    second = np.flatnonzero(chain.token == 1)
    expected = np.array([shares[ways[:, 1] == node].sum() for node in second])
    found = in_sequence(batch, alone, allowed, weights)[chain.nodes[second]]
    assert found / found.sum() == pytest.approx(expected / expected.sum(), rel=1e-4)


def loss(weights, one, objective, sequence):
    batch = one.batch
    scores = weights.scores(batch, *weights.attribute_votes(batch, weights.number(batch)))
    if objective == "svr":
        beyond = (np.abs(scores - one.allowed) - gradients.SVR_MARGIN).clip(0)
        return (beyond**2 / 2)[one.labelled[batch.candidate_token]].sum()
    free = softmax(batch, scores)
    alone = -np.log(np.bincount(batch.candidate_token, free * one.allowed)).sum()
    if not sequence:
        return alone
    chain = Chain(batch, free > 0, weights)
    ways, shares = paths(chain, weights, free)
    together = -np.log(shares[one.allowed[ways].all(1)].sum() / shares.sum())
    return gradients.ALONE * alone + (1 - gradients.ALONE) * together


@pytest.mark.parametrize(
    ("objective", "sequence"), [("likelihood", False), ("likelihood", True), ("svr", False)]
)
def test_gradients_equal_finite_differences(stage_one, weights, monkeypatch, objective, sequence):
    for name in ("RIVALS_FROM", "LEAST_ERROR"):
        monkeypatch.setattr(gradients, name, 0.0)
    one = example(stage_one, "عُلِمَ الْخَبَرُ")
    found = gradients.gradient(weights, one, objective, sequence)
    arrays = [(name, getattr(weights, name), getattr(found, name)) for name in ARRAYS]
    arrays += [(name, array, found.recurrent[name]) for name, array in weights.recurrent.items()]
    assert len(arrays) > len(ARRAYS)
    for name, values, part in arrays:
        whole = np.zeros_like(values)
        np.add.at(whole, *(part if isinstance(part, tuple) else (slice(None), part)))
        for place in np.argsort(-np.abs(whole), axis=None)[:12:3]:
            start, losses = values.flat[place], []
            for step in (0.004, -0.004):
                values.flat[place] = start + step
                losses.append(loss(weights, one, objective, sequence))
            values.flat[place] = start
            slope = (losses[0] - losses[1]) / 0.008
            assert whole.flat[place] == pytest.approx(slope, rel=0.03), name
            assert slope != 0


@pytest.mark.parametrize("words", [1, 48, 49, 3100])
def test_a_sentence_of_any_length_is_read_in_windows_whatever_is_beside_it(
    stage_one, weights, words
):
    sentence = Sentence((("كتب", "الولد", "درسه") * words)[:words])
    alone = stage_one.batch([sentence])
    lengths = np.concatenate([own for _, own in runs_of_windows(alone)])
    assert lengths.sum() == words
    assert lengths.max() <= 48 and np.ptp(lengths) <= 1
    others = [Sentence(("قال", "إنه", "سافر")), Sentence(("«",))]
    together = weights.probabilities(stage_one.batch([*others, sentence]))
    expected = weights.probabilities(alone)
    assert together[-len(expected) :] == pytest.approx(expected, abs=1e-5)
