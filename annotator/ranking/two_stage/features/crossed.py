"""Features of a reading joined with its context, named group/kind of evidence/feature."""

from collections.abc import Callable, Mapping

import numpy as np

from annotator.ranking.two_stage.counts.documents import Topics
from annotator.ranking.two_stage.counts.statistics import CONTEXTS
from annotator.ranking.two_stage.encoding.codes import bucket
from annotator.ranking.two_stage.encoding.context import Context
from annotator.ranking.two_stage.encoding.tag_facts import Participant
from annotator.ranking.two_stage.features.reading import ReadingInputs
from annotator.support.arrays import mix
from annotator.support.columns import select

_COARSER = 0.5  # buckets to each doubling of a count


class CrossedInputs:
    """What the features read, with an entry for each of some readings at its token."""

    def __init__(
        self,
        alone: ReadingInputs,
        readings: np.ndarray,
        context: Context,
        tokens: np.ndarray,
        shares: Mapping[str, np.ndarray],
        topics: Topics,
    ) -> None:
        self.alone, self.readings, self.context, self.tokens = alone, readings, context, tokens
        self.shares, self.topics = shares, topics
        self.tag, self.reading = select(alone.tag, readings), select(alone.reading, readings)
        self.lexeme = mix(alone.label.stem.take(readings), self.tag.upos)
        self.named = mix(self.tag.subject, self.tag.tense, self.tag.object == Participant.SPEAKER)
        self.genre = alone.genre.take(readings)

    def here(self, values: np.ndarray) -> np.ndarray:
        """Of a value for each token, that of each reading's own."""
        return values.take(self.tokens)

    def beside(self, values: np.ndarray, offset: int) -> np.ndarray:
        return self.here(self.context.at(values, offset))


CrossedFeature = Callable[[CrossedInputs], np.ndarray]


def _topic_support(x: CrossedInputs) -> np.ndarray:
    support = x.topics.support(x.reading.lemma, x.here(x.context.sentence))
    return mix(bucket(support), bucket(x.alone.own.lemma.take(x.readings), _COARSER), x.genre)


def _cooccurrence(statistic: str) -> CrossedFeature:
    return lambda x: mix(x.shares[statistic], x.genre)


def _beside(kind: str, side: int) -> dict[str, CrossedFeature]:
    return {
        **{
            f"label+cooccurrence/{kind}/{context.name}": _cooccurrence(context.name)
            for context in CONTEXTS
            if context.side == side
        },
        f"sparse/{kind}/lemmas": lambda x: mix(x.lexeme, x.beside(x.context.lexeme, side)),
        f"sparse/{kind}/lemma and tag": lambda x: mix(x.lexeme, x.beside(x.context.coarse, side)),
        f"sparse/{kind}/tags": lambda x: mix(x.tag.fine, x.beside(x.context.marker, side)),
    }


CROSSED_FEATURES: dict[str, CrossedFeature] = {
    **_beside("previous", -1),
    **_beside("next", 1),
    "sparse/spelling/habit": lambda x: mix(x.reading.spelling, x.here(x.context.spelling_habits)),
    "sparse/context/two before": lambda x: mix(x.lexeme, x.beside(x.context.lexeme, -2)),
    "sparse/context/two after": lambda x: mix(x.lexeme, x.beside(x.context.marker, 2)),
    "sparse/context/persons": lambda x: mix(x.tag.persons, x.tag.upos, x.here(x.context.persons)),
    "sparse/context/subject": lambda x: mix(
        x.tag.agreement, x.tag.word_class, x.here(x.context.feminine_subjects)
    ),
    "sparse/context/arguments": lambda x: mix(x.tag.word_class, x.here(x.context.arguments_after)),
    "sparse/context/verb": lambda x: mix(
        x.lexeme, x.here(x.context.of(x.context.lexeme, x.context.verb))
    ),
    "document/topic/support": _topic_support,
    # Who speaks.
    "document/topic/narrator": lambda x: mix(x.named, x.here(x.context.style.narrator)),
    "document/topic/distance": lambda x: mix(x.named, x.here(x.context.style.distance)),
    "sparse/context/participants": lambda x: mix(x.named, x.here(x.context.participants)),
    "sparse/context/last participant": lambda x: mix(x.named, x.here(x.context.last_participant)),
    "sparse/context/next pronoun": lambda x: mix(x.named, x.here(x.context.next_pronoun)),
    "sparse/context/next subject": lambda x: mix(x.named, x.here(x.context.next_subject)),
    "sparse/context/manner": lambda x: mix(x.named, x.here(x.context.manner)),
    "sparse/next/subject": lambda x: mix(x.named, x.beside(x.context.noun_gender, 1)),
    "sparse/next/person and class": lambda x: mix(x.named, x.beside(x.context.open_word, 1)),
    "sparse/next/person and lemma": lambda x: mix(x.tag.subject, x.beside(x.context.lexeme, 1)),
    # A verb's transitivity, and what follows it.
    "sparse/next/transitivity": lambda x: mix(
        x.reading.category, x.tag.tense, x.tag.object > 0, x.here(x.context.arguments_after)
    ),
    "sparse/next/objects in plain text": lambda x: mix(
        x.alone.plain.transitivity.take(x.readings),
        x.tag.word_class,
        x.tag.object > 0,
        x.here(x.context.arguments_after),
    ),
    "sparse/next/lemma and arguments": lambda x: mix(
        x.alone.label.lexeme.take(x.readings), x.tag.object > 0, x.here(x.context.object_room)
    ),
    "sparse/next/preposition": lambda x: mix(x.lexeme, x.here(x.context.next_preposition)),
    "sparse/next/pattern and role": lambda x: mix(
        x.reading.pattern, x.tag.object > 0, x.beside(x.context.marker, 1)
    ),
    "sparse/next/voice and class": lambda x: mix(
        x.tag.word_class, x.beside(x.context.open_word, 1)
    ),
    "sparse/next/lemma and class": lambda x: mix(x.lexeme, x.beside(x.context.classes.before, 1)),
    "sparse/previous/lemma and class": lambda x: mix(
        x.lexeme, x.beside(x.context.classes.after, -1)
    ),
    # The word's own class in plain text.
    "sparse/form/class and tag": lambda x: mix(
        x.tag.coarse, x.named, x.here(x.context.classes.both)
    ),
    "sparse/form/class and pattern": lambda x: mix(
        x.reading.pattern, x.tag.upos, x.here(x.context.classes.after)
    ),
}
