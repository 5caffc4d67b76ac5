"""A sense in the form that its Arabic word has: "was written", "books", "biggest"."""

import re
from collections.abc import Mapping
from functools import lru_cache

from annotator.morphology.analysis import Segment
from annotator.morphology.matching import lemma_key
from annotator.senses.fallback import brief, without_remarks
from annotator.senses.sense import Sense
from annotator.senses.tokens import ARTICLE, VERBS, has_article, letters
from annotator.text import english
from annotator.text.letters import DAMMA, FATHA, SHADDA, bare

PREPOSITIONS = (
    "of|in|on|for|to|with|from|by|at|under|against|about|into|upon|over|after|as|towards|through"
    "|around"
)
_LINKS = f"{PREPOSITIONS}|who|that|which|up|out|off|down|away|back"
_VERB_PHRASE = re.compile(
    r"((?:almost|hardly|sorely|still|no longer|soon|nearly|never) )?"
    r"([a-z-]+)(?: (and|or) ([a-z-]+))?(?![^ ])(.*)"
)
_UNINFLECTED = frozenset(
    ("not", "no", "as", "how", "what", "perhaps", "still", "almost", "hardly", "beware")
)
_GIVEN_INFLECTED = {"is": "be", "are": "be", "was": "be", "were": "be", "said": "say"}
_PEOPLE = re.compile(r"[A-Z][a-z]+(?:an|i|ab)|[a-z]+(?:ist|ican|ative)")  # Iraqis, socialists
_NO_PASSIVE = re.compile(
    "be|become|can|have|must|should|may|die|go|come|happen|arrive|live|fall|stay|remain|exist|seem"
    "|appear|flow|faint|stare"
)
_NOUN_PHRASE = re.compile(rf"((?:[\w'-]+ ){{0,3}}?)([A-Za-z-]{{2,}})((?: (?:{_LINKS})\b.*)?)")
_NO_NOUN_PHRASE = re.compile(rf"(?:{_LINKS}|more|most|being|well|not|\w+ing (?:a|the|one's))\b.")
_ELATIVE = re.compile(  # as lemma keys: أكبر، أقلّ، أعلى، كبرى
    f"أ{FATHA}(?:..{FATHA}.|.{FATHA}.{SHADDA}|..ى)|.{DAMMA}..?[ىا]|خ{FATHA}ير|ش{FATHA}ر{SHADDA}"
)


def form_of_be(features: Mapping[str, str], tense: str) -> str:
    single = features.get("Number", "Sing") == "Sing" and features.get("Person") != "2"
    if tense == "past":
        return "was" if single else "were"
    if tense == "present":
        return "are" if not single else "am" if features.get("Person") == "1" else "is"
    return "be"


def _conjugated(verb: str, features: Mapping[str, str], tense: str) -> str:
    if verb == "be":
        return form_of_be(features, tense)
    if tense == "past":
        return english.past(verb)
    return english.third_person(verb) if form_of_be(features, tense) == "is" else verb


def verb_phrase(sense: str, features: Mapping[str, str], infinitive: bool = False) -> str:
    """`infinitive` is for a verb after "will" or "may"."""
    if sense == "not be":  # ليس has the form of a past tense and the meaning of a present one
        return f"{form_of_be(features, 'present')} not"
    tense = "past" if features.get("Aspect") == "Perf" else "base"
    if features.get("Aspect") == "Imp" and features.get("Mood", "Ind") == "Ind" and not infinitive:
        tense = "present"
    if infinitive and tense == "base" and sense == "can":
        return "be able"
    found = _VERB_PHRASE.fullmatch(sense)
    if found is None or found[2] in _UNINFLECTED:
        return sense
    adverb, first, link, second, rest = found.groups("")
    verbs = [_GIVEN_INFLECTED.get(verb, verb) for verb in (first, second) if verb]
    if features.get("Voice") == "Pass" and not _NO_PASSIVE.fullmatch(verbs[0]):
        adverb = f"{form_of_be(features, tense)} {adverb}"
        verbs = [english.participle(verb) for verb in verbs]
    elif (first, tense) == ("lie", "past") and rest.startswith((" down", " in", " on")):
        verbs = ["lay"]
    else:
        verbs = [_conjugated(verb, features, tense) for verb in verbs]
    return adverb + f" {link} ".join(verbs) + rest


@lru_cache(maxsize=1 << 12)
def plural_phrase(sense: str) -> str:
    """The plural of a noun phrase, where it is plain which of its words is the noun."""
    if sense.startswith("one "):
        return sense.replace("one", "those", 1) if sense.startswith("one who") else sense
    if sense.startswith("degree "):  # degrees Celsius
        return sense.replace("degree", "degrees", 1)
    found = _NOUN_PHRASE.fullmatch(sense)
    if found is None or _NO_NOUN_PHRASE.match(sense) or english.is_gerund(sense):
        return sense
    return found[1] + english.plural(found[2]) + found[3]


def is_elative(wording: str, segment: Segment) -> bool:
    shaped = _ELATIVE.fullmatch(lemma_key(segment.lemma)) is not None
    return shaped and english.superlative(wording) != wording


def _plural_in_form_only(segment: Segment) -> bool:
    """Such as عشرون "twenty"."""
    lemma, form = bare(segment.lemma), bare(segment.form).removeprefix("ال")
    return lemma.endswith(("ون", "ان")) and len(lemma) == len(form)


@lru_cache(maxsize=1 << 14)
def inflected(wording: str, sense: Sense, segment: Segment, infinitive: bool = False) -> str:
    """One of a sense's wordings, without its remarks, for the word whose main segment is given."""
    features = segment.features
    if not sense.is_typed:
        wording = without_remarks(wording) if sense.ours else brief(wording)
    if segment.upos in VERBS:
        if "pass" in sense.labels:  # the sense is that of the passive already
            features = {**features, "Voice": "Act"}
        return verb_phrase(wording, features, infinitive)
    if is_elative(wording, segment):
        definite = features.get("Definite") == "Cons" or has_article(segment)
        return english.superlative(wording) if definite else wording
    several = features.get("Number") in ("Plur", "Dual") and not _plural_in_form_only(segment)
    doer = "noun" in sense.labels or (sense.ours and wording.endswith(("er", "or", "ist")))
    counted = segment.upos in ("NOUN", "NUM") or (segment.upos == "ADJ" and doer)
    stem = letters(segment.form).removeprefix(ARTICLE)
    given = "du" in sense.labels or any(stem in each.forms for each in sense.conditions)
    people = segment.upos == "NOUN" and _PEOPLE.fullmatch(wording)
    if several and counted and not given and (people or not sense.adjective):
        return plural_phrase(wording)
    return wording
