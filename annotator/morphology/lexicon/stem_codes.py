"""Stems as numbers: what rankers count them by, and what it takes to find them in arrays."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from annotator.morphology.grammar.stem import Stem
from annotator.morphology.lexicon.packed import pack
from annotator.morphology.matching import lemma_key
from annotator.support.arrays import code, codes, points_of, row_codes
from annotator.text.letters import bare

LEMMA, STEM, PATTERN, SOURCE, CATEGORY, RICHNESS, LENGTH = range(7)
STEM_CODES = LENGTH + 1
"""The columns of `stem_codes`."""

LOOKUP_KEY, VARIANTS, PARADIGM, IDENTITY = range(STEM_CODES, STEM_CODES + 4)
STEM_COLUMNS = IDENTITY + 1
"""The further columns of `stem_columns`."""

_LONGEST_LEMMA = 14
_SHAPING = [0, *map(ord, "اويةى")]  # what a name's pattern keeps


@lru_cache(maxsize=1 << 13)
def _kind_codes(pattern: str, source: str, clues: str) -> tuple[int, ...]:
    category, _, richness = clues.partition(" ")
    return tuple(map(code, (pattern, source, category + richness[:-1], richness)))


def stem_codes(lemma: str, stem: str, pattern: str, source: str, clues: str) -> list[int]:
    key = lemma if source == "token" else lemma_key(lemma)
    kind = _kind_codes(pattern, source, clues)
    return [code(key), code(stem.replace("o", "")), *kind, min(len(key), _LONGEST_LEMMA)]


def name_codes(names: Sequence[str]) -> np.ndarray:
    """`stem_codes` for guessed names, from their letters: guessed vowels would tell no more."""
    found = np.zeros((len(names), STEM_CODES), np.int64)
    points = points_of(names)
    found[:, LEMMA] = found[:, STEM] = row_codes(points)
    found[:, PATTERN] = row_codes(np.where(np.isin(points, _SHAPING), points, 1))
    found[:, SOURCE] = code("guess")
    found[:, LENGTH] = np.count_nonzero(points, 1).clip(max=_LONGEST_LEMMA)
    return found


def stem_columns(stems: Sequence[Stem], paradigms: dict[str, int]) -> np.ndarray:
    """A row for each stem. New paradigms are given numbers in `paradigms`."""
    found = np.zeros((len(stems), STEM_COLUMNS), np.int64)
    if stems:
        found[:, :STEM_CODES] = [
            stem_codes(s.lemma, s.vocalized, s.pattern, s.source, s.clues) for s in stems
        ]
    found[:, LOOKUP_KEY], found[:, VARIANTS], _ = pack([bare(s.letters) for s in stems])
    found[:, PARADIGM] = [paradigms.setdefault(s.paradigm, len(paradigms)) for s in stems]
    found[:, IDENTITY] = codes([f"{s.lemma} {s.vocalized}" for s in stems])
    return found
