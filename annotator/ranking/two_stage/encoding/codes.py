"""Features as integers: their buckets and their numbers."""

import numpy as np

from annotator.support.arrays import Index

TABLE_BITS, CONTEXT_BITS = 21, 19
"""The sizes of the hash tables: of the weights, and of the network's inputs."""

SHARE_BUCKETS = 8
"""The room that a share's bucket is given below that of the evidence behind it."""

_FIFTHS, _MOST_EVIDENCE, _EVIDENCE_STEPS = 5, 5, 0.7
_LEAST_WHOLE, _ROUNDING = 1e-9, 1e-6


def bucket(counts: np.ndarray, steps: float = 1.0) -> np.ndarray:
    """Counts as log-sized buckets, `steps` of them to each doubling; 0 only for 0."""
    return np.ceil(steps * np.log2(1 + counts)).astype(np.int64)


def share_bucket(part: np.ndarray, whole: np.ndarray) -> np.ndarray:
    """A bucket for a share and for the evidence behind it."""
    share = np.ceil(_FIFTHS * part / whole.clip(_LEAST_WHOLE) - _ROUNDING).astype(np.int64)
    return share + SHARE_BUCKETS * np.minimum(bucket(whole, _EVIDENCE_STEPS), _MOST_EVIDENCE)


class Vocabulary(Index):
    """Codes numbered from 1; every other code is 0."""

    @classmethod
    def of(cls, codes: np.ndarray, fewest: int, most: int) -> "Vocabulary":
        """Up to `most` of the commonest codes that occur `fewest` times or more."""
        distinct, counts = np.unique(codes, return_counts=True)
        chosen = np.argsort(-counts, kind="stable")[:most]
        return cls(np.sort(distinct[chosen[counts[chosen] >= fewest]]))

    def __len__(self) -> int:
        return len(self.codes) + 1

    def number(self, codes: np.ndarray) -> np.ndarray:
        return self.find(codes) + 1
