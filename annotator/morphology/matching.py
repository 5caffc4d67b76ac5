"""When two analyses, lemmas or vocalizations say the same thing in different conventions."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.analysis import ENDING, INFLECTION, Analysis, Segment
from annotator.text.letters import (
    DAGGER_ALIF,
    DAMMA,
    FATHA,
    FATHATAN,
    KASRA,
    SHADDA,
    SUKUN,
    WASLA,
    bare,
)

_BROAD_UPOS = {"PROPN": "NOUN", "DET": "PRON", "AUX": "VERB", "CCONJ": "SCONJ"}
_ONE_LETTER_CLITICS = frozenset("وفبلكسأ")
_UNWRITTEN = str.maketrans(WASLA, "ا", SUKUN + DAGGER_ALIF + FATHATAN)
_PLAIN_ALIF = str.maketrans("أإآ", "ااا")
_VOWEL = "[\u064b-\u0650]"
_VOWEL_THEN_SHADDA = re.compile(f"({_VOWEL}){SHADDA}")
_BEFORE_LONG_VOWEL = re.compile(f"{FATHA}(?=[اىة])|{KASRA}(?=ي)|{DAMMA}(?=و)")
_ON_ALIF_OR_FINAL = re.compile(f"(?<=[اإآ])[{FATHA}{DAMMA}{KASRA}]|{_VOWEL}+$")
_SUN_LETTER = re.compile(f"(?<=^ال.){SHADDA}")


def broad_upos(upos: str) -> str:
    """A part of speech with the pairs merged that corpora divide each in its own way."""
    return _BROAD_UPOS.get(upos, upos)


@lru_cache(maxsize=1 << 17)
def lemma_key(lemma: str) -> str:
    """A lemma less its sense number and the marks that dictionaries write differently."""
    key = unicodedata.normalize("NFC", lemma.partition("_")[0].partition("-")[0])
    key = _VOWEL_THEN_SHADDA.sub(SHADDA + r"\1", key.translate(_UNWRITTEN))
    return _SUN_LETTER.sub("", _ON_ALIF_OR_FINAL.sub("", _BEFORE_LONG_VOWEL.sub("", key)))


def name_key(lemma: str) -> str:
    """A name's letters alone, since foreign names have no settled vowels."""
    return bare(lemma_key(lemma)).translate(_PLAIN_ALIF)


def same_lemma(gold: Segment, guess: Segment) -> bool:
    """Whether the guess has the gold's lemma. Any pronoun matches any other."""
    if broad_upos(gold.upos) == broad_upos(guess.upos) == "PRON":
        return True
    key = name_key if gold.upos == "PROPN" else lemma_key
    return key(gold.lemma) == key(guess.lemma)


class Verdict(NamedTuple):
    """How far a guess agrees with a gold analysis."""

    segmentation: bool
    lemma: bool
    upos: bool
    reading: bool
    full: bool


def _morph_tag(analysis: Analysis) -> tuple[Segment, tuple[object, ...]]:
    """The segment that accuracy is judged on, and the segmentation.

    The published figures' rule is kept here, though it differs from `main_index` on a few words:
    it takes any final pronoun in ه ك ن ي for an attached one, even in وهو.
    """
    forms = [bare(segment.form) for segment in analysis.segments]
    attached = len(forms) > 1 and analysis.segments[-1].upos == "PRON" and forms[-1][:1] in "هكني"
    place = 0
    while place < len(forms) - 1 - attached and forms[place] in _ONE_LETTER_CLITICS:
        place += 1
    return analysis.segments[place], (len(forms), *forms[:place])


def compare(gold: Analysis, guess: Analysis) -> Verdict:
    """Judge a guess by what the gold states; a feature that the gold omits is not judged."""
    (wanted, wanted_morph_tag), (got, got_morph_tag) = _morph_tag(gold), _morph_tag(guess)
    wrong = {name for name, value in wanted.features.items() if got.features.get(name) != value}
    segmentation = wanted_morph_tag == got_morph_tag
    lemma = same_lemma(wanted, got)
    upos = segmentation and broad_upos(wanted.upos) == broad_upos(got.upos)
    reading = upos and lemma and wrong.isdisjoint(INFLECTION)
    return Verdict(segmentation, lemma, upos, reading, reading and wrong.isdisjoint(ENDING))
