"""Splitting a word into prefix, stem and suffix, for any collection of stems."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from functools import cache

from annotator.morphology.clitic_table import Host
from annotator.morphology.grammar.affixation import Affixation, affixation_for
from annotator.morphology.grammar.affixes import Prefix, Suffix
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.stem import Paradigm, Stem
from annotator.morphology.spelling import slips
from annotator.text.letters import lookup_key

Pairs = Mapping[str, Sequence[str]]
StemsFor = Callable[[str], Sequence[Stem] | None]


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
        self.prefixes: dict[str, list[Prefix]] = {}
        self.suffixes: dict[str, list[Suffix]] = {}
        for prefix in prefixes:
            self.prefixes.setdefault(lookup_key(prefix.letters), []).append(prefix)
        for suffix in suffixes:
            self.suffixes.setdefault(lookup_key(suffix.letters), []).append(suffix)
        self._longest_prefix = max(map(len, self.prefixes), default=0)
        self._longest_suffix = max(map(len, self.suffixes), default=0)
        self._stems_after = {first: set(seconds) for first, seconds in prefix_stem.items()}
        self._suffixes_after = {first: set(seconds) for first, seconds in prefix_suffix.items()}
        self._stems_before: dict[str, set[str]] = {}
        for category, suffix_categories in stem_suffix.items():
            for suffix_category in suffix_categories:
                self._stems_before.setdefault(suffix_category, set()).add(category)
        self._affixations: dict[tuple[str, str, str], tuple[Affixation, ...]] = {}
        self._fitting_prefixes = cache(self._prefixes_for)
        self._fitting_suffixes = cache(self._suffixes_for)
        self._pairs = cache(self._fitting_pairs)
        self._last_split: tuple[str, list[tuple[str, str, str]]] = ("", [])

    def splits(self, letters: str) -> list[tuple[str, str, str]]:
        """Every way to cut a word's look-up key into a known prefix, a stem and a known suffix."""
        word, found = self._last_split
        if word != letters:
            key, size = lookup_key(letters), len(letters)
            starts = range(min(self._longest_prefix + 1, size))
            ends = range(size, max(0, size - self._longest_suffix - 1), -1)
            stem_ends = [end for end in ends if key[end:] in self.suffixes]
            found = [
                (key[:start], key[start:end], key[end:])
                for start in starts
                if key[:start] in self.prefixes
                for end in stem_ends
                if end > start
            ]
            self._last_split = (letters, found)
        return found

    def categories_after(self, before: str) -> set[str]:
        """The categories of stem that can follow some prefix with this look-up key."""
        return set().union(*(self._stems_after.get(p.category, ()) for p in self.prefixes[before]))

    def categories_before(self, after: str) -> set[str]:
        return set().union(*(self._stems_before.get(s.category, ()) for s in self.suffixes[after]))

    def _prefixes_for(self, before: str, category: str) -> list[Prefix]:
        after = self._stems_after
        fitting = (p for p in self.prefixes[before] if category in after.get(p.category, ()))
        return [prefix for prefix in fitting if prefix.takes(category)]

    def _suffixes_for(self, category: str, after: str) -> list[Suffix]:
        before = self._stems_before
        return [s for s in self.suffixes[after] if category in before.get(s.category, ())]

    def _fitting_pairs(self, before: str, category: str, after: str) -> list[tuple[Prefix, Suffix]]:
        """Only an imperfect takes both a rare prefix and a rare suffix: وَلَأَكْتُبَنَّ."""
        suffixes = self._fitting_suffixes(category, after)
        return [
            (prefix, suffix)
            for prefix in (self._fitting_prefixes(before, category) if suffixes else ())
            for allowed in [self._suffixes_after.get(prefix.category, ())]
            for suffix in suffixes
            if (suffix.prefixes_like or suffix.category) in allowed
            and not (suffix.source and prefix.source and prefix.host != Host.IMPERFECT)
        ]

    def affixations(self, before: str, paradigm: str, after: str) -> tuple[Affixation, ...]:
        key = (before, paradigm, after)
        found = self._affixations.get(key)
        if found is None:
            unpacked = Paradigm.unpack(paradigm)
            pairs = self._pairs(before, unpacked.category, after)
            made = [affixation_for(prefix, unpacked, suffix) for prefix, suffix in pairs]
            found = self._affixations[key] = tuple(filter(None, made))
        return found

    def readings(self, letters: str, stems_for: StemsFor) -> list[StemReading]:
        """A word's readings with the stems that `stems_for` gives for each look-up key."""
        found, known = [], self._affixations
        for before, middle, after in self.splits(letters):
            for stem in stems_for(middle) or ():
                affixations = known.get((before, stem.paradigm, after))
                if affixations is None:
                    affixations = self.affixations(before, stem.paradigm, after)
                for affixation in affixations:
                    standard = affixation.before + stem.letters + affixation.after
                    spelling = 0 if standard == letters else slips(letters, standard, len(before))
                    found.append(StemReading(stem, affixation, spelling))
        return found
