"""Senses from the lexicon's gloss, for a lemma that has none of ours."""

import re

from annotator.senses.sense import Sense, split_senses
from annotator.text import english

_REMARK = re.compile(r"\s*\([^()]*\)")
_ALTERNATIVE = re.compile(r"(?<=[A-Za-z])/[A-Za-z'-]+")
_DERIVED = re.compile(r"^([a-z-]+)(.*) \((active participle|passive participle|verbal noun)\)$")
_COARSE = re.compile(
    r"\b(?:fuck|shit|piss|fart(?!h)|cunt|whor(?:e|ing)|slut|bitch|bastard|pimp|arse\b|ass(?:es)?\b"
    r"|anus|penis|vagina|vulva|clitor|testic|scrot|foreskin|nipple|buttock|backside|semen|sperm"
    r"|copulat|coitus|masturbat|ejaculat|orgasm|erection|sexual|have sex|intercourse|sleep with"
    r"|deflower|sodom|pederast|catamite|lesbian|homosexual|gay\b|fornicat|adulter(?!at)|prostitut"
    r"|harlot|brothel|cuckold|lewd|lust\b|castrat|menstru|excrement|feces|defecat|urin(?:e|at)"
    r"|break wind|negro)"
)


def is_coarse(sense: str) -> bool:
    return _COARSE.search(sense) is not None


def _derived(found: re.Match[str]) -> str:
    """The analyzer glosses a noun that it makes by rule as "unite (passive participle)"."""
    verb, rest, kind = found.groups()
    if verb == "be" and kind != "verbal noun":
        return rest.strip() or "being"
    return (english.participle if kind.startswith("passive") else english.gerund)(verb) + rest


def gloss_senses(gloss: str) -> list[str]:
    """The senses in a lexicon's gloss, with any coarse ones last."""
    senses = (_DERIVED.sub(_derived, sense) for sense in split_senses(gloss))
    return sorted(dict.fromkeys(senses), key=is_coarse)


def without_remarks(sense: str) -> str:
    return _REMARK.sub("", sense).strip() or sense


def brief(sense: str) -> str:
    """A sense without its remarks and alternatives."""
    sense = re.sub(r"^\((be|do)\) ", r"\1 ", sense)
    return _ALTERNATIVE.sub("", without_remarks(sense))


def lexicon_senses(gloss: str, lemma_id: str, adjective: bool) -> tuple[Sense, ...]:
    adjective = adjective or gloss.endswith("participle)")
    return tuple(
        Sense(f"{lemma_id}:{sense}", (sense,), ours=False, adjective=adjective)
        for sense in gloss_senses(gloss)
    )
