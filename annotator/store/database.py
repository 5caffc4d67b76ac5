"""An open project file, and transactions on it from any thread."""

import json
import os
import shutil
import sqlite3
import tempfile
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, closing, contextmanager, suppress
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, QueuePool, delete, select

from annotator.store import file, schema
from annotator.store.analyses import Analyses
from annotator.store.connections import connect, engine_of, log_path
from annotator.store.failures import Damaged, Displaced, explained
from annotator.store.rows import upsert
from annotator.store.safety import backups, journals, stale_logs
from annotator.store.safety.journal import Journal
from annotator.store.safety.lock import WriterLock
from annotator.store.writer import Writer
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir
from annotator.support.progress import Progress, silent


class Store:
    """While it is open for writing the file has a write-ahead log; closed, it is one plain file.

    Once the file is `displaced`, reading goes on from the copy that was kept, and writing fails.
    """

    def __init__(
        self, path: Path, *, create: bool = False, read_only: bool = False, journal: bool = True
    ) -> None:
        self.path = self._file = Path(os.path.realpath(path))
        self.analyses = Analyses(self.path)
        self.needs_backup = False
        self._writer: Writer | None = None
        self._opened: ExitStack | None = None
        self._warnings: list[str] = []
        with ExitStack() as opened, explained(path, "open"):
            if self.path.exists() and not self.path.is_file():
                raise AnnotatorError(f"{self.path} is not a project file.")
            if not self.path.exists() and (read_only or not create):
                raise file.missing(self.path)
            if read_only:
                self._prepare_to_read(opened)
            else:
                self._prepare_to_write(opened, create, journal)
            self._readers = engine_of(self._connect, QueuePool, max_overflow=-1)
            opened.callback(self._readers.dispose)
            with self.read() as connection:
                rows = connection.execute(select(schema.settings)).all()
            try:
                self._settings = {key: json.loads(value) for key, value in rows}
            except ValueError as error:
                raise Damaged(path) from error
            self._opened = opened.pop_all()

    def _prepare_to_read(self, opened: ExitStack) -> None:
        """The file is never changed: what must be put right is put right in a copy."""
        revision, stale_log = file.inspect(self.path)
        if revision != schema.REVISION or stale_log:
            folder = opened.enter_context(tempfile.TemporaryDirectory())
            self._file = Path(shutil.copyfile(self.path, Path(folder, f"copy{file.SUFFIX}")))
            if not stale_log:
                with suppress(FileNotFoundError):
                    shutil.copyfile(log_path(self.path), log_path(self._file))
        if revision != schema.REVISION:
            _upgrade(self._file)

    def _prepare_to_write(self, opened: ExitStack, create: bool, journal: bool) -> None:
        path = self.path
        path.parent.mkdir(parents=True, exist_ok=True)
        if not all(os.access(part, os.W_OK) for part in (path.parent, path) if part.exists()):
            raise AnnotatorError(f"Cannot open {path}: it or its folder is read-only.")
        self._lock = opened.enter_context(ExitStack())
        self._lock.callback(WriterLock(path).release)
        # An empty file that can be recovered is a project that was cut short, not a new one.
        new = create and not (path.exists() and (path.stat().st_size or file.recoverable(path)))
        if new:
            file.create(path)
        revision, stale_log = file.inspect(path, locked=True)
        if stale_log and (kept := stale_logs.set_aside(path)):
            self._warnings.append(
                f"The log that a crash left beside {path} was another version's. It is kept as"
                f" {kept.name}."
            )
        if revision != schema.REVISION:
            backups.back_up(path, f"format-{revision}-")
            _upgrade(path)
        self._writer = Writer(path, self._warnings.append, journal)
        opened.callback(self._writer.close)
        # Whoever makes a project anew has given up the earlier one, but the default one is remade
        # without asking.
        if new and path.parent != data_dir().resolve():
            for earlier in self._writer.ahead:
                journals.dismiss(earlier)

    def _connect(self) -> sqlite3.Connection:
        connection = connect(self._file, "ro")
        connection.execute("PRAGMA cache_size = -32000")
        return connection

    @property
    def read_only(self) -> bool:
        return self._writer is None or self._writer.displaced is not None

    @property
    def displaced(self) -> Displaced | None:
        """What became of the work, if the file was replaced, moved or deleted while open."""
        if self._writer is None or self._opened is None:
            return None
        with explained(self.path, "read"):
            self._writer.notice()
        if (found := self._writer.displaced) and found.kept and self._file != found.kept:
            self._file = found.kept
            self._readers.dispose()
        if found:
            self._lock.close()
        return found

    def take_warnings(self) -> list[str]:
        """What the user should know of the file's safety. Each warning is given once."""
        found = self._warnings.copy()
        del self._warnings[: len(found)]
        return found

    def journals_ahead(self) -> dict[Journal, int]:
        """The journals that have edits which the file lacks and may want, and how many."""
        ahead = self._writer.ahead if self._writer else []
        wanted = [j for j in ahead if j.copy.exists() and not journals.is_dismissed(j)]
        if not wanted:
            return {}
        with explained(self.path, "read"), closing(self._connect()) as connection:
            missing = {j: journals.missing_edits(j.copy, connection) for j in wanted}
        return {journal: edits for journal, edits in missing.items() if edits}

    @contextmanager
    def _explained(self, verb: str) -> Iterator[None]:
        """A file that is overwritten while it is being read only looks damaged."""
        try:
            with explained(self.path, verb):
                yield
        except AnnotatorError:
            if self._writer is not None and self._opened is not None:
                self._writer.notice(closely=True)
                if displaced := self.displaced:
                    raise Displaced(self.path, displaced.kept) from None
            raise

    @contextmanager
    def read(self) -> Iterator[Connection]:
        """A connection that sees the project as it is at one moment, and cannot change it."""
        if (displaced := self.displaced) and not displaced.kept:
            raise Displaced(self.path, None)
        with self._explained("read"), self._readers.begin() as connection:
            connection.exec_driver_sql("BEGIN")
            yield connection

    @contextmanager
    def write(self, *, durable: bool = True, cache: bool = False) -> Iterator[Connection]:
        """One transaction. It survives a crash once the block ends; if `durable`, a power cut too.

        Every other writer waits meanwhile, so keep it short and report no progress from inside it.
        The journal leaves out a transaction that only fills a `cache`.
        """
        writer = self._open_writer()
        with explained(self.path, "save to"), writer.transaction(durable, not cache) as connection:
            yield connection
        self.needs_backup |= durable

    def _open_writer(self) -> Writer:
        if self._writer is None or self._opened is None:
            raise AnnotatorError(f"{self.path} is not open for changes.")
        return self._writer

    def setting(self, key: str, default: Any = None) -> Any:
        return self._settings.get(key, default)

    def set_setting(self, key: str, value: Any) -> None:
        """Keep a JSON value. It holds until the project is closed even if it cannot be saved."""
        if key in self._settings and self._settings[key] == value:
            return
        self._settings[key] = value
        if not self.read_only:
            with suppress(Displaced), self.write(durable=False) as connection:
                _save_settings(connection, {key: value})

    @contextmanager
    def write_with(self, settings: Mapping[str, Any]) -> Iterator[Connection]:
        """A durable transaction that also saves some settings, which hold once it has succeeded."""
        with self.write() as connection:
            yield connection
            _save_settings(connection, settings)
        self._settings.update(settings)

    def checkpoint(self, progress: Progress = silent) -> None:
        """Bring the file itself up to date with its log, for whoever copies it while it is open,
        and see to the journal."""
        with self._explained("save to"):
            self._open_writer().checkpoint()
            self._open_writer().secure_journal(progress)

    @property
    def backup_due(self) -> bool:
        return self.needs_backup and backups.is_due(self.path)

    def back_up(self, before: str = "") -> Path:
        """A backup made `before` some step is named after it, and is never rotated away."""
        self.needs_backup &= bool(before)
        with self._explained("back up"):
            self._open_writer().verify(closely=True)
            return backups.back_up(self.path, f"before-{before}-" if before else backups.ROTATING)

    def close(self) -> None:
        """Everything was saved when it was done, so a failure to tidy up here loses nothing."""
        if self._opened is None:
            return
        with self._opened:
            if not self.read_only:
                with suppress(AnnotatorError):
                    if self.backup_due:
                        self.back_up()
                    self._purge()
            self._opened = None

    def _purge(self) -> None:
        with self.read() as connection:
            deleted = connection.scalar(select(schema.documents.c.id).filter_by(live=False))
        if deleted is not None:
            with self.write(durable=False) as connection:
                connection.execute(delete(schema.documents).filter_by(live=False))


def _save_settings(connection: Connection, settings: Mapping[str, Any]) -> None:
    rows = [{"key": key, "value": json.dumps(value)} for key, value in settings.items()]
    upsert(connection, schema.settings, rows)


def _upgrade(path: Path) -> None:
    from annotator.store.migrations import upgrade  # Alembic is slow to import

    upgrade(path)
