import random

import pytest

from annotator.store.learner import Entry, Status
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare
from annotator.workflow.reader.editing import assume, know_commonest
from annotator.workflow.reader.vocabulary import starting
from tests.workflow.helpers import add
from tests.workflow.reader.helpers import learn, word


def test_a_level_is_one_step_and_leaves_the_learners_own_marks(project, learner):
    add(project, "قال الرئيس إنه في هذا اليوم مع الزرافة.")
    learn(learner, "قال")
    assert know_commonest(learner, 300) == 299
    forms = ("قال", "في", "هذا", "اليوم", "الزرافة")
    statuses = [learner.status(word(learner, form).lemma.key) for form in forms]
    assert statuses == ["learning", "known", "known", "known", "new"]
    know_commonest(learner, 50)
    assert len(learner.statuses) == 50
    project.undo()
    assert len(learner.statuses) == 300


def test_the_check_stops_at_the_first_band_that_is_not_known():
    bands = starting.check_words(random.Random(0))
    assert starting.estimate(bands, []) == 0
    known = [*bands[0], *bands[1][:3], *bands[2][:2], *bands[3]]
    assert starting.estimate(bands, known) == 375


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ("كِتَاب\nمدارس\nزغطفوشي\n", "utf-16"),
        ("كتاب، مدرسة زغطفوشي", "cp1256"),
        ('#html:true\nbook\t<b>كِتَاب</b>\tقرأت شيئا\n"a, b",مدرسة,درس\nزغطفوشي;?', "utf-8-sig"),
    ],
)
def test_a_word_list_is_read_as_lemmas(learner, dictionaries, tmp_path, text, encoding):
    (file := tmp_path / "list.txt").write_text(text, encoding)
    found = starting.read_word_list(file, dictionaries.lexicon)
    assert assume(learner, found.entries) == 2 and found.not_found == ["زغطفوشي"]
    assert learner.statuses == {"كِتاب": Status.KNOWN, "مَدرَسة": Status.KNOWN}


def test_a_row_may_be_a_phrase_and_may_name_a_plural(dictionaries, tmp_path):
    (file := tmp_path / "list.txt").write_text("الأمم المتحدة\tUN\nقَلَم (ج. أَقْلَام)", "utf-8")
    found = starting.read_word_list(file, dictionaries.lexicon)
    assert [bare(each.lemma) for each in found.entries] == ["الأمم المتحدة", "أمة", "متحد", "قلم"]


def test_a_list_without_words_is_refused(dictionaries, tmp_path):
    (file := tmp_path / "list.txt").write_text("one\ntwo")
    with pytest.raises(AnnotatorError, match="no Arabic word"):
        starting.read_word_list(file, dictionaries.lexicon)


def test_a_word_marked_under_a_moved_lemma_keeps_its_status_and_its_key(project, learner):
    add(project, "قرأت الكتاب.")
    learner.mark([Entry("أَقلام", Status.NEW, "أَقْلَام", "NOUN", "pens", "قلم")], Status.KNOWN)
    add(project, "هذا القلم جديد.", "second")
    assert learner.status(word(learner, "القلم").lemma.key) is Status.KNOWN
    learn(learner, "القلم")
    assert [entry[:2] for entry in learner.vocabulary.entries] == [("أَقلام", "learning")]
