"""The learner's own senses and phrases are final, remembered, and reach every export."""

import pytest

from annotator.morphology.analysis import Origin
from annotator.senses.phrases import Phrase
from annotator.store.learner import Status
from annotator.store.records import How
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare
from annotator.workflow.documents import delete_documents
from annotator.workflow.reader import editing
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.phrases import phrase_entry
from tests.workflow.helpers import add, place
from tests.workflow.reader.helpers import glosses, learn, sheet_rows, web_page, word

EYES = "نظرت إلى عين الجمل الكبير.\nفي عين الطفل دمعة.\nوصفوا عين الجمل."


def select(learner, first, last):
    start = place(learner.project, first)
    return editing.phrase_of(learner, *start, word(learner, last).word.end)


def test_a_typed_gloss_holds_here_and_in_like_contexts_only(project, learner, tmp_path):
    add(project, EYES)
    usual = word(learner, "عين", 1).gloss.text
    editing.choose_sense(learner, word(learner, "عين"), "  Nuss <b> ")
    for reader in (learner, Learner(project)):
        assert [word(reader, "عين", n).gloss.text for n in range(3)] == [
            "Nuss <b>",
            usual,
            "Nuss <b>",
        ]
    assert glosses(project, tmp_path).count("Nuss <b>") == 2
    (row,) = sheet_rows(project, tmp_path)
    assert (row["meaning"], row["status"]) == ("Nuss <b>", "learning")
    project.undo()
    assert not word(learner, "عين").gloss.own and not learner.statuses


def test_a_picked_sense_is_inflected_and_no_longer_doubtful(project, learner):
    add(project, "شربنا من العيون.")
    meaning = word(learner, "العيون")
    spring = next(sense for sense in meaning.gloss.senses if sense.english == "spring")
    editing.choose_sense(learner, meaning, spring.english)
    gloss = word(learner, "العيون").gloss
    assert (gloss.text, gloss.doubtful) == ("the springs", False)


def test_a_choice_reaches_a_word_marked_before_and_can_be_forgotten(project, learner, tmp_path):
    add(project, EYES)
    learn(learner, "عين", Status.KNOWN)
    editing.choose_sense(learner, word(learner, "عين", 1), "Auge", everywhere=True)
    assert {word(learner, "عين", n).gloss.text for n in range(3)} == {"Auge"}
    (row,) = sheet_rows(project, tmp_path)
    assert (row["meaning"], row["status"]) == ("Auge", "known")
    editing.forget_sense(learner, word(learner, "عين", 2))
    assert "eye" in sheet_rows(project, tmp_path)[0]["meaning"]
    assert not word(learner, "عين", 1).gloss.own


def test_a_choice_outlives_its_document(project, learner):
    first = add(project, "نظرت إلى عين الجمل.")
    editing.choose_sense(learner, word(learner, "عين"), "Nuss")
    delete_documents(project, [first])
    add(project, "وصفوا عين الجمل.", "second")
    assert word(learner, "عين").gloss.text == "Nuss"


def test_a_gloss_edited_by_an_annotator_reaches_the_vocabulary(project, learner, tmp_path):
    add(project, "قرأت الكتاب.")
    learn(learner, "الكتاب")
    meaning = word(learner, "الكتاب")
    main = meaning.analysis.main._replace(gloss="tome")
    with project.edit("Edit") as edit:
        edited = meaning.analysis._replace(segments=(main,), origin=Origin.USER)
        edit.decide(meaning.word.place, edited, How.EDITED)
    assert sheet_rows(project, tmp_path)[0]["meaning"] == "tome"
    assert "the tome" in glosses(project, tmp_path)


def test_a_saved_phrase_has_one_gloss_in_any_inflection(project, learner, tmp_path):
    add(project, "وغسل الصحن أمس.\nالأولاد يغسلون الصحون اليوم.\nغسل، الصحن.")
    entry = select(learner, "وغسل", "الصحن")
    assert bare(entry.lemma) == "غسل الصحن"
    editing.set_meaning(learner, entry, "wash up")
    assert word(learner, "الصحن").phrase.text == "and wash up"
    assert word(learner, "يغسلون").phrase is word(learner, "الصحون").phrase
    assert word(learner, "الصحن", 1).phrase is None
    page = web_page(project, tmp_path)
    phrases = [
        (len(p.find_class("word")), *(g.text for g in p.find_class("gloss")))
        for p in page.find_class("phrase")
    ]
    assert phrases == [(2, "and wash up"), (2, "wash up")] and len(page.findall(".//p")) == 3
    (row,) = sheet_rows(project, tmp_path)
    assert (row["part_of_speech"], row["met_as"]) == ("phrase", "وغسل الصحن")


def test_the_programs_phrase_takes_the_learners_meaning(project, learner):
    add(project, "خرج على الرغم من المطر.")
    assert word(learner, "الرغم").phrase is word(learner, "من").phrase is not None
    editing.set_meaning(learner, select(learner, "على", "من"), "trotz")
    assert word(learner, "الرغم").phrase.text == "trotz"


def test_what_is_no_phrase_or_no_gloss_is_refused(project, learner):
    add(project, "جاء الولد، ثم نام. وصل أبوه.")
    for first, last in (("جاء", "جاء"), ("الولد", "ثم"), ("نام", "وصل")):
        with pytest.raises(AnnotatorError, match="Select 2 to"):
            select(learner, first, last)
    for text in (" \n", "x" * 300):
        with pytest.raises(AnnotatorError, match="meaning"):
            editing.choose_sense(learner, word(learner, "جاء"), text)
    assert not learner.statuses


def test_a_choice_leaves_the_other_use_of_its_word_in_the_same_sentence(project, learner):
    add(project, "شرب الأطفال من عين الماء، ثم رأوا عين الذئب تلمع، وخافوا من عين الذئب.")
    editing.choose_sense(learner, word(learner, "عين", 1), "Auge")
    assert [bool(word(learner, "عين", n).gloss.own) for n in range(3)] == [False, True, True]


def test_a_typed_gloss_is_not_inflected_among_the_words_parts(project, learner):
    add(project, "رجعوا إلى بيوتهم.")
    editing.choose_sense(learner, word(learner, "بيوتهم"), "Haus")
    assert [part.meaning for part in word(learner, "بيوتهم").parts()] == ["Haus", "their"]


@pytest.mark.parametrize(
    ("text", "inside", "said"),
    [
        ("وعلى الرغم من المطر خرج.", "الرغم", "ʿalā ar-raghmi min"),
        ("هم يبحثون عن الحل.", "عن", "baḥatha ʿan"),
        ("تحدث في الأمم المتحدة.", "الأمم", "al-umam al-muttaḥida"),
    ],
)
def test_a_phrase_is_saved_with_its_vowels(project, learner, tmp_path, text, inside, said):
    add(project, text)
    learner.mark([learner.met_phrase(word(learner, inside))], Status.LEARNING)
    assert sheet_rows(project, tmp_path)[0]["transliteration"] == said
    assert learner.status(word(learner, inside).phrase.entry.key) is Status.LEARNING


def test_a_phrase_without_vowels_is_not_transliterated(project, learner, tmp_path):
    learner.mark([phrase_entry(Phrase("على الرغم من", "despite", "fixed"))], Status.LEARNING)
    (row,) = sheet_rows(project, tmp_path)
    assert (row["meaning"], row["transliteration"]) == ("despite", "")
