"""Telling dialect from Standard Arabic, by its function words and the shapes of its verbs."""

import re
import tomllib
from collections.abc import Iterable, Sequence
from functools import cache, lru_cache

from annotator.ranking.labels import Sentence, topic_of
from annotator.support.paths import resource
from annotator.text.letters import STANDARD_LETTERS, bare, lookup_key
from annotator.text.normalize import search_key

STRONG, LIKELY, WEAK = 4, 2, 1
"""What one marker weighs."""

# A sentence needs one strong marker or several weak ones, and more the longer it is: a standard
# sentence may quote a word of dialect.
_SENTENCE_DENSITY = 0.34
# In a document with much dialect any marker is enough, and in one that is all dialect none is.
_MUCH_DENSITY, _ALL_DENSITY = 0.2, 0.6
_LEAST_DOCUMENT_WEIGHT = 3 * STRONG

_SHAPES = re.compile(
    r"و?(?:(?P<strong>ما[بتين]?[^ا]{2,5}[^او](?<!يت)ش"  # the negation ما...ش
    r"|هال(?!ي|ا|ه$|ت|ك$|وو|ند)\w{3,}|عال(?!م|ج|ي|ق)\w{3,}"  # "this" and "on", joined
    r"|[بحه][يت](?:قول|عمل|كون|روح|شوف|حصل|عرف|قدر|شتغل|اكل|صير|حكي|جيب|طلع|لعب|فهم|بقي)"
    r"(?:وا|ي|ها|لك|لي)?)"
    r"|[به]ي\w{3,}وا|م\w{2,}[تهنك]ش|بي[^اتنروئض]\w{2,})"
)
_SHAPE_OPENINGS = tuple(
    conjunction + opening
    for conjunction in ("", "و")
    for opening in ("م", "ه", "عال", "بي", "بت", "حي", "حت")
)
"""What `_SHAPES` can begin with, which is quicker to test."""


@cache
def _markers() -> dict[str, int]:
    lists = tomllib.loads(resource("dialect_markers.toml").read_text(encoding="utf-8"))
    return {
        conjunction + lookup_key(word): weight
        for name, weight in (("weak", WEAK), ("likely", LIKELY), ("strong", STRONG))
        for word in lists[name].split()
        for conjunction in ("", "و")
    } | dict.fromkeys(map(lookup_key, lists["standard"].split()), 0)


@lru_cache(maxsize=1 << 17)
def _weight(word: str) -> int:
    """How much a token tells of dialect."""
    key = search_key(word) if word.strip(STANDARD_LETTERS) else lookup_key(word)
    weight = _markers().get(key)
    if weight is None and key.startswith(_SHAPE_OPENINGS) and (shape := _SHAPES.fullmatch(key)):
        weight = STRONG if shape["strong"] else WEAK
    if not weight:
        return 0
    # Dialect is seldom written with many marks, and a standard word may need them to be read.
    return WEAK if len(word) - len(bare(word)) > 1 else weight


def is_dialect(words: Sequence[str]) -> bool:
    """Whether a sentence is dialect, given its tokens as written."""
    return sum(map(_weight, words)) >= max(STRONG, _SENTENCE_DENSITY * len(words))


@lru_cache(maxsize=64)
def _density(words: tuple[str, ...]) -> float:
    """The markers' weight for each token; 0 for a text with too few to judge it by."""
    weights = list(map(_weight, words))
    total = sum(weights)
    enough = total >= _LEAST_DOCUMENT_WEIGHT or total >= _SENTENCE_DENSITY * len(words)
    return total / len(words) if enough and STRONG in weights else 0.0


def is_dialect_document(words: Iterable[str]) -> bool:
    """Whether much of a text is dialect, given its tokens or a sample such as `Sentence.topic`."""
    return _density(topic_of(list(words))) >= _MUCH_DENSITY


def ranked_as_dialect(sentence: Sentence) -> bool:
    """Whether a sentence is dialect, by its own words or by those of its document."""
    if is_dialect(sentence.words):
        return True
    density = _density(sentence.topic)
    return density >= _ALL_DENSITY or (
        density >= _MUCH_DENSITY and any(map(_weight, sentence.words))
    )
