"""Sorting training corpora into genres, all in the conventions of the first treebank."""

import re
from collections import Counter, defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import format_features, main_index
from annotator.morphology.matching import name_key
from annotator.ranking.conventions import analyses_of, foreign_corpora
from annotator.ranking.folds import folded
from annotator.ranking.labels import Corpus, Label, Sentence, topic_of
from annotator.text.letters import bare, is_arabic_word
from annotator.text.normalize import search_key

_NOMINALS = ("NOUN", "ADJ")  # treebanks draw the line between them each in its own way
_OPEN_CLASSES = (*_NOMINALS, "VERB")
_OPENING_HAMZA = re.compile("^([وف]?[بلك]?(?:ا?ل)?)[أإآ]")
_USUAL = 0.5
_STRETCH = 8  # lines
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
    """Keeps of another treebank's labels what the first treebank would say the same way.

    Where nothing is kept, a word that is written with its vowels has those for its label.
    """

    def __init__(self, first: Corpus, other: Corpus) -> None:
        ours, theirs = _feature_values(first), _feature_values(other)
        self._shared = {
            key for key, values in theirs.items() if key in ours and ours[key] - {"Imp"} <= values
        }
        self._classes: defaultdict[str, set[str]] = defaultdict(set)
        for analysis in analyses_of(first):
            if analysis.upos in _NOMINALS:
                self._classes[name_key(analysis.lemma)].add(analysis.upos)
        self.label = cache(self._label)

    def _label(self, form: str, label: Label | None) -> Label | None:
        if label is None or label.analysis is None or label.analysis.upos not in _OPEN_CLASSES:
            vocalized = 2 * (len(form) - len(bare(form))) >= len(bare(form))
            return Label(vowels=form) if vocalized and is_arabic_word(form) else None
        segments, main = list(label.analysis.segments), label.analysis.main
        kept = {
            name: value
            for name, value in main.features.items()
            if (main.upos, name) in self._shared
        }
        classes = self._classes.get(name_key(main.lemma), ())
        if main.upos in _NOMINALS and classes and main.upos not in classes:
            return None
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


def _surroundings(corpus: Corpus) -> dict[Sentence, tuple[str, ...]]:
    """In a text whose lines are its documents, each line's topic were its neighbours part of it."""
    lines = [document[0] for document in corpus.documents if len(document) == 1]
    stretches = (lines[at : at + _STRETCH] for at in range(0, len(lines), _STRETCH))
    return {
        line: topic
        for stretch in stretches
        for topic in [topic_of([word for line in stretch for word in line.words])]
        for line in stretch
    }


def samples_of(corpora: Sequence[Corpus]) -> Iterator[Sample]:
    """The treebanks that are like the first are source 0 together; any other corpus is a source of
    its own. One whose words are like the first treebank's is related to it, and shares its genre.
    """
    corpora = [corpus for corpus in corpora if corpus.documents]
    treebanks = [i for i, corpus in enumerate(corpora) if next(analyses_of(corpus), None)]
    translators = {
        i: _Translator(corpora[treebanks[0]], corpora[i]) for i in foreign_corpora(corpora)
    }
    related = [
        i
        for i in range(len(corpora))
        if treebanks and _overlap(corpora[treebanks[0]], corpora[i]) > _RELATED
    ]
    first = [i for i in treebanks if i in related or i not in translators]
    others = [i for i in range(len(corpora)) if i not in first]
    sources = dict.fromkeys(first, 0) | {i: n for n, i in enumerate(others, bool(first))}
    genres = sources | dict.fromkeys(related, 0)
    wider = [{} if i in treebanks else _surroundings(one) for i, one in enumerate(corpora)]
    for number, (fold, index, sentence) in enumerate(folded(corpora)):
        if index in translators:
            labels = map(translators[index].label, sentence.words, sentence.labels)
            sentence = replace(sentence, labels=tuple(labels))
        elif index in treebanks:
            sentence = replace(sentence, labels=tuple(map(_unvoiced, sentence.labels)))
        elif number % 2:
            sentence = replace(sentence, topic=wider[index].get(sentence, sentence.topic))
        if any(sentence.labels):
            leading = sources[index] == 0 and index not in translators
            yield Sample(sentence, genres[index], sources[index], fold, index, leading)


def unmarked(sentence: Sentence, letters: Callable[[str], str]) -> Sentence:
    """A sentence in today's spelling and without its marks."""
    return replace(sentence, words=tuple(map(letters, sentence.words)))


def carelessly(sentence: Sentence, dotless: bool) -> Sentence:
    """A sentence as it is often typed: without opening hamzas, and perhaps with ى for a final ي."""
    words = (_OPENING_HAMZA.sub(r"\1ا", word) for word in sentence.words)
    if dotless:
        words = (word[:-1] + "ى" if word.endswith("ي") else word for word in words)
    return replace(sentence, words=tuple(words))
