"""Copies of a project, in a folder beside it. Each copy is itself a project file."""

import time
from contextlib import closing, suppress
from datetime import UTC, datetime
from itertools import count
from pathlib import Path

from annotator.store.connections import connect, copy_database
from annotator.support.atomic import replacing

INTERVAL = 30 * 60
KEEP_LATEST = 4
KEEP_DAYS = 7
ROTATING = "backup-"


def utc_now() -> str:
    """The time as it stands in the names of files."""
    return f"{datetime.now(UTC):%Y-%m-%dT%H%M%SZ}"


def unused(path: Path) -> Path:
    """The path, with a number before its suffix if a file has it already."""
    names = (path.with_stem(f"{path.stem} {n}") if n > 1 else path for n in count(1))
    return next(name for name in names if not name.exists())


def backup_folder(project: Path) -> Path:
    return project.with_name(f"{project.name}.backups")


def list_backups(project: Path) -> list[Path]:
    """The rotating backups, oldest first."""
    try:
        return sorted(backup_folder(project).glob(f"{ROTATING}*"))
    except OSError:
        return []


def is_due(project: Path) -> bool:
    backups = list_backups(project)
    try:
        return not backups or abs(time.time() - backups[-1].stat().st_mtime) > INTERVAL
    except OSError:
        return True


def back_up(project: Path, prefix: str = ROTATING) -> Path:
    """Copy what is committed. A backup with a prefix of its own is never rotated away."""
    folder = backup_folder(project)
    folder.mkdir(exist_ok=True)
    for interrupted in folder.glob(".*.part*"):
        interrupted.unlink(missing_ok=True)
    target = folder / f"{prefix}{utc_now()}{project.suffix}"
    with replacing(target) as scratch, closing(connect(project, "ro")) as source:
        copy_database(source, scratch)
    _rotate(project)
    return target


def _rotate(project: Path) -> None:
    backups = list_backups(project)
    last_of_day = {backup.name.partition("T")[0]: backup for backup in backups}
    kept = {*backups[-KEEP_LATEST:], *list(last_of_day.values())[-KEEP_DAYS:]}
    for backup in set(backups) - kept:
        with suppress(OSError):
            backup.unlink()
