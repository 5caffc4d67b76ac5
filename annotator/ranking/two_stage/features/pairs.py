"""The sequence model's features: what is seen of each of two neighbouring candidates."""

from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.encoding.tag_facts import EndingFacts, EndingView, TagFacts
from annotator.support.arrays import code


class Pair(NamedTuple):
    """The views of the earlier word and of the later, and whether each is joined with its lemma."""

    left: EndingView
    right: EndingView
    left_lemma: bool = False
    right_lemma: bool = False


def _whole(tag: TagFacts[np.ndarray], end: EndingFacts) -> tuple[np.ndarray, ...]:
    return tag.name, tag.suffix, *end


def _agreement(tag: TagFacts[np.ndarray], end: EndingFacts) -> tuple[np.ndarray, ...]:
    indefinite = end.state == code("Ind")
    return tag.kind, tag.gender, tag.number, indefinite, tag.article * ~indefinite


def _subject(tag: TagFacts[np.ndarray], end: EndingFacts) -> tuple[np.ndarray, ...]:
    return tag.clitic_classes, tag.kind, tag.gender, tag.number, tag.person, tag.article


PAIR_FEATURES: dict[str, Pair] = {
    "state before case": Pair(
        lambda tag, end: (tag.upos, end.state, tag.has_pronoun),
        lambda tag, end: (tag.clitics, tag.article, tag.upos, end.case, end.mood),
    ),
    "cases and states": Pair(
        lambda tag, end: (tag.kind, end.case, end.state, tag.has_pronoun),
        lambda tag, end: (tag.clitic_classes, tag.kind, end.case, end.state),
    ),
    "agreement": Pair(_agreement, _subject),
    "verb before case": Pair(
        lambda tag, end: (tag.kind, tag.tense, tag.gender, tag.number, tag.person, tag.has_pronoun),
        lambda tag, end: (tag.clitic_classes, tag.kind, end.case, tag.gender),
    ),
    "cases and moods": Pair(
        lambda tag, end: (end.case, end.mood, tag.clitic_classes),
        lambda tag, end: (tag.clitic_classes, tag.kind, end.case, end.mood),
    ),
    "classes": Pair(
        lambda tag, end: (tag.upos, tag.has_pronoun),
        lambda tag, end: (tag.upos, tag.outer_clitic != 0, tag.inner_clitic != 0),
    ),
    "whole tags": Pair(_whole, _whole),
    "ending before lemma": Pair(
        lambda tag, end: (tag.kind, end.case, end.state),
        lambda tag, end: (tag.upos, tag.clitic_classes),
        right_lemma=True,
    ),
    "lemma before ending": Pair(
        lambda tag, end: (tag.upos, tag.has_pronoun, tag.tense),
        lambda tag, end: (tag.clitic_classes, tag.kind, end.case, end.mood, tag.tense),
        left_lemma=True,
    ),
    "lemma before agreement": Pair(
        lambda tag, end: (tag.upos, tag.has_pronoun, tag.number),
        lambda tag, end: (tag.clitics, tag.kind, tag.gender, tag.number, tag.article),
        left_lemma=True,
    ),
    "lemmas": Pair(
        lambda tag, end: (tag.upos,),
        lambda tag, end: (tag.upos, tag.clitics),
        left_lemma=True,
        right_lemma=True,
    ),
}
