import pytest

from annotator.store.learner import Status
from annotator.store.records import Place
from annotator.support.errors import Cancelled
from annotator.text.letters import bare
from annotator.workflow.annotate import corrections
from annotator.workflow.jobs import run
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.vocabulary.coverage import Coverage
from annotator.workflow.reader.vocabulary.listing import matching
from annotator.workflow.transfer.exporting import export_documents
from tests.workflow.helpers import add, add_treebank, decide, place

TWICE = "رأيت علم البلد اليوم.\nرأيت علم البلد أمس."


def choose_another(learner, where):
    meaning = learner.meaning(where)
    other = meaning.alternatives()[0].analysis
    learner.choose(meaning, other)
    return meaning.analysis, other


def finish(coverage, document):
    while job := coverage.next_job(document):
        run(job)


def test_a_choice_improves_later_words_and_outlives_a_restart(new_project):
    project = new_project()
    add(project, TWICE)
    here, later = place(project, "علم"), place(project, "علم", 1)
    _, other = choose_another(learner := Learner(project), here)
    assert learner.meaning(later).analysis.lemma == other.lemma
    project.close()

    again = Learner(new_project())
    assert again.meaning(here).analysis == other
    assert again.meaning(here).chosen and not again.meaning(here).doubtful
    assert again.meaning(later).analysis.lemma == other.lemma


def test_undo_takes_a_choice_and_its_lesson_back(project, learner):
    add(project, TWICE)
    here, later = place(project, "علم"), place(project, "علم", 1)
    before = learner.meaning(later).probability
    first, other = choose_another(learner, here)
    project.undo()
    assert learner.meaning(here).analysis == first
    assert abs(learner.meaning(later).probability - before) < 1e-6
    project.redo()
    assert learner.meaning(here).analysis == other


def test_a_choice_is_no_gold_and_teaches_the_annotator_nothing(project, learner):
    document = add(project, TWICE)
    choose_another(learner, place(project, "علم"))
    assert learner.meaning(place(project, "علم")).chosen
    assert not project.learning.ranker.taught and not project.learning.build().taught
    assert project.document(document).decided == 0
    (exported,) = export_documents(project)
    tokens = [t for s in exported.sentences for t in s.tokens if exported.form(t) != "."]
    assert not any(token.decided or token.analysis for token in tokens)


def test_decisions_show_until_the_learner_chooses(project, learner):
    add(project, TWICE)
    where = decide(project, "علم", "عَلَّم", "VERB")
    assert learner.meaning(where).analysis.lemma == "عَلَّم"
    _, other = choose_another(learner, where)
    assert learner.meaning(where).analysis == other
    run(learner.next_job())
    assert learner.next_job() is None
    assert learner.meaning(where).analysis == other
    learner.choose(learner.meaning(where), None)
    assert learner.meaning(where).analysis.lemma == "عَلَّم"


def test_a_treebank_gets_vowels_and_glosses(project, learner):
    add_treebank(project, confirmed=True)
    assert learner.meaning(place(project, "وكتب")).gloss.text == "and wrote"


def test_a_choice_lapses_when_its_word_is_joined_to_another(project, learner):
    add(project, TWICE)
    choose_another(learner, where := place(project, "علم"))
    corrections.join_words(project, where)
    assert not learner.meaning(where).chosen


def test_a_word_that_the_lexicon_lacks_is_doubtful(project, learner):
    add(project, "وصل زغطفوشي إلى المدينة.")
    assert learner.meaning(place(project, "زغطفوشي")).doubtful
    assert not learner.meaning(place(project, "إلى")).doubtful


