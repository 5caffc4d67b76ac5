"""Groups of array elements as sets, so that a plain function is called once for each set."""

import numpy as np

from annotator.support.arrays import hashed, mix

_HASH_BITS = 63


def distinct_sets(
    owners: np.ndarray, members: np.ndarray, size: int, possible: int
) -> tuple[list[list[int]], np.ndarray]:
    """The distinct sets that `size` groups make of members below `possible`, and each group's."""
    present = np.zeros((size, possible), bool)
    present[owners, members] = True
    hashes = hashed(mix(np.zeros(size), *np.packbits(present, 1).T), _HASH_BITS)
    _, examples, numbers = np.unique(hashes, return_index=True, return_inverse=True)
    return [row.nonzero()[0].tolist() for row in present[examples]], numbers


def first_of_each(values: np.ndarray) -> np.ndarray:
    """The places at which a value occurs for the first time, in order."""
    return np.sort(np.unique(values, return_index=True)[1])
