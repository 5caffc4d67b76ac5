"""A whole word as English: "and with their books", "they will write it"."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Segment
from annotator.senses.choice import choose, overruled
from annotator.senses.conditions import Context
from annotator.senses.fallback import brief, gloss_senses
from annotator.senses.genre import Genre
from annotator.senses.inflection import PREPOSITIONS, inflected, is_elative
from annotator.senses.sense import Sense
from annotator.senses.tokens import NOMINALS, VERBS, Token, has_article, token_of
from annotator.text import english
from annotator.text.letters import MARKS, SHADDA, bare

_AS_SUBJECT = {"me": "I", "us": "we", "him": "he", "her": "she", "them": "they"}
_AS_OBJECT = {
    "my": "me", "our": "us", "your": "you", "his": "him", "her": "her", "their": "them",
    "its": "it",
}  # fmt: skip
_REFLEXIVE = {
    "my": "myself", "our": "ourselves", "your": "yourself", "his": "himself", "her": "herself",
    "their": "themselves", "its": "itself",
}  # fmt: skip
_QUANTITIES = {"every": "all", "each": "each", "one": "one", "any": "any", "both": "both"} | {
    word: word for word in ("all", "some", "most", "half", "many", "much", "which", "several")
}
_ENDS_IN_PREPOSITION = re.compile(rf"(?:^| )(?:{PREPOSITIONS}|like|than|despite|without)$")
_TAKES_NO_OF = re.compile(
    r"(?:every|each|any|other|not|non-?|no|such|same|several|both|numerous|some|all|which|various"
    r"|a few|many|semi-?|throughout|near|when|whole|just|mere|last|first|next|only|bin|ibn)$"
)
_TAKES_NO_ARTICLE = re.compile(
    r"[^a-z]|(?:the|al|an?|one's|today|tonight|now|yesterday|tomorrow|some|all|everyone|many|much"
    r"|o'clock|others|those|something|not|no|despite|in|at|on|by|for|with)\b"
)
_PAIRED = re.compile(
    r"(?:hand|eye|eyelid|eyebrow|ear|arm|leg|knee|lip|cheek|shoulder|wing|parent|palm|horn|fin"
    r"|shoe|sandal|sock)s$|feet$"
)
_OF_PEOPLE = re.compile(  # whose owner is seldom "it"
    r"(?:(?:grand)?(?:father|mother|son|daughter|parent)|brother|sister|wife|husband|uncle|aunt"
    r"|child(?:ren)?|family|friend|colleague|classmate|teacher|hand|finger|arm|shoulder|knee|lip"
    r"|cheek|forehead|hair|tear|clothes|shoe|pocket|bag|car|bed|room|office|book|word|speech|statement"
    r"|voice|opinion|mind|dream|career|wish|visit|death|life|thank|counterpart)s?$"
)
_ROUND_NUMBERS = ("hundred", "thousand", "million", "billion")
_TITLES = ("Lord", "Creator", "Knower", "Master", "Custodian", "Originator", "Book")
_ARTICLE = re.compile(f"([اٱ][{MARKS}]*ل[{MARKS}]*)(.)(?:{SHADDA})?(.*)")


class Part(NamedTuple):
    """A piece of a written word: its first meaning, and all of them."""

    arabic: str
    meaning: str
    meanings: str
    segment: Segment | None


@lru_cache(maxsize=1 << 10)
def clitic_meaning(segment: Segment) -> str:
    given = gloss_senses(segment.gloss) or [""]
    personal = segment.upos == "PRON" and "Person" in segment.features
    return "/".join(given[:2]) if personal else brief(given[0])


def is_future(segment: Segment) -> bool:
    return segment.upos == "PART" and bare(segment.form) in ("س", "سوف")


def _subject(features: Mapping[str, str]) -> str:
    """The subject that a verb carries. A third person singular often has it as its own word."""
    single = features.get("Number") == "Sing"
    subjects = {"1": "I" if single else "we", "2": "you", "3": "" if single else "they"}
    return "" if features.get("Mood") == "Imp" else subjects.get(features.get("Person", ""), "")


def _each(pronouns: str, forms: Mapping[str, str]) -> str:
    """Put "his/its" into another case."""
    return re.sub(r"\w+", lambda found: forms.get(found[0], found[0]), pronouns)


def as_subject(pronoun: str) -> str:
    return _each(pronoun, _AS_SUBJECT)


def as_case_after(host: Segment, pronoun: str) -> str:
    """The pronoun on إنّ and her sisters is a subject in English: إنّه is "that he"."""
    subject = host.upos in ("SCONJ", "CCONJ", "PART") and SHADDA in host.lemma
    return as_subject(pronoun) if subject else pronoun


def with_owner(text: str, owner: str) -> str:
    """Fill "one's", "oneself" and "someone" from a possessive such as "his/its"."""
    text = text.replace("someone's", owner).replace("one's", owner)
    text = text.replace("oneself", _each(owner, _REFLEXIVE))
    return text.replace("someone", _each(owner, _AS_OBJECT))


def subjects_possessive(features: Mapping[str, str]) -> str:
    third = "her" if features.get("Gender") == "Fem" else "his"
    owners = {"I": "my", "we": "our", "they": "their", "you": "your", "": third}
    return "your" if features.get("Mood") == "Imp" else owners[_subject(features)]


def verb_gloss(token: Token, before: list[str], head: str, after: list[str]) -> str:
    """Put an inflected verb together with its subject and the meanings of its clitics."""
    features, before = token.main.features, list(before)
    if before[-1:] == ["so that"] and not _subject(features):
        before[-1] = "to"
    will = bool(before and token.proclitics) and is_future(token.proclitics[-1])
    before.insert(len(before) - will, _subject(features))
    if "someone" not in head:
        head = with_owner(head, subjects_possessive(features))
    elif after:
        head, after = head.replace("someone", after[0]), after[1:]
    if head in ("can", "could") and after:  # يمكنني is "I can"
        before, after = [*before, as_subject(after[0])], after[1:]
    particle = re.fullmatch("(.+) (up|out|down|off|away|back)", head)
    if after and particle:
        head, after = particle[1], [*after, particle[2]]
    if before[-1:] == ["not"] and head == "can":  # لايمكن, written as one word
        before, head = before[:-1], "cannot"
    exclaimed = "!" * (features.get("Mood") == "Imp")
    return " ".join(filter(None, [*before, head, *after])) + exclaimed


def _owned(head: str, owner: str, sense: Sense, main: Segment) -> str:
    """A noun or adjective with its attached pronoun."""
    if re.search(r"\b(?:one's|oneself|someone)", head):
        return with_owner(head, owner)
    them = _each(owner.replace("her/its", "it/them"), _AS_OBJECT)
    if head in _QUANTITIES or is_elative(brief(sense.english), main):
        return f"{_QUANTITIES.get(head, head)} of {them.removeprefix('him/')}"
    if _ENDS_IN_PREPOSITION.search(head) or "act" in sense.labels:
        return f"{head} {them}"
    if _OF_PEOPLE.match(head):
        owner = owner.removesuffix("/its")
    return f"{owner} {head.removeprefix('the ').removeprefix('a ')}" + " ones" * (
        sense.adjective and main.features.get("Number") == "Plur" and not head.endswith("s")
    )


def _is_verbal(head: str, sense: Sense) -> bool:
    return "act" in sense.labels or english.is_gerund(head)


def _nominal(token: Token, head: str, sense: Sense, after: list[str]) -> str:
    main = token.main
    counted = main.upos == "NOUN" and not (after and _PAIRED.match(head))
    if "du" in token.labels and main.upos == "NUM" and head.startswith(_ROUND_NUMBERS):
        head = f"two {head.removesuffix('s')}"
    elif counted and "du" in token.labels and "du" not in sense.labels:
        head = head if head.startswith(("two", "twice", "oneself")) else f"two {head}"
    if after:
        return _owned(head, after[0], sense, main)
    if is_elative(brief(sense.english), main) and "of" in token.labels:
        return f"the {head}"
    if main.upos != "NOUN" or sense.labels & {"adv", "felt"} or _ENDS_IN_PREPOSITION.search(head):
        return head
    if _is_verbal(head, sense):
        return head
    if has_article(main):
        people = sense.adjective and main.features.get("Number") == "Plur" and head[:1].isupper()
        return head if _TAKES_NO_ARTICLE.match(head) and not people else f"the {head}"
    plain = "of" not in token.labels or sense.adjective or _TAKES_NO_OF.match(head)
    is_name = not head[:1].islower() and head not in _TITLES
    return head if plain or is_name else f"{head} of"


def main_meaning(token: Token, wording: str, sense: Sense, infinitive: bool = False) -> str:
    if token.main.upos == "PRON" and "Person" in token.main.features and not sense.ours:
        return wording if sense.is_typed else clitic_meaning(token.main)
    infinitive = infinitive or any(map(is_future, token.proclitics))
    return inflected(wording, sense, token.main, infinitive)


def _is_idle(clitic: Segment, meaning: str, main: Segment, head: str) -> bool:
    """Whether English leaves a clitic out: ولكنّ is "but", and بأنّ is "that"."""
    before_clause = clitic.upos == "ADP" and bare(clitic.form) == "ب" and main.upos == "SCONJ"
    contrast = meaning == "and" and head in ("but", "however")
    return before_clause or contrast or head.startswith(meaning + " ")


def word_gloss(token: Token, head: str, sense: Sense, preposition: str | None = None) -> str:
    """The word around its main meaning `head`. `preposition` replaces its attached one's."""
    before = [
        preposition if preposition is not None and each.upos == "ADP" else clitic_meaning(each)
        for each in token.proclitics
    ]
    main, after = token.main, [clitic_meaning(each) for each in token.enclitics]
    if main.upos in VERBS:
        return verb_gloss(token, before, head, after)
    if main.upos in NOMINALS and ("Definite" in main.features or not after):
        head, after = _nominal(token, head, sense, after), after[1:]
    after = [as_case_after(main, pronoun) for pronoun in after]
    if head == "have" and after:  # لديّ is "I have"
        owner = as_subject(after[0])
        head, after = f"{owner} {'have' if owner in ('I', 'we', 'you', 'they') else 'has'}", []
    if before[-1:] == ["to"] and head == "not":  # ألّا
        before, head = [*before[:-1], "not"], "to"
    if before[-1:] == ["to"] and _is_verbal(head, sense):
        before[-1] = "for"
    if before[-1:] == ["like"] and "indef" in token.labels:  # كرئيس is "as president"
        before[-1] = "as"
    if before == ["so"] and main.upos in ("SCONJ", "PART") and bare(main.form) == "إن":
        head = "" if SHADDA in main.lemma else head  # فإنّ opens a main clause
    if before and _is_idle(token.proclitics[-1], before[-1], main, head):
        before.pop()
    return " ".join(filter(None, [*before, head, *after]))


