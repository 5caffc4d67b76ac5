"""A model's counts, applied to new sentences."""

import copy
from collections.abc import Hashable, Sequence
from weakref import WeakValueDictionary

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Sentence
from annotator.ranking.model import Part
from annotator.ranking.two_stage.batch import Batch
from annotator.ranking.two_stage.counts.documents import Documents, Profile, Topics
from annotator.ranking.two_stage.counts.statistics import Counts
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.features.feature_set import FeatureSet

_CACHED_TOPICS, _CACHED_SENTENCES = 256, 16

_in_use: WeakValueDictionary[int, Counts] = WeakValueDictionary()


def _counts_of(part: Part) -> Counts:
    """The rankers of one model share its counts, whose indexes are large and slow to load."""
    key = id(part.arrays)  # which the counts keep alive
    if (counts := _in_use.get(key)) is None:
        counts = _in_use[key] = Counts(part.arrays, part.data["genres"], keep=True)
    return counts


class StageOne:
    def __init__(self, part: Part, candidates: Candidates) -> None:
        self.candidates = candidates
        self.features = FeatureSet.from_json(part.data)
        self._table = WordTable(candidates, self.features.views)
        self._counts = _counts_of(part)
        self._documents = Documents(part.arrays, part.data["genres"])
        self._profiles: dict[tuple[str, ...], Profile] = {}
        self._latest: dict[Hashable, Batch] = {}

    def twin(self, candidates: Candidates) -> "StageOne":
        """The same counts with tables of its own, for another thread."""
        twin = copy.copy(self)
        twin.candidates, twin._table = candidates, WordTable(candidates, self.features.views)
        twin._profiles, twin._latest = {}, {}
        return twin

    def _profile(self, topic: tuple[str, ...]) -> Profile:
        if topic not in self._profiles:
            if len(self._profiles) >= _CACHED_TOPICS:
                self._profiles.clear()
            self._profiles[topic] = self._documents.profile(topic)
        return self._profiles[topic]

    def profiles(self, sentences: Sequence[Sentence]) -> list[Profile]:
        found: list[Profile] = []
        last = None
        for sentence in sentences:
            topic = sentence.topic or sentence.words
            found.append(found[-1] if topic is last else self._profile(topic))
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
        topics = Topics(self._documents, self.profiles(sentences))
        return Batch(sentences, topics, self._table, self._counts, self.features)
