"""What a prefix and a suffix make of a kind of stem: everything in a reading but the stem."""

import re
from dataclasses import dataclass
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import Segment, format_features
from annotator.morphology.grammar import endings
from annotator.morphology.grammar.added_suffixes import ENERGETIC
from annotator.morphology.grammar.affixes import Prefix, Suffix
from annotator.morphology.grammar.clitics import GENDERS, NUMBERS, Proclitic, person_code
from annotator.morphology.grammar.endings import Ending
from annotator.morphology.grammar.stem import Declension, Only, Paradigm
from annotator.morphology.reading import EndingKey, MorphTag, clitic_name, morph_tag

_NATIVE_NOMINALS = {"PROPN": "NOUN_PROP", "NUM": "NOUN_NUM"}
_NATIVE_VERBS = {"PV": "VERB_PERFECT", "IV": "VERB_IMPERFECT", "CV": "VERB_IMPERATIVE"}


@dataclass(eq=False, slots=True)
class Affixation:
    """The clitics, affixes and endings around a stem. `before` and `after` are their letters."""

    before: str
    after: str
    proclitics: tuple[Proclitic, ...]
    segments: tuple[Segment, ...]  # those of the proclitics
    opening: str  # the sound of the proclitics
    subject_prefix: str  # an imperfect's
    endings: tuple[Ending, ...]
    pronoun: str
    pronoun_case: str
    tag: str
    morph_tag: MorphTag
    source: str  # what its readings count as, if not their stem's source


class Inflection(NamedTuple):
    """The part of an affixation that many runs of proclitics share."""

    upos: str
    features: str
    endings: tuple[Ending, ...]
    tag: str
    suffix_kind: str = ""
    pronoun_case: str = "Gen"


@cache
def _described_proclitics(
    proclitics: tuple[Proclitic, ...], article: bool
) -> tuple[tuple[Segment, ...], tuple[str, ...], str, str]:
    """The proclitics' segments, names and sound, and the start of the native tag."""
    tags = [clitic.tag for clitic in proclitics] + ["DET"] * article
    segments = tuple(clitic.segment for clitic in proclitics)
    sound = "".join(clitic.vocalized for clitic in proclitics)
    return segments, tuple(map(clitic_name, segments)), sound, "".join(tag + "+" for tag in tags)


@cache
def _allowed(
    options: tuple[Ending, ...], case: str
) -> tuple[tuple[Ending, ...], tuple[EndingKey, ...]]:
    kept = tuple(ending for ending in options if not case or ending.case in (case, ""))
    return kept, tuple(ending[:3] for ending in kept)


