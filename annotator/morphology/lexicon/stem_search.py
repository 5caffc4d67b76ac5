"""`Grammar.readings` for many words at once, as rows of numbers."""

from collections.abc import Iterable, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from annotator.morphology.grammar.affixation import Affixation
from annotator.morphology.grammar.splitting import Grammar
from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.stem_codes import ALPHABET, StemArrays, StemCode
from annotator.morphology.reading import Source
from annotator.morphology.spelling import slip
from annotator.support.arrays import Growing, code, mix, spread
from annotator.support.kernels import packing, search
from annotator.support.kernels.packing import Packed
from annotator.support.kernels.search import Keys, Runs, Splits


class Rows(NamedTuple):
    """Readings, in the order of their words. Those that look the same have one `appearance`."""

    word: np.ndarray
    stem: np.ndarray
    affixation: np.ndarray
    spelling: np.ndarray
    source: np.ndarray
    could_be_name: np.ndarray
    appearance: np.ndarray

    def select(self, which: np.ndarray) -> "Rows":
        return Rows(*(column[which] for column in self))


class _AffixationColumns(NamedTuple):
    before: np.ndarray  # the affixes' packed variants
    after: np.ndarray
    name: np.ndarray
    source: np.ndarray
    could_be_name: np.ndarray


class StemIndex:
    """Stems by their packed look-up key, numbered from `first` on."""

    def __init__(self, arrays: StemArrays, first: int = 0) -> None:
        self.arrays, self.first = arrays, first
        self.find = Runs(arrays.key).find


@cache
def _slip_table() -> np.ndarray:
    return ALPHABET.tabulated(slip)


def _sources(of_affixes: np.ndarray, of_stems: np.ndarray) -> np.ndarray:
    """As a `StemReading` has them."""
    return np.where((of_affixes != 0) & (of_stems != code(Source.LATENT)), of_affixes, of_stems)


class StemSearch:
    """It numbers affixations as it meets them, so it belongs to one thread."""

    def __init__(self, grammar: Grammar, paradigms: Sequence[str]) -> None:
        self._grammar, self._paradigms = grammar, paradigms
        self._prefixes = Keys(ALPHABET, grammar.prefixes)
        self._suffixes = Keys(ALPHABET, grammar.suffixes)
        categories = [Paradigm.unpack(paradigm).category for paradigm in paradigms]
        distinct, own = np.unique(categories, return_inverse=True)
        names = distinct.tolist()

        def table(allowed: Iterable[set[str]]) -> np.ndarray:
            return np.array([list(map(some.__contains__, names)) for some in allowed])[:, own]

        self._follows = table(map(grammar.categories_after, self._prefixes.texts))
        self._precedes = table(map(grammar.categories_before, self._suffixes.texts))
        self._ranges: dict[int, range] = {}
        self.affixations: list[Affixation] = []
        self._columns = Growing(len(_AffixationColumns._fields))

    def splits(self, words: Packed) -> Splits:
        return search.splits(words, self._prefixes, self._suffixes)

    def readings(self, words: Packed, splits: Splits, index: StemIndex) -> Rows:
        stems = index.arrays
        split, stem = index.find(splits.key)
        prefix, suffix, paradigm = splits.head[split], splits.tail[split], stems.paradigm[stem]
        fit = np.flatnonzero(self._follows[prefix, paradigm] & self._precedes[suffix, paradigm])
        which, affixation = self._affixations(prefix[fit], paradigm[fit], suffix[fit])
        split, stem = split[fit[which]], stem[fit[which]]
        word, start, size = splits.string[split], splits.start[split], splits.size[split]
        affixes = _AffixationColumns(*self._columns.rows.take(affixation, 0).T)
        standard = packing.joined_variants(stems.variants[stem], size, affixes.after)
        standard = packing.joined_variants(affixes.before, start, standard)
        written = words.variants[word]
        return Rows(
            word,
            stem + index.first,
            affixation,
            packing.differences(_slip_table(), words.key[word], written, standard, start),
            _sources(affixes.source, stems.codes[stem, StemCode.SOURCE]),
            affixes.could_be_name,
            mix(stems.appearance[stem], affixes.name),
        )

    def _affixations(
        self, prefix: np.ndarray, paradigm: np.ndarray, suffix: np.ndarray
    ) -> tuple[np.ndarray, np.ndarray]:
        """Every affixation of each stem between its affixes: the stem's place, and its number."""
        before, after = self._prefixes.texts, self._suffixes.texts
        sizes = len(self._paradigms), len(before), len(after)
        cells = np.ravel_multi_index((paradigm, prefix, suffix), sizes)
        distinct, inverse = np.unique(cells, return_inverse=True)
        wanted, new = distinct.tolist(), list[Affixation]()
        parts = (column.tolist() for column in np.unravel_index(distinct, sizes))
        for cell, own, head, tail in zip(wanted, *parts, strict=True):
            if cell not in self._ranges:
                first = len(self.affixations) + len(new)
                new += self._grammar.affixations(before[head], self._paradigms[own], after[tail])
                self._ranges[cell] = range(first, len(self.affixations) + len(new))
        self.add(new)
        ranges = [self._ranges[cell] for cell in wanted]
        firsts = np.array([one.start for one in ranges], np.int64)
        return spread(firsts[inverse], np.array(list(map(len, ranges)), np.int64)[inverse])

    def add(self, affixations: Sequence[Affixation]) -> int:
        """Give affixations their numbers, and return the first."""
        self.affixations += affixations
        columns = _AffixationColumns(
            ALPHABET.pack([one.before for one in affixations]).variants,
            ALPHABET.pack([one.after for one in affixations]).variants,
            np.array([code(one.morph_tag.name) for one in affixations], np.int64),
            np.array([code(one.source) for one in affixations], np.int64),
            np.array([one.morph_tag.could_be_name for one in affixations], np.int64),
        )
        return self._columns.extend(np.column_stack(columns))
