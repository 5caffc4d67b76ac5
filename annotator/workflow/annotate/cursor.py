"""What one key does to the word under the annotator's hand."""

from collections.abc import Callable
from enum import StrEnum
from functools import partial
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store import schema
from annotator.store.edits import Edit
from annotator.store.records import ADJUDICATED, How, Place
from annotator.workflow.annotate import consequences
from annotator.workflow.annotate.choices import Choices, to_store
from annotator.workflow.annotate.confidence import Confidence, Doubt, confidence_in
from annotator.workflow.annotate.corrections import checked, write_entry
from annotator.workflow.annotate.position import Position
from annotator.workflow.changes import Change, Listeners
from annotator.workflow.project import Project, Step
from annotator.workflow.team.adjudication import adjudicate


class RunOn(StrEnum):
    """When confirming a doubtful word also accepts the confident ones up to the next doubt."""

    AFTER_ACCEPTING = "after-accepting"  # from the first bulk acceptance until it is called off
    ALWAYS = "always"
    NEVER = "never"


class Outcome(NamedTuple):
    """What comes with a decision. `choices` are those at `then`, the place that it leads to."""

    then: Place
    choices: Choices | None = None
    accepted: dict[Place, Analysis] = {}  # noqa: RUF012 (never changed)
    reopened: tuple[Place, ...] = ()


