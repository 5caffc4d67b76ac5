"""The card's senses to choose among."""

from collections.abc import Callable
from functools import partial

from annotator.gui.language import tr
from annotator.gui.reader.controls import Line, Lines
from annotator.gui.terms import term
from annotator.gui.widgets.basic import isolate
from annotator.workflow.reader.editing import choose_sense
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.meaning import Meaning

_LISTED = 4
_TICK = "✓"


class SenseLines(Lines):
    def __init__(self, learner: Learner, type_gloss: Callable[[], object]) -> None:
        super().__init__(tr("Meanings"))
        self._learner, self._type_gloss = learner, type_gloss

    def show_meaning(self, meaning: Meaning) -> None:
        gloss, choose = meaning.gloss, partial(choose_sense, self._learner, meaning)
        lines = [
            Line(
                "",
                sense.text,
                isolate(term(sense.note)) if sense.note else "",
                partial(choose, sense.english),
                _TICK if sense.english == gloss.sense else " ",
                tip=f"Alt+{number}",
            )
            for number, sense in enumerate(gloss.senses[:_LISTED], 1)
        ]
        if gloss.own and all(line.key != _TICK for line in lines):
            lines.insert(0, Line("", gloss.sense, tr("yours"), self._type_gloss, _TICK))
        more = len(gloss.senses) - _LISTED
        text = tr("{0} more, or your own…").format(more) if more > 0 else tr("Type your own…")
        self.show_lines([*lines, Line("", text, "F2", self._type_gloss, " ")])
