"""The consistency check as a list beside the text, whose rows can be dismissed or changed whole."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from functools import partial
from typing import NamedTuple

from annotator.gui.annotate.context import Context
from annotator.gui.commands.actions import Command
from annotator.gui.language import tr
from annotator.gui.terms import term
from annotator.gui.widgets.basic import isolate, label
from annotator.morphology.describe import FEATURE_NAMES
from annotator.store.records import Place, Word
from annotator.support.progress import Progress, part_of
from annotator.workflow.annotate.routes import Route
from annotator.workflow.project import Project
from annotator.workflow.review import bulk_changes, conventions
from annotator.workflow.review.consistency import consistency_job
from annotator.workflow.review.findings import Difference, Finding, Reason, dismissed, set_dismissed
from annotator.workflow.review.occurrences import Occurrence

SMALLEST_GROUP = 10
"""From how many words a further check's objection is one row."""


class Objection(NamedTuple):
    """What a further check finds. `rule` names it in any language, and `text` is what is shown."""

    place: Place
    rule: str
    text: str


Check = Callable[[Project, Progress], list[Objection]]
"""It runs on the worker."""


class _Row(NamedTuple):
    key: str
    places: Sequence[Place]
    text: str
    suggested: bulk_changes.Change | None = None


def _difference_text(difference: Difference) -> str:
    names = {
        conventions.SEGMENTS: tr("Clitics on each side"),
        conventions.CLITICS: tr("Clitics' tags"),
        conventions.LEMMA: tr("Lemma"),
        conventions.TAG: tr("Tag"),
    }
    field, expected, written = difference
    name = names.get(field) or term(FEATURE_NAMES.get(field, field))
    if expected is None or written is None:
        return tr("{field}: various").format(field=name)
    written, expected = (isolate(value) if value else tr("none") for value in (written, expected))
    text = tr("{field}: {written} (expected {expected})")
    return text.format(field=name, written=written, expected=expected)


def _row_of(finding: Finding) -> _Row:
    first, text = finding.first, tr("; ").join(map(_difference_text, finding.differences))
    if not finding.differences:
        text = tr("less likely slips")
    elif first.reason is Reason.CONVENTION:
        text = tr("convention: {what}").format(what=text)
    elif first.reason is Reason.CONTEXT:
        text = tr("{what} as in like contexts ({count})").format(what=text, count=len(first.others))
    places = list(dict.fromkeys(doubt.place for doubt in finding.doubts))
    return _Row(finding.key, places, text, bulk_changes.as_suggested(finding.doubts))


def _rows_of(objections: Sequence[Objection]) -> list[_Row]:
    by_rule = defaultdict(list)
    for objection in objections:
        by_rule[objection.rule, objection.text].append(objection.place)
    rows = []
    for (rule, text), places in by_rule.items():
        if len(places) >= SMALLEST_GROUP:
            rows.append(_Row(rule, list(dict.fromkeys(places)), text))
        else:
            rows += [_Row(f"{at.document} {at.start} {rule}", [at], text) for at in places]
    return rows


class ConsistencyList:
    def __init__(self, context: Context, checks: Sequence[Check]) -> None:
        self._context, self._project, self._checks = context, context.shell.project, checks
        self._route: Route | None = None
        self._rows: list[_Row] = []
        along = partial(Command, menu="tools", group="findings", enabled=self._is_open)
        self._actions = [
            along(
                "open-row",
                tr("See or change all…"),
                self._open_row,
                ("Ctrl+Shift+C",),
                icon="ph.list-bullets",
            ),
            along(
                "dismiss-row", tr("Dismiss"), self._dismiss, ("Ctrl+Shift+D",), icon="ph.eye-slash"
            ),
        ]

    def commands(self) -> list[Command]:
        row, project = partial(Command, menu="tools", group="findings"), self._project
        return [
            row(
                "consistency",
                tr("Consistency check"),
                self._check,
                ("Ctrl+K",),
                icon="ph.shield-check",
            ),
            *self._actions,
            row(
                "restore-rows",
                tr("Check again, with the dismissed rows"),
                self._restore,
                enabled=lambda: bool(dismissed(project)),
            ),
        ]

    def _is_open(self) -> bool:
        return self._route is not None and self._context.cursor.route is self._route

    def _restore(self) -> None:
        set_dismissed(self._project, ())
        self._check()

    def _check(self) -> None:
        words = consistency_job(self._project)

        def job(progress: Progress) -> tuple[list[Finding], list[Objection]]:
            found = words(part_of(progress, 0, 0.9))()
            last = part_of(progress, 0.9, 1)
            return found, [one for check in self._checks for one in check(self._project, last)]

        self._context.shell.run_job(tr("Consistency check"), job, lambda found: self._show(*found))

    def _show(self, found: list[Finding], objections: list[Objection]) -> None:
        slips = sum(finding.first.reason is not Reason.CONVENTION for finding in found)
        rows, hidden = list(map(_row_of, found)), dismissed(self._project)
        rows[slips:slips] = _rows_of(objections)
        self._rows = []
        stops: dict[Place, _Row] = {}
        remarks: dict[Place, list[str]] = defaultdict(list)
        for row in (row for row in rows if row.key not in hidden):
            # Each row stands at a word of its own. If it has none, it is said with another row.
            if place := next((at for at in row.places if at not in stops), None):
                stops[place] = row
                self._rows.append(row)
            else:
                remarks[row.places[0]].append(self._text(row))

        def pending(word: Word) -> bool:
            return stops[word.place].key not in dismissed(self._project)

        def caption(found: Occurrence) -> str:
            place = found.word.place
            return tr("; ").join([self._text(stops[place]), *remarks[place]])

        self._route = Route(tr("Consistency check"), list(stops), pending)
        if not self._context.route.take(self._route, caption, actions=self._actions):
            self._context.shell.say(tr("The check found nothing to doubt."))

    def _text(self, row: _Row) -> str:
        several = tr("{count} words · {what}").format(count=f"{len(row.places):,}", what=row.text)
        return several if len(row.places) > 1 else row.text

    def _dismiss(self) -> None:
        """Leave the row out of later checks too, or take that back."""
        cursor, row = self._context.cursor, self._rows[self._context.cursor.stop]
        keys = set(dismissed(self._project)) ^ {row.key}
        set_dismissed(self._project, keys)
        if row.key in keys:
            self._context.shell.say(tr("Dismissed. Later checks leave it out."))
            cursor.step()
        self._context.route.show_route()

    def _open_row(self) -> None:
        from annotator.gui.workbench.review.occurrences_dialog import OccurrencesDialog

        row = self._rows[self._context.cursor.stop]
        heading = label(self._text(row), "heading", wrap=True)
        dialog = OccurrencesDialog(self._context, tr("Consistency check"), heading, row.suggested)
        dialog.show_places(row.places)
        dialog.list.tick_all()
        dialog.open()
