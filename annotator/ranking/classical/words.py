"""A token's candidates as flat arrays, worked out once for each form."""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import cache, cached_property
from itertools import chain
from typing import Any, NamedTuple, TypeVar

import numpy as np

from annotator.morphology.analysis import Origin
from annotator.morphology.matching import lemma_key
from annotator.morphology.reading import Reading, Source
from annotator.morphology.spelling import Slip
from annotator.ranking import doubt
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.classical.features import SIZES, STARTS, WIDTH, columns_of
from annotator.ranking.labels import Label, Sentence
from annotator.support.arrays import code, codes
from annotator.text.letters import is_arabic_word

T = TypeVar("T")

CLASH = 1e-7
"""What each contradicted vowel mark leaves of an analysis's weight."""
_MOST_WORDS = 50_000
_SLIP_WEIGHTS = {Slip.HAMZA_LEFT_OUT: 0.3, Slip.UNLIKELY: 0.001}
_OTHER_SLIP = 0.01


@cache
def _spelling_weight(slips: int) -> float:
    return math.prod(_SLIP_WEIGHTS.get(slip, _OTHER_SLIP) for slip in Slip if slips & slip)


class WordType:
    """A form and its readings. An array over analyses runs through each reading's endings in turn;
    `owner` gives each analysis's reading, and `starts` each reading's first analysis."""

    def __init__(self, form: str, readings: Sequence[Reading], candidates: Candidates) -> None:
        self.form = form
        self.readings = readings
        self.is_arabic = is_arabic_word(form)
        self.key = candidates.letters(form)
        self.guessed = np.array([reading.source == Origin.GUESS for reading in readings])
        endings = [reading.morph_tag.endings for reading in readings]
        self.endings = [ending for some in endings for ending in some]
        self.sizes = np.array([len(some) for some in endings])
        self.starts = np.cumsum(self.sizes) - self.sizes
        self.owner = np.arange(len(readings)).repeat(self.sizes)
        misfits = (np.zeros(len(readings), bool),) * 2
        self.fit: np.ndarray | None = None
        if self.is_arabic and self.key != form:
            clashes = np.array(list(chain(*candidates.vowel_clashes(form, readings))))
            marks = clashes.sum(1)
            inner = np.minimum.reduceat(clashes[:, 0], self.starts)
            misfits = inner > 0, np.minimum.reduceat(marks, self.starts) > 0
            self.fit = CLASH ** np.minimum(marks - marks.min(), 4)
        sources = codes(reading.source for reading in readings)
        self.ceilings = doubt.ceilings(sources, *misfits)
        of_dialect = (sources == code(Source.DIALECT))[self.owner]
        # The factor on each analysis: in a standard sentence, and in dialect.
        self.dialect_odds = doubt.STANDARD_ODDS**of_dialect, doubt.DIALECT_ODDS**of_dialect
        self._derived: dict[Hashable, Any] = {}

    def derived(self, name: Hashable, make: Callable[["WordType"], T]) -> T:
        """Something that depends on this word alone, made on first use."""
        if name not in self._derived:
            self._derived[name] = make(self)
        return self._derived[name]

    @cached_property
    def identities(self) -> list[str]:
        """A name for each reading that does not depend on its place among the candidates."""
        return [f"{lemma_key(r.lemma)} {r.morph_tag.name} {r.stem}" for r in self.readings]

    @cached_property
    def spelling(self) -> np.ndarray:
        """How likely each reading is to be typed with these letters."""
        return np.array([_spelling_weight(reading.spelling) for reading in self.readings])

    @cached_property
    def columns(self) -> np.ndarray:
        """For each analysis, the column of each feature's value."""
        return np.concatenate([columns_of(reading.morph_tag) for reading in self.readings])

    def memberships(self, accepted: np.ndarray | None = None) -> np.ndarray:
        """1/k for each of a feature's k values among the accepted analyses, and 0 for the rest.

        With none given, those are accepted that best fit the written vowels.
        """
        mask = self.plausible if accepted is None else accepted

        def shares(word: WordType) -> np.ndarray:
            present = np.zeros(WIDTH, np.float32)
            present[word.columns[mask]] = 1
            return present / np.add.reduceat(present, STARTS).repeat(SIZES)

        return self.derived(mask.tobytes(), shares)

    @cached_property
    def plausible(self) -> np.ndarray:
        return np.ones(len(self.owner), bool) if self.fit is None else self.fit == 1

    def by_reading(self, shares: np.ndarray) -> np.ndarray:
        return np.add.reduceat(shares, self.starts)

    def joint(self, readings: np.ndarray, endings: np.ndarray) -> np.ndarray:
        """Each reading's probability, divided among its analyses by the weights of `endings`."""
        return (readings / self.by_reading(endings))[self.owner] * endings


class LabelledWords(NamedTuple):
    """A sentence's words, each with a mask of the analyses that its label accepts, if any."""

    words: list[WordType]
    accepted: list[np.ndarray | None]

    def without(self, other: "LabelledWords") -> "LabelledWords":
        """This example less the labels that another of the same words has too."""
        pairs = zip(self.accepted, other.accepted, strict=True)
        return LabelledWords(
            self.words, [None if ours is theirs else ours for ours, theirs in pairs]
        )


class Vocabulary:
    """The words met so far. A word is made anew when its candidates change."""

    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self._words: dict[str, WordType] = {}

    def word(self, form: str) -> WordType:
        readings = self.candidates.readings(form)
        word = self._words.get(form)
        if word is None or word.readings is not readings:
            if len(self._words) >= _MOST_WORDS:
                self._words.clear()
            word = self._words[form] = WordType(form, readings, self.candidates)
        return word

    def accepted(self, word: WordType, label: Label | None) -> np.ndarray | None:
        if label is None:
            return None
        return word.derived(label, lambda word: self._mask(word, label))

    def _mask(self, word: WordType, label: Label) -> np.ndarray | None:
        found = np.zeros(len(word.owner), bool)
        for reading, ending in self.candidates.acceptable(word.form, label, word.readings):
            found[word.starts[reading] + ending] = True
        return found if found.any() else None

    def labelled(self, sentence: Sentence) -> LabelledWords:
        words = [self.word(form) for form in sentence.words]
        return LabelledWords(
            words, [self.accepted(w, sentence.label(i)) for i, w in enumerate(words)]
        )
