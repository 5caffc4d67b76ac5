"""What is pointed out in the current tree, in words and as a list."""

from collections import defaultdict
from collections.abc import Sequence
from functools import partial

from PySide6.QtCore import QEvent, QRectF, Qt
from PySide6.QtGui import QHelpEvent, QPainter, QPaintEvent
from PySide6.QtWidgets import QToolTip, QWidget

from annotator.gui.annotate.context import Context
from annotator.gui.language import tr
from annotator.gui.widgets.basic import draw_text, isolate, tooltip
from annotator.gui.widgets.painted_list import PaintedList
from annotator.gui.widgets.theme import colors, interface_font
from annotator.store.records import Place
from annotator.syntax.checks.finding import Finding
from annotator.workflow.annotate.routes import Route
from annotator.workflow.trees.proposals import ProposedTree
from annotator.workflow.trees.review import TreeDoubt, level3_errors

_ROW_HEIGHT = 22


def _wordings() -> dict[str, str]:
    """By the beginnings of the rules' names."""
    return {
        "accusative-subject": tr("a subject in the accusative"),
        "genitive-subject": tr("a subject in the genitive"),
        "object-not-accusative": tr("an object that is not accusative"),
        "case-after-preposition": tr("not genitive after a preposition"),
        "annexed-not-genitive": tr("not genitive after a construct noun"),
        "specifier-not-accusative": tr("a tamyiz that is not accusative"),
        "adjective-disagrees": tr("disagrees in case with its noun"),
        "0-is-not-root": tr("the root needs the relation root"),
        "root-is-not-0": tr("only the root has the relation root"),
        "rel-upos-": tr("does not go with its tag"),
        "upos-rel-punct": tr("punctuation needs the relation punct"),
        "right-to-left-": tr("the head must come first"),
        "too-many-subjects": tr("a second subject"),
        "too-many-objects": tr("a second object"),
        "obl-should-be-nmod": tr("under a nominal, obl should be nmod"),
        "orphan-parent": tr("an orphan under an unlikely head"),
        "leaf-": tr("depends on a function word"),
        "fixed-gap": tr("a gap in a fixed expression"),
        "fixed-without-extpos": tr("a fixed expression without ExtPos"),
        "goeswith-": tr("breaks the rules for a word written apart"),
        "flat-foreign-": tr("flat:foreign needs X and Foreign=Yes"),
        "punct-is-nonproj": tr("punctuation whose arc crosses another"),
        "punct-causes-nonproj": tr("punctuation that makes another arc cross"),
        "pron-det-without-prontype": tr("has no PronType"),
        "verbform-fin-without-mood": tr("a finite verb without Mood"),
    }


def wording(rule: str) -> str:
    return next(text for start, text in _wordings().items() if rule.startswith(start))


class FindingsList(PaintedList):
    """Contradicting cases first, then the validator's errors, then its warnings."""

    def __init__(self) -> None:
        super().__init__(_ROW_HEIGHT, self._paint_finding)
        self.findings: Sequence[Finding] = ()
        self._shown: object = None
        self._conflicts = 0
        self._font = interface_font(12)
        self._texts: list[str] = []
        self.setAccessibleName(tr("Objections to the tree"))

    def show_findings(self, tree: ProposedTree, number: int) -> None:
        shown = tree.standing.shown, tree.arcs, tree.conflicts
        if shown != self._shown:
            self._shown, self._conflicts = shown, len(tree.conflicts)
            self.findings = [*tree.conflicts, *sorted(tree.objections, key=lambda f: f.warning)]
            kinds = [tr("Case")] * len(tree.conflicts)
            kinds += [tr("UD warns") if f.warning else "UD" for f in self.findings[len(kinds) :]]
            words = {rule: wording(rule) for rule in {found.rule for found in self.findings}}
            self._texts = [
                f"{kind} · {isolate(tree.standing.shown[f.segment - 1].form)} "
                f"{isolate(tree.arcs[f.segment - 1].relation)} · {words[f.rule]}"
                for kind, f in zip(kinds, self.findings, strict=True)
            ]
            self.set_names(self._texts)
        self.select(next((n for n, f in enumerate(self.findings) if f.segment == number), -1))

    def _paint_finding(self, painter: QPainter, box: QRectF, index: int) -> None:
        c, conflicts = colors(), self._conflicts
        color = (
            c.danger if index < conflicts else c.muted if self.findings[index].warning else c.text
        )
        draw_text(painter, box.adjusted(6, 0, -6, 0), self._texts[index], self._font, color)

    def paintEvent(self, event: QPaintEvent) -> None:
        super().paintEvent(event)
        if not self.findings:
            with QPainter(self.viewport()) as painter:
                box, centre = QRectF(self.viewport().rect()), Qt.AlignmentFlag.AlignHCenter
                draw_text(painter, box, tr("No objections"), self._font, colors().muted, centre)

    def viewportEvent(self, event: QEvent) -> bool:
        if not isinstance(event, QHelpEvent) or not self.indexAt(event.pos()).isValid():
            return super().viewportEvent(event)
        row = self.indexAt(event.pos()).row()
        text = f"{self._texts[row]}\n{self.findings[row].rule}"
        QToolTip.showText(event.globalPos(), tooltip(text), self)
        return True


def list_objections(context: Context, panel: QWidget) -> None:
    """Lead the annotator through the project's checked arcs that UD's level 3 would refuse."""

    def done(found: list[TreeDoubt]) -> None:
        texts: dict[Place, list[str]] = defaultdict(list)
        for doubt in found:
            texts[doubt.place].append(wording(doubt.rule))
        route = Route(tr("What UD would object to"), list(texts))
        if context.route.take(route, lambda each: tr(", ").join(texts[each.word.place])):
            context.give_keyboard(panel)
        else:
            context.shell.say(tr("UD's validator would find no error in the finished trees."))

    job = partial(level3_errors, context.shell.project)
    context.shell.run_job(tr("Checking the trees"), job, done)
