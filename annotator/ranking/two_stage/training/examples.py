"""Labelled sentences as batches with their allowed candidates."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple, TypeVar

import numpy as np

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.encoding.layout import TRANSPARENT
from annotator.ranking.two_stage.scoring.weights import Numbered

T = TypeVar("T")


class Example(NamedTuple):
    """A batch with the candidates that its labels allow; all of them where there is no label."""

    batch: Batch
    allowed: np.ndarray
    labelled: np.ndarray  # for each token, whether its label allows any
    analysed: np.ndarray  # and whether it has a label that is an analysis
    numbered: Numbered | None = None


def tokens_of(sentences: Sequence[Sentence]) -> Iterator[tuple[Sentence, int]]:
    """The sentence and index of each token that a batch holds, in its order."""
    for sentence in sentences:
        yield from (
            (sentence, i) for i, form in enumerate(sentence.words) if form not in TRANSPARENT
        )


def example_of(batch: Batch, sentences: Sequence[Sentence], candidates: Candidates) -> Example:
    labelled, analysed = np.zeros((2, len(batch.token_word)), bool)
    rows, endings = [], []
    if any(sentence.labels for sentence in sentences):
        words, firsts = batch.token_word.tolist(), batch.row_starts.tolist()
        for token, (sentence, index) in enumerate(tokens_of(sentences)):
            if label := sentence.label(index):
                pairs = candidates.acceptable(
                    sentence.words[index], label, batch.readings[words[token]]
                )
                labelled[token], analysed[token] = bool(pairs), label.analysis is not None
                rows += [firsts[token] + reading for reading, _ in pairs]
                endings += [ending for _, ending in pairs]
    allowed = ~labelled[batch.candidate_token]
    allowed[batch.ending_starts[rows] + np.array(endings, np.int64)] = True
    return Example(batch, allowed, labelled, analysed)


def in_runs(items: Sequence[T], sizes: Sequence[int], size: int) -> Iterator[Sequence[T]]:
    """Consecutive items, in runs whose sizes add up to about `size`."""
    start = total = 0
    for end, own in enumerate(sizes, 1):
        total += own
        if total >= size or end == len(items):
            yield items[start:end]
            start, total = end, 0
