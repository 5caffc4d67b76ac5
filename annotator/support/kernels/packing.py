"""Short strings as integers, so that arrays of them can be cut and compared.

An alphabet is groups of characters. A string's key holds each character's group, the first
character lowest; its variants hold each character's place in its group.
"""

from collections.abc import Callable, Sequence
from itertools import product
from typing import NamedTuple

import numpy as np

LONGEST = 12
NO_KEY = -1
_GROUP_BITS, _VARIANT_BITS = 5, 2
_FOREIGN = (1 << _GROUP_BITS) - 1
_VARIANTS = 1 << _VARIANT_BITS
_PLACES = np.arange(LONGEST)


class Packed(NamedTuple):
    """A string that is too long, or has a character from outside the alphabet, has `NO_KEY`."""

    key: np.ndarray
    variants: np.ndarray
    size: np.ndarray


def cut(keys: np.ndarray, start: np.ndarray | int, size: np.ndarray | int) -> np.ndarray:
    return keys >> _GROUP_BITS * start & (1 << _GROUP_BITS * size) - 1


def joined_variants(first: np.ndarray, size: np.ndarray, second: np.ndarray) -> np.ndarray:
    """The variants of two strings in a row, of which the first has `size` characters."""
    return first | second << _VARIANT_BITS * size


class Alphabet:
    def __init__(self, groups: Sequence[str]) -> None:
        self._groups = groups
        past_the_last = ord(max("".join(groups))) + 1
        self._group = np.full(past_the_last + 1, _FOREIGN)
        self._variant = np.zeros_like(self._group)
        self._group[0] = 0
        for number, group in enumerate(groups, 1):
            for variant, character in enumerate(group):
                self._group[ord(character)], self._variant[ord(character)] = number, variant

    def pack(self, texts: Sequence[str]) -> Packed:
        points = np.array(texts, f"U{LONGEST}").view(np.uint32).reshape(-1, LONGEST)
        groups = self._group.take(points, mode="clip")
        size = np.fromiter(map(len, texts), np.int64, len(texts))
        regular = np.count_nonzero((groups > 0) & (groups < _FOREIGN), 1) == size
        return Packed(
            np.where(regular, groups @ (1 << _GROUP_BITS * _PLACES), NO_KEY),
            self._variant.take(points, mode="clip") @ (1 << _VARIANT_BITS * _PLACES),
            size,
        )

    def tabulated(self, flags: Callable[[str, str, bool], int]) -> np.ndarray:
        """For `differences`: the flags of two characters of a group, at a marked place or not."""
        table = np.zeros((_FOREIGN, _VARIANTS, _VARIANTS, 2), np.int64)
        for number, group in enumerate(self._groups, 1):
            for (i, one), (j, other) in product(enumerate(group), repeat=2):
                table[number, i, j] = flags(one, other, False), flags(one, other, True)
        return table


def differences(
    table: np.ndarray, keys: np.ndarray, one: np.ndarray, other: np.ndarray, marked: np.ndarray
) -> np.ndarray:
    """For pairs of variants of the same keys: the flags of all the places at which they differ."""
    found = np.zeros(len(keys), np.int64)
    differing = np.flatnonzero(one != other)
    changes = (one ^ other)[differing, None] >> _VARIANT_BITS * _PLACES & _VARIANTS - 1
    which, place = np.nonzero(changes)
    rows = differing[which]
    variants = (column[rows] >> _VARIANT_BITS * place & _VARIANTS - 1 for column in (one, other))
    at_mark = (place == marked[rows]).view(np.int8)
    np.bitwise_or.at(found, rows, table[cut(keys[rows], place, 1), *variants, at_mark])
    return found