def _alone(analysis: Analysis, text: str) -> tuple[Token, tuple[Sense, ...], str]:
    token = token_of(analysis.vocalized, analysis)
    if token.analysis is None:
        token = token._replace(analysis=analysis, main=analysis.main)
    choice = overruled(choose(Context([token], 0, Genre.MODERN)), text)
    return token, choice.senses, choice.wording


@lru_cache(maxsize=1 << 14)
def short_gloss(analysis: Analysis, sense: str = "") -> str:
    """A word out of context as one English phrase, in its usual sense or the one given."""
    token, senses, wording = _alone(analysis, sense)
    return word_gloss(token, main_meaning(token, wording, senses[0]), senses[0])


def parts(analysis: Analysis, sense: str = "") -> list[Part]:
    """The pieces of a word in the order written. The article is one, though it is no segment."""
    token, senses, wording = _alone(analysis, sense)
    found = []
    for place, segment in enumerate(analysis.segments):
        arabic = segment.vocalized or segment.form
        if place != token.place:
            every = "; ".join(gloss_senses(segment.gloss))
            found.append(Part(arabic, clitic_meaning(segment), every, segment))
            continue
        if has_article(segment) and (cut := _ARTICLE.fullmatch(arabic)):
            found.append(Part(cut[1], "the", "the", None))
            arabic = cut[2] + cut[3]
        meanings = (inflected(each.english, each, segment) for each in senses)
        every = "; ".join(dict.fromkeys(meanings))
        found.append(Part(arabic, main_meaning(token, wording, senses[0]), every, segment))
    return found
