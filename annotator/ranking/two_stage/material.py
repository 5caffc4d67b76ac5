"""Sorting training corpora into genres, all in the conventions of the first treebank."""

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import format_features, main_index
from annotator.ranking.conventions import analyses_of, foreign_corpora
from annotator.ranking.folds import folded
from annotator.ranking.labels import Corpus, Label, Sentence

_OPEN_CLASSES = ("NOUN", "ADJ", "VERB")
_OPENING_HAMZA = re.compile("^([وف]?[بلك]?(?:ا?ل)?)[أإآ]")
_USUAL = 0.5


class Sample(NamedTuple):
    sentence: Sentence
    genre: int
    fold: int
    corpus: int
    leading: bool  # whether its corpus sets the conventions


def _feature_values(corpus: Corpus) -> dict[tuple[str, str], set[str]]:
    """The values of each feature that a corpus usually gives to a part of speech."""
    values: defaultdict[tuple[str, str], list[str]] = defaultdict(list)
    counts: defaultdict[str, int] = defaultdict(int)
    for analysis in analyses_of(corpus):
        main = analysis.main
        counts[main.upos] += 1
        for name, value in main.features.items():
            values[main.upos, name].append(value)
    return {
        key: set(seen) for key, seen in values.items() if len(seen) >= _USUAL / 2 * counts[key[0]]
    }


class _Translator:
    """Keeps of another treebank's labels what the first treebank would say the same way."""

    def __init__(self, first: Corpus, other: Corpus) -> None:
        ours, theirs = _feature_values(first), _feature_values(other)
        self._shared = {
            key for key, values in theirs.items() if key in ours and ours[key] - {"Imp"} <= values
        }
        self.label = cache(self._label)

    def _label(self, label: Label | None) -> Label | None:
        if label is None or label.analysis is None or label.analysis.upos not in _OPEN_CLASSES:
            return None
        segments, main = list(label.analysis.segments), label.analysis.main
        kept = {
            name: value
            for name, value in main.features.items()
            if (main.upos, name) in self._shared
        }
        segments[main_index(segments)] = main._replace(feats=format_features(kept))
        return Label(label.analysis._replace(segments=tuple(segments)))


def samples(corpora: Sequence[Corpus]) -> Iterator[Sample]:
    """Treebanks are genre 0 together; each vocalized corpus is a genre of its own."""
    treebanks = [i for i, corpus in enumerate(corpora) if next(analyses_of(corpus), None)]
    vocalized = [i for i in range(len(corpora)) if i not in treebanks]
    genres = dict.fromkeys(treebanks, 0) | {i: n for n, i in enumerate(vocalized, bool(treebanks))}
    translators = {
        i: _Translator(corpora[treebanks[0]], corpora[i]) for i in foreign_corpora(corpora)
    }
    for fold, index, sentence in folded(corpora):
        if index in translators:
            sentence = replace(
                sentence, labels=tuple(map(translators[index].label, sentence.labels))
            )
        if any(sentence.labels):
            yield Sample(
                sentence,
                genres[index],
                fold,
                index,
                genres[index] == 0 and index not in translators,
            )


def without_hamzas(sentence: Sentence) -> Sentence:
    """A sentence as it is often typed, so that the model learns to tell ان apart by context."""
    return replace(sentence, words=tuple(_OPENING_HAMZA.sub(r"\1ا", w) for w in sentence.words))
