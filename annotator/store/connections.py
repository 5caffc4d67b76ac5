"""Connections to a project file, and the stamp by which its state is known.

Every transaction raises the stamp by one, and each opening for work moves it to a random number.
So two files with the same stamp hold the same. It is SQLite's `user_version`, in the file's header.
"""

import os
import sqlite3
from collections.abc import Callable
from contextlib import closing
from pathlib import Path, PurePath
from urllib.parse import quote

from sqlalchemy import Engine, Pool, create_engine

_EXTENDED_PREFIXES = {"//?/UNC/": "//", "//?/": ""}
_FORMAT_VERSIONS, _WRITE_AHEAD = slice(18, 20), b"\2\2"


def address(path: PurePath) -> str:
    """An absolute path's URI. SQLite takes no host, so a share's server is part of the path."""
    name = path.as_posix()
    for extended, plain in _EXTENDED_PREFIXES.items():
        if path.drive and name.startswith(extended):
            name = plain + name.removeprefix(extended)
    return f"file://{'' if name.startswith('/') else '/'}{quote(os.fsencode(name), safe='/:')}"


def connect(path: Path, mode: str, *, alone: bool = False) -> sqlite3.Connection:
    """A connection that starts no transaction by itself, and never creates the file.

    With `alone` it reads the file as it is, without a lock and without its write-ahead log.
    """
    # A copy of an open project expects a log, which cannot be made in a read-only folder.
    if mode == "ro" and not alone and not os.access(path.parent, os.W_OK):
        alone = not log_path(path).exists() and expects_log(path)
    uri = f"{address(path.absolute())}?mode={mode}{'&immutable=1' * alone}"
    return sqlite3.connect(uri, uri=True, isolation_level=None, check_same_thread=False)


def engine_of(creator: Callable[[], sqlite3.Connection], pool: type[Pool], **more: int) -> Engine:
    return create_engine("sqlite://", creator=creator, poolclass=pool, **more)


def result_code(error: BaseException | None) -> int:
    """SQLite's primary result code, or 0 for an error that has none."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def log_path(path: Path) -> Path:
    return Path(f"{path}-wal")


def expects_log(path: Path) -> bool:
    """Whether a file was last seen open for work. This drops the process's locks on the file."""
    with path.open("rb") as file:
        return file.read(_FORMAT_VERSIONS.stop)[_FORMAT_VERSIONS] == _WRITE_AHEAD


def read_stamp(connection: sqlite3.Connection) -> int:
    return connection.execute("PRAGMA user_version").fetchone()[0]


def stamp_of(path: Path) -> int | None:
    """The stamp of the file itself, whatever its log holds; None if it cannot be read."""
    try:
        with closing(connect(path, "ro", alone=True)) as connection:
            return read_stamp(connection)
    except (sqlite3.Error, UnicodeDecodeError):
        return None


def copy_database(source: sqlite3.Connection, target: Path) -> None:
    """Write what is committed over an empty file, as one plain file."""
    with closing(connect(target, "rw")) as copy:
        copy.execute("PRAGMA synchronous = OFF")  # the caller syncs the finished file
        source.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")
