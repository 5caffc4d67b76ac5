"""The tree, the current segment's list of heads, and what each key does with them."""

from PySide6.QtCore import QModelIndex
from PySide6.QtWidgets import QWidget

from annotator.gui.annotate.context import Context
from annotator.gui.annotate.filter_field import FilterField
from annotator.gui.commands.actions import latin_keys
from annotator.gui.language import tr
from annotator.gui.terms import message, percent
from annotator.gui.trees.findings import FindingsList, wording
from annotator.gui.trees.heads import HeadsList, head_name
from annotator.gui.trees.view import TreeView
from annotator.gui.widgets.basic import column, frame, isolate, label, row
from annotator.support.errors import AnnotatorError
from annotator.syntax.parsing import arc_threshold
from annotator.syntax.tree import CATIB, ROOT, Arc
from annotator.workflow.trees.cursor import TreeCursor
from annotator.workflow.trees.proposals import ProposedTree, State

_FINDINGS_SHARE, _HEADS_SHARE = 3, 7
_HEIGHT_SHARE = 0.32
"""Of the window, for a tree that has the keyboard."""


class TreeEditor(QWidget):
    """`panel` is the widget to which the page gives the keyboard."""

    def __init__(self, context: Context, panel: QWidget, tools: list[QWidget]) -> None:
        super().__init__()
        self._context, self._panel = context, panel
        self.cursor_ = TreeCursor(context.cursor)
        self.tree: ProposedTree | None = None
        self.editing = False
        self._at: object = None
        self._head: int | None = None
        """The head that was reached by arrows or a drag, whose relations the list then holds."""

        self.view, self.heads, self.findings = TreeView(), HeadsList(), FindingsList()
        self.findings.setFixedHeight(self.heads.height())
        self.filter = FilterField()
        self.filter.setToolTip(tr("Filter the relations"))
        self.title, self.remark = label(role="heading"), label(role="small")
        self.remark.setMinimumWidth(1)
        self._lists = QWidget()
        lists = row(spacing=10)
        lists.addWidget(self.heads, _HEADS_SHARE)
        lists.addWidget(self.findings, _FINDINGS_SHARE)
        self._lists.setLayout(column(frame("rule"), lists, spacing=3))
        top = row(self.title, self.remark, *tools, self.filter)
        top.setStretchFactor(self.remark, 1)
        top.setContentsMargins(8, 0, 2, 0)
        whole = column(top, self.view, self._lists, spacing=3)
        whole.setStretchFactor(self.view, 1)
        self.setLayout(whole)

        self.filter.textChanged.connect(lambda _: self._list_options())
        self.filter.digit.connect(lambda digit: self.pick(digit - 1))
        self.filter.escaped.connect(self._escape)
        self.heads.clicked.connect(lambda index: self._select(index.row()))
        self.heads.doubleClicked.connect(lambda index: self.pick(index.row()))
        self.findings.clicked.connect(self._visit)
        self.view.clicked.connect(self._enter_at)
        self.view.dragged.connect(self.try_head)

    def show_cursor(self, editing: bool) -> None:
        self.editing = editing
        self.filter.setVisible(editing)
        self._lists.setVisible(editing)
        self.view.ask_for_height(int(self.window().height() * _HEIGHT_SHARE) if editing else 0)
        try:
            tree = self.tree = self.cursor_.tree
        except AnnotatorError as error:
            self.tree, self.heads.options = None, ()
            self._lists.hide()
            self.title.clear()
            self.remark.clear()
            self.view.show_remark(message(str(error)))
            return
        number = self.cursor_.number
        at = tree.standing.numbering.words, number, self.cursor_.project.revision, editing
        if at != self._at:
            self._at, self._head = at, None
            self.filter.blockSignals(True)
            self.filter.clear()
            self.filter.blockSignals(False)
        counts = {"done": len(tree.standing.confirmed), "all": len(tree.arcs)}
        self.title.setText(tr("Tree: {done} of {all} arcs").format(**counts))
        self.remark.setText("  ·  ".join(self._remarks(tree, number)))
        if editing:
            self.findings.show_findings(tree, number)
            self._list_options()
        else:
            self.view.show_tree(tree, number, tree.arcs[number - 1])
        arc, form = tree.arcs[number - 1], tree.standing.shown[number - 1].form
        spoken = form, arc.relation, head_name(tree, arc.head), self.remark.text()
        self.view.setAccessibleDescription(tr(", ").join(spoken))

    def _remarks(self, tree: ProposedTree, number: int) -> list[str]:
        standing = tree.standing
        state = {
            State.CONFIRMED: tr("confirmed"),
            State.BULK: tr("accepted in bulk"),
            State.PROPOSED: tr("proposed"),
            State.DOUBTFUL: tr("doubtful"),
            State.DISPUTED: tr("disputed"),
        }[tree.states[number - 1]]
        remarks = [isolate(standing.shown[number - 1].form), state]
        if (decided := standing.decided.get(number)) and decided.decision:
            remarks.append(isolate(decided.decision.author))
        elif number in standing.held:
            remarks.append(tr("from the file"))
        remarks += [wording(found.rule) for found in tree.conflicts if found.segment == number]
        if not standing.settled[number - 1]:
            remarks.append(tr("its word is undecided"))
        if standing.conventions.family is CATIB and self.cursor_.learning.is_starter(CATIB):
            remarks.append(tr("the CATiB parser knows poetry only"))
        return remarks

    def _list_options(self) -> None:
        if self.tree is not None:
            number = self.cursor_.number
            options = self.tree.options(number, self._head, latin_keys(self.filter.text()))
            self.heads.show_options(self.tree, number, options)
            self._select(0)

    @property
    def arc(self) -> Arc | None:
        """The selected arc; None if the filter leaves none."""
        return self.heads.options[self.heads.row].arc if self.heads.options else None

    def _select(self, index: int) -> None:
        if self.tree is not None:
            number = self.cursor_.number
            self.heads.select(index % max(1, len(self.heads.options)))
            to_head = self._head is not None or index != 0
            self.view.show_tree(self.tree, number, self.arc or self.tree.arcs[number - 1], to_head)

    def step_option(self, step: int) -> None:
        self._select(self.heads.row + step)

    def step_relation(self, step: int) -> None:
        """Keep the selected head, and go through the relations to it."""
        if (arc := self.arc) is not None:
            self.try_head(arc.head)
            self._select([option.arc for option in self.heads.options].index(arc) + step)

    def step_head(self, step: int) -> None:
        """Take the head's neighbour as the head. The root lies beyond either end."""
        if self.tree is not None:
            number, places = self.cursor_.number, len(self.tree.arcs) + 1
            arc = self.arc or self.tree.arcs[number - 1]
            head = ((arc.head if self._head is None else self._head) + step) % places
            self.try_head((head + step) % places if head == number else head)

    def try_head(self, head: int) -> None:
        self._head = head
        self._list_options()

    def _escape(self) -> None:
        if self._head is not None:
            self._head = None
            self._list_options()
        elif self._context.cursor.route is not None:
            self._context.route.leave()
        else:
            self._context.give_keyboard(None)

    def _enter_at(self, number: int) -> None:
        self.cursor_.move_to(number)
        self._context.give_keyboard(self._panel)

    def _visit(self, index: QModelIndex) -> None:
        self.cursor_.move_to(self.findings.findings[index.row()].segment)

    def pick(self, index: int) -> None:
        if 0 <= index < len(self.heads.options):
            self.heads.select(index)
            self.confirm()

    def confirm(self) -> None:
        tree, arc, say = self.tree, self.arc, self._context.shell.say
        if tree is None or arc is None:
            return
        disputed = tree.states[self.cursor_.number - 1] is State.DISPUTED
        with self._context.showing_once():
            opened = self.cursor_.confirm(arc, ruling=disputed and self._context.route.rulings)
        if opened is not None:
            text = (
                tr("{word} is no longer the root: check its arc.")
                if arc.head == ROOT
                else tr("The arc of {word} would have closed a cycle: check its new one.")
            )
            say(text.format(word=isolate(head_name(tree, opened))))

    def accept(self, all_of_them: bool) -> None:
        if self.tree is None:
            return
        cursor, say, unchecked = self.cursor_, self._context.shell.say, self.tree.unchecked
        with self._context.showing_once():
            count = cursor.accept_sentence() if all_of_them else cursor.accept_sure()
        if count:
            say(tr("Arcs accepted in bulk: {count}").format(count=count))
        elif unchecked and not all(self.tree.standing.settled):
            say(tr("No arc is sure while its words are undecided."))
        elif unchecked:
            text = tr("No arc here reaches {share}, so they are left to you.")
            say(text.format(share=percent(arc_threshold(cursor.project.threshold))))

    def withdraw(self) -> None:
        if self.tree is not None and not self.cursor_.withdraw():
            self._context.shell.say(tr("You have no decision on this arc."))

    def step(self, direction: int) -> None:
        (self.cursor_.step if self.tree else self.cursor_.change_sentence)(direction)

    def next_unchecked(self) -> None:
        if self.tree is not None and not self.cursor_.next_unchecked():
            self._context.shell.say(tr("No arc is left to check."))
