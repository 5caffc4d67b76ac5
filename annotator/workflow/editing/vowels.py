"""The vowels that follow from an analysis's segments and features."""

import re
from collections.abc import Iterable, Sequence

from annotator.corpus.conllu.words import joined_vowels
from annotator.morphology.analysis import ENDING, INFLECTION, Analysis, Origin, Segment
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.matching import lemma_key, word_class
from annotator.morphology.reading import Reading
from annotator.ranking.candidates.additions import Additions, additions_for
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.labels import Label
from annotator.text.letters import DAGGER_ALIF, MARKS, SHADDA, bare, lookup_key

_LETTER = re.compile(f"[^{MARKS}][{MARKS}]*")
_FINAL_VOWEL = re.compile(f"[{MARKS.replace(SHADDA, '').replace(DAGGER_ALIF, '')}](?=[{MARKS}]*$)")
_SILENT_ALIF = re.compile(f"^[اٱ][{MARKS}]*")


def revowelled(candidates: Candidates, spelling: str, analysis: Analysis) -> Analysis:
    """An analysis of a word with the vowels that the grammar gives it.

    Where the grammar gives none, the letters are left bare rather than given another reading's.
    """
    found = inflected(candidates, spelling, analysis)
    if found is None:
        segments = [_by_itself(candidates, segment) for segment in analysis.segments]
        whole = _joined(candidates.letters(spelling), segments)
        found = Analysis(tuple(segments), whole)
    pairs = zip(analysis.segments, found.segments, strict=True)
    own = tuple(segment._replace(vocalized=other.vocalized) for segment, other in pairs)
    return analysis._replace(segments=own, vocalized=found.vocalized, tag=found.tag)


def inflected(candidates: Candidates, spelling: str, analysis: Analysis) -> Analysis | None:
    """The word's candidate that says the same, or the one that a new lemma would give it."""
    readings = candidates.readings(spelling)
    if found := _matching(analysis, readings):
        return found
    if bare(analysis.lemma) == analysis.lemma:
        return None
    unvowelled = tuple(segment._replace(vocalized="") for segment in analysis.segments)
    label, letters = Label(Analysis(unvowelled, origin=Origin.USER)), candidates.letters(spelling)
    stems = [new for new in additions_for(letters, label, readings) if isinstance(new, Stem)]
    return _matching(analysis, Additions(stems).readings(letters))


def _fits(wanted: Segment, found: Segment) -> bool:
    given, features = wanted.features, found.features
    return (
        lookup_key(wanted.form) == lookup_key(found.form)
        and word_class(wanted.upos) == word_class(found.upos)
        and (lemma_key(wanted.lemma) == lemma_key(found.lemma) or wanted.upos == "PRON")
        and all(given.get(n, features[n]) == features[n] for n in INFLECTION if n in features)
    )


def _matching(analysis: Analysis, readings: Iterable[Reading]) -> Analysis | None:
    """Of an ending that is left open, or that the word cannot have, the last vowel is left off."""
    fitting = [
        reading.analyses
        for reading in readings
        if len(segments := reading.analysis(0).segments) == len(analysis.segments)
        and all(map(_fits, analysis.segments, segments))
    ]
    given = analysis.main.features
    for endings in fitting:
        agreeing = [
            one
            for one in endings
            if all(given.get(n, v) == v for n, v in one.main.features.items() if n in ENDING)
        ]
        if agreeing:
            certain = len({one.vocalized for one in agreeing}) == 1
            return agreeing[0] if certain else _without_ending(agreeing[0])
    return _without_ending(fitting[0][0]) if fitting else None


def _without_ending(analysis: Analysis) -> Analysis:
    main = analysis.main
    segments = tuple(
        one._replace(vocalized=_FINAL_VOWEL.sub("", one.vocalized)) if one is main else one
        for one in analysis.segments
    )
    if analysis.segments[-1] is main:
        return Analysis(segments, _FINAL_VOWEL.sub("", analysis.vocalized))
    return Analysis(segments, _joined(bare(analysis.vocalized), segments))


def _by_itself(candidates: Candidates, segment: Segment) -> Segment:
    """A segment with the vowels that it has as a word alone, or else those of its lemma."""
    found = inflected(candidates, segment.form, Analysis((segment,)))
    if found is not None:
        return segment._replace(vocalized=found.vocalized)
    spelled = bare(segment.lemma) == bare(segment.form)
    return segment._replace(vocalized=segment.lemma if spelled else segment.form)


def _joined(letters: str, segments: Sequence[Segment]) -> str:
    """The segments' vowels on the word's letters. A silent alif may be unwritten, as in بسم."""
    elided = [s._replace(vocalized=_SILENT_ALIF.sub("", s.vocalized)) for s in segments[1:]]
    spellings = (tuple(segments), (segments[0], *elided))
    return next(filter(None, (joined_vowels(letters, one) for one in spellings)), letters)


def with_vowels(analysis: Analysis, vocalized: str) -> Analysis:
    """An analysis with typed vowels. Its segments get their shares where their letters add up."""
    letters = _LETTER.findall(vocalized)
    sizes = [len(bare(segment.form)) for segment in analysis.segments]
    shares = [vocalized] if len(sizes) == 1 else [""] * len(sizes)
    if len(sizes) > 1 and len(letters) == sum(sizes):
        shares = ["".join(letters[sum(sizes[:n]) :][:size]) for n, size in enumerate(sizes)]
    pairs = zip(analysis.segments, shares, strict=True)
    segments = tuple(segment._replace(vocalized=share) for segment, share in pairs)
    return analysis._replace(segments=segments, vocalized=vocalized, tag="")
