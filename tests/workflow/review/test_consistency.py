from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.jobs import run
from annotator.workflow.review import findings
from annotator.workflow.review.bulk_changes import as_suggested, change_job
from annotator.workflow.review.consistency import consistency_job
from annotator.workflow.review.findings import Difference, Reason
from tests.workflow.helpers import add, add_treebank, decide, place, tokens


def test_the_check_finds_a_slip_and_like_contexts_that_differ(project):
    add(project, "قال الوزير في بيان.\n" * 3 + "وصل رئيس الحكومة إلى القاهرة.")
    cursor = Cursor(project)
    for _ in range(17):
        cursor.confirm()
    assert run(consistency_job(project)) == []
    odd = decide(project, "قال", "قالٍ", "ADJ", occurrence=1)
    slip = decide(project, "إلى", "آلَى", "VERB")
    doubts = {row.first.place: row.first for row in run(consistency_job(project))[:2]}
    assert doubts[slip].suggestion.upos == "ADP" and doubts[slip].reason is Reason.READING
    assert doubts[odd].others == (place(project, "قال", 0), place(project, "قال", 2))


def sentence(noun, lemma, case="Gen"):
    """In a treebank that calls a preposition a particle."""
    return (
        f"1\tفي\tفِي\tPART\t_\t_\t2\tcase\t_\t_\n"
        f"2\t{noun}\t{lemma}\tNOUN\t_\tCase={case}|Definite=Def|Number=Sing\t0\troot\t_\t_\n\n"
    )


def test_a_convention_is_one_row_that_hides_no_slip_and_can_be_changed_whole(project):
    usual = sentence("البيت", "بَيت") + sentence("المدينة", "مَدِينَة") + sentence("الشارع", "شَارِع")
    add_treebank(project, usual * 4 + sentence("الحديقة", "حَدِيقَة", "Nom"), confirmed=True)
    slip, convention = run(consistency_job(project))
    assert [doubt.place for doubt in slip.doubts] == [place(project, "الحديقة")]
    assert (slip.first.reason, slip.differences) == (Reason.ENDING, (("Case", "Gen", "Nom"),))
    assert convention.first.reason is Reason.CONVENTION and len(convention.doubts) == 13
    assert convention.differences == (Difference("Tag", "ADP", "PART"),)

    places = [doubt.place for doubt in convention.doubts]
    assert run(change_job(project, places, as_suggested(convention.doubts))) == []
    assert {word.decision.analysis.upos for word in tokens(project) if word.form == "في"} == {"ADP"}
    assert [row.key for row in run(consistency_job(project))] == [slip.key]


def test_beyond_the_rows_that_a_project_earns_the_slips_share_one(project, monkeypatch):
    monkeypatch.setattr(findings, "FEWEST_ROWS", 1)
    nouns = (("البيت", "بَيت"), ("المدينة", "مَدِينَة"), ("الشارع", "شَارِع"))
    right = sentence("الحديقة", "حَدِيقَة") * 9
    wrong = (sentence(*noun, case) for noun, case in zip(nouns, ("Nom", "Acc", "Nom"), strict=True))
    add_treebank(project, (right + "".join(wrong)).replace("PART", "ADP"), confirmed=True)
    monkeypatch.setattr("annotator.workflow.review.consistency.DOUBTED", 0.5)
    first, rest = run(consistency_job(project))
    assert (len(first.doubts), len(rest.doubts), rest.differences) == (1, 2, ())
    assert first.first.suspicion >= rest.first.suspicion
