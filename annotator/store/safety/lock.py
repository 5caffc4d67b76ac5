"""One writer at a time.

The lock is an exclusive transaction on an empty database beside the project. So it works wherever
SQLite does, and the system releases it when its process dies.
"""

import os
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from annotator.store.connections import connect, result_code
from annotator.support.errors import AnnotatorError

PATIENCE = 1.0
"""Seconds to wait for a writer that is about to finish."""


def _lock_path(project: Path) -> Path:
    return project.with_name(f"{project.name}-lock")


def is_locked(project: Path) -> bool:
    try:
        with closing(connect(_lock_path(project), "ro")) as connection:
            connection.execute("PRAGMA busy_timeout = 0")
            connection.execute("PRAGMA user_version")
    except (sqlite3.Error, OSError) as error:
        return result_code(error) == sqlite3.SQLITE_BUSY
    return False


class WriterLock:
    def __init__(self, project: Path) -> None:
        self._path = _lock_path(project)
        deadline = time.monotonic() + PATIENCE
        while not self._acquire():
            if time.monotonic() > deadline:
                raise AnnotatorError(
                    f"{project} is already open in another window or command; close that first."
                )
            time.sleep(0.05)

    def _identity(self) -> int | None:
        try:
            return self._path.stat().st_ino
        except FileNotFoundError:
            return None

    def _acquire(self) -> bool:
        before = self._identity()
        self._connection = sqlite3.connect(
            self._path, timeout=0, isolation_level=None, check_same_thread=False
        )
        if before is None:
            self._connection.close()
            return self._acquire()
        try:
            self._connection.execute("PRAGMA journal_mode = OFF")
            self._connection.execute("BEGIN EXCLUSIVE")
        except sqlite3.Error as error:
            self._connection.close()
            if result_code(error) == sqlite3.SQLITE_NOTADB:
                self._path.unlink()
            elif result_code(error) != sqlite3.SQLITE_BUSY:
                raise
            return False
        # The last holder may have removed the file between our opening and locking it.
        if self._identity() != before:
            self._connection.close()
            return False
        self._held = before
        return True

    def release(self) -> None:
        # Windows cannot remove an open file; elsewhere it must go while it is still locked.
        if os.name == "nt":
            self._connection.close()
        with suppress(OSError):
            if self._identity() == self._held:  # or the folder is another one by now
                self._path.unlink()
        self._connection.close()
