"""Noticing that an open project's file is no longer the one that was opened."""

import os
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from annotator.store.connections import log_path, stamp_of


def _status(path: Path) -> os.stat_result | None:
    try:
        return path.stat()
    except (FileNotFoundError, NotADirectoryError):
        return None


def _times(status: os.stat_result) -> tuple[int, int]:
    return status.st_mtime_ns, status.st_ctime_ns


class Watch:
    """Only a checkpoint writes to the file, so any other change to it is another program's."""

    def __init__(self, path: Path) -> None:
        self._path, self._log_path = path, log_path(path)
        self._looking, self._checkpointing = threading.Lock(), False
        self._file, self._stamp = path.stat(), stamp_of(path)
        self._log = _status(self._log_path)

    def file_is_ours(self, *, closely: bool = False) -> bool:
        """With `closely`, the file is read even if its size and times are as they were."""
        with self._looking:
            now = _status(self._path)
            if now is None or not os.path.samestat(now, self._file):
                return False
            if self._checkpointing:
                return True
            # Sync clients and virus scanners touch files that they leave as they are.
            touched = _times(now) != _times(self._file)
            if now.st_size != self._file.st_size or (
                (closely or touched) and stamp_of(self._path) != self._stamp
            ):
                return False
            self._file = now
            return True

    def log_is_ours(self) -> bool:
        """Ask only between transactions."""
        before, now = self._log, _status(self._log_path)
        if before is None or now is None:
            return before is None
        return os.path.samestat(before, now) and now.st_size >= before.st_size

    def note_log(self) -> int:
        """Take the log as a transaction has left it, and return its size."""
        now = _status(self._log_path)
        if now is not None and (self._log is None or os.path.samestat(now, self._log)):
            self._log = now
        return self._log.st_size if self._log else 0

    @contextmanager
    def checkpoint(self) -> Iterator[None]:
        """Take the changes that the block makes to the file as our own."""
        with self._looking:
            self._checkpointing = True
        try:
            yield
        finally:
            with self._looking:
                self._checkpointing = False
                if (now := _status(self._path)) and os.path.samestat(now, self._file):
                    self._file, self._stamp = now, stamp_of(self._path)