def make_affixation(prefix: Prefix, suffix: Suffix, inflection: Inflection) -> Affixation | None:
    """None if no ending is left once an attached preposition has required the genitive."""
    segments, names, opening, prefix_tag = _described_proclitics(prefix.proclitics, prefix.article)
    options, keys = _allowed(inflection.endings, prefix.proclitics[-1].case if segments else "")
    if not options:
        return None
    return Affixation(
        prefix.letters,
        suffix.letters,
        prefix.proclitics,
        segments,
        opening,
        prefix.vocalized,
        options,
        suffix.pronoun,
        inflection.pronoun_case,
        prefix_tag + inflection.tag,
        morph_tag(
            names,
            prefix.article,
            inflection.upos,
            inflection.features,
            inflection.suffix_kind,
            suffix.pronoun,
            keys,
        ),
        prefix.source or suffix.source,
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
def _nominal_inflection(article: bool, paradigm: Paradigm, suffix: Suffix) -> Inflection | None:
    feminine = "FEM" in suffix.tag
    allowed: dict[str, bool] = {
        Only.FEMININE: feminine,
        Only.MASCULINE: not feminine,
        Only.FEMININE_PLURAL: "FEM_PL" in suffix.tag,
        Only.DEFINITE: article,
    }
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
    return Inflection(paradigm.upos, format_features(features), tuple(options), tag, kind)


def _subject_sound(paradigm: Paradigm, suffix: Suffix) -> str:
    """A subject suffix, made a diphthong after a stem in -a and a long vowel elsewhere."""
    sound = suffix.vocalized
    if sound.startswith("o") and paradigm.ending == "long":  # يَرْمِينَ
        return sound[1:]
    if paradigm.ending == "cut-a":
        return re.sub("^iy", "yo", re.sub("^uw", "wo", sound))
    sound = re.sub("^wo", "uw", sound)
    return sound + "o" * sound.endswith(("at", "um"))


def _takes(paradigm: Paradigm, suffix: Suffix) -> bool:
    """Whether a verb stem's last sound allows an added suffix: the categories are too coarse."""
    sound, kind = suffix.vocalized, paradigm.ending
    if sound.startswith(("w", "y")) or kind == "cut-a":
        return sound.startswith(("w", "y")) and kind == "cut-a"
    if sound.startswith(("u", "i")):
        return True
    return kind in ("sound", "long", *(("cut",) if sound[0] in "o~" else ("hollow", "doubled")))


def _moods(allowed: tuple[str, ...], paradigm: Paradigm, suffix: Suffix) -> list[Ending]:
    if suffix.tag:
        stated = suffix.tag.partition("MOOD:")[2] or ("IJ" if ENERGETIC in suffix.tag else "ISJ")
        names = {"I": "Ind", "S": "Sub", "J": "Jus"}
        vowels = {names[m]: _subject_sound(paradigm, suffix) for m in stated if m in names}
    else:
        vowels = endings.mood_vowels(paradigm.ending)
    return [Ending("", "", mood, vowels[mood]) for mood in vowels if mood in allowed or not allowed]


@cache
def _verb_inflection(
    moods: tuple[str, ...], person: str, paradigm: Paradigm, suffix: Suffix
) -> Inflection | None:
    kind = paradigm.category[:2]
    subject = person if kind == "IV" else person_code(suffix.tag)
    if not subject or (
        paradigm.voice == "Pass" and suffix.pronoun and paradigm.only != Only.TWO_OBJECTS
    ):
        return None
    if ENERGETIC in suffix.tag and ("Sub" in moods or ("LIGHT" in suffix.tag and not moods)):
        return None  # the energetic is not offered after "so that", and its light form needs لَ
    if suffix.source and not suffix.tag and subject != suffix.pronoun:
        return None  # a pronoun alone is added only for a subject that is its own object
    if suffix.source and suffix.tag and kind != "PV" and not _takes(paradigm, suffix):
        return None
    features = {"Person": subject[0], "Gender": GENDERS[subject[1]], "Number": NUMBERS[subject[2]]}
    if kind == "IV":
        features |= {"Aspect": "Imp", "Voice": paradigm.voice}
        options = _moods(moods, paradigm, suffix)
    elif kind == "PV":
        features |= {"Aspect": "Perf", "Voice": paradigm.voice}
        options = [Ending("", "", "", _subject_sound(paradigm, suffix))]
    else:
        sound = _subject_sound(paradigm, suffix)
        if subject == "2MS" and not suffix.source:
            sound = endings.mood_vowels(paradigm.ending).get("Jus", "o")
        options = [Ending("", "", "Imp", sound)]
    stem_tag = _NATIVE_VERBS[kind] + "_PASSIVE" * (paradigm.voice == "Pass")
    prefix_tag = "IV" + (subject.replace("M", "") if subject[0] == "1" else subject)
    tag = "+".join(filter(None, (prefix_tag * (kind == "IV"), stem_tag, suffix.tag)))
    kind_of_suffix = suffix.vocalized * (ENERGETIC in suffix.tag)
    return Inflection("VERB", format_features(features), tuple(options), tag, kind_of_suffix, "Acc")


@cache
def _without_category(paradigm: Paradigm) -> Paradigm:
    """An inflection depends on no more of a category than a verb's PV, IV or CV."""
    return paradigm._replace(category=paradigm.category[:2] if paradigm.upos == "VERB" else "")


def affixation_for(prefix: Prefix, paradigm: Paradigm, suffix: Suffix) -> Affixation | None:
    """The affixation of compatible affixes around a stem; None if the grammar rules it out."""
    if paradigm.only == Only.CONJOINED and not prefix.proclitics:
        return None
    if paradigm.upos == "VERB":
        moods = prefix.proclitics[-1].moods if prefix.proclitics else ()
        inflection = _verb_inflection(moods, prefix.subject, _without_category(paradigm), suffix)
    else:
        inflection = _nominal_inflection(prefix.article, _without_category(paradigm), suffix)
    return inflection and make_affixation(prefix, suffix, inflection)
