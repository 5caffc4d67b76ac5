"""Glosses that read as English: "and with their books", "was written"."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.text import english
from annotator.text.letters import MARKS, SHADDA, bare

UNKNOWN = "?"

_REMARK = re.compile(r"\s*\([^()]*\)")
_ALTERNATIVE = re.compile(r"(?<=[A-Za-z])/[A-Za-z'-]+")
_DERIVED = re.compile(r"^([a-z-]+)(.*) \((active participle|passive participle|verbal noun)\)$")
_VERBS = re.compile(r"((?:almost|hardly|sorely) )?([a-z-]+)(?: (and|or) ([a-z-]+))?(?![^ ])(.*)")
_UNINFLECTED = frozenset(("not", "no", "as", "how", "what"))
_GIVEN_INFLECTED = {"is": "be", "are": "be", "was": "be", "were": "be", "said": "say"}
_NO_PASSIVE = ("be", "become", "can", "have")
_AS_SUBJECT = {"me": "I", "us": "we", "him": "he", "her": "she", "them": "they"}
_AS_OBJECT = {
    "my": "me", "our": "us", "your": "you", "his": "him/it", "her": "it/them", "their": "them",
}  # fmt: skip
_QUANTITIES = {"every": "all of", "all": "all of", "some": "some of", "most": "most of"}
_LINKS = "of|in|on|for|to|with|from|by|at|under|against|who|that|which|up|out|off|down"
_NO_OF = "every|each|any|other|not|non|no|like|such|same|several|both|numerous"
_HEAD = re.compile(rf"((?:[\w'-]+ ){{0,2}}?)([A-Za-z-]{{2,}})((?: (?:{_LINKS})\b.*| \(.*)?)")
_ARTICLE = re.compile(f"(ا[{MARKS}]*ل[{MARKS}]*)(.)(?:{SHADDA})?(.*)")


class Part(NamedTuple):
    """A piece of a written word: its first meaning, and all of them."""

    arabic: str
    meaning: str
    meanings: str
    segment: Segment | None


def senses(gloss: str) -> list[str]:
    """Split at the semicolons that stand outside brackets."""
    found = [sense.strip() for sense in re.split(r";(?![^()]*\))", gloss) if sense.strip()]
    return [_DERIVED.sub(_derived, sense) for sense in found]


def _derived(found: re.Match[str]) -> str:
    """The analyzer glosses a noun that it makes by rule as "unite (passive participle)"."""
    verb, rest, kind = found.groups()
    if verb == "be" and kind != "verbal noun":
        return rest.strip() or "being"
    return (english.participle if kind.startswith("passive") else english.gerund)(verb) + rest


def brief(sense: str) -> str:
    """A sense without its remarks and alternatives."""
    sense = re.sub(r"^\((be|do)\) ", r"\1 ", sense)
    return _ALTERNATIVE.sub("", _REMARK.sub("", sense).strip() or sense)


def _be(features: Mapping[str, str], tense: str) -> str:
    single = features.get("Number", "Sing") == "Sing" and features.get("Person") != "2"
    if tense == "past":
        return "was" if single else "were"
    if tense == "present":
        return "are" if not single else "am" if features.get("Person") == "1" else "is"
    return "be"


def _conjugated(verb: str, features: Mapping[str, str], tense: str) -> str:
    if verb == "be":
        return _be(features, tense)
    if tense == "past":
        return english.past(verb)
    return english.third_person(verb) if _be(features, tense) == "is" else verb


def _verb(sense: str, features: Mapping[str, str], future: bool) -> str:
    if sense == "not be":  # ليس has the form of a past tense and the meaning of a present one
        return f"{_be(features, 'present')} not"
    found = _VERBS.fullmatch(sense)
    if found is None or found[2] in _UNINFLECTED:
        return sense
    adverb, first, link, second, rest = found.groups("")
    tense = "past" if features.get("Aspect") == "Perf" else "base"
    if features.get("Aspect") == "Imp" and features.get("Mood", "Ind") == "Ind" and not future:
        tense = "present"
    verbs = [_GIVEN_INFLECTED.get(verb, verb) for verb in (first, second) if verb]
    if features.get("Voice") == "Pass" and verbs[0] not in _NO_PASSIVE:
        adverb = f"{_be(features, tense)} {adverb}"
        verbs = [english.participle(verb) for verb in verbs]
    else:
        verbs = [_conjugated(verb, features, tense) for verb in verbs]
    return adverb + f" {link} ".join(verbs) + rest


def _plural(sense: str) -> str:
    """The plural of a noun phrase, where it is plain which of its words is the noun."""
    found = _HEAD.fullmatch(sense)
    if found is None or re.match(rf"(?:{_LINKS}|more|most|being|\w+ing)\b.", sense):
        return sense
    return found[1] + english.plural(found[2]) + found[3]


def _inflected(sense: str, segment: Segment, future: bool) -> str:
    if segment.upos in ("VERB", "AUX"):
        return _verb(sense, segment.features, future)
    number = segment.features.get("Number")
    # A lemma such as عشرون "twenty" is plural in form only.
    own = bare(segment.lemma).endswith(("ون", "ان")) and len(bare(segment.lemma)) == len(
        bare(segment.form).removeprefix("ال")
    )
    own = own or segment.gloss.endswith("participle)")
    if segment.upos == "NOUN" and number in ("Plur", "Dual") and not own:
        return _plural(sense)
    return sense


def _has_article(segment: Segment) -> bool:
    return (
        segment.features.get("Definite") in ("Def", "Com")
        and bare(segment.form).startswith("ال")
        and not (
            bare(segment.lemma).startswith("ال") and len(segment.form) <= len(bare(segment.lemma))
        )
    )


def _is_future(segment: Segment) -> bool:
    return segment.upos == "PART" and bare(segment.form) == "س"


def _part(segment: Segment, future: bool) -> Part:
    given = senses(segment.gloss) or ["(name)" if segment.upos == "PROPN" else UNKNOWN]
    first = _inflected(brief(given[0]), segment, future)
    if segment.upos == "PRON" and "Person" in segment.features:
        first = "/".join(given[:2])
    every = "; ".join(dict.fromkeys(_inflected(sense, segment, future) for sense in given))
    return Part(segment.vocalized or segment.form, first, every, segment)


def _segment_parts(analysis: Analysis) -> list[Part]:
    future = any(map(_is_future, analysis.segments))
    return [_part(segment, future) for segment in analysis.segments]


def parts(analysis: Analysis) -> list[Part]:
    """The pieces of a word in the order written. The article is one, though it is no segment."""
    found = []
    for part in _segment_parts(analysis):
        if part.segment and _has_article(part.segment) and (cut := _ARTICLE.fullmatch(part.arabic)):
            found.append(Part(cut[1], "the", "the", None))
            part = part._replace(arabic=cut[2] + cut[3])
        found.append(part)
    return found


def _subject(features: Mapping[str, str]) -> str:
    """The subject that a verb carries. A third person singular often has it as its own word."""
    single = features.get("Number") == "Sing"
    subjects = {"1": "I" if single else "we", "2": "you", "3": "" if single else "they"}
    return "" if features.get("Mood") == "Imp" else subjects.get(features.get("Person", ""), "")


@lru_cache(maxsize=1 << 14)
def short_gloss(analysis: Analysis) -> str:
    """The whole word as one English phrase."""
    place, main = main_index(analysis.segments), analysis.main
    words = [part.meaning for part in _segment_parts(analysis)]
    before, head, after = words[:place], words[place], words[place + 1 :]
    features = main.features
    if main.upos in ("SCONJ", "CCONJ", "PART") and SHADDA in main.lemma:  # إنّه is "that he"
        after = [re.sub(r"\w+", lambda m: _AS_SUBJECT.get(m[0], m[0]), word) for word in after]
    if main.upos in ("VERB", "AUX"):
        if before[-1:] == ["so that"] and not _subject(features):
            before[-1] = "to"
        will = place and _is_future(analysis.segments[place - 1])
        before.insert(place - 1 if will else place, _subject(features))
        return " ".join(filter(None, [*before, head, *after])) + "!" * (
            features.get("Mood") == "Imp"
        )
    if after and head in _QUANTITIES:
        owner = after[0].partition("/")[0]
        head, after = _QUANTITIES[head], [_AS_OBJECT.get(owner, owner)]
    elif main.upos in ("NOUN", "ADJ", "PROPN", "NUM") and after and "Definite" in features:
        before, after = before + after, []
    elif main.upos == "NOUN" and head[:1].islower() and not head.startswith("the "):
        if _has_article(main):
            before.append("the")
        elif features.get("Definite") == "Cons" and not re.search(
            rf"\b(?:{_LINKS}|{_NO_OF})$", head
        ):
            after = ["of"]
    if main.upos == "NOUN" and features.get("Number") == "Dual" and not head.startswith("two"):
        before.append("two")
    return " ".join([*before, head, *after])
