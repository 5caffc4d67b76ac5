"""How the readings seen in training, and guessed ones, join the analyzer's."""

from enum import Enum, auto
from functools import cache

from annotator.morphology.reading import Source
from annotator.morphology.selection import MARGINAL, AnyPool, Kind, Kinds, plausible

_FAR_FETCHED = (Source.DERIVED, Source.RUN_ON, Source.VOWELS, Source.RARE)
_LONGEST_CHANCE_MATCH = 6  # letters; a longer name is seldom also a word of the lexicon


class Guesses(Enum):
    """What the back-off adds to a word's readings."""

    NONE = auto()
    NAME = auto()
    ALL = auto()


@cache
def _corrections(kinds: Kinds) -> Kinds:
    """A seen stem with a lexicon's source only corrects that stem's declension."""
    return frozenset(kind for kind in kinds if kind.source == Source.LEXICON)


def with_seen(lexical: AnyPool, seen: AnyPool) -> AnyPool:
    return seen.keep(_corrections).followed_by(lexical, seen).distinct().keep(plausible)


def _rules_out_new_name(kind: Kind) -> bool:
    named = kind.could_be_name and not kind.spelling
    return kind.source == Source.FUNCTION or (named and kind.source not in MARGINAL)


@cache
def guesses_for(kinds: Kinds, length: int) -> Guesses:
    """For a word of `length` letters that has these kinds of reading."""
    if all(kind.source in _FAR_FETCHED for kind in kinds):
        return Guesses.ALL
    if length <= _LONGEST_CHANCE_MATCH and not any(map(_rules_out_new_name, kinds)):
        return Guesses.NAME
    return Guesses.NONE
