"""A project's decisions as counts, which change the ranking the moment they are made."""

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from annotator.ranking.candidates import Candidates
from annotator.ranking.labels import Label, Sentence
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.fitting import P
from annotator.ranking.two_stage.lessons import tokens_of
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key

Key = tuple[str, str, str]
"""A word with the word before it and the word after it; "*" stands for any."""

_ANY = "*"
_HABIT, _HABIT_GROWTH = P("HB", 0.15), P("HG", 0.3)
_ONE_NEIGHBOUR, _BOTH_NEIGHBOURS = P("N1", 0.7), P("N2", 3.0)
_ENDING_ONE, _ENDING_BOTH = P("E1", 0.3), P("E2", 2.0)
_FLOOR = P("FL", 0.003)


def _keys(sentence: Sentence, index: int) -> tuple[Key, Key, Key, Key]:
    words = sentence.words
    before, word, after = (
        search_key(words[i]) if 0 <= i < len(words) else "" for i in range(index - 1, index + 2)
    )
    return (_ANY, word, _ANY), (before, word, _ANY), (_ANY, word, after), (before, word, after)


def _decisions(sentence: Sentence | None) -> Iterator[tuple[Key, Label]]:
    for index, label in enumerate(sentence.labels if sentence else ()):
        if sentence and label and is_arabic_word(sentence.words[index]):
            yield from ((key, label) for key in _keys(sentence, index))


class Memory:
    """Two rules, one for all uses of a word and one for like contexts.

    Everywhere, a reading is made as much likelier as it is commoner in the project than in
    training; the better training knew the word, the more decisions that takes. Where a
    neighbour is the same too, the decisions are mixed in directly, so that they win against
    any habit of the model.
    """

    def __init__(self, candidates: Candidates) -> None:
        self._candidates = candidates
        self._labels: dict[Key, dict[Label, int]] = {}

    def replace(self, before: Sentence | None, after: Sentence | None) -> None:
        change = Counter(_decisions(after))
        change.subtract(_decisions(before))
        for (key, label), step in change.items():
            if step:
                labels = self._labels.setdefault(key, {})
                labels[label] = labels.get(label, 0) + step
                if not labels[label]:
                    del labels[label]
                if not labels:
                    del self._labels[key]

    def adjusted(
        self, batch: Batch, sentences: Sequence[Sentence], probabilities: np.ndarray
    ) -> np.ndarray:
        if not self._labels:
            return probabilities
        result = probabilities.copy()
        for token, (sentence, index) in enumerate(tokens_of(sentences)):
            if (_ANY, search_key(sentence.words[index]), _ANY) in self._labels:
                span = slice(*batch.candidate_starts[token : token + 2])
                result[span] = self._adjust(batch, token, sentence, index, result[span])
        return result

    def _adjust(
        self, batch: Batch, token: int, sentence: Sentence, index: int, model: np.ndarray
    ) -> np.ndarray:
        form, word = sentence.words[index], batch.token_word[token]
        readings, rows = batch.readings[word], slice(*batch.row_starts[token : token + 2])
        firsts = batch.ending_starts[rows] - batch.candidate_starts[token]
        owner = batch.candidate_row[slice(*batch.candidate_starts[token : token + 2])] - rows.start
        # A decision does not count where it contradicts vowels that are written here.
        clash = batch.penalty[
            batch.candidate_ending[slice(*batch.candidate_starts[token : token + 2])]
        ]
        fits = (clash <= clash.min()).tolist()
        starts = firsts.tolist()

        def counted(key: Key, shares: list[float]) -> np.ndarray:
            """The decisions under a key, each shared among the candidates that it allows."""
            found = [0.0] * len(shares)
            for label, count in self._labels.get(key, {}).items():
                pairs = self._candidates.acceptable(form, label, readings)
                places = [starts[r] + e for r, e in pairs if fits[starts[r] + e]]
                total = sum(shares[place] for place in places)
                for place in places:
                    found[place] += count * shares[place] / total
            return np.array(found)

        anywhere, before, after, both = (
            counted(key, model.tolist()) for key in _keys(sentence, index)
        )
        by_reading = np.add.reduceat(model, firsts)
        endings = model / by_reading[owner]
        habit = _HABIT + _HABIT_GROWTH * np.sqrt(batch.evidence[word])
        usual = np.maximum(batch.prior[batch.row_reading[rows]], _FLOOR)
        by_reading *= np.add.reduceat(anywhere, firsts) / usual + habit
        by_reading /= by_reading.sum()
        one = before + after
        by_reading += np.add.reduceat(_ONE_NEIGHBOUR * one + _BOTH_NEIGHBOURS * both, firsts)
        endings += _ENDING_ONE * one + _ENDING_BOTH * both
        endings /= np.add.reduceat(endings, firsts)[owner]
        return (by_reading / by_reading.sum())[owner] * endings
