"""What befalls a project, and what its user then does to go on."""

import multiprocessing
import os
import shutil
import sqlite3
import time
from collections.abc import Callable
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple

from annotator.store.connections import log_path
from annotator.support.errors import AnnotatorError
from annotator.workflow import recovery
from annotator.workflow.annotate.notes import set_note
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from benchmarks.kills import victim


def _garble(path: Path, other: Path) -> None:
    size = path.stat().st_size
    with path.open("rb+") as file:
        file.seek(100)
        file.write(b"\xa5" * (size - 100))


def _delete_folder(path: Path, other: Path) -> None:
    shutil.rmtree(path.parent.rename(other.with_name("deleted")))


def _copy_open_version(path: Path, other: Path) -> None:
    """A sync client uploads a project while it is open, and so marked as having a log."""
    with closing(sqlite3.connect(other)) as connection:
        connection.execute("PRAGMA journal_mode = WAL")
    shutil.copyfile(other, path)


class Fault(NamedTuple):
    """`harm` is given the project and another computer's version of it.

    It strikes a `live` victim, or else follows the kill. If it `brings` that version, the work in
    it must be kept too.
    """

    harm: Callable[[Path, Path], object]
    live: bool = True
    brings: bool = False


FAULTS = {
    "killed": Fault(lambda path, other: None),
    "renamed over": Fault(lambda path, other: other.replace(path), brings=True),
    "overwritten in place": Fault(lambda path, other: shutil.copyfile(other, path), brings=True),
    "moved": Fault(lambda path, other: path.replace(other)),
    "deleted": Fault(lambda path, other: path.unlink()),
    "folder deleted": Fault(_delete_folder),
    "log deleted": Fault(lambda path, other: log_path(path).unlink()),
    "garbled after a crash": Fault(_garble, live=False),
    "copied over after a crash": Fault(
        lambda path, other: shutil.copyfile(other, path), live=False, brings=True
    ),
    "open copy copied over after a crash": Fault(_copy_open_version, live=False, brings=True),
}


def _processes() -> multiprocessing.context.BaseContext:
    """Victims are forked from a process that has imported the program already."""
    if "forkserver" not in multiprocessing.get_all_start_methods():
        return multiprocessing.get_context("spawn")
    multiprocessing.set_forkserver_preload([victim.__name__])
    return multiprocessing.get_context("forkserver")


def _other_version(path: Path, other: Path, number: int) -> tuple:
    shutil.copyfile(path, other)
    with Project.open(other, annotator=f"elsewhere {number}") as project:
        first = project.passages(project.documents()[0].id, 0, 1)[0].place
        set_note(project, first, text := f"elsewhere {number}")
    return "note", first.start, text


def strike(
    path: Path, number: int, name: str, activity: str, turns: tuple[int, int], delay: float
) -> list[tuple]:
    """What victim `number` acknowledged.

    It has some `turns` before the fault and some after, unless it notices. The fault and the kill
    each come `delay` seconds into the next turn.
    """
    fault, other = FAULTS[name], path.parent.with_name("other.arproj")
    acknowledged = [_other_version(path, other, number)] if fault.brings else []
    # Two programs that write to one file in the same moment spoil it; only ours can be rebuilt.
    pauses = 1 if name == "overwritten in place" else victim.TURNS
    processes = _processes()
    reports, pipe = processes.Pipe(duplex=False)
    environment = {key: value for key, value in os.environ.items() if key.startswith("ANNOTATOR")}
    arguments = path, environment, activity, number, pauses, pipe
    process = processes.Process(target=victim.work, args=arguments)
    process.start()
    pipe.close()

    def let_work(count: int) -> None:
        for _ in range(count):
            if any(line[0] in victim.LAST_WORDS for line in acknowledged):
                break
            acknowledged.append(reports.recv())
        time.sleep(delay)

    try:
        let_work(turns[0])
        if fault.live:
            fault.harm(path, other)
            let_work(turns[1])
        if not process.is_alive():
            raise RuntimeError(f"The process that was {activity} stopped by itself.")
    finally:
        process.kill()
        process.join()
    with reports, suppress(EOFError, OSError):
        while True:
            acknowledged.append(reports.recv())
    if not fault.live:
        fault.harm(path, other)
    return acknowledged


def reopen(path: Path, acknowledged: list[tuple]) -> list[str]:
    """Open the project and take what is offered; then say what is lost, half done or damaged."""
    try:
        project = Project.open(path)
    except AnnotatorError:
        recovery.recover(path)
        project = Project.open(path)
    with project:
        while recovery.missing_edits(project):
            run(recovery.merge_missing_job(project))
        found = victim.lost(project, acknowledged)
    with closing(sqlite3.connect(path)) as connection:
        found += [row for (row,) in connection.execute("PRAGMA integrity_check") if row != "ok"]
    return found
