"""The commands that look across the project: lists to work through, the concordance, progress."""

from functools import partial

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.readings import brief
from annotator.gui.annotate.remarks import note_texts
from annotator.gui.annotate.route_panel import Caption
from annotator.gui.annotate.settings_dialog import SettingsDialog
from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.terms import percent
from annotator.workflow.annotate import routes
from annotator.workflow.review.consistency import Doubt, Reason, consistency_job
from annotator.workflow.review.occurrences import Occurrence


def what_it_says(found: Occurrence) -> str:
    return brief(found.analysis) if found.analysis else ""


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


def _doubt_text(doubt: Doubt) -> str:
    text = {
        Reason.READING: tr("{share} likely; perhaps {other}"),
        Reason.ENDING: tr("doubtful ending; perhaps {other}"),
        Reason.CONTEXT: tr("in the same context elsewhere: {other}"),
    }[doubt.reason]
    return text.format(share=percent(doubt.probability), other=brief(doubt.suggestion))


def _consistency(context: Context) -> None:
    def done(found: list[Doubt]) -> None:
        doubts = {doubt.place: doubt for doubt in found}
        route = routes.Route(tr("Consistency check"), list(doubts))
        nothing = tr("The check found nothing to doubt.")
        _take(context, lambda each: _doubt_text(doubts[each.word.place]), nothing, route)

    context.shell.run_edit(tr("Consistency check"), consistency_job(context.shell.project), done)


def _concordance(context: Context) -> None:
    from annotator.gui.workbench.concordance import Concordance

    Concordance(context).open()


def _progress(context: Context) -> None:
    from annotator.gui.workbench.progress import ProgressPanel

    ProgressPanel(context.shell).open()


def review_commands(context: Context) -> list[Command]:
    cursor = context.cursor
    along = partial(Command, menu="go", group="list", enabled=lambda: cursor.route is not None)
    tool = partial(Command, menu="tools", group="review")
    return [
        along("next-stop", tr("Next in the list"), partial(cursor.step, 1), ("F8",)),
        along("previous-stop", tr("Previous in the list"), partial(cursor.step, -1), ("Shift+F8",)),
        tool(
            "concordance",
            tr("Concordance…"),
            partial(_concordance, context),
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
        tool(
            "consistency",
            tr("Consistency check"),
            partial(_consistency, context),
            ("Ctrl+K",),
            icon="ph.shield-check",
        ),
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
