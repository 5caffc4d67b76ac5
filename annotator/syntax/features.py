"""What the parser sees of a segment: named features, each of which has a learned vector."""

import re
from collections import Counter
from collections.abc import Iterable, Sequence
from functools import lru_cache

from annotator.morphology.analysis import Segment
from annotator.syntax.tree import CATIB_TAGS
from annotator.text.letters import lookup_key

ROOT_FEATURE = "root"
_MIN_COUNT = 2
_DIGITS = re.compile(r"\d+")
_RADICAL = re.compile("[^اويمتنهء+]")
_SAME_MARK = str.maketrans("،؛؟«»“”–—", ',;?""""--')
_OF_ONE_WORD = ("form=", "lemma=")


@lru_cache(maxsize=1 << 16)
def features_of(segment: Segment) -> tuple[str, ...]:
    """Spelling is reduced to its key, so that vowels and careless hamzas change nothing."""
    form = _DIGITS.sub("0", lookup_key(segment.form)).translate(_SAME_MARK)
    lemma = lookup_key(segment.lemma) if segment.lemma != "_" else ""
    tag, stated = segment.upos, segment.features
    found = [tag_feature(tag), f"form={form}", f"last={form[-1:]} {tag}"]
    found += [f"{name}={value}" for name, value in stated.items()]
    if lemma:
        found.append(f"lemma={lemma} {tag}")
    if stated and tag not in CATIB_TAGS:
        found.append(f"ending={tag} {stated.get('Case', '')} {stated.get('Definite', '')}")
    else:
        # Without UD's features, the affixes and the pattern are all that tells of the inflection.
        found += [f"first={form[:1]} {tag}", f"prefix={form[:2]} {tag}", f"suffix={form[-2:]}"]
        found.append(f"pattern={_RADICAL.sub('-', form)} {tag}")
    return tuple(found)


def tag_feature(tag: str) -> str:
    return f"tag={tag}"


def is_lexical(feature: str) -> bool:
    """Whether a feature names one word, and so is often missing from a new text."""
    return feature.startswith(_OF_ONE_WORD)


def frequent_features(sentences: Iterable[Sequence[Segment]]) -> list[str]:
    """The features that occur often enough to be given a vector, commonest first."""
    counts = Counter(f for segments in sentences for s in segments for f in features_of(s))
    return [feature for feature, count in counts.most_common() if count >= _MIN_COUNT]
