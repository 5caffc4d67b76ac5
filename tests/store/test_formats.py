"""A project of each released format opens whole. The files in formats/ are never remade."""

import shutil
from pathlib import Path

import pytest

from annotator.cli import main
from annotator.corpus.export import ExportOptions, export
from annotator.store import learner, queries, schema
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.project import Project
from annotator.workflow.review.concordance import By, concordance
from annotator.workflow.team import adjudication as team
from annotator.workflow.team.disputes import all_disputes, rule_for
from annotator.workflow.transfer.exporting import export_documents
from annotator.workflow.trees.standing import DocumentTrees
from tests.workflow.helpers import TREEBANK, dump, place, tokens

FORMATS = Path(__file__).with_name("formats")


def test_the_current_format_has_a_file():
    assert (FORMATS / f"{schema.REVISION}.arproj").exists()


@pytest.fixture
def first_format(tmp_path):
    copy = shutil.copyfile(FORMATS / "0001.arproj", tmp_path / "0001.arproj")
    with Project.open(copy, annotator="amal") as project:
        yield project


def test_format_1_keeps_its_texts_and_their_divisions(first_format, tmp_path):
    project = first_format
    listed = [(info.title, info.words, info.decided) for info in project.documents()]
    assert listed == [("قصة", 14, 6), ("proposed", 3, 0), ("first", 3, 3)]
    assert project.text(1).endswith("يارب و قرأ الكتاب في المدرصة.\nزرنوف جديد هنا 12 <b>")
    passages = project.passages(1)
    assert [len(passage.words) for passage in passages] == [6, 7, 2, 5]
    spellings = [word.spelling for word in passages[1].words]
    assert spellings == ["يا", "رب", "وقرأ", "الكتاب", "في", "المدرسة", "."]
    assert project.word_at(place(project, "الرجل")).proposal.lemma == "رَجُل"
    export(export_documents(project, [2]), tmp_path / "out", ExportOptions("conllu"))
    assert (tmp_path / "out").read_text(encoding="utf-8") == TREEBANK


def test_format_1_keeps_the_annotators_work(first_format):
    project = first_format
    ruled, disputed, bulk, *_ = words = tokens(project)
    layers = {decision.layer: decision.analysis.lemma for decision in ruled.decisions}
    assert layers == {"": "كَتَب", "amal": "كَتَب", "بدر": "كِتاب"}
    analysis = ruled.decision.analysis
    assert (analysis.vocalized, analysis.gloss, analysis.lemma_id) == ("كَتَبَ", "write", "katab-u_1")
    assert team.dispute_route(project).places == [disputed.place]
    hows = {word.decision.how for word in words if word.decision}
    assert hows == {"chosen", "bulk", "edited", "imported"} and bulk.decision.how == "bulk"
    history = team.history(project, disputed.place)
    assert [event.analysis is None for event in history] == [False, False, True, False]
    (note,) = project.word_at(place(project, "الكتاب")).notes
    assert note[:3] == ("amal", True, "أيّ كتاب؟")
    ((form, entry),) = queries.read_entries(project.store, project.viewer)
    assert (form, entry.gloss) == ("زرنوف", "widget")
    assert len(concordance(project, "ولد", By.LEMMA).occurrences) == 1


def test_format_1_keeps_the_learners_work_and_the_settings(first_format):
    project, book = first_format, place(first_format, "الكتاب")
    vocabulary = [(e.gloss, e.status, e.source) for e in learner.read_entries(project.store)]
    assert vocabulary == [("new; modern", "known", "قصة"), ("book", "learning", "قصة")]
    assert learner.read_choices(project.store)[book].analysis.lemma == "كَاتِب"
    assert learner.recall(project.store, 1, "place") == book.start
    cursor = Cursor(project)
    assert (cursor.word.form, project.threshold) == ("جديد", 0.9)
    cursor.confirm()
    assert project.documents()[0].decided == 7


@pytest.fixture
def colleagues(tmp_path):
    """Two projects of format 0001 with a text and a treebank, and what that release exported."""
    return Path(shutil.copytree(FORMATS / "0001-colleagues", tmp_path / "colleagues"))


def exported(path, *options):
    out = path.with_name("out.conllu")
    assert main(["export", str(path), "--format", "conllu", "-o", str(out), *options]) == 0
    return out.read_bytes()


@pytest.mark.parametrize("name", ["amal", "badr"])
def test_format_1_exports_what_its_release_did_before_and_after_migration(colleagues, name):
    path, expected = colleagues / f"{name}.arproj", (colleagues / f"{name}.conllu").read_bytes()
    before = path.read_bytes()
    assert exported(path) == expected and path.read_bytes() == before
    with Project.open(path) as project:
        assert project.setting("endings") is False
    assert exported(path) == expected and path.read_bytes() != before


def test_format_1_is_merged_with_its_disputes(colleagues):
    ours, theirs = colleagues / "amal.arproj", colleagues / "badr.arproj"
    before = theirs.read_bytes()
    assert main(["merge", str(ours), str(theirs)]) == 0 and theirs.read_bytes() == before
    with Project.open(ours) as project:
        found = [(d.kind, project.word_at(d.place).form) for d in all_disputes(project)]
        assert len(project.word_at(place(project, "صباحا")).notes) == 2
        assert found == [
            ("analysis", "المدرسة"),
            ("words", "عبدالله"),
            ("sentences", "ثم"),
            ("analysis", "المعلم"),
        ]
        assert rule_for(project, "badr") == 4
    assert exported(ours, "--annotator", "badr") == (colleagues / "badr.conllu").read_bytes()


def test_format_2_keeps_arcs_rulings_disputes_and_comments(tmp_path):
    copy = shutil.copyfile(FORMATS / "0002.arproj", tmp_path / "0002.arproj")
    with Project.open(copy, annotator="amal") as project:
        first = project.passages(1)[0]
        tree = DocumentTrees(project, 1).standing(first)
        assert tree.confirmed == {1: (0, "root"), 2: (1, "nsubj"), 3: (1, "obj")}
        assert [len(arc.decisions) for arc in first.arcs] == [2, 3, 2]
        assert first.words[-1].decision.analysis.upos == "PUNCT"
        assert [dispute.kind for dispute in all_disputes(project)] == ["arc", "words"]
        assert project.passages(2)[0].comments == "# sent_id = edited\n"
        assert rule_for(project, "بدر") == 2
        assert project.word_at(place(project, "ذهب")).decision.author == "بدر"
    assert dump(copy, "learner_senses")[0][0][3] == "letter"
