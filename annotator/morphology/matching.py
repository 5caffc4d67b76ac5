"""When two analyses, lemmas or vocalizations say the same thing in different conventions."""

import re
import unicodedata
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.analysis import (
    ATTACHED_PROCLITICS,
    ENDING,
    INFLECTION,
    Analysis,
    Segment,
    main_index,
)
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
_CONTENT_WORDS = ("NOUN", "PROPN", "ADJ", "VERB")
_WORD_CLASSES = {"VERB": "verb", "AUX": "verb"} | dict.fromkeys(
    ("ADP", "CCONJ", "SCONJ", "PART", "INTJ"), "particle"
)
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


def word_class(upos: str) -> str:
    """One of the three parts of speech of Arabic grammar: nominal, verb or particle."""
    return _WORD_CLASSES.get(upos, "nominal")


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
    """How far a guess agrees with a gold analysis.

    `content` is segmentation, lemma, being a verb or not, and a verb's inflection. It compares
    corpora of other conventions, and is None unless the gold is a noun, name, adjective or verb.
    """

    segmentation: bool
    lemma: bool
    upos: bool
    reading: bool
    full: bool
    content: bool | None = None


def _judged(analysis: Analysis) -> tuple[Segment, tuple[object, ...]]:
    """The segment that accuracy is judged on, and the segmentation.

    To treebanks a particle that should have had a space after it is a word, not a proclitic.
    """
    segments = analysis.segments
    place = main_index(segments, ATTACHED_PROCLITICS)
    return segments[place], (len(segments), *(bare(clitic.form) for clitic in segments[:place]))


def compare(gold: Analysis, guess: Analysis) -> Verdict:
    """Judge a guess by what the gold states; a feature that the gold omits is not judged."""
    (wanted, wanted_clitics), (got, got_clitics) = _judged(gold), _judged(guess)
    wrong = {name for name, value in wanted.features.items() if got.features.get(name) != value}
    segmentation, inflected = wanted_clitics == got_clitics, wrong.isdisjoint(INFLECTION)
    lemma = same_lemma(wanted, got)
    upos = segmentation and broad_upos(wanted.upos) == broad_upos(got.upos)
    reading = upos and lemma and inflected
    content = None
    if wanted.upos in _CONTENT_WORDS:
        verb, guessed_verb = wanted.upos == "VERB", broad_upos(got.upos) == "VERB"
        content = segmentation and lemma and verb == guessed_verb and (inflected or not verb)
    full = reading and wrong.isdisjoint(ENDING)
    return Verdict(segmentation, lemma, upos, reading, full, content)