class Cursor(Position):
    """Each decision is saved and learned before the cursor moves on."""

    def __init__(self, project: Project) -> None:
        self._prepared: dict[tuple[Place, Analysis, bool, Place], Outcome] = {}
        self._confidence: tuple[Choices, Confidence] | None = None
        self.has_accepted = False
        self.outcomes: Listeners[[Outcome]] = Listeners()
        super().__init__(project)

    @property
    def run_on(self) -> RunOn:
        return RunOn(self.project.setting(self._key("run-on"), RunOn.AFTER_ACCEPTING))

    @run_on.setter
    def run_on(self, when: RunOn) -> None:
        self.project.set_setting(self._key("run-on"), when.value)
        self._listeners.tell()

    @property
    def runs_on(self) -> bool:
        """Whether confirming this word will also accept the confident ones after it."""
        when = self.run_on
        wanted = when is RunOn.ALWAYS or (when is RunOn.AFTER_ACCEPTING and self.has_accepted)
        return wanted and self.route is None and self.word.undecided and not self.is_confident

    def stop_running_on(self) -> None:
        self.has_accepted = False
        self._listeners.tell()

    @property
    def is_confident(self) -> bool:
        return not self.word.flagged and self.confidence.doubt(self.project.threshold) is None

    @property
    def confidence(self) -> Confidence:
        choices = self.choices
        if self._confidence is None or self._confidence[0] is not choices:
            found = confidence_in(self.project.store, self.here.document, choices)
            self._confidence = choices, found
        return self._confidence[1]

    @property
    def doubt(self) -> Doubt | None:
        """What is doubtful about the word, if it is undecided."""
        return self.confidence.doubt(self.project.threshold) if self.word.undecided else None

    def refresh(self) -> None:
        self._prepared.clear()
        super().refresh()

    def _follow(self, change: Change) -> None:
        self._prepared.clear()
        self._confidence = None
        super()._follow(change)

    def to_store(self, picked: Analysis | None = None) -> Analysis:
        """What one of the word's choices would be saved as; by default the selected one."""
        return to_store(
            self.project.store, self.word, self.choices, picked or self.choices.analysis
        )

    def _onward(self) -> Place:
        """Where a decision leads: along the route if there is one, or else to the next word."""
        here = self.here
        return (self._next_stop(1, here) if self.route else self._nearest(here)) or here

    def look_ahead(self, analysis: Analysis | None = None) -> Outcome | None:
        """Work out, while the person thinks, all that confirming an analysis would bring."""
        if self.place is None or not self.word.is_word:
            return None
        self.project.learning.prepare(self.passage)
        return self._outcome(self.to_store(analysis))

    def _outcome(self, analysis: Analysis) -> Outcome:
        key = self.here, analysis, self.runs_on, self._onward()
        if key not in self._prepared:
            self._prepared[key] = self._work_out(analysis, key[-1])
        return self._prepared[key]

    def _work_out(self, analysis: Analysis, onward: Place) -> Outcome:
        project, here, runs_on = self.project, self.here, self.runs_on
        corrects = analysis != self.to_store()
        choices_of = partial(consequences.choices_in, project)
        accepted = partial(consequences.accepted_confidence, project, choices_of=choices_of)
        before = accepted(self.passage) if corrects else {}
        passage = consequences.with_decisions(self.passage, project.annotator, {here: analysis})
        with project.learning.supposing(passage):
            after = accepted(passage) if before else {}
            reopened = tuple(consequences.made_doubtful(before, after, project.threshold))
            if reopened and self.route is None and (runs_on or reopened[0] < here):
                return Outcome(reopened[0], reopened=reopened)
            if runs_on:
                run = consequences.confident_run(project, passage, here.start)
                then = run.stop or max(run.accepted, default=onward)
                return Outcome(then, run.choices, run.accepted)
            if onward == here or reopened:
                return Outcome(onward, reopened=reopened)
            within = (
                onward.document == here.document and passage.start <= onward.start < passage.end
            )
            holder = passage if within else project.passage_at(onward)
            return Outcome(onward, self._choices_at(holder, onward))

    def _decide(self, name: str, outcome: Outcome, write: Callable[[Edit], object]) -> Outcome:
        """A decision and all that comes with it are one transaction, and one step to undo."""
        with self.project.edit(name, self.here, outcome.then, self._saved_at(outcome.then)) as edit:
            write(edit)
            if outcome.accepted:
                edit.decide_all(outcome.accepted, How.BULK)
            consequences.reopen(edit, outcome.reopened)
        self._arrive(outcome.then, outcome.choices)
        self.outcomes.tell(outcome)
        return outcome

    def _arrive(self, place: Place, choices: Choices | None = None) -> None:
        if place == self.place:
            self.route = None
        self.move_to(place, choices)

    def enter(self, analysis: Analysis) -> Outcome:
        """Decide the token as a typed analysis, which joins the project's lexicon, and move on."""
        word, analysis = self.word, checked(analysis)
        # The entry may be a new candidate of the next word, so that word is ranked afterwards.
        outcome = self._outcome(analysis)._replace(choices=None)
        return self._decide("Edit analysis", outcome, lambda e: write_entry(e, word, analysis))

    def adjudicate(self, analysis: Analysis | None = None) -> None:
        """Rule on the word, and move on."""
        then = self._onward()
        # What comes from the editor has its columns already.
        ruling = analysis if analysis and analysis.columns else self.to_store(analysis)
        adjudicate(self.project, self.here, ruling, then)
        self._arrive(then)

    def confirm(self, analysis: Analysis | None = None) -> Outcome:
        """Decide the word, as what is selected if nothing is given; save, learn, and move on."""
        word, choices = self.word, self.choices
        picked = analysis or choices.analysis
        kept, own = self.to_store(picked), word.decision_of(self.project.annotator)
        stands = own and own == word.decision and own.how is not How.BULK and own.analysis == kept
        if stands or not word.is_word:
            self._arrive(self._onward())
            return Outcome(self.here)
        first_right: bool | None = choices.is_first(picked)
        if word.decision and word.decision.how is not How.BULK:
            # The ranker was taught this word, so it is no test of the ranker any more.
            first_right = own and own.first_right and first_right
        return self._decide(
            "Confirm",
            self._outcome(kept),
            lambda edit: edit.decide(word.place, kept, How.CHOSEN, first_right),
        )

    def withdraw(self) -> None:
        """Take back the annotator's own decision on the word, or else their ruling on it."""
        word, name = self.word, self.project.annotator
        ruled = word.decision is not None and word.decision.layer == ADJUDICATED
        with self.project.edit("Withdraw", word.place) as edit:
            layer = ADJUDICATED if ruled else name
            edit.delete(schema.decisions, **word.place._asdict(), layer=layer, author=name)

    def accept_confident(self) -> int:
        """Accept the undecided words up to the next doubtful one, and go there; say how many."""
        word, taken, self.has_accepted = self.word, {}, True
        if word.undecided:
            # The word at hand is judged as it is shown, whatever has been learned since.
            if not self.is_confident:
                self._listeners.tell()
                return 0
            taken[word.place] = word.proposal or self.choices.analysis
        run = consequences.confident_run(self.project, self.passage, word.end)
        taken |= run.accepted
        then = run.stop or max(taken, default=self.here)
        return self._accept("Accept confident words", Outcome(then, run.choices, taken))

    def accept_sentence(self) -> int:
        """Accept the sentence's undecided words, and go to the next sentence; say how many."""
        passage, taken = self.passage, {}
        for index, word in enumerate(passage.words):
            if word.undecided and not word.flagged:
                at_hand = word.place == self.here
                choices = (
                    self.choices
                    if at_hand
                    else consequences.choices_in(self.project, passage, index)
                )
                taken[word.place] = word.proposal or choices.analysis
        then = self._nearest(passage.words[-1].place) or self.here
        return self._accept("Accept sentence", Outcome(then, accepted=taken))

    def _accept(self, name: str, outcome: Outcome) -> int:
        if outcome.accepted:
            with self.project.edit(
                name, self.place, outcome.then, self._saved_at(outcome.then)
            ) as edit:
                edit.decide_all(outcome.accepted, How.BULK)
        if outcome.accepted or outcome.then != self.place:
            self.move_to(outcome.then, outcome.choices)
        return len(outcome.accepted)

    def undo(self) -> Step | None:
        """Undo the last edit, and go to where it was made."""
        step = self.project.undo()
        self._go(step.place if step else None)
        return step

    def redo(self) -> Step | None:
        step = self.project.redo()
        self._go(step.then if step else None)
        return step
