import numpy as np
import pytest

from annotator.support.arrays import Index, first_best, points_of, renumbered, row_codes


@pytest.mark.parametrize(("known", "wanted"), [(0, 5), (3, 50), (50_000, 10), (50_000, 80_000)])
def test_an_index_finds_just_its_codes(known, wanted):
    dice = np.random.default_rng(0)
    codes = np.unique(dice.integers(-(2**62), 2**62, known))
    queries = dice.choice(np.append(codes, dice.integers(-(2**62), 2**62, known + 1)), wanted)
    places = {code: place for place, code in enumerate(codes.tolist())}
    assert Index(codes).find(queries).tolist() == [places.get(q, -1) for q in queries.tolist()]


def test_a_text_has_one_code_whatever_it_is_coded_with():
    alone = row_codes(points_of(["كتب"]))[0]
    among = row_codes(points_of(["كتاب", "كتب", "بتك", "ك" * 100])).tolist()
    assert among[1] == alone and len(set(among)) == 4


def test_the_first_of_equals_is_best():
    best = first_best(np.array([0, 0, 0, 1, 2, 2]), np.array([1.0, 3, 3, -5, 0, 2]), 3)
    assert best.tolist() == [1, 3, 5]


def test_renumbering_is_unique_with_its_inverse():
    distinct, inverse = renumbered(np.array([7, 2, 7, 0]), 9)
    assert (distinct.tolist(), inverse.tolist()) == ([0, 2, 7], [2, 1, 2, 0])
