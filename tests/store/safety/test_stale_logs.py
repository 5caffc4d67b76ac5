import shutil
import sqlite3
from contextlib import closing
from pathlib import Path

import pytest

from annotator.store.connections import log_path
from annotator.store.failures import Damaged
from annotator.store.safety.backups import list_backups
from annotator.workflow import recovery
from annotator.workflow.project import Project
from tests.workflow.helpers import add, decide, decided

RELEASED = Path(__file__).parents[1] / "formats" / "0001.arproj"


@pytest.fixture
def crashed(path, tmp_path):
    """The files of an open project, with a decision that only its log has."""
    copy = tmp_path / "crashed.arproj"
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        shutil.copyfile(log_path(path), log_path(copy))
        shutil.copyfile(path, copy)
    return copy


@pytest.mark.parametrize("read_only", [False, True])
def test_a_files_own_log_is_applied(crashed, read_only):
    with Project.open(crashed, read_only=read_only) as project:
        assert len(decided(project)) == 2 and recovery.opening_warnings(project) == []


@pytest.mark.parametrize("source", ["backup", "open copy", "released"])
def test_another_files_log_is_set_aside_and_the_file_opens(path, crashed, source):
    log = log_path(crashed).read_bytes()
    shutil.copyfile(
        {"backup": list_backups(path)[0], "released": RELEASED}.get(source, path), crashed
    )
    if source == "open copy":
        with Project.open(path) as project:
            decide(project, "الدرس", "دَرس")
            project.store.checkpoint()
            shutil.copyfile(path, crashed)
    count = {"backup": 1, "open copy": 3, "released": 9}[source]
    with Project.open(crashed, read_only=True) as project:
        assert len(decided(project)) == count
    assert log_path(crashed).read_bytes() == log
    with Project.open(crashed) as project:
        assert len(decided(project)) == count
        (warning,) = recovery.opening_warnings(project)
    (kept,) = crashed.parent.glob("*.stale")
    assert kept.read_bytes() == log and kept.name in warning


def test_a_new_project_sets_aside_the_log_of_a_deleted_one(crashed):
    log = log_path(crashed).read_bytes()
    crashed.unlink()
    with Project.open(crashed, create=True) as project:
        add(project)
    assert [kept.read_bytes() for kept in crashed.parent.glob("*.stale")] == [log]


def test_the_log_that_the_released_version_left_in_a_crash_is_applied(tmp_path):
    live, copy = shutil.copyfile(RELEASED, tmp_path / "live"), tmp_path / "old.arproj"
    with closing(sqlite3.connect(live, isolation_level=None)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
        connection.execute("UPDATE documents SET title = 'in the log'")
        shutil.copyfile(log_path(live), log_path(copy))
        shutil.copyfile(live, copy)
    with Project.open(copy) as project:
        assert project.documents()[0].title == "in the log"


def test_a_half_written_file_that_lost_its_log_is_recovered_not_trusted(path, home, tmp_path):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        with project.store.read() as reader:  # which holds the checkpoint back
            reader.exec_driver_sql("SELECT * FROM decisions").all()
            decide(project, "الدرس", "دَرس")
            project.store.checkpoint()
        shutil.copyfile(path, tmp_path / "half")
        shutil.copytree(home / "journals", tmp_path / "journals")
    (tmp_path / "half").replace(path)
    shutil.rmtree(home / "journals")
    shutil.move(tmp_path / "journals", home)
    with pytest.raises(Damaged):
        Project.open(path)
    with Project.open(recovery.recover(path).file) as project:
        assert len(decided(project)) == 3
