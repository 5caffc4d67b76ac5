"""`annotator parse`, and the trees in `train`, `evaluate` and `simulate`."""

import json

import conllu
import pytest

from annotator.syntax.tree import Arc
from tests.cli.conftest import command  # noqa: F401
from tests.syntax.trees import is_tree
from tests.workflow.helpers import add_treebank
from tests.workflow.trees.treebanks import CATIB, UD, gold_arcs

# ruff: noqa: F811


def without_arcs(text):
    rows = (line.split("\t") for line in text.split("\n"))
    return "\n".join("\t".join([*r[:6], "_", "_", *r[8:]] if len(r) > 1 else r) for r in rows)


@pytest.fixture
def file(tmp_path):
    def write(text, name="in.conllu"):
        (tmp_path / name).write_bytes(text.encode())
        return name

    return write


@pytest.mark.parametrize(("source", "root"), [(UD, "root"), (CATIB, "---")])
def test_parse_fills_two_columns_whatever_they_held(command, file, source, root):
    done = command("parse", file(source))
    assert done.status == 0 and ("poetry only" in done.err) == (root == "---")
    assert without_arcs(done.out) == without_arcs(source)
    assert command("parse", file(without_arcs(source))).out == done.out
    for arcs in gold_arcs(done.out):
        assert Arc(0, root) in arcs and is_tree([arc.head for arc in arcs], root == "root")


@pytest.mark.parametrize(
    ("tagset", "relation"), [("padt", "nmod"), ("ud", "nmod"), ("catib", "IDF")]
)
def test_a_text_is_analysed_first(command, file, tagset, relation):
    done = command("parse", file("وصل وزير الخارجية إلى بلده.", "in.txt"), "--tagset", tagset)
    (sentence,) = conllu.parse(done.out)
    assert (sentence[2]["head"], sentence[2]["deprel"]) == (2, relation)
    assert is_tree([word["head"] for word in sentence if isinstance(word["id"], int)])


def test_unknown_tags_are_refused(command, file):
    done = command("parse", file(CATIB.replace("NOM", "NN").replace("VRB", "VB")))
    assert (done.status, done.out) == (1, "") and "does not know the tags" in done.err


def test_a_model_from_trees_alone_parses_and_is_measured(command, file):
    own = file(CATIB.replace("SBJ", "AGENT") * 3)
    assert "parser-catib" in command("train", "--trees", own, "-o", "m.npz").err
    assert command("parse", own, "--model", "m.npz").out.count("AGENT") == 6
    scores = json.loads(
        command("evaluate", own, "--trees", "--model", "m.npz", "--format", "json").out
    )
    assert (scores["trees"]["arcs"], scores["trees"]["las"]) == (18, 100)
    assert "no parser for UD" in command("parse", file(UD, "ud.conllu"), "--model", "m.npz").err
    assert "no trees" in command("train", "--trees", file(without_arcs(UD), "bare.conllu")).err


def test_parse_uses_what_a_project_has_learned(command, file, tmp_path):
    from annotator.workflow.project import Project

    own = UD.replace("amod", "acl")
    with Project.open(tmp_path / "p.arproj", create=True) as project:
        add_treebank(project, own * 40, confirmed=True)
    assert "6\tacl\t" not in command("parse", file(own)).out
    assert "6\tacl\t" in command("parse", file(own), "--project", "p.arproj").out


def test_the_simulated_annotator_ends_with_the_gold_trees(command, file):
    gold = file(UD.replace("1\tobj", "7\tvocative"))
    found = json.loads(command("simulate", gold, "--trees", "--no-bulk", "--format", "json").out)
    assert (found["segments"], found["arcs_right"]) == (11, 100)
    assert 1 < found["keys_per_segment"] < 2 and found["first_choice_right"] < 100
