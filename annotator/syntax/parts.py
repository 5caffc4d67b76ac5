"""Parsers as parts of a model file: one for each scheme, trained from treebanks."""

from collections.abc import Sequence
from functools import lru_cache

import numpy as np

from annotator.ranking.model import Model, Part
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.syntax.parser import Parser
from annotator.syntax.tree import CATIB, UD, Scheme, Sentence, scheme_of

_VERSION = 1
"""Of the features and the network. A change to either needs code that still serves the old."""
_LEVELS = 127
_SCALE = "-scale"


def part_name(scheme: Scheme) -> str:
    return f"parser-{scheme.name}"


PART_NAMES = (part_name(UD), part_name(CATIB))


def scheme_of_trees(sentences: Sequence[Sentence]) -> Scheme:
    return scheme_of(segment.upos for sentence in sentences for segment in sentence.segments)


def train_parts(
    treebanks: Sequence[Sequence[Sentence]], progress: Progress = silent
) -> dict[str, Part]:
    """A parser for each scheme among the treebanks. Its first treebank sets the conventions."""
    from annotator.syntax.training import train_parser

    by_scheme: dict[Scheme, list[Sequence[Sentence]]] = {}
    for treebank in filter(None, treebanks):
        by_scheme.setdefault(scheme_of_trees(treebank), []).append(treebank)
    parts = {}
    for place, (scheme, (first, *later)) in enumerate(by_scheme.items()):
        step = part_of(progress, place / len(by_scheme), (place + 1) / len(by_scheme))
        others = [sentence for treebank in later for sentence in treebank]
        parts[part_name(scheme)] = to_part(train_parser(first, scheme, others, step))
    return parts


def to_part(parser: Parser) -> Part:
    """Each weight is rounded to a byte, on a scale that its row shares."""
    arrays = {}
    for name, weights in parser.weights.items():
        scale = np.maximum(abs(weights).max(axis=-1, keepdims=True), 1e-6) / _LEVELS
        arrays[name], arrays[name + _SCALE] = np.rint(weights / scale).astype(np.int8), scale
    data = {
        "version": _VERSION,
        "features": list(parser.features),
        "relations": list(parser.relations),
        "temperatures": [parser.head_temperature, parser.relation_temperature],
    }
    return Part(data, arrays)


def has_parser(model: Model, scheme: Scheme) -> bool:
    return part_name(scheme) in model.names


@lru_cache(maxsize=4)
def open_parser(model: Model, scheme: Scheme) -> Parser:
    if not has_parser(model, scheme):
        kind = "CATiB" if scheme is CATIB else "UD"
        raise AnnotatorError(
            f"The model {model.path or ''} has no parser for {kind}: "
            f"train it on a corpus with {kind} trees."
        )
    data, arrays = model.part(part_name(scheme))
    try:
        if data["version"] > _VERSION:
            raise AnnotatorError(f"{model.path} was made by a newer version; update to use it.")
        names = [name for name in arrays if not name.endswith(_SCALE)]
        weights = {name: arrays[name] * arrays[name + _SCALE] for name in names}
        return Parser(scheme, data["features"], data["relations"], weights, *data["temperatures"])
    except (KeyError, TypeError, ValueError) as error:
        raise AnnotatorError(f"The model {model.path} is damaged.") from error
