"""Outlines and their endings as rows of codes: label elements, attributes and views."""

from collections.abc import Iterable, Sequence
from functools import cache
from itertools import count
from typing import Generic, NamedTuple, TypeVar

import numpy as np

from annotator.morphology.analysis import parse_features
from annotator.morphology.reading import MorphTag
from annotator.support.arrays import Growing, code, codes, hashed, mix, starts_of

ELEMENTS = (
    *("pre1", "pre2", "det", "pos", "dpos", "suf"),
    *("perpos", "numpos", "genpos", "persuf", "numsuf", "gensuf", "pron"),
)
"""The paper's label elements but the lemma, and the mood, which is counted with the endings."""

ENDING_VALUES = ("Nom", "Acc", "Gen", "Ind", "Cons", "Def", "Ind", "Sub", "Jus")

# The columns of an outline's row.
NAME, CLASS = 0, 1
ELEMENT_COLUMNS = slice(2, 2 + len(ELEMENTS))
LABEL_COLUMNS = slice(0, ELEMENT_COLUMNS.stop)
UPOS, COARSE, FINE, AGREEMENT, ROLE, ARTICLE, MAY_END_IN_SUKUN, FIRST_ENDING, ENDINGS = range(
    15, 24
)
ATTRIBUTES = slice(24, 30)

# The columns of an ending's row.
ENDING, STATE = 0, 1
ENDING_ATTRIBUTES = slice(2, 5)
ENDING_FLAGS = slice(5, 14)
LEFT_VIEWS, RIGHT_VIEWS = slice(14, 24), slice(24, 34)

# What a word is to the words after it.
OTHER, NOMINAL, MODIFIER, VERB, PREPOSITION, OPENER, BREAK = range(7)
PLAIN_ROLE = 7  # the bits of the above; the rest are flags
CONJOINED, GOVERNED, OPEN_CLASS, SPEAKER, HEARER = 8, 16, 32, 64, 128
FEMININE = 256  # or a plural, which may take a feminine verb as well

_OPEN = ("NOUN", "ADJ", "PROPN", "VERB")
_ROLES = {"VERB": VERB, "ADP": PREPOSITION, "SCONJ": OPENER, "PUNCT": BREAK, "ADJ": MODIFIER}


_code = cache(code)
T = TypeVar("T")


class _Facts(NamedTuple, Generic[T]):
    """What an outline says, as strings, or what many say, as columns of codes."""

    name: T
    upos: T
    kind: T  # the part of speech, with names as nouns
    clitics: T
    closer: T  # the proclitic next to the stem
    farther: T
    link: T  # the kinds of the proclitics
    article: T
    suffix: T
    pronoun: T
    attached: T  # whether there is a pronoun
    person: T
    gender: T
    number: T
    in_suffix: T  # whether the suffix shows those three
    tense: T
    passive: T


def _facts(morph_tag: MorphTag) -> _Facts[str]:
    features = parse_features(morph_tag.inflection)
    feminine = "Fem" if morph_tag.suffix in ("ap", "At", "atAn") else ""
    closer, farther = (*reversed(morph_tag.proclitics), "", "")[:2]
    aspect, voice = features.get("Aspect", ""), features.get("Voice", "")
    return _Facts(
        morph_tag.name,
        morph_tag.upos,
        "NOUN" if morph_tag.upos == "PROPN" else morph_tag.upos,
        "+".join(morph_tag.proclitics),
        closer,
        farther,
        "+".join([clitic.partition("/")[2] for clitic in morph_tag.proclitics]),
        "Al" * morph_tag.article,
        morph_tag.suffix,
        morph_tag.pronoun,
        "yes" * bool(morph_tag.pronoun),
        features.get("Person", ""),
        features.get("Gender", feminine),
        features.get("Number", ""),
        "yes" * (aspect == "Perf" or bool(morph_tag.suffix)),
        aspect + voice,
        "yes" * (voice == "Pass"),
    )


def _may_end_in_sukun(morph_tag: MorphTag) -> bool:
    if morph_tag.pronoun:
        return morph_tag.pronoun in ("2MP", "3MP") or "/" in morph_tag.pronoun
    return morph_tag.upos not in ("NOUN", "ADJ", "PROPN") or morph_tag.suffix == "An"


def _role(morph_tag: MorphTag, facts: _Facts[str]) -> int:
    role = _ROLES.get(facts.kind, NOMINAL if facts.kind in ("NOUN", "NUM", "PRON") else OTHER)
    flags = CONJOINED * ("CCONJ" in facts.link) + GOVERNED * ("ADP" in facts.link)
    persons = (facts.person, morph_tag.pronoun[:1])
    flags += SPEAKER * ("1" in persons) + HEARER * ("2" in persons)
    flags += FEMININE * (
        facts.gender == "Fem" or facts.number == "Plur" or morph_tag.upos == "PROPN"
    )
    return role + flags + OPEN_CLASS * (facts.upos in _OPEN)


