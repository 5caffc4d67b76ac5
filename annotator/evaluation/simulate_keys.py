"""What the simulated annotator picks for a word, and how many keys that takes in the window."""

from collections import Counter
from typing import NamedTuple

from annotator.corpus.tagsets import built_in
from annotator.morphology.analysis import Analysis, Origin, format_features
from annotator.morphology.matching import compare
from annotator.ranking.base import RankedReading
from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.choices import Choices
from annotator.workflow.annotate.corrections import checked
from annotator.workflow.annotate.endings import ending_for_key, key_of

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
    right = [at for at, ranked in enumerate(choices.readings) if is_right(gold, ranked.best)]
    if not right:
        return _typed(choices, gold)
    whole = [
        (at, ending)
        for at in right
        for ending, analysis in enumerate(choices.readings[at].reading.analyses)
        if endings and is_right(gold, analysis, ending=True)
    ]
    options = whole or [(right[0], choices.readings[right[0]].best_ending)]
    picks = (
        Pick(choices.readings[at].reading.analysis(end), _keys(choices, at, end), right[0] == 0)
        for at, end in options
    )
    return min(picks, key=lambda pick: pick.keys.total())


def _keys(choices: Choices, index: int, ending: int) -> Counter[str]:
    """A digit picks and confirms. To change the ending one first goes to the reading by arrows."""
    ranked = choices.readings[index]
    if index < DIGITS and ending == ranked.best_ending:
        return Counter(choose=1)
    arrows = _steps(0, index, len(choices.readings))
    return Counter(choose=arrows + 1, ending=_ending_steps(ranked, ending))


def _ending_steps(ranked: RankedReading, ending: int) -> int:
    """The presses of Tab that an ending needs; none if its case key, which confirms, gives it."""
    key = key_of(ranked.reading.analysis(ending))
    if key is not None and ending_for_key(ranked, ranked.best_ending, key) == ending:
        return 0
    return _steps(ranked.best_ending, ending, len(ranked.ending_probabilities))


def _steps(start: int, end: int, count: int) -> int:
    """Readings and endings are each a ring that can be turned either way."""
    return min((end - start) % count, (start - end) % count)


def _typed(choices: Choices, gold: Analysis) -> Pick:
    """The editor is opened on the candidate that needs the fewest keys."""
    options, gold = [], _allowed(gold)
    for index, ranked in enumerate(choices.readings):
        start = ranked.best
        wanted = _with_lemma(start, gold) if gold.origin is Origin.LEMMA_ONLY else gold
        options.append((index + 2 + _editing_keys(start, wanted), index, wanted))
    keys, _, wanted = min(options, key=lambda option: option[:2])
    try:
        return Pick(checked(wanted), Counter(edit=keys), False, typed=True)
    except AnnotatorError:  # the editor would refuse it, so the word stays wrong
        return Pick(choices.analysis, Counter(edit=keys), False)


def _allowed(gold: Analysis) -> Analysis:
    """Without the features that the editor does not offer for each segment's tag."""
    if gold.columns:
        return gold
    offered = built_in("padt").features
    segments = (
        s._replace(
            feats=format_features({n: v for n, v in s.features.items() if n in offered(s.upos)})
        )
        for s in gold.segments
    )
    return gold._replace(segments=tuple(segments))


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
