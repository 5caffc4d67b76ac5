"""The commands that look across the project: lists to work through, the concordance, progress."""

from functools import partial
from typing import TYPE_CHECKING

from PySide6.QtWidgets import QDoubleSpinBox

from annotator.gui.annotate.readings import brief
from annotator.gui.annotate.remarks import word_state
from annotator.gui.commands.actions import Command
from annotator.gui.dialogs.base import Dialog
from annotator.gui.language import tr
from annotator.gui.shell import Shell
from annotator.gui.terms import percent
from annotator.gui.widgets.basic import label, row
from annotator.gui.workbench.route_panel import Caption
from annotator.workflow.annotate import routes
from annotator.workflow.review.consistency import Doubt, Reason, consistency_job
from annotator.workflow.review.occurrences import Occurrence

if TYPE_CHECKING:
    from annotator.gui.annotate.page import AnnotatePage


class ThresholdDialog(Dialog):
    def __init__(self, shell: Shell) -> None:
        super().__init__(shell.window, tr("Confidence threshold"), tr("OK"))
        self._project = shell.project
        self.share = QDoubleSpinBox(decimals=1, minimum=1, maximum=100, singleStep=0.5, suffix="%")
        self.share.setValue(shell.project.threshold * 100)
        self.share.selectAll()
        text = tr(
            "A word whose first reading is at least this probable is confident, and Space accepts "
            "it. The others are underlined as doubtful."
        )
        self.add(label(text, wrap=True), row(self.share, None))

    def apply(self) -> None:
        self._project.threshold = round(self.share.value() / 100, 3)


def what_it_says(found: Occurrence) -> str:
    return brief(found.analysis) if found.analysis else ""


def _take(page: "AnnotatePage", caption: Caption, if_empty: str, route: routes.Route) -> None:
    if not page.route.take(route, caption):
        page.shell.say(if_empty)


def _least_certain(page: "AnnotatePage") -> None:
    done = partial(_take, page, what_it_says, tr("No word is undecided."))
    page.shell.run_edit(
        tr("Ranking the project"), routes.least_certain_job(page.shell.project), done
    )


def _flags(page: "AnnotatePage") -> None:
    project = page.shell.project

    def caption(found: Occurrence) -> str:
        return word_state(found.word, project.annotator).split("  ·  ")[-1]

    _take(page, caption, tr("No word has a flag or a note."), routes.flag_route(project))


def _bulk(page: "AnnotatePage") -> None:
    route = routes.bulk_route(page.shell.project)
    _take(page, what_it_says, tr("No word was accepted in bulk."), route)


def _doubt_text(doubt: Doubt) -> str:
    text = {
        Reason.READING: tr("{share} likely; perhaps {other}"),
        Reason.ENDING: tr("doubtful ending; perhaps {other}"),
        Reason.CONTEXT: tr("in the same context elsewhere: {other}"),
    }[doubt.reason]
    return text.format(share=percent(doubt.probability), other=brief(doubt.suggestion))


def _consistency(page: "AnnotatePage") -> None:
    def done(found: list[Doubt]) -> None:
        doubts = {doubt.place: doubt for doubt in found}
        route = routes.Route(tr("Consistency check"), list(doubts))
        nothing = tr("The check found nothing to doubt.")
        _take(page, lambda each: _doubt_text(doubts[each.word.place]), nothing, route)

    page.shell.run_edit(tr("Consistency check"), consistency_job(page.shell.project), done)


def _concordance(page: "AnnotatePage") -> None:
    from annotator.gui.workbench.concordance import Concordance

    Concordance(page).open()


def _progress(page: "AnnotatePage") -> None:
    from annotator.gui.workbench.progress import ProgressPanel

    ProgressPanel(page.shell).open()


def review_commands(page: "AnnotatePage") -> list[Command]:
    cursor = page.cursor_
    along = partial(Command, menu="go", group="list", enabled=lambda: cursor.route is not None)
    tool = partial(Command, menu="tools", group="review")
    return [
        along("next-stop", tr("Next in the list"), partial(cursor.step, 1), ("F8",)),
        along("previous-stop", tr("Previous in the list"), partial(cursor.step, -1), ("Shift+F8",)),
        tool(
            "concordance",
            tr("Concordance…"),
            partial(_concordance, page),
            ("Ctrl+F",),
            icon="ph.magnifying-glass",
        ),
        tool(
            "least-certain",
            tr("Least certain first"),
            partial(_least_certain, page),
            ("Ctrl+L",),
            icon="ph.target",
        ),
        tool(
            "flags", tr("Flags and notes"), partial(_flags, page), ("Ctrl+Shift+U",), icon="ph.flag"
        ),
        tool(
            "bulk",
            tr("Review what was accepted in bulk"),
            partial(_bulk, page),
            ("Ctrl+Shift+R",),
            icon="ph.checks",
        ),
        tool(
            "consistency",
            tr("Consistency check"),
            partial(_consistency, page),
            ("Ctrl+K",),
            icon="ph.shield-check",
        ),
        tool(
            "progress",
            tr("Progress…"),
            partial(_progress, page),
            ("Ctrl+P",),
            icon="ph.chart-line-up",
            group="records",
        ),
        tool(
            "threshold",
            tr("Confidence threshold…"),
            lambda: ThresholdDialog(page.shell).open(),
            icon="ph.sliders-horizontal",
            group="records",
        ),
    ]
