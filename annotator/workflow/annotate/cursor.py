"""What one key does to the word under the annotator's hand."""

from collections.abc import Iterator

from annotator.morphology.analysis import Analysis
from annotator.store import queries, schema
from annotator.store.records import ADJUDICATED, How, Place, Word
from annotator.workflow.annotate.choices import Choices, to_store
from annotator.workflow.annotate.corrections import enter_analysis
from annotator.workflow.annotate.position import Position
from annotator.workflow.project import Step
from annotator.workflow.team.adjudication import adjudicate

LONGEST_RUN = 2000
"""The most words that one key accepts, so that it never keeps the window waiting."""


class Cursor(Position):
    """Each decision is saved and learned before the cursor moves on."""

    def _onward(self) -> Place:
        """Where a decision leads: along the route if there is one, or else to the next word."""
        here = self.here
        return (self._next_stop(1, here) if self.route else self._nearest(here)) or here

    def look_ahead(self) -> None:
        """Do, while the person thinks, the part of the next key's work that no decision changes."""
        if self.place is not None:
            learning, then = self.project.learning, self._onward()
            learning.prepare(self.passage)
            passage = self.project.passage_at(then)
            learning.rank_word(passage, passage.position(then))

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
                taken = {word.place: word.proposal or choices.analysis for word, choices in run}
                edit.decide_all(taken, How.BULK)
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
