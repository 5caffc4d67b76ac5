"""The commands that look across the project: lists to work through, the concordance, progress."""

from collections.abc import Callable, Sequence
from functools import partial

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.remarks import note_texts
from annotator.gui.annotate.route_panel import Caption, what_it_says
from annotator.gui.annotate.settings_dialog import SettingsDialog
from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.workbench.review.concordance import Concordance, Search
from annotator.gui.workbench.review.consistency import Check, ConsistencyList
from annotator.workflow.annotate import routes
from annotator.workflow.review.occurrences import Occurrence

Searches = Callable[[Context], list[Search]]
"""Asked when the concordance opens, for further ways to search that the project has use for."""


def _take(context: Context, caption: Caption, if_empty: str, route: routes.Route) -> None:
    if not context.route.take(route, caption):
        context.shell.say(if_empty)


def _least_certain(context: Context) -> None:
    done = partial(_take, context, what_it_says, tr("No word is undecided."))
    context.shell.run_edit(
        tr("Ranking the project"), routes.least_certain_job(context.shell.project), done
    )


def _flags(context: Context) -> None:
    project = context.shell.project

    def caption(found: Occurrence) -> str:
        return "  ·  ".join(note_texts(found.word))

    _take(context, caption, tr("No word has a flag or a note."), routes.flag_route(project))


def _bulk(context: Context) -> None:
    route = routes.bulk_route(context.shell.project)
    _take(context, what_it_says, tr("No word was accepted in bulk."), route)


def _progress(context: Context) -> None:
    from annotator.gui.workbench.review.progress import ProgressPanel

    ProgressPanel(context.shell).open()


def review_commands(
    context: Context, searches: Sequence[Searches] = (), checks: Sequence[Check] = ()
) -> list[Command]:
    def concordance() -> None:
        Concordance(context, [one for offered in searches for one in offered(context)]).open()

    cursor = context.cursor
    along = partial(Command, menu="go", group="list", enabled=lambda: cursor.route is not None)
    tool = partial(Command, menu="tools", group="review")
    return [
        along("next-stop", tr("Next in the list"), partial(cursor.step, 1), ("F8",)),
        along("previous-stop", tr("Previous in the list"), partial(cursor.step, -1), ("Shift+F8",)),
        tool(
            "concordance",
            tr("Concordance…"),
            concordance,
            ("Ctrl+F",),
            icon="ph.magnifying-glass",
        ),
        tool(
            "least-certain",
            tr("Least certain first"),
            partial(_least_certain, context),
            ("Ctrl+L",),
            icon="ph.target",
        ),
        tool(
            "flags",
            tr("Flags and notes"),
            partial(_flags, context),
            ("Ctrl+Shift+U",),
            icon="ph.flag",
        ),
        tool(
            "bulk",
            tr("Review what was accepted in bulk"),
            partial(_bulk, context),
            ("Ctrl+Shift+R",),
            icon="ph.checks",
        ),
        *ConsistencyList(context, checks).commands(),
        tool(
            "progress",
            tr("Progress…"),
            partial(_progress, context),
            ("Ctrl+P",),
            icon="ph.chart-line-up",
            group="records",
        ),
        tool(
            "threshold",
            tr("Threshold and endings…"),
            lambda: SettingsDialog(context).open(),
            icon="ph.sliders-horizontal",
            group="records",
        ),
    ]
