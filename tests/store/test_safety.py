import os
import shutil
import sqlite3
import subprocess
import sys
import tempfile
from contextlib import closing
from pathlib import Path

import pytest

from annotator.store.safety import backups, lock
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project, is_project
from tests.workflow.helpers import STORY, add, decide, decided

posix = pytest.mark.skipif(os.name != "posix", reason="needs POSIX limits and permissions")


@pytest.fixture
def path(tmp_path):
    path = tmp_path / "مشروع 100% #1?.arproj".replace("?", "?" * (os.name == "posix"))
    with Project.open(path, create=True, annotator="amal") as project:
        add(project, STORY * 40)
        decide(project, "كتب", "كَتَب")
    return path


def python(script, *arguments):
    command = [sys.executable, "-c", script, *map(str, arguments)]
    done = subprocess.run(command, cwd=Path(__file__).parents[2], capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout.splitlines()


def execute(path, statement):
    with closing(sqlite3.connect(path, isolation_level=None)) as connection:
        connection.execute(statement)


def test_a_closed_project_is_one_file(path):
    assert {file.name for file in path.parent.iterdir()} == {path.name, f"{path.name}.backups"}


def test_a_second_writer_is_refused_and_a_reader_is_not(path, monkeypatch):
    monkeypatch.setattr(lock, "PATIENCE", 0)
    script = """
import sys
from annotator.cli import main
sys.stderr = sys.stdout
print(main(["merge", sys.argv[1], sys.argv[1]]))
"""
    with Project.open(path) as first:
        decide(first, "الطالب", "طالِب")
        assert is_project(path)
        with pytest.raises(AnnotatorError, match="already open"):
            Project.open(path)
        message, status = python(script, path)
        assert "already open" in message and status == "1"
        with Project.open(path, read_only=True) as reader:
            assert len(decided(reader)) == 2
            with pytest.raises(AnnotatorError, match="not open for changes"):
                decide(reader, "الدرس", "دَرس")
        decide(first, "الدرس", "دَرس")
    with Project.open(path) as again:
        assert len(decided(again)) == 3


@posix
def test_a_full_disk_refuses_the_decision_and_work_goes_on_once_there_is_room(path):
    script = """
import resource, signal, sys
from pathlib import Path
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.project import Project
from tests.workflow.helpers import STORY, add
signal.signal(signal.SIGXFSZ, signal.SIG_IGN)
with Project.open(Path(sys.argv[1]), annotator="amal") as project:
    cursor = Cursor(project)
    cursor.confirm()
    here, taught = cursor.place, dict(project.learning.ranker.taught)
    limits = resource.getrlimit(resource.RLIMIT_FSIZE)
    full = Path(sys.argv[1] + "-wal").stat().st_size
    resource.setrlimit(resource.RLIMIT_FSIZE, (full, limits[1]))
    for action in (cursor.confirm, cursor.undo, lambda: add(project, STORY * 9)):
        try:
            action()
        except AnnotatorError as error:
            print(error)
    assert cursor.place == here and cursor.word.undecided
    assert project.learning.ranker.taught == taught
    assert cursor.next() and cursor.previous()
    resource.setrlimit(resource.RLIMIT_FSIZE, limits)
    cursor.confirm()
"""
    messages = python(script, path)
    assert len(messages) == 3 and all("disk is full" in message for message in messages)
    with Project.open(path) as project:
        assert [form for form, _ in decided(project)] == ["كتب", "الطالب", "الدرس"]
        assert len(project.documents()) == 1


@posix
@pytest.mark.parametrize("journal", ["DELETE", "WAL"])
def test_a_project_in_a_read_only_folder_can_be_read_but_not_changed(path, journal):
    execute(path, f"PRAGMA journal_mode = {journal}")
    script = """
import os, sys
from pathlib import Path
from annotator.support.errors import AnnotatorError
from annotator.workflow.project import Project
Project.open(Path(sys.argv[2]), read_only=True).documents()
if os.getuid() == 0:  # root may write anywhere
    os.setuid(65534)
path = Path(sys.argv[1])
print(Project.open(path, read_only=True).documents()[0].decided)
for wanted in (path, path.with_name("new.arproj")):
    try:
        Project.open(wanted, create=True)
    except AnnotatorError as error:
        print(error)
"""
    with tempfile.TemporaryDirectory() as folder:
        copy = Path(shutil.copyfile(path, Path(folder, "copy.arproj")))
        copy.chmod(0o644)
        os.chmod(folder, 0o555)
        count, *messages = python(script, copy, path)
        assert os.listdir(folder) == ["copy.arproj"]
        assert copy.read_bytes() == path.read_bytes()
    assert count == "1"
    assert len(messages) == 2 and all("read-only" in message for message in messages)


def overwrite(path, start, end):
    data = bytearray(path.read_bytes())
    data[start:end] = b"\xa5" * len(data[start:end])
    path.write_bytes(data)


DAMAGE = {
    "header": lambda path: overwrite(path, 0, 100),
    "schema": lambda path: overwrite(path, 2000, 4096),
    "last page": lambda path: overwrite(path, -4096, None),
    "cut short": lambda path: os.truncate(path, path.stat().st_size // 2),
    "emptied": lambda path: os.truncate(path, 0),
    "text": lambda path: path.write_text("نص", encoding="utf-8"),
    "other database": lambda path: execute(path, "PRAGMA application_id = 0"),
    "missing table": lambda path: execute(path, "DROP TABLE decisions"),
    "missing version": lambda path: execute(path, "DELETE FROM alembic_version"),
}


@pytest.mark.parametrize("damage", DAMAGE)
@pytest.mark.parametrize("read_only", [False, True])
def test_a_damaged_project_is_left_as_it_is_and_its_backup_is_named(path, damage, read_only):
    DAMAGE[damage](path)
    before, backup = path.read_bytes(), backups.list_backups(path)[-1]
    with pytest.raises(AnnotatorError, match="damaged") as refusal:
        Project.open(path, create=True, read_only=read_only)
    assert path.read_bytes() == before
    assert str(backup) in str(refusal.value)
    with Project.open(backup, read_only=True) as restored:
        assert decided(restored) == [("كتب", "كَتَب")]


def test_a_project_from_a_newer_version_is_left_as_it_is(path):
    execute(path, "UPDATE alembic_version SET version_num = '9000'")
    before = path.read_bytes()
    with pytest.raises(AnnotatorError, match="newer version"):
        Project.open(path, create=True)
    assert path.read_bytes() == before


def test_a_missing_project_or_a_folder_is_refused(tmp_path):
    with pytest.raises(AnnotatorError, match="There is no project"):
        Project.open(tmp_path / "absent.arproj")
    with pytest.raises(AnnotatorError, match="not a project file"):
        Project.open(tmp_path, create=True)
    assert not list(tmp_path.iterdir())


def test_a_copy_taken_while_the_window_idles_is_complete(path, tmp_path):
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
        project.next_job()(lambda *_: None)()
        python("import shutil, sys; shutil.copy(*sys.argv[1:])", path, tmp_path / "sent.arproj")
    with Project.open(tmp_path / "sent.arproj", read_only=True) as sent:
        assert len(decided(sent)) == 2


def test_backups_keep_the_latest_few_and_one_for_each_recent_day(path):
    folder = backups.backup_folder(path)
    for old in backups.list_backups(path):
        old.unlink()
    stamps = [f"2001-01-{day:02}T{hour}0000Z" for day in range(1, 11) for hour in (10, 11, 12, 13)]
    for name in (*(f"backup-{stamp}" for stamp in stamps), "format-0000-2000"):
        (folder / f"{name}.arproj").touch()
        os.utime(folder / f"{name}.arproj", (0, 0))
    with Project.open(path):
        pass
    assert len(backups.list_backups(path)) == 40, "nothing changed, so no backup was due"
    with Project.open(path) as project:
        decide(project, "الطالب", "طالِب")
    *older, latest = backups.list_backups(path)
    days = [f"{day:02}T13" for day in range(5, 10)]
    assert [backup.name[15:20] for backup in older] == [*days, "10T11", "10T12", "10T13"]
    assert (folder / "format-0000-2000.arproj").exists()
    with Project.open(latest, read_only=True) as restored:
        assert len(decided(restored)) == 2
