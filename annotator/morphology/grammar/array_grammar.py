"""`Grammar.readings` for many words at once, on arrays of packed words."""

from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from annotator.morphology.grammar.splitting import Grammar
from annotator.morphology.grammar.templates import Shape
from annotator.morphology.lexicon import packed
from annotator.morphology.lexicon import stem_codes as s
from annotator.morphology.lexicon.packed import VARIANT_BITS, Packed, cut, pack
from annotator.support.arrays import Growing, Index, code, run_starts, spread

_BEFORE, _AFTER, _NAME = range(3)


class Keys:
    """Distinct skeletons, numbered in the order of their packed forms."""

    def __init__(self, lookup_keys: Iterable[str]) -> None:
        texts = list(lookup_keys)
        numbers, firsts = np.unique(pack(texts).lookup_key, return_index=True)
        self.texts = [texts[place] for place in firsts[numbers >= 0].tolist()]
        self.longest = max(map(len, self.texts), default=0)
        self.find = Index(numbers[numbers >= 0]).find


class StemGroups:
    """Stems by their packed skeleton. In `columns` those of one skeleton are together."""

    def __init__(self, columns: np.ndarray) -> None:
        self.columns = columns
        self.paradigm = columns[:, s.PARADIGM].copy()
        lookup_keys = columns[:, s.LOOKUP_KEY]
        firsts = np.flatnonzero(run_starts(lookup_keys))
        sizes, keys = np.diff(firsts, append=len(columns)), lookup_keys[firsts]
        order = np.argsort(keys)[np.count_nonzero(keys < 0) :]
        self._index = Index(keys[order])
        self._firsts, self._sizes = np.append(firsts[order], 0), np.append(sizes[order], 0)

    def find(self, lookup_keys: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Every stem of each skeleton: the skeleton's place, and the stem's number."""
        groups = self._index.find(lookup_keys)
        return spread(self._firsts[groups], self._sizes[groups])


class Splits(NamedTuple):
    word: np.ndarray
    prefix: np.ndarray
    suffix: np.ndarray
    start: np.ndarray
    size: np.ndarray
    middle: np.ndarray


class Rows(NamedTuple):
    """Readings, in the order of their words. `identity` is what `distinct` tells them apart by."""

    word: np.ndarray
    stem: np.ndarray
    shape: np.ndarray
    spelling: np.ndarray
    source: np.ndarray
    identity: np.ndarray

    def select(self, which: np.ndarray) -> "Rows":
        return Rows(*(column[which] for column in self))


class ArrayGrammar:
    """It numbers shapes as it meets them, so it belongs to one thread."""

    def __init__(self, grammar: Grammar, paradigms: list[str]) -> None:
        self._grammar, self._paradigms = grammar, paradigms
        self._prefixes, self._suffixes = Keys(grammar.prefixes), Keys(grammar.suffixes)
        categories, own = np.unique([p.partition(" ")[0] for p in paradigms], return_inverse=True)
        names = categories.tolist()

        def table(allowed: Iterable[set[str]]) -> np.ndarray:
            return np.array([list(map(some.__contains__, names)) for some in allowed])[:, own]

        self._follows = table(map(grammar.categories_after, self._prefixes.texts))
        self._precedes = table(map(grammar.categories_before, self._suffixes.texts))
        self._ranges: dict[int, tuple[int, int]] = {}
        self.shapes: list[Shape] = []
        self._columns = Growing(3)

    def splits(self, words: Packed) -> Splits:
        lookup_key, size = words.lookup_key[:, None], words.size[:, None].clip(max=packed.LONGEST)
        heads, tails = (np.arange(keys.longest + 1) for keys in (self._prefixes, self._suffixes))
        prefix = self._prefixes.find(cut(lookup_key, 0, heads))
        suffix = self._suffixes.find(cut(lookup_key, (size - tails).clip(0), tails))
        word, start = np.nonzero((prefix >= 0) & (heads < size) & (lookup_key >= 0))
        which, tail = np.nonzero((suffix[word] >= 0) & (tails < size[word] - start[:, None]))
        word, start = word[which], start[which]
        length = words.size[word] - start - tail
        middle = cut(words.lookup_key[word], start, length)
        return Splits(word, prefix[word, start], suffix[word, tail], start, length, middle)

    def readings(self, words: Packed, splits: Splits, stems: StemGroups) -> Rows:
        split, stem = stems.find(splits.middle)
        prefix, suffix, paradigm = splits.prefix[split], splits.suffix[split], stems.paradigm[stem]
        fit = np.flatnonzero(self._follows[prefix, paradigm] & self._precedes[suffix, paradigm])
        which, shape = spread(*self._shapes(prefix[fit], paradigm[fit], suffix[fit]))
        split, stem = split[fit[which]], stem[fit[which]]
        word, start, size = splits.word[split], splits.start[split], splits.size[split]
        own, affixes = stems.columns.take(stem, 0), self._columns.rows.take(shape, 0)
        standard = own[:, s.VARIANTS] | affixes[:, _AFTER] << VARIANT_BITS * size
        standard = affixes[:, _BEFORE] | standard << VARIANT_BITS * start
        spelling = packed.packed_slips(
            words.lookup_key[word], words.variants[word], standard, start
        )
        identity = own[:, s.IDENTITY] << 32 | affixes[:, _NAME]
        return Rows(word, stem, shape, spelling, own[:, s.SOURCE], identity)

    def _shapes(self, prefix: np.ndarray, paradigm: np.ndarray, suffix: np.ndarray) -> np.ndarray:
        """For each stem between its affixes: the number of its first shape, and how many it has."""
        keys, inverse = np.unique(paradigm << 32 | prefix << 16 | suffix, return_inverse=True)
        wanted, known = keys.tolist(), len(self.shapes)
        before, after = self._prefixes.texts, self._suffixes.texts
        for key in wanted:
            if key not in self._ranges:
                made = self._grammar.shapes(
                    before[key >> 16 & 0xFFFF], self._paradigms[key >> 32], after[key & 0xFFFF]
                )
                self._ranges[key] = len(self.shapes), len(made)
                self.shapes += made
        self._describe(self.shapes[known:])
        return np.array([self._ranges[key] for key in wanted], np.int64).reshape(-1, 2)[inverse].T

    def _describe(self, shapes: list[Shape]) -> None:
        before, after = pack([one.before for one in shapes]), pack([one.after for one in shapes])
        names = np.array([code(shape.morph_tag.name) for shape in shapes], np.int64)
        self._columns.extend(np.column_stack((before.variants, after.variants, names)))

    def add(self, shape: Shape) -> int:
        """Give a number to a shape that no stem brings."""
        self.shapes.append(shape)
        self._describe([shape])
        return len(self.shapes) - 1
