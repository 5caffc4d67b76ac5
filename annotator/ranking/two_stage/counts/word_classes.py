"""Classes of words that keep like company, found in plain text.

They carry what is learned of one word over to others that the labelled corpora lack.
"""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from itertools import count

import numpy as np

from annotator.ranking.two_stage.encoding.codes import Vocabulary
from annotator.ranking.two_stage.encoding.context import Classes
from annotator.ranking.two_stage.encoding.word_table import key_codes
from annotator.support.arrays import hashed, mix, points_of, totals
from annotator.text.letters import lookup_key

_MOST_WORDS, _FEWEST_USES = 70_000, 4
_COMMON_NEIGHBOURS, _SHAPE_BITS = 250, 7  # a rarer neighbour is seen as its first and last letters
_DIMENSIONS, _ROUNDS = 40, 8
_FINE_CLASSES, _SIDE_CLASSES = 250, 40
_CHUNK = 8192


class WordClasses:
    def __init__(self, arrays: Mapping[str, np.ndarray]) -> None:
        self._words = Vocabulary(np.cumsum(arrays.get("class_word_gaps", []), dtype=np.int64))
        known = arrays.get("classes", np.zeros((len(Classes._fields), 0), np.uint8))
        self._classes = np.pad(known, ((0, 0), (1, 0)))

    def of(self, keys: np.ndarray) -> Classes:
        """By the codes of the words' look-up keys."""
        return Classes(*self._classes.take(self._words.number(keys), 1).astype(np.int64))


def _shapes(keys: list[str]) -> np.ndarray:
    """What a rare word's edges say of its grammar."""
    stems = [key.removeprefix("و") for key in keys]
    starts = points_of(["#" if s.startswith("ال") else s[:1] * (s[:1] in "بلايتنم") for s in stems])
    ends = points_of([key[-1:] * (key[-1:] in "هاتين") for key in keys])
    conjoined = np.array([key != stem for key, stem in zip(keys, stems, strict=True)])
    return hashed(mix(starts[:, 0], ends[:, 0], conjoined), _SHAPE_BITS)


def _unit(vectors: np.ndarray) -> np.ndarray:
    return vectors / np.linalg.norm(vectors, axis=1, keepdims=True).clip(np.finfo(np.float32).tiny)


def _reduced(counts: np.ndarray) -> np.ndarray:
    """Each word's neighbours as a short vector: the principal components of their roots."""
    roots = _unit(np.sqrt(counts, dtype=np.float32))
    roots -= roots.mean(0)
    _, axes = np.linalg.eigh(roots.T @ roots)
    return _unit(roots @ axes[:, -_DIMENSIONS:])


def _clustered(vectors: np.ndarray, weights: np.ndarray, classes: int) -> np.ndarray:
    """Spherical k-means, started from evenly spaced words."""
    centres = vectors[:: max(len(vectors) // (4 * classes), 1)][:classes]
    for _ in range(_ROUNDS):
        chunks = np.array_split(vectors, len(vectors) // _CHUNK + 1)
        nearest = np.concatenate([(chunk @ centres.T).argmax(1) for chunk in chunks])
        sums = [totals(nearest, column * weights, len(centres)) for column in vectors.T]
        centres = _unit(np.array(sums, np.float32).T)
    return nearest + 1


def class_arrays(tokens: Iterable[str]) -> dict[str, np.ndarray]:
    """The arrays that `WordClasses` reads, from running text. Empty if there is too little."""
    numbers: defaultdict[str, int] = defaultdict(count().__next__)
    text = np.fromiter(map(numbers.__getitem__, tokens), np.int64)
    if not len(text):
        return {}
    forms = list(numbers)
    codes, firsts, of_form = np.unique(key_codes(forms), return_index=True, return_inverse=True)
    text = of_form.take(text)
    uses = np.bincount(text)
    order = np.argsort(-uses, kind="stable")
    kept = order[: min(_MOST_WORDS, np.count_nonzero(uses >= _FEWEST_USES))]
    if len(kept) < _FINE_CLASSES:
        return {}
    rank = np.argsort(order)
    shapes = _shapes([lookup_key(forms[first]) for first in firsts.tolist()])
    seen_as = np.where(rank < _COMMON_NEIGHBOURS, rank, _COMMON_NEIGHBOURS + shapes).take(text)
    rows, width = rank.take(text).clip(max=len(kept)), _COMMON_NEIGHBOURS + (1 << _SHAPE_BITS)
    before, after = (
        _reduced(np.bincount(cells, minlength=(len(kept) + 1) * width).reshape(-1, width)[:-1])
        for cells in (rows[1:] * width + seen_as[:-1], rows[:-1] * width + seen_as[1:])
    )
    weights = np.log(uses[kept])
    classes = Classes(
        both=_clustered(_unit(np.hstack((before, after))), weights, _FINE_CLASSES),
        before=_clustered(before, weights, _SIDE_CLASSES),
        after=_clustered(after, weights, _SIDE_CLASSES),
    )
    by_code = np.argsort(kept)
    return {
        "class_word_gaps": np.diff(codes[kept[by_code]], prepend=0).astype(np.uint32),
        "classes": np.array(classes, np.uint8)[:, by_code],
    }
