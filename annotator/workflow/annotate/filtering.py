"""Narrowing a word's readings by what the annotator types."""

import re
from collections.abc import Callable, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.morphology.describe import describe
from annotator.ranking.base import RankedReading
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import MARKS, SUKUN, is_arabic_word, lookup_key
from annotator.text.normalize import clean

_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_BETWEEN_TAGS = re.compile(r"[^\w=]+")


class Match(NamedTuple):
    """A reading that fits, by its index, and the likeliest of its endings that fit."""

    reading: int
    ending: int


def filter_readings(
    readings: Sequence[RankedReading], typed: str, translate: Callable[[str], str] = str
) -> list[Match]:
    """The readings that fit every typed word, in their own order.

    A typed word may begin a word of the gloss or tag, or be part of the lemma or the vocalized
    word, in Arabic or Buckwalter. `translate` gives a tag's name in the interface's language.
    """
    terms = typed.split()
    found = []
    for index, ranked in enumerate(readings):
        fitting = [
            ending
            for ending, analysis in enumerate(ranked.reading.analyses)
            if all(_fits(term, analysis, translate) for term in terms)
        ]
        if fitting:
            found.append(Match(index, max(fitting, key=ranked.ending_probabilities.__getitem__)))
    return found


def _fits(term: str, analysis: Analysis, translate: Callable[[str], str]) -> bool:
    names = describe(analysis)
    labels = [analysis.gloss, analysis.tag.replace("_", " "), analysis.tag, *names]
    labels += map(translate, names)
    for segment in analysis.segments:
        labels += [segment.upos, segment.feats, *segment.features.values()]
    words = _BETWEEN_TAGS.split(lookup_key(" ".join(labels)).casefold())
    parts = [part for part in _BETWEEN_TAGS.split(lookup_key(term).casefold()) if part]
    if parts and all(any(word.startswith(part) for word in words) for part in parts):
        return True
    arabic = clean(term if is_arabic_word(term) else from_buckwalter(term))
    spellings = [analysis.vocalized, *(segment.lemma for segment in analysis.segments)]
    return any(_contains(spelling, arabic) for spelling in spellings)


def _contains(vocalized: str, typed: str) -> bool:
    """Whether the typed letters are in the word, each with at least the marks typed on it."""
    letters, wanted = _LETTER.findall(clean(vocalized)), _LETTER.findall(typed)

    def same(have: tuple[str, str], want: tuple[str, str]) -> bool:
        return lookup_key(have[0]) == lookup_key(want[0]) and set(want[1]) <= set(have[1] or SUKUN)

    return bool(wanted) and any(
        all(map(same, letters[start:], wanted)) for start in range(len(letters) - len(wanted) + 1)
    )
