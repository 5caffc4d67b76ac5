"""Getting a project back from its journal, or failing that from a backup."""

import json
import os
import sqlite3
import tempfile
import time
from collections.abc import Callable, Iterator
from contextlib import closing, suppress
from functools import partial
from pathlib import Path
from typing import NamedTuple

from annotator.store import file
from annotator.store.connections import connect, copy_database
from annotator.store.failures import Damaged, explained
from annotator.store.safety import stale_logs
from annotator.store.safety.backups import list_backups, unused, utc_now
from annotator.store.safety.journals import is_dismissed, journals_of, missing_edits
from annotator.store.safety.lock import WriterLock
from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir

RECOVERED_FROM = "recovered from"
"""The setting by which a recovered copy names the project of which it is a version."""

Source = Callable[[Path], object]
"""Writes a version of a project over an empty file."""


class Recovered(NamedTuple):
    """`file` is where the work now is; None if the project has all of it already.

    `missing` counts the edits that the project's own file lacks, where that is sound. `backup` is
    the backup that was used for want of a journal, and `damaged` where a damaged file was put.
    """

    file: Path | None
    missing: int = 0
    backup: Path | None = None
    damaged: Path | None = None


def _write(source: Source, project: Path, target: Path) -> None:
    with replacing(target) as scratch:
        source(scratch)
        file.check(scratch)
        with closing(connect(scratch, "rw")) as copy:
            copy.execute("DELETE FROM guesses")  # the journal does not follow this cache
            if target != project:
                origin = RECOVERED_FROM, json.dumps(str(project))
                copy.execute("INSERT OR REPLACE INTO settings VALUES (?, ?)", origin)


def keep_version(source: Source, project: Path) -> Path:
    """Write a version of a project beside it, or in the data folder if that cannot be done."""
    name = f"{project.stem[:80]} (recovered {time.strftime('%Y-%m-%d %H%M')}){file.SUFFIX}"
    with suppress(AnnotatorError, OSError, sqlite3.Error):
        _write(source, project, target := unused(project.with_name(name)))
        return target
    folder = data_dir() / "recovered"
    with explained(project, "recover"):
        folder.mkdir(parents=True, exist_ok=True)
        _write(source, project, target := unused(folder / name))
    return target


def _from_file(path: Path, target: Path) -> None:
    with closing(connect(path, "ro")) as source:
        copy_database(source, target)


def _versions(project: Path, folder: Path) -> Iterator[tuple[Path, Path | None]]:
    """Each sound version there is, the best first, with the backup that it is, if it is one."""
    journals = sorted(journals_of(project), key=is_dismissed)
    sources: list[tuple[Source, Path | None]] = [(journal.rebuild, None) for journal in journals]
    sources += [(partial(_from_file, old), old) for old in reversed(list_backups(project))]
    for number, (source, backup) in enumerate(sources):
        version = folder / f"{number}{file.SUFFIX}"
        version.touch()
        try:
            with explained(project, "recover"):
                source(version)
                file.check(version)
        except (Damaged, sqlite3.DatabaseError):
            continue
        yield version, backup


def _is_sound(project: Path) -> bool:
    try:
        with explained(project, "open"):
            return project.exists() and bool(file.inspect(project))
    except Damaged:
        return False


def recover(project: Path, output: Path | None = None) -> Recovered:
    """Put a project that is gone or damaged back, or write the version that a sound one lacks
    beside it. With `output`, write the latest version there and leave the project alone."""
    project = Path(os.path.realpath(project))
    if output is not None and output.exists():
        raise AnnotatorError(f"{output} already exists; choose another name.")
    if project.is_dir():
        raise AnnotatorError(f"{project} is not a project file.")
    with tempfile.TemporaryDirectory() as folder, explained(project, "recover"):
        versions = _versions(project, Path(folder))
        if _is_sound(project):
            return _recover_missing(project, versions, output)
        for version, backup in versions:
            source = partial(_from_file, version)
            if output is None:
                return _put_back(source, project)._replace(backup=backup)
            _write(source, project, output)
            return Recovered(output, backup=backup)
    raise AnnotatorError(f"This computer has no journal or backup of {project}.")


def _recover_missing(
    project: Path, versions: Iterator[tuple[Path, Path | None]], output: Path | None
) -> Recovered:
    with closing(connect(project, "ro", alone=file.inspect(project).stale_log)) as sound:
        lacking = ((path, missing_edits(path, sound), backup) for path, backup in versions)
        version, missing, backup = next((found for found in lacking if found[1]), (None, 0, None))
        source = partial(_from_file, version) if version else partial(copy_database, sound)
        if output is not None:
            _write(source, project, output)
            return Recovered(output, missing, backup)
        return Recovered(keep_version(source, project) if missing else None, missing, backup)


def _put_back(source: Source, project: Path) -> Recovered:
    try:
        project.parent.mkdir(parents=True, exist_ok=True)
        lock = WriterLock(project)
    except (OSError, sqlite3.Error):  # a drive that is gone, or a folder that is read-only
        return Recovered(keep_version(source, project))
    try:
        damaged = None
        if project.exists():
            damaged = project.rename(unused(Path(f"{project}.{utc_now()}.damaged")))
        stale_logs.clear_for_new_file(project)
        _write(source, project, project)
        return Recovered(project, damaged=damaged)
    finally:
        lock.release()
