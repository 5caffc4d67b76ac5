import numpy as np
import pytest

from annotator.syntax.decoding import best_heads, head_probabilities
from tests.syntax.trees import all_trees, is_tree

PLACES = np.arange(1, 5)


@pytest.mark.parametrize("single_root", [True, False])
@pytest.mark.parametrize("fixed", [{}, {2: 3}, {1: 0, 4: 3}])
def test_probabilities_and_the_best_tree_are_those_of_brute_force(single_root, fixed):
    trees = [t for t in all_trees(4, single_root) if all(t[d - 1] == h for d, h in fixed.items())]
    for seed in range(20):
        scores = np.random.default_rng(seed).normal(0, 2, (5, 5))
        expected = np.zeros((5, 5))
        for tree in trees:
            expected[PLACES, tree] += np.exp(scores[PLACES, tree].sum())
        expected /= expected[1].sum()

        found = head_probabilities(scores, fixed, single_root)
        assert np.allclose(found, expected, atol=1e-6)
        best = max(trees, key=lambda tree: found[PLACES, tree].sum())
        assert tuple(best_heads(found, fixed, single_root)[1:]) == best


def test_an_arc_that_crosses_a_fixed_one_is_unlikely_but_possible():
    found = head_probabilities(np.zeros((5, 5)), {3: 1}, True)
    assert 0 < found[2, 4] < found[2, 1] / 20


@pytest.mark.parametrize("size", [1, 2, 30, 200])
def test_extreme_scores_still_give_a_tree(size):
    scores = np.random.default_rng(size).normal(0, 60, (size + 1, size + 1))
    found = head_probabilities(scores, {}, True)
    assert np.allclose(found[1:].sum(axis=1), 1, atol=1e-3)
    assert is_tree(best_heads(found, {}, True)[1:].tolist())
