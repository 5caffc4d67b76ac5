"""A stem with all that is needed to inflect it."""

from collections.abc import Sequence
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from annotator.morphology.grammar.script import letters_of, pattern_of
from annotator.text.letters import lookup_key


class Declension(StrEnum):
    """How a nominal stem with no suffix takes its case endings."""

    TRIPTOTE = "triptote"
    DIPTOTE = "diptote"
    FIXED = "fixed"  # دنيا، كيلو
    ALIF = "alif"  # مستوى: no case vowel, but tanwin
    DEFECTIVE = "defective"  # قاضي
    SHORTENED = "shortened"  # قاضٍ
    NOMINATIVE = "Nom"  # the letters show the case: أبو، وزراؤ
    GENITIVE = "Gen"
    ACCUSATIVE = "Acc"
    HAMZA = "hamza"  # بناء: triptote, but the accusative has no alif


class Only(StrEnum):
    """What narrows or widens a stem's category."""

    FEMININE = "f"  # it needs a feminine suffix
    MASCULINE = "m"  # it takes none
    FEMININE_PLURAL = "p"
    DEFINITE = "d"  # it needs the article
    CONJOINED = "w"  # it needs a proclitic
    TWO_OBJECTS = "o"  # a passive that keeps one object: أُوتِيتُهُ


class Paradigm(NamedTuple):
    """What decides the affixes and endings of a stem.

    `category` is the tables' own. For a verb, `ending` says how the imperfect's moods sound
    (see `endings.mood_vowels`); for a nominal it is a `Declension`. `only` is empty or an `Only`.
    """

    category: str
    upos: str
    ending: str = ""
    gender: str = ""
    number: str = ""
    voice: str = ""
    only: str = ""

    def pack(self) -> str:
        return " ".join(self)

    @staticmethod
    @cache
    def unpack(packed: str) -> "Paradigm":
        return Paradigm(*packed.split(" "))


class Stem(NamedTuple):
    """`vocalized` is Buckwalter; `letters`, `lemma` and `root` are Arabic.

    `source` is a `reading.Source`.
    `adverb` is the gloss of the indefinite accusative, where that has a sense of its own.
    `clues` says how the lexicon lists the stem, which hints at how common and what kind it is.
    """

    letters: str
    vocalized: str
    paradigm: str
    lemma: str
    lemma_id: str
    gloss: str
    root: str
    source: str
    pattern: str
    adverb: str = ""
    clues: str = ""


def nominal_category(name: str, stem: str) -> str:
    """The tables' category for a stem: those in ل have their own, since لل swallows a lam."""
    return name + "_L" * stem.startswith("l")


def make_stem(
    vocalized: str,
    paradigm: Paradigm,
    lemma: str,
    lemma_id: str,
    source: str,
    gloss: str = "",
    root: str = "",
) -> Stem:
    letters, pattern = letters_of(vocalized), pattern_of(vocalized)
    return Stem(letters, vocalized, paradigm.pack(), lemma, lemma_id, gloss, root, source, pattern)


def index_stems(stems: Sequence[Stem]) -> dict[str, list[Stem]]:
    """Stems by the look-up key of their letters."""
    index: dict[str, list[Stem]] = {}
    for stem in stems:
        index.setdefault(lookup_key(stem.letters), []).append(stem)
    return index
