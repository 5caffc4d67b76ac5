"""The text of a Word document: its body with tables and text boxes, then its notes."""

import io
import zipfile
import zlib
from xml.parsers import expat

from annotator.corpus.readers.source import Source
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.text.limits import MAX_FILE_BYTES, check_size

_BODIES = ("word/document.xml", "word/document2.xml")
_NOTES = ("word/footnotes.xml", "word/endnotes.xml")
_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
# Settings, text that a tracked change took away, and the second copy of a drawing.
_UNSEEN = frozenset(("pPr", "rPr", "del", "moveFrom", "Fallback"))
_DAMAGE = (zipfile.BadZipFile, zlib.error, expat.ExpatError, EOFError, RuntimeError, ValueError)
_CHUNK = 1 << 20


class _Collector:
    """Gathers paragraphs while the XML streams by, so that size is known before memory is spent."""

    def __init__(self, name: str) -> None:
        self.paragraphs: list[str] = []
        self._name = name
        self._open: list[list[str]] = []
        self._unseen = self._size = 0
        self._in_text = False

    def parser(self) -> expat.XMLParserType:
        parser = expat.ParserCreate()
        parser.buffer_text = True
        parser.StartElementHandler, parser.EndElementHandler = self._start, self._end
        parser.CharacterDataHandler = self._text
        parser.StartDoctypeDeclHandler = self._doctype
        return parser

    def _doctype(self, *declaration: object) -> None:
        raise ValueError("Word writes no DOCTYPE")

    def _start(self, tag: str, attributes: object) -> None:
        tag = tag.rpartition(":")[2]
        if self._unseen or tag in _UNSEEN:
            self._unseen += 1
        elif tag == "p":
            self._open.append([])
        elif tag in _CHARACTERS and self._open:
            self._open[-1].append(_CHARACTERS[tag])
        else:
            self._in_text = tag == "t"

    def _end(self, tag: str) -> None:
        self._in_text = False
        if self._unseen:
            self._unseen -= 1
        elif tag.rpartition(":")[2] == "p" and (text := "".join(self._open.pop())).strip():
            self.paragraphs.append(text)

    def _text(self, text: str) -> None:
        if self._in_text and self._open:
            self._size += len(text.encode())
            check_size(self._name, self._size)
            self._open[-1].append(text)


def docx_text(source: Source, progress: Progress) -> str:
    collector = _Collector(source.name)
    try:
        archive = zipfile.ZipFile(io.BytesIO(source.data))
        names = archive.namelist()
        if not any(name in names for name in _BODIES):
            raise AnnotatorError(f"{source.name} is an archive but not a DOCX document.")
        parts = [archive.getinfo(name) for name in (*_BODIES, *_NOTES) if name in names]
        size, done = sum(part.file_size for part in parts), 0
        check_size(f"{source.name}, once unpacked,", size, MAX_FILE_BYTES)
        for part in parts:
            parser = collector.parser()
            with archive.open(part) as stream:
                while chunk := stream.read(_CHUNK):
                    progress(done / size, "Reading")
                    parser.Parse(chunk)
                    done += len(chunk)
            parser.Parse(b"", True)
    except _DAMAGE as error:
        raise AnnotatorError(f"{source.name} is damaged or is not a DOCX document.") from error
    return "\n".join(collector.paragraphs)
