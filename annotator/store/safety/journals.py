"""The journals in the user's data folder: whose each is, and how long it is kept.

A project's path has one journal, unless its file was once found to lack edits that the journal
had. That journal then stays beside the new one until the edits are merged back.
"""

import hashlib
import os
import sqlite3
import time
from contextlib import closing, suppress
from pathlib import Path

from annotator.store.connections import connect, expects_log, read_stamp, stamp_of
from annotator.store.safety.journal import Journal
from annotator.support.paths import data_dir

KEEP_DISMISSED = 3
"""For each path, how many journals are kept whose missing edits were not wanted back."""
KEEP_DAYS, KEEP_DAYS_AT_MOST = 90, 365
"""How long an unused journal is kept while its project is there, and when it is the only copy."""
ROOM, KEEP_DAYS_AT_LEAST = 4 << 30, 30
"""Beyond this many bytes in all, the oldest journals go once they are unused for this long."""
_OWNER, _DISMISSED = "project", "dismissed"
_NEAR = 1 << 12  # more transactions than can be made while a checkpoint runs
_DAY = 24 * 60 * 60


def _name(project: Path) -> str:
    return hashlib.sha256(os.fsencode(os.path.normcase(project))).hexdigest()[:16]


def _folders(pattern: str) -> list[Path]:
    try:
        return sorted((data_dir() / "journals").glob(pattern), reverse=True)
    except OSError:
        return []


def journals_of(project: Path) -> list[Journal]:
    """The journals of a path, latest first."""
    journals = map(Journal, _folders(f"{_name(project)}-*"))
    return [journal for journal in journals if journal.copy.exists()]


def journaled_projects() -> dict[Path, float]:
    """Each project that has a journal, with the time of its last work, latest first."""
    found: dict[Path, float] = {}
    for journal in map(Journal, _folders("*-*")):
        with suppress(OSError):
            if journal.copy.exists():
                project = _owner(journal)
                found[project] = max(found.get(project, 0), _last_used(journal))
    return dict(sorted(found.items(), key=lambda item: -item[1]))


def _owner(journal: Journal) -> Path:
    return Path(os.fsdecode((journal.folder / _OWNER).read_bytes()))


def _last_used(journal: Journal) -> float:
    return max(path.stat().st_mtime for path in (journal.folder, *journal.folder.iterdir()))


def is_half_written(project: Path) -> bool:
    """Whether a checkpoint of this file was cut short. Without its log it may then hold old pages
    among new ones, and yet pass SQLite's checks."""
    for journal in journals_of(project):
        with suppress(OSError, ValueError):
            marked = list(map(int, journal.checkpoint_mark.read_text().split()))
            stamp = stamp_of(project)
            if stamp is not None and any(abs(stamp - each) < _NEAR for each in marked):
                return expects_log(project)
    return False


def is_dismissed(journal: Journal) -> bool:
    return (journal.folder / _DISMISSED).exists()


def dismiss(journal: Journal) -> None:
    """Stop offering a journal's missing edits. Recover still finds them."""
    with suppress(OSError):
        (journal.folder / _DISMISSED).touch()


def _edits(connection: sqlite3.Connection) -> dict[int, int]:
    if not connection.execute("SELECT 1 FROM sqlite_master WHERE name = 'openings'").fetchone():
        return {}
    return dict(connection.execute("SELECT id, edits FROM openings").fetchall())


def missing_edits(version: Path, project: sqlite3.Connection) -> int:
    """How many edits another version of a project has that this one lacks."""
    with closing(connect(version, "rw")) as other:
        had, has = _edits(other), _edits(project)
    return sum(max(0, edits - has.get(opening, 0)) for opening, edits in had.items())


def _state(connection: sqlite3.Connection) -> tuple[int, str]:
    (revision,) = connection.execute("SELECT max(version_num) FROM alembic_version").fetchone()
    return read_stamp(connection), revision


def open_journal(path: Path, project: sqlite3.Connection) -> tuple[Journal, list[Journal]]:
    """The journal in which a project goes on, and those that have edits which it lacks."""
    current, ahead, outdated = None, [], []
    for journal in journals_of(path):
        try:
            journal.checkpoint_mark.unlink(missing_ok=True)
            for interrupted in journal.folder.glob(".*.part*"):
                interrupted.unlink()
            journal.compact()
            with closing(connect(journal.copy, "rw")) as copy:
                # Files that were never written to all have the stamp 0.
                same = read_stamp(copy) and _state(copy) == _state(project)
            if missing_edits(journal.copy, project):
                ahead.append(journal)
            elif same and current is None and not is_dismissed(journal):
                current = journal
            else:
                outdated.append(journal)
        except (sqlite3.Error, OSError):
            dismiss(journal)
    if current is None:
        current = _begin(path, project)
        _remove_unused()
    for journal in (*outdated, *list(filter(is_dismissed, ahead))[KEEP_DISMISSED:]):
        journal.remove()
    os.utime(current.folder)
    return current, [journal for journal in ahead if journal.copy.exists()]


def _begin(path: Path, project: sqlite3.Connection) -> Journal:
    earlier = _folders(f"{_name(path)}-*")
    number = int(earlier[0].name.partition("-")[2]) + 1 if earlier else 1
    for unfinished in map(Journal, earlier):
        if not unfinished.copy.exists():
            unfinished.remove()
    journal = Journal(data_dir() / "journals" / f"{_name(path)}-{number:08}")
    try:
        journal.folder.mkdir(mode=0o700, parents=True)
        (journal.folder / _OWNER).write_bytes(os.fsencode(path))
        journal.begin(project)
    except BaseException:
        journal.remove()
        raise
    return journal


def _remove_unused() -> None:
    found = []
    for journal in map(Journal, _folders("*-*")):
        with suppress(OSError):
            size = sum(path.stat().st_size for path in journal.folder.iterdir())
            found.append(((time.time() - _last_used(journal)) / _DAY, size, journal))
    total = 0
    for days, size, journal in sorted(found, key=lambda each: each[0]):
        total += size
        crowded_out = total > ROOM and days > KEEP_DAYS_AT_LEAST
        with suppress(OSError, sqlite3.Error):
            if crowded_out or days > KEEP_DAYS_AT_MOST or (days > KEEP_DAYS and _is_spare(journal)):
                journal.remove()


def _is_spare(journal: Journal) -> bool:
    journal.compact()
    with closing(connect(_owner(journal), "ro", alone=True)) as project:
        return not missing_edits(journal.copy, project)
