import pytest

from annotator.store import search
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.documents import delete_documents, move_document
from annotator.workflow.jobs import run
from annotator.workflow.review.concordance import By, apply_to, concordance
from annotator.workflow.review.consistency import Reason, consistency_job
from tests.workflow.helpers import add, decide, decided, place, settle, tokens


def found(project, typed, by=By.FORM, **options):
    return [hit.word.form for hit in concordance(project, typed, by, **options).occurrences]


def test_forms_are_found_whatever_their_vowels_and_hamzas(project):
    add(project, "جاء أَحمدُ ثم احمد وقال إحمـد لمحمد")
    assert found(project, "احمد") == found(project, ">aHmad") == ["أَحمدُ", "احمد", "إحمـد"]
    first = concordance(project, "أحمد").occurrences[0]
    assert (first.title, first.before, first.after[:7]) == ("story", "جاء", "ثم احمد")
    for by in By:
        assert found(project, " ", by) == found(project, "%' OR 1 --", by) == []


@pytest.mark.parametrize("few", [1, 1000])
@pytest.mark.parametrize(("typed", "by"), [("في", By.FORM), ("fiy", By.LEMMA), ("ADP", By.TAG)])
def test_pages_follow_the_order_of_the_documents(project, monkeypatch, few, typed, by):
    monkeypatch.setattr(search, "_FEW", few)
    a, b, c = (add(project, f"{name} في البيت. في الدار. في السوق.", name) for name in "abc")
    decide(project, "في", "فِي", "ADP", occurrence=1)
    move_document(project, c, 0)
    delete_documents(project, [b])
    settle(project)
    places, more = [], True
    while more:
        page = concordance(project, typed, by, after=places[-1] if places else None, size=2)
        places += [hit.word.place for hit in page.occurrences]
        more = page.more
    assert places == [word.place for word in tokens(project) if word.form == "في"]
    assert [where.document for where in places] == [c] * 3 + [a] * 3
    assert len(found(project, typed, by, undecided_only=True)) == 5


def test_lemmas_and_tags_are_those_decided_or_else_guessed(project):
    add(project, "قرأت الكتاب وكتابها. في الكتابين فوائد.")
    decide(project, "الكتاب", "كُتّاب", feats="Number=Plur")
    assert concordance(project, "كتاب", By.LEMMA).partial
    settle(project)
    assert not concordance(project, "كتاب", By.LEMMA).partial
    assert found(project, "كِتاب", By.LEMMA) == ["الكتاب", "وكتابها", "الكتابين"]
    assert found(project, "noun plural", By.TAG) == ["الكتاب", "فوائد"]
    assert found(project, "NOUN Number=Dual", By.TAG) == ["الكتابين"]
    project.set_annotator("badr", blind=True)
    assert found(project, "كتاب", By.LEMMA) == []


def test_one_choice_is_applied_to_many_words_in_one_step(project):
    add(project, "ذهب الرجل. من ذهب خالص. وذهب آخر. قلم.")
    cursor = Cursor(project)
    gold = next(r.best for r in cursor.choices.readings if "gold" in r.best.gloss)
    ticked = [word.place for word in tokens(project) if word.form in ("ذهب", "وذهب", "قلم")]
    assert apply_to(project, ticked, gold) == [place(project, "قلم")]
    assert decided(project) == [("ذهب", gold.lemma), ("ذهب", gold.lemma), ("وذهب", gold.lemma)]
    assert len(project.word_at(ticked[2]).decision.analysis.segments) == 2
    project.undo()
    assert decided(project) == []
    apply_to(project, ticked[:2], gold, with_ending=True)
    assert [project.word_at(at).decision.analysis for at in ticked[:2]] == [gold, gold]


def test_the_consistency_check_finds_a_slip_and_like_contexts_that_differ(project):
    add(project, "قال الوزير في بيان.\n" * 3 + "وصل رئيس الحكومة إلى القاهرة.")
    cursor = Cursor(project)
    for _ in range(17):
        cursor.confirm()
    assert [
        doubt for doubt in run(consistency_job(project)) if doubt.reason == Reason.READING
    ] == []
    odd = decide(project, "قال", "قالٍ", "ADJ", occurrence=1)
    slip = decide(project, "إلى", "آلَى", "VERB")
    doubts = {doubt.place: doubt for doubt in run(consistency_job(project))[:2]}
    assert doubts[slip].suggestion.upos == "ADP" and doubts[slip].reason is Reason.READING
    assert doubts[odd].others == (place(project, "قال", 0), place(project, "قال", 2))
