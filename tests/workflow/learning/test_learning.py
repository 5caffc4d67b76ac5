import shutil
from concurrent.futures import ThreadPoolExecutor

import pytest

from annotator.corpus.training import read_corpus
from annotator.ranking.registry import NAMES, train_model
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource
from annotator.support.progress import silent
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.documents import delete_documents
from annotator.workflow.jobs import run
from annotator.workflow.learning import learning
from tests.workflow.helpers import STORY, add, decide, decided, place, settle

REPEATED = "ذهب الرجل إلى السوق.\n" * 3


def shares(project, form="ذهب", occurrence=2):
    """Each reading's probability, by its part of speech and lemma."""
    where = place(project, form, occurrence)
    passage = project.passage_at(where)
    ranking = project.learning.rank([passage])[0][passage.position(where)]
    return {
        (r.best.upos, r.reading.analysis(0).vocalized, r.best.lemma_id): r.probability
        for r in ranking
    }


def first_upos(project):
    return next(iter(shares(project)))[0]


def choose_gold(project, occurrence):
    cursor = Cursor(project)
    cursor.move_to(place(project, "ذهب", occurrence))
    cursor.confirm(next(r.best for r in cursor.choices.readings if "gold" in r.best.gloss))
    cursor.close()


def test_corrections_win_at_once_survive_a_restart_and_are_undone(project, new_project):
    add(project, REPEATED)
    before = shares(project)
    assert first_upos(project) == "VERB"
    choose_gold(project, 0)
    choose_gold(project, 1)
    assert first_upos(project) == "NOUN"
    project.undo()
    project.undo()
    assert shares(project) == pytest.approx(before, abs=1e-5)
    project.redo()
    project.redo()
    project.close()
    assert first_upos(new_project()) == "NOUN"


def test_refitted_weights_forget_what_is_undone(project, monkeypatch):
    monkeypatch.setattr(learning, "REFIT_AFTER", 2)
    add(project, REPEATED)
    before = shares(project)
    choose_gold(project, 0)
    assert project.learning.next_job() is None
    choose_gold(project, 1)
    run(project.learning.next_job())
    assert project.learning.next_job() is None
    project.undo()
    project.undo()
    run(project.learning.next_job())
    assert shares(project) == pytest.approx(before, abs=1e-5)


def test_blind_mode_and_deleting_a_document_take_its_lessons_away(project):
    add(project, REPEATED)
    add(project, "ذهب الرجل.", "other")
    before = shares(project, occurrence=3)
    choose_gold(project, 0)
    learned = shares(project, occurrence=3)
    assert learned != pytest.approx(before, abs=1e-5)
    project.set_annotator("badr", blind=True)
    assert shares(project, occurrence=3) == pytest.approx(before, abs=1e-5)
    project.set_annotator("badr")
    assert shares(project, occurrence=3) == pytest.approx(learned, abs=1e-5)
    delete_documents(project, [project.documents()[0].id])
    assert shares(project, occurrence=0) == pytest.approx(before, abs=1e-5)


def test_older_decisions_are_learned_by_a_job_while_work_goes_on(project, monkeypatch):
    monkeypatch.setattr(learning, "AT_ONCE", 1)
    add(project, STORY + "\n" + REPEATED)
    for form in ("كتب", "قرأ", "وذهب", "ذهب"):
        decide(project, form, form)
    assert len(project.learning.ranker.taught) < 4
    with ThreadPoolExecutor(1) as worker:
        finish = worker.submit(project.learning.next_job(), silent).result()
    project.undo()
    decide(project, "الرجل", "رَجُل", occurrence=2)
    finish()
    settle(project)
    assert len(project.learning.ranker.taught) == 4
    assert project.learning.ranker.taught == project.learning.build().taught


def test_a_job_from_before_blind_mode_brings_nothing_back(project, monkeypatch):
    monkeypatch.setattr(learning, "AT_ONCE", 1)
    add(project)
    for form in ("كتب", "قرأ"):
        decide(project, form, form)
    assert project.learning.ranker.taught
    finish = project.learning.next_job()(silent)
    project.set_annotator("badr", blind=True)
    finish()
    assert not project.learning.ranker.taught


def test_each_ranker_is_taught_the_project_and_the_choice_is_kept(project, new_project):
    add(project, REPEATED)
    choose_gold(project, 0)
    for name in NAMES:
        project.learning.switch(name)
        assert (project.learning.ranker.name, len(project.learning.ranker.taught)) == (name, 1)
    with pytest.raises(AnnotatorError, match="no ranker"):
        project.learning.switch("oracle")
    project.close()
    assert new_project().learning.name == NAMES[-1]


def test_a_damaged_model_gives_way_to_the_starter_model(project, new_project, tmp_path):
    own = tmp_path / "own.npz"
    shutil.copyfile(resource("starter.npz"), own)
    add(project, REPEATED)
    run(project.learning.model_job(own))
    assert project.learning.model.path == own
    own.write_bytes(own.read_bytes()[:1000])
    with pytest.raises(AnnotatorError, match="damaged"):
        run(project.learning.model_job(own))
    project.close()
    reopened = new_project()
    assert first_upos(reopened) == "VERB"
    assert ["starter model is used" in warning for warning in reopened.learning.warnings] == [True]


def test_a_model_trained_for_one_ranker_brings_that_ranker(project, tmp_path):
    text, own = tmp_path / "vocalized.txt", tmp_path / "own.npz"
    text.write_text("ذَهَبَ الرَّجُلُ إِلَى السُّوقِ", encoding="utf-8")
    train_model([read_corpus(text)], ["possibilistic"]).save(own)
    with pytest.raises(AnnotatorError, match="not trained for 'hmm'"):
        run(project.learning.model_job(own, "hmm"))
    run(project.learning.model_job(own))
    assert (project.learning.name, project.learning.model.path) == ("possibilistic", own)
    project.learning.switch("two-stage")
    assert project.learning.model.path != own and not project.learning.warnings


def test_decisions_stay_whole_under_another_analyzer(
    project, cursor, shared, new_project, tmp_path
):
    tables = shutil.copy(min((shared / "lexicons").glob("*.db")), tmp_path)
    chosen = cursor.choices.readings[-1].best
    cursor.confirm(chosen)
    built_in = project.learning.analyzer
    run(project.learning.analyzer_job(tmp_path / tables))
    assert project.learning.analyzer is not built_in
    cursor.previous()
    assert cursor.choices.analysis == chosen
    assert decided(project) == [("كتب", chosen.lemma)]


def test_a_missing_analyzer_gives_way_to_the_built_in_one(project, new_project, tmp_path):
    add(project, REPEATED)
    with pytest.raises(AnnotatorError):
        run(project.learning.analyzer_job(tmp_path / "gone.db"))
    project.learning.ranker_settings._replace(analyzer=str(tmp_path / "gone.db")).save(
        project.store
    )
    project.close()
    reopened = new_project()
    assert first_upos(reopened) == "VERB"
    assert "built-in analyzer is used" in reopened.learning.warnings[0]
