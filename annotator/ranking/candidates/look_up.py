"""Finding the word that is meant by a token as it was typed, with the help of its marks."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

from annotator.morphology.analyzer import Analyzer
from annotator.morphology.analyzers import built_in_analyzer
from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.morphology.reading import Reading, Source
from annotator.morphology.selection import ReadingList, has_exact
from annotator.morphology.vowels import NO_CLASH, ending_clashes, fits, is_vocalized
from annotator.text.letters import DAGGER_ALIF, KASRA, bare
from annotator.text.normalize import is_plain, spellings
from annotator.text.uthmani import rarer_spellings

UNLISTED = (Source.GUESS, Source.VOWELS)


class LookedUp(NamedTuple):
    """`spellings` are the clean, marked ones that the readings are of; the first has `letters`."""

    letters: str
    readings: Sequence[Reading]
    spellings: Sequence[str]
    has_fit: bool = False  # whether one of the readings is known to fit the marks

    @property
    def marked(self) -> bool:
        return self.spellings[0] != self.letters

    @property
    def settled(self) -> bool:
        """Whether it has all its vowels and a reading that fits them, so that it needs no guess."""
        return self.has_fit and is_vocalized(self.spellings[0])


def _spelled(analyzer: Analyzer, spelling: str) -> LookedUp:
    """One spelling's readings, and the rare ones too if its marks call for them."""
    letters = bare(spelling)
    found = ReadingList(analyzer.readings(letters) if letters else ())
    has_fit = spelling != letters and any(fits(spelling, r) for r in found if not r.spelling)
    if spelling != letters and isinstance(analyzer, BuckwalterAnalyzer):
        if not has_fit:
            rare = analyzer.rare_readings(letters)
        else:
            rare = analyzer.shortened(letters) if spelling.endswith(KASRA) else []
        if rare := [reading for reading in rare if fits(spelling, reading)]:
            first, second = (found, rare) if has_fit else (ReadingList(rare), found)
            found = first.followed_by(second).distinct()
    return LookedUp(letters, found, [spelling], has_fit)


def _fitting(words: Iterable[LookedUp]) -> Iterator[tuple[LookedUp, ReadingList]]:
    """The words that have readings with just their letters and marks, each with those."""
    for word in words:
        exact = (reading for reading in word.readings if not reading.spelling)
        if own := ReadingList(reading for reading in exact if fits(word.spellings[0], reading)):
            yield word, own


def _joined(fitting: list[tuple[LookedUp, ReadingList]]) -> LookedUp:
    """The likeliest spelling's readings, and those of the others that fit."""
    daggers = [pair for pair in fitting if DAGGER_ALIF in pair[0].spellings[0]]  # هٰذا، ذٰلك
    (first, fits_first), *others = sorted(
        daggers or fitting, key=lambda pair: not has_exact(pair[1].kinds)
    )
    readings = list(first.readings)
    known = {(reading.lemma, reading.morph_tag.name) for reading in fits_first}
    for reading in (reading for _, own in others for reading in own):
        if (reading.lemma, reading.morph_tag.name) not in known:
            known.add((reading.lemma, reading.morph_tag.name))
            readings.append(reading)
    written = [*first.spellings, *(word.spellings[0] for word, _ in others)]
    return LookedUp(first.letters, ReadingList(readings).distinct(), written, True)


def look_up(analyzer: Analyzer, form: str) -> LookedUp:
    if is_plain(form):
        return LookedUp(form, analyzer.readings(form), (form,))
    words = [_spelled(analyzer, spelling) for spelling in spellings(form)]
    first = words[0]
    vocalized = is_vocalized(first.spellings[0])
    if first.marked and (len(words) > 1 or (vocalized and not first.has_fit)):
        fitting = list(_fitting(words))
        if not fitting and vocalized:
            rarer = (other for word in words for other in rarer_spellings(word.spellings[0]))
            fitting = list(_fitting(_spelled(analyzer, spelling) for spelling in rarer))
        if fitting:
            return _joined(fitting)
    words = [word for word in words if DAGGER_ALIF not in word.spellings[0]] or words
    exact = (word for word in words if any(not reading.spelling for reading in word.readings))
    found = next(exact, None) or next((word for word in words if word.readings), first)
    return found if found.letters else LookedUp(form, (), (form,))


def fitted_readings(word: LookedUp, found: Sequence[Reading]) -> list[Reading]:
    """New readings for a word whose marks rule out all those found.

    A reading that needs only a shadda more, another spelling or a stem from training text is
    better than a guess. It is not better than a regular form of a listed word.
    """
    if word.has_fit or not word.marked:
        return []
    vocalized = is_vocalized(word.spellings[0])
    near = [
        reading
        for reading in found
        if not (vocalized and reading.source == Source.GUESS)
        and NO_CLASH in ending_clashes(word.spellings, reading, True)
    ]
    if near and not vocalized:
        return []
    judged = [r for r in found if not (vocalized and r.source in UNLISTED)]
    made = built_in_analyzer().fitter.readings(word.spellings[0], judged)
    return [reading for reading in made if not (near and reading.source == Source.FITTED)]


def clashes_of(word: LookedUp, readings: Sequence[Reading]) -> list[list[tuple[int, int]]]:
    """For each reading and ending, what it contradicts inside the word, and on its last letter.

    One who writes all the vowels means the letters too. So in a vocalized word a misspelling
    counts as a clash, if a reading needs none.
    """
    if not word.marked:
        return [[NO_CLASH] * len(reading.morph_tag.endings) for reading in readings]
    found = [list(ending_clashes(word.spellings, reading)) for reading in readings]
    pairs = list(zip(readings, found, strict=True))
    strict = is_vocalized(word.spellings[0]) and any(
        not reading.spelling and NO_CLASH in own for reading, own in pairs
    )
    return [
        [(inner + (strict and bool(reading.spelling)), last) for inner, last in own]
        for reading, own in pairs
    ]
