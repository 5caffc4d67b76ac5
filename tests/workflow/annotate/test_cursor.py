import pytest

from annotator.store.records import How
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate import routes
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.annotate.notes import set_note, toggle_flag
from annotator.workflow.documents import delete_documents
from annotator.workflow.jobs import run
from annotator.workflow.review.statistics import learning_curve, statistics
from tests.workflow.helpers import add, decide, decided, dump, place, settle, tokens


def test_a_decision_is_in_the_file_before_the_cursor_moves(project, cursor):
    stored = []
    cursor.subscribe(lambda: stored.append(len(dump(project.path, "decisions")[0])))
    cursor.confirm()
    assert set(stored) == {1}
    assert cursor.word.form == "الطالب"


def test_the_cursor_passes_over_punctuation_and_stops_at_the_ends(project, cursor):
    assert not cursor.previous()
    cursor.move_to(place(project, "دفتره"))
    assert cursor.next() and cursor.word.form == "ثم"
    assert cursor.last() and not cursor.next()
    cursor.confirm()
    assert cursor.word.form == "صديقه" and not cursor.word.undecided


def test_looking_ahead_changes_nothing(project, cursor):
    def shown():
        return [(r.best, r.probability) for r in cursor.choices.readings]

    cursor.confirm(cursor.choices.readings[1].best)
    expected = shown()
    cursor.undo()
    before = cursor.place, shown(), dump(project.path, "decisions")
    cursor.look_ahead()
    assert (cursor.place, shown(), dump(project.path, "decisions")) == before
    cursor.confirm(cursor.choices.readings[1].best)
    assert shown() == expected


def test_the_project_reopens_at_the_same_word(project, cursor, new_project):
    cursor.confirm()
    cursor.next()
    project.close()
    assert Cursor(new_project()).word.form == "الدرس"


def test_undo_and_redo_bring_the_cursor_and_the_counts_along(project, cursor):
    second = cursor.choices.readings[1].best
    cursor.confirm(second)
    cursor.confirm()
    assert (project.documents()[0].decided, project.tally()) == (2, (1, 2))
    cursor.undo()
    cursor.undo()
    assert (cursor.word.form, decided(project), project.tally()) == ("كتب", [], (0, 0))
    cursor.redo()
    assert cursor.word.form == "الطالب"
    cursor.previous()
    assert cursor.choices.analysis == second
    cursor.withdraw()
    assert project.documents()[0].decided == 0 and project.redo_name is None


def test_the_list_at_hand_keeps_its_order_whatever_is_learned(project, cursor):
    add(project, "كتب كثيرة.", "other")
    before = cursor.choices
    decide(project, "كتب", "كِتاب", feats="Number=Plur", occurrence=1)
    toggle_flag(project, cursor.place)
    settle(project)
    assert cursor.choices is before and cursor.word.flagged


def test_confident_words_are_accepted_up_to_a_doubtful_one_and_teach_nothing(project, cursor):
    project.threshold = 0.001
    toggle_flag(project, place(project, "الكتاب"))
    assert cursor.accept_confident() == 7
    assert cursor.word.form == "الكتاب"
    assert cursor.accept_confident() == 0
    assert {word.decision.how for word in tokens(project) if word.decision} == {How.BULK}
    assert not project.learning.ranker.taught and project.tally() == (0, 0)
    cursor.undo()
    assert decided(project) == [] and cursor.word.form == "كتب"


def test_the_threshold_decides_where_acceptance_stops(project, cursor):
    (ranked,) = project.learning.rank([cursor.passage])
    shares = [ranking[0].probability for ranking in ranked[:5]]
    project.threshold = min(shares) + 1e-9
    assert cursor.accept_confident() == shares.index(min(shares))
    with pytest.raises(AnnotatorError):
        project.threshold = 98


def test_bulk_decisions_are_reviewed_as_such_and_teach_once_confirmed(project, cursor):
    cursor.confirm()
    assert cursor.accept_sentence() == 4 and cursor.word.form == "ثم"
    assert cursor.take(routes.bulk_route(project))
    visited = []
    while cursor.route:
        visited.append(cursor.word.form)
        cursor.confirm()
    assert visited == ["الطالب", "الدرس", "في", "دفتره"]
    assert not cursor.take(routes.bulk_route(project))
    (taught,) = project.learning.ranker.taught.values()
    assert sum(map(bool, taught.labels)) == 5


def test_next_undecided_goes_on_to_other_documents_and_round_again(project):
    add(project, "كتب الطالب", "a")
    add(project, "قرأ", "b")
    cursor = Cursor(project)
    visited = []
    for _ in range(3):
        cursor.next_undecided()
        visited.append(cursor.word.form)
        decide(project, cursor.word.form, "x")
    assert visited == ["الطالب", "قرأ", "كتب"]
    assert not cursor.next_undecided()


def test_least_certain_words_come_first(project, cursor):
    cursor.confirm()
    route = run(routes.least_certain_job(project))
    passages = project.passages(cursor.place.document)
    shares = {
        word.place: ranking[0].probability * max(ranking[0].ending_probabilities)
        for passage, ranked in zip(passages, project.learning.rank(passages), strict=True)
        for word, ranking in zip(passage.words, ranked, strict=True)
        if word.undecided
    }
    assert [shares[at] for at in route.places] == pytest.approx(sorted(shares.values()), abs=1e-5)
    cursor.take(route)
    cursor.confirm()
    assert cursor.place == route.places[1]


def test_flags_and_notes_are_listed_and_can_be_undone(project, cursor):
    set_note(project, place(project, "قرأ"), "<i>why?</i>")
    toggle_flag(project, place(project, "في"))
    assert cursor.take(routes.flag_route(project)) and cursor.word.flagged
    assert cursor.step() and cursor.word.notes[0].text == "<i>why?</i>"
    assert not cursor.step() and cursor.step(-1)
    toggle_flag(project, cursor.place)
    assert len(routes.flag_route(project).places) == 1
    project.undo()
    assert cursor.word.flagged


def test_the_cursor_survives_losing_its_document(project, cursor):
    delete_documents(project, [cursor.place.document])
    assert cursor.place is None and not cursor.next() and not cursor.next_undecided()
    with pytest.raises(AnnotatorError):
        cursor.confirm()
    add(project, "123 abc", "no Arabic")
    cursor.confirm()
    assert cursor.accept_confident() == cursor.accept_sentence() == 0


def test_statistics_leave_breaks_out_of_the_working_time(project, cursor, monkeypatch):
    for seconds in (0, 30, 60, 5000, 5030):
        monkeypatch.setattr("time.time", lambda now=1e9 + seconds: now)
        cursor.confirm()
    found = statistics(project)
    assert (found.words, found.decided, found.own[How.CHOSEN]) == (14, 5, 5)
    assert (found.seconds, found.words_an_hour, found.curve) == (90, 120, [(5, 1.0)])
    assert learning_curve([False] * 4 + [True] * 5, 4) == [(4, 0.0), (9, 1.0)]
