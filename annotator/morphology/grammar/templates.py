"""What a prefix and a suffix make of a kind of stem: everything in a reading but the stem."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import Segment, format_features
from annotator.morphology.grammar import clitics, endings
from annotator.morphology.grammar.affixes import Prefix, Suffix
from annotator.morphology.grammar.clitics import GENDERS, NUMBERS, Proclitic, person_code
from annotator.morphology.grammar.endings import Ending
from annotator.morphology.grammar.stem import Declension, Paradigm
from annotator.morphology.reading import EndingKey, MorphTag, clitic_name, morph_tag

_NATIVE_NOMINALS = {"PROPN": "NOUN_PROP", "NUM": "NOUN_NUM"}
_MOOD_PARTICLES = (clitics.SA, clitics.LA, clitics.LI_PURPOSE)
_NATIVE_VERBS = {"PV": "VERB_PERFECT", "IV": "VERB_IMPERFECT", "CV": "VERB_IMPERATIVE"}


@dataclass(eq=False, slots=True)
class Shape:
    """`before` and `after` are the affixes' letters; `lead` is an imperfect's own prefix."""

    before: str
    after: str
    proclitics: tuple[Proclitic, ...]
    segments: tuple[Segment, ...]  # those of the proclitics
    lead: str
    endings: tuple[Ending, ...]
    pronoun: str
    pronoun_case: str
    tag: str
    morph_tag: MorphTag


class Body(NamedTuple):
    """The part of a shape that many runs of proclitics share."""

    upos: str
    inflection: str
    endings: tuple[Ending, ...]
    tag: str
    suffix_kind: str = ""
    pronoun_case: str = "Gen"


@cache
def _lead_in(
    proclitics: tuple[Proclitic, ...], article: bool
) -> tuple[tuple[Segment, ...], tuple[str, ...], str]:
    """The proclitics' segments and names, and the start of the native tag."""
    tags = [clitic.tag for clitic in proclitics] + ["DET"] * article
    segments = tuple(clitic.segment for clitic in proclitics)
    return segments, tuple(map(clitic_name, segments)), "".join(tag + "+" for tag in tags)


@cache
def _allowed(
    options: tuple[Ending, ...], governed: bool
) -> tuple[tuple[Ending, ...], tuple[EndingKey, ...]]:
    kept = tuple(ending for ending in options if not governed or ending.case in ("Gen", ""))
    return kept, tuple(ending[:3] for ending in kept)


def make_shape(prefix: Prefix, suffix: Suffix, body: Body) -> Shape | None:
    """None if no ending is left once an attached preposition has required the genitive."""
    segments, names, lead_tag = _lead_in(prefix.proclitics, prefix.article)
    options, keys = _allowed(body.endings, bool(segments) and segments[-1].upos == "ADP")
    if not options:
        return None
    return Shape(
        prefix.letters,
        suffix.letters,
        prefix.proclitics,
        segments,
        prefix.vocalized,
        options,
        suffix.pronoun,
        body.pronoun_case,
        lead_tag + body.tag,
        morph_tag(
            names,
            prefix.article,
            body.upos,
            body.inflection,
            body.suffix_kind,
            suffix.pronoun,
            keys,
        ),
    )


def _lettered_sound(suffix: Suffix, paradigm: Paradigm, nominative: bool, has_nun: bool) -> str:
    if "_DU" in suffix.tag:
        alif = "" if "|" in suffix.category else "A"
        return "at" * ("FEM" in suffix.tag) + (alif if nominative else "ayo") + "ni" * has_nun
    if paradigm.ending == Declension.ALIF:
        return ("awo" if nominative else "ayo") + "na" * has_nun
    return ("uw" if nominative else "iy") + "na" * has_nun


def _nominal_endings(
    paradigm: Paradigm, article: bool, suffix: Suffix
) -> tuple[str, str, list[Ending]]:
    """The kind of suffix, the number that it gives, and the endings."""
    tag, pronoun = suffix.tag, bool(suffix.pronoun)
    if tag == "ACC_INDEF":
        return "AF", "", [] if article else [Ending("Acc", "Ind", "", "AF")]
    if "FEM_SG" in tag:
        return "ap", "", endings.feminine_endings(paradigm.upos == "PROPN", article, pronoun)
    if "FEM_PL" in tag:
        sound = "|t" if suffix.letters.startswith("آ") else "At"
        return "At", "Plur", endings.feminine_plural_endings(sound, article, pronoun)
    if "_DU" in tag or "MASC_PL" in tag:
        nominative, has_nun = "NOM" in tag, not pronoun and suffix.letters.endswith("ن")
        sound = _lettered_sound(suffix, paradigm, nominative, has_nun)
        found = endings.lettered_endings(sound, nominative, has_nun, article)
        kind = "atAn" if "FEM_DU" in tag else "An" if "_DU" in tag else "uwn"
        return kind, "Dual" if "_DU" in tag else "Plur", found
    declension, _, seat = paradigm.ending.partition(":")
    found = endings.singular_endings(declension, article, pronoun)
    if seat and pronoun and suffix.pronoun != "1MS":  # the hamza's seat shows the case
        found = [ending for ending in found if ending.case == seat]
    return "", "", found


