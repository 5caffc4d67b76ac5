"""Which of the readings found for a word are offered.

A rule sees only the kinds of reading that a word has. So it is stated once, and serves both a list
of one word's readings and arrays that hold many words' (`ranking.candidates.bulk`).
"""

from collections.abc import Callable, Iterable
from functools import cache
from operator import attrgetter
from typing import NamedTuple, Protocol, Self, TypeVar

from annotator.morphology.reading import Reading, Source
from annotator.morphology.spelling import Slip


class Kind(NamedTuple):
    """What rules know of a reading. `spelling` holds `Slip` bits."""

    source: str
    spelling: int
    could_be_name: bool


Kinds = frozenset[Kind]
Rule = Callable[[Kinds], Kinds]
"""From the kinds that a word has to those that it keeps."""


class Pool(Protocol):
    """The readings of one word or of many, each word's in order."""

    def keep(self, rule: Rule) -> Self: ...

    def distinct(self) -> Self:
        """The first of each group of readings that would look the same in a list."""

    def followed_by(self, *others: Self) -> Self: ...


AnyPool = TypeVar("AnyPool", bound=Pool)

_kind_fields = attrgetter("source", "spelling", "morph_tag.could_be_name")
_appearance = attrgetter("lemma", "stem", "morph_tag.name")


@cache
def _as_kinds(fields: frozenset[tuple[str, int, bool]]) -> Kinds:
    return frozenset(map(Kind._make, fields))


class ReadingList(list[Reading]):
    """The `Pool` of one word."""

    __slots__ = ()

    @property
    def kinds(self) -> Kinds:
        return _as_kinds(frozenset(map(_kind_fields, self)))

    def keep(self, rule: Rule) -> "ReadingList":
        kinds = self.kinds
        kept = rule(kinds)
        return self if kept == kinds else ReadingList(r for r in self if _kind_fields(r) in kept)

    def distinct(self) -> "ReadingList":
        first: dict[tuple[str, str, str], Reading] = {}
        for reading in self:
            first.setdefault(_appearance(reading), reading)
        return ReadingList(first.values())

    def followed_by(self, *others: Iterable[Reading]) -> "ReadingList":
        joined = ReadingList(self)
        for other in others:
            joined += other
        return joined


_MADE_BY_RULE = (Source.DERIVED, Source.DEVERBAL)
MARGINAL = (Source.RARE, Source.DIALECT)  # these never push another reading out
_TOLERATED = frozenset(Slip) - {Slip.UNLIKELY, Slip.HAMZA_SEAT} | {
    0,
    Slip.HAMZA_LEFT_OUT | Slip.YA_FOR_ALIF_MAQSURA,
    Slip.HAMZA_LEFT_OUT | Slip.ALIF_MAQSURA_FOR_YA,
    Slip.HAMZA_LEFT_OUT | Slip.HA_FOR_TA_MARBUTA,
}


def _is_tolerated(kind: Kind) -> bool:
    """Whether a misspelled reading is offered beside one that is spelled as written."""
    if kind.source == Source.RARE:
        return not kind.spelling
    if kind.source == Source.DIALECT:
        return kind.spelling in (0, Slip.HAMZA_LEFT_OUT)
    return kind.spelling in (
        (0, Slip.HAMZA_LEFT_OUT) if kind.source in _MADE_BY_RULE else _TOLERATED
    )


@cache
def has_exact(kinds: Kinds) -> bool:
    """Whether a word has a usual reading that is spelled as written."""
    return any(not kind.spelling and kind.source not in MARGINAL for kind in kinds)


@cache
def plausible(kinds: Kinds) -> Kinds:
    """Leave out latent stems, and far-fetched misspellings if some reading needs none."""
    kinds = frozenset(kind for kind in kinds if kind.source != Source.LATENT)
    if has_exact(kinds):
        return frozenset(filter(_is_tolerated, kinds))
    usual = frozenset(kind for kind in kinds if kind.source != Source.RARE)
    likely = frozenset(kind for kind in usual if not kind.spelling & Slip.UNLIKELY) or usual
    tolerated = (0,) if usual else (0, Slip.HAMZA_LEFT_OUT)
    return likely | {kind for kind in kinds - usual if kind.spelling in tolerated}


def offered(found: AnyPool) -> AnyPool:
    """What an analyzer offers of all that its lexicon matches."""
    return found.keep(plausible).distinct()
