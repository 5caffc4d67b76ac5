import pytest

from annotator.cli import main
from annotator.store import queries
from annotator.store.records import How
from annotator.support.errors import AnnotatorError
from annotator.support.progress import silent
from annotator.workflow.annotate import corrections
from annotator.workflow.annotate.notes import noted_places, set_note
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.team import adjudication as team
from annotator.workflow.team.agreement import agreement_job
from annotator.workflow.team.coefficients import cohen_kappa, krippendorff_alpha
from annotator.workflow.team.merging import merge_job
from annotator.workflow.transfer.exporting import export_documents
from tests.workflow.helpers import add, analysis, decide, decided, dump, enter, place, tokens
from tests.workflow.team.helpers import merge

TABLES = ("documents", "sentences", "words", "decisions", "history", "notes", "entries")


@pytest.fixture
def pair(new_project):
    """Two colleagues who agree on one word of a text and disagree on another."""
    amal, badr = new_project("amal"), new_project("badr")
    add(badr, "نص آخر", "badr's own")
    for project, lemma in ((amal, "كَتَب"), (badr, "كِتاب")):
        add(project)
        decide(project, "كتب", lemma)
        decide(project, "الطالب", "طالِب")
    return amal, badr


def gains(merged):
    return (*merged[:4], merged.rivals, merged.disputed)


def first_lemma(project, layer=None):
    return next(export_documents(project, layer=layer)).sentences[0].tokens[0].analysis.lemma


def test_a_merge_brings_all_work_once_and_is_one_undo_step(pair):
    amal, badr = pair
    enter(badr, "نص", "نَصّ")
    set_note(badr, place(badr, "في"), "look")
    before, theirs = tokens(amal), dump(badr.path, *TABLES)
    assert gains(merge(amal, badr)) == (1, 3, 1, 1, 0, 1)
    assert team.annotators(amal) == ["amal", "badr"]
    merged = dump(amal.path, *TABLES)
    assert gains(merge(amal, badr)) == (0, 0, 0, 0, 0, 1)
    assert (dump(amal.path, *TABLES), dump(badr.path, *TABLES)) == (merged, theirs)
    amal.undo()
    assert tokens(amal) == before
    assert gains(merge(amal, badr)) == (1, 3, 1, 1, 0, 1)


def test_later_changes_and_withdrawals_win_even_if_a_clock_is_wrong(pair, monkeypatch):
    amal, badr = pair
    merge(amal, badr)
    merge(badr, amal)
    monkeypatch.setattr("time.time", lambda: 5.0)
    badr.undo()
    badr.undo()
    decide(badr, "كتب", "كَتَب")
    assert merge(amal, badr).disputed == 0
    assert [len(word.decisions) for word in tokens(amal)[:2]] == [2, 1]


def test_two_people_under_one_name_end_in_a_disagreement_not_a_loss(new_project):
    home, office = new_project("user", "home"), new_project("user", "office")
    for project, lemma in ((home, "كَتَب"), (office, "كِتاب")):
        add(project)
        decide(project, "كتب", lemma)
        decide(project, "الطالب", "طالِب")
    assert gains(merge(home, office))[1::4] == (1, 1)
    assert [first_lemma(home, name) for name in ("user", "user (office)")] == ["كَتَب", "كِتاب"]
    assert merge(home, office).decisions == 0


def test_rival_rulings_reopen_the_disagreement(pair):
    amal, badr = pair
    team.adjudicate(badr, place(badr, "كتب"), analysis("كتب", "كِتاب"))
    team.adjudicate(amal, place(amal, "كتب"), analysis("كتب", "كَتَب"))
    assert merge(amal, badr).disputed == 1
    team.adjudicate(amal, place(amal, "كتب"), analysis("كتب", "كُتُب"))
    assert merge(amal, badr).disputed == 0


def test_a_colleagues_word_boundaries_are_taken_unless_that_would_lose_a_decision(pair):
    amal, badr = pair
    decide(amal, "دفتره", "دَفتَر")
    corrections.split_word(badr, place(badr, "وذهب"), 1)
    corrections.split_word(badr, place(badr, "دفتره"), 4)
    corrections.respell(badr, place(badr, "صديقه"), "صديقة")
    for form in ("ذهب", "دفتر", "صديقه"):
        decide(badr, form, form)
    assert merge(amal, badr).rivals == 1
    assert [form for form, _ in decided(amal)] == ["كتب", "الطالب", "دفتره", "ذهب", "صديقه"]
    assert amal.word_at(place(amal, "صديقه")).spelling == "صديقة"
    assert amal.documents()[0].words == 15
    merged = dump(amal.path, *TABLES)
    merge(amal, badr)
    assert dump(amal.path, *TABLES) == merged


