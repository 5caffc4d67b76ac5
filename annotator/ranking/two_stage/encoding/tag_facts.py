"""What a morphological tag says, in the terms that features are written in."""

from collections.abc import Callable
from typing import Final, Generic, NamedTuple, TypeVar

import numpy as np

from annotator.morphology.analysis import parse_features
from annotator.morphology.reading import MorphTag

T = TypeVar("T")


class Role:
    """What a word is to the words around it. Released models' features hold these numbers."""

    OTHER: Final = 0
    NOMINAL: Final = 1
    MODIFIER: Final = 2
    VERB: Final = 3
    PREPOSITION: Final = 4
    SUBORDINATOR: Final = 5
    PUNCTUATION: Final = 6


SPEAKER, HEARER = 64, 128
"""The bits for the first and the second person, as released models' features hold them."""


class Participant:
    """Whom a verb's subject or an attached pronoun stands for."""

    NOBODY: Final = 0
    SPEAKER: Final = 1
    SPEAKERS: Final = 2
    HEARER: Final = 3
    HE: Final = 4
    SHE: Final = 5
    THEY_TWO: Final = 6
    THEY: Final = 7


OPEN_CLASSES = ("NOUN", "ADJ", "PROPN", "VERB")
_FEMININE_SUFFIXES = ("ap", "At", "atAn")
_ROLES = {
    "NOUN": Role.NOMINAL,
    "NUM": Role.NOMINAL,
    "PRON": Role.NOMINAL,
    "ADJ": Role.MODIFIER,
    "VERB": Role.VERB,
    "ADP": Role.PREPOSITION,
    "SCONJ": Role.SUBORDINATOR,
    "PUNCT": Role.PUNCTUATION,
}


class TagFacts(NamedTuple, Generic[T]):
    """What a tag says, as strings; or what many say, as columns of codes, 0 for an empty one."""

    name: T
    upos: T
    kind: T  # the part of speech, with names as nouns
    clitics: T
    inner_clitic: T  # the proclitic next to the stem
    outer_clitic: T
    clitic_classes: T  # the proclitics' parts of speech
    article: T
    suffix: T
    pronoun: T
    has_pronoun: T
    person: T
    gender: T
    number: T
    in_suffix: T  # whether the suffix shows those three
    tense: T  # aspect and voice
    passive: T


class EndingFacts(NamedTuple):
    """Endings as columns of codes."""

    case: np.ndarray
    state: np.ndarray
    mood: np.ndarray


TagView = Callable[[TagFacts[np.ndarray]], tuple[np.ndarray, ...]]
EndingView = Callable[[TagFacts[np.ndarray], EndingFacts], tuple[np.ndarray, ...]]
"""A view picks the facts of a tag, or of a tag with one ending, that a feature is about."""


def facts_of(tag: MorphTag) -> TagFacts[str]:
    features = parse_features(tag.inflection)
    inner, outer = (*reversed(tag.proclitics), "", "")[:2]
    aspect, voice = features.get("Aspect", ""), features.get("Voice", "")
    return TagFacts(
        name=tag.name,
        upos=tag.upos,
        kind="NOUN" if tag.upos == "PROPN" else tag.upos,
        clitics="+".join(tag.proclitics),
        inner_clitic=inner,
        outer_clitic=outer,
        clitic_classes="+".join([clitic.partition("/")[2] for clitic in tag.proclitics]),
        article="Al" * tag.article,
        suffix=tag.suffix,
        pronoun=tag.pronoun,
        has_pronoun="yes" * bool(tag.pronoun),
        person=features.get("Person", ""),
        gender=features.get("Gender", "Fem" * (tag.suffix in _FEMININE_SUFFIXES)),
        number=features.get("Number", ""),
        in_suffix="yes" * (aspect == "Perf" or bool(tag.suffix)),
        tense=aspect + voice,
        passive="yes" * (voice == "Pass"),
    )


def role_of(facts: TagFacts[str]) -> int:
    return _ROLES.get(facts.kind, Role.OTHER)


def persons_of(facts: TagFacts[str]) -> int:
    """Whether the word itself, or its pronoun, is the speaker or the hearer."""
    persons = (facts.person, facts.pronoun[:1])
    return SPEAKER * ("1" in persons) + HEARER * ("2" in persons)


def participant(person: str, gender: str, number: str) -> int:
    """By the first letters of the three features."""
    if person == "1":
        return Participant.SPEAKER if number == "S" else Participant.SPEAKERS
    if person != "3":
        return Participant.HEARER if person == "2" else Participant.NOBODY
    if number == "S":
        return Participant.SHE if gender == "F" else Participant.HE
    return Participant.THEY_TWO if number == "D" else Participant.THEY


def subject_of(facts: TagFacts[str]) -> int:
    return participant(facts.person, facts.gender[:1], facts.number[:1])


def object_of(facts: TagFacts[str]) -> int:
    return participant(*facts.pronoun.ljust(len("3MS"))[: len("3MS")])


def takes_feminine_verb(facts: TagFacts[str]) -> bool:
    return facts.gender == "Fem" or facts.number == "Plur" or facts.upos == "PROPN"


def may_end_in_sukun(tag: MorphTag) -> bool:
    if tag.pronoun:
        return tag.pronoun in ("2MP", "3MP") or "/" in tag.pronoun
    return tag.upos not in ("NOUN", "ADJ", "PROPN") or tag.suffix == "An"
