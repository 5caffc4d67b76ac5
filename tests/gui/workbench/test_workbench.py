import pytest

from annotator.corpus.readers import text_document
from annotator.morphology.analysis import Origin
from annotator.store.records import ADJUDICATED, How
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.transfer.importing import import_job

TEXT = "كتب الولد الدرس. كتب المعلم الدرس. وكتب الأب رسالة."


def test_a_new_lemma_entered_in_the_editor_is_offered_with_other_clitics(user):
    user.launch().paste("هذا بلوغر جديد وبلوغر قديم")
    user.press("Left", "F2", "Tab")
    user.type("buluwgar")
    user.press("Tab", "Tab")
    user.type("buluwgar")
    user.press("Tab")
    user.type("noun")
    user.press("Tab")
    user.type("blogger")
    user.press("Return")
    decision = user.words()[1].decision
    assert (decision.how, decision.analysis.origin) == (How.EDITED, Origin.USER)
    assert decision.analysis.main[1:3] == ("بُلُوغَر", "NOUN")
    user.press("Left")
    user.type("blogger")
    assert user.page.choices.analysis.segments[0].form == "و"
    user.run("entries")
    user.press("Del")
    assert user.dialog.table.topLevelItemCount() == 0


def test_the_editor_takes_a_lemma_from_the_lexicon_and_new_segments(user):
    user.launch().paste("وكتب")
    user.press("F2", "Ctrl+A")
    user.type("w+ktb")
    user.press("Ctrl+F")
    user.type("library")
    user.qtbot.waitUntil(lambda: not user.window.worker.busy, timeout=60_000)
    user.press("Return", "Ctrl+Return")
    analysis = user.words()[0].decision.analysis
    assert [segment.form for segment in analysis.segments] == ["و", "كتب"]
    assert "library" in analysis.main.gloss and analysis.lemma_id and not analysis.tag


def test_the_editor_stays_open_on_what_no_export_could_write(user):
    user.launch().paste(TEXT)
    user.press("F2")
    user.dialog.fields.others.setText("plural")
    user.press("Return")
    assert "not a feature" in user.dialog.problem.text()
    assert user.words()[0].decision is None


def test_respelling_splitting_and_joining_keep_the_text_and_the_neighbours(user):
    text = "قال يارب و كتب الرسالت"
    user.launch().paste(text)
    user.press("Return", "Ctrl+T", "Return", "Left", "Left", "Ctrl+J", "Left", "Ctrl+R")
    user.type("AlrsAlp")
    user.press("Return")
    assert [word.spelling for word in user.words()] == ["قال", "يا", "رب", "وكتب", "الرسالة"]
    assert user.words()[0].decision and user.project.text(1) == text
    user.press("Ctrl+Shift+T")
    assert len(user.project.passages(1)) == 2
    user.press("Home", "Ctrl+Shift+J")
    assert len(user.project.passages(1)) == 1
    user.press(*["Ctrl+Z"] * 5)
    assert [word.spelling for word in user.words()] == text.split()


def test_flags_and_notes_are_listed_and_shown_as_text(user):
    user.launch().paste(TEXT)
    user.press("Left", "Ctrl+U", "End", "Ctrl+I")
    user.type("<b>x</b> &")
    user.press("Return", "Ctrl+Shift+U")
    assert user.cursor.word.flagged
    user.press("F8")
    assert "<b>x</b> &" in user.page.choices.state.text()
    assert "&lt;b&gt;" in user.page.choices.state.toolTip()


def test_the_concordance_decides_the_ticked_words_in_one_step(user):
    user.launch().paste(TEXT)
    user.type("book")
    user.press("Ctrl+F")
    assert len(user.dialog.list.found) == 2
    user.dialog.by.setCurrentIndex(2)
    user.settle()
    user.dialog.by.setCurrentIndex(0)
    user.press("Ctrl+A", "Ctrl+Return", "Down", "Return")
    decided = [word for word in user.words() if word.decision]
    assert ["book" in word.decision.analysis.gloss for word in decided] == [True, True]
    assert user.dialog is None and user.cursor.place == decided[1].place
    user.press("Ctrl+Z")
    assert not any(word.decision for word in user.words())


