"""An analysis while it is edited: what follows from a change to its segments, lemma or vowels."""

import re
from collections.abc import Callable, Sequence

from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.morphology.analyzer import Headword
from annotator.text.letters import MARKS, bare, lookup_key

_LETTER = re.compile(f"[^{MARKS}][{MARKS}]*")


def resegment(
    old: Sequence[Segment], forms: Sequence[str], look_up: Callable[[str], Segment]
) -> list[Segment]:
    """Segments for new forms. A form that was there before keeps all that was said of it."""
    kept = {segment.form: segment for segment in old}
    return [kept.get(form) or look_up(form)._replace(form=form) for form in forms]


def _share_out(vocalized: str, segments: Sequence[Segment]) -> list[str]:
    """Each segment's part of a vocalized word; nothing where their letters differ from it."""
    if len(segments) == 1:
        return [vocalized]
    letters, parts = _LETTER.findall(vocalized), []
    if len(letters) != sum(len(bare(segment.form)) for segment in segments):
        return [""] * len(segments)
    for segment in segments:
        size = len(bare(segment.form))
        parts.append("".join(letters[:size]))
        letters = letters[size:]
    return parts


def finished(
    start: Analysis, segments: Sequence[Segment], vocalized: str, picked: Sequence[Headword]
) -> Analysis:
    """The edited analysis, without the ids and tags that no longer hold for it."""
    if not segments:
        return Analysis(())
    forms = [lookup_key(segment.form) for segment in segments]
    if vocalized != start.vocalized or forms != [lookup_key(s.form) for s in start.segments]:
        parts = _share_out(vocalized, segments)
        segments = [s._replace(vocalized=part) for s, part in zip(segments, parts, strict=True)]
    lemma = segments[main_index(segments)].lemma
    lemma_id, root = (start.lemma_id, start.root) if lemma == start.lemma else ("", "")
    for entry in picked:
        if entry.lemma == lemma:
            lemma_id, root = entry.lemma_id, entry.root
    same = vocalized == start.vocalized and [s[:4] for s in segments] == [
        s[:4] for s in start.segments
    ]
    return Analysis(tuple(segments), vocalized, lemma_id, start.tag if same else "", root)
