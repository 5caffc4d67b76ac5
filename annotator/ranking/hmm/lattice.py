"""A word's candidates as a column of a classifier's lattice."""

from collections import Counter
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from annotator.morphology.analysis import main_index
from annotator.ranking.classical.lexical import Prior
from annotator.ranking.classical.words import LabelledWords, WordType
from annotator.ranking.hmm.classifier import Classifier, Paths
from annotator.ranking.hmm.counts import SegmentCounts, trigrams_of
from annotator.ranking.hmm.tags import CASE, DEFINITE, MOOD, Group, Tag, form_key, tag_of
from annotator.ranking.hmm.unknown import Guesser

_UNSEEN_STEM, _UNSEEN_CLITIC = 0.6, 0.05
"""What a guessed tag counts for beside the tags that training met with the form."""
_TRUST_IN_AFFIXES = 0.3
"""The exponent of the guess from affixes, where the analyzer has already narrowed the tags."""
_TAUGHT = 3
_SPARE = 5
"""Added to each tag's total, so that a rare tag does not make its few forms certain."""
_TEMPER = 0.7
"""The exponent of the posteriors, which are too sure of themselves as they come."""


class Candidate(NamedTuple):
    """An analysis as the tagger sees it; `main` is the place of its stem."""

    forms: tuple[str, ...]
    tags: tuple[Tag, ...]
    main: int


def _candidates(word: WordType) -> list[Candidate]:
    found = []
    for reading in word.readings:
        segments = reading.analysis(0).segments
        forms = tuple(s.form if word.is_arabic else form_key(s.form) for s in segments)
        main, tags = main_index(segments), [tag_of(segment) for segment in segments]
        values = list(tags[main])
        for values[CASE], values[DEFINITE], values[MOOD] in reading.morph_tag.endings:
            tags[main] = tuple(values)
            found.append(Candidate(forms, tuple(tags), main))
    return found


def candidates_of(word: WordType) -> list[Candidate]:
    return word.derived("segments", _candidates)


class _Column(NamedTuple):
    """`path` numbers each analysis's tag sequence. The other arrays run over analyses too: the
    stem's tag, its count and its guessed share, and the emissions of the clitics."""

    paths: Paths
    path: np.ndarray
    stems: list[tuple[str, int]]
    tags: np.ndarray
    counts: np.ndarray
    guesses: np.ndarray
    clitics: np.ndarray


class LatticeTagger:
    """One classifier, run over words' candidates."""

    def __init__(self, counts: SegmentCounts, group: Group, guesser: Guesser) -> None:
        self.classifier = Classifier(counts, group)
        self._counts = counts
        self._guesser = guesser
        self._totals = self.classifier.totals + _SPARE
        self._taught: Counter[tuple[str, int]] = Counter()
        self._clitics: dict[tuple[str, int], float] = {}

    def _clitic(self, form: str, tag: int) -> float:
        if (form, tag) not in self._clitics:
            count = self.classifier.project(self._counts.of_form(form))[tag]
            self._clitics[form, tag] = (count + _UNSEEN_CLITIC) / (
                self.classifier.totals[tag] + _SPARE
            )
        return self._clitics[form, tag]

    def _column(self, word: WordType) -> _Column:
        project, number = self.classifier.project, self.classifier.number
        paths: dict[tuple[int, ...], int] = {}
        tables: dict[str, tuple[np.ndarray, np.ndarray]] = {}
        path, stems, rows = [], [], []
        for forms, whole_tags, main in candidates_of(word):
            tags, form = tuple(map(number, whole_tags)), forms[main]
            if form not in tables:
                tables[form] = (
                    project(self._counts.of_form(form)),
                    project(self._guesser.guess(form)),
                )
            clitics = 1.0
            for place, pair in enumerate(zip(forms, tags, strict=True)):
                if place != main:
                    clitics *= self._clitic(*pair)
            path.append(paths.setdefault(tags, len(paths)))
            stems.append((form, tags[main]))
            rows.append((tables[form][0][tags[main]], tables[form][1][tags[main]], clitics))
        stem_tags = np.array([tag for _, tag in stems])
        return _Column(Paths.of(list(paths)), np.array(path), stems, stem_tags, *np.array(rows).T)

    def _emissions(self, word: WordType, column: _Column, offered: np.ndarray) -> np.ndarray:
        """P(segments | tags) for each analysis."""
        counts = column.counts
        if self._taught:
            counts = counts + _TAUGHT * np.array([self._taught.get(s, 0) for s in column.stems])
        guesses = column.guesses + 1e-6
        readings = offered * word.by_reading(guesses) ** _TRUST_IN_AFFIXES
        unseen = word.joint(_UNSEEN_STEM * readings, guesses)
        emissions = (counts + unseen) / self._totals[column.tags] * column.clitics
        return emissions * word.spelling[word.owner]

    def posteriors(
        self, example: LabelledWords, priors: Sequence[Prior], offered: Sequence[np.ndarray]
    ) -> list[np.ndarray]:
        """Each word's probabilities over its analyses.

        Analyses with the same tags share a path, and divide its posterior by their `priors`.
        `offered` is the analyzer's weight for each reading.
        """
        columns = [word.derived(self, self._column) for word in example.words]
        emissions, decided, within = [], [], []
        for word, accepted, column, prior, weights in zip(
            example.words, example.accepted, columns, priors, offered, strict=True
        ):
            shares = prior.analyses / np.bincount(column.path, prior.analyses)[column.path]
            within.append(shares)
            emitted = np.bincount(column.path, shares * self._emissions(word, column, weights))
            emissions.append(emitted / emitted.max())
            mask = accepted if accepted is not None else word.fit
            decided.append(None if mask is None else np.bincount(column.path, mask).clip(1e-30, 1))
        paths = self.classifier.decode([column.paths for column in columns], emissions, decided)
        tempered = (posterior**_TEMPER for posterior in paths)
        return [
            (posterior / posterior.sum())[column.path] * shares
            for posterior, column, shares in zip(tempered, columns, within, strict=True)
        ]

    def count(self, example: LabelledWords, sign: int) -> None:
        """Count the words whose labels leave this classifier no choice."""
        tags: list[int | None] = []
        for word, accepted in zip(*example, strict=True):
            places = (
                np.flatnonzero(accepted) if accepted is not None else [0] * (not word.is_arabic)
            )
            chosen = [candidates_of(word)[place] for place in places]
            sequences = {tuple(map(self.classifier.number, one.tags)) for one in chosen}
            if len(sequences) != 1:
                tags.append(None)
                continue
            sequence = sequences.pop()
            tags += sequence
            if word.is_arabic:
                stem = min((one.forms[one.main], sequence[one.main]) for one in chosen)
                self._taught[stem] += sign
                self._totals[stem[1]] += sign
                if not self._taught[stem]:
                    del self._taught[stem]
        self.classifier.trigrams.add(trigrams_of(tags, 0), sign)