def test_least_certain_first_goes_through_every_undecided_word(user):
    user.launch().paste(TEXT)
    user.press("Ctrl+L")
    order = list(user.cursor.route.places)
    user.press("Return")
    assert user.cursor.place == order[1]
    user.press(*["Return"] * 8)
    assert all(word.decision for word in user.words()) and user.page.route.isHidden()


def test_the_consistency_check_leads_to_a_slip(user):
    user.launch().paste("ذهب الولد إلى البيت. " * 5)
    user.press(*["Return"] * 8)
    slip = user.cursor.place
    user.type("gold")
    user.press(*["Return"] * 12, "Ctrl+K")
    assert user.cursor.place == slip and user.page.route.isVisible()


@pytest.fixture
def colleague(tmp_path):
    """A colleague's project on the same text, with the first word read as "books"."""
    path = tmp_path / "huda.arproj"
    with Project.open(path, create=True, annotator="Huda") as project:
        run(import_job(project, [text_document("copy", TEXT)]))
        cursor = Cursor(project)
        cursor.confirm(next(r.best for r in cursor.choices.readings if "book" in r.best.gloss))
        cursor.confirm()
    return path


def test_merging_agreement_adjudication_and_history(user, colleague):
    user.launch().paste(TEXT)
    user.type("write")
    user.press("Return", "Return")
    user.choose_files(colleague, colleague)
    user.press("Ctrl+Shift+M")
    assert "nothing new" in user.dialog.text.text()
    user.press("Return", "Ctrl+Shift+G")
    assert "50.0%" in user.dialog.table.topLevelItem(0).text(2)
    user.press("Esc", "Ctrl+E", "Return")
    assert "disagree" in user.dialog.problem.text()
    user.press("Esc", "Ctrl+D")
    assert sum("Huda" in row.note for row in user.page.choices.readings.rows[:2]) == 1
    user.type("book")
    user.press("Return", "Home")
    assert user.cursor.word.decision.layer == ADJUDICATED and not user.cursor.word.disputed
    user.press("F4")
    assert user.dialog.table.topLevelItemCount() == 3


def test_blind_mode_hides_a_colleague_and_a_new_name_keeps_ones_work(user, colleague):
    user.launch(colleague)
    assert user.page.text.source.state(0) == "confirmed"
    user.press("Ctrl+Shift+A")
    user.type("Sami")
    user.press("Tab", "Tab", "Space", "Return")
    assert (user.project.annotator, user.project.blind) == ("Sami", True)
    assert user.page.text.source.state(0) != "confirmed"
    assert "0 of 9" in user.page.status()


def test_documents_are_renamed_reordered_and_deleted_after_a_question(user):
    user.launch().paste("نص أول").paste("نص ثان")
    user.press("Shift+F2")
    user.type("B")
    user.press("Return", "Ctrl+Shift+PgUp")
    assert [info.title for info in user.window.workspace.documents.documents] == ["B", "نص أول"]
    user.press("Ctrl+Shift+Del", "Esc")
    assert len(user.project.documents()) == 2
    user.press("Ctrl+Shift+Del", "Return", "Ctrl+Shift+Del", "Return")
    assert user.page is None
    user.press("Ctrl+Z")
    assert user.cursor.word.form == "نص" and user.page is not None


def test_the_progress_panel_plots_the_first_choices(user):
    user.launch().paste(TEXT)
    user.press("2", "Return", "Return", "Return", "Ctrl+P")
    assert user.dialog.figures["Words done"] == "4 of 9"
    assert user.dialog.plot.curve == [(4, 0.75)]


@pytest.mark.parametrize("mode", ["annotate", "read"])
def test_the_shortcuts_sheet_lists_and_runs_commands_whose_keys_never_clash(user, mode):
    user.launch().paste(TEXT).run(f"mode-{mode}")
    commands = user.window.menus.commands
    keys = [key.toString() for action in user.window.actions() for key in action.shortcuts()]
    assert len(keys) == len(set(keys)) and "" not in keys
    assert not any(len(key) == 1 and key.isalpha() for key in keys)
    user.press("F1")
    assert user.dialog.table.topLevelItemCount() > len(commands)
    user.type("rename")
    user.press("Return")
    assert user.dialog.windowTitle() == "Rename the document"
