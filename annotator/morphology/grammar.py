"""Splitting a word into prefix, stem and suffix, for any collection of stems."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from itertools import product

from annotator.morphology.affixes import Prefix, Suffix
from annotator.morphology.assembly import StemReading
from annotator.morphology.shapes import Shape, shape_for
from annotator.morphology.spelling import slips
from annotator.morphology.stem import Paradigm, Stem
from annotator.text.letters import skeleton

Pairs = Mapping[str, Sequence[str]]
StemsFor = Callable[[str], Sequence[Stem] | None]


def _pair_set(pairs: Pairs) -> frozenset[tuple[str, str]]:
    return frozenset((first, second) for first, seconds in pairs.items() for second in seconds)


class Grammar:
    """The affixes, and which of them go with each other and with each category of stem."""

    def __init__(
        self,
        prefixes: Iterable[Prefix],
        suffixes: Iterable[Suffix],
        prefix_stem: Pairs,
        prefix_suffix: Pairs,
        stem_suffix: Pairs,
    ) -> None:
        self._prefixes: dict[str, list[Prefix]] = {}
        self._suffixes: dict[str, list[Suffix]] = {}
        for prefix in prefixes:
            self._prefixes.setdefault(skeleton(prefix.letters), []).append(prefix)
        for suffix in suffixes:
            self._suffixes.setdefault(skeleton(suffix.letters), []).append(suffix)
        self._longest_prefix = max(map(len, self._prefixes), default=0)
        self._longest_suffix = max(map(len, self._suffixes), default=0)
        self._prefix_stem = _pair_set(prefix_stem)
        self._prefix_suffix = _pair_set(prefix_suffix)
        self._stem_suffix = _pair_set(stem_suffix)
        self._shapes: dict[tuple[str, str, str], tuple[Shape, ...]] = {}
        self._fitting: dict[tuple[str, str, str], list[tuple[Prefix, Suffix]]] = {}
        self._last_split: tuple[str, list[tuple[str, str, str]]] = ("", [])

    def splits(self, letters: str) -> list[tuple[str, str, str]]:
        """Every way to cut a word's skeleton into a known prefix, a stem and a known suffix."""
        word, found = self._last_split
        if word != letters:
            key, size = skeleton(letters), len(letters)
            starts = range(min(self._longest_prefix + 1, size))
            ends = range(size, max(0, size - self._longest_suffix - 1), -1)
            stem_ends = [end for end in ends if key[end:] in self._suffixes]
            found = [
                (key[:start], key[start:end], key[end:])
                for start in starts
                if key[:start] in self._prefixes
                for end in stem_ends
                if end > start
            ]
            self._last_split = (letters, found)
        return found

    def _affixes(self, before: str, category: str, after: str) -> list[tuple[Prefix, Suffix]]:
        key = (before, category, after)
        if key not in self._fitting:
            prefixes = [
                p for p in self._prefixes[before] if (p.category, category) in self._prefix_stem
            ]
            suffixes = [
                s for s in self._suffixes[after] if (category, s.category) in self._stem_suffix
            ]
            self._fitting[key] = [
                (prefix, suffix)
                for prefix, suffix in product(prefixes, suffixes)
                if (prefix.category, suffix.category) in self._prefix_suffix
            ]
        return self._fitting[key]

    def shapes(self, before: str, paradigm: str, after: str) -> tuple[Shape, ...]:
        key = (before, paradigm, after)
        found = self._shapes.get(key)
        if found is None:
            unpacked = Paradigm.unpack(paradigm)
            affixes = self._affixes(before, unpacked.category, after)
            made = (shape_for(prefix, unpacked, suffix) for prefix, suffix in affixes)
            found = self._shapes[key] = tuple(shape for shape in made if shape)
        return found

    def readings(self, letters: str, stems_for: StemsFor) -> list[StemReading]:
        """A word's readings with the stems that `stems_for` gives for each skeleton."""
        found, known = [], self._shapes
        for before, middle, after in self.splits(letters):
            for stem in stems_for(middle) or ():
                shapes = known.get((before, stem.paradigm, after))
                if shapes is None:
                    shapes = self.shapes(before, stem.paradigm, after)
                for shape in shapes:
                    standard = shape.before + stem.letters + shape.after
                    spelling = 0 if standard == letters else slips(letters, standard, len(before))
                    found.append(StemReading(stem, shape, spelling))
        return found
