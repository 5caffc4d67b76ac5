"""Candidates that come from labels, not from the lexicon."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, Origin, main_index
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.backoff.new_stems import StemFinder
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.matching import broad_upos, compare
from annotator.morphology.reading import Reading, group_readings
from annotator.morphology.vowels import fit_full, is_well_formed
from annotator.ranking.candidates.acceptance import (
    acceptable,
    fitting_todays_spelling,
    fitting_vowels,
)
from annotator.ranking.labels import Label
from annotator.text.letters import bare, lookup_key
from annotator.text.normalize import clean


class WholeWord(NamedTuple):
    """An analysis that is offered for one spelling only."""

    letters: str
    analysis: Analysis


Addition = Stem | WholeWord


def _filled(letters: str, analysis: Analysis, readings: Sequence[Reading]) -> Analysis:
    """A treebank's analysis with the vowels and gloss that a list of readings needs."""
    main = analysis.main
    if analysis.origin == Origin.LEMMA_ONLY:
        near = [r for r in readings if broad_upos(r.morph_tag.upos) == broad_upos(main.upos)]
        known = [r for r in readings if r.source == "function"] or near
        if not known:
            return analysis._replace(vocalized=letters, origin=Origin.CORPUS)
        nearest = known[0].analysis(0)
        segments = list(nearest.segments)
        segments[main_index(segments)] = nearest.main._replace(lemma=main.lemma, upos=main.upos)
        return nearest._replace(segments=tuple(segments), lemma_id="", origin=Origin.CORPUS)
    if analysis.origin != Origin.CORPUS:
        return analysis
    models = [reading.analysis(0) for reading in readings if reading.source != Origin.GUESS]
    model = next((m for m in models if compare(analysis, m).segmentation), None)
    if model is None:
        sounds = "".join(segment.vocalized or segment.form for segment in analysis.segments)
        return analysis._replace(vocalized=sounds if len(bare(sounds)) == len(letters) else letters)
    filled = tuple(
        own._replace(vocalized=own.vocalized or other.vocalized, gloss=own.gloss or other.gloss)
        for own, other in zip(analysis.segments, model.segments, strict=True)
    )
    own_vowels = len(bare(analysis.vocalized)) == len(letters)
    return analysis._replace(
        segments=filled, vocalized=analysis.vocalized if own_vowels else model.vocalized
    )


def _for_vowels(
    letters: str, vowels: str, readings: Sequence[Reading], finder: StemFinder
) -> list[Stem]:
    whole, inner = fitting_vowels(vowels, readings)
    if whole or bare(vowels) != letters or fitting_todays_spelling(vowels, readings):
        return []
    named = [readings[r] for r in inner if readings[r].morph_tag.upos == "PROPN"]
    if (inner and not named) or not is_well_formed(vowels):
        return []
    derived = [] if inner else finder.derived(vowels, readings)
    return derived or finder.for_vowels(
        vowels, named, lambda new: bool(fitting_vowels(vowels, new)[0])
    )


def additions_for(letters: str, label: Label, readings: Sequence[Reading]) -> list[Addition]:
    """What must be added to a word's readings for a label to be among them."""
    finder = StemFinder(built_in_analyzer())
    analysis = label.analysis
    if analysis is None:
        return [*_for_vowels(letters, clean(label.vowels), readings, finder)]

    if analysis.origin == Origin.WORD_CLASS:
        return []  # too little is known to make a stem of

    def allowed(new: Sequence[Reading]) -> bool:
        return bool(acceptable(label, new))

    def sounds_right(new: Sequence[Reading]) -> bool:
        stems = (new[r].analysis(e).main.vocalized for r, e in acceptable(label, new))
        return any(fit_full(analysis.main.vocalized, stem).inner for stem in stems)

    typed = analysis.origin == Origin.USER
    if allowed(readings) and not typed:
        return []
    stems = (
        finder.for_analysis(letters, analysis, readings, sounds_right)
        if analysis.main.vocalized
        else []
    )
    stems = stems or finder.for_analysis(letters, analysis, readings, allowed)
    if stems and not typed:
        return [*stems]
    return [*stems, WholeWord(letters, _filled(letters, analysis, readings))]


class Additions:
    """A collection of additions that can give the readings they add to a word."""

    def __init__(self, additions: Iterable[Addition] = ()) -> None:
        self._stems: dict[str, list[Stem]] = {}
        self._words: dict[str, list[Analysis]] = {}
        for addition in additions:
            self.add(addition)

    def add(self, addition: Addition) -> None:
        key = lookup_key(addition.letters)
        if isinstance(addition, Stem):
            self._stems.setdefault(key, []).append(addition)
            self._stems[key].sort(key=lambda stem: (stem.source != Origin.USER, stem))
        else:
            self._words.setdefault(key, []).append(addition.analysis)
            self._words[key].sort(key=lambda analysis: (analysis.origin != Origin.USER, analysis))

    def remove(self, addition: Addition) -> None:
        key = lookup_key(addition.letters)
        if isinstance(addition, Stem):
            self._stems[key].remove(addition)
        else:
            self._words[key].remove(addition.analysis)

    def stems(self) -> list[Stem]:
        """All the stems; those of one look-up key are together."""
        return [stem for group in self._stems.values() for stem in group]

    def whole_words(self) -> list[str]:
        """The look-up keys of the words that have analyses of their own."""
        return list(self._words)

    def readings(self, letters: str) -> list[Reading]:
        found: list[Reading] = []
        if self._stems:
            found += built_in_analyzer().grammar.readings(letters, self._stems.get)
        whole_words = self._words.get(lookup_key(letters))
        for whole in group_readings(whole_words) if whole_words else ():
            found = _with_whole_word(whole, found)
        return found


def _with_whole_word(whole: Reading, readings: list[Reading]) -> list[Reading]:
    """Put a word's own analyses in the reading that its stem gives, or else before the others."""
    for place, reading in enumerate(readings):
        if (reading.lemma, reading.morph_tag.name) == (whole.lemma, whole.morph_tag.name):
            endings = {
                analysis.ending: analysis for analysis in (*reading.analyses, *whole.analyses)
            }
            merged = Reading(list(endings.values()))
            merged.stem, merged.pattern = reading.stem, reading.pattern
            return [merged, *readings[:place], *readings[place + 1 :]]
    return [whole, *readings]
