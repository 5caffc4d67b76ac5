"""A second record of a project, in the user's data folder, that outlasts the project's own folder.

It is a copy of the project and append-only logs of the transactions made since. The logs are
replayed into the copy from time to time, which keeps them short.
"""

import json
import os
import shutil
import sqlite3
import struct
import threading
import zlib
from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, BinaryIO, NamedTuple

from annotator.store.connections import connect, copy_database, read_stamp
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent

LOG_BYTES = 1 << 20
"""The size at which a log is closed, and is due to be replayed into the copy."""

Statement = tuple[str, Sequence[Any]]
"""SQL, and the parameters of each time that it was run."""

_RECORD = struct.Struct(">IiiI")  # checksum of the rest, stamp before, stamp after, size
_CHECKSUM = struct.Struct(">I")


class Record(NamedTuple):
    """A transaction: the stamps before and after it, and its statements as compressed JSON."""

    before: int
    after: int
    statements: bytes

    @classmethod
    def of(cls, before: int, after: int, statements: Sequence[Statement]) -> "Record":
        text = json.dumps(statements, ensure_ascii=False, separators=(",", ":"))
        return cls(before, after, zlib.compress(text.encode(), 1))

    def packed(self) -> bytes:
        head = _RECORD.pack(0, self.before, self.after, len(self.statements))
        rest = head[_CHECKSUM.size :] + self.statements
        return _CHECKSUM.pack(zlib.crc32(rest)) + rest


def _records(log: bytes) -> Iterator[Record]:
    """Those before the first one that a crash cut short."""
    start = 0
    while start + _RECORD.size <= len(log):
        checksum, before, after, size = _RECORD.unpack_from(log, start)
        end = start + _RECORD.size + size
        if zlib.crc32(log[start + _CHECKSUM.size : end]) != checksum:
            return
        yield Record(before, after, log[start + _RECORD.size : end])
        start = end


def _replay(logs: Iterable[bytes], database: Path) -> None:
    """Apply, in one transaction, the records that continue a database from its stamp."""
    with closing(connect(database, "rw")) as connection:
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA cache_size = -32000")
        connection.execute("BEGIN IMMEDIATE")
        stamp = read_stamp(connection)
        for record in (record for log in logs for record in _records(log)):
            if record.before == stamp:
                for statement, runs in json.loads(zlib.decompress(record.statements)):
                    connection.executemany(statement, runs)
                stamp = record.after
        connection.execute(f"PRAGMA user_version = {stamp}")
        connection.execute("COMMIT")


class Journal:
    """One thread at a time appends, and another may compact meanwhile."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self.copy = folder / "copy.arproj"
        self.checkpoint_mark = folder / "checkpoint"
        """It holds the stamps before and after a checkpoint for as long as that is unfinished."""
        self._log: BinaryIO | None = None
        self._appending, self._compacting = threading.Lock(), threading.Lock()
        self.backlog = 0
        """The bytes appended since the last compaction."""

    def begin(self, project: sqlite3.Connection) -> None:
        self.folder.mkdir(parents=True, exist_ok=True)
        with replacing(self.copy) as scratch:
            copy_database(project, scratch)

    def _logs(self) -> list[Path]:
        return sorted(self.folder.glob("*.log"))

    def append(self, record: Record) -> None:
        """It survives the end of the process at once, and a power cut after `sync`."""
        packed = record.packed()
        with self._appending:
            if self._log is None:
                number = max((int(log.stem) for log in self._logs()), default=0) + 1
                self._log = (self.folder / f"{number:08}.log").open("ab")
            self._log.write(packed)
            self._log.flush()
            self.backlog += len(packed)
            full = self._log.tell() >= LOG_BYTES
        if full:
            self.close()

    def sync(self) -> None:
        with self._appending:
            descriptor = os.dup(self._log.fileno()) if self._log else None
        if descriptor is not None:
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)

    def close(self) -> None:
        """End the current log. The next record begins another."""
        with self._appending:
            log, self._log = self._log, None
        if log is not None:
            with suppress(OSError):  # only a record whose failure was reported can be unwritten
                log.close()

    def _closed_logs(self) -> list[Path]:
        self.close()
        with self._appending:
            return self._logs()[: -1 if self._log else None]

    def renew(self, project: sqlite3.Connection, is_sound: Callable[[Path], bool]) -> None:
        """Copy the project anew in place of replaying the logs, if that copy turns out sound."""
        logs = self._closed_logs()
        with self._compacting:
            with replacing(self.copy) as scratch:
                copy_database(project, scratch)
                if not is_sound(scratch):
                    raise AnnotatorError("The project could not be copied.")
            for log in logs:
                self.backlog = max(0, self.backlog - log.stat().st_size)
                log.unlink()

    def compact(self, progress: Progress = silent) -> None:
        """Replay the logs into the copy."""
        logs = self._closed_logs()
        for done, log in enumerate(logs):
            progress(done / len(logs), "Saving")
            with self._compacting:
                if log.exists():
                    records = log.read_bytes()
                    _replay([records], self.copy)
                    log.unlink()
                    self.backlog = max(0, self.backlog - len(records))

    def rebuild(self, target: Path) -> None:
        """Write the project as it last was over an empty file."""
        with self._compacting:
            # The logs are read first, since another process may be moving them into the copy.
            logs = []
            for log in self._logs():
                with suppress(FileNotFoundError):
                    logs.append(log.read_bytes())
            with closing(connect(self.copy, "rw")) as copy:
                copy_database(copy, target)
        _replay(logs, target)

    def remove(self) -> None:
        self.close()
        shutil.rmtree(self.folder, ignore_errors=True)
