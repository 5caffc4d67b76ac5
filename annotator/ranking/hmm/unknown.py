"""The lexical models LM1 to LM6, which guess the tag of a segment that training never met."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from annotator.ranking.hmm.counts import SegmentCounts
from annotator.ranking.hmm.patterns import augmented_form


class LexicalModel(NamedTuple):
    suffix: bool = False
    prefix: bool = False
    analyzer: bool = False
    pattern: bool = False


MODELS = {
    "lm1": LexicalModel(suffix=True),
    "lm2": LexicalModel(prefix=True),
    "lm3": LexicalModel(suffix=True, prefix=True),
    "lm4": LexicalModel(suffix=True, analyzer=True),
    "lm5": LexicalModel(suffix=True, prefix=True, analyzer=True),
    "lm6": LexicalModel(suffix=True, prefix=True, analyzer=True, pattern=True),
}

RARE = 10
"""Forms seen more often than this say little about unknown ones."""
LONGEST = 10
ABSTRACTION = 12.0
"""How many forms' worth of trust the next shorter affix gets."""


class _Trie:
    """Tag probabilities given the first letters of a key, by successive abstraction.

    Keys that share a beginning are neighbours once sorted, so the trie is one sorted list.
    """

    def __init__(self, keys: list[str], tags: np.ndarray, root: np.ndarray) -> None:
        order = sorted(range(len(keys)), key=keys.__getitem__)
        self._keys = [keys[place] for place in order]
        self._tags = tags[order]
        self._root = root
        self._short: dict[str, np.ndarray] = {}

    def shares(self, key: str) -> np.ndarray:
        shares, low, high = self._root, 0, len(self._keys)
        for length in range(1, min(len(key), LONGEST) + 1):
            start = key[:length]
            low = bisect_left(self._keys, start, low, high)
            high = bisect_left(self._keys, start + "\U0010ffff", low, high)
            if low == high:
                break
            if start in self._short:
                shares = self._short[start]
                continue
            counts = np.bincount(self._tags[low:high], minlength=len(shares))
            shares = (counts + ABSTRACTION * shares) / (high - low + ABSTRACTION)
            if high - low > RARE:
                self._short[start] = shares
        return shares


class Guesser:
    """The affix half of a lexical model. The analyzer's half is its caller's."""

    def __init__(self, counts: SegmentCounts, model: LexicalModel) -> None:
        seen: Counter[str] = Counter()
        for form, count in zip(counts.forms, counts.form_counts.tolist(), strict=True):
            seen[form] += count
        rare = [row for row, form in enumerate(counts.forms) if seen[form] <= RARE]
        tags = counts.form_tags[rare]
        root = np.bincount(tags, minlength=len(counts.tags)) + 0.1
        root[0] = 1e-9  # the sentence boundary
        self._root = root / root.sum()
        self._shape: Callable[[str], str] = augmented_form if model.pattern else str
        keys = [self._shape(counts.forms[row]) for row in rare]
        # The closing mark lets a whole pattern count apart from longer ones that begin with it.
        self._tries = {
            direction: _Trie([key[::direction] + "#" for key in keys], tags, self._root)
            for direction, used in ((1, model.prefix), (-1, model.suffix))
            if used
        }

    def guess(self, form: str) -> np.ndarray:
        """P(tag | the form's affixes), for each tag of the counts."""
        key = self._shape(form)
        sides = [trie.shares(key[::direction] + "#") for direction, trie in self._tries.items()]
        return sides[0] if len(sides) == 1 else (sides[0] + sides[1]) / 2
