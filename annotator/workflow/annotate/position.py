"""The word under the annotator's hand, and the ways to move from it."""

from collections.abc import Callable
from contextlib import suppress

from annotator.store import queries
from annotator.store.passages import END
from annotator.store.records import Passage, Place, Word
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.choices import Choices, choices_for
from annotator.workflow.annotate.routes import Route
from annotator.workflow.changes import EVERYTHING, Change, Listeners
from annotator.workflow.project import Project


class Position:
    """It starts at the place last used. Its choices stay in order until it moves."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self._listeners: Listeners[[]] = Listeners()
        self._passage: Passage | None = None
        self._choices: Choices | None = None
        self.place: Place | None = None
        self.route: Route | None = None
        self._stop = -1
        self._settle(project.setting(self._key("place")))
        self.close = project.subscribe(self._follow)

    def _key(self, name: str) -> str:
        return f"{name}:{self.project.annotator}"

    def subscribe(self, callback: Callable[[], object]) -> Callable[[], None]:
        """Hear when the cursor moves, or its word or choices change."""
        return self._listeners.add(callback)

    @property
    def here(self) -> Place:
        """The place, for an action that needs one."""
        if self.place is None:
            raise AnnotatorError("Open a document first.")
        return self.place

    @property
    def passage(self) -> Passage:
        self._passage = self._passage or self.project.passage_at(self.here)
        return self._passage

    @property
    def word(self) -> Word:
        return self.passage.word_at(self.here)

    @property
    def choices(self) -> Choices:
        self._choices = self._choices or self._choices_at(self.passage, self.here)
        return self._choices

    def _choices_at(self, passage: Passage, place: Place) -> Choices:
        learning, index = self.project.learning, passage.position(place)
        ranking = learning.rank_word(passage, index)
        return choices_for(passage.words[index], ranking, learning.ranker.candidates)

    def refresh(self) -> None:
        """Rank the word anew, as after the user chose another ranker."""
        self._passage = self._choices = None
        self._listeners.tell()

    def move_to(self, place: Place, choices: Choices | None = None) -> None:
        """Go to the token at a place, or the last one before it. Its choices may be known."""
        self._settle(place)
        self._choices = choices
        if self.place is not None:
            if self.route and self.place in self.route.places:
                self._stop = self.route.places.index(self.place)
            # A full disk must not keep anyone from moving about.
            with suppress(AnnotatorError):
                self.project.set_setting(self._key("place"), list(self.place))
        self._listeners.tell()

    def _saved_at(self, place: Place) -> dict[str, list[int]]:
        """The setting that `move_to` would save, for an edit that leads to a place."""
        return {self._key("place"): list(place)}

    def move_to_offset(self, start: int) -> None:
        """Go to a token of the same document."""
        self.move_to(Place(self.here.document, start))

    def _settle(self, wanted: tuple[int, int] | None) -> None:
        self._passage = self._choices = self.place = None
        if wanted is None or not self.project.has_document(wanted[0]):
            documents = self.project.documents()
            wanted = self._entrance(documents[0].id) if documents else None
        if wanted is not None:
            self.place = Place(*wanted)
            self.place = self.word.place

    def _entrance(self, document: int) -> Place:
        start = Place(document, -1)
        if (left := self.project.setting(self._key(f"left:{document}"))) is not None:
            return Place(document, left)
        return self._nearest(start, queries.UNDECIDED) or self._nearest(start) or Place(document, 0)

    def open_document(self, document: int) -> None:
        """Go to where a document was left; at first, to its first undecided word."""
        if self.place is None or self.place.document != document:
            if self.place is not None:
                with suppress(AnnotatorError):
                    key = self._key(f"left:{self.place.document}")
                    self.project.set_setting(key, self.place.start)
            self.move_to(self._entrance(self.project.document(document).id))

    def _nearest(self, place: Place, condition: str = "1", forward: bool = True) -> Place | None:
        project, passage = self.project, self._passage
        if passage and condition == "1" and forward and passage.document == place.document:
            later = (w.place for w in passage.words if w.is_word and w.start > place.start)
            if passage.start <= place.start and (found := next(later, None)):
                return found
        return queries.nearest_word(project.store, project.viewer, place, forward, condition)

    def _go(self, place: Place | None) -> bool:
        if place is not None:
            self.move_to(place)
        return place is not None

    def next(self) -> bool:
        """Go to the document's next word; False if there is none."""
        return self.place is not None and self._go(self._nearest(self.place))

    def previous(self) -> bool:
        return self.place is not None and self._go(self._nearest(self.place, forward=False))

    def step_token(self, step: int) -> bool:
        """Go to the next token of any kind, or with -1 the one before: a number, a comma."""
        passage = self.passage
        index = passage.position(self.here) + step
        if 0 <= index < len(passage.words):
            return self._go(passage.words[index].place)
        offset = passage.end if step > 0 else passage.start - 1
        within = 0 <= offset < self.project.document(passage.document).length
        return within and self._go(Place(passage.document, offset))

    def first(self) -> bool:
        return self.place is not None and self._go(self._nearest(Place(self.place.document, -1)))

    def last(self) -> bool:
        end = self.place and Place(self.place.document, END)
        return end is not None and self._go(self._nearest(end, forward=False))

    def next_undecided(self) -> bool:
        """Go to the next undecided word: on through the later documents, and round again."""
        if self.place is None:
            return False
        documents = self.project.documents()
        at = [info.id for info in documents].index(self.place.document) + 1
        unfinished = [i for i in documents[at:] + documents[:at] if i.decided < i.words]
        starts = [self.place, *(Place(info.id, -1) for info in unfinished)]
        found = (self._nearest(start, queries.UNDECIDED) for start in starts)
        return self._go(next((place for place in found if place not in (None, self.place)), None))

    def take(self, route: Route | None, at: int = 0) -> bool:
        """Follow a route from one of its stops, or leave it. False if nothing on it is pending."""
        self.route, self._stop = route, at - 1
        if route is not None and self._go(self._next_stop(1, None)):
            return True
        self.route = None
        self._listeners.tell()
        return False

    def step(self, direction: int = 1) -> bool:
        """Go to the route's next pending word, or with -1 to the one before."""
        return self._go(self._next_stop(direction, self.place))

    @property
    def stop(self) -> int:
        """The index of the last stop visited on the route."""
        return self._stop

    def _next_stop(self, direction: int, besides: Place | None) -> Place | None:
        if self.route is None:
            return None
        places, project = self.route.places, self.project
        for index in range(self._stop + direction, len(places) if direction > 0 else -1, direction):
            if places[index] != besides and project.has_document(places[index].document):
                word = project.word_at(places[index])
                if word.place == places[index] and self.route.pending(word):
                    return word.place
        return None

    def _follow(self, change: Change) -> None:
        place, passage = self.place, self._passage
        gone = place is None or not self.project.has_document(place.document)
        if change is EVERYTHING:
            self.route = None
        if change.structure or (gone and change.documents):
            self._settle(place)
            self._listeners.tell()
        elif place in change.places or place in change.arcs:
            before = passage and passage.word_at(self.here).decision
            self._passage = None
            if self.word.decision != before:
                self._choices = None
            self._listeners.tell()
        elif change.places or change.arcs:
            self._passage = None
        elif change.ranking and place is not None:
            self._listeners.tell()  # the choices stay, but the threshold may be another
