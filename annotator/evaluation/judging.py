"""Whether one candidate is right, by each measure that a gold label can judge."""

from annotator.morphology.analysis import Analysis, Segment, main_index
from annotator.morphology.matching import broad_upos, compare
from annotator.morphology.vowels import fit_full
from annotator.ranking.labels import Label
from annotator.text.letters import bare

_CONTENT_CLASSES = ("NOUN", "PROPN", "ADJ", "VERB")


def _scored(analysis: Analysis) -> tuple[Segment, tuple[object, ...]]:
    """The segment that is judged, and the segmentation.

    It is the main segment, unless a particle longer than a letter is joined before it (يا, لا, ما):
    published figures take that for a word of its own.
    """
    segments, main = analysis.segments, main_index(analysis.segments)
    forms = [bare(segment.form) for segment in segments]
    place = next((place for place in range(main) if len(forms[place]) > 1), main)
    return segments[place], (len(forms), *forms[:place])


def _judge_analysis(gold: Analysis, guess: Analysis) -> dict[str, bool]:
    (wanted, wanted_clitics), (got, got_clitics) = _scored(gold), _scored(guess)
    alone = compare(Analysis((wanted,)), Analysis((got,)))
    segmentation = wanted_clitics == got_clitics
    verdict = {
        "segmentation": segmentation,
        "lemma": alone.lemma,
        "upos": segmentation and alone.upos,
        "reading": segmentation and alone.reading,
        "full": segmentation and alone.full,
    }
    if wanted.upos in _CONTENT_CLASSES:
        verbal = "VERB" in (broad_upos(wanted.upos), broad_upos(got.upos))
        verdict["content"] = segmentation and (alone.reading if verbal else alone.lemma)
    return verdict


def judge(label: Label, guess: Analysis) -> dict[str, bool]:
    """Each measure's verdict. Only a noun, name, adjective or verb has one for `content`."""
    if label.analysis is not None:
        return _judge_analysis(label.analysis, guess)
    fits = [fit_full(vowels, guess.vocalized) for vowels in (label.vowels, *label.other_vowels)]
    return {
        "vowels": any(fit.inner for fit in fits),
        "vowels+ending": any(fit.inner and fit.ending for fit in fits),
    }
