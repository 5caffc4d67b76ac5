"""A compiled lexicon's stems, each unpacked when it is first asked for."""

from collections.abc import Iterator, Mapping
from functools import cached_property
from itertools import pairwise

import numpy as np

from annotator.arrays import starts_of
from annotator.morphology.stem import Stem, index_stems
from annotator.morphology.stem_codes import stem_columns

_FIELD = "\t"


def _bytes(content: bytes) -> np.ndarray:
    return np.frombuffer(content, np.uint8)


def _strings(joined: np.ndarray) -> list[str]:
    return joined.tobytes().decode().split(_FIELD)


def pack_stems(stems: list[Stem]) -> dict[str, np.ndarray]:
    """What `StemList` reads."""
    index = index_stems(stems)
    ordered = [stem for group in index.values() for stem in group]
    lines = [_FIELD.join(stem).encode() for stem in ordered]
    paradigms: dict[str, int] = {}
    return {
        "columns": stem_columns(ordered, paradigms),
        "paradigms": _bytes(_FIELD.join(paradigms).encode()),
        "skeletons": _bytes(_FIELD.join(index).encode()),
        "firsts": starts_of(np.array(list(map(len, index.values())))),
        "lines": _bytes(b"".join(lines)),
        "offsets": starts_of(np.array(list(map(len, lines)))),
    }


class StemList:
    """Stems by number. Those of one skeleton are together; `columns` has a row for each."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._arrays = arrays
        self.columns, self.paradigms = arrays["columns"], _strings(arrays["paradigms"])
        self.size = len(self.columns)
        self._lines, self._offsets = arrays["lines"].data, arrays["offsets"]
        self._groups: dict[str, list[Stem]] = {}

    def __getitem__(self, number: int) -> Stem:
        line = self._lines[self._offsets.item(number) : self._offsets.item(number + 1)]
        return tuple.__new__(Stem, str(line, "utf-8").split(_FIELD))

    def __iter__(self) -> Iterator[Stem]:
        return map(self.__getitem__, range(self.size))

    @cached_property
    def _ranges(self) -> dict[str, tuple[int, int]]:
        ranges = pairwise(self._arrays["firsts"].tolist())
        return dict(zip(_strings(self._arrays["skeletons"]), ranges, strict=True))

    def with_skeleton(self, key: str) -> list[Stem] | None:
        stems = self._groups.get(key)
        if stems is None and key in self._ranges:
            stems = self._groups[key] = [self[number] for number in range(*self._ranges[key])]
        return stems
