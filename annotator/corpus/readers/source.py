"""The bytes of a file or of standard input, within the limits."""

import os
import stat
import sys
from pathlib import Path
from typing import NamedTuple

from annotator.support.errors import AnnotatorError
from annotator.text.limits import MAX_FILE_BYTES, MAX_TEXT_BYTES, check_size

STANDARD_INPUT = Path("-")
PDF_START = b"%PDF-"
ZIP_START = b"PK\x03\x04"


class Source(NamedTuple):
    """`name` is for messages, `title` for the document; `suffix` is in lower case."""

    data: bytes
    name: str
    title: str
    suffix: str


def load(path: Path) -> Source:
    piped = path == STANDARD_INPUT
    name = "standard input" if piped else _printable(str(path))
    if piped and sys.stdin is None:
        raise AnnotatorError("There is no standard input to read.")
    try:
        with open(sys.stdin.fileno() if piped else path, "rb", closefd=not piped) as stream:
            start = stream.peek(len(PDF_START))
            limit = MAX_FILE_BYTES if start.startswith((PDF_START, ZIP_START)) else MAX_TEXT_BYTES
            if not piped and stat.S_ISREG((status := path.stat()).st_mode):
                check_size(name, status.st_size, limit)
            data = stream.read(limit + 1)
    except OSError as error:
        raise AnnotatorError(f"Cannot read {name}: {error.strerror or error}.") from error
    check_size(name, len(data), limit)
    return Source(data, name, name if piped else _printable(path.stem), path.suffix.lower())


def _printable(name: str) -> str:
    """A file name that is not in UTF-8 is most likely in Windows-1256."""
    spelled = os.fsencode(name)
    try:
        return spelled.decode()
    except UnicodeDecodeError:
        return spelled.decode("cp1256")
