"""What is already said of a word, in words."""

import math

from annotator.gui.language import tr
from annotator.gui.widgets.basic import isolate
from annotator.morphology.analysis import Analysis
from annotator.ranking.base import RankedReading
from annotator.store.records import ADJUDICATED, Decision, How, Word, same_analysis
from annotator.workflow.annotate.confidence import TOLERANCE, Confidence, Doubt


def probability(share: float) -> str:
    """Rounded down, so that what is under a threshold never shows as reaching it."""
    whole = math.floor((share + TOLERANCE) * 100)
    return f"\u2066{'<1' if whole == 0 and share > 0 else whole}%\u2069"


def doubt_text(doubt: Doubt, confidence: Confidence) -> str:
    if doubt is Doubt.READING:
        return tr("doubtful reading")
    return tr("doubtful ending: {share} with its reading").format(
        share=probability(confidence.whole)
    )


def how_name(how: How) -> str:
    return {
        How.CHOSEN: tr("confirmed"),
        How.EDITED: tr("edited"),
        How.BULK: tr("accepted in bulk"),
        How.IMPORTED: tr("imported"),
    }[how]


def _who(decision: Decision) -> str:
    if decision.layer == ADJUDICATED:
        return tr("ruling by {name}").format(name=isolate(decision.author))
    return isolate(decision.author)


def note_texts(word: Word) -> list[str]:
    """Each flag and note, with its author."""
    texts = []
    for note in word.notes:
        said = [tr("flagged as unsure")] * note.unsure
        said += [f"“{isolate(' '.join(note.text.split()))}”"] * bool(note.text)
        texts.append(f"{isolate(note.author)}: {tr(', ').join(said)}")
    return texts


def word_state(word: Word, annotator: str) -> str:
    parts = []
    if word.corrected:
        parts.append(tr("read as {spelling}").format(spelling=isolate(word.corrected)))
    if not word.is_word and word.decision is None:
        parts.append(tr("not an Arabic word; F2 tags it"))
    elif word.awaits_ruling:
        parts.append(tr("disputed"))
    elif (decision := word.decision) is None:
        parts.append(tr("proposed by the treebank") if word.proposal else tr("undecided"))
    else:
        own = decision.layer == annotator
        parts.append(how_name(decision.how) + ("" if own else f" ({_who(decision)})"))
    return "  ·  ".join(parts + note_texts(word))


def chosen_by(word: Word, reading: RankedReading, annotator: str, held: bool) -> str:
    """Who chose a reading. `held` says that it is the one shown for the word's own decision."""

    def has(analysis: Analysis) -> bool:
        return any(same_analysis(analysis, other) for other in reading.reading.analyses)

    if len(word.decisions) < 2:
        if word.decision is None or not held:
            return ""
        return "✓" if word.decision.layer == annotator else f"✓ {_who(word.decision)}"
    names = [_who(d) for d in word.decisions if has(d.analysis) or (held and d == word.decision)]
    return f"✓ {tr(', ').join(names)}" if names else ""
