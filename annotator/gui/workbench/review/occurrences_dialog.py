"""A list of words in their contexts, any of which can be visited, or ticked and changed at once."""

from collections.abc import Sequence

from PySide6.QtWidgets import QLayout, QWidget

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.route_panel import what_it_says
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.widgets.basic import button, label, row
from annotator.gui.workbench.review.change_bar import ChangeBar
from annotator.gui.workbench.review.occurrence_list import OccurrenceList
from annotator.morphology.analysis import Analysis
from annotator.store.records import Place
from annotator.workflow.annotate.routes import Route
from annotator.workflow.review.bulk_changes import Change, change_job
from annotator.workflow.tagsets import tagset_of

_SAMPLED = 100  # rows whose readings are offered


class OccurrencesDialog(Dialog):
    def __init__(
        self,
        context: Context,
        title: str,
        heading: QWidget | QLayout,
        suggested: Change | None = None,
    ) -> None:
        super().__init__(context.shell.window, title, tr("Apply to the ticked"), 820)
        self._context, self._project = context, context.shell.project
        self._complete = True
        self.list, self.count = OccurrenceList(self._project), label(role="muted")
        self.bar = ChangeBar(
            tagset_of(self._project.store, context.cursor.here.document), suggested
        )
        tick = button(tr("Tick all"), self.list.tick_all)
        step = button(tr("Step through them"), self._step_through)
        self.add(heading, self.list, row(self.count, None, tick, step), self.bar)
        self.cancel.setText(tr("Close"))
        self.primary.setAutoDefault(False)
        self.primary.setDefault(False)
        self.hint.setText(
            tr("Space: tick    Ctrl+A: tick all    Enter: go there    Ctrl+Enter: apply")
        )
        self.list.ticks_changed.connect(self._show_count)
        self.list.visited.connect(self._visit)
        self.bind("Ctrl+Z", self._undo)
        self.resize(1060, min(660, self.screen().availableSize().height() - 90))

    def show_places(
        self, places: Sequence[Place], first_choices: Sequence[Analysis] = (), complete: bool = True
    ) -> None:
        """Offer `first_choices`, then what the listed words have, then the first one's others."""
        self.list.clear()
        self.add_places(places, complete)
        self.list.select(0)
        rows = [found for at in range(_SAMPLED) if (found := self.list.occurrence(at))]
        analyses = [*first_choices, *(found.analysis for found in rows if found.analysis)]
        if rows:
            passage = self._project.passage_at(place := rows[0].word.place)
            ranking = self._project.learning.rank_word(passage, passage.position(place))
            analyses += [ranked.best for ranked in ranking]
        self.bar.offer_readings(analyses if rows else ())

    def add_places(self, places: Sequence[Place], complete: bool = True) -> None:
        self._complete = complete
        self.list.extend(places)
        self._show_count()

    def _show_count(self) -> None:
        found, documents = self.list.found, {place.document for place in self.list.found}
        text = tr("Found: {found}    Documents: {documents}    Ticked: {ticked}")
        counts = {"found": len(found), "documents": len(documents), "ticked": len(self.list.ticked)}
        said = text.format(**{name: f"{count:,}" for name, count in counts.items()})
        self.count.setText(said if self._complete else tr("Counting…"))
        self.primary.setEnabled(bool(self.list.ticked))

    def _visit(self, index: int) -> None:
        self._context.cursor.move_to(self.list.found[index])
        self.reject()

    def _step_through(self) -> None:
        places = self.list.ticked_places() or list(self.list.found)
        if self._context.route.take(Route(self.windowTitle(), places), what_it_says):
            self.reject()

    def _undo(self) -> None:
        if not self.waiting and self._project.undo():
            self.list.reload(self.list.ticked)

    def accept(self) -> None:
        """Apply the change, and stay open for the occurrences that need another."""
        places, change = self.list.ticked_places(), self.bar.change()
        if change is None:
            return

        def done(unfit: list[Place]) -> None:
            self.list.reload(still_ticked=set(unfit))
            self.list.setFocus()
            self.show_problem(tr("The change does not fit the words still ticked.") * bool(unfit))
            count = len(places) - len(unfit)
            self._context.shell.say(tr("Words decided: {count}").format(count=count))

        job = change_job(self._project, places, change)
        self._context.shell.run_job(tr("Changing"), job, lambda finish: done(finish()), self)
