"""Making a project file, and checking one before anything is written to it."""

import sqlite3
from pathlib import Path
from typing import NamedTuple

from sqlalchemy import NullPool

from annotator.store import schema
from annotator.store.connections import connect, engine_of, log_path, result_code
from annotator.store.failures import Damaged
from annotator.store.safety import stale_logs
from annotator.store.safety.backups import list_backups
from annotator.store.safety.journals import is_half_written, journals_of
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError

SUFFIX = ".arproj"
_MAGIC = b"SQLite format 3\0"


def is_project(path: Path) -> bool:
    """Whether a file is meant as a project, by its name or its first bytes. It may be damaged."""
    if path.suffix.lower() == SUFFIX:
        return True
    # Closing a file drops all of this process's locks on it, so one that is in use is not read.
    if log_path(path.resolve()).exists():
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(_MAGIC)) == _MAGIC
    except OSError:
        return False


def create(path: Path) -> None:
    """Make an empty project of the current format, without the cost of importing Alembic."""
    with replacing(path) as scratch:
        engine = engine_of(lambda: connect(scratch, "rw"), NullPool)
        with engine.begin() as connection:
            run = connection.exec_driver_sql
            run("BEGIN")
            run(f"PRAGMA application_id = {schema.APPLICATION_ID}")
            schema.metadata.create_all(connection, checkfirst=False)
            run("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
            run("INSERT INTO alembic_version VALUES (?)", (schema.REVISION,))
        stale_logs.clear_for_new_file(path)


def recoverable(path: Path) -> bool:
    return bool(list_backups(path) or journals_of(path))


def missing(path: Path) -> AnnotatorError:
    if journals_of(path):
        return AnnotatorError(f"There is no project {path}. If it was lost, Recover restores it.")
    return AnnotatorError(f"There is no project {path}.")


class Condition(NamedTuple):
    """A sound project's format, and whether the write-ahead log beside it is another file's."""

    revision: str
    stale_log: bool


def inspect(path: Path, *, locked: bool = False) -> Condition:
    """Check a project, with its log if that is its own. `locked`: the caller is its writer."""
    if not stale_logs.has_log(path) and is_half_written(path):
        raise Damaged(path)
    if not stale_logs.is_stale(path, locked):
        try:
            return Condition(check(path), stale_log=False)
        except Damaged:
            # The logs of the first format bear no stamps, and show only by not fitting.
            if not stale_logs.has_log(path):
                raise
    return Condition(check(path, alone=True), stale_log=True)


def check(path: Path, *, alone: bool = False) -> str:
    """The format revision of a sound project that this version can open."""
    try:
        return _check(path, "ro", alone)
    except sqlite3.Error as error:
        if getattr(error, "sqlite_errorname", "") != "SQLITE_READONLY_ROLLBACK":
            raise
    return _check(path, "rw", alone)  # only a writer can roll back an interrupted commit


def _check(path: Path, mode: str, alone: bool) -> str:
    try:
        connection = connect(path, mode, alone=alone)
    except sqlite3.Error as error:
        if result_code(error) == sqlite3.SQLITE_ERROR:
            raise AnnotatorError(f"Cannot open {path}: {error}.") from error
        raise
    try:
        return _revision(path, connection)
    except sqlite3.Error as error:
        if result_code(error) == sqlite3.SQLITE_NOTADB:
            raise _foreign(path, named=path.suffix.lower() == SUFFIX) from error
        # A table or a column that is missing is a plain error, and bad text has no code.
        if result_code(error) in (0, sqlite3.SQLITE_ERROR, sqlite3.SQLITE_CORRUPT):
            raise Damaged(path) from error
        raise
    except UnicodeDecodeError as error:  # SQLite's own message quotes the damaged bytes
        raise Damaged(path) from error
    finally:
        connection.close()


def _foreign(path: Path, named: bool) -> AnnotatorError:
    """A file that does not begin as a project is a damaged one only if there are signs of that."""
    if named or recoverable(path):
        return Damaged(path)
    return AnnotatorError(f"{path} is not a project; it was left as it is.")


def _revision(path: Path, connection: sqlite3.Connection) -> str:
    if connection.execute("PRAGMA application_id").fetchone() != (schema.APPLICATION_ID,):
        raise _foreign(path, named=path.suffix.lower() == SUFFIX and not path.stat().st_size)
    (revision,) = connection.execute("SELECT max(version_num) FROM alembic_version").fetchone()
    if not isinstance(revision, str):
        raise Damaged(path)
    if not revision.isdigit() or revision > schema.REVISION:
        raise AnnotatorError(
            f"{path} was made by a newer version; update to open it. It was left as it is."
        )
    if connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
        raise Damaged(path)
    if revision == schema.REVISION:
        for table in schema.metadata.tables.values():
            columns = ", ".join(f"[{column.name}]" for column in table.columns)
            connection.execute(f"SELECT {columns} FROM {table.name} LIMIT 0")
    return revision
