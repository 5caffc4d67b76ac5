"""Which candidates a label allows."""

import re
from collections.abc import Callable, Sequence

from annotator.morphology.analysis import ENDING, INFLECTION, Analysis, Origin, main_index
from annotator.morphology.matching import broad_upos, compare, lemma_key, name_key, word_class
from annotator.morphology.reading import Reading, Source, morph_tag_of
from annotator.morphology.vowels import fit_full, is_helping_vowel
from annotator.ranking.labels import Label
from annotator.text.letters import DAMMA, KASRA, SHADDA, SUKUN
from annotator.text.normalize import clean, spellings

Pairs = list[tuple[int, int]]
"""Candidates, each as the index of a reading and of one of its endings."""

_GUESSED = (Source.VOWELS, Source.GUESS, Source.FITTED)
_HELPED_PLURAL = re.compile(f"(?<=و){DAMMA}(?=ا$)")  # أَلْقَوُا الْقَبْضَ
_ARTICLE_APART = re.compile(f"(?<=ل){SUKUN}ا{KASRA}?(?=.[{SUKUN}{KASRA}{SHADDA}])")  # الْاِسْم


def _narrowed(places: list[int], *preferences: Callable[[int], bool]) -> list[int]:
    """Apply each preference in turn, unless it would leave nothing."""
    for preferred in preferences:
        if len(places) > 1:
            places = list(filter(preferred, places)) or places
    return places


def _all_endings(readings: Sequence[Reading], places: Sequence[int]) -> Pairs:
    return [(r, e) for r in places for e in range(len(readings[r].morph_tag.endings))]


def _ends_in_helping_vowel(written: str, vocalized: str) -> bool:
    helped = is_helping_vowel(written[-1], vocalized)
    return helped and fit_full(written[:-1] + SUKUN, vocalized).ending


def fitting_vowels(written: str, readings: Sequence[Reading]) -> tuple[Pairs, list[int]]:
    """The candidates that fit all of a word's vowels, and the readings that fit the inner ones."""
    written = _ARTICLE_APART.sub(KASRA + "ا", _HELPED_PLURAL.sub(SUKUN, written))
    whole, inner = [], []
    for place, reading in enumerate(readings):
        # Only in these words can an ending change an inner vowel.
        morph_tag = reading.morph_tag
        moves = (
            morph_tag.pronoun or morph_tag.upos in ("PROPN", "NUM") or len(morph_tag.proclitics) > 1
        )
        for ending in range(len(reading.morph_tag.endings)):
            vocalized = reading.vocalized(ending)
            fit = fit_full(written, vocalized)
            if not fit.inner and not moves:
                break
            if fit.inner:
                inner.append(place)
                if fit.ending or _ends_in_helping_vowel(written, vocalized):
                    whole.append((place, ending))
    return whole, list(dict.fromkeys(inner))


def fitting_todays_spelling(written: str, readings: Sequence[Reading]) -> Pairs:
    """The listed candidates that fit a word in an older spelling, as فِى is of فِي."""
    others = [spelling for spelling in spellings(written) if spelling != clean(written)]
    fitting = (pair for spelling in others for pair in fitting_vowels(spelling, readings)[0])
    return [pair for pair in dict.fromkeys(fitting) if readings[pair[0]].source not in _GUESSED]


def _by_vowels(written: str, readings: Sequence[Reading]) -> Pairs:
    whole, inner = fitting_vowels(clean(written), readings)
    # A stem that was made from some text's vowels is no rival to a known word with those vowels.
    known = [pair for pair in whole if readings[pair[0]].source != Source.VOWELS]
    if all(readings[place].source in _GUESSED for place, _ in known):
        known = fitting_todays_spelling(written, readings) or whole
    pairs = known or _all_endings(readings, inner)
    return [pair for pair in pairs if not readings[pair[0]].spelling] or pairs


