"""Copies of a project, in a folder beside it. Each copy is itself a project file."""

import sqlite3
import time
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path

from annotator.support.atomic import replacing

INTERVAL = 30 * 60
KEEP_LATEST = 4
KEEP_DAYS = 7
_PREFIX = "backup-"


def backup_folder(project: Path) -> Path:
    return project.with_name(f"{project.name}.backups")


def list_backups(project: Path) -> list[Path]:
    """The rotating backups, oldest first."""
    try:
        return sorted(backup_folder(project).glob(f"{_PREFIX}*"))
    except OSError:
        return []


def is_due(project: Path) -> bool:
    backups = list_backups(project)
    try:
        return not backups or abs(time.time() - backups[-1].stat().st_mtime) > INTERVAL
    except OSError:
        return True


def back_up(project: Path, prefix: str = _PREFIX) -> Path:
    """Copy what is committed. A backup with a prefix of its own is never rotated away."""
    folder = backup_folder(project)
    folder.mkdir(exist_ok=True)
    for interrupted in folder.glob(".*.part*"):
        interrupted.unlink(missing_ok=True)
    target = folder / f"{prefix}{datetime.now(UTC):%Y-%m-%dT%H%M%SZ}{project.suffix}"
    with (
        replacing(target) as scratch,
        closing(sqlite3.connect(f"{project.absolute().as_uri()}?mode=ro", uri=True)) as source,
        closing(sqlite3.connect(scratch)) as copy,
    ):
        source.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")
    _rotate(project)
    return target


def _rotate(project: Path) -> None:
    backups = list_backups(project)
    last_of_day = {backup.name.partition("T")[0]: backup for backup in backups}
    kept = {*backups[-KEEP_LATEST:], *list(last_of_day.values())[-KEEP_DAYS:]}
    for backup in set(backups) - kept:
        with suppress(OSError):
            backup.unlink()