def test_work_done_while_a_merge_is_prepared_is_not_overwritten(pair):
    amal, badr = pair
    corrections.split_word(badr, place(badr, "وذهب"), 1)
    decide(badr, "ذهب", "ذَهَب")
    finish = merge_job(amal, badr.path)(silent)
    decide(amal, "وذهب", "ذَهَب")
    assert finish().rivals == 1
    assert ("وذهب", "ذَهَب") in decided(amal) and len(amal.documents()) == 2


def test_export_never_picks_between_conflicting_decisions(pair):
    amal, badr = pair
    merge(amal, badr)
    with pytest.raises(AnnotatorError, match=r"disagree on 1 word: .*amal, badr"):
        export_documents(amal)
    with pytest.raises(AnnotatorError, match="carl has no decisions"):
        export_documents(amal, layer="carl")
    assert len(list(export_documents(amal, [amal.documents()[1].id]))) == 1
    (where,) = team.dispute_route(amal).places
    team.adjudicate(amal, where, analysis("كتب", "كُتُب"))
    layers = (None, "amal", "badr")
    assert [first_lemma(amal, layer) for layer in layers] == ["كُتُب", "كَتَب", "كِتاب"]
    decide(amal, "كتب", "كَتَّب")
    assert team.dispute_route(amal).places == [where]


def test_blind_mode_hides_all_of_the_others_work(pair):
    amal, badr = pair
    enter(badr, "نص", "نَصّ")
    set_note(badr, place(badr, "في"), "look")
    merge(amal, badr)
    amal.set_annotator("amal", blind=True)
    assert decided(amal) == [("كتب", "كَتَب"), ("الطالب", "طالِب")]
    assert [info.decided for info in amal.documents()] == [2, 0]
    assert not any(word.disputed or word.notes for word in tokens(amal))
    assert noted_places(amal) == queries.read_entries(amal.store, amal.viewer) == []
    assert {event.author for event in team.history(amal, place(amal, "كتب"))} == {"amal"}
    for refused in (team.dispute_route, agreement_job):
        with pytest.raises(AnnotatorError, match="blind"):
            refused(amal)


def test_history_keeps_what_was_changed_and_undone(project):
    add(project)
    where = decide(project, "كتب", "كَتَب", how=How.BULK)
    decide(project, "كتب", "كِتاب")
    project.undo()
    project.undo()
    events = [(e.analysis and e.analysis.lemma, e.how) for e in team.history(project, where)]
    assert events == [(None, None), ("كَتَب", "bulk"), ("كِتاب", "chosen"), ("كَتَب", "bulk")]


def test_a_new_name_reaches_a_colleague_without_doubling_the_work(pair):
    amal, badr = pair
    merge(amal, badr)
    with pytest.raises(AnnotatorError):
        team.rename_annotator(amal, "badr")
    team.rename_annotator(badr, "بدر")
    merge(amal, badr)
    assert team.annotators(amal) == ["amal", "بدر"]


def test_kappa_and_alpha_match_values_worked_by_hand():
    # Observed agreement 0.7, chance 0.5 * 0.6 + 0.5 * 0.4.
    table = [("y", "y")] * 20 + [("y", "n")] * 5 + [("n", "y")] * 10 + [("n", "n")] * 15
    assert cohen_kappa(table) == pytest.approx(0.4)
    # Coincidences aa 4, bb 2, ab and ba 1 each; so 1 - 7 * 2 / (2 * 5 * 3).
    assert krippendorff_alpha(["aaa", "aab", "bb", "b"]) == pytest.approx(8 / 15)
    assert cohen_kappa(["aa", "aa"]) is None and krippendorff_alpha(["aa"]) is None


def test_agreement_is_given_for_each_pair_and_for_all(project):
    add(project)
    for name, lemma, case in (("a", "كَتَب", "Nom"), ("b", "كَتَب", "Acc"), ("c", "كِتاب", "Nom")):
        project.set_annotator(name)
        decide(project, "كتب", lemma)
        decide(project, "الطالب", "طالِب", feats=f"Case={case}")
    result = run(agreement_job(project))
    assert list(result.pairs) == [("a", "b"), ("a", "c"), ("b", "c")]
    assert result.pairs["a", "b"] == [
        ("reading", 2, 1, 1),
        ("lemma", 2, 1, 1),
        ("upos", 2, 1, None),
        ("Case", 1, 0, 0),
    ]
    assert result.overall[1][2:] == pytest.approx((2 / 3, 1 - 5 * 2 / 22))


def test_the_merge_command(pair, tmp_path, capsys):
    files, target = [str(project.path) for project in pair], tmp_path / "all.arproj"
    assert main(["merge", str(target), *files, str(tmp_path / "absent")]) == 1
    assert not target.exists()
    assert main(["merge", str(target), *files]) == main(["merge", str(target), files[1]]) == 0
    said = capsys.readouterr().err
    assert "disagree on 1 word" in said and "nothing new" in said
    assert main(["merge", str(target), str(target)]) == 1
    with Project.open(target) as merged:
        assert [info.decided for info in merged.documents()] == [2, 0]
