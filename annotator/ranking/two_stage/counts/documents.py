"""What a document's words say as a whole: its genre, and which lemmas its subject calls for."""

from bisect import bisect
from collections import Counter
from collections.abc import Iterable, Mapping, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from annotator.ranking.two_stage.counts.plain_lemmas import PlainLemmas
from annotator.ranking.two_stage.counts.word_classes import WordClasses
from annotator.ranking.two_stage.encoding.codes import Vocabulary
from annotator.ranking.two_stage.encoding.context import Style
from annotator.ranking.two_stage.encoding.tag_facts import Participant
from annotator.support.arrays import code, spread, starts_of, totals
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key

NEAREST = 8
_GENRE_WORDS = 3000
_RARE_SHARE = 0.1
_POOLED, _UNSEEN_SHARE = 0.1, 1e-5  # how the genres' word frequencies are smoothed
_LENGTH_SMOOTHING = 20

# A text is taken for the first source, whose conventions the model keeps, unless it is clearly
# like another: by this much log-likelihood in all, and this much more for each word.
_MARGIN, _MARGIN_PER_WORD = 4.0, 0.3
_RELATED_MARGIN, _RELATED_MARGIN_PER_WORD = 2.0, 0.15
_FAR, _FEW_WORDS = 1.5, 5  # the log-likelihood a word at which `distance` is 1, and its damping
_DISTANCE_LEVELS = (0.05, 0.3, 0.6)
_NARRATORS = (Participant.SPEAKER, Participant.SHE)
_FEWEST_USES, _TELLING_SHARE = 3, 0.75
_SHORTEST_NARRATIVE = 30  # words
_NARRATOR_LEVELS = (0.003, 0.015, 0.04)  # shares of a document's words


@lru_cache(maxsize=1 << 17)
def _word_code(word: str) -> int:
    return code(search_key(word)) if is_arabic_word(word) else 0


def topic_codes(topic: Sequence[str]) -> np.ndarray:
    """The codes of the Arabic words. Punctuation tells of a text's typist, not of its subject."""
    found = np.fromiter(map(_word_code, topic), np.int64, len(topic))
    return found[found > 0]


def genre_arrays(texts: Sequence[Sequence[str]]) -> dict[str, np.ndarray]:
    """A naive Bayes model of genres, from the words of each."""
    codes = [topic_codes(words) for words in texts]
    common = np.unique(np.concatenate([Vocabulary.of(c, 2, _GENRE_WORDS).codes for c in codes]))
    vocabulary = Vocabulary(common)
    counts = np.stack([np.bincount(vocabulary.number(c), minlength=len(vocabulary)) for c in codes])
    shares = counts / counts.sum(1, keepdims=True).clip(1)
    likelihoods = np.log((1 - _POOLED) * shares + _POOLED * shares.mean(0) + _UNSEEN_SHARE)
    return {
        "genre_words": common.astype(np.uint32),
        "genre_weights": likelihoods.astype(np.float16),
    }


def topic_arrays(
    words: Sequence[Sequence[str]], lemmas: Sequence[Sequence[int]]
) -> dict[str, np.ndarray]:
    """For the treebank's documents: which ones hold each telling word, and each lemma."""
    bags = [set(topic_codes(document).tolist()) for document in words]
    spread_of = Counter(word for bag in bags for word in bag)
    most = max(2, _RARE_SHARE * len(bags))
    postings = sorted((w, d) for d, bag in enumerate(bags) for w in bag if 1 < spread_of[w] <= most)
    uses = sorted({(lemma, d) for d, document in enumerate(lemmas) for lemma in document})
    return {
        "topic_words": np.array(postings, np.uint32).reshape(-1, 2).T.copy(),
        "topic_lemmas": np.array(uses, np.uint32).reshape(-1, 2).T.copy(),
    }


def narrator_arrays(uses: Iterable[tuple[str, int]]) -> dict[str, np.ndarray]:
    """The words that nearly always say "I" or "she", given each use of a word and whom it names."""
    counts = Counter((_word_code(word), named) for word, named in uses)
    every: Counter[int] = Counter()
    for (word, _), count in counts.items():
        every[word] += count
    telling = sorted(
        (word, 1 + _NARRATORS.index(named))
        for (word, named), count in counts.items()
        if named in _NARRATORS and count >= max(_FEWEST_USES, _TELLING_SHARE * every[word])
    )
    return {"narrator_words": np.array(telling, np.uint32).reshape(-1, 2).T.copy()}


