import csv

import pytest

from annotator.cli import main
from annotator.morphology.analysis import Analysis, Segment
from annotator.store.arcs import decide_arcs, withdraw_arc
from annotator.store.records import How, Node
from annotator.support.errors import AnnotatorError
from annotator.syntax.tree import Arc
from annotator.workflow.jobs import run
from annotator.workflow.team import adjudication
from annotator.workflow.team.agreement import agreement_job
from annotator.workflow.transfer.exporting import export_documents
from annotator.workflow.trees.standing import DocumentTrees
from tests.workflow.helpers import TREEBANK, add_treebank, decide, dump, place
from tests.workflow.team.helpers import merge, rule_first, said

OTHER_TREE = TREEBANK.replace("2\tobj", "3\tnmod").replace("2\tnsubj", "2\tobj")


def attach(project, dependent, head, relation):
    """Decide an arc of the first sentence, by the numbers of its segments."""
    tree = DocumentTrees(project, 1).standing(project.passages(1)[0])
    arc = tree.numbering.anchored(dependent, Arc(head, relation))
    with project.edit("Confirm arc") as edit:
        decide_arcs(edit, 1, {arc.dependent.node: arc.stored()}, How.CHOSEN)


def exported_arcs(project, *options):
    out = project.path.with_name("out.conllu")
    assert main(["export", str(project.path), "--format", "conllu", "-o", str(out), *options]) == 0
    rows = (line.split("\t") for line in out.read_text(encoding="utf-8").splitlines())
    return [f"{row[6]} {row[7]}" for row in rows if row[0].isdigit()]


def test_a_difference_in_case_alone_is_shown_as_that(colleagues):
    for project, case in zip(colleagues, ("Nom", "Acc"), strict=True):
        decide(project, "الطالب", "طالِب", feats=f"Case={case}|Number=Sing")
    merge(*colleagues)
    assert said(colleagues[0]) == [("Case", {("amal",): "Nom", ("badr",): "Acc"})]
    rule_first(colleagues[0], 1)
    word = colleagues[0].word_at(place(colleagues[0], "الطالب"))
    assert not word.disputed and word.decision.analysis.ending[0] == "Acc"


def test_clitics_and_vowels_are_fields_too(colleagues):
    whole = Analysis((Segment("وذهب", "وَذهَب", "PROPN"),), "وَذْهَب")
    cut = Analysis((Segment("و", "وَ", "CCONJ"), Segment("ذهب", "ذَهَب", "VERB")), "وَذَهَبَ")
    for project, analysis in zip(colleagues, (whole, cut), strict=True):
        with project.edit("Confirm") as edit:
            edit.decide(place(project, "وذهب"), analysis, How.EDITED)
    merge(*colleagues)
    fields = {field: list(values.values()) for field, values in said(colleagues[0])}
    assert list(fields) == ["segments", "lemma", "upos", "vowels"]
    assert (fields["segments"], fields["upos"]) == (["وذهب", "و + ذهب"], ["PROPN", "VERB"])


def test_arcs_have_history_and_merge_as_words_do(colleagues):
    amal, badr = colleagues
    for project, head in ((amal, 1), (badr, 2)):
        attach(project, 2, 1, "nsubj")
        attach(project, 3, head, "obj")
    merged = merge(amal, badr)
    assert (merged.arcs, merged.disputed, merge(amal, badr).arcs) == (2, 1, 0)
    assert said(amal)[0] == ("head", {("amal",): "كتب", ("badr",): "الطالب"})
    with pytest.raises(AnnotatorError, match="disagree"):
        export_documents(amal)
    lesson = place(amal, "الدرس")
    with badr.edit("Withdraw") as edit:
        withdraw_arc(edit, 1, Node(lesson.start, 0))
    assert merge(amal, badr).disputed == 0
    events = [(e.author, e.arc and e.arc.relation) for e in adjudication.arc_history(amal, lesson)]
    assert events == [("badr", None), ("badr", "obj"), ("amal", "obj")]
    amal.undo()
    assert amal.word_at(lesson).awaits_ruling
    amal.set_annotator("amal", blind=True)
    assert [len(arc.decisions) for arc in amal.passages(1)[0].arcs] == [1, 1]


def test_rulings_on_arcs_cannot_make_a_cycle(colleagues):
    amal, badr = colleagues
    for project, (lower, upper) in ((amal, (2, 3)), (badr, (3, 2))):
        attach(project, lower, upper, "nmod")
        attach(project, upper, 1, "obj")
    merge(amal, badr)
    rule_first(amal, 0)
    with pytest.raises(AnnotatorError, match="cycle"):
        rule_first(amal, 1)
    rule_first(amal, 0)
    assert said(amal) == []


@pytest.mark.parametrize("by", ["merging", "importing"])
def test_two_annotators_treebank_files_are_compared_arc_by_arc(new_project, by):
    amal = new_project("amal")
    add_treebank(amal, confirmed=True)
    if by == "merging":
        add_treebank(badr := new_project("badr"), OTHER_TREE, confirmed=True)
        merge(amal, badr)
        before = dump(amal.path, "arcs", "arc_history")
        merge(amal, badr)
        assert dump(amal.path, "arcs", "arc_history") == before
    else:
        amal.set_annotator("badr")
        add_treebank(amal, OTHER_TREE, confirmed=True)
    result = run(agreement_job(amal))
    figures = {figure.measure: figure[1:3] for figure in result.pairs["amal", "badr"]}
    assert (figures["attachment"], figures["label"]) == ((5, 0.8), (5, 0.6))
    assert result.confusions["amal", "badr"]["label"]["nsubj", "obj"] == 1
    assert exported_arcs(amal, "--annotator", "badr")[2:4] == ["2 obj", "3 nmod"]
    rule_first(amal, 0)
    rule_first(amal, 1)
    assert exported_arcs(amal)[2:4] == ["2 nsubj", "3 nmod"]


def test_the_commands_list_disputes_rule_and_export_agreement(colleagues, tmp_path, capsys):
    amal, badr = colleagues
    assert main(["agreement", str(amal.path)]) == 1
    for project, case in zip(colleagues, ("Nom", "Acc"), strict=True):
        decide(project, "الطالب", "=lemma", feats=f"Case={case}")
        decide(project, "الدرس", "دَرس", feats="Case=Acc")
    merge(amal, badr)
    amal.close()
    out = tmp_path / "a.csv"
    assert main(["agreement", str(amal.path), "-o", str(out)]) == 0
    rows = list(csv.reader(out.read_text(encoding="utf-8-sig").splitlines()))
    assert ["kappa", "amal", "badr", "Case", "", "", "2", "0.5", "0.0"] in rows
    assert ["confusion", "amal", "badr", "Case", "Nom", "Acc", "1", "", ""] in rows
    assert not any(cell.startswith("=") for row in rows for cell in row)
    assert main(["disputes", str(amal.path)]) == 0
    assert (
        capsys.readouterr().out.splitlines()[2] == "story\t4\tالطالب\tanalysis\t\tCase\tbadr\tAcc"
    )
    assert main(["disputes", str(amal.path), "--rule-for", "carl"]) == 1
    assert main(["disputes", str(amal.path), "--rule-for", "badr"]) == 0
    assert len(capsys.readouterr().out.splitlines()) == 1
