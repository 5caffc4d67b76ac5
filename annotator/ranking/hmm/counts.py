"""What a tagger stores: how often each form had each tag, and each three tags met."""

from bisect import bisect_left
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from typing import TypeVar

import numpy as np

from annotator.ranking.hmm.tags import BOUNDARY, UNSEEN, Tag
from annotator.ranking.model import Part

Tagged = Sequence[tuple[str, Tag | None]]
"""A sentence's segments as form keys with tags; None where the tag is not known."""

T = TypeVar("T")


def trigrams_of(tags: Sequence[T | None], boundary: T) -> Iterator[tuple[T, T, T]]:
    """A sentence's runs of three known tags, with its two ends."""
    padded = [boundary, boundary, *tags, boundary]
    for first, second, third in zip(padded, padded[1:], padded[2:], strict=False):
        if first is not None and second is not None and third is not None:
            yield first, second, third


def count_segments(name: str, sentences: Iterable[Tagged]) -> Part:
    """The stored form of `SegmentCounts`, with `name` before each key."""
    emitted: Counter[tuple[str, Tag]] = Counter()
    runs: Counter[tuple[Tag, Tag, Tag]] = Counter()
    for sentence in sentences:
        emitted.update((form, tag) for form, tag in sentence if tag is not None)
        runs.update(trigrams_of([tag for _, tag in sentence], BOUNDARY))
    tags = [BOUNDARY, UNSEEN, *sorted({tag for _, tag in emitted})]
    number = {tag: place for place, tag in enumerate(tags)}
    pairs = sorted(emitted)
    emissions = [(number[tag], emitted[form, tag]) for form, tag in pairs]
    trigrams = sorted((*(number[tag] for tag in run), count) for run, count in runs.items())
    return Part(
        {f"{name}.tags": tags, f"{name}.forms": [form for form, _ in pairs]},
        {
            f"{name}.emissions": np.array(emissions, np.int32).reshape(-1, 2).T.copy(),
            f"{name}.trigrams": np.array(trigrams, np.int32).reshape(-1, 4).T.copy(),
        },
    )


class SegmentCounts:
    """Counts over whole tags, from which the counts of any group of attributes follow.

    `forms` is sorted, and runs beside `form_tags` and `form_counts`.
    """

    def __init__(self, name: str, part: Part) -> None:
        self.tags: list[Tag] = [tuple(tag) for tag in part.data[f"{name}.tags"]]
        self.forms: list[str] = part.data[f"{name}.forms"]
        self.form_tags, self.form_counts = part.arrays[f"{name}.emissions"]
        trigrams = part.arrays[f"{name}.trigrams"].T
        self.trigrams, self.trigram_counts = trigrams[:, :3], trigrams[:, 3]
        self.totals = np.bincount(self.form_tags, self.form_counts, len(self.tags))

    def of_form(self, form: str) -> np.ndarray:
        """How often a form had each tag."""
        rows = slice(bisect_left(self.forms, form), bisect_left(self.forms, form + "\0"))
        return np.bincount(self.form_tags[rows], self.form_counts[rows], len(self.tags))
