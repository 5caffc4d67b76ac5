"""The clitics that UD Arabic splits off."""

import re
from collections.abc import Iterable
from functools import cache

from annotator.morphology.analysis import Segment
from annotator.morphology.clitic_table import CLITICS, Host, ProcliticRow
from annotator.morphology.grammar.junctions import HOST_AND_MY, join
from annotator.morphology.grammar.script import arabic, arabic_lemma, letters_of


class Proclitic(ProcliticRow):
    __slots__ = ()

    @property
    def segment(self) -> Segment:
        return _proclitic_segment(self)


@cache
def _proclitic_segment(clitic: Proclitic) -> Segment:
    form, lemma = letters_of(clitic.vocalized), arabic_lemma(clitic.vocalized)
    return Segment(form, lemma, clitic.upos, "", arabic(clitic.vocalized), clitic.gloss)


Run = tuple[Proclitic, ...]

PROCLITICS = {name: Proclitic(*row) for name, row in CLITICS.proclitics.items()}
PRONOUNS = CLITICS.pronouns
GENDERS = {"M": "Masc", "F": "Fem"}
NUMBERS = {"S": "Sing", "D": "Dual", "P": "Plur"}


def runs_before(host: Host) -> dict[Run, str]:
    """The runs of proclitics that a host takes, each with the source of its readings, if any."""
    runs: dict[Run, str] = {}
    for combination in CLITICS.combinations:
        if combination.host == host:
            runs.setdefault(
                tuple(map(PROCLITICS.__getitem__, combination.names)), combination.source
            )
    return runs


def letters_of_run(run: Iterable[Proclitic]) -> str:
    return "".join(clitic.segment.form for clitic in run)


def opening_proclitic(vocalized: str, tag: str) -> Proclitic | None:
    """The proclitic that a lexicon's prefix starts with, given the tag of its first part."""
    fitting = [
        clitic
        for clitic in PROCLITICS.values()
        if vocalized.startswith(clitic.vocalized) and tag in (clitic.table_tags or (tag,))
    ]
    return max(fitting, key=lambda c: (len(c.vocalized), bool(c.table_tags)), default=None)


def person_code(tag: str) -> str:
    """The person, gender and number in a native tag; masculine where it names no gender."""
    found = re.search(r"([123])([MF]?)([SDP])", tag)
    return found[1] + (found[2] or "M") + found[3] if found else ""


def attach_pronoun(host: str, code: str, object_of_verb: bool = False) -> tuple[str, str]:
    """A vocalized host with a pronoun on it, and the pronoun as it sounds there."""
    sound = PRONOUNS[code].vocalized
    if object_of_verb and not host.endswith("n~"):
        sound = PRONOUNS[code].after_verb or sound
    if sound == "iy":
        whole = join(host, sound, HOST_AND_MY)
        return whole, sound if whole.endswith(sound) else "ya"
    if sound.startswith("hu") and host.endswith(("i", "iy", "ayo")):
        sound = "hi" + sound[2:]
    return host + sound, sound


@cache
def pronoun_segment(code: str, sound: str, case: str, possessive: bool) -> Segment:
    feats = f"Case={case}|Gender={GENDERS[code[1]]}|Number={NUMBERS[code[2]]}|Person={code[0]}"
    gloss = PRONOUNS[code].possessive if possessive else PRONOUNS[code].object
    return Segment(letters_of(sound), "هُوَ", "PRON", feats, arabic(sound).lstrip("ِ"), gloss)
