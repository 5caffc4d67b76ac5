"""The counts that a window always shows, kept current without counting again at each key."""

from collections import Counter
from collections.abc import Collection, Sequence

from annotator.store import queries, schema
from annotator.store.database import Store
from annotator.store.documents import list_documents
from annotator.store.records import DocumentInfo, Place, Viewer
from annotator.store.rows import RowChange
from annotator.workflow.recent_passages import RecentPassages

_FEW = 50


class Counts:
    def __init__(self, store: Store, viewer: Viewer) -> None:
        self._store, self._viewer = store, viewer
        decided = queries.decided_counts(store, viewer)
        self.documents: dict[int, DocumentInfo] = {
            info.id: info._replace(decided=decided.get(info.id, 0))
            for info in list_documents(store)
        }
        self.right, self.measured = queries.first_choice_tally(store, viewer)

    def update(self, changes: Sequence[RowChange], recent: RecentPassages) -> None:
        """Follow committed changes that left the documents and their tokens alone."""
        gained: Counter[Place] = Counter()
        for change in changes:
            if change.table is not schema.decisions:
                continue
            own = change.row["layer"] == self._viewer.name
            for row, sign in ((change.before, -1), (change.after, 1)):
                if row and (own or not self._viewer.blind):
                    gained[Place(row["document"], row["start"])] += sign
                if row and own and row["first_right"] is not None:
                    self.right += sign * row["first_right"]
                    self.measured += sign
        for place, now in self._layers(gained, recent).items():
            gain = gained[place]
            if info := self.documents.get(place.document):
                decided = info.decided + bool(now) - bool(now - gain)
                self.documents[info.id] = info._replace(decided=decided)

    def _layers(self, places: Collection[Place], recent: RecentPassages) -> dict[Place, int]:
        """How many visible decisions each Arabic word has. A key's few words are in sentences that
        the ranker reads anyway."""
        if len(places) > _FEW:
            return queries.layers_at(self._store, self._viewer, places)
        words = (recent.at(self._viewer, place).word_at(place) for place in sorted(places))
        return {word.place: len(word.decisions) for word in words if word.is_word}
