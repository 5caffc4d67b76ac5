"""Sentences as rankers take them, and labels: what is known of a word."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from annotator.morphology.analysis import Analysis


class Label(NamedTuple):
    """What is known of a word: an analysis, whole or in part, or only its vowels.

    A label stands for the candidates that match it; `Candidates.acceptable` lists them.
    """

    analysis: Analysis | None = None
    vowels: str = ""
    other_vowels: tuple[str, ...] = ()  # spellings that are as right; only scoring reads them


@dataclass(frozen=True, slots=True)
class Sentence:
    """Tokens as written, punctuation included.

    `labels` is empty or has one entry a token. In training and teaching the labels are what is
    learned; in ranking they are decided neighbours, and no word's own label affects its ranking.
    `topic` is a sample of the document's words, the same tuple for all its sentences.
    """

    words: tuple[str, ...]
    labels: tuple[Label | None, ...] = ()
    topic: tuple[str, ...] = ()

    def label(self, index: int) -> Label | None:
        return self.labels[index] if self.labels else None


class Corpus(NamedTuple):
    """The labelled documents of one training file, or else its `plain` tokens."""

    name: str
    documents: Sequence[Sequence[Sentence]]
    plain: Sequence[str] = ()


TOPIC_WORDS = 400


def topic_of(words: Sequence[str]) -> tuple[str, ...]:
    """An even sample of a document's words, for `Sentence.topic`."""
    return tuple(words[:: -(-len(words) // TOPIC_WORDS) or 1])
