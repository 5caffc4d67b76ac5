"""The dictionaries that a learner has added. Each is kept as an SQLite file of plain text in the
user's data folder, so that it serves every project and opens at once."""

import hashlib
import sqlite3
from collections.abc import Iterable, Iterator
from contextlib import closing, suppress
from pathlib import Path
from typing import NamedTuple, TypeVar

from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir
from annotator.support.progress import Progress, silent
from annotator.text.letters import bare, lookup_key
from annotator.text.normalize import clean
from annotator.workflow.reader.dictionaries.stardict import StarDict, open_stardicts

T = TypeVar("T")

_SCHEMA = """
CREATE TABLE about (title TEXT, size INTEGER);
CREATE TABLE articles (id INTEGER PRIMARY KEY, headword TEXT, text TEXT);
CREATE TABLE keys (key TEXT, synonym INTEGER, article INTEGER, PRIMARY KEY (key, synonym, article))
    WITHOUT ROWID;
"""
_FIND = """SELECT synonym, headword, text FROM keys JOIN articles ON id = article
WHERE key = ? AND text != '' ORDER BY synonym, article LIMIT 20"""
_AT_A_STEP = 2000


class AddedDictionary(NamedTuple):
    path: Path
    title: str
    size: int


class Article(NamedTuple):
    dictionary: str
    headword: str
    text: str


def _letters(word: str) -> str:
    return " ".join(bare(clean(part)) for part in word.split()).casefold()


def _key(word: str) -> str:
    return lookup_key(_letters(word))


def _reporting(items: Iterable[T], progress: Progress) -> Iterator[T]:
    for number, item in enumerate(items):
        if not number % _AT_A_STEP:
            progress(0, "Opening the dictionary")
        yield item


def _copy(source: StarDict, target: Path, progress: Progress) -> None:
    with closing(sqlite3.connect(target)) as database, database:
        database.executescript(_SCHEMA)
        keys = set()
        for number, (headword, text) in enumerate(_reporting(source.articles(), progress)):
            database.execute("INSERT INTO articles VALUES (?, ?, ?)", (number, headword, text))
            keys.add((_key(headword), False, number))
        if not (size := len(keys)):
            raise AnnotatorError(f"The dictionary {source.title} has no words.")
        # Most synonyms differ from another in their vowels alone.
        spellings = {(bare(word), n) for word, n in _reporting(source.synonyms(), progress)}
        keys.update((_key(word), True, n) for word, n in _reporting(spellings, progress))
        database.executemany("INSERT INTO keys VALUES (?, ?, ?)", sorted(keys))
        database.execute("INSERT INTO about VALUES (?, ?)", (source.title, size))


def add_dictionaries(path: Path, progress: Progress = silent) -> list[str]:
    """Add those of a file, folder or archive, and give their titles. A title is kept once."""
    folder = data_dir() / "dictionaries"
    with open_stardicts(path) as sources:
        folder.mkdir(parents=True, exist_ok=True)
        for source in sources:
            name = hashlib.blake2b(source.title.encode(), digest_size=8).hexdigest()
            try:
                with replacing(folder / f"{name}.sqlite") as scratch:
                    _copy(source, scratch, progress)
            except sqlite3.Error as error:
                raise AnnotatorError(f"Cannot write to {folder}: {error}.") from error
        return [source.title for source in sources]


def _query(path: Path, query: str, *values: str) -> list[tuple]:
    """Nothing, if the file was damaged or removed: adding the dictionary again mends that."""
    with suppress(sqlite3.Error):
        if path.is_file():
            with closing(sqlite3.connect(path)) as database:
                return database.execute(query, values).fetchall()
    return []


class AddedDictionaries:
    def __init__(self) -> None:
        self.listed: list[AddedDictionary] = []
        self.refresh()

    def refresh(self) -> None:
        files = (data_dir() / "dictionaries").glob("*.sqlite")
        found = (
            AddedDictionary(f, *row) for f in files for row in _query(f, "SELECT * FROM about")
        )
        self.listed = sorted(found, key=lambda dictionary: dictionary.title)

    def remove(self, dictionary: AddedDictionary) -> None:
        try:
            dictionary.path.unlink(missing_ok=True)
        except OSError as error:
            raise AnnotatorError(f"Cannot delete {dictionary.path}: {error.strerror}.") from error
        self.refresh()

    def articles(self, *spellings: str) -> list[Article]:
        """From each dictionary, those for the first of the spellings that it has.

        A headword with the very letters is better than one with another hamza, and that than a
        word of which the spelling is a form.
        """
        found = []
        for dictionary in self.listed:
            for word in filter(_key, spellings):
                rows = _query(dictionary.path, _FIND, _key(word))
                misfits = [(synonym, _letters(head) != _letters(word)) for synonym, head, _ in rows]
                best = [
                    row for row, misfit in zip(rows, misfits, strict=True) if misfit == min(misfits)
                ]
                found += [Article(dictionary.title, head, text) for _, head, text in best]
                if best:
                    break
        return found
