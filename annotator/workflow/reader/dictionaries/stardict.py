"""Reading a StarDict dictionary from its files, its folder or its archive."""

import gzip
import re
import struct
import tarfile
import zipfile
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import ExitStack, contextmanager
from functools import partial
from lzma import LZMAError
from pathlib import Path
from typing import IO

from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.dictionaries.markup import plain_text, tidy

PATTERNS = "*.ifo *.zip *.tar *.tar.gz *.tgz *.tar.bz2 *.tar.xz"
LARGEST_PART = 512 << 20

_SIGNATURE = "StarDict's dict ifo file"
_COMPRESSED = (".dz", ".gz")
_PART = re.compile(r"(.*)(\.ifo|\.(?:idx|dict|syn)(?:\.dz|\.gz)?)")
_PLAIN_FIELDS, _MARKUP_FIELDS = "mltynw", "hgxk"
_LENGTH = struct.Struct(">I")
_DAMAGE = (EOFError, struct.error, zlib.error, LZMAError, tarfile.TarError, zipfile.BadZipFile)

Files = Mapping[str, Callable[[], IO[bytes] | None]]
"""For the name of each file, a function that opens it."""


def _unpacked(file: IO[bytes], packing: str) -> bytes:
    return (gzip.GzipFile(fileobj=file) if packing else file).read(LARGEST_PART + 1)


class StarDict:
    """`base` is the name of the .ifo file less its extension."""

    def __init__(self, files: Files, base: str) -> None:
        self._files, self._base = files, base
        self._name = Path(base).name
        signature, *lines = self._part(".ifo").decode("utf-8-sig", "replace").splitlines() or [""]
        if signature.strip() != _SIGNATURE:
            raise AnnotatorError(f"{self._name}.ifo is not a StarDict dictionary.")
        pairs = (line.partition("=") for line in lines)
        self._info = {name.strip(): value.strip() for name, _, value in pairs}
        self.title = tidy(self._info.get("bookname", "")) or self._name

    def _part(self, extension: str, needed: bool = True) -> bytes:
        for packing in ("", *_COMPRESSED):
            opener = self._files.get(self._base + extension + packing)
            if file := opener and opener():
                try:
                    with file:
                        content = _unpacked(file, packing)
                except OSError as error:  # gzip and bzip2 report damage so, without a number
                    if error.errno is None:
                        raise EOFError from error
                    raise AnnotatorError(f"Cannot read {self._name}: {error.strerror}.") from error
                if len(content) > LARGEST_PART:
                    raise AnnotatorError(
                        f"{self._name}{extension} is larger than {LARGEST_PART >> 20} MB."
                    )
                return content
        if needed:
            raise AnnotatorError(f"The dictionary lacks its file {self._name}{extension}.")
        return b""

    def _records(self, index: bytes, layout: str) -> Iterator[tuple[str, tuple[int, ...]]]:
        numbers, start = struct.Struct(layout), 0
        while start < len(index):
            if (end := index.find(0, start)) < 0:
                raise EOFError
            yield index[start:end].decode("utf-8", "replace"), numbers.unpack_from(index, end + 1)
            start = end + 1 + numbers.size

    def articles(self) -> Iterator[tuple[str, str]]:
        """Each headword with its article as plain text, in the order that `synonyms` counts."""
        index, data = self._part(".idx"), self._part(".dict")
        layout = ">QI" if self._info.get("idxoffsetbits") == "64" else ">II"
        for headword, (start, size) in self._records(index, layout):
            if start + size > len(data):
                raise EOFError
            yield tidy(headword), "\n".join(filter(None, self._fields(data[start : start + size])))

    def synonyms(self) -> Iterator[tuple[str, int]]:
        """Other spellings and inflected forms, each with the number of its article."""
        for word, (article,) in self._records(self._part(".syn", needed=False), ">I"):
            yield word, article

    def _fields(self, article: bytes) -> Iterator[str]:
        """A field of a small-letter type is text that ends in a zero; the others are sounds and
        pictures after their length. Where the .ifo gives the types, the last field has no end."""
        given, start = list(self._info.get("sametypesequence", "")), 0
        stated = bool(given)
        while start < len(article):
            if stated:
                kind = given.pop(0)
            else:
                kind, start = chr(article[start]), start + 1
            if stated and not given:
                end = len(article)
            elif kind.islower():
                end = start + len(article[start:].partition(b"\0")[0])
            else:
                end = start + _LENGTH.size + _LENGTH.unpack_from(article, start)[0]
            if kind in _PLAIN_FIELDS + _MARKUP_FIELDS:
                text = article[start:end].decode("utf-8", "replace")
                yield tidy(text) if kind in _PLAIN_FIELDS else plain_text(text)
            start = end + kind.islower()


def _bytes_of(path: Path) -> IO[bytes]:
    return path.open("rb")


def _files(path: Path, opened: ExitStack) -> Files:
    if path.is_dir():
        return {str(file): partial(_bytes_of, file) for file in path.rglob("*") if file.is_file()}
    path.stat()
    if part := _PART.fullmatch(path.name):
        beside = (file for file in path.parent.iterdir() if file.name.startswith(part[1] + "."))
        return {f.name: partial(_bytes_of, f) for f in beside if _PART.fullmatch(f.name)}
    # An archive is read where it is, so the paths inside it name nothing on the disk.
    if zipfile.is_zipfile(path):
        archive = opened.enter_context(zipfile.ZipFile(path))
        return {name: partial(archive.open, name) for name in archive.namelist()}
    if tarfile.is_tarfile(path):
        tar = opened.enter_context(tarfile.open(path))  # noqa: SIM115
        return {item.name: partial(tar.extractfile, item) for item in tar if item.isfile()}
    return {}


@contextmanager
def open_stardicts(path: Path) -> Iterator[list[StarDict]]:
    """The dictionaries at a path. A failure to read them inside the block names its cause."""
    try:
        with ExitStack() as opened:
            files = _files(path, opened)
            # macOS adds a hidden twin of each file to the archives that it makes.
            names = [n for n in files if n.endswith(".ifo") and not Path(n).name.startswith("._")]
            if not names:
                raise AnnotatorError(f"{path.name} holds no StarDict dictionary (an .ifo file).")
            yield [StarDict(files, name.removesuffix(".ifo")) for name in sorted(names)]
    except _DAMAGE as error:
        raise AnnotatorError(f"The dictionary {path.name} is damaged or cut short.") from error
    except RuntimeError as error:  # what zipfile raises for a password or an unknown compression
        raise AnnotatorError(f"Cannot unpack {path.name}; unpack it first.") from error
    except OSError as error:
        raise AnnotatorError(f"Cannot read {path}: {error.strerror or error}.") from error
