"""The one connection that changes a project, and the care taken around each transaction."""

import secrets
import sqlite3
import threading
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager, suppress
from functools import partial
from pathlib import Path
from typing import Any

from sqlalchemy import Connection, StaticPool, event

from annotator.store import file
from annotator.store.connections import connect, copy_database, engine_of, read_stamp, stamp_of
from annotator.store.failures import Displaced
from annotator.store.safety import stale_logs
from annotator.store.safety.journal import LOG_BYTES, Journal, Record, Statement
from annotator.store.safety.journals import open_journal
from annotator.store.safety.recovery import Source, keep_version
from annotator.store.safety.watch import Watch
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent

WAL_BYTES = 4 << 20
"""The size at which the write-ahead log is moved into the file without waiting for a pause."""
BACKLOG_BYTES = 32 * LOG_BYTES
"""The same for the journal's logs and its copy."""

_FAILURES = (OSError, sqlite3.Error, AnnotatorError)
_REPLAY_COST = 30  # a byte of log takes about as long to replay as this many to copy
_STAMPS = 1 << 30
_COUNT_EDIT = "INSERT INTO openings VALUES (?, 1) ON CONFLICT DO UPDATE SET edits = edits + 1"


class Writer:
    """It writes only to the file that it opened, and copies each transaction to the journal."""

    def __init__(self, path: Path, warn: Callable[[str], object], journal: bool) -> None:
        self._path, self._warn, self._journaled = path, warn, journal
        self.displaced: Displaced | None = None
        self.ahead: list[Journal] = []
        """Journals with edits that the file lacked when it was opened."""
        self._journal: Journal | None = None
        self._journal_failed = False
        self._writing, self._checkpointing = threading.RLock(), threading.Lock()
        self._statements: list[Statement] | None = None
        self._thread: int | None = None
        self._opening: int | None = None
        with ExitStack() as opened:
            self._connection = opened.enter_context(closing(self._connect()))
            self._connection.execute("PRAGMA journal_mode = WAL")
            self._checkpointer = opened.enter_context(closing(self._connect()))
            # The last connection to close moves the log into the file, whoever's that is by then,
            # unless it cannot write. So this one is held, and closed last.
            self._anchor = opened.enter_context(closing(connect(path, "ro")))
            read_stamp(self._anchor)
            self._watch = Watch(path)
            self.ahead = self._open_journal()
            opened.pop_all()
        self._engine = engine_of(lambda: self._connection, StaticPool)
        event.listen(self._engine, "after_cursor_execute", self._note_statement)

    def _connect(self) -> sqlite3.Connection:
        connection = connect(self._path, "rw")
        for pragma in ("foreign_keys = ON", "fullfsync = ON", "cache_size = -32000"):
            connection.execute(f"PRAGMA {pragma}")
        connection.execute("PRAGMA wal_autocheckpoint = 0")
        connection.execute(f"PRAGMA journal_size_limit = {WAL_BYTES}")
        return connection

    def _open_journal(self) -> list[Journal]:
        if self._journaled:
            with self._journaling():
                self._journal, ahead = open_journal(self._path, self._anchor)
                return ahead
        return []

    @contextmanager
    def _journaling(self) -> Iterator[None]:
        """The project goes on without a journal that fails, until a new one can be begun."""
        try:
            yield
        except _FAILURES as error:
            journal, self._journal = self._journal, None
            if journal is not None:
                journal.close()
            if not self._journal_failed:
                cause = str(getattr(error, "strerror", None) or error).rstrip(".")
                self._warn(
                    f"Your work is saved in the project, but not in its recovery journal: {cause}."
                )
            self._journal_failed = True

    def _note_statement(
        self, connection: Any, cursor: Any, sql: str, values: Any, context: Any, many: bool
    ) -> None:
        if self._statements is not None and (cursor.description is None or "RETURNING" in sql):
            self._statements.append((sql, values if many else [values]))

    @contextmanager
    def transaction(self, durable: bool, journaled: bool) -> Iterator[Connection]:
        with self._writing:
            self.verify()
            if self._opening is None:
                # The log must begin with a stamp that follows the file's own.
                with self._stamped(durable=False):
                    pass
                opening = 1 + secrets.randbelow(_STAMPS)
                with self._stamped(durable=False, stamp=opening):
                    pass
                self._opening = opening
            with self._stamped(durable, journaled) as connection:
                yield connection
                if durable:
                    connection.exec_driver_sql(_COUNT_EDIT, (self._opening,))
            # The transaction stands, so a failure to tidy up must not be taken for its own.
            with suppress(*_FAILURES):
                if self._watch.note_log() > WAL_BYTES:
                    self.checkpoint()
                if self._journal is not None and self._journal.backlog > BACKLOG_BYTES:
                    self.secure_journal()

    @contextmanager
    def _stamped(
        self, durable: bool, journaled: bool = True, stamp: int | None = None
    ) -> Iterator[Connection]:
        run = self._connection.execute
        try:
            with self._engine.begin() as connection:
                run(f"PRAGMA synchronous = {'FULL' if durable else 'NORMAL'}")
                run("BEGIN IMMEDIATE")
                before = read_stamp(self._connection)
                after = stamp or before + 1
                run(f"PRAGMA user_version = {after}")
                self._statements = [] if journaled else None
                self._thread = threading.get_ident()
                yield connection
                record = Record.of(before, after, self._statements or [])
                if not self._watch.file_is_ours():
                    raise Displaced(self._path, None)
        except Exception:
            self._thread = None
            self._watch.note_log()
            self.verify(closely=True)
            raise
        finally:
            self._statements = self._thread = None
        self._watch.note_log()
        if self._journal is not None:
            with self._journaling():
                self._journal.append(record)

    def notice(self, *, closely: bool = False) -> None:
        """Let go of a file that is no longer ours. It is cheap enough to precede every read."""
        in_transaction = self._thread == threading.get_ident()
        if not (self.displaced or in_transaction or self._watch.file_is_ours(closely=closely)):
            with suppress(Displaced):
                self.verify(closely=closely)

    def verify(self, *, closely: bool = False) -> None:
        with self._writing:
            watch = self._watch
            if not (
                self.displaced or (watch.file_is_ours(closely=closely) and watch.log_is_ours())
            ):
                self._let_go()
            if self.displaced:
                raise Displaced(self._path, self.displaced.kept)

    def _let_go(self) -> None:
        """Keep our version under another name, and leave whatever is at the path as it is."""
        kept, journal = None, self._journal
        with self._checkpointing:
            # Without a journal, a file that was moved or renamed over can still be read.
            sources: list[Source] = [journal.rebuild] if journal else []
            sources.append(partial(copy_database, self._anchor))
            for source in sources:
                with suppress(*_FAILURES):
                    kept = kept or keep_version(source, self._path)
            self.displaced = Displaced(self._path, kept)
            self._disconnect()
            with suppress(OSError):
                if self._watch.log_is_ours():
                    stale_logs.set_aside(self._path)

    def _disconnect(self) -> None:
        for connection in (self._connection, self._checkpointer, self._anchor):
            connection.close()
        if self._journal is not None:
            self._journal.close()

    def checkpoint(self) -> None:
        """Move the write-ahead log into the file. Transactions go on meanwhile."""
        self.verify(closely=True)
        with self._checkpointing:
            if not self.displaced and self._watch.file_is_ours():
                with self._watch.checkpoint():
                    self._move_log(self._checkpointer)

    def _move_log(self, connection: sqlite3.Connection) -> None:
        """Until all of the log is in it, the file is whole only together with the log."""
        mark = self._journal.checkpoint_mark if self._journal else None
        with suppress(OSError):
            if mark is not None:
                mark.write_text(f"{stamp_of(self._path) or 0} {read_stamp(connection)}")
        busy, frames, moved = connection.execute("PRAGMA wal_checkpoint(PASSIVE)").fetchone()
        with suppress(OSError):
            if mark is not None and not busy and moved == frames:
                mark.unlink()

    def secure_journal(self, progress: Progress = silent) -> None:
        """Put the journal on the disk, keep its logs short, and begin it anew if it has failed."""
        journal = self._journal
        if journal is None or not journal.copy.exists():
            with self._writing:
                self.verify(closely=True)
                if journal is not None:
                    journal.close()
                self._open_journal()
            return
        with self._journaling():
            journal.sync()
            if journal.backlog > LOG_BYTES:
                self._compact(journal, progress)

    def _compact(self, journal: Journal, progress: Progress = silent) -> None:
        """After an import, copying the file takes much less time than replaying the logs."""

        def is_sound(copy: Path) -> bool:
            return bool(file.check(copy)) and self._watch.file_is_ours(closely=True)

        with self._checkpointing, suppress(*_FAILURES):
            longest = max(LOG_BYTES, self._path.stat().st_size // _REPLAY_COST)
            if journal.backlog > longest and not self.displaced:
                journal.renew(self._anchor, is_sound)
        journal.compact(progress)

    def close(self) -> None:
        """If a reader or a full disk is in the way, the log stays and the next opening reads it."""
        with self._writing:
            with suppress(*_FAILURES):
                self.verify(closely=True)
                if self._journal is not None:
                    with suppress(*_FAILURES):
                        self._compact(self._journal)
                self.verify(closely=True)
                self._checkpointer.close()
                self._anchor.close()
                self._connection.execute("PRAGMA busy_timeout = 0")
                self._move_log(self._connection)
                self._connection.execute("PRAGMA journal_mode = DELETE")
            self._disconnect()
