"""How likely each analysis of a word is out of context.

The papers' classifiers predict features, which leaves readings of different lemmas tied. These
counts are the lexical evidence with which all three rankers part them.
"""

import zlib
from collections import Counter
from collections.abc import Sequence
from typing import Generic, NamedTuple, TypeVar
from weakref import WeakKeyDictionary

import numpy as np

from annotator.morphology.matching import lemma_key
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.corpora import divide, sentences_of
from annotator.ranking.classical.words import LabelledWords, Vocabulary, WordType
from annotator.ranking.labels import Corpus, Label
from annotator.ranking.model import Part
from annotator.support.progress import Progress

UNIT = 256
"""Counts are whole multiples of 1 / UNIT, so that taking one back is exact."""
_TAUGHT, _OTHER_CORPORA = 3, 0.1
"""What a project's decision counts for, and a word in a corpus other than the treebanks."""
# How many occurrences each level's estimate from the level below is worth.
_BELOW_WORD, _BELOW_STEM, _BELOW_CLITICS, _BELOW_ENDING = 1.5, 6.0, 15.0, 2.0
_NEW_LEMMA, _GUESSED_LEMMA = 0.3, 0.002

T = TypeVar("T")


class _Counted(NamedTuple, Generic[T]):
    """What a reading is counted under."""

    word: T
    variant: T  # the word with this very stem
    stem: T
    lemma_pos: T
    lemma: T
    lemma_clitics: T
    pos: T
    inflection: T
    clitics: T


_KINDS = len(_Counted._fields)


class Prior(NamedTuple):
    """A word's probabilities: of each reading, each ending given its reading, each analysis.

    `stems` is about how often each reading's stem was met, with any clitics,
    and `seen` how often the word itself was counted.
    """

    readings: np.ndarray
    endings: np.ndarray
    analyses: np.ndarray
    stems: np.ndarray
    seen: float


def _keys(word: WordType) -> np.ndarray:
    """Hashes of what a word's readings are counted under, nine each; then two for each analysis."""
    texts: list[str] = []
    by_ending = []
    for reading, identity in zip(word.readings, word.identities, strict=True):
        morph_tag, lemma = reading.morph_tag, lemma_key(reading.lemma)
        upos, inflection = morph_tag.upos, morph_tag.inflection
        clitics = f"{morph_tag.proclitics}{morph_tag.article:d}{bool(morph_tag.pronoun):d}"
        texts += _Counted(
            word=f"w{word.key} {lemma} {morph_tag.name}",
            variant=f"v{word.key} {identity}",
            stem=f"s{lemma} {upos} {inflection}",
            lemma_pos=f"l{lemma} {upos}",
            lemma=f"m{lemma}",
            lemma_clitics=f"c{lemma} {upos} {clitics}",
            pos=upos,
            inflection=f"i{upos} {inflection}",
            clitics=f"k{upos} {clitics}",
        )
        for ending in map("".join, morph_tag.endings):
            by_ending += [f"e{word.key} {ending}", f"f{clitics} {ending}"]
    texts += by_ending
    return np.array([zlib.crc32(text.encode(errors="replace")) for text in texts], np.uint32)


def _prior(word: WordType, counts: np.ndarray) -> Prior:
    """The word's own counts, backed off to P(lemma) P(inflection | lemma) P(clitics | lemma)."""
    cut = _KINDS * len(word.readings)
    c = _Counted(*counts[:cut].reshape(-1, _KINDS).T)
    # A lemma met with another part of speech, or new in a common one, is likelier than the rest.
    common = ((c.pos + 10) / (c.pos.max() + 10)) ** 0.25
    new = np.where(word.guessed, _GUESSED_LEMMA, _NEW_LEMMA) * (1 + 0.3 * c.lemma**0.5) * common
    inflection = (c.inflection + 0.5) / (c.pos + 5)
    inflection = (c.stem + _BELOW_STEM * inflection) / (c.lemma_pos + _BELOW_STEM)
    clitics = (c.clitics + 0.1) / (c.pos + 5)
    clitics = (c.lemma_clitics + _BELOW_CLITICS * clitics) / (c.lemma_pos + _BELOW_CLITICS)
    stems = (c.lemma_pos + new) * inflection
    seen, backoff = c.word, stems * clitics * word.spelling
    if (twins := word.derived("twins", _twins)) is not None:
        variants = c.variant + 0.05
        split = variants / np.bincount(twins, variants)[twins]
        seen, backoff = seen * split, backoff * split
    readings = seen + _BELOW_WORD * backoff / backoff.sum()
    readings /= readings.sum()
    own, usual = counts[cut:].reshape(-1, 2).T
    ones = np.ones(len(readings))
    endings = word.joint(ones, own + word.joint(_BELOW_ENDING * ones, usual + 0.5))
    return Prior(readings, endings, readings[word.owner] * endings, stems, seen.sum())


