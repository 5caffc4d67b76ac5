import tempfile
from functools import partial
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotator.support.errors import AnnotatorError
from annotator.syntax.tree import Arc
from annotator.workflow.annotate import corrections
from annotator.workflow.project import Project
from annotator.workflow.trees.proposals import State
from tests.syntax.trees import is_tree
from tests.workflow.helpers import add, add_treebank, analysis, dump, place
from tests.workflow.trees.treebanks import CATIB, UD, confirm_words, tree_cursor

TEXT = "أعلن وزير الخارجية في بيان أن الوفد الجديد سيزور العاصمة الأردنية.\nوصل الوفد."


@pytest.fixture
def new_text(project):
    add(project, TEXT)
    confirm_words(cursor := tree_cursor(project))
    return cursor


@pytest.fixture
def imported(project):
    add_treebank(project, UD, confirmed=True)
    return tree_cursor(project)


def test_enter_confirms_each_arc_and_goes_on_to_the_next_sentence(new_text):
    assert new_text.tree.arcs[:3] == [Arc(0, "root"), Arc(1, "nsubj"), Arc(2, "nmod")]
    first = new_text.words.here
    for number in range(1, len(new_text.tree.arcs) + 1):
        assert new_text.number == number
        new_text.confirm()
    assert new_text.words.word.form == "وصل"
    new_text.words.move_to(first)
    assert set(new_text.tree.states) == {State.CONFIRMED}
    assert new_text.tree.standing.decided[1].decision.author == "amal"


def test_space_takes_the_sure_arcs_only(new_text):
    new_text.project.threshold = 0.8
    sure, doubtful = map(new_text.tree.having, (State.PROPOSED, State.DOUBTFUL))
    assert sure and doubtful
    assert new_text.accept_sure() == len(sure)
    assert new_text.tree.having(State.BULK) == sure
    assert new_text.number == doubtful[0]


def test_no_arc_is_sure_while_its_words_are_guesses(project):
    add(project, TEXT)
    project.threshold = 0.1
    assert tree_cursor(project).accept_sure() == 0


def test_one_correction_mends_the_rest(new_text):
    new_text.move_to(2)
    new_text.confirm(Arc(0, "root"))
    assert new_text.tree.arcs[0].head != 0
    assert is_tree([arc.head for arc in new_text.tree.arcs])


def test_the_list_reaches_every_head_and_letters_filter_it(new_text):
    tree = new_text.tree
    options = tree.options(2)
    assert options[0].arc == tree.arcs[1]
    assert {option.arc.head for option in options} == set(range(len(tree.arcs) + 1)) - {2}
    assert [option.arc for option in tree.options(2, head=0)] == [Arc(0, "root")]
    filtered = [option.arc for option in tree.options(2, typed="OBJ")]
    assert filtered[:2] == [Arc(1, "obj"), Arc(1, "iobj")]
    assert tree.options(2, typed="zz") == []


@pytest.mark.parametrize(
    "arc", [Arc(2, "nmod"), Arc(99, "nmod"), Arc(0, "nmod"), Arc(1, "root"), Arc(1, "SBJ")]
)
def test_an_impossible_arc_is_refused(imported, arc):
    imported.move_to(2)
    with pytest.raises(AnnotatorError):
        imported.confirm(arc)
    assert not imported.tree.standing.decided


@pytest.mark.parametrize("own", [False, True])
@pytest.mark.parametrize(
    ("number", "arc", "opened"), [(5, Arc(7, "acl"), 7), (5, Arc(0, "root"), 1)]
)
def test_what_would_be_a_cycle_or_a_second_root_is_opened_again(imported, own, number, arc, opened):
    for each in range(1, 9) if own else ():
        imported.move_to(each)
        imported.confirm()
        imported.words.first()
    imported.move_to(number)
    assert imported.confirm(arc) == opened
    assert imported.tree.unchecked == [opened] == [imported.number]
    assert imported.tree.arcs[number - 1] == arc
    assert len(imported.words.passage.arcs) == (7 if own else 1)


def test_catib_has_its_own_relations_and_several_roots(project):
    add_treebank(project, CATIB, confirmed=True)
    cursor = tree_cursor(project)
    assert [s.upos for s in cursor.tree.standing.shown][:3] == ["PRT", "VRB", "NOM"]
    assert {"SBJ", "IDF", "---"} <= {option.arc.relation for option in cursor.tree.options(3, 2)}
    cursor.move_to(3)
    assert cursor.confirm(Arc(0, "---")) is None
    assert [arc.head for arc in cursor.tree.arcs].count(0) == 3
    assert not cursor.tree.unchecked and not cursor.tree.objections


