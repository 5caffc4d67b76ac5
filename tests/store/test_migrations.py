import shutil
import sqlite3
import subprocess
import sys
from contextlib import closing

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext
from sqlalchemy import NullPool, create_engine

from annotator.store import file, migrations, schema
from annotator.store.safety import backups
from annotator.workflow.project import Project
from tests.workflow.helpers import add, decide, decided, dump

NEXT = """
from alembic import op
revision, down_revision = "9000", "{}"
def upgrade():
    op.execute("CREATE TABLE later (x)")
    op.execute("UPDATE documents SET title = 'migrated'")
    {}
"""


def layout(path):
    with closing(sqlite3.connect(path)) as connection:
        tables = connection.execute("SELECT name, wr FROM pragma_table_list").fetchall()
        return {
            (name, without_rowid): [
                connection.execute(f"SELECT * FROM pragma_{part}(?)", (name,)).fetchall()
                for part in ("table_info", "foreign_key_list")
            ]
            for name, without_rowid in tables
        }


def test_the_migrations_give_the_tables_of_a_new_project(tmp_path):
    migrated, created = tmp_path / "migrated", tmp_path / "created"
    migrated.touch()
    migrations.upgrade(migrated)
    file.create(created)
    with create_engine(f"sqlite:///{migrated}", poolclass=NullPool).connect() as connection:
        assert compare_metadata(MigrationContext.configure(connection), schema.metadata) == []
    assert layout(migrated) == layout(created)
    assert dump(migrated, "alembic_version") == dump(created, "alembic_version")


@pytest.fixture
def outdated(tmp_path, monkeypatch):
    """A project, and then a version of the program that has one more migration."""

    def make(last_line="pass"):
        path = tmp_path / "old.arproj"
        with Project.open(path, create=True) as project:
            add(project)
            decide(project, "كتب", "كَتَب")
        folder = shutil.copytree(migrations.FOLDER, tmp_path / "100% migrations")
        (folder / "versions" / "9000.py").write_text(NEXT.format(schema.REVISION, last_line))
        monkeypatch.setattr(migrations, "FOLDER", folder)
        monkeypatch.setattr(schema, "REVISION", "9000")
        return path

    return make


def test_an_older_project_is_backed_up_and_then_migrated(outdated):
    path = outdated()
    with Project.open(path) as project:
        assert project.documents()[0].title == "migrated"
        assert decided(project) == [("كتب", "كَتَب")]
    (backup,) = backups.backup_folder(path).glob("format-*")
    assert "story" in dump(backup, "documents")[0][0]


def test_reading_an_older_project_leaves_it_in_its_format(outdated):
    path = outdated()
    before = path.read_bytes()
    with Project.open(path, read_only=True) as project:
        assert project.documents()[0].title == "migrated"
    assert path.read_bytes() == before


def test_a_migration_that_fails_changes_nothing(outdated):
    path = outdated("raise RuntimeError")
    before = path.read_bytes()
    with pytest.raises(RuntimeError):
        Project.open(path)
    assert path.read_bytes() == before


def test_opening_a_current_project_imports_neither_alembic_nor_a_ranker():
    script = """
import sys
from annotator.workflow.project import Project
Project.open().close()
with Project.open() as project:
    project.documents()
sys.exit(sorted({"alembic", "numpy"} & set(sys.modules)) or 0)
"""
    assert (
        subprocess.run([sys.executable, "-c", script], cwd=migrations.FOLDER.parents[2]).returncode
        == 0
    )
