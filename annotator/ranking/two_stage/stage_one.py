"""A model's counts, applied to new sentences."""

import copy
from collections.abc import Sequence

from annotator.ranking.candidates import Candidates
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Part
from annotator.ranking.two_stage.batch import Batch, Setting
from annotator.ranking.two_stage.counts import Counts
from annotator.ranking.two_stage.documents import Documents, topic_codes
from annotator.ranking.two_stage.word_table import WordTable

_CACHED_TOPICS = 256


class StageOne:
    def __init__(self, part: Part, candidates: Candidates) -> None:
        self.candidates = candidates
        self._table = WordTable(candidates)
        self._counts = Counts(part.arrays, part.data["genres"], keep=True)
        self._documents = Documents(part.arrays)
        self._groups = frozenset(part.data["groups"])
        self._settings: dict[tuple[str, ...], Setting] = {}

    def twin(self, candidates: Candidates) -> "StageOne":
        """The same counts with tables of its own, for another thread."""
        twin = copy.copy(self)
        twin.candidates, twin._table, twin._settings = candidates, WordTable(candidates), {}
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

    def batch(self, sentences: Sequence[Sentence], settings: Sequence[Setting]) -> Batch:
        return Batch(
            sentences, settings, self._table, (self._counts, self._documents), self._groups
        )
