"""Model files: a NumPy `.npz` archive of arrays and JSON, with a part for each ranker."""

import io
import json
import zipfile
import zlib
from collections.abc import Mapping
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from annotator.support.atomic import replacing
from annotator.support.errors import AnnotatorError
from annotator.support.paths import resource

FORMAT = 2
"""Format 2 stores an array that several parts have only once; its manifest lists the copies."""
_MANIFEST = "manifest.json"
_DAMAGE = (zipfile.BadZipFile, zlib.error, KeyError, ValueError, EOFError, NotImplementedError)


class Part(NamedTuple):
    """What one ranker stores: anything that JSON holds, and named arrays."""

    data: Mapping[str, Any]
    arrays: Mapping[str, np.ndarray]


class Model:
    """Named parts, each read from the file when it is first asked for."""

    def __init__(self, parts: Mapping[str, Part], corpora: list[str]) -> None:
        self._parts = dict(parts)
        self._archive: zipfile.ZipFile | None = None
        self._copies: dict[str, str] = {}  # each member left out, and the one that it equals
        self.path: Path | None = None
        self.names = list(parts)
        self.corpora = corpora

    @classmethod
    def load(cls, path: Path | None = None) -> "Model":
        """Open a model file; the starter model if no path is given."""
        path = path or resource("starter.npz")
        try:
            archive = zipfile.ZipFile(io.BytesIO(path.read_bytes()))
            manifest = json.loads(archive.read(_MANIFEST))
            if manifest["format"] > FORMAT:
                raise AnnotatorError(f"{path} was made by a newer version; update to use it.")
            model = cls({}, manifest["corpora"])
            model.names, model._copies = manifest["parts"], dict(manifest.get("copies", {}))
        except OSError as error:
            raise AnnotatorError(f"Cannot read the model {path}: {error.strerror}.") from error
        except (*_DAMAGE, TypeError) as error:
            raise AnnotatorError(f"{path} is damaged or is not a model file.") from error
        model._archive, model.path = archive, path
        return model

    def part(self, name: str) -> Part:
        if name not in self.names:
            raise AnnotatorError(f"The model {self.path or ''} was not trained for '{name}'.")
        if name not in self._parts:
            try:
                self._parts[name] = self._read(name)
            except _DAMAGE as error:
                raise AnnotatorError(f"The model {self.path} is damaged.") from error
        return self._parts[name]

    def _read(self, name: str) -> Part:
        assert self._archive is not None
        stored = {member: member for member in self._archive.namelist()} | self._copies
        arrays = {
            member[len(name) + 1 : -len(".npy")]: np.load(io.BytesIO(self._archive.read(original)))
            for member, original in sorted(stored.items())
            if member.startswith(f"{name}/")
        }
        return Part(json.loads(self._archive.read(f"{name}.json")), arrays)

    def save(self, path: Path) -> None:
        """Write the model. The same model always gives the same bytes."""
        members: dict[str, bytes] = {}
        firsts: dict[bytes, str] = {}
        copies: dict[str, str] = {}
        for name in self.names:
            part = self.part(name)
            text = json.dumps(part.data, ensure_ascii=False, separators=(",", ":"))
            members[f"{name}.json"] = text.encode()
            for key, array in part.arrays.items():
                buffer = io.BytesIO()
                np.save(buffer, array, allow_pickle=False)
                member, content = f"{name}/{key}.npy", buffer.getvalue()
                if firsts.setdefault(content, member) == member:
                    members[member] = content
                else:
                    copies[member] = firsts[content]
        manifest = {
            "format": FORMAT,
            "parts": self.names,
            "corpora": self.corpora,
            "copies": copies,
        }
        members = {_MANIFEST: json.dumps(manifest).encode(), **members}
        with replacing(path) as scratch, zipfile.ZipFile(scratch, "w") as archive:
            for member, content in members.items():
                archive.writestr(zipfile.ZipInfo(member), content, zipfile.ZIP_DEFLATED, 9)
