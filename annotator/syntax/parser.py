"""A trained parser, and the scores that it gives a sentence."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy import sparse

from annotator.morphology.analysis import Segment
from annotator.support.neural.descent import Weights
from annotator.syntax.features import ROOT_FEATURE, features_of, tag_feature
from annotator.syntax.network.scorer import (
    Batch,
    encode,
    score_heads,
    score_relations,
)
from annotator.syntax.tree import Scheme

_BATCH_PLACES = 2000


@dataclass(frozen=True, eq=False)
class Parser:
    """Trained weights. Scores are divided by the temperatures, which calibrate them."""

    scheme: Scheme
    features: Sequence[str]
    relations: Sequence[str]
    weights: Weights
    head_temperature: float = 1.0
    relation_temperature: float = 1.0

    @cached_property
    def columns(self) -> dict[str, int]:
        return {feature: column for column, feature in enumerate(self.features)}

    def knows(self, segments: Sequence[Segment]) -> bool:
        """Whether training showed it the tags of most of these segments."""
        return 2 * sum(tag_feature(s.upos) in self.columns for s in segments) >= len(segments)

    def feature_columns(self, segments: Sequence[Segment]) -> list[list[int]]:
        """For the root and each segment, those of its features that have a vector."""
        columns = self.columns
        found = [(ROOT_FEATURE,), *map(features_of, segments)]
        return [[columns[name] for name in names if name in columns] for names in found]

    def batch(self, sentences: Sequence[list[list[int]]]) -> Batch:
        """The network's input for some sentences' `feature_columns`."""
        lengths = np.array(list(map(len, sentences)))
        rows = [row for one in sentences for row in one + [[]] * (lengths.max() - len(one))]
        columns = np.array([column for row in rows for column in row], np.int32)
        starts = np.cumsum([0, *map(len, rows)])
        values = np.ones(len(columns), np.float32)
        shape = len(rows), len(self.features)
        return Batch(sparse.csr_array((values, columns, starts), shape), lengths)

    def score(self, sentences: Sequence[Sequence[Segment]]) -> list["Scores"]:
        """Run the network, the slow part of parsing. No sentence may be empty."""
        scored = {}
        for group in groups_by_length(list(map(len, sentences)), _BATCH_PLACES):
            batch = self.batch([self.feature_columns(sentences[n]) for n in group])
            roles, _ = encode(self.weights, batch)
            heads, _ = score_heads(self.weights, roles, batch.lengths)
            for row, (n, size) in enumerate(zip(group, batch.lengths, strict=True)):
                known = [True, *(tag_feature(s.upos) in self.columns for s in sentences[n])]
                own = roles[:, row : row + 1, :size].copy()
                scored[n] = Scores(self, own, heads[row, :size, :size].copy(), np.array(known))
        return [scored[n] for n in range(len(sentences))]


def groups_by_length(lengths: Sequence[float], places: int) -> Iterator[list[int]]:
    """Indexes in groups of like length, each of about so many places with its padding."""
    group: list[int] = []
    for index in sorted(range(len(lengths)), key=lengths.__getitem__):
        if group and (len(group) + 1) * (lengths[index] + 1) > places:
            yield group
            group = []
        group.append(index)
    if group:
        yield group


class Scores(NamedTuple):
    """What the network says of one sentence, whatever is confirmed in it."""

    parser: Parser
    roles: np.ndarray
    heads: np.ndarray
    familiar: np.ndarray

    def relations(self, dependents: np.ndarray, heads: np.ndarray) -> np.ndarray:
        """The scores of all relations for each of these arcs."""
        sentences = np.zeros_like(dependents)
        return score_relations(self.parser.weights, self.roles, sentences, dependents, heads)[0]
