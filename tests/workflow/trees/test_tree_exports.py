import io

import pytest
from udtools import Validator

from annotator.corpus.export import ExportOptions
from annotator.syntax.tree import Arc
from annotator.workflow.annotate import corrections
from annotator.workflow.transfer.exporting import export_corpus
from tests.workflow.helpers import add, add_treebank, place
from tests.workflow.trees.treebanks import (
    CATIB,
    UD,
    confirm_words,
    exported,
    gold_arcs,
    tree_cursor,
)

TEXT = "وقال الوزير إنه سيزور مصنعها في 15 مايو، (Cairo) بالقاهرة.\nوصل الوفد."


def objections(text, tmp_path, level):
    (tmp_path / "checked.conllu").write_text(text, "utf-8")
    report = io.StringIO()
    state = Validator("ar", level, output=report).validate_files([str(tmp_path / "checked.conllu")])
    return "" if state.passed() else report.getvalue()


def test_a_new_text_with_its_trees_is_valid_ud(project, tmp_path):
    add(project, TEXT)
    confirm_words(cursor := tree_cursor(project))
    shown = []
    for _ in range(2):
        shown.append(cursor.tree.arcs)
        cursor.accept_sentence()
    text = exported(project, tagset="ud")
    assert gold_arcs(text) == shown
    assert not objections(text, tmp_path, 2)


def test_unchecked_arcs_are_left_out_or_marked(project):
    add(project, TEXT)
    confirm_words(cursor := tree_cursor(project))
    cursor.move_to(2)
    cursor.confirm(Arc(0, "root"))
    for text in (exported(project), guessed := exported(project, guesses=True)):
        assert [arc for arcs in gold_arcs(text) for arc in arcs if arc] == [Arc(0, "root")]
    assert guessed.count("Arc=Unchecked") == sum(map(len, gold_arcs(guessed))) - 1
    assert "\t_\t_\t_\tArc" not in guessed


def test_a_project_without_syntax_exports_no_arcs(cursor):
    cursor.accept_sentence()
    assert not any(map(any, gold_arcs(text := exported(cursor.project, guesses=True))))
    assert "Arc=" not in text


def test_ud_arcs_are_not_written_under_catib_tags(project):
    add(project, TEXT)
    confirm_words(cursor := tree_cursor(project))
    cursor.accept_sentence()
    assert not any(map(any, gold_arcs(exported(project, tagset="catib"))))


@pytest.mark.parametrize("source", [UD, CATIB.replace("\n", "\r\n")])
def test_an_imported_tree_keeps_its_bytes_even_once_it_is_confirmed(project, source):
    add_treebank(project, source, confirmed=True)
    cursor = tree_cursor(project)
    for _ in range(2):
        exported(project)
        assert project.path.with_name("out.conllu").read_bytes() == source.encode()
        for _ in range(9):
            cursor.confirm()


def test_heads_without_relations_are_left_as_they_came(project):
    source = CATIB.replace("SBJ", "_").replace("MOD", "_").replace("---", "_").replace("IDF", "_")
    add_treebank(project, source, confirmed=True)
    tree_cursor(project)
    assert exported(project) == source


def test_a_changed_arc_changes_its_own_edge_and_nothing_else(project, tmp_path):
    add_treebank(project, UD, confirmed=True)
    cursor = tree_cursor(project)
    cursor.move_to(2)
    cursor.confirm(Arc(3, "nmod"))
    assert exported(project) == UD.replace("1\tnsubj\t1:nsubj|5", "3\tnmod\t3:nmod|5")


@pytest.mark.parametrize("syntax", [True, False])
@pytest.mark.parametrize("word", ["الولد", "وقرأ"])
def test_a_split_sentence_is_valid_and_its_new_arcs_are_marked(project, tmp_path, word, syntax):
    add_treebank(project, UD.replace("1\tobj\t1:obj", "5\tnsubj\t5:nsubj"), confirmed=True)
    if syntax:
        tree_cursor(project)
    corrections.split_sentence(project, place(project, word))
    text = exported(project)
    assert ("Arc=Unchecked" in text) == syntax
    assert export_corpus(project, tmp_path / "again", ExportOptions()).unchecked_trees in (1, 2)
    found = objections(text, tmp_path, 3)
    assert not any(fault in found for fault in ("[L1", "[L2", "right-to-left", "too-many-subj"))


def test_marked_arcs_come_back_as_proposals(project, new_project):
    add_treebank(project, UD, confirmed=True)
    tree_cursor(project)
    corrections.split_sentence(project, place(project, "وقرأ"))
    add_treebank(other := new_project("badr"), text := exported(project), confirmed=True)
    cursor = tree_cursor(other)
    assert exported(other) == text
    assert cursor.next_unchecked() and cursor.tree.unchecked == [2, 5]
    cursor.accept_sentence()
    assert exported(other) == text.replace("Arc=Unchecked", "_")
