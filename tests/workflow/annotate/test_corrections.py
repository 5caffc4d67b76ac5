from contextlib import suppress

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotator.morphology.analysis import Analysis, Segment
from annotator.morphology.matching import lemma_key
from annotator.store.records import How
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate import corrections
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.annotate.filtering import filter_readings
from annotator.workflow.annotate.notes import set_note, toggle_flag
from annotator.workflow.totals import Counts
from tests.workflow.helpers import (
    STORY,
    add,
    add_treebank,
    analysis,
    decide,
    decided,
    place,
    tokens,
)

NEW_WORD = Analysis(
    (Segment("زرنوف", "زُرنُوف", "NOUN", "Number=Sing|Gender=Masc", "زُرنُوف", "widget"),)
)


def forms(project):
    return [word.form for word in tokens(project)]


def glosses(cursor, form):
    cursor.move_to(place(cursor.project, form))
    return " ".join(ranked.best.gloss for ranked in cursor.choices.readings)


@pytest.mark.parametrize(
    ("typed", "kept", "dropped"),
    [
        ("book", "كِتاب", "كَتَب"),
        ("WRIT", "كَتَب", "كِتاب"),
        ("كتاب", "كِتاب", "كَتَب"),
        ("kitAb", "كِتاب", "كَتَب"),
        ("كَتَب", "كَتَب", "كِتاب"),
        ("kutub", "كِتاب", "كَتَب"),
        ("verb", "كَتَب", "كِتاب"),
        ("Number=Plur noun", "كِتاب", "كَتَب"),
    ],
)
def test_readings_are_filtered_by_gloss_lemma_vowels_or_tag(cursor, typed, kept, dropped):
    readings = cursor.choices.readings
    lemmas = {lemma_key(readings[at].best.lemma) for at, _ in filter_readings(readings, typed)}
    assert lemma_key(kept) in lemmas and lemma_key(dropped) not in lemmas


def test_a_filter_can_pick_the_ending_and_may_match_all_or_nothing(cursor):
    readings = cursor.choices.readings
    index, ending = filter_readings(readings, "book genitive")[0]
    assert readings[index].reading.analysis(ending).ending[0] == "Gen"
    assert len(filter_readings(readings, " ")) == len(readings)
    assert filter_readings(readings, "zzz") == filter_readings(readings, "(*[") == []


def test_a_typed_analysis_joins_the_lexicon_until_it_is_undone(project, new_project):
    add(project, "زرنوف جديد وبالزرنوف زرنوفان")
    cursor = Cursor(project)
    cursor.enter(NEW_WORD)
    decision = tokens(project)[0].decision
    assert (decision.how, decision.analysis.main.feats) == (How.EDITED, "Gender=Masc|Number=Sing")
    assert "widget" in glosses(cursor, "وبالزرنوف") and "widget" in glosses(cursor, "زرنوفان")
    cursor.undo()
    assert "widget" not in glosses(cursor, "وبالزرنوف")
    cursor.redo()
    cursor.first()
    cursor.withdraw()
    project.close()
    cursor = Cursor(new_project())
    assert "widget" in glosses(cursor, "وبالزرنوف")
    corrections.remove_entry(cursor.project, "زرنوف", decision.analysis)
    assert "widget" not in glosses(cursor, "زرنوفان")


@pytest.mark.parametrize(
    "bad",
    [
        Analysis(()),
        analysis("كتب", " "),
        analysis("كتب", "كتب", "NOUNS"),
        analysis("كتب", "كتب", feats="plural"),
        analysis("كتب", "كتب", feats="Number=Sing|Number=Plur"),
    ],
)
def test_an_analysis_that_could_not_be_exported_is_refused(bad):
    with pytest.raises(AnnotatorError):
        corrections.checked(bad)


def test_a_misspelled_word_is_analysed_as_corrected_and_the_source_is_kept(project):
    number = add(project, "في المدرصة")
    cursor = Cursor(project)
    where = decide(project, "المدرصة", "x")
    corrections.respell(project, where, "المدرسة")
    assert "school" in glosses(cursor, "المدرصة")
    assert (project.text(number), decided(project)) == ("في المدرصة", [])
    corrections.respell(project, where, "")
    assert "school" not in glosses(cursor, "المدرصة")
    for bad in ("two كلمة", "latin", "ب" * 1001):
        with pytest.raises(AnnotatorError):
            corrections.respell(project, where, bad)


def test_words_are_split_and_joined_without_losing_their_neighbours(project):
    number = add(project, "قال يَارب و كتب الدرس")
    for form in ("قال", "يَارب", "كتب", "الدرس"):
        decide(project, form, form)
    set_note(project, place(project, "كتب"), "kept")
    corrections.split_word(project, place(project, "يَارب"), 3)
    corrections.join_words(project, place(project, "و"))
    assert forms(project) == ["قال", "يَا", "رب", "و كتب", "الدرس"]
    joined = tokens(project)[3]
    assert (joined.spelling, joined.notes[0].text) == ("وكتب", "kept")
    assert [form for form, _ in decided(project)] == ["قال", "الدرس"]
    corrections.split_word(project, joined.place, 1)
    corrections.split_word(project, place(project, "يَا"), 1)
    assert forms(project)[1:6] == ["يَ", "ا", "رب", "و", "كتب"]
    assert project.document(number)[3:] == (7, 2)


def test_sentences_are_split_and_joined_with_their_decisions(project):
    add_treebank(project, confirmed=True)
    (before,) = project.passages(1)
    corrections.split_sentence(project, place(project, "درسا"))
    assert [len(passage.words) for passage in project.passages(1)] == [2, 2]
    corrections.join_sentences(project, before.place)
    assert project.passages(1) == [before]
    for refused in (corrections.join_sentences, corrections.split_sentence):
        with pytest.raises(AnnotatorError):
            refused(project, before.place)


def test_any_run_of_edits_keeps_the_ranker_in_step_and_can_be_undone(project, cursor):
    actions = [
        lambda: cursor.confirm(cursor.choices.readings[-1].best),
        cursor.confirm,
        cursor.accept_sentence,
        cursor.withdraw,
        lambda: cursor.enter(NEW_WORD),
        lambda: toggle_flag(project, cursor.place),
        lambda: corrections.respell(project, cursor.place, "قلم"),
        lambda: corrections.split_word(project, cursor.place, 1),
        lambda: corrections.join_words(project, cursor.place),
        lambda: corrections.split_sentence(project, cursor.place),
        lambda: corrections.join_sentences(project, cursor.place),
    ]

    def state():
        passages, learning = project.passages(1), project.learning
        lessons = {passage.place: learning.sentence(passage) for passage in passages}
        assert learning.ranker.taught == {at: s for at, s in lessons.items() if s.labels}
        assert project.documents() == list(Counts(project.store, project.viewer).documents.values())
        assert project.documents()[0].words == sum(word.is_word for word in tokens(project))
        assert project.text(1) == STORY
        return passages

    @settings(max_examples=20)
    @given(
        st.lists(st.tuples(st.sampled_from(actions), st.integers(0, 99)), min_size=4, max_size=12)
    )
    def check(steps):
        states = [state()]
        for action, index in steps:
            words, revision = tokens(project), project.revision
            cursor.move_to(words[index % len(words)].place)
            with suppress(AnnotatorError):
                action()
            if project.revision != revision:
                states.append(state())
        for _ in states[1:]:
            cursor.undo()
        for later in states[1:]:
            cursor.redo()
            assert state() == later
        for earlier in reversed(states[:-1]):
            cursor.undo()
            assert state() == earlier

    check()
