"""Short words of standard letters as integers, so that arrays of them can be cut and compared.

A skeleton takes five bits a letter, the first letter lowest. Two more bits a letter, in a number
of their own, say which of the letters that the skeleton merges was written.
"""

from collections.abc import Sequence
from functools import cache
from itertools import product
from typing import NamedTuple

import numpy as np

from annotator.morphology.spelling import slips
from annotator.text.letters import STANDARD_LETTERS, lookup_key

LONGEST = 12
LETTER_BITS, VARIANT_BITS = 5, 2
_FOREIGN = (1 << LETTER_BITS) - 1
_PLACES = np.arange(LONGEST)


class Packed(NamedTuple):
    """A word that is too long, or has another character, has the skeleton -1."""

    lookup_key: np.ndarray
    variants: np.ndarray
    size: np.ndarray


@cache
def _alphabet() -> list[list[str]]:
    """The letters, grouped by their skeleton."""
    groups: dict[str, list[str]] = {}
    for letter in STANDARD_LETTERS:
        groups.setdefault(lookup_key(letter), []).append(letter)
    return list(groups.values())


@cache
def _numbers() -> tuple[np.ndarray, np.ndarray]:
    """For each code point up to just past the letters: its skeleton's number, and its variant."""
    size = ord(max(STANDARD_LETTERS)) + 2
    letters, variants = np.full(size, _FOREIGN), np.zeros(size, np.int64)
    letters[0] = 0
    for number, group in enumerate(_alphabet(), 1):
        for variant, letter in enumerate(group):
            letters[ord(letter)], variants[ord(letter)] = number, variant
    return letters, variants


def pack(words: Sequence[str]) -> Packed:
    points = np.array(words, f"U{LONGEST}").view(np.uint32).reshape(-1, LONGEST)
    letters, variants = (table.take(points, mode="clip") for table in _numbers())
    size = np.fromiter(map(len, words), np.int64, len(words))
    regular = np.count_nonzero((letters > 0) & (letters < _FOREIGN), 1) == size
    return Packed(
        np.where(regular, letters @ (1 << LETTER_BITS * _PLACES), -1),
        variants @ (1 << VARIANT_BITS * _PLACES),
        size,
    )


def cut(lookup_keys: np.ndarray, start: np.ndarray | int, size: np.ndarray | int) -> np.ndarray:
    return lookup_keys >> LETTER_BITS * start & (1 << LETTER_BITS * size) - 1


@cache
def _slips() -> np.ndarray:
    """By letter, written variant, standard variant, and whether the stem starts there."""
    table = np.zeros((_FOREIGN, 4, 4, 2), np.int64)
    for number, group in enumerate(_alphabet(), 1):
        for written, standard, opens in product(range(len(group)), range(len(group)), (0, 1)):
            table[number, written, standard, opens] = slips(
                group[written], group[standard], 0 if opens else -1
            )
    return table


def packed_slips(
    lookup_keys: np.ndarray, written: np.ndarray, standard: np.ndarray, stem_starts: np.ndarray
) -> np.ndarray:
    """`spelling.slips` for pairs of variants of the same skeletons."""
    found = np.zeros(len(lookup_keys), np.int64)
    differing = np.flatnonzero(written != standard)
    changes = (written ^ standard)[differing, None] >> VARIANT_BITS * _PLACES & 3
    which, place = np.nonzero(changes)
    rows = differing[which]
    variants = (column[rows] >> VARIANT_BITS * place & 3 for column in (written, standard))
    opens = (place == stem_starts[rows]).view(np.int8)
    np.bitwise_or.at(found, rows, _slips()[cut(lookup_keys[rows], place, 1), *variants, opens])
    return found
