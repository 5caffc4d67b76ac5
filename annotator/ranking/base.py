"""The interface of all rankers."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar, NamedTuple

import numpy as np

from annotator.morphology.analysis import Analysis
from annotator.morphology.reading import Reading
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Corpus, Sentence
from annotator.ranking.model import Part
from annotator.support.progress import Progress, silent


class Ending(NamedTuple):
    """One ending of a reading, and its probability given that reading."""

    analysis: Analysis
    probability: float


@dataclass(slots=True)
class RankedReading:
    """A reading in context. `ending_probabilities` follows `reading.analyses` and sums to 1."""

    reading: Reading
    probability: float
    ending_probabilities: Sequence[float]
    possibility: float | None = None
    necessity: float | None = None

    @property
    def best_ending(self) -> int:
        shares = list(self.ending_probabilities)
        return shares.index(max(shares))

    @property
    def best(self) -> Analysis:
        """The reading with its likeliest ending."""
        return self.reading.analysis(self.best_ending)

    @property
    def endings(self) -> list[Ending]:
        """Every ending, in grammatical order."""
        pairs = zip(self.reading.analyses, self.ending_probabilities, strict=True)
        return [Ending(analysis, float(share)) for analysis, share in pairs]


Ranking = list[RankedReading]
"""A token's readings, likeliest first. Never empty.

Their probabilities add up to 1, except that an only reading has less where it is doubted.
"""


class Choices(NamedTuple):
    """Many tokens' rankings as arrays, each reading with only its likeliest ending."""

    keys: Sequence[Hashable]  # of the options; a ranker gives one key to one analysis only
    analyses: Callable[[list[int]], Iterable[Analysis]]  # puts some of the options together
    which: np.ndarray  # each token's options in turn, likeliest first
    probabilities: np.ndarray  # one for each of `which`
    sizes: np.ndarray  # how many of `which` each token has


class Evidence(NamedTuple):
    """A reason for a reading's place; `weight` is positive if it speaks for the reading.

    `kind` is a key of `EVIDENCE`, and `detail` fills its placeholder.
    """

    kind: str
    detail: str
    weight: float


EVIDENCE = {
    "word": "How this word was read in the training texts",
    "lemma": "How common the lemma {} is",
    "previous": "The word before: {}",
    "next": "The word after: {}",
    "context": "The wider context",
    "sequence": "Agreement with the neighbours' likely readings",
    "topic": "The document's subject",
    "spelling": "The spelling as written",
    "vowels": "The vowels as written",
    "form": "The word's form and pattern",
    "project": "Your earlier decisions",
    "feature": "The neighbours' evidence for {}",
}

Refit = Callable[[Progress], Callable[[], None]]
"""Slow work for a worker thread. It returns a quick step to call on the ranker's own thread."""


class Ranker(ABC):
    """Orders the candidates of words in context, and learns from decisions.

    A ranker belongs to one thread at a time; only the job from `refit` may run beside it.
    """

    name: ClassVar[str]
    choices: ClassVar[Mapping[str, Sequence[str]]] = {}
    """Each option's values, the default first; none where the value is free."""

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        self.candidates = candidates
        self.taught: dict[Hashable, Sentence] = {}

    @classmethod
    @abstractmethod
    def train(
        cls,
        corpora: Sequence[Corpus],
        candidates: Candidates,
        options: Mapping[str, Any],
        progress: Progress = silent,
    ) -> Part | None:
        """This ranker's part of a model, or None if no corpus has labels that it can use."""

    @abstractmethod
    def rank(self, sentences: Sequence[Sentence], top: int = 0) -> list[list[Ranking]]:
        """For each sentence, each token's `top` best readings; all of them if `top` is 0."""

    def rank_one(self, sentence: Sentence, index: int) -> Ranking:
        """One token's readings, as `rank` gives them."""
        return self.rank([sentence])[0][index]

    def choose(self, sentences: Sequence[Sentence], top: int) -> Choices:
        """What `rank` gives, in the form that bulk output takes."""
        rankings = [ranking for ranked in self.rank(sentences, top) for ranking in ranked]
        flat = [choice for ranking in rankings for choice in ranking]
        return Choices(
            [(choice.reading, choice.best_ending) for choice in flat],
            lambda places: (flat[place].best for place in places),
            np.arange(len(flat)),
            np.array([choice.probability for choice in flat]),
            np.array(list(map(len, rankings))),
        )

    def teach(self, key: Hashable, sentence: Sentence | None) -> None:
        """Learn a sentence's labels at once, in place of whatever was taught under `key`."""
        before = self.taught.pop(key, None)
        if sentence is not None and any(sentence.labels):
            self.taught[key] = sentence
        after = self.taught.get(key)
        if before != after:
            self.candidates.relearn(before, after)
            self._relearn(before, after)

    @abstractmethod
    def _relearn(self, before: Sentence | None, after: Sentence | None) -> None:
        """Take `before` out of the counts and put `after` in."""

    def refit(self) -> Refit | None:
        """A job that refits the weights to all that is taught now, starting from the model's own.

        None if the ranker has no weights to refit.
        """
        return None

    def explain(self, sentence: Sentence, index: int, analysis: Analysis) -> list[Evidence]:
        """What moved a reading most against its rivals, strongest first; empty if unknown."""
        return []
