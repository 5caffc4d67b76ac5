"""The cardinal numbers, which the tables file as nouns and adjectives."""

from collections.abc import Iterator

from annotator.morphology.grammar.script import arabic_lemma
from annotator.morphology.grammar.stem import Declension, Paradigm, Stem, make_stem

_UNITS = {
    "valAv": ("three", "thirty"),
    ">arobaE": ("four", "forty"),
    "xamos": ("five", "fifty"),
    "sit~": ("six", "sixty"),
    "saboE": ("seven", "seventy"),
    "vamAniy": ("eight", "eighty"),
    "tisoE": ("nine", "ninety"),
}
# The singular's stem and category, the broken plural, and the gloss.
_ROUND = (
    ("mi}", "NapAt", "", "hundred"),
    ("miA}", "NapAt", "", "hundred"),
    (">alof", "Ndu", "|lAf", "thousand"),
    (">alof", "Ndu", ">uluwf", "thousand"),
    ("miloyuwn", "Ndu", "malAyiyn", "million"),
    ("miloyAr", "NduAt", "", "billion"),
    ("biloyuwn", "Ndu", "balAyiyn", "billion"),
    ("tiriloyuwn", "NduAt", "", "trillion"),
)


def _numeral(stem: str, lemma: str, gloss: str, category: str, **fields: str) -> Stem:
    paradigm = Paradigm(category, "NUM", Declension.TRIPTOTE)._replace(**fields)
    return make_stem(stem, paradigm, arabic_lemma(lemma), f"{lemma}_num", "lexicon", gloss)


def numeral_stems() -> Iterator[Stem]:
    """From three to ten, the form with ة counts masculine nouns."""
    for stem, (unit, ten) in _UNITS.items():
        ending = Declension.DEFECTIVE if stem.endswith("iy") else Declension.TRIPTOTE
        yield _numeral(stem, stem + "ap", unit, "Nap", gender="Masc")
        yield _numeral(stem, stem + "ap", unit, "N", gender="Fem", ending=ending)
        tens = stem.removesuffix("iy")
        yield _numeral(tens, tens + "uwn", ten, "Numb")
        for hundred in ("mi}", "miA}"):
            compound = f"{tens}{'i' if tens != stem else 'u'}{hundred}"
            yield _numeral(compound, compound + "ap", f"{unit} hundred", "Nap", number="Sing")
    yield _numeral("vamAn", "vamAniyap", "eight", "NK", gender="Fem", ending=Declension.SHORTENED)
    yield _numeral("Ei$or", "Ei$oruwn", "twenty", "Numb")
    yield _numeral("Ea$ar", "Ea$arap", "ten", "NapAt", gender="Masc")
    yield _numeral("Ea$or", "Ea$arap", "ten", "N", gender="Fem")
    yield _numeral("Ea$ara", "Ea$ar", "-teen; ten", "N0", gender="Masc", ending=Declension.FIXED)
    yield _numeral("Ea$orapa", "Ea$ar", "-teen; ten", "N0", gender="Fem", ending=Declension.FIXED)
    yield _numeral("wAHid", "wAHid", "one", "N", gender="Masc")
    yield _numeral("wAHid", "wAHid", "one", "Nap", gender="Fem")
    yield _numeral("{ivon", "{ivonAn", "two", "NAn_Nayn", gender="Masc")
    yield _numeral("{ivonat", "{ivonAn", "two", "NAn_Nayn", gender="Fem")
    for stem, category, plural, gloss in _ROUND:
        lemma = stem + "ap" * (category == "NapAt")
        yield _numeral(stem, lemma, gloss, category, number="Sing")
        if plural:
            ending = Declension.DIPTOTE if "Ayiy" in plural else Declension.TRIPTOTE
            yield _numeral(plural, lemma, gloss, "N", number="Plur", ending=ending)