@cache
def _nominal_body(article: bool, paradigm: Paradigm, suffix: Suffix) -> Body | None:
    feminine = "FEM" in suffix.tag
    allowed = {"f": feminine, "m": not feminine, "p": "FEM_PL" in suffix.tag, "d": article}
    if not allowed.get(paradigm.only, True) or (article and suffix.pronoun):
        return None
    kind, number, options = _nominal_endings(paradigm, article, suffix)
    features = {"Number": number or paradigm.number}
    if paradigm.upos == "ADJ":
        agrees = feminine and paradigm.number != "Plur"
        features["Gender"] = "Fem" if agrees else paradigm.gender or "Masc"
    elif paradigm.upos == "NUM":
        counted = paradigm.number or kind == "At"
        features = features if counted else {"Gender": paradigm.gender}
    else:  # the lexicon's nouns state no gender, but a treebank's or a user's may
        features["Gender"] = paradigm.gender
    tag = _NATIVE_NOMINALS.get(paradigm.upos, paradigm.upos)
    if suffix.tag.startswith("NSUFF"):
        tag += "+" + suffix.tag
    return Body(paradigm.upos, format_features(features), tuple(options), tag, kind)


def _subject_sound(paradigm: Paradigm, suffix: Suffix) -> str:
    """A subject suffix, made a diphthong after a stem in -a and a long vowel elsewhere."""
    sound = suffix.vocalized
    if paradigm.ending == "cut-a":
        return re.sub("^iy", "yo", re.sub("^uw", "wo", sound))
    sound = re.sub("^wo", "uw", sound)
    return sound + "o" * sound.endswith(("at", "um"))


def _moods(particle: Proclitic | None, paradigm: Paradigm, suffix: Suffix) -> list[Ending]:
    if suffix.tag:
        stated = suffix.tag.partition("MOOD:")[2] or "ISJ"
        names = {"I": "Ind", "S": "Sub", "J": "Jus"}
        vowels = {names[m]: _subject_sound(paradigm, suffix) for m in stated if m in names}
    else:
        vowels = endings.mood_vowels(paradigm.ending)
    possible = {"Ind", "Sub", "Jus"}
    if particle in (clitics.SA, clitics.LA):
        possible = {"Ind"}
    elif particle == clitics.LI_PURPOSE:
        possible = {"Sub", "Jus"}
    return [Ending("", "", mood, sound) for mood, sound in vowels.items() if mood in possible]


@cache
def _verb_body(
    particle: Proclitic | None, person: str, paradigm: Paradigm, suffix: Suffix
) -> Body | None:
    kind = paradigm.category[:2]
    subject = person if kind == "IV" else person_code(suffix.tag)
    if not subject or (paradigm.voice == "Pass" and suffix.pronoun):
        return None
    features = {"Person": subject[0], "Gender": GENDERS[subject[1]], "Number": NUMBERS[subject[2]]}
    if kind == "IV":
        features |= {"Aspect": "Imp", "Voice": paradigm.voice}
        options = _moods(particle, paradigm, suffix)
    elif kind == "PV":
        features |= {"Aspect": "Perf", "Voice": paradigm.voice}
        options = [Ending("", "", "", _subject_sound(paradigm, suffix))]
    else:
        sound = _subject_sound(paradigm, suffix)
        if subject == "2MS":
            sound = endings.mood_vowels(paradigm.ending).get("Jus", "o")
        options = [Ending("", "", "Imp", sound)]
    stem_tag = _NATIVE_VERBS[kind] + "_PASSIVE" * (paradigm.voice == "Pass")
    lead_tag = "IV" + (subject.replace("M", "") if subject[0] == "1" else subject)
    tag = "+".join(filter(None, (lead_tag * (kind == "IV"), stem_tag, suffix.tag)))
    return Body("VERB", format_features(features), tuple(options), tag, "", "Acc")


@cache
def _without_category(paradigm: Paradigm, kept: int) -> Paradigm:
    """A body depends on no more of a category than the letters that name a verb's aspect."""
    return paradigm._replace(category=paradigm.category[:kept])


def shape_for(prefix: Prefix, paradigm: Paradigm, suffix: Suffix) -> Shape | None:
    """The shape of compatible affixes around a stem; None if the grammar rules it out."""
    if paradigm.upos == "VERB":
        last = prefix.proclitics[-1] if prefix.proclitics else None
        particle = last if last in _MOOD_PARTICLES else None
        body = _verb_body(particle, prefix.subject, _without_category(paradigm, 2), suffix)
    else:
        body = _nominal_body(prefix.article, _without_category(paradigm, 0), suffix)
    return body and make_shape(prefix, suffix, body)
