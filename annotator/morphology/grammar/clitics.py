"""The clitics that UD Arabic splits off."""

import re
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.morphology.grammar.script import arabic, arabic_lemma, letters_of


class Proclitic(NamedTuple):
    vocalized: str
    upos: str
    tag: str
    gloss: str

    @property
    def segment(self) -> Segment:
        return _proclitic_segment(self)


@cache
def _proclitic_segment(clitic: Proclitic) -> Segment:
    form, lemma = letters_of(clitic.vocalized), arabic_lemma(clitic.vocalized)
    return Segment(form, lemma, clitic.upos, "", arabic(clitic.vocalized), clitic.gloss)


WA = Proclitic("wa", "CCONJ", "CONJ", "and")
FA = Proclitic("fa", "CCONJ", "CONJ", "so; then")
BI = Proclitic("bi", "ADP", "PREP", "with; by")
KA = Proclitic("ka", "ADP", "PREP", "like; as")
LI = Proclitic("li", "ADP", "PREP", "to; for")
LI_PURPOSE = Proclitic("li", "SCONJ", "SUBJUNC", "so that")
LA = Proclitic("la", "PART", "EMPHATIC_PARTICLE", "indeed")
SA = Proclitic("sa", "PART", "FUT", "will")
QUESTION = Proclitic(">a", "PART", "INTERROG_PART", "is it that")
RUN_ON = (
    Proclitic("lA", "PART", "NEG_PART", "not; no"),
    Proclitic("mA", "PART", "NEG_PART", "not"),
    Proclitic("yA", "PART", "VOC_PART", "O"),
)
"""Particles that people often write with no space after them."""


class Pronoun(NamedTuple):
    vocalized: str
    possessive: str
    object: str


PRONOUNS = {
    "1MS": Pronoun("iy", "my", "me"),
    "1MP": Pronoun("nA", "our", "us"),
    "2MS": Pronoun("ka", "your", "you"),
    "2FS": Pronoun("ki", "your", "you"),
    "2MD": Pronoun("kumA", "your", "you both"),
    "2MP": Pronoun("kumo", "your", "you"),
    "2FP": Pronoun("kun~a", "your", "you"),
    "3MS": Pronoun("hu", "his; its", "him; it"),
    "3FS": Pronoun("hA", "her; its; their", "her; it; them"),
    "3MD": Pronoun("humA", "their", "them both"),
    "3MP": Pronoun("humo", "their", "them"),
    "3FP": Pronoun("hun~a", "their", "them"),
}
GENDERS = {"M": "Masc", "F": "Fem"}
NUMBERS = {"S": "Sing", "D": "Dual", "P": "Plur"}


def person_code(tag: str) -> str:
    """The person, gender and number in a native tag; masculine where it names no gender."""
    found = re.search(r"([123])([MF]?)([SDP])", tag)
    return found[1] + (found[2] or "M") + found[3] if found else ""


def attach_pronoun(host: str, code: str, object_of_verb: bool = False) -> tuple[str, str]:
    """A vocalized host with a pronoun on it, and the pronoun as it sounds there."""
    sound = PRONOUNS[code].vocalized
    if code == "1MS":
        if object_of_verb:
            return host + "niy", "niy"
        if host.endswith(("ayo", "iy", "uw")):
            return re.sub("uw$", "iy", host).removesuffix("o") + "~a", "ya"
        if host.endswith("A"):
            return host + "ya", "ya"
        return host.rstrip("aiuo") + sound, sound
    if sound.startswith("hu") and host.endswith(("i", "iy", "ayo")):
        sound = "hi" + sound[2:]
    return host + sound, sound


@cache
def pronoun_segment(code: str, sound: str, case: str, possessive: bool) -> Segment:
    feats = f"Case={case}|Gender={GENDERS[code[1]]}|Number={NUMBERS[code[2]]}|Person={code[0]}"
    gloss = PRONOUNS[code].possessive if possessive else PRONOUNS[code].object
    return Segment(letters_of(sound), "هُوَ", "PRON", feats, arabic(sound).lstrip("ِ"), gloss)
