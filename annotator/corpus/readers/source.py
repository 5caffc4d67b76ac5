"""The bytes of a file or of standard input, within the limits, and how they are to be read."""

import os
import stat
import sys
from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path

from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent
from annotator.text.decode import Decoded, decode, unify_line_ends
from annotator.text.limits import MAX_FILE_BYTES, MAX_TEXT_BYTES, check_size

STANDARD_INPUT = Path("-")
PDF_START = b"%PDF-"
ZIP_START = b"PK\x03\x04"
RTF_START = b"{\\rtf"

Warn = Callable[[str], object]
"""Takes a sentence about something that was left out or may have been misread."""


def unheeded(warning: str) -> None:
    pass


@dataclass
class Source:
    """`name` is for messages, `title` for the document; `suffix` is in lower case.

    `encoding` and a table's `column` are the user's choices, if any.
    """

    data: bytes
    name: str
    title: str
    suffix: str
    encoding: str | None = None
    column: str | None = None
    progress: Progress = silent
    warn: Warn = unheeded

    @cached_property
    def decoded(self) -> Decoded:
        return decode(self.data, self.name, self.encoding)

    @property
    def text(self) -> str:
        return unify_line_ends(self.decoded.text)

    @cached_property
    def opening(self) -> str:
        """The ASCII characters that the file begins with, in any encoding."""
        return self.data[:1000].replace(b"\0", b"").decode("ascii", "ignore")


def load(path: Path) -> Source:
    piped = path == STANDARD_INPUT
    name = "standard input" if piped else _printable(str(path))
    if piped and sys.stdin is None:
        raise AnnotatorError("There is no standard input to read.")
    try:
        with open(sys.stdin.fileno() if piped else path, "rb", closefd=not piped) as stream:
            pictures = stream.peek(len(PDF_START)).startswith((PDF_START, ZIP_START, RTF_START))
            limit = MAX_FILE_BYTES if pictures else MAX_TEXT_BYTES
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
