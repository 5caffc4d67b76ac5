import pytest

from annotator.corpus.tagsets import built_in
from annotator.corpus.tagsets.tagset import with_features
from annotator.morphology.reading import Reading
from annotator.ranking.base import RankedReading
from annotator.store.records import How
from annotator.workflow.annotate.choices import Choices
from annotator.workflow.annotate.confidence import ENDINGS_SETTING, Confidence, Doubt, confidence_in
from annotator.workflow.annotate.cursor import Cursor, RunOn
from annotator.workflow.annotate.endings import ending_for_key
from annotator.workflow.annotate.notes import toggle_flag
from annotator.workflow.changes import Change
from annotator.workflow.jobs import run
from annotator.workflow.review.bulk_changes import change_job, to_reading
from annotator.workflow.tagsets import SETTING
from tests.workflow.helpers import add, analysis, decided, dump, place, tokens


def in_each_case(vowels, shares=(0.2, 0.3, 0.5)):
    noun = analysis("موسى", "مُوسَى")
    endings = [
        with_features(noun, {"Case": case})._replace(vocalized=vocalized)
        for case, vocalized in zip(("Nom", "Acc", "Gen"), vowels, strict=True)
    ]
    return RankedReading(Reading(endings), 0.99, shares)


def test_the_threshold_holds_for_reading_and_ending_together():
    assert Confidence(0.96, 1.0).doubt(0.97) is Doubt.READING
    assert Confidence(0.98, 0.98).doubt(0.97) is Doubt.ENDING
    assert Confidence(0.99, 0.99).doubt(0.97) is None


def test_a_doubtful_ending_stops_acceptance_only_where_endings_are_annotated(project, cursor):
    def weakest_ending():
        (ranked,) = project.learning.rank([cursor.passage])
        return min(range(5), key=lambda at: max(ranked[at][0].ending_probabilities))

    cursor.move_to(cursor.passage.words[weakest_ending()].place)
    project.threshold = cursor.choices.probability
    assert cursor.doubt is Doubt.ENDING and cursor.accept_confident() == 0
    project.set_setting(ENDINGS_SETTING, False)
    project.announce(Change(ranking=True))
    assert cursor.doubt is None and cursor.accept_confident() > 0


def test_an_ending_that_shows_nothing_needs_no_stop_if_the_tagset_has_no_case(project):
    document = add(project)
    hidden, shown = (Choices([in_each_case(v)], 0, 2) for v in (["مُوسَى"] * 3, ["أُ", "أَ", "إِ"]))
    assert confidence_in(project.store, document, hidden) == (0.99, 0.5)
    project.set_setting(SETTING, built_in("catib").json)
    assert confidence_in(project.store, document, hidden) == (0.99, 1.0)
    assert confidence_in(project.store, document, shown) == (0.99, 0.5)


def test_a_case_key_gives_its_case():
    ranked = in_each_case(["أُ", "أَ", "إِ"])
    assert [ending_for_key(ranked, 2, key) for key in range(3)] == [0, 1, 2]
    particle = RankedReading(Reading([analysis("في", "فِي", "ADP")]), 1.0, [1.0])
    assert ending_for_key(particle, 0, 0) is None


@pytest.fixture
def flagged(project, cursor):
    """Every word is confident but for three, which are flagged."""
    project.threshold = 0.001
    for form in ("كتب", "في", "الكتاب"):
        toggle_flag(project, place(project, form))
    return cursor


def test_after_a_bulk_acceptance_confirming_runs_on_in_one_undo_step(project, flagged):
    flagged.confirm()
    assert flagged.word.form == "الطالب" and flagged.accept_confident() == 2
    before = decided(project)
    assert len(flagged.confirm().accepted) == 3 and flagged.word.form == "الكتاب"
    hows = [word.decision.how for word in tokens(project) if word.decision]
    assert hows[3:] == [How.CHOSEN, How.BULK, How.BULK, How.BULK]
    flagged.undo()
    assert (flagged.word.form, decided(project)) == ("في", before)
    flagged.stop_running_on()
    assert not flagged.confirm().accepted and flagged.word.form == "دفتره"


@pytest.mark.parametrize(("when", "then"), [(RunOn.ALWAYS, "في"), (RunOn.NEVER, "الطالب")])
def test_running_on_can_be_always_or_never(flagged, when, then):
    flagged.run_on = when
    flagged.accept_confident()
    flagged.confirm()
    assert flagged.word.form == then


def test_what_was_worked_out_ahead_is_dropped_when_the_project_changes(project, flagged):
    flagged.run_on = RunOn.ALWAYS
    before = dump(project.path, "decisions")
    flagged.look_ahead()
    assert dump(project.path, "decisions") == before and not project.learning.ranker.taught
    toggle_flag(project, place(project, "الدرس"))
    flagged.confirm()
    assert flagged.word.form == "الدرس"


def correct_the_verb(project):
    """Accept "the killing of the man", then make its first word a passive verb."""
    add(project, "بعد قتل الرجل في المدينة")
    cursor = Cursor(project)
    cursor.accept_sentence()
    assert project.word_at(place(project, "الرجل")).decision.analysis.ending[0] == "Gen"
    cursor.move_to(place(project, "قتل"))
    readings = (ranked.best for ranked in cursor.choices.readings)
    return cursor, next(a for a in readings if a.main.features.get("Voice") == "Pass")


def test_a_correction_reopens_an_accepted_neighbour_that_it_makes_doubtful(project):
    cursor, passive = correct_the_verb(project)
    noun = place(project, "الرجل")
    assert noun in cursor.confirm(passive).reopened
    assert project.word_at(noun).undecided and project.word_at(place(project, "المدينة")).decision
    cursor.undo()
    assert project.word_at(noun).decision.how is How.BULK


def test_a_change_from_the_concordance_reopens_too(project):
    cursor, passive = correct_the_verb(project)
    run(change_job(project, [cursor.place], to_reading(passive)))
    assert project.word_at(place(project, "الرجل")).undecided


def test_a_neighbour_that_a_person_confirmed_is_never_reopened(project):
    cursor, passive = correct_the_verb(project)
    verb, noun = cursor.place, place(project, "الرجل")
    cursor.move_to(noun)
    cursor.confirm()
    cursor.move_to(verb)
    assert noun not in cursor.confirm(passive).reopened
    assert project.word_at(noun).decision.how is How.CHOSEN
