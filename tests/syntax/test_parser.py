import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.morphology.analysis import Segment
from annotator.ranking.model import Model, Part
from annotator.support.errors import AnnotatorError
from annotator.syntax import parsing
from annotator.syntax.network.scorer import Sizes
from annotator.syntax.parsing import Parse, parse_all
from annotator.syntax.parts import open_parser, to_part
from annotator.syntax.training import ADAPTING, adapt_parser, train_parser
from annotator.syntax.tree import CATIB, UD, Arc, compatible
from tests.syntax.trees import clauses, is_tree

SMALL = Sizes(24, 16, 16, 1)
UNSEEN = clauses(20, seed=1)


@pytest.fixture(scope="module")
def parser():
    return train_parser(clauses(1200), UD, sizes=SMALL)


def arcs_of(parser, sentences, **rules):
    trees = parse_all(parser, [sentence.segments for sentence in sentences], **rules)
    return [[proposal.arc for proposal in tree] for tree in trees]


def test_it_learns_trees_and_is_sure_of_what_never_varies(parser):
    assert arcs_of(parser, UNSEEN) == [sentence.arcs for sentence in UNSEEN]
    assert next(parse_all(parser, [UNSEEN[0].segments]))[0].probability > 0.95


def test_the_same_trees_give_the_same_parser():
    one, other = (train_parser(clauses(5), UD, sizes=SMALL) for _ in range(2))
    assert all(np.array_equal(one.weights[name], other.weights[name]) for name in one.weights)


@given(st.lists(st.tuples(st.integers(1, 8), st.integers(0, 8)), max_size=12), st.booleans())
def test_any_confirmed_arcs_give_a_tree_that_holds_those_that_fit(parser, pairs, several):
    scheme = UD._replace(single_root=not several)
    segments = [segment for sentence in UNSEEN for segment in sentence.segments][:8]
    confirmed = {n: Arc(head, "dep" if head else "root") for n, head in pairs}
    parse = Parse(parser.score([segments])[0], confirmed, scheme=scheme)
    arcs = [proposal.arc for proposal in parse.tree]
    assert is_tree([arc.head for arc in arcs], scheme.single_root)
    assert all(arcs[n - 1] == arc for n, arc in compatible(confirmed, scheme).items())
    assert all(parse.options(n).sum() < 1.001 for n in range(1, 9))


def test_a_confirmed_subject_leaves_no_room_for_a_second(parser):
    sentence = next(s for s in UNSEEN if [a.relation for a in s.arcs] == ["root", "nsubj", "obj"])
    tree = Parse(parser.score([sentence.segments])[0], {3: Arc(1, "nsubj")}).tree
    assert tree[1].arc.relation != "nsubj"


def test_only_the_relations_asked_for_are_proposed(parser):
    found = arcs_of(parser, UNSEEN, relations=["nsubj", "other"])
    assert {arc.relation for arcs in found for arc in arcs} <= {"root", "nsubj", "other"}


def test_nothing_is_sure_of_an_unknown_tag(parser):
    segments = [*UNSEEN[0].segments, Segment(".", ".", "PNX")]
    tree = next(parse_all(parser, [segments]))
    assert tree[-1].probability <= 0.5
    assert len(segments) not in [proposal.arc.head for proposal in tree]


def test_an_overlong_sentence_still_gets_one_tree(parser, monkeypatch):
    monkeypatch.setattr(parsing, "LONGEST", 7)
    segments = [segment for sentence in UNSEEN for segment in sentence.segments]
    tree = next(parse_all(parser, [segments]))
    assert len(tree) == len(segments)
    assert is_tree([proposal.arc.head for proposal in tree])


def test_adapting_learns_a_new_relation_from_parts_of_trees_and_spares_the_original(parser):
    taught = [s._replace(arcs=[None, *s.arcs[1:]]) for s in clauses(300, 2, "obj:mine")]
    adapted = adapt_parser(parser, taught, schedule=ADAPTING._replace(epochs=10, rate=0.02))
    assert arcs_of(adapted, UNSEEN) == [s.arcs for s in clauses(20, 1, "obj:mine")]
    assert arcs_of(parser, UNSEEN) == [sentence.arcs for sentence in UNSEEN]


def test_a_saved_parser_gives_the_same_trees(parser, tmp_path):
    Model({"parser-ud": to_part(parser)}, []).save(tmp_path / "model.npz")
    model = Model.load(tmp_path / "model.npz")
    assert arcs_of(open_parser(model, UD), UNSEEN) == arcs_of(parser, UNSEEN)
    with pytest.raises(AnnotatorError, match="no parser for CATiB"):
        open_parser(model, CATIB)


@pytest.mark.parametrize(("data", "message"), [({"version": 99}, "newer"), ({}, "damaged")])
def test_a_part_that_cannot_be_read_is_refused(data, message):
    with pytest.raises(AnnotatorError, match=message):
        open_parser(Model({"parser-ud": Part(data, {})}, []), UD)
