"""A compiled lexicon's stems, each unpacked when it is first asked for."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from itertools import pairwise

import numpy as np

from annotator.morphology.grammar.stem import Stem, index_stems
from annotator.morphology.lexicon.stem_codes import StemArrays, stem_arrays
from annotator.support.arrays import starts_of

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
        **stem_arrays(ordered, paradigms)._asdict(),
        "paradigms": _bytes(_FIELD.join(paradigms).encode()),
        "lookup_keys": _bytes(_FIELD.join(index).encode()),
        "firsts": starts_of(np.array(list(map(len, index.values())))),
        "lines": _bytes(b"".join(lines)),
        "offsets": starts_of(np.array(list(map(len, lines)))),
    }


class StemList:
    """Stems by number. Those of one look-up key are together; `arrays` has a row for each."""

    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._compiled = arrays
        self.arrays = StemArrays(*(arrays[name] for name in StemArrays._fields))
        self.paradigms = _strings(arrays["paradigms"])
        self.size = len(self.arrays.key)
        self._lines, self._offsets = arrays["lines"].data, arrays["offsets"]
        self._groups: dict[str, list[Stem]] = {}

    def _unpacked(self, bounds: Iterable[tuple[int, int]]) -> Iterator[Stem]:
        lines, new = self._lines, tuple.__new__
        return (new(Stem, str(lines[start:end], "utf-8").split(_FIELD)) for start, end in bounds)

    def take(self, numbers: np.ndarray) -> Iterator[Stem]:
        starts, ends = self._offsets[numbers].tolist(), self._offsets[numbers + 1].tolist()
        return self._unpacked(zip(starts, ends, strict=True))

    def __iter__(self) -> Iterator[Stem]:
        return self.take(np.arange(self.size))

    @cached_property
    def _ranges(self) -> dict[str, tuple[int, int]]:
        ranges = pairwise(self._compiled["firsts"].tolist())
        return dict(zip(_strings(self._compiled["lookup_keys"]), ranges, strict=True))

    def with_lookup_key(self, key: str) -> list[Stem] | None:
        stems = self._groups.get(key)
        if stems is None and key in self._ranges:
            first, end = self._ranges[key]
            bounds = pairwise(self._offsets[first : end + 1].tolist())
            stems = self._groups[key] = list(self._unpacked(bounds))
        return stems
