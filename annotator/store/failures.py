"""Failures of the database, put in words that a user can act on."""

import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from sqlalchemy.exc import DBAPIError

from annotator.store.backups import list_backups
from annotator.support.errors import AnnotatorError

_CAUSES = {
    sqlite3.SQLITE_FULL: "the disk is full",
    sqlite3.SQLITE_IOERR: "the disk is full or failing",
    sqlite3.SQLITE_READONLY: "it or its folder is read-only",
    sqlite3.SQLITE_PERM: "it or its folder is read-only",
    sqlite3.SQLITE_CANTOPEN: "it or its folder is read-only or missing",
    sqlite3.SQLITE_BUSY: "another program is using it",
}


def result_code(error: BaseException | None) -> int:
    """SQLite's primary result code, or 0 for an error that has none."""
    return getattr(error, "sqlite_errorcode", 0) & 0xFF


def damaged(path: Path) -> AnnotatorError:
    backups = list_backups(path)
    advice = f" Its latest backup is {backups[-1]}." if backups else ""
    return AnnotatorError(f"{path} is damaged or is not a project; it was left as it is.{advice}")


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
        code = result_code(error.orig if isinstance(error, DBAPIError) else error)
        if code in (sqlite3.SQLITE_CORRUPT, sqlite3.SQLITE_NOTADB):
            raise damaged(path) from error
        if code in _CAUSES:
            raise AnnotatorError(f"Cannot {verb} {path}: {_CAUSES[code]}.") from error
        raise