def _coded(rows: Iterable[Iterable[str]]) -> np.ndarray:
    """Rows of strings as columns of codes. An empty string's is 0."""
    return np.array([list(map(_code, row)) for row in rows]).T


def _joined(*groups: tuple[np.ndarray, ...], first: int = 0) -> list[np.ndarray]:
    """A code for each group of columns, and for its place among the groups."""
    return [hashed(mix(*group, place), 32) for place, group in enumerate(groups, first)]


def _morph_tag_rows(f: _Facts[np.ndarray], others: np.ndarray) -> np.ndarray:
    """`others` are the columns from `ROLE` to `ENDINGS`."""
    inflection = (f.person, f.number, f.gender)
    elements = (f.closer, f.farther, f.article, f.kind, *_joined((f.upos, f.tense)), f.suffix)
    of_stem = (value * (f.in_suffix == 0) for value in inflection)
    of_suffix = (value * (f.in_suffix != 0) for value in inflection)
    accusative = f.suffix == code("AF")
    views = _joined(
        (f.link, f.article, f.kind, f.attached, accusative),
        (f.name, f.suffix),
        (f.kind, f.gender, f.number, f.person, f.article),
    )
    attributes = _joined(
        (f.upos,),
        (f.link, f.kind),
        (f.kind, f.gender, f.number, f.person),
        (f.tense, f.article, f.kind),
        (f.attached, f.kind),
        (f.upos,),  # a function word's lemma joins this one
    )
    label = (f.name, *_joined((f.kind, f.passive)), *elements, *of_stem, *of_suffix, f.pronoun)
    return np.column_stack((*label, f.upos, *views, others, *attributes))


def _ending_rows(f: _Facts[np.ndarray], endings: np.ndarray) -> np.ndarray:
    """`f` has each ending's outline."""
    case, state, mood = endings
    whole = (f.name, f.suffix, case, state, mood)
    indefinite = state == code("Ind")
    attributes = _joined((case, mood), (state,), (f.kind, *endings), first=ATTRIBUTES.stop)
    left = _joined(
        (f.upos, state, f.attached),
        (f.kind, case, state, f.attached),
        (f.kind, f.gender, f.number, indefinite, f.article * ~indefinite),
        (f.kind, f.tense, f.gender, f.number, f.person, f.attached),
        (case, mood, f.link),
        whole,
        (f.kind, case, state),
        (f.upos, f.attached, f.tense),
        (f.upos, f.attached, f.number),
        (f.upos,),
    )
    right = _joined(
        (f.clitics, f.article, f.upos, case, mood),
        (f.link, f.kind, case, state),
        (f.link, f.kind, f.gender, f.number, f.person, f.article),
        (f.link, f.kind, case, f.gender),
        (f.link, f.kind, case, mood),
        whole,
        (f.upos, f.link),
        (f.link, f.kind, case, mood, f.tense),
        (f.clitics, f.kind, f.gender, f.number, f.article),
        (f.upos, f.clitics),
    )
    flags = endings.repeat(3, 0) == codes(ENDING_VALUES)[:, None]
    return np.column_stack((mix(case, state, mood), state, *attributes, *flags, *left, *right))


LEXICAL_LEFT = (7, 8, 9)
LEXICAL_RIGHT = (6, 9)
"""The views that are joined with the lemma."""


class MorphTagTable:
    def __init__(self) -> None:
        self._numbers: dict[MorphTag, int] = {}
        self.morph_tags = Growing(ATTRIBUTES.stop)
        self.endings = Growing(RIGHT_VIEWS.stop)

    def numbers(self, morph_tags: Sequence[MorphTag]) -> list[int]:
        if new := [
            morph_tag for morph_tag in dict.fromkeys(morph_tags) if morph_tag not in self._numbers
        ]:
            self._add(new)
        return [self._numbers[morph_tag] for morph_tag in morph_tags]

    def _add(self, morph_tags: Sequence[MorphTag]) -> None:
        facts = list(map(_facts, morph_tags))
        columns, sizes = _coded(facts), np.array([len(one.endings) for one in morph_tags])
        endings = _coded(ending for morph_tag in morph_tags for ending in morph_tag.endings)
        first = self.endings.extend(_ending_rows(_Facts(*columns.repeat(sizes, 1)), endings))
        others = [
            (_role(morph_tag, f), morph_tag.article, _may_end_in_sukun(morph_tag))
            for morph_tag, f in zip(morph_tags, facts, strict=True)
        ]
        rest = np.column_stack((others, first + starts_of(sizes)[:-1], sizes))
        number = self.morph_tags.extend(_morph_tag_rows(_Facts(*columns), rest))
        self._numbers.update(zip(morph_tags, count(number)))
