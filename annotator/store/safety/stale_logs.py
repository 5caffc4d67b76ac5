"""A write-ahead log that was left beside a file which has since been replaced.

SQLite applies whatever log it finds, and one that belongs to another file damages this one.
"""

import struct
from contextlib import suppress
from pathlib import Path

from annotator.store.connections import expects_log, log_path, stamp_of
from annotator.store.safety.backups import unused, utc_now
from annotator.store.safety.lock import is_locked

# The layouts are those of sqlite.org/fileformat.html.
_HEADER = struct.Struct(">8xI4x8s8x")  # page size, salt
_FRAME = struct.Struct(">I4x8s8x60xi")  # page number, salt, and on the first page the stamp
_FRAME_HEADER = 24


def has_log(path: Path) -> bool:
    try:
        return log_path(path).stat().st_size > 0
    except FileNotFoundError:
        return False


def _stamps(path: Path) -> list[int]:
    """The stamps of the transactions in a file's log, in order."""
    stamps = []
    with suppress(FileNotFoundError, struct.error), log_path(path).open("rb") as log:
        page_size, salt = _HEADER.unpack(log.read(_HEADER.size))
        while page_size:
            page, own_salt, stamp = _FRAME.unpack(log.read(_FRAME.size))
            if own_salt != salt:  # left from before the log was begun anew
                break
            if page == 1:
                stamps.append(stamp)
            log.seek(_FRAME_HEADER + page_size - _FRAME.size, 1)
    return stamps


def is_stale(path: Path, locked: bool) -> bool:
    """Whether a file has a log that is known to continue another file.

    `locked` says that the caller holds the writer's lock, so that nobody is at work on the file.
    """
    if not has_log(path):
        return False
    if (locked or not is_locked(path)) and not expects_log(path):
        return True
    own, stamps = stamp_of(path), _stamps(path)
    if own is None or not stamps or own in (stamps[0] - 1, *stamps):
        return False
    return own == stamp_of(path)  # or a writer has just moved its log into the file


def set_aside(path: Path) -> Path | None:
    """Keep a file's log, if it holds anything, under a name at which SQLite does not look."""
    kept = None
    if has_log(path):
        kept = log_path(path).rename(unused(path.with_name(f"{path.name}-wal.{utc_now()}.stale")))
    for empty_or_index in (log_path(path), Path(f"{path}-shm")):
        empty_or_index.unlink(missing_ok=True)
    return kept


def clear_for_new_file(path: Path) -> None:
    """Set aside whatever SQLite left of an earlier file of this name."""
    set_aside(path)
    with suppress(FileNotFoundError):
        Path(f"{path}-journal").rename(unused(Path(f"{path}-journal.{utc_now()}.stale")))
