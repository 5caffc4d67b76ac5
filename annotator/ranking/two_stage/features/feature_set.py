"""The features that a model is trained with, records, and is ranked with ever after.

A weight is found by its feature's name and value. So a feature that a released model uses keeps
its meaning: a changed one is declared under a new name, and a renamed one is listed in `RENAMED`.
"""

from collections.abc import Callable, Iterable, Mapping, Sequence, Set
from typing import Any, Generic, TypeVar

import numpy as np

from annotator.ranking.two_stage.encoding.codes import CONTEXT_BITS, TABLE_BITS
from annotator.ranking.two_stage.encoding.tag_table import Views
from annotator.ranking.two_stage.features.attributes import (
    ENDING_ATTRIBUTES,
    FUNCTION_WORD,
    TAG_ATTRIBUTES,
)
from annotator.ranking.two_stage.features.context import CONTEXT_FEATURES, WITHOUT_NETWORK
from annotator.ranking.two_stage.features.crossed import CROSSED_FEATURES
from annotator.ranking.two_stage.features.ending import ENDING_FEATURES
from annotator.ranking.two_stage.features.pairs import PAIR_FEATURES
from annotator.ranking.two_stage.features.reading import READING_FEATURES
from annotator.ranking.two_stage.features.released import RENAMED, VERSION_2
from annotator.support.arrays import codes, hashed
from annotator.support.errors import AnnotatorError

GROUPS = ("label", "elements", "cooccurrence", "document", "sparse", "network", "sequence")
"""The feature groups, each of which can be switched off."""

VERSION = 4
"""Of the ranker's part of a model. 4 may have a recurrent layer; a new feature needs none."""

_FIRST_RELEASED = 2
_DECLARED: dict[str, Mapping[str, Any]] = {
    "reading": READING_FEATURES,
    "ending": ENDING_FEATURES,
    "crossed": CROSSED_FEATURES,
    "context": CONTEXT_FEATURES,
    "pair": PAIR_FEATURES,
    "tag attribute": TAG_ATTRIBUTES,
    "ending attribute": ENDING_ATTRIBUTES,
}
_HASHED_AT_ONCE = 1 << 15  # values, which fit the processor's cache
_NAMED_BY_GROUP = ("reading", "ending", "crossed")

Names = Mapping[str, Sequence[str]]
Inputs = TypeVar("Inputs")
Feature = TypeVar("Feature")


def chosen(names: Iterable[str], declared: Mapping[str, Feature]) -> dict[str, Feature]:
    """The declared features that a model names."""
    try:
        return {name: declared[RENAMED.get(name, name)] for name in names}
    except KeyError as error:
        raise AnnotatorError(
            f"The model uses the feature {error}, which this version lacks; "
            "update the program, or train the model again."
        ) from None


def _in_groups(names: Names, groups: Set[str]) -> Names:
    kept = dict(names)
    for kind in _NAMED_BY_GROUP:
        kept[kind] = [n for n in names[kind] if set(n.partition("/")[0].split("+")) <= groups]
    if "network" not in groups:
        kept["context"] = list(WITHOUT_NETWORK)
    return kept


class HashedFeatures(Generic[Inputs]):
    """Features whose weights are kept in a hash table."""

    def __init__(
        self, features: Mapping[str, Callable[[Inputs], np.ndarray]], bits: int = TABLE_BITS
    ) -> None:
        self.names, self._features, self._bits = list(features), list(features.values()), bits
        self._codes = codes(self.names)[:, None]

    def slots(self, inputs: Inputs, size: int) -> np.ndarray:
        """Where the weights of `size` entries are, with a row for each feature."""
        slots = np.empty((len(self.names), size), np.int32)
        step = _HASHED_AT_ONCE // (size + 1) + 1
        for first in range(0, len(slots), step):
            rows = slice(first, first + step)
            values = np.empty(slots[rows].shape, np.int64)
            for row, feature in zip(values, self._features[rows], strict=True):
                row[:] = feature(inputs)
            values += self._codes[rows]
            slots[rows] = hashed(values, self._bits)
        return slots


class FeatureSet:
    def __init__(self, names: Names, groups: Set[str]) -> None:
        self.names, self.groups = names, frozenset(groups)
        self.reading = HashedFeatures(chosen(names["reading"], READING_FEATURES))
        self.ending = HashedFeatures(chosen(names["ending"], ENDING_FEATURES))
        self.crossed = HashedFeatures(chosen(names["crossed"], CROSSED_FEATURES))
        context = chosen(names["context"], CONTEXT_FEATURES | WITHOUT_NETWORK)
        self.context = HashedFeatures(context, CONTEXT_BITS)
        self.pairs = list(chosen(names["pair"], PAIR_FEATURES).values())
        self.function_word_attribute = names["tag attribute"].index(FUNCTION_WORD)
        self.views = Views(
            list(chosen(names["tag attribute"], TAG_ATTRIBUTES).values()),
            list(chosen(names["ending attribute"], ENDING_ATTRIBUTES).values()),
            [pair.left for pair in self.pairs],
            [pair.right for pair in self.pairs],
        )

    @classmethod
    def current(cls, groups: Set[str]) -> "FeatureSet":
        """All the declared features of some groups, for a new model."""
        declared = {kind: list(features) for kind, features in _DECLARED.items()}
        return cls(_in_groups(declared, groups), groups)

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "FeatureSet":
        if data["version"] > VERSION or not data.get("features", {}).keys() <= _DECLARED.keys():
            raise AnnotatorError("The model was made by a newer version; update to use it.")
        if data["version"] < _FIRST_RELEASED:
            raise AnnotatorError("The model is older than the first release; train it again.")
        groups = set(data["groups"])
        if data["version"] == _FIRST_RELEASED:
            return cls(_in_groups(VERSION_2, groups), groups)
        return cls(data["features"], groups)

    def to_json(self) -> dict[str, Any]:
        return {"version": VERSION, "groups": sorted(self.groups), "features": self.names}
