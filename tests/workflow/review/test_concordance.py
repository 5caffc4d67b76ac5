import pytest

from annotator.store import search
from annotator.support.errors import AnnotatorError
from annotator.support.progress import silent
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.documents import delete_documents, move_document
from annotator.workflow.jobs import run
from annotator.workflow.review.bulk_changes import change_job, to_feature, to_reading
from annotator.workflow.review.concordance import By, concordance
from tests.workflow.helpers import add, decide, decided, place, settle, tokens


def found(project, typed, by=By.FORM, **options):
    return [hit.word.form for hit in concordance(project, typed, by, **options).occurrences]


def apply_to(project, places, analysis, with_ending=False):
    return run(change_job(project, places, to_reading(analysis, with_ending)))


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
    page = concordance(project, typed, by, size=2)
    places = [hit.word.place for hit in page.occurrences] + page.rest(silent)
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


@pytest.mark.parametrize("few", [1, 1000])
def test_sequences_are_found_within_a_sentence(project, monkeypatch, few):
    monkeypatch.setattr(search, "_FEW", few)
    text = "زار الولايات المتحدة عام 2003 ثم الأمم المتحدة.\nوصل إلى الولايات\n"
    add(project, text + "المتحدة للولايات المتحدة")
    settle(project)
    assert found(project, "الولايات المتحدة") == found(project, "AlwlAyAt AlmtHdp") == ["الولايات"]
    assert found(project, "الولايات المتحدة", focus=1) == ["المتحدة"]
    assert found(project, "المتحدة الولايات") == found(project, "? ?") == []
    assert found(project, "؟ المتحدة") == ["الولايات", "الأمم", "للولايات"]
    assert found(project, "ولاية متحد", By.LEMMA) == ["الولايات", "للولايات"]
    assert found(project, "عام 2003 ثم") == ["عام"] and found(project, "2003") == ["2003"]
    assert found(project, "المتحدة.") == ["المتحدة"]
    assert found(project, "verb + ADP", By.TAG) == ["وصل"]
    decide(project, "إلى", "آلَى", "VERB")
    assert found(project, "verb + ADP", By.TAG) == []
    assert found(project, "verb + verb", By.TAG, focus=1) == ["إلى"]


def test_one_feature_is_changed_in_many_words_and_their_vowels_follow(project):
    add(project, "جاء الولد. وقام الرجل.")
    words = [word.place for word in tokens(project) if word.is_word]
    assert run(change_job(project, words, to_feature("Case", "Acc"))) == words[::2]
    changed = [project.word_at(at).decision.analysis for at in words[1::2]]
    assert [(one.ending[0], one.vocalized[-1]) for one in changed] == [("Acc", "\u064e")] * 2
    with pytest.raises(AnnotatorError, match="VERB takes no Case"):
        run(change_job(project, words[:1], to_feature("Case", "Acc")))
    project.undo()
    assert decided(project) == []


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
