"""Making a ranker that knows what a project's annotators decided."""

import sys
from collections.abc import Collection, Iterable
from typing import TYPE_CHECKING

from annotator.ranking.labels import Label, Sentence
from annotator.store import queries, schema
from annotator.store.database import Store
from annotator.store.documents import read_json
from annotator.store.passages import passages_at
from annotator.store.records import How, Passage, Place, Viewer, Word
from annotator.store.rows import RowChange
from annotator.support.progress import Progress, part_of, silent
from annotator.workflow.recent_passages import RecentPassages

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker

_BATCH = 150


def label_of(word: Word) -> Label | None:
    """What a word teaches: nothing if it was accepted unseen, or is in dispute."""
    if word.decision is None or word.disputed or not word.is_word:
        return None
    if word.decision.how is How.BULK and all(d.how is How.BULK for d in word.decisions):
        return None
    return Label(word.decision.analysis._replace(columns=()))


class Teacher:
    """Turns the passages that one viewer sees into rankers' sentences. Any thread may use it."""

    def __init__(self, store: Store, viewer: Viewer) -> None:
        self.store = store
        self.viewer = viewer
        self._topics: dict[int, tuple[str, ...]] = {}

    def topic(self, document: int) -> tuple[str, ...]:
        """An even sample of a document's words."""
        if document not in self._topics:
            self._topics[document] = tuple(read_json(self.store, document, "topic"))
        return self._topics[document]

    def sentence(self, passage: Passage) -> Sentence:
        words = tuple(sys.intern(word.spelling) for word in passage.words)
        labels = tuple(map(label_of, passage.words))
        return Sentence(words, labels if any(labels) else (), self.topic(passage.document))

    def give_entries(self, ranker: "Ranker") -> None:
        ranker.candidates.set_entries(queries.read_entries(self.store, self.viewer))

    def teach(self, ranker: "Ranker", places: Iterable[Place], progress: Progress = silent) -> None:
        """Teach the sentences around these places as they are now, each under its own place.

        A ranker may weigh what it was taught last most, so the latest work should come last.
        """
        ordered = list(places)
        for first in range(0, len(ordered), _BATCH):
            found = passages_at(self.store, self.viewer, ordered[first : first + _BATCH])
            for passage in {passage.place: passage for passage in found.values()}.values():
                progress(first / len(ordered), "Learning from decisions")
                ranker.teach(passage.place, self.sentence(passage))

    def reteach(
        self, ranker: "Ranker", places: Collection[Place], recent: RecentPassages | None = None
    ) -> None:
        """As `teach`; and forget a sentence that has been joined to the one before it."""
        if recent is None:
            found = passages_at(self.store, self.viewer, places)
        else:
            found = {place: recent.at(self.viewer, place) for place in sorted(places)}
        for place, passage in found.items():
            if passage.place != place and place in ranker.taught:
                ranker.teach(place, None)
        for passage in {passage.place: passage for passage in found.values()}.values():
            ranker.teach(passage.place, self.sentence(passage))

    def moves_decisions(self, change: RowChange) -> bool:
        """Whether a document that has decisions came or went."""
        if change.table is not schema.documents or not change.before or not change.after:
            return False
        if bool(change.before["live"]) == bool(change.after["live"]):
            return False
        query = "SELECT 1 FROM decisions WHERE document = :document LIMIT 1"
        return bool(queries.ask(self.store, self.viewer, query, document=change.row["id"]))

    def teach_latest(self, ranker: "Ranker", limit: int, progress: Progress = silent) -> bool:
        """Teach the lexicon and the latest decisions; say whether those were all."""
        self.give_entries(ranker)
        places = queries.taught_places(self.store, self.viewer, limit + 1)
        self.teach(ranker, reversed(places), progress)
        return len(places) <= limit

    def teach_all(self, ranker: "Ranker", progress: Progress = silent) -> None:
        """Teach everything, and refit the weights to it."""
        self.give_entries(ranker)
        places = queries.taught_places(self.store, self.viewer)
        self.teach(ranker, reversed(places), part_of(progress, 0, 0.5))
        if ranker.taught and (refit := ranker.refit()):
            refit(part_of(progress, 0.5, 1))()
