"""Arrays that are slow to compute, kept in the user's cache folder."""

import json
import zlib
from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path

import numpy as np

from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import cache_dir

Arrays = Mapping[str, np.ndarray]

_KEPT = 12  # files of each kind
_ALIGNMENT = 64


def _padding(size: int) -> int:
    return -size % _ALIGNMENT


def _read(path: Path) -> Arrays | None:
    """A line with a checksum, a line that lists the arrays, then their bytes. None if damaged."""
    with suppress(OSError, ValueError), path.open("rb") as file:
        stated, head = int(file.readline()), file.readline()
        body = np.fromfile(file, np.uint8)
        if stated != zlib.crc32(body.data, zlib.crc32(head)):
            return None
        arrays, start = {}, 0
        for name, kind, shape, size in json.loads(head):
            arrays[name] = body[start : start + size].view(kind).reshape(shape)
            start += size + _padding(size)
        return arrays
    return None


def _write(path: Path, arrays: Arrays) -> None:
    listed = [(name, array.dtype.str, array.shape, array.nbytes) for name, array in arrays.items()]
    parts = (array.tobytes() + bytes(_padding(array.nbytes)) for array in arrays.values())
    content = b"".join((json.dumps(listed).encode(), b"\n", *parts))
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch:
        scratch.write_bytes(b"%d\n" % zlib.crc32(content) + content)


def cached(kind: str, key: str, compute: Callable[[], Arrays]) -> Arrays:
    """`key` must change with all that the result depends on. Only the newest files are kept."""
    path = cache_dir() / f"{kind}-{key}.cache"
    if (arrays := _read(path)) is not None:
        return arrays
    arrays = compute()
    # Without a writable cache everything still works; it is only computed at every start.
    with suppress(OSError, AnnotatorError):
        _write(path, arrays)
        files = sorted(path.parent.glob(f"{kind}-*.cache"), key=lambda file: -file.stat().st_mtime)
        for file in files[_KEPT:]:
            file.unlink()
    return arrays