class Documents:
    def __init__(self, arrays: Mapping[str, np.ndarray], genres: Sequence[int]) -> None:
        self.classes, self.plain_lemmas = WordClasses(arrays), PlainLemmas(arrays)
        self._other_genres = np.flatnonzero(genres)
        self._related = np.flatnonzero(np.equal(genres, 0))[1:]
        # A model without these was not trained to rank a text as one of the related sources.
        self._related_margin = _RELATED_MARGIN if "narrator_words" in arrays else np.inf
        words, tellers = arrays.get("narrator_words", np.zeros((2, 0))).astype(np.int64)
        self._telling, self._tellers = Vocabulary(words), np.append(0, tellers)
        self._genre_words = Vocabulary(arrays["genre_words"].astype(np.int64))
        self._genre_weights = arrays["genre_weights"].astype(np.float32)
        words, self._holders = arrays["topic_words"].astype(np.int64)
        lemmas, users = arrays["topic_lemmas"].astype(np.int64)
        self.count = int(max(self._holders.max(initial=0), users.max(initial=0))) + 1
        distinct, sizes = np.unique(words, return_counts=True)
        self._words = Vocabulary(distinct)
        self._sizes = np.append(0, sizes)
        self._starts = starts_of(self._sizes)
        self._rarity = np.log(self.count / self._sizes.clip(1)) ** 2
        self._lengths = np.sqrt(
            np.bincount(self._holders, minlength=self.count) + _LENGTH_SMOOTHING
        )
        self._lemmas = Vocabulary(np.unique(lemmas))
        self._users = np.zeros((len(self._lemmas), self.count // 8 + 1), np.uint8)  # a bit each
        cells = (self._lemmas.number(lemmas), users >> 3)
        np.bitwise_or.at(self._users, cells, (1 << (users & 7)).astype(np.uint8))

    def _source(self, codes: np.ndarray) -> tuple[int, float]:
        """The source that a text is most like, and its `Profile.distance`."""
        scores = self._genre_weights[:, self._genre_words.number(codes)].sum(1)
        distance = (scores.max() - scores[0]) / (len(codes) + _FEW_WORDS) / _FAR
        scores[self._related] -= self._related_margin + _RELATED_MARGIN_PER_WORD * len(codes)
        scores[self._other_genres] -= _MARGIN + _MARGIN_PER_WORD * len(codes)
        return int(scores.argmax()), min(float(distance), 1.0)

    def _narrator(self, codes: np.ndarray) -> int:
        if len(codes) < _SHORTEST_NARRATIVE:
            return 0
        _, *counts = np.bincount(
            self._tellers[self._telling.number(codes)], minlength=1 + len(_NARRATORS)
        ).tolist()
        speaker, she = (bisect(_NARRATOR_LEVELS, count / len(codes)) for count in counts)
        return 1 + speaker * (len(_NARRATOR_LEVELS) + 1) + she

    def profile(self, topic: Sequence[str], hidden: np.ndarray | None = None) -> "Profile":
        """`hidden` are training documents that are not to count as near."""
        codes = topic_codes(topic)
        source, distance = self._source(codes)
        nearest = tuple(self._nearest(codes, hidden).tolist())
        return Profile(source, nearest, distance, self._narrator(codes))

    def _nearest(self, codes: np.ndarray, hidden: np.ndarray | None) -> np.ndarray:
        """The training documents that share most rare words with a text; `count` pads the list."""
        words = np.unique(self._words.number(codes))
        owners, postings = spread(self._starts[words], self._sizes[words])
        shared = totals(self._holders[postings], self._rarity[words][owners], self.count)
        likeness = shared / self._lengths
        if hidden is not None:
            likeness[hidden[hidden < self.count]] = 0
        best = np.argsort(-likeness, kind="stable")[:NEAREST]
        nearest = np.full(NEAREST, self.count)
        nearest[: len(best)] = np.where(likeness[best] > 0, best, self.count)
        return nearest

    def support(self, lemmas: np.ndarray, topics: np.ndarray, nearest: np.ndarray) -> np.ndarray:
        """For each lemma, how many of the documents nearest to its topic use it."""
        rows = self._lemmas.number(lemmas) * self._users.shape[1]
        found = np.zeros(len(lemmas), np.uint8)
        for documents in nearest.T:
            bits = (documents & 7).astype(np.uint8).take(topics)
            found += self._users.take(rows + (documents >> 3).take(topics)) >> bits & 1
        return found.astype(np.int64)


class Profile(NamedTuple):
    """What is made of a document as a whole."""

    source: int  # the training corpus that it is most like
    nearest: tuple[int, ...]  # the training documents
    distance: float  # from 0 to 1: how unlike the first treebank its words are
    narrator: int  # a bucket for how often it says "I" and "she"; 0 if it is too short to tell


class Topics:
    """The profile of each sentence's document."""

    def __init__(self, documents: Documents, profiles: Sequence[Profile]) -> None:
        self._documents, self.classes = documents, documents.classes
        self.plain_lemmas = documents.plain_lemmas
        numbers: dict[Profile, int] = {}
        self._numbers = np.array([numbers.setdefault(one, len(numbers)) for one in profiles])
        self._nearest = np.array([profile.nearest for profile in numbers])
        self.sources = [profile.source for profile in profiles]
        self.distances = np.array([profile.distance for profile in profiles])
        narrators = np.array([profile.narrator for profile in profiles])
        self.style = Style(narrators, np.searchsorted(_DISTANCE_LEVELS, self.distances))

    def support(self, lemmas: np.ndarray, sentences: np.ndarray) -> np.ndarray:
        """For each lemma, how many of the documents nearest to its sentence's use it."""
        return self._documents.support(lemmas, self._numbers.take(sentences), self._nearest)
