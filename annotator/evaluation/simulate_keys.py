"""What the simulated annotator picks for a word, and how many keys that takes in the window."""

from collections import Counter
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.morphology.matching import compare
from annotator.workflow.annotate.choices import Choices, best_ending

DIGITS = 9
"""The readings that have a digit of their own."""


class Pick(NamedTuple):
    """`typed`: the analysis is on no list, and goes through the editor."""

    analysis: Analysis
    keys: Counter[str]
    first_right: bool
    typed: bool = False


def is_right(gold: Analysis, guess: Analysis, ending: bool = False) -> bool:
    """Whether the reading is right, or the lemma where the gold gives no more."""
    verdict = compare(gold, guess)
    if gold.origin is Origin.LEMMA_ONLY:
        return verdict.lemma
    return verdict.full if ending else verdict.reading


def choose(choices: Choices, gold: Analysis | None, endings: bool) -> Pick:
    """A word that the gold leaves unanalysed is confirmed as it is offered."""
    if gold is None:
        return Pick(choices.analysis, Counter(choose=1), False)
    for index, ranked in enumerate(choices.readings):
        analyses, best = ranked.reading.analyses, best_ending(ranked)
        if not is_right(gold, analyses[best]):
            continue
        whole = [at for at, other in enumerate(analyses) if endings and is_right(gold, other, True)]
        ending = min(whole, key=lambda at: _steps(best, at, len(analyses)), default=best)
        steps = _steps(best, ending, len(analyses))
        # A digit picks and confirms; to change the ending first, one goes down by arrows.
        keys = 1 if index < DIGITS and not steps else index + 1
        return Pick(analyses[ending], Counter(choose=keys, ending=steps), index == 0)
    return _typed(choices, gold)


def _steps(start: int, end: int, count: int) -> int:
    """The endings are a ring that can be turned either way."""
    return min((end - start) % count, (start - end) % count)


def _typed(choices: Choices, gold: Analysis) -> Pick:
    """The editor is opened on the candidate that needs the fewest keys."""
    options = []
    for index, ranked in enumerate(choices.readings):
        start = ranked.best
        wanted = _with_lemma(start, gold) if gold.origin is Origin.LEMMA_ONLY else gold
        options.append((index + 2 + _editing_keys(start, wanted), index, wanted))
    keys, _, wanted = min(options, key=lambda option: option[:2])
    return Pick(wanted, Counter(edit=keys), False, typed=True)


def _with_lemma(start: Analysis, gold: Analysis) -> Analysis:
    main = start.main._replace(lemma=gold.lemma, upos=gold.upos, gloss="")
    segments = tuple(main if segment is start.main else segment for segment in start.segments)
    return Analysis(segments, start.vocalized)


def _editing_keys(start: Analysis, wanted: Analysis) -> int:
    """Two keys to reach each field that differs; then its characters, or one key in a menu."""
    verdict, old, new = compare(wanted, start), start.main, wanted.main
    keys = (2 + len(new.lemma)) * (not verdict.lemma) + 3 * (old.upos != new.upos)
    keys += 3 * sum(old.features.get(name) != value for name, value in new.features.items())
    if not verdict.segmentation:
        keys += 2 * abs(len(start.segments) - len(wanted.segments)) + 2 + len(new.form)
        keys += sum(7 + len(s.form) + len(s.lemma) for s in wanted.segments if s is not new)
    return keys
