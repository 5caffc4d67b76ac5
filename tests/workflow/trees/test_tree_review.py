from annotator.syntax.parsing import Parse
from annotator.syntax.tree import UD as SCHEME
from annotator.syntax.tree import Arc
from annotator.workflow.jobs import run
from annotator.workflow.trees.review import case_doubts, find_by_arc, level3_errors
from tests.workflow.helpers import add, add_treebank, place
from tests.workflow.trees.treebanks import UD, confirm_words, tree_cursor


def test_contradicting_cases_are_listed_where_syntax_is_annotated(project):
    add_treebank(project, UD, confirmed=True)
    assert case_doubts(project) == []
    tree_cursor(project)
    assert case_doubts(project) == [(place(project, "الوفد"), "genitive-subject")]


def test_the_validators_errors_are_listed(project):
    add_treebank(project, UD, confirmed=True)
    cursor = tree_cursor(project)
    assert level3_errors(project) == []
    cursor.move_to(3)
    cursor.confirm(Arc(1, "nsubj"))
    assert level3_errors(project) == [(place(project, "الدرس"), "too-many-subjects")]


def test_words_are_found_by_relation_and_by_head(project):
    add_treebank(project, UD.replace("5\tobj", "5\tobj:mine"), confirmed=True)

    def found(**query):
        return [project.word_at(where).form for where in find_by_arc(project, **query)]

    assert found(relation="obj") == ["الدرس", "الكتاب"]
    assert found(relation="obj:mine") == found(relation="OBJ", head="قرا") == ["الكتاب"]
    assert found(head="كِتَاب") == found(head="noun") == ["الجديد"]


def test_the_parser_learns_confirmed_trees_and_unlearns_what_is_undone(project):
    add(project, "وصل الوفد.\n" * 18)
    confirm_words(cursor := tree_cursor(project))
    learning, segments = cursor.learning, cursor.tree.standing.shown
    run(learning.next_job())
    untaught = learning.parser(SCHEME)
    assert learning.next_job() is None
    for arc in [Arc(0, "root"), Arc(1, "vocative"), Arc(2, "punct")] * 18:
        cursor.confirm(arc)
    run(learning.next_job())
    before, after = (Parse(p.score([segments])[0]) for p in (untaught, learning.parser(SCHEME)))
    assert after.options(3)[2].sum() > 10 * before.options(3)[2].sum()
    for _ in range(54):
        project.undo()
    run(learning.next_job())
    assert learning.parser(SCHEME) is untaught
