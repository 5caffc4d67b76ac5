"""The word under the annotator's hand, and what one key does there."""

from collections.abc import Callable, Iterator
from contextlib import suppress

from annotator.errors import AnnotatorError
from annotator.morphology.analysis import Analysis
from annotator.store import queries, schema
from annotator.store.passages import END
from annotator.store.records import ADJUDICATED, How, Passage, Place, Word
from annotator.workflow.changes import EVERYTHING, Change, Listeners
from annotator.workflow.choices import Choices, choices_for, to_store
from annotator.workflow.corrections import enter_analysis
from annotator.workflow.project import Project, Step
from annotator.workflow.routes import Route
from annotator.workflow.team import adjudicate

LONGEST_RUN = 2000
"""The most words that one key accepts, so that it never keeps the window waiting."""


class Cursor:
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
        ranking = learning.rank([passage])[0][index]
        return choices_for(passage.words[index], ranking, learning.ranker.candidates)

    def refresh(self) -> None:
        """Rank the word anew, as after the user chose another ranker."""
        self._passage = self._choices = None
        self._listeners.tell()

    def move_to(self, place: Place) -> None:
        """Go to the token at a place, or the last one before it."""
        self._settle(place)
        if self.place is not None:
            if self.route and self.place in self.route.places:
                self._stop = self.route.places.index(self.place)
            # A full disk must not keep anyone from moving about.
            with suppress(AnnotatorError):
                self.project.set_setting(self._key("place"), list(self.place))
        self._listeners.tell()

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
        project = self.project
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

    def first(self) -> bool:
        return self.place is not None and self._go(self._nearest(Place(self.place.document, -1)))

    def last(self) -> bool:
        end = self.place and Place(self.place.document, END)
        return end is not None and self._go(self._nearest(end, forward=False))

    def next_undecided(self) -> bool:
        """Go to the next undecided word: in this document first, then in those after it."""
        if self.place is None:
            return False
        documents = self.project.documents()
        at = [info.id for info in documents].index(self.place.document)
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

    def _onward(self) -> Place:
        """Where a decision leads: along the route if there is one, or else to the next word."""
        here = self.here
        return (self._next_stop(1, here) if self.route else self._nearest(here)) or here

    def _arrive(self, place: Place) -> None:
        if place == self.place:
            self.route = None
        self.move_to(place)

    def enter(self, analysis: Analysis) -> None:
        """Decide the word as a typed analysis, which joins the project's lexicon, and move on."""
        then = self._onward()
        enter_analysis(self.project, self.here, analysis, then)
        self._arrive(then)

    def adjudicate(self, analysis: Analysis | None = None) -> None:
        """Rule on the word, and move on."""
        then, choices = self._onward(), self.choices
        ruling = to_store(self.word, choices, analysis or choices.analysis)
        adjudicate(self.project, self.here, ruling, then)
        self._arrive(then)

    def confirm(self, analysis: Analysis | None = None) -> None:
        """Decide the word, as what is selected if nothing is given; save, learn, and move on."""
        word, choices, then = self.word, self.choices, self._onward()
        if word.is_word:
            picked = analysis or choices.analysis
            kept = to_store(word, choices, picked)
            own = word.decision_of(self.project.annotator)
            if own is None or own != word.decision or own.how is How.BULK or own.analysis != kept:
                first_right: bool | None = choices.is_first(picked)
                if word.decision and word.decision.how is not How.BULK:
                    # The ranker was taught this word, so it is no test of the ranker any more.
                    first_right = own and own.first_right and first_right
                with self.project.edit("Confirm", word.place, then) as edit:
                    edit.decide(word.place, kept, How.CHOSEN, first_right)
        self._arrive(then)

    def withdraw(self) -> None:
        """Take back the annotator's own decision on the word, or else their ruling on it."""
        word, name = self.word, self.project.annotator
        ruled = word.decision is not None and word.decision.layer == ADJUDICATED
        with self.project.edit("Withdraw", word.place) as edit:
            layer = ADJUDICATED if ruled else name
            edit.delete(schema.decisions, **word.place._asdict(), layer=layer, author=name)

    def is_confident(self, word: Word, choices: Choices) -> bool:
        """Whether bulk acceptance would take a word. It stops at a flag."""
        return choices.probability >= self.project.threshold and not word.flagged

    def _ahead(self) -> Iterator[tuple[Word, Choices]]:
        """The document's undecided words from the cursor on."""
        here, passages = self.here, [self.passage]
        while passages:
            for word in passages[0].words:
                if word.undecided and word.start >= here.start:
                    at_hand = word.place == here
                    yield (
                        word,
                        self.choices if at_hand else self._choices_at(passages[0], word.place),
                    )
            following = self._nearest(passages[0].words[-1].place, queries.UNDECIDED)
            passages = [self.project.passage_at(following)] if following else []

    def accept_confident(self) -> int:
        """Accept the undecided words up to the next doubtful one, and go there; say how many."""
        run: list[tuple[Word, Choices]] = []
        for word, choices in self._ahead():
            if len(run) == LONGEST_RUN or not self.is_confident(word, choices):
                return self._accept("Accept confident words", run, word.place)
            run.append((word, choices))
        return self._accept("Accept confident words", run, run[-1][0].place if run else self.here)

    def accept_sentence(self) -> int:
        """Accept the sentence's undecided words, and go to the next sentence; say how many."""
        passage, here = self.passage, self.here
        run = [
            (word, self.choices if word.place == here else self._choices_at(passage, word.place))
            for word in passage.words
            if word.undecided and not word.flagged
        ]
        return self._accept("Accept sentence", run, self._nearest(passage.words[-1].place) or here)

    def _accept(self, name: str, run: list[tuple[Word, Choices]], then: Place) -> int:
        if run:
            with self.project.edit(name, self.place, then) as edit:
                for word, choices in run:
                    edit.decide(word.place, word.proposal or choices.analysis, How.BULK)
        if run or then != self.place:
            self.move_to(then)
        return len(run)

    def undo(self) -> Step | None:
        """Undo the last edit, and go to where it was made."""
        step = self.project.undo()
        self._go(step.place if step else None)
        return step

    def redo(self) -> Step | None:
        step = self.project.redo()
        self._go(step.then if step else None)
        return step

    def _follow(self, change: Change) -> None:
        place, passage = self.place, self._passage
        gone = place is None or not self.project.has_document(place.document)
        if change is EVERYTHING:
            self.route = None
        if change.structure or (gone and change.documents):
            self._settle(place)
            self._listeners.tell()
        elif place in change.places:
            before = passage and passage.word_at(self.here).decision
            self._passage = None
            if self.word.decision != before:
                self._choices = None
            self._listeners.tell()
        elif change.places:
            self._passage = None
