"""A project's own decisions, which outweigh the model where the context is alike."""

from collections.abc import Iterator, Sequence
from itertools import compress
from typing import NamedTuple

import numpy as np

from annotator.ranking.classical.words import LabelledWords, WordType


class _Level(NamedTuple):
    """n decisions get the share n / (n + `doubt`) of the probability, and at most `most`."""

    doubt: float
    most: float
    with_ending: bool


_WORD = _Level(0.8, 0.6, False)
_NEXT = _Level(1.4, 0.85, False)
_PREVIOUS = _Level(1.4, 0.85, True)
_BOTH = _Level(0.25, 0.97, True)

_Context = tuple[str | None, str, str | None]
_Name = tuple[str, tuple[str, str, str] | None]


def _contexts(words: Sequence[WordType], index: int) -> Iterator[tuple[_Level, _Context]]:
    """The contexts of a word, the narrowest last. Punctuation alone makes no likeness."""
    key = words[index].key
    before = words[index - 1] if index else None
    after = words[index + 1] if index + 1 < len(words) else None
    yield _WORD, (None, key, None)
    if after and after.is_arabic:
        yield _NEXT, (None, key, after.key)
    if before and before.is_arabic:
        yield _PREVIOUS, (before.key, key, None)
    yield _BOTH, (before.key if before else "", key, after.key if after else "")


def _names(word: WordType, level: _Level) -> list[_Name]:
    return [
        (word.identities[reading], ending if level.with_ending else None)
        for reading, ending in zip(word.owner.tolist(), word.endings, strict=True)
    ]


def _choice(word: WordType, level: _Level, accepted: np.ndarray) -> frozenset[_Name]:
    return word.derived(
        (level.with_ending, accepted.tobytes()),
        lambda word: frozenset(compress(_names(word, level), accepted)),
    )


class Memory:
    """Counts of what was chosen for a word: anywhere, beside one neighbour, and between two."""

    def __init__(self) -> None:
        self._choices: dict[_Context, dict[frozenset[_Name], int]] = {}

    def count(self, example: LabelledWords, sign: int) -> None:
        for index, (word, accepted) in enumerate(zip(*example, strict=True)):
            if accepted is None:
                continue
            for level, context in _contexts(example.words, index):
                choice = _choice(word, level, accepted)
                counts = self._choices.setdefault(context, {})
                counts[choice] = counts.get(choice, 0) + sign
                if not counts[choice]:
                    del counts[choice]
                if not counts:
                    del self._choices[context]

    def adjust(
        self, words: Sequence[WordType], index: int, shares: np.ndarray, familiarity: float
    ) -> np.ndarray:
        """Move a word's probabilities towards the decisions.

        The more often training met the word (`familiarity`), the less a decision made in an
        unlike context says. A label that allows several analyses keeps their proportions.
        """
        word = words[index]
        if (None, word.key, None) not in self._choices:
            return shares
        for level, context in _contexts(words, index):
            if not (choices := self._choices.get(context)):
                continue
            names = _names(word, level)
            # Sorted, so that the sum does not depend on the order of teaching.
            votes = sorted(([name in one for name in names], n) for one, n in choices.items())
            wanted, total = np.zeros(len(shares)), 0
            for allowed, count in votes:
                if any(allowed):
                    inside = shares * allowed
                    wanted += count * inside / inside.sum()
                    total += count
            if total:
                doubt = level.doubt + (familiarity**0.5 / 3 if level is _WORD else 0)
                trust = min(total / (total + doubt), level.most)
                shares = (1 - trust) * shares + trust * wanted / total
        return shares