def _twins(word: WordType) -> np.ndarray | None:
    """The same number for readings that differ in sense or inner vowels only; None if none do."""
    numbers: dict[tuple[str, str], int] = {}
    names = ((lemma_key(reading.lemma), reading.morph_tag.name) for reading in word.readings)
    found = [numbers.setdefault(name, len(numbers)) for name in names]
    return np.array(found) if len(numbers) < len(found) else None


class Lexical:
    """Counts from training, and on top of them those of what was taught."""

    def __init__(self, part: Part) -> None:
        self._keys = np.cumsum(part.arrays["lexical.gaps"], dtype=np.uint32)
        self._counts = part.arrays["lexical.counts"]
        self._taught: Counter[int] = Counter()
        self._current: dict[WordType, Prior] = {}

    def _stored(self, word: WordType) -> np.ndarray:
        keys = word.derived("keys", _keys)
        places = np.searchsorted(self._keys, keys)
        found = self._keys.take(places, mode="clip") == keys
        return self._counts.take(places, mode="clip").astype(float) * found

    def trained(self, word: WordType) -> Prior:
        """The prior as if nothing had been taught."""
        return word.derived(self, lambda word: _prior(word, self._stored(word)))

    def prior(self, word: WordType) -> Prior:
        if not self._taught or len(word.owner) == 1:
            return self.trained(word)
        if word not in self._current:
            if len(self._current) > 5000:
                self._current.clear()
            taught = [self._taught.get(key, 0) for key in word.derived("keys", _keys).tolist()]
            self._current[word] = _prior(word, self._stored(word) + np.array(taught) / UNIT)
        return self._current[word]

    def shares(self, word: WordType, accepted: np.ndarray) -> np.ndarray:
        """One occurrence, divided among the accepted analyses as training would expect."""
        shares = self.trained(word).analyses * accepted
        return shares / shares.sum()

    def count(self, example: LabelledWords, sign: int) -> None:
        self._current.clear()
        for word, accepted in zip(*example, strict=True):
            if accepted is not None:
                keys, amounts = _amounts(word, self.shares(word, accepted))
                units = np.round(amounts * UNIT * _TAUGHT).astype(int)
                for key, amount in zip(keys.tolist(), units.tolist(), strict=True):
                    self._taught[key] += sign * amount
                    if not self._taught[key]:
                        del self._taught[key]


def _amounts(word: WordType, shares: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
    """The keys that a word's analyses add to, and how much."""
    readings = word.by_reading(shares).repeat(_KINDS).reshape(-1, _KINDS)
    if word.derived("twins", _twins) is None:
        _Counted(*readings.T).variant[:] = 0
    amounts = np.concatenate([readings.ravel(), shares.repeat(2)])
    return word.derived("keys", _keys)[amounts > 0], amounts[amounts > 0]


def _table(pieces: Sequence[tuple[np.ndarray, np.ndarray]], least: float) -> Part:
    keys = np.concatenate([np.zeros(1, np.uint32), *(keys for keys, _ in pieces)])
    distinct, places = np.unique(keys, return_inverse=True)
    totals = np.bincount(places, np.concatenate([[1.0], *(amounts for _, amounts in pieces)]))
    kept = totals >= least
    # Four significant bits are enough, and compress to half the size.
    fractions, exponents = np.frexp(totals[kept])
    counts = np.ldexp(np.round(fractions * 16) / 16, exponents).astype(np.float32)
    gaps = np.diff(distinct[kept], prepend=np.uint32(0))
    return Part({}, {"lexical.gaps": gaps, "lexical.counts": counts})


_TRAINED: "WeakKeyDictionary[Candidates, tuple[Sequence[Corpus], Part]]" = WeakKeyDictionary()


def train_lexical(corpora: Sequence[Corpus], vocabulary: Vocabulary, progress: Progress) -> Part:
    """Count the labels, once for all the rankers of a model.

    A label that accepts several analyses is divided among them by the counts of the round before.
    The treebanks are counted first, so that their conventions divide the other corpora's labels.
    """
    done = _TRAINED.get(vocabulary.candidates)
    if done is not None and done[0] is corpora:
        return done[1]
    treebanks, others = divide(corpora)
    groups = [(treebanks, 1.0), (others, _OTHER_CORPORA)] if treebanks else [(others, 1.0)] * 2
    pieces: list[tuple[np.ndarray, np.ndarray]] = []
    for place, (group, weight) in enumerate(groups):
        lexical = Lexical(_table(pieces, 0))
        pieces = pieces if treebanks else []
        labels: Counter[tuple[str, Label]] = Counter(
            (form, label)
            for sentence in sentences_of(group)
            for form, label in zip(sentence.words, sentence.labels, strict=False)
            if label is not None
        )
        for number, ((form, label), times) in enumerate(labels.items()):
            if not number % 500:
                progress((place + number / len(labels)) / 2, "Counting words")
            word = vocabulary.word(form)
            if (accepted := vocabulary.accepted(word, label)) is not None:
                keys, amounts = _amounts(word, lexical.shares(word, accepted))
                pieces.append((keys, amounts * times * weight))
    part = _table(pieces, 0.2 * groups[-1][1])
    _TRAINED[vocabulary.candidates] = corpora, part
    return part
