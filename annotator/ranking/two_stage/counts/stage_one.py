"""A model's counts, applied to new sentences."""

import copy
from collections.abc import Hashable, Sequence

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Part
from annotator.ranking.two_stage.counts.documents import Documents, topic_codes
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.features.batch import Batch, Setting
from annotator.ranking.two_stage.features.word_table import WordTable

_CACHED_TOPICS, _CACHED_SENTENCES = 256, 16


class StageOne:
    def __init__(self, part: Part, candidates: Candidates) -> None:
        self.candidates = candidates
        self._table = WordTable(candidates)
        self._counts = Counts(part.arrays, part.data["genres"], keep=True)
        self._documents = Documents(part.arrays)
        self._groups = frozenset(part.data["groups"])
        self._settings: dict[tuple[str, ...], Setting] = {}
        self._latest: dict[Hashable, Batch] = {}

    def twin(self, candidates: Candidates) -> "StageOne":
        """The same counts with tables of its own, for another thread."""
        twin = copy.copy(self)
        twin.candidates, twin._table, twin._settings = candidates, WordTable(candidates), {}
        twin._latest = {}
        return twin

    def _setting(self, topic: tuple[str, ...]) -> Setting:
        if topic not in self._settings:
            if len(self._settings) >= _CACHED_TOPICS:
                self._settings.clear()
            codes = topic_codes(topic)
            nearest = tuple(self._documents.nearest(codes).tolist())
            self._settings[topic] = Setting(
                self._documents.genre(codes, self._counts.genres), nearest
            )
        return self._settings[topic]

    def settings(self, sentences: Sequence[Sentence]) -> list[Setting]:
        found: list[Setting] = []
        last = None
        for sentence in sentences:
            topic = sentence.topic or sentence.words
            found.append(found[-1] if topic is last else self._setting(topic))
            last = topic
        return found

    def batch(self, sentences: Sequence[Sentence]) -> Batch:
        """No decision enters a batch, so the latest single sentences' serve the next key too."""
        if len(sentences) > 1:
            return self._batch(sentences)
        key = (sentences[0].words, sentences[0].topic, self.candidates.edition)
        batch = self._latest.pop(key, None) or self._batch(sentences)
        self._latest = dict([*self._latest.items(), (key, batch)][-_CACHED_SENTENCES:])
        return batch

    def _batch(self, sentences: Sequence[Sentence]) -> Batch:
        stage_one = (self._counts, self._documents)
        return Batch(sentences, self.settings(sentences), self._table, stage_one, self._groups)
