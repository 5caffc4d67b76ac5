import os
import shutil

import pytest

from annotator.workflow.project import Project
from tests.workflow.helpers import add, decide, decided

posix = pytest.mark.skipif(os.name == "nt", reason="an open file cannot be replaced there")


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "work" / "corpus.arproj"
    with Project.open(path, create=True) as project:
        add(project)
    return path


@pytest.fixture
def other(path, tmp_path):
    copy = shutil.copyfile(path, tmp_path / "other.arproj")
    with Project.open(copy) as project:
        decide(project, "صديقه", "صَدِيق")
    return copy


def forms(user):
    return [form for form, _ in decided(user.project)]


def agree(user):
    user.press("Return")
    user.qtbot.waitUntil(lambda: user.dialog is not None, timeout=60_000)
    user.settle()


@posix
def test_a_file_replaced_under_the_window_is_merged_with_the_work(user, path, other):
    user.launch(path).expect_failures()
    user.press("Return", "Return")
    other.replace(path)
    user.press("Return")
    assert user.dialog.windowTitle() == "The project's file was replaced"
    agree(user)
    assert user.dialog.windowTitle() == "Merged" and user.project.path == path
    assert forms(user) == ["كتب", "الطالب", "صديقه"]


@posix
def test_a_deleted_file_is_noticed_in_a_pause_and_put_back(user, path):
    user.launch(path).press("Return")
    shutil.rmtree(path.parent)
    user.qtbot.waitUntil(lambda: user.dialog is not None, timeout=60_000)
    user.settle()
    agree(user)
    assert "is restored" in user.dialog.said and user.project.path == path
    user.press("Esc", "Return")
    assert forms(user) == ["كتب", "الطالب"]


def test_work_that_a_closed_file_lost_is_offered_at_the_next_opening(user, path, other):
    user.launch(path).press("Return")
    user.quit()
    other.replace(path)
    user.launch(path)
    assert user.dialog.windowTitle() == "Some work is missing"
    agree(user)
    assert forms(user) == ["كتب", "صديقه"]
    assert user.launch(path).dialog is None


def test_a_damaged_project_is_recovered_from_the_failure_page(user, path):
    user.launch(path).press("Return")
    user.quit()
    path.write_text("ruined")
    user.launch(path)
    assert "damaged" in user.window.failure
    agree(user)
    assert forms(user) == ["كتب"]


def test_the_last_project_is_offered_back_once_and_stays_in_the_recover_list(user, path):
    user.launch(path).press("Return")
    user.quit()
    path.unlink()
    assert "no longer there" in user.launch().dialog.said
    assert user.launch().dialog is None
    user.run("recover")
    agree(user)
    assert user.project.path == path and forms(user) == ["كتب"]


@posix
def test_a_project_that_is_damaged_while_open_is_recovered(user, path):
    user.launch(path).expect_failures()  # the ranking of the text in view may meet the damage first
    user.press("Return")
    user.project.store.checkpoint()
    with path.open("rb+") as file:
        file.seek(2000)
        file.write(b"\xa5" * (path.stat().st_size - 2000))
    user.run("recover")
    user.press("Return")
    user.qtbot.waitUntil(
        lambda: "damaged file is kept" in getattr(user.dialog, "said", ""), timeout=30_000
    )
    assert forms(user) == ["كتب"]
