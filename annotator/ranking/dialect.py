"""Telling dialect from Standard Arabic, by its function words and the shapes of its verbs."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

import numpy as np

from annotator.support.paths import resource
from annotator.text.letters import bare, lookup_key
from annotator.text.normalize import search_key

STRONG, LIKELY, WEAK = 4, 2, 1
"""What one marker weighs."""

# A sentence needs one strong marker or several weak ones, and more the longer it is: a standard
# sentence may quote a word of dialect.
_WEIGHT_PER_TOKEN = 0.34
_DOCUMENT_WEIGHT_PER_TOKEN = 0.2
_LEAST_DOCUMENT_WEIGHT = 3 * STRONG

_STRONG_SHAPES = re.compile(
    r"و?(?:ما[بتين]?[^ا]{2,5}[^او](?<!يت)ش"  # the negation ما...ش
    r"|هال(?!ي|ا|ه$|ت|ك$|وو|ند)\w{3,}|عال(?!م|ج|ي|ق)\w{3,}"  # "this" and "on", joined
    r"|[بحه][يت](?:قول|عمل|كون|روح|شوف|حصل|عرف|قدر|شتغل|اكل|صير|حكي|جيب|طلع|لعب|فهم|بقي)"
    r"(?:وا|ي|ها|لك|لي)?)"
)
_WEAK_SHAPES = re.compile(r"و?(?:[به]ي\w{3,}وا|م\w{2,}[تهنك]ش|بي[^اتنروئض]\w{2,})")


@cache
def _markers() -> dict[str, int]:
    lists = tomllib.loads(resource("dialect_markers.toml").read_text(encoding="utf-8"))
    return {
        conjunction + lookup_key(word): weight
        for name, weight in (("weak", WEAK), ("likely", LIKELY), ("strong", STRONG))
        for word in lists[name].split()
        for conjunction in ("", "و")
    } | dict.fromkeys(map(lookup_key, lists["standard"].split()), 0)


def key_weight(key: str) -> int:
    """How much a word tells of dialect, given its look-up key."""
    if (weight := _markers().get(key)) is not None:
        return weight
    return STRONG if _STRONG_SHAPES.fullmatch(key) else WEAK * bool(_WEAK_SHAPES.fullmatch(key))


def is_vocalized(word: str) -> bool:
    """Dialect is seldom written with many marks, and a standard word may need them to be read."""
    return len(word) - len(bare(word)) > 1


@lru_cache(maxsize=1 << 16)
def _weight(word: str) -> int:
    weight = key_weight(search_key(word))
    return min(weight, WEAK) if weight and is_vocalized(word) else weight


def weighs_enough(weight: np.ndarray | int, tokens: np.ndarray | int) -> np.ndarray:
    """Whether sentences with so many tokens, and markers of this weight in all, are dialect."""
    return np.asarray(weight >= np.maximum(STRONG, _WEIGHT_PER_TOKEN * tokens))


def is_dialect(words: Sequence[str]) -> bool:
    """Whether a sentence is dialect, given its tokens as written."""
    return bool(weighs_enough(sum(map(_weight, words)), len(words)))


def is_dialect_document(words: Iterable[str]) -> bool:
    """Whether much of a text is dialect, given its tokens or a sample such as `Sentence.topic`."""
    weights = list(map(_weight, words))
    least = min(_LEAST_DOCUMENT_WEIGHT, max(STRONG, _WEIGHT_PER_TOKEN * len(weights)))
    return STRONG in weights and sum(weights) >= max(
        least, _DOCUMENT_WEIGHT_PER_TOKEN * len(weights)
    )