def test_a_treebank_imported_for_checking_shows_its_arcs_as_proposals(project):
    add_treebank(project, UD.replace("1\tobj", "1\tiobj"))
    tree = tree_cursor(project).tree
    assert tree.arcs[2] == Arc(1, "iobj") and tree.states[2] is State.DOUBTFUL
    assert len(tree.unchecked) == 8


def test_resegmenting_makes_proposals_of_the_arcs_that_it_touches(imported):
    project = imported.project
    imported.words.move_to(place(project, "وقرأ"))
    imported.words.enter(analysis("وقرأ", "وَقرَأ", "VERB"))
    tree = imported.tree
    assert tree.unchecked == [4, 5]
    assert tree.arcs[3:5] == [Arc(1, "conj"), Arc(4, "obj")]
    project.undo()
    assert not imported.tree.unchecked


def test_splitting_and_joining_sentences_leave_roots_to_check(imported):
    project = imported.project
    corrections.split_sentence(project, place(project, "وقرأ"))
    assert not imported.tree.unchecked
    assert imported.next_unchecked()
    assert imported.tree.unchecked == [2, 5] and imported.tree.arcs[1] == Arc(0, "root")
    corrections.join_sentences(project, place(project, "وقرأ"))
    assert imported.tree.unchecked == [2, 5] and imported.tree.arcs[5] == Arc(0, "root")
    assert [found.segment for found in imported.tree.conflicts] == [7]


def test_withdrawing_brings_back_the_files_arc(imported):
    imported.move_to(3)
    assert not imported.withdraw()
    imported.confirm(Arc(2, "nmod"))
    imported.move_to(3)
    assert imported.withdraw()
    assert imported.tree.arcs[2] == Arc(1, "obj")


def test_a_dispute_shows_who_said_what_until_it_is_ruled_on(imported):
    for name, arc in (("amal", Arc(2, "nmod")), ("badr", Arc(1, "iobj"))):
        imported.project.set_annotator(name)
        imported.move_to(3)
        imported.confirm(arc)
    imported.move_to(3)
    assert imported.tree.states[2] is State.DISPUTED
    assert [o.authors for o in imported.tree.options(3)[:2]] == [("badr",), ("amal",)]
    imported.confirm(Arc(2, "nmod"), ruling=True)
    assert (imported.tree.states[2], imported.tree.arcs[2]) == (State.CONFIRMED, Arc(2, "nmod"))


_EDITS = ["arc"] * 5 + ["accept", "withdraw", "split", "join", "cut", "merge"]


@settings(max_examples=12)
@given(
    st.lists(
        st.tuples(st.sampled_from(_EDITS), st.integers(0, 30), st.integers(0, 30)), max_size=12
    )
)
def test_any_edits_leave_a_tree_and_undo_retraces_them(edits):
    with (
        tempfile.TemporaryDirectory() as folder,
        Project.open(Path(folder, "p.arproj"), create=True) as project,
    ):
        add_treebank(project, UD, confirmed=True)
        cursor = tree_cursor(project)

        def state():
            cursor.words.first()
            tree = cursor.tree
            assert is_tree([arc.head for arc in tree.arcs])
            return tree.standing.confirmed, dump(project.path, "arcs")

        states = [state()]
        for name, at, other in edits:
            revision, size = project.revision, len(cursor.tree.arcs)
            cursor.move_to(number := at % size + 1)
            here, head = cursor.words.here, other % (size + 1)
            try:
                {
                    "arc": partial(cursor.confirm, Arc(head, "dep" if head else "root")),
                    "accept": cursor.accept_sentence,
                    "withdraw": cursor.withdraw,
                    "split": partial(corrections.split_sentence, project, here),
                    "join": partial(corrections.join_sentences, project, here),
                    "cut": partial(corrections.split_word, project, here, 1),
                    "merge": partial(corrections.join_words, project, here),
                }[name]()
            except AnnotatorError:
                assert project.revision == revision
            now = state()
            if name == "arc" and head != number:
                assert now[0][number].head == head
            states += [now] * (project.revision - revision)
        for before in reversed(states[:-1]):
            project.undo()
            assert state() == before
        for after in states[1:]:
            project.redo()
            assert state() == after
