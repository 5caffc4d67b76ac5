import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.corpus.export import export
from annotator.corpus.export.options import ExportOptions
from annotator.corpus.readers import text_document
from annotator.store.records import How
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.documents import delete_documents, move_document, rename_document
from annotator.workflow.jobs import run
from annotator.workflow.project import Project, default_path
from annotator.workflow.transfer.exporting import export_documents
from annotator.workflow.transfer.importing import import_job
from tests.workflow.helpers import STORY, TREEBANK, add, add_treebank, decide, decided, dump, tokens


def titles(project):
    return [info.title for info in project.documents()]


def exported(project, **options):
    target = project.path.with_name("out.conllu")
    export(export_documents(project), target, ExportOptions("conllu", **options))
    return target.read_text(encoding="utf-8")


def test_a_first_time_user_gets_a_default_project(home):
    with Project.open() as project:
        add(project)
    with Project.open() as project:
        assert titles(project) == ["story"]
    assert default_path().parent == home


def test_any_text_comes_back_as_it_went_in(project):
    @given(st.text("كتب وفي.؟\n\r \0'\"%ُ😀a1\u200f", max_size=40))
    def check(tail):
        document = text_document("t", f" كتب{tail}")
        (number,) = run(import_job(project, [document])).ids
        (back,) = export_documents(project, [number])
        assert project.text(number) == back.text == document.text
        spans = [
            [[(t.start, t.end) for t in s.tokens] for s in d.sentences] for d in (back, document)
        ]
        assert spans[0] == spans[1]

    check()


def test_passages_are_found_by_any_offset_inside_them(project):
    number = add(project)
    first, second, third = project.passages(number)
    assert project.passages(number, first.end - 1, second.start + 1) == [first, second]
    assert project.passages(number, third.end) == []
    assert project.document(number)[2:] == (len(STORY), 14, 0)


def test_an_import_that_fails_or_is_cancelled_leaves_nothing(project):
    def documents():
        yield text_document("good", STORY)
        raise AnnotatorError("bad")

    def cancel(share, step):
        if share > 0.4:
            raise Cancelled

    with pytest.raises(AnnotatorError):
        run(import_job(project, documents()))
    with pytest.raises(Cancelled):
        run(import_job(project, [text_document("a", "كتب"), text_document("b", "قرأ")]), cancel)
    assert dump(project.path, "documents", "words") == [[], []]


def test_an_import_shows_only_when_it_is_finished_and_is_one_undo_step(project):
    job = import_job(project, [text_document("a", "كتب"), text_document("b", "كتب")])
    finish = job(lambda *_: None)
    assert titles(project) == []
    assert finish().added == 2
    project.undo()
    assert titles(project) == []
    project.redo()
    assert titles(project) == ["a", "b"]


def test_opening_a_text_again_goes_to_the_work_done_on_it(project):
    number = add(project)
    decide(project, "كتب", "كَتَب")
    assert add(project, title="again") == number
    assert titles(project) == ["story"]


def test_a_treebank_gives_proposals_unless_it_is_confirmed(project):
    add_treebank(project)
    assert decided(project) == []
    assert tokens(project)[0].proposal.lemma == "كَتَب"
    assert add_treebank(project, confirmed=True)[1:] == (0, 3)
    assert {word.decision.how for word in tokens(project)[:3]} == {How.IMPORTED}
    assert exported(project) == TREEBANK


def test_another_version_of_a_treebank_joins_it_only_as_another_annotators_work(project):
    other = TREEBANK.replace("وَلَد", "وُلد")
    add_treebank(project, confirmed=True)
    project.set_annotator("badr")
    assert add_treebank(project, other, confirmed=True).added == 0
    assert [word.disputed for word in tokens(project)] == [False, True, False, False]
    assert add_treebank(project, other.replace("دَرس", "دِرس"), confirmed=True).added == 1


def test_confirming_a_treebanks_proposals_changes_none_of_its_lines(project):
    add_treebank(project)
    cursor = Cursor(project)
    assert "write" in cursor.choices.analysis.gloss
    for _ in range(3):
        cursor.confirm()
    assert exported(project) == TREEBANK


def test_guesses_leave_the_project_marked_as_undecided(project):
    add(project, "كتب الطالب.")
    decide(project, "كتب", "كَتَب")
    for guesses in (False, True):
        (document,) = export_documents(project, guesses=guesses)
        first, second, stop = document.sentences[0].tokens
        assert (first.decided, second.decided, stop.decided) == (True, False, True)
        assert (second.analysis is not None) == guesses


def test_documents_are_renamed_moved_and_deleted_and_each_can_be_undone(project):
    a, b, c = (add(project, f"كتب {name}", name) for name in "abc")
    decide(project, "كتب", "كَتَب")
    rename_document(project, b, " <b>'; -- ")
    move_document(project, c, 0)
    delete_documents(project, [a])
    assert titles(project) == ["c", "<b>'; --"]
    with pytest.raises(AnnotatorError):
        rename_document(project, b, " ")
    for _ in range(3):
        project.undo()
    assert titles(project) == ["a", "b", "c"]
    assert decided(project) == [("كتب", "كَتَب")]
    delete_documents(project, [a])
    project.close()
    assert {row[0] for row in dump(project.path, "words")[0]} == {b, c}
