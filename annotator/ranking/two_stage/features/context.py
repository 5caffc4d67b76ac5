"""The network's inputs: features of a token's surroundings, named kind of evidence/feature."""

from collections.abc import Callable

import numpy as np

from annotator.ranking.two_stage.encoding.context import Context
from annotator.ranking.two_stage.encoding.neighbours import distance
from annotator.ranking.two_stage.encoding.tag_facts import Role
from annotator.support.arrays import mix

ContextFeature = Callable[[Context], np.ndarray]

_LONG_PHRASE, _MANY_NOUNS, _FAR_NOUN = 5, 3, 3


def _phrase_length(c: Context) -> np.ndarray:
    return np.minimum(c.place - c.phrase_start, _LONG_PHRASE)


def _beside(kind: str, side: int) -> dict[str, ContextFeature]:
    return {
        f"{kind}/word": lambda c: c.at(c.word.lookup_key, side),
        f"{kind}/lemma": lambda c: c.at(c.lexeme, side),
        f"{kind}/fine": lambda c: c.at(c.tag.fine, side),
        f"{kind}/ambiguity": lambda c: c.at(c.ambiguity, side),
        f"{kind}/agreement": lambda c: mix(c.at(c.tag.agreement, side), c.tag.agreement),
        f"{kind}/pair": lambda c: mix(c.at(c.marker, side), c.coarse),
        f"context/marker {2 * side}": lambda c: c.at(c.marker, 2 * side),
        f"context/coarse {3 * side}": lambda c: c.at(c.coarse, 3 * side),
    }


CONTEXT_FEATURES: dict[str, ContextFeature] = {
    # The word itself.
    "form/genre": lambda c: mix(c.source, c.coarse),
    "form/word": lambda c: c.word.lookup_key,
    "form/lemma": lambda c: c.lexeme,
    "form/fine": lambda c: c.tag.fine,
    "form/pattern": lambda c: c.reading.pattern,
    "form/ambiguity": lambda c: c.ambiguity,
    "form/tail": lambda c: c.word.tail,
    # The words near it.
    **_beside("previous", -1),
    **_beside("next", 1),
    "context/lemma -2": lambda c: c.at(c.lexeme, -2),
    "context/both": lambda c: mix(c.at(c.coarse, -1), c.coarse, c.at(c.coarse, 1)),
    "context/two before": lambda c: mix(c.at(c.coarse, -2), c.at(c.coarse, -1), c.coarse),
    "context/two after": lambda c: mix(c.at(c.coarse, 1), c.at(c.coarse, 2)),
    # Its clause.
    "context/persons": lambda c: mix(c.persons, c.tag.agreement),
    "context/subjects": lambda c: mix(c.feminine_subjects, c.tag.agreement),
    "context/head": lambda c: mix(c.of(c.marker, c.clause_head), c.arguments_before, c.coarse),
    "context/head lemma": lambda c: mix(c.of(c.lexeme, c.clause_head), c.arguments_before),
    "context/head distance": lambda c: mix(
        c.of(c.coarse, c.clause_head), distance(c.place - c.clause_head), c.arguments_before
    ),
    "context/verb agreement": lambda c: mix(
        c.of(c.tag.agreement, c.verb), c.tag.agreement, c.arguments_before
    ),
    "context/verb pattern": lambda c: mix(c.of(c.reading.pattern, c.verb), c.arguments_before),
    "context/coming": lambda c: mix(
        c.of(c.coarse, c.next_verb_or_stop), distance(c.next_verb_or_stop - c.place)
    ),
    "context/place": lambda c: mix(distance(c.place - c.first), c.verb < c.first, c.coarse),
    # Its phrase.
    "context/start": lambda c: mix(c.of(c.marker, c.phrase_start), _phrase_length(c)),
    "context/start and word": lambda c: mix(
        c.of(c.coarse, c.phrase_start), _phrase_length(c), c.coarse
    ),
    "context/phrase": lambda c: mix(
        c.of(c.coarse, c.phrase_start), c.of(c.coarse, c.phrase_start + 1), c.coarse
    ),
    "context/nouns in phrase": lambda c: mix(
        c.between(c.role == Role.NOMINAL, c.phrase_start, c.place, _MANY_NOUNS),
        c.of(c.role, c.phrase_start),
        c.coarse,
    ),
    "context/noun": lambda c: mix(
        c.of(c.tag.agreement, c.noun), c.tag.agreement, np.minimum(c.place - c.noun, _FAR_NOUN)
    ),
    "context/second noun": lambda c: mix(c.of(c.tag.agreement, c.second_noun), c.tag.agreement),
    "context/conjunct": lambda c: c.conjunct,
    "context/modified": lambda c: c.modified,
    "context/subject seen": lambda c: mix(c.subject_seen, c.role),
    "context/verb category": lambda c: mix(
        c.of(c.reading.category, c.verb), c.of(c.tag.tense, c.verb), c.arguments_before
    ),
    "context/verb class": lambda c: mix(c.of(c.classes.after, c.verb), c.arguments_before),
    "context/arguments after": lambda c: c.arguments_after,
    # Who speaks.
    "context/participants": lambda c: c.participants,
    "context/last participant": lambda c: c.last_participant,
    "context/next pronoun": lambda c: c.next_pronoun,
    "form/gender": lambda c: c.noun_gender,
    "next/gender": lambda c: c.at(c.noun_gender, 1),
    "context/manner": lambda c: c.manner,
    "topic/narrator": lambda c: c.style.narrator,
    "topic/distance": lambda c: c.style.distance,
    # Classes from plain text.
    "form/class": lambda c: c.classes.both,
    "form/class by what precedes": lambda c: c.classes.before,
    "form/class by what follows": lambda c: c.classes.after,
    "previous/class": lambda c: c.at(c.classes.both, -1),
    "previous/class by what follows": lambda c: c.at(c.classes.after, -1),
    "next/class": lambda c: c.at(c.classes.both, 1),
    "next/class by what precedes": lambda c: c.at(c.classes.before, 1),
    "context/class -2": lambda c: c.at(c.classes.both, -2),
}

WITHOUT_NETWORK: dict[str, ContextFeature] = {"form/none": lambda c: c.genre}
"""The one input that is left when the group `network` is switched off."""
