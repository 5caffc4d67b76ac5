"""The sentences read since the last edit. One key asks for the same one several times."""

from collections import deque

from annotator.store.database import Store
from annotator.store.passages import read_passages
from annotator.store.records import Passage, Place, Viewer

_KEPT = 8


class RecentPassages:
    def __init__(self, store: Store) -> None:
        self._store = store
        self._kept: deque[tuple[Viewer, Passage]] = deque(maxlen=_KEPT)

    def forget(self) -> None:
        # A new queue, so that a read which another thread has begun cannot end up in it.
        self._kept = deque(maxlen=_KEPT)

    def at(self, viewer: Viewer, place: Place) -> Passage:
        """The sentence around a place that lies within a document."""
        kept = self._kept
        for seen_by, passage in list(kept):
            inside = passage.start <= place.start < passage.end
            if inside and (seen_by, passage.document) == (viewer, place.document):
                return passage
        passage = read_passages(self._store, viewer, *place, place.start + 1)[0]
        kept.appendleft((viewer, passage))
        return passage
