"""The card's other readings and other endings."""

from collections.abc import Callable
from functools import partial

from annotator.gui.language import tr
from annotator.gui.reader.card import grammar
from annotator.gui.reader.controls import Line
from annotator.gui.terms import percent, phrase
from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.describe import describe_ending
from annotator.senses.wording import short_gloss
from annotator.workflow.reader.text.meaning import Meaning

_LISTED = 3

Choose = Callable[[Analysis], object]


def reading_lines(
    meaning: Meaning, choose: Choose, more: Callable[[], object] | None
) -> list[Line]:
    """Every reading; or, given a way to ask for `more`, the likeliest few."""
    shown = others = meaning.alternatives()
    if more:
        # Any word could be a name that the lexicon lacks; that is seldom worth a line.
        likely = [o for o in others if o.probability >= 0.01 or o.analysis.origin != Origin.GUESS]
        shown = likely[:_LISTED]
    lines = [
        Line(
            analysis.vocalized,
            short_gloss(analysis),
            percent(share),
            partial(choose, analysis),
            str(number) if number < 10 else " ",
            tip=grammar.summary(analysis),
        )
        for number, (analysis, share) in enumerate(shown, 1)
    ]
    if len(shown) < len(others):
        text = tr("More readings ({0})").format(len(others) - len(shown))
        lines.append(Line("", text, run=more, key=" "))
    return lines


def ending_lines(meaning: Meaning, choose: Choose) -> list[Line]:
    return [
        Line(each.vocalized, phrase(describe_ending(each)), run=partial(choose, each))
        for each in meaning.endings()
        if each != meaning.analysis and not meaning.dialect
    ]
