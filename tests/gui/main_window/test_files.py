import os
import subprocess
import sys
import threading

import docx
import pytest
from PySide6.QtCore import QMimeData, QPointF, Qt, QUrl
from PySide6.QtGui import QDropEvent

from annotator.gui.dialogs import failures
from annotator.gui.dialogs.base import ProgressDialog
from annotator.gui.worker import Task, Worker
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource
from annotator.text.decode import AmbiguousEncoding, decode
from annotator.workflow.project import Project, default_path

TREEBANK = """# sent_id = 1
# text = كتب الولد
1\tكتب\tكَتَب\tVERB\t_\tAspect=Perf\t0\troot\t_\t_
2\tالولد\tوَلَد\tNOUN\t_\tCase=Nom\t1\tnsubj\t_\t_

"""


def titles(user):
    return [info.title for info in user.project.documents()]


def test_a_dropped_folder_opens_what_it_can_and_names_the_rest(user, tmp_path):
    (tmp_path / "1.TXT").write_text("ذهب الولد إلى المدرسة", "utf-16")
    (tmp_path / "2.html").write_text("<p>قرأت البنت</p>", "utf-8")
    word = docx.Document()
    word.add_paragraph("كتب المعلم")
    word.save(tmp_path / "3.docx")
    (tmp_path / "4.pdf").write_bytes(b"%PDF-1.4 cut short")
    data = QMimeData()
    data.setUrls([QUrl.fromLocalFile(str(tmp_path))])
    buttons = Qt.MouseButton.LeftButton, Qt.KeyboardModifier.NoModifier
    user.launch().window.dropEvent(QDropEvent(QPointF(), Qt.DropAction.CopyAction, data, *buttons))
    user.settle()
    assert titles(user) == ["1", "2", "3"] and user.cursor.word.form == "ذهب"
    assert "4.pdf" in user.dialog.text.text()


def test_a_doubtful_encoding_is_chosen_from_previews(user, tmp_path):
    def doubtful(data):
        try:
            decode(data, "", None)
        except AmbiguousEncoding:
            return True

    words = ("علم", "فعل", "من", "قل", "كل", "عن", "طه")
    (tmp_path / "old.txt").write_bytes(
        next(filter(doubtful, (w.encode("iso-8859-6") for w in words)))
    )
    user.launch(tmp_path / "old.txt")
    first = user.dialog.preview.toPlainText()
    user.press("Down")
    second = user.dialog.preview.toPlainText()
    user.press("Return")
    assert user.project.text(1) == second != first


def test_a_treebank_comes_in_as_proposals_and_leaves_unchanged(user, tmp_path):
    (tmp_path / "bank.conllu").write_text(TREEBANK, "utf-8")
    user.launch(tmp_path / "bank.conllu").press("Return")
    assert user.cursor.word.proposal and user.cursor.word.decision is None
    user.press("Return", "Return", "Ctrl+E", "Return")
    assert (tmp_path / "corpus.conllu").read_text("utf-8") == TREEBANK


def test_export_options_reach_the_file_and_replacing_takes_a_second_press(user, tmp_path):
    (tmp_path / "corpus.txt").write_text("precious")
    user.launch().paste("نص آخر").paste("في المدرسة")
    user.press("Ctrl+E", "Tab", "Tab", "End", "Tab", "Down", "Tab", "Tab", "Down")
    user.press("Tab", "Space", "Tab", "Tab", "Space", "Ctrl+Return")
    assert (tmp_path / "corpus.txt").read_text() == "precious"
    user.press("Ctrl+Return")
    written = (tmp_path / "corpus.txt").read_text()
    assert "Al+" in written and "mdrsp" in written and "nS" not in written


def test_a_project_in_use_is_explained_and_opens_once_it_is_free(user):
    with Project.open():
        user.launch()
        assert user.window.workspace is None and default_path().name in user.window.failure
    user.press("Tab", "Tab", "Return")
    assert user.window.workspace is not None


def test_a_damaged_project_leaves_the_open_one_and_the_file_alone(user, tmp_path):
    (tmp_path / "bad.arproj").write_bytes(b"not a project")
    user.launch().paste("نص").choose_files(tmp_path / "bad.arproj")
    user.press("Ctrl+Shift+O")
    assert "damaged" in user.dialog.text.text() and titles(user) == ["نص"]
    assert (tmp_path / "bad.arproj").read_bytes() == b"not a project"


def test_a_new_project_is_the_one_that_reopens(user, tmp_path):
    user.launch().paste("نص").choose_files(tmp_path / "thesis")
    user.press("Ctrl+N")
    assert user.launch().project.path.name == "thesis.arproj" and titles(user) == []


def test_another_analyzer_changes_the_candidates_and_keeps_decisions(user, shared):
    user.launch().paste("كتب الولد").press("Return")
    decided, database = user.words()[0].decision, min((shared / "lexicons").glob("*.db"))
    user.choose_files(database)
    user.run("analyzer-database")
    assert user.project.learning.ranker_settings.analyzer == str(database)
    user.press("Home")
    assert user.page.choices.analysis == decided.analysis


@pytest.mark.parametrize("error", [AnnotatorError("The disk is full."), KeyError("<b>")])
def test_a_failure_to_save_shows_one_dialog_and_does_not_move_on(user, monkeypatch, error):
    def refuse(*arguments, **options):
        raise error

    user.launch().paste("كتب الولد").expect_failures()
    with monkeypatch.context() as patch:
        patch.setattr(user.project.store, "write", refuse)
        user.press("Return")
    assert (user.cursor.word.form, user.cursor.word.decision) == ("كتب", None)
    if isinstance(error, AnnotatorError):
        assert user.dialog.text.text() == str(error) and not failures.log_path().exists()
    else:
        assert "KeyError: '<b>'" in failures.log_path().read_text("utf-8")
    user.press("Esc", "Return")
    assert user.words()[0].decision


def test_a_long_job_shows_progress_and_can_be_cancelled(user, qtbot):
    def endless(progress):
        while not threading.Event().wait(0.01):
            progress(0.5, "Reading")

    results = []
    user.launch().window.workspace.shell.run_job("Long", endless, results.append)
    dialog = user.window.findChild(ProgressDialog)
    qtbot.waitUntil(dialog.isVisible)
    qtbot.keyClick(dialog, Qt.Key.Key_Escape)
    user.settle()
    assert not results and user.dialog is None


def test_background_work_waits_for_the_user_and_gives_way_to_a_job(qtbot, monkeypatch):
    monkeypatch.setattr("annotator.gui.worker.QUIET", 600)
    worker, ends = Worker(), []
    worker.give_way()
    worker.start(Task(lambda progress: "refitted", ends.append, ends.append, background=True))
    qtbot.wait(30)
    assert not ends
    with qtbot.waitSignal(worker.idle):
        worker.start(Task(lambda progress: "exported", ends.append, ends.append))
    assert [type(ends[0]).__name__, ends[1]] == ["Cancelled", "exported"]


def test_the_smoke_test_passes_in_a_process_of_its_own():
    command = [sys.executable, "-m", "annotator", str(resource("samples", "story.txt"))]
    environment = {**os.environ, "ANNOTATOR_SMOKE_TEST": "1"}
    done = subprocess.run(command, env=environment, capture_output=True, text=True, timeout=240)
    assert (done.returncode, done.stdout[:19]) == (0, "Opened the document"), done.stderr
