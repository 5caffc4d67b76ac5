"""A document's ZIP archive, unpacked within the limits."""

import io
import zipfile
import zlib
from collections.abc import Iterable, Mapping
from typing import NamedTuple
from xml.etree import ElementTree
from xml.parsers import expat

from annotator.corpus.readers.source import Source
from annotator.text.limits import MAX_FILE_BYTES, check_size

DAMAGE = (
    zipfile.BadZipFile,
    zlib.error,
    expat.ExpatError,
    ElementTree.ParseError,
    EOFError,
    KeyError,
    RuntimeError,
    ValueError,
)
_CHUNK = 1 << 20


class Markup(NamedTuple):
    """What a word processor's XML elements mean, by their names less any prefix."""

    paragraphs: tuple[str, ...]
    characters: Mapping[str, str]  # empty elements that stand for one
    unseen: tuple[str, ...]
    text: str | None = None  # the element that holds text, unless any in a paragraph may
    note: str | None = None  # a footnote that stands in its paragraph, and is read at the end


class _Collector:
    """Gathers paragraphs while the XML streams by, so that size is known before memory is spent."""

    def __init__(self, name: str, markup: Markup) -> None:
        self.paragraphs: list[str] = []
        self._name, self._markup = name, markup
        self._open: list[list[str]] = []
        self.notes: list[str] = []
        self._unseen = self._in_notes = self._size = 0
        self._in_text = False

    def parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = self._doctype
        return parser

    def _doctype(self, *declaration: object) -> None:
        raise ValueError("word processors write no DOCTYPE")

    def _start(self, tag: str, attributes: object) -> None:
        tag, markup = tag.rpartition(":")[2], self._markup
        if self._unseen or tag in markup.unseen:
            self._unseen += 1
        elif tag in markup.paragraphs:
            self._open.append([])
        elif tag in markup.characters and self._open:
            self._open[-1].append(markup.characters[tag])
        else:
            self._in_notes += tag == markup.note
            self._in_text = tag == markup.text

    def _end(self, tag: str) -> None:
        tag, self._in_text = tag.rpartition(":")[2], False
        if self._unseen:
            self._unseen -= 1
        elif tag == self._markup.note:
            self._in_notes -= 1
        elif tag in self._markup.paragraphs and (text := "".join(self._open.pop())).strip():
            (self.notes if self._in_notes else self.paragraphs).append(text)

    def _text(self, text: str) -> None:
        if self._open and not self._unseen and (self._in_text or self._markup.text is None):
            self._size += len(text.encode())
            check_size(self._name, self._size)
            self._open[-1].append(text if self._in_text else text.replace("\n", " "))


class Archive:
    def __init__(self, source: Source) -> None:
        self.source = source
        self._zip = zipfile.ZipFile(io.BytesIO(source.data))
        self.names = frozenset(self._zip.namelist())

    def check_unpacked(self, names: Iterable[str]) -> int:
        size = sum(self._zip.getinfo(name).file_size for name in names)
        check_size(f"{self.source.name}, once unpacked,", size, MAX_FILE_BYTES)
        return size

    def read(self, name: str) -> bytes:
        check_size(f"{self.source.name}, once unpacked,", self._zip.getinfo(name).file_size)
        return self._zip.read(name)

    def xml(self, name: str) -> ElementTree.Element:
        return ElementTree.fromstring(self.read(name).lstrip())

    def paragraphs(self, names: list[str], markup: Markup) -> str:
        """The text of some XML files, a paragraph a line."""
        collector, size, done = _Collector(self.source.name, markup), self.check_unpacked(names), 0
        for name in names:
            parser = collector.parser()
            with self._zip.open(name) as stream:
                while chunk := stream.read(_CHUNK):
                    self.source.progress(done / size, "Reading")
                    parser.Parse(chunk)
                    done += len(chunk)
            parser.Parse(b"", True)
        return "\n".join(collector.paragraphs + collector.notes)
