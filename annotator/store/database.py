"""An open project file, and transactions on it from any thread."""

import json
import os
import shutil
import sqlite3
import tempfile
import threading
from collections.abc import Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, QueuePool, create_engine, delete, select

from annotator.store import backups, file, schema
from annotator.store.analyses import Analyses
from annotator.store.failures import damaged, explained
from annotator.store.lock import WriterLock
from annotator.store.rows import upsert
from annotator.support.errors import AnnotatorError


class Store:
    """While it is open for writing the file has a write-ahead log; closed, it is one plain file."""

    def __init__(self, path: Path, *, create: bool = False, read_only: bool = False) -> None:
        self.path = Path(os.path.realpath(path))
        self.read_only = read_only
        self.analyses = Analyses(self.path)
        self.needs_backup = False
        self._writing = threading.Lock()
        with ExitStack() as opened, explained(path, "open"):
            self._prepare(opened, create and not read_only)
            self._engine = create_engine(
                "sqlite://", creator=self._connect, poolclass=QueuePool, max_overflow=-1
            )
            opened.callback(self._engine.dispose)
            with self.read() as connection:
                rows = connection.execute(select(schema.settings)).all()
            try:
                self._settings = {key: json.loads(value) for key, value in rows}
            except ValueError as error:
                raise damaged(path) from error
            self._opened: ExitStack | None = opened.pop_all()

    def _prepare(self, opened: ExitStack, create: bool) -> None:
        path = self._file = self.path
        if path.exists() and not path.is_file():
            raise AnnotatorError(f"{path} is not a project file.")
        if not path.exists():
            if not create:
                raise AnnotatorError(f"There is no project {path}.")
            path.parent.mkdir(parents=True, exist_ok=True)
        if not self.read_only:
            if not all(os.access(part, os.W_OK) for part in (path.parent, path) if part.exists()):
                raise AnnotatorError(f"Cannot open {path}: it or its folder is read-only.")
            opened.callback(WriterLock(path).release)
        # An empty file that has backups is a project that was cut short, not a new one.
        if create and not (path.exists() and (path.stat().st_size or backups.list_backups(path))):
            file.create(path)
        if (revision := file.check(path)) != schema.REVISION:
            from annotator.store.migrations import upgrade

            if self.read_only:
                self._file = Path(opened.enter_context(tempfile.TemporaryDirectory()), path.name)
                shutil.copyfile(path, self._file)
                with suppress(FileNotFoundError):
                    shutil.copyfile(f"{path}-wal", f"{self._file}-wal")
            else:
                backups.back_up(path, f"format-{revision}-")
            upgrade(self._file)
        if not self.read_only:
            with closing(file.connect(path, "rw")) as connection:
                connection.execute("PRAGMA journal_mode = WAL")
            opened.callback(self._fold_log)

    def _connect(self) -> sqlite3.Connection:
        connection = file.connect(self._file, "ro" if self.read_only else "rw")
        for pragma in ("foreign_keys = ON", "fullfsync = ON", "cache_size = -32000"):
            connection.execute(f"PRAGMA {pragma}")
        return connection

    def _fold_log(self) -> None:
        """If a reader or a full disk prevents this, the log stays and the next opening reads it."""
        with suppress(sqlite3.Error), closing(file.connect(self.path, "rw")) as connection:
            connection.execute("PRAGMA busy_timeout = 0")
            connection.execute("PRAGMA wal_checkpoint")
            connection.execute("PRAGMA journal_mode = DELETE")

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """A connection that sees the project as it is at one moment."""
        with explained(self.path, "read"), self._engine.begin() as connection:
            connection.exec_driver_sql("BEGIN")
            yield connection

    @contextmanager
    def write(self, *, durable: bool = True) -> Iterator[Connection]:
        """One transaction. It survives a crash once the block ends; if `durable`, a power cut too.

        Every other writer waits meanwhile, so keep it short and report no progress from inside it.
        """
        if self.read_only or self._opened is None:
            raise AnnotatorError(f"{self.path} is not open for changes.")
        with self._writing, explained(self.path, "save to"), self._engine.begin() as connection:
            connection.exec_driver_sql(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
            connection.exec_driver_sql("BEGIN IMMEDIATE")
            yield connection
        self.needs_backup |= durable

    def setting(self, key: str, default: Any = None) -> Any:
        return self._settings.get(key, default)

    def set_setting(self, key: str, value: Any) -> None:
        """Keep a JSON value. It holds until the project is closed even if it cannot be saved."""
        if key in self._settings and self._settings[key] == value:
            return
        self._settings[key] = value
        if not self.read_only:
            with self.write(durable=False) as connection:
                upsert(connection, schema.settings, [{"key": key, "value": json.dumps(value)}])

    def checkpoint(self) -> None:
        """Bring the file itself up to date with its log, for whoever copies it while it is open."""
        with explained(self.path, "save to"), self._engine.connect() as connection:
            connection.exec_driver_sql("PRAGMA wal_checkpoint(PASSIVE)")

    @property
    def backup_due(self) -> bool:
        return self.needs_backup and backups.is_due(self.path)

    def back_up(self) -> Path:
        self.needs_backup = False
        with explained(self.path, "back up"):
            return backups.back_up(self.path)

    def close(self) -> None:
        """Everything was saved when it was done, so a failure to tidy up here loses nothing."""
        if self._opened is None:
            return
        with self._opened:
            if not self.read_only:
                with suppress(AnnotatorError):
                    if self.backup_due:
                        self.back_up()
                    with self.write() as connection:
                        connection.execute(delete(schema.documents).filter_by(live=False))
            self._opened = None
