"""Failures of the database, put in words that a user can act on."""

import os
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy.exc import DBAPIError

from annotator.store.connections import result_code
from annotator.store.safety.backups import list_backups
from annotator.store.safety.journals import journals_of
from annotator.support.errors import AnnotatorError

_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_IOERR: "the disk is full or failing",
    sqlite3.SQLITE_READONLY: "it or its folder is read-only",
    sqlite3.SQLITE_PERM: "it or its folder is read-only",
    sqlite3.SQLITE_CANTOPEN: "it or its folder is read-only or missing",
    sqlite3.SQLITE_BUSY: "another program is using it",
    sqlite3.SQLITE_NOLFS: "its file system cannot hold so large a file",
    sqlite3.SQLITE_TOOBIG: "a text is too long for it",
}
_LOCKING = {
    sqlite3.SQLITE_PROTOCOL,
    sqlite3.SQLITE_IOERR_LOCK,
    sqlite3.SQLITE_IOERR_RDLOCK,
    sqlite3.SQLITE_IOERR_SHMLOCK,
    sqlite3.SQLITE_IOERR_SHMMAP,
}
# SQLite's limits in bytes, less the endings of the files that are kept beside a project.
_LONGEST_PATH, _LONGEST_NAME = 500, 246


class Damaged(AnnotatorError):
    """A file's own bytes are at fault."""

    def __init__(self, path: Path) -> None:
        self.path = path
        text = f"{path} is damaged or is not a project; it was left as it is."
        if backups := list_backups(path):
            super().__init__(f"{text} Recover restores it. Its latest backup is {backups[-1]}.")
        elif journals_of(Path(os.path.realpath(path))):
            super().__init__(f"{text} Recover restores it.")
        else:
            super().__init__(text)


class Displaced(AnnotatorError):
    """An open project's file was replaced, moved or deleted. The work is in the file `kept`."""

    def __init__(self, path: Path, kept: Path | None) -> None:
        self.path, self.kept = path, kept
        if kept is None:
            super().__init__(f"{path} was replaced or removed while it was open. Use Recover.")
        elif path.exists():
            super().__init__(
                f"{path} was replaced while it was open, and is left as it is. The work done here"
                f" is whole in {kept}; merge that into it."
            )
        else:
            super().__init__(
                f"{path} was moved or deleted while it was open. The work is whole in {kept}."
            )


def _cause(path: Path, error: BaseException | None) -> str | None:
    code = result_code(error)
    if getattr(error, "sqlite_errorcode", 0) in _LOCKING:
        return "its file system does not lock files, as some network folders do not"
    if code == sqlite3.SQLITE_CANTOPEN:
        name, whole = os.fsencode(path.name), os.fsencode(os.path.realpath(path))
        if len(name) > _LONGEST_NAME or len(whole) > _LONGEST_PATH:
            return "its name or path is too long"
        if os.path.exists(path) and not os.access(path, os.R_OK):
            return "you have no permission to read it"
    return _CAUSES.get(code)


@contextmanager
def explained(path: Path, verb: str) -> Iterator[None]:
    """Turn a failure to `verb` the project into an `AnnotatorError`; a bug stays as it is."""
    try:
        yield
    except OSError as error:
        raise AnnotatorError(f"Cannot {verb} {path}: {error.strerror or error}.") from error
    except UnicodeEncodeError as error:
        raise AnnotatorError(f"Cannot {verb} {path}: the text is not valid Unicode.") from error
    except (sqlite3.Error, DBAPIError) as error:
        original = error.orig if isinstance(error, DBAPIError) else error
        if result_code(original) in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise Damaged(path) from error
        if cause := _cause(path, original):
            raise AnnotatorError(f"Cannot {verb} {path}: {cause}.") from error
        raise
