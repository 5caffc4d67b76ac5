"""Arrays that are slow to compute, kept in the user's cache folder."""

import re
import sys
import zlib
from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from functools import cache
from pathlib import Path
from zipfile import BadZipFile

import numpy as np

from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import cache_dir

Arrays = Mapping[str, np.ndarray]

_KEPT = 12  # files of each kind
_IMPORT = re.compile(rb"from ([\w.]+) import (\([^)]*|.*)")


def _source_file(root: Path, module: str) -> Path | None:
    path = root.joinpath(*module.split(".")[1:])
    return next((p for p in (path.with_suffix(".py"), path / "__init__.py") if p.is_file()), None)


def _imported(source: bytes, root: Path, package: str) -> Iterator[str]:
    """The package's modules that a source imports from, or imports by name."""
    for origin, names in _IMPORT.findall(source):
        module = origin.decode()
        if module.partition(".")[0] == package:
            yield module
            if root.joinpath(*module.split(".")[1:]).is_dir():
                yield from (f"{module}.{name}" for name in re.findall(r"\w+", names.decode()))


@cache
def code_checksum(module: str) -> int:
    """A number that changes with a module's code, and with its package's code that it imports.

    Imports are followed to any depth. A frozen application has its code inside the executable.
    """
    if getattr(sys, "frozen", False):
        return zlib.crc32(Path(sys.executable).read_bytes())
    package = module.partition(".")[0]
    root = Path(sys.modules[package].__path__[0])
    sources: dict[str, bytes] = {}
    waiting = [module]
    while waiting:
        if (name := waiting.pop()) not in sources:
            path = _source_file(root, name)
            sources[name] = path.read_bytes() if path else b""
            waiting += _imported(sources[name], root, package)
    return zlib.crc32(b"".join(sources[name] for name in sorted(sources)))


def _read(path: Path) -> Arrays | None:
    """None if the file is missing or damaged, which the archive's own checksums show."""
    damage = (OSError, ValueError, EOFError, RuntimeError, BadZipFile, zlib.error)
    with suppress(*damage), path.open("rb") as file:
        return dict(np.load(file))
    return None


def _write(path: Path, arrays: Arrays) -> None:
    path.parent.mkdir(parents=True, exist_ok=True)
    with replacing(path) as scratch, scratch.open("wb") as file:
        np.savez(file, allow_pickle=False, **arrays)


def cached(kind: str, key: str, compute: Callable[[], Arrays]) -> Arrays:
    """`key` must change with all that the result depends on. Only the newest files are kept."""
    path = cache_dir() / f"{kind}-{key}.npz"
    if (arrays := _read(path)) is not None:
        return arrays
    arrays = compute()
    # Without a writable cache everything still works; it is only computed at every start.
    with suppress(OSError, AnnotatorError):
        _write(path, arrays)
        files = sorted(path.parent.glob(f"{kind}-*.npz"), key=lambda file: -file.stat().st_mtime)
        for file in files[_KEPT:]:
            file.unlink()
    return arrays
