import os
import shutil
import subprocess
import sys

import pytest

from annotator.store.failures import Displaced
from annotator.workflow import recovery
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from tests.workflow.helpers import decide, decided

pytestmark = pytest.mark.skipif(os.name == "nt", reason="an open file cannot be replaced there")


def forms(path):
    with Project.open(path, read_only=True) as project:
        return [form for form, _ in decided(project)]


def copy_elsewhere(source, target):
    """In another process, since closing a file drops this one's locks on it."""
    script = "import shutil, sys; shutil.copyfile(*sys.argv[1:])"
    subprocess.run([sys.executable, "-S", "-c", script, source, target], check=True)


@pytest.fixture
def other(path, tmp_path):
    copy = shutil.copyfile(path, tmp_path / "other.arproj")
    with Project.open(copy, annotator="amal") as project:
        decide(project, "الدرس", "دَرس")
    return copy


NEXT_STEPS = {
    "write": lambda project: decide(project, "دفتره", "دَفتَر"),
    "undo": lambda project: project.undo(),
    "checkpoint": lambda project: project.store.checkpoint(),
    "backup": lambda project: project.store.back_up(),
    "close": None,
}


@pytest.mark.parametrize("replace", [os.replace, copy_elsewhere])
@pytest.mark.parametrize("step", NEXT_STEPS)
def test_a_replaced_file_is_left_alone_and_both_versions_merge(path, other, replace, step):
    theirs = other.read_bytes()
    with Project.open(path, annotator="amal") as project:
        decide(project, "الطالب", "طالِب")
        replace(other, path)
        if step != "close":
            with pytest.raises(Displaced, match="was replaced"):
                NEXT_STEPS[step](project)
            assert [form for form, _ in decided(project)] == ["كتب", "الطالب"]
    assert path.read_bytes() == theirs
    (kept,) = path.parent.glob("*recovered*")
    assert (forms(path), forms(kept)) == (["كتب", "الدرس"], ["كتب", "الطالب"])
    with Project.open(path) as project:
        assert recovery.missing_edits(project) == 1
        run(recovery.merge_missing_job(project))
        assert recovery.missing_edits(project) == 0
    assert forms(path) == ["كتب", "الطالب", "الدرس"]


def test_a_file_replaced_during_an_edit_does_not_get_that_edit(path, other):
    theirs = other.read_bytes()
    with Project.open(path) as project, pytest.raises(Displaced) as refusal, project.edit("x"):
        copy_elsewhere(other, path)
    assert path.read_bytes() == theirs and forms(refusal.value.kept) == ["كتب"]


def test_the_work_of_a_deleted_folder_is_kept_in_the_data_folder(path, home):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        shutil.rmtree(path.parent)
        displaced = project.store.displaced
    assert "moved or deleted" in str(displaced) and displaced.kept.is_relative_to(home)
    assert forms(displaced.kept) == ["كتب", "الطالب"] and not path.parent.exists()


def test_a_moved_file_stays_sound(path):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        project.store.checkpoint()
        decide(project, "الدرس", "دَرس")
        moved = path.rename(path.with_name("moved.arproj"))
        assert len(forms(project.store.displaced.kept)) == 3
    assert forms(moved) == ["كتب", "الطالب"]


def test_a_file_that_is_only_touched_is_still_ours(path):
    with Project.open(path) as project:
        for form in ("الطالب", "الدرس"):
            decide(project, form, form)
            os.utime(path, (1, 1))
            path.chmod(0o600)
            project.store.checkpoint()
        assert project.store.displaced is None
    assert len(forms(path)) == 3


def test_a_version_that_went_on_elsewhere_raises_no_alarm(path, other):
    other.replace(path)
    with Project.open(path) as project:
        assert (recovery.missing_edits(project), recovery.opening_warnings(project)) == (0, [])


def test_missing_edits_are_offered_until_they_are_dismissed(path, other):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
    other.replace(path)
    for missing in (1, 1):
        with Project.open(path) as project:
            assert recovery.missing_edits(project) == missing
    with Project.open(path) as project:
        recovery.dismiss_missing(project)
    with Project.open(path) as project:
        assert recovery.missing_edits(project) == 0
    assert forms(recovery.recover(path).file) == ["كتب", "الطالب"]
