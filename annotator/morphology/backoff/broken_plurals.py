"""The listed nouns of which some letters may be a broken plural that the lexicon lacks."""

import re
from collections.abc import Callable, Iterator, Sequence
from functools import cache

from annotator.morphology.grammar.script import latin, letters_of
from annotator.morphology.grammar.stem import Paradigm, Stem, make_stem
from annotator.morphology.lexicon.derivation import nominal_paradigms
from annotator.morphology.reading import Source
from annotator.text.buckwalter import to_buckwalter

# A plural's measure, and those of its singulars. Digits are consonants, and _ is any short vowel.
# Measures that as often belong to a singular or a verbal noun (فِعَال، فُعُول) are left out.
_MEASURES = {
    ">a1o2A3": "1_2o3 1a2a3",
    "1a2A3i4": "1_2o3_4 1_2o3_4ap",
    "1a2A3iy4": "1_2o3A4 1_2o3uw4 1_2o3iy4 1_2o3uw4ap",
    "1a2A}i3": "1a2iy3ap 1_2A3ap",
    "1awA2i3": "1A2i3ap 1A2i3",
    "1u2a3A'": "1a2iy3",
    ">a1o2i3ap": "1_2A3 1a2iy3",
    "1u2a3": "1u2o3ap",
    "1i2a3": "1i2o3ap",
}
_DIGIT = re.compile(r"\d")


@cache
def _spelling(measure: str) -> re.Pattern[str]:
    return re.compile(_DIGIT.sub("([^AYp])", re.sub("[aiuo]", "", measure)))


def _filled(measure: str, radicals: Sequence[str]) -> str:
    return _DIGIT.sub(lambda digit: radicals[int(digit[0]) - 1], measure)


def _singulars(measure: str, listed: Callable[[str], Sequence[Stem]]) -> Iterator[Stem]:
    """The listed nouns and adjectives of a measure whose radicals are filled in."""
    lemma = re.escape(measure.replace("o", "")).replace("_", "[aiu]")
    for stem in listed(letters_of(measure.removesuffix("ap"))):
        paradigm = Paradigm.unpack(stem.paradigm)
        common = paradigm.upos in ("NOUN", "ADJ") and stem.source != Source.DERIVED
        if common and paradigm.number == "Sing" and re.fullmatch(lemma, latin(stem.lemma)):
            yield stem


def broken_plurals(letters: str, listed: Callable[[str], Sequence[Stem]]) -> Iterator[Stem]:
    """Each plural with these letters that only one listed word could have."""
    spelled = to_buckwalter(letters)
    for plural, singulars in _MEASURES.items():
        if found := _spelling(plural).fullmatch(spelled):
            measures = (_filled(singular, found.groups()) for singular in singulars.split())
            stems = [stem for measure in measures for stem in _singulars(measure, listed)]
            if stems and all(stem.lemma == stems[0].lemma for stem in stems):
                upos = Paradigm.unpack(stems[0].paradigm).upos
                for vocalized, paradigm in nominal_paradigms(
                    _filled(plural, found.groups()), "N", "Plur"
                ):
                    known = (stems[0].lemma_id, Source.DERIVED, stems[0].gloss, stems[0].root)
                    yield make_stem(vocalized, paradigm._replace(upos=upos), stems[0].lemma, *known)
