"""What the possibilistic, HMM and MADA rankers do alike."""

from abc import abstractmethod
from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np

from annotator.ranking import doubt
from annotator.ranking.base import RankedReading, Ranker, Ranking
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.lexical import Lexical
from annotator.ranking.classical.memory import Memory
from annotator.ranking.classical.options import choose
from annotator.ranking.classical.words import LabelledWords, Vocabulary, WordType
from annotator.ranking.dialect import ranked_as_dialect
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Part

_FLOOR = 1e-5


def normalized(log_weights: np.ndarray) -> np.ndarray:
    weights = np.exp(log_weights - log_weights.max())
    return weights / weights.sum()


def joined(*parts: Part) -> Part:
    """Parts with different keys, as one."""
    return Part(
        {key: value for part in parts for key, value in part.data.items()},
        {key: array for part in parts for key, array in part.arrays.items()},
    )


def _limit(ranking: Ranking, ceiling: float) -> None:
    """Hold the first reading's probability to a ceiling; its rivals share what it loses."""
    first, *rivals = ranking
    if first.probability <= ceiling:
        return
    rest = sum(rival.probability for rival in rivals)
    for rival in rivals:
        rival.probability *= (1 - ceiling) / rest
    first.probability = ceiling


class CountingRanker(Ranker):
    """A method weighs each analysis; the project's decisions and the written vowels come after."""

    def __init__(self, part: Part, candidates: Candidates, options: Mapping[str, Any]) -> None:
        super().__init__(part, candidates, options)
        self.options = choose(self.name, self.choices, options)
        self.vocabulary = Vocabulary(candidates)
        self.lexical = Lexical(part)
        self.memory = Memory()
        # What was counted is kept, since the candidates may have changed when it is taken back.
        self._examples: dict[Sentence, list[LabelledWords]] = {}

    @abstractmethod
    def _weigh(self, example: LabelledWords) -> list[np.ndarray]:
        """Each word's probabilities over its analyses, given the other words' labels."""

    def _count(self, example: LabelledWords, sign: int) -> None:
        """Add an example to the method's own counts, or with `sign` -1 take it out."""

    def _relearn(self, before: Sentence | None, after: Sentence | None) -> None:
        changes = []
        if before is not None:
            changes.append((self._examples[before].pop(), -1))
            if not self._examples[before]:
                del self._examples[before]
        if after is not None:
            changes.append((self.vocabulary.labelled(after), 1))
            self._examples.setdefault(after, []).append(changes[-1][0])
        for example, sign in changes:
            self._count(example, sign)
        if len(changes) == 2 and changes[0][0].words == changes[1][0].words:
            # These two count word by word, so the labels that stay need no counting.
            (old, _), (new, _) = changes
            changes = [(old.without(new), -1), (new.without(old), 1)]
        for example, sign in changes:
            self.lexical.count(example, sign)
            self.memory.count(example, sign)

    def rank(self, sentences: Sequence[Sentence], top: int = 0) -> list[list[Ranking]]:
        found = []
        for sentence in sentences:
            example = self.vocabulary.labelled(sentence)
            weighed = self._weigh(example) if example.words else []
            dialect = ranked_as_dialect(sentence)
            found.append(
                [
                    self._ranking(word, self._stages(example.words, n, shares)[-1], dialect)[
                        : top or None
                    ]
                    for n, (word, shares) in enumerate(zip(example.words, weighed, strict=True))
                ]
            )
        return found

    def _stages(
        self, words: Sequence[WordType], index: int, shares: np.ndarray
    ) -> list[np.ndarray]:
        """A word's probabilities: the method's, then with the decisions, then with its vowels."""
        word = words[index]
        # No analysis is left so unlikely that the vowels cannot lift it. The order stays.
        shares = shares + _FLOOR / (1 - np.log(shares + 1e-300))
        shares /= shares.sum()
        taught = self.memory.adjust(words, index, shares, self.lexical.trained(word).seen)
        if word.fit is None:
            return [shares, taught, taught]
        fitted = taught * word.fit
        return [shares, taught, fitted / fitted.sum()]

    def _ranking(self, word: WordType, shares: np.ndarray, dialect: bool) -> Ranking:
        shares = shares * word.dialect_odds[dialect]
        shares /= shares.sum()
        totals = word.by_reading(shares)
        endings = (shares / totals[word.owner]).tolist()
        chances, bounds = totals.tolist(), [*word.starts.tolist(), len(endings)]
        order = sorted(
            range(len(chances)), key=lambda r: (-round(chances[r], 13), word.identities[r])
        )
        ranking = [
            RankedReading(word.readings[r], chances[r], endings[bounds[r] : bounds[r + 1]])
            for r in order
        ]
        self._annotate(ranking)
        if word.is_arabic:
            _limit(ranking, min(word.ceilings[order[0]], doubt.DIALECT if dialect else 1.0))
        if dialect and word.fit is None:
            for ranked in ranking:
                ranked.reading = ranked.reading.respelled(doubt.without_case_vowels)
        return ranking

    def _annotate(self, ranking: Ranking) -> None:
        """Add to a whole ranking whatever else the method shows."""
