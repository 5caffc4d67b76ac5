"""Sorting training corpora into genres, all in the conventions of the first treebank."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import format_features, main_index
from annotator.ranking.conventions import analyses_of, foreign_corpora
from annotator.ranking.folds import folded
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.text.letters import is_arabic_word
from annotator.text.normalize import search_key

_OPEN_CLASSES = ("NOUN", "ADJ", "VERB")
_OPENING_HAMZA = re.compile("^([وف]?[بلك]?(?:ا?ل)?)[أإآ]")
_USUAL = 0.5
_RELATED = 0.35  # by `_overlap` to news, modern prose has about 0.4, and classical under 0.3


class Sample(NamedTuple):
    sentence: Sentence
    genre: int
    source: int  # under which it is counted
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


def _unvoiced(label: Label | None) -> Label | None:
    """A treebank's vowels come from its lexicon, so they do not choose among a stem's variants."""
    if label is None or label.analysis is None:
        return label
    segments = tuple(segment._replace(vocalized="") for segment in label.analysis.segments)
    return Label(label.analysis._replace(segments=segments))


def _overlap(one: Corpus, other: Corpus) -> float:
    """The share of running words that two corpora have in common, from 0 to 1."""
    first, second = (
        Counter(search_key(w) for d in c.documents for s in d for w in s.words if is_arabic_word(w))
        for c in (one, other)
    )
    sizes = max(first.total(), 1), max(second.total(), 1)
    return sum(min(n / sizes[0], second[word] / sizes[1]) for word, n in first.items())


def samples_of(corpora: Sequence[Corpus]) -> Iterator[Sample]:
    """Treebanks are source 0 together, and each vocalized corpus is a source of its own.

    One whose words are like the first treebank's is related to it, and shares its genre.
    """
    treebanks = [i for i, corpus in enumerate(corpora) if next(analyses_of(corpus), None)]
    translators = {
        i: _Translator(corpora[treebanks[0]], corpora[i]) for i in foreign_corpora(corpora)
    }
    vocalized = [i for i in range(len(corpora)) if i not in treebanks]
    sources = dict.fromkeys(treebanks, 0) | {i: n for n, i in enumerate(vocalized, bool(treebanks))}
    related = [
        i for i in vocalized if treebanks and _overlap(corpora[treebanks[0]], corpora[i]) > _RELATED
    ]
    genres = sources | dict.fromkeys(related, 0)
    for fold, index, sentence in folded(corpora):
        if index in treebanks:
            change = translators[index].label if index in translators else _unvoiced
            sentence = replace(sentence, labels=tuple(map(change, sentence.labels)))
        if any(sentence.labels):
            leading = sources[index] == 0 and index not in translators
            yield Sample(sentence, genres[index], sources[index], fold, index, leading)


def carelessly(sentence: Sentence, dotless: bool) -> Sentence:
    """A sentence as it is often typed: without opening hamzas, and perhaps with ى for a final ي."""
    words = (_OPENING_HAMZA.sub(r"\1ا", word) for word in sentence.words)
    if dotless:
        words = (word[:-1] + "ى" if word.endswith("ي") else word for word in words)
    return replace(sentence, words=tuple(words))
