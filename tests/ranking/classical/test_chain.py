from itertools import product

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.ranking.classical.chain import marginals


@given(st.lists(st.integers(1, 3), min_size=1, max_size=5), st.integers(0, 99), st.booleans())
def test_marginals_equal_those_of_all_paths_with_a_positions_own_mask_left_out(sizes, seed, best):
    random = np.random.default_rng(seed)
    padded = [1, 1, *sizes]
    steps = [random.random(padded[i : i + 3]) + 0.01 for i in range(len(sizes))]
    masks = [random.random(size) + 0.01 if random.random() < 0.5 else None for size in sizes]
    for place, found in enumerate(marginals(steps, masks, best)):
        weights = [[] for _ in range(sizes[place])]
        for path in product(*map(range, padded)):
            weight = np.prod([step[path[i : i + 3]] for i, step in enumerate(steps)])
            for i, mask in enumerate(masks):
                weight *= 1 if mask is None or i == place else mask[path[i + 2]]
            weights[path[place + 2]].append(weight)
        expected = np.array([max(some) if best else sum(some) for some in weights])
        assert found == pytest.approx(expected / expected.sum())


def test_a_long_chain_does_not_underflow():
    steps = [np.full((1, 1, 1), 1e-30)] * 2000
    assert marginals(steps, [None] * 2000)[1000] == [1]