def _by_lemma(gold: Analysis, readings: Sequence[Reading]) -> Pairs:
    main = gold.main
    upos = broad_upos(main.upos)
    key = name_key if main.upos == "PROPN" else lemma_key
    places = [
        place
        for place, reading in enumerate(readings)
        if key(reading.lemma) == key(main.lemma)
        or upos == broad_upos(reading.morph_tag.upos) == "PRON"
    ]
    verbal = upos == "VERB"
    places = _narrowed(places, lambda r: (readings[r].morph_tag.upos == "VERB") == verbal)
    return _all_endings(readings, places)


def _by_word_class(gold: Analysis, readings: Sequence[Reading]) -> Pairs:
    """The candidates with the gold's clitics and word classes that contradict nothing it states."""
    main = gold.main

    def classes(analysis: Analysis) -> list[str]:
        return [word_class(segment.upos) for segment in analysis.segments]

    def agrees(found: Analysis, names: Sequence[str]) -> bool:
        wanted, got = main.features, found.main.features
        return all(wanted[name] == got[name] for name in names if name in wanted and name in got)

    firsts = [reading.analysis(0) for reading in readings]
    places = [
        place
        for place, found in enumerate(firsts)
        if classes(found) == classes(gold)
        and main_index(found.segments) == main_index(gold.segments)
        and (not main.lemma or name_key(main.lemma) == name_key(found.lemma) or main.upos == "PRON")
        and agrees(found, INFLECTION)
    ]
    places = _narrowed(
        places,
        lambda r: main.upos == "PROPN" or readings[r].source != Origin.GUESS,
        lambda r: (firsts[r].upos == "PROPN") == (main.upos == "PROPN"),
    )
    pairs = _all_endings(readings, places)
    return [(r, e) for r, e in pairs if agrees(readings[r].analysis(e), ENDING)] or pairs


def _by_analysis(gold: Analysis, readings: Sequence[Reading]) -> Pairs:
    main, morph_tag = gold.main, morph_tag_of([gold])
    upos, letters = broad_upos(main.upos), name_key(main.lemma)
    places = [
        place
        for place, reading in enumerate(readings)
        if broad_upos(reading.morph_tag.upos) == upos
        and (upos == "PRON" or name_key(reading.lemma) == letters)
        and compare(gold, reading.analysis(0)).reading
    ]

    def sounds_right(place: int) -> bool:
        stems = (analysis.main.vocalized for analysis in readings[place].analyses)
        return any(fit_full(main.vocalized, stem).inner for stem in stems)

    places = _narrowed(
        places,
        lambda r: gold.origin != Origin.CORPUS and gold in readings[r].analyses,
        lambda r: readings[r].morph_tag.inflection == morph_tag.inflection,
        lambda r: readings[r].morph_tag.article == morph_tag.article,
        lambda r: readings[r].source not in ("vowels", Origin.GUESS),
        lambda r: lemma_key(readings[r].lemma) == lemma_key(main.lemma),
        lambda r: readings[r].morph_tag.upos == main.upos,
        lambda r: readings[r].morph_tag.proclitics == morph_tag.proclitics,
        lambda r: readings[r].morph_tag.pronoun == morph_tag.pronoun,
        sounds_right,
    )
    pairs = _all_endings(readings, places)
    return [
        (r, e)
        for r, e in pairs
        if all(
            want in ("", got)
            for want, got in zip(gold.ending, readings[r].morph_tag.endings[e], strict=True)
        )
    ] or pairs


def acceptable(label: Label, readings: Sequence[Reading]) -> Pairs:
    """The candidates that a label allows: all of a reading's endings if none has the label's."""
    if label.analysis is None:
        return _by_vowels(label.vowels, readings)
    if label.analysis.origin == Origin.LEMMA_ONLY:
        return _by_lemma(label.analysis, readings)
    if label.analysis.origin == Origin.WORD_CLASS:
        return _by_word_class(label.analysis, readings)
    return _by_analysis(label.analysis, readings)
