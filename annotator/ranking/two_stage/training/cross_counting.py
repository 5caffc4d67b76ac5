"""Stage one in training: the counts, and each fold's examples as the other folds' counts see it."""

import random
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

import numpy as np

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.folds import FOLDS
from annotator.ranking.labels import Sentence
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.documents import (
    Documents,
    Profile,
    Topics,
    genre_arrays,
    narrator_arrays,
    topic_arrays,
)
from annotator.ranking.two_stage.counts.gathering import CountGatherer
from annotator.ranking.two_stage.counts.plain_lemmas import plain_lemma_arrays
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.counts.word_classes import class_arrays
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.features.feature_set import FeatureSet
from annotator.ranking.two_stage.training.examples import Example, example_of, in_runs
from annotator.ranking.two_stage.training.samples import Sample, carelessly, unmarked
from annotator.support.progress import Progress

_BATCH_WORDS = 300
# The share of sentences that are learned from as if typed without hamzas, and of those, with ى.
_CARELESS, _DOTLESS = 0.4, 0.3
_UNMARKED = 0.6  # of a treebank whose words are written with their vowels
_PASSING = 0.5  # of a related corpus's sentences that would pass for another source
_KEPT_BACK = 0.6  # of the last fold
_PROGRESS_EVERY = 50


class TrainingSet(NamedTuple):
    """Examples, each with its first sample. Those kept back are learned from after calibration,
    which sees them `as_new_text`: with the source that their words suggest, not their own."""

    examples: list[tuple[Sample, Example]]
    kept_back: list[tuple[Sample, Example]]
    as_new_text: list[tuple[Sample, Example]]


class CrossCounter:
    def __init__(
        self,
        samples: Sequence[Sample],
        plain: Sequence[str],
        candidates: Candidates,
        features: FeatureSet,
        progress: Progress,
    ) -> None:
        self._samples, self._features, self._random = samples, features, random.Random(0)
        self._letters = cache(candidates.letters)
        genre_of = {sample.source: sample.genre for sample in samples}
        self.genres = [genre_of.get(source, 0) for source in range(1 + max(genre_of))]
        self._table = WordTable(candidates, features.views)
        self._table.look_up(list({word: None for one in samples for word in one.sentence.words}))
        self.gatherer = CountGatherer(self._table, self.genres)
        self.arrays = self._count(progress) | class_arrays(plain)
        self.arrays |= plain_lemma_arrays(plain, WordTable(candidates.snapshot(), features.views))
        self._documents = Documents(self.arrays, self.genres)

    def _count(self, progress: Progress) -> dict[str, np.ndarray]:
        """Count the samples, and give the arrays of `Documents`."""
        texts: list[list[str]] = [[] for _ in self.genres]
        documents: dict[tuple[int, int], tuple[list[str], list[int]]] = {}
        for number, (sentence, _, source, fold, _, leading) in enumerate(self._samples):
            if number % _PROGRESS_EVERY == 0:
                progress(number / len(self._samples), "Counting")
            lemmas = self.gatherer.add(sentence, source, fold)
            # A source in an old spelling must be known in today's too.
            texts[source] += map(self._letters, sentence.words) if number % 2 else sentence.words
            if leading:
                words, used = documents.setdefault((hash(sentence.topic), fold), ([], []))
                words += sentence.words
                used += lemmas
        self._document_folds = np.array([fold for _, fold in documents])
        topics = topic_arrays(
            [d[0] for d in documents.values()], [d[1] for d in documents.values()]
        )
        return genre_arrays(texts) | topics | narrator_arrays(self.gatherer.participants)

    def _varied(self, sample: Sample) -> Sentence:
        chance = self._random.random
        if sample.genre == 0:
            careless = chance() < _CARELESS
            return carelessly(sample.sentence, chance() < _DOTLESS) if careless else sample.sentence
        return unmarked(sample.sentence, self._letters) if chance() < _UNMARKED else sample.sentence

    def _with_source(self, profile: Profile, sample: Sample) -> Profile:
        """A related corpus's sentence is at times learned as the source that it would pass for."""
        may_pass = sample.source != sample.genre == self.genres[profile.source]
        if may_pass and self._random.random() < _PASSING:
            return profile
        return profile._replace(source=sample.source)

    def _examples(
        self, samples: Sequence[Sample], counts: Counts, as_new_text: bool = False
    ) -> Iterator[tuple[Sample, Example]]:
        """Of one corpus and fold."""
        shuffled = self._random.sample(samples, len(samples))
        profile = cache(
            lambda topic, fold: self._documents.profile(
                topic, np.flatnonzero(self._document_folds == fold)
            )
        )
        for run in in_runs(shuffled, [len(s.sentence.words) for s in shuffled], _BATCH_WORDS):
            first = run[0]
            plainly = as_new_text and first.genre == 0
            sentences = [sample.sentence if plainly else self._varied(sample) for sample in run]
            profiles = [profile(one.topic or one.words, first.fold) for one in sentences]
            if not as_new_text:
                profiles = [self._with_source(one, first) for one in profiles]
            topics = Topics(self._documents, profiles)
            batch = Batch(sentences, topics, self._table, counts, self._features, first.fold)
            yield first, example_of(batch, sentences, self._table.candidates)

    def training_set(self, progress: Progress) -> TrainingSet:
        found = TrainingSet([], [], [])
        groups: dict[int, dict[int, list[Sample]]] = {}
        for sample in self._samples:
            groups.setdefault(sample.fold, {}).setdefault(sample.corpus, []).append(sample)
        for fold, corpora in sorted(groups.items()):
            others = [other for other in range(FOLDS) if other != fold]
            counts = Counts(self.gatherer.arrays(others), self.genres)
            for own in corpora.values():
                kept = own[: int(_KEPT_BACK * len(own))] if fold == FOLDS - 1 else []
                for pair in self._examples(own[len(kept) :], counts):
                    progress(fold / FOLDS, "Gathering features")
                    found.examples.append(pair)
                found.kept_back.extend(self._examples(kept, counts))
                # Where another treebank's conventions differ, the ranker is not at fault.
                if own[0].leading or own[0].source:
                    found.as_new_text.extend(self._examples(kept, counts, True))
        return found
