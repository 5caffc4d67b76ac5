"""The sections of a CAMeL Tools morphology database."""

from collections import defaultdict
from collections.abc import Iterator
from functools import lru_cache
from pathlib import Path

from annotator.support.errors import AnnotatorError
from annotator.text.letters import lookup_key

Features = dict[str, str]

_LEXICONS = ("PREFIXES", "SUFFIXES", "STEMS")
_TABLES = ("TABLE AB", "TABLE BC", "TABLE AC")


@lru_cache(maxsize=1 << 14)
def _features(entry: bytes) -> Features:
    pairs = (item.partition(":") for item in entry.decode().split())
    return {name: value for name, _, value in pairs}


class Lexicon:
    """Morphemes by their look-up key. A full database is large, so entries are parsed when used."""

    def __init__(self) -> None:
        self._entries: dict[str, list[tuple[str, bytes]]] = {}

    def add(self, letters: str, category: str, entry: str) -> None:
        self._entries.setdefault(lookup_key(letters), []).append((category, entry.encode()))

    def __contains__(self, key: str) -> bool:
        return key in self._entries

    def __len__(self) -> int:
        return len(self._entries)

    def find(self, key: str) -> list[tuple[str, Features]]:
        return [(category, _features(entry)) for category, entry in self._entries.get(key, ())]

    def __iter__(self) -> Iterator[Features]:
        return (_features(entry) for entries in self._entries.values() for _, entry in entries)


class Database:
    """Prefixes, stems and suffixes, and which of their categories go together."""

    def __init__(self, path: Path) -> None:
        self._lexicons = {name: Lexicon() for name in _LEXICONS}
        self._tables: dict[str, dict[str, set[str]]] = {name: defaultdict(set) for name in _TABLES}
        foreign = AnnotatorError(f"{path} is not a CAMeL Tools morphology database.")
        try:
            with path.open(encoding="utf-8-sig") as lines:
                if lines.readline(100).strip() != "###DEFINES###":
                    raise foreign
                self._read(path, lines)
        except OSError as error:
            raise AnnotatorError(f"Cannot read {path}: {error.strerror}.") from error
        except UnicodeError as error:
            raise foreign from error
        for name, section in (self._lexicons | self._tables).items():
            if not section:
                raise AnnotatorError(f"{path} is incomplete: it has no {name} entries.")
        self.prefixes, self.suffixes, self.stems = self._lexicons.values()
        self.stems_after, self.suffixes_after_stem, self.suffixes_after_prefix = (
            self._tables.values()
        )

    def _read(self, path: Path, lines: Iterator[str]) -> None:
        section = ""
        for number, line in enumerate(lines, 2):
            try:
                if line.startswith("###"):
                    section = line.strip().strip("#")
                elif line.isspace():
                    continue
                elif section in self._lexicons:
                    letters, category, entry = line.rstrip("\n").split("\t")
                    self._lexicons[section].add(letters.strip(), category, entry)
                elif section in self._tables:
                    first, second = line.split()
                    self._tables[section][first].add(second)
            except ValueError:
                raise AnnotatorError(f"{path}, line {number}: not an entry of {section}.") from None
