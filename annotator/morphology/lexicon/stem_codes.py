"""Stems as numbers: what rankers count them by, and what it takes to find them in arrays."""

from collections.abc import Sequence
from enum import IntEnum, auto
from functools import lru_cache
from itertools import groupby
from typing import NamedTuple

import numpy as np

from annotator.morphology.grammar.stem import Stem
from annotator.morphology.matching import lemma_key
from annotator.morphology.reading import Source
from annotator.support.arrays import code, codes, points_of, row_codes
from annotator.support.kernels.packing import Alphabet
from annotator.text.letters import STANDARD_LETTERS, bare, lookup_key

ALPHABET = Alphabet(
    ["".join(group) for _, group in groupby(sorted(STANDARD_LETTERS, key=lookup_key), lookup_key)]
)
"""The letters, with those grouped that a look-up key merges."""


class StemCode(IntEnum):
    """The columns of `stem_codes`. `CATEGORY`, `RICHNESS` and `GLOSS` come from `Stem.clues`."""

    LEMMA = 0
    STEM = auto()
    PATTERN = auto()
    SOURCE = auto()
    CATEGORY = auto()
    RICHNESS = auto()
    GLOSS = auto()
    LENGTH = auto()


_LONGEST_LEMMA = 14
_KEPT_IN_PATTERN = [0, *map(ord, "اويةى")]  # of a guessed name; 0 fills up a row


class StemArrays(NamedTuple):
    """A row for each stem. Stems that look the same in a list have one `appearance`."""

    codes: np.ndarray
    key: np.ndarray
    variants: np.ndarray
    paradigm: np.ndarray
    appearance: np.ndarray


@lru_cache(maxsize=1 << 13)
def _kind_codes(pattern: str, source: str, clues: str) -> tuple[int, ...]:
    listing, _, gloss_shape = clues.partition(";")
    category, _, richness = listing.partition(" ")
    return tuple(map(code, (pattern, source, category + richness[:-1], richness, gloss_shape)))


def stem_codes(lemma: str, stem: str, pattern: str, source: str, clues: str) -> list[int]:
    key = lemma if source == Source.TOKEN else lemma_key(lemma)
    kind = _kind_codes(pattern, source, clues)
    return [code(key), code(stem.replace("o", "")), *kind, min(len(key), _LONGEST_LEMMA)]


def name_codes(names: Sequence[str]) -> np.ndarray:
    """`stem_codes` for guessed names, from their letters: guessed vowels would tell no more."""
    found = np.zeros((len(names), len(StemCode)), np.int64)
    points = points_of(names)
    found[:, StemCode.LEMMA] = found[:, StemCode.STEM] = row_codes(points)
    found[:, StemCode.PATTERN] = row_codes(np.where(np.isin(points, _KEPT_IN_PATTERN), points, 1))
    found[:, StemCode.SOURCE] = code(Source.GUESS)
    found[:, StemCode.LENGTH] = np.count_nonzero(points, 1).clip(max=_LONGEST_LEMMA)
    return found


def stem_arrays(stems: Sequence[Stem], paradigms: dict[str, int]) -> StemArrays:
    """New paradigms are given numbers in `paradigms`."""
    coded = [stem_codes(s.lemma, s.vocalized, s.pattern, s.source, s.clues) for s in stems]
    packed = ALPHABET.pack([bare(stem.letters) for stem in stems])
    return StemArrays(
        np.array(coded, np.uint32).reshape(-1, len(StemCode)),
        packed.key,
        packed.variants,
        np.array([paradigms.setdefault(s.paradigm, len(paradigms)) for s in stems], np.int32),
        codes([f"{stem.lemma} {stem.vocalized}" for stem in stems]).astype(np.uint32),
    )
