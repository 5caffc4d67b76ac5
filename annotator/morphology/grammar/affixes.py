"""The tables' prefixes and suffixes, taken apart into clitics and inflection."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.clitics import Proclitic, person_code
from annotator.morphology.lexicon.tables import Entry
from annotator.text.buckwalter import from_buckwalter

_CONJUNCTIONS = {"wa": clitics.WA, "fa": clitics.FA}
_PARTICLES = {"bi": clitics.BI, "ka": clitics.KA, "li": clitics.LI, "la": clitics.LA}
_PRONOUN_SOUND = re.compile(r"(h[uiA]|k[aiu]|niy|nA)(mA|mo?|n~a)?$")
_PRONOUN_TAG = re.compile("POSS_PRON|_DO:")


class Prefix(NamedTuple):
    """`subject` is an imperfect's person, gender and number, and `vocalized` its prefix."""

    letters: str
    category: str
    proclitics: tuple[Proclitic, ...]
    article: bool
    subject: str
    vocalized: str


class Suffix(NamedTuple):
    """`tag` and `vocalized` are those of the inflectional suffix alone."""

    letters: str
    category: str
    tag: str
    vocalized: str
    pronoun: str


def _prefix(entry: Entry) -> Prefix | None:
    rest, proclitics, subject = entry.vocalized, [], ""
    article = "DET" in entry.tags
    for tag in entry.tags:
        if tag.startswith("IV"):
            subject = person_code(tag)
        elif tag != "DET":
            sound, rest = rest[:2], rest[2:]
            known = {**_CONJUNCTIONS, **_PARTICLES, "sa": clitics.SA, ">a": clitics.QUESTION}
            if sound not in known:
                return None
            purpose = sound == "li" and tag != "PREP"
            proclitics.append(clitics.LI_PURPOSE if purpose else known[sound])
    letters = from_buckwalter(entry.letters)
    if subject and rest[:1] in ">|":
        letters = letters[:-1] + from_buckwalter(rest[0])
    return Prefix(
        letters, entry.category, tuple(proclitics), article, subject, rest * bool(subject)
    )


def _with_particle(prefix: Prefix, particle: Proclitic) -> Prefix:
    letters = particle.segment.form + prefix.letters
    return prefix._replace(letters=letters, proclitics=(particle, *prefix.proclitics))


def read_prefixes(entries: Iterable[Entry]) -> list[Prefix]:
    """The tables' prefixes, and the emphatic ل on an imperfect, which they lack."""
    prefixes = [prefix for entry in entries if (prefix := _prefix(entry))]
    bare_verbs = [prefix for prefix in prefixes if prefix.subject and not prefix.proclitics]
    prefixes += [_with_particle(prefix, clitics.LA) for prefix in bare_verbs]
    return list(dict.fromkeys(prefixes))


def _suffix(entry: Entry) -> Suffix:
    """Case and mood vowels, which later tables list, are dropped: `endings` supplies them."""
    tags, vocalized, pronoun = list(entry.tags), entry.vocalized, ""
    if tags and _PRONOUN_TAG.search(tags[-1]):
        pronoun = person_code(tags.pop())
        vocalized = _PRONOUN_SOUND.sub("", vocalized)
    if entry.letters == "A" and tags and re.search("INDEF_ACC|ACC_INDEF", tags[0]):
        tags = ["ACC_INDEF"]
    tags = [tag for tag in tags if not tag.startswith(("CASE_", "IVSUFF_MOOD"))]
    tag = tags[0] if tags else ""
    return Suffix(
        from_buckwalter(entry.letters), entry.category, tag, vocalized * bool(tag), pronoun
    )


def read_suffixes(entries: Iterable[Entry]) -> list[Suffix]:
    suffixes = (_suffix(entry) for entry in entries if not entry.category.startswith("FW"))
    return list(
        dict.fromkeys(s for s in suffixes if not s.pronoun or s.pronoun in clitics.PRONOUNS)
    )