def test_status_goes_by_lemma_across_documents(project, learner):
    add(project, "قرأت الكتاب الجديد.", "first")
    second = add(project, "هذا كتابك وهذا الكتاب في المدرسة.", "second")
    coverage = Coverage(learner)
    assert coverage.known_share(second) is None
    finish(coverage, second)
    assert coverage.known_share(second) == 0
    assert {bare(tally.lemma) for _, tally in coverage.to_study(second, 2)} == {"هذا", "كتاب"}

    learner.mark([learner.met(learner.meaning(place(project, "الكتاب")))], Status.KNOWN)
    assert coverage.known_share(second) == 2 / 6
    assert "كتاب" not in [bare(tally.lemma) for _, tally in coverage.to_study(second, 9)]
    assert Coverage(Learner(project)).known_share(second) == 2 / 6
    project.undo()
    assert coverage.known_share(second) == 0


def test_the_vocabulary_keeps_the_first_sentence_and_is_searchable(project, learner):
    add(project, "قرأت الكتاب الجديد. هذا كتابك في المدرسة.")
    for form, status in (("الكتاب", "learning"), ("كتابك", "known"), ("المدرسة", "learning")):
        learner.mark([learner.met(learner.meaning(place(project, form)))], Status(status))
    school, book = words = learner.vocabulary.listed()
    assert (book.status, book.sentence, book.source) == ("known", "قرأت الكتاب الجديد.", "story")
    assert book.sentence[book.start : book.end] == "الكتاب"
    for query in ("مَدْرَسه", "SCHOOL", "mdrsp"):
        assert matching(words, query) == [school]
    learner.mark([book], Status.NEW)
    assert learner.vocabulary.listed() == [school]


def test_an_endless_sentence_is_cut_around_the_word(project, learner):
    add(project, "كلمة طويلة " * 20 + "مدرسة " + "كلمة طويلة " * 20)
    entry = learner.met(learner.meaning(place(project, "مدرسة")))
    assert entry.sentence[entry.start : entry.end] == "مدرسة"
    assert len(entry.sentence) < 300


def test_the_rest_of_a_page_becomes_known_in_one_step(project, learner):
    document = add(project, "الطالب في المدرسة مع زغطفوشي")
    learner.mark([learner.meaning(place(project, "المدرسة")).lemma], Status.LEARNING)
    assert learner.know_rest(document, 0, 100) == 3
    project.undo()
    assert list(learner.statuses.values()) == [Status.LEARNING]


def test_moving_skips_all_but_arabic_words(project, learner):
    document = add(project, "1. نعم. OK 12.\n\nلا!")
    first, last = place(project, "نعم"), place(project, "لا")
    assert learner.beside(Place(document, -1), 1) == learner.beside(last, -1) == first
    assert learner.beside(first, 1) == last
    assert learner.beside(last, 1) is learner.beside(first, -1) is None


def test_a_long_text_has_figures_before_it_is_all_counted(project, learner):
    document = add(project, "الكتاب في المدرسة.\n" * 400)
    coverage = Coverage(learner)
    run(coverage.next_job(document))
    assert 0 < coverage.to_study(document, 1)[0][1].occurrences < 400
    assert Coverage(learner).known_share(document) is None
    finish(coverage, document)
    assert coverage.to_study(document, 1)[0][1].occurrences == 400


def test_a_count_that_is_cancelled_goes_on_without_counting_a_word_twice(project, learner):
    document = add(project, "الكتاب في المدرسة.\n" * 400)
    coverage = Coverage(learner)

    def cancel_midway(share, step):
        if share:
            raise Cancelled

    with pytest.raises(Cancelled):
        coverage.next_job(document)(cancel_midway)
    finish(coverage, document)
    assert [tally.occurrences for _, tally in coverage.to_study(document, 9)] == [400] * 3


def test_the_count_follows_a_choice_of_reading(project, learner):
    document = add(project, TWICE)
    finish(coverage := Coverage(learner), document)
    choose_another(learner, where := place(project, "علم"))
    key = learner.meaning(where).lemma.key
    assert key not in coverage.lemma_counts(document)
    finish(coverage, document)
    assert coverage.lemma_counts(document)[key].occurrences == 2
