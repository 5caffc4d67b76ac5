"""Making a project file, and checking one before anything is written to it."""

import os
import sqlite3
from contextlib import closing
from pathlib import Path

from sqlalchemy import NullPool, create_engine

from annotator.store import schema
from annotator.store.failures import damaged, result_code
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError

SUFFIX = ".arproj"
_MAGIC = b"SQLite format 3\0"


def is_project(path: Path) -> bool:
    """Whether a file is meant as a project, by its name or its first bytes. It may be damaged."""
    if path.suffix.lower() == SUFFIX:
        return True
    # Closing a file drops all of this process's locks on it, so one that is in use is not read.
    if Path(f"{path.resolve()}-wal").exists():
        return True
    try:
        if not path.is_file():
            return False
        with path.open("rb") as file:
            return file.read(len(_MAGIC)) == _MAGIC
    except OSError:
        return False


def connect(path: Path, mode: str) -> sqlite3.Connection:
    """A connection that starts no transaction by itself, and never creates the file."""
    address = f"{path.absolute().as_uri()}?mode={mode}"
    # A copy of an open project expects a log, which cannot be made in a read-only folder.
    if mode == "ro" and not os.access(path.parent, os.W_OK) and _expects_missing_log(path):
        address += "&immutable=1"
    return sqlite3.connect(address, uri=True, isolation_level=None, check_same_thread=False)


def _expects_missing_log(path: Path) -> bool:
    if Path(f"{path}-wal").exists():
        return False
    with path.open("rb") as file:
        return file.read(20)[18:] == b"\2\2"


def create(path: Path) -> None:
    """Make an empty project of the current format, without the cost of importing Alembic."""
    with replacing(path) as scratch:
        engine = create_engine(
            "sqlite://", creator=lambda: connect(scratch, "rw"), poolclass=NullPool
        )
        with engine.begin() as connection:
            run = connection.exec_driver_sql
            run("BEGIN")
            run(f"PRAGMA application_id = {schema.APPLICATION_ID}")
            schema.metadata.create_all(connection, checkfirst=False)
            run("CREATE TABLE alembic_version (version_num VARCHAR(32) NOT NULL PRIMARY KEY)")
            run("INSERT INTO alembic_version VALUES (?)", (schema.REVISION,))
        # SQLite would apply the log of an earlier project of this name to the new one.
        for leftover in ("-wal", "-shm", "-journal"):
            Path(f"{path}{leftover}").unlink(missing_ok=True)


def check(path: Path) -> str:
    """The format revision of a sound project that this version can open."""
    try:
        return _check(path, "ro")
    except sqlite3.Error as error:
        if getattr(error, "sqlite_errorname", "") == "SQLITE_READONLY_ROLLBACK":
            return _check(path, "rw")  # only a writer can roll back an interrupted commit
        if result_code(error) in (0, sqlite3.SQLITE_ERROR):
            raise damaged(path) from error
        raise
    except UnicodeDecodeError as error:  # SQLite's own message quotes the damaged bytes
        raise damaged(path) from error


def _check(path: Path, mode: str) -> str:
    with closing(connect(path, mode)) as connection:
        if connection.execute("PRAGMA application_id").fetchone() != (schema.APPLICATION_ID,):
            raise damaged(path)
        (revision,) = connection.execute("SELECT max(version_num) FROM alembic_version").fetchone()
        if not isinstance(revision, str):
            raise damaged(path)
        if not revision.isdigit() or revision > schema.REVISION:
            raise AnnotatorError(
                f"{path} was made by a newer version; update to open it. It was left as it is."
            )
        if connection.execute("PRAGMA quick_check(1)").fetchone() != ("ok",):
            raise damaged(path)
        if revision == schema.REVISION:
            for table in schema.metadata.tables.values():
                columns = ", ".join(f"[{column.name}]" for column in table.columns)
                connection.execute(f"SELECT {columns} FROM {table.name} LIMIT 0")
        return revision
