"""The participles and verbal nouns that follow by rule from a verb."""

import re
from collections.abc import Iterator, Sequence

from annotator.morphology.grammar.stem import Declension, Only, Paradigm, nominal_category
from annotator.morphology.lexicon.tables import Entry

_C = "[^aiuo~AY'>&}wy]"
_ANY = "[^aiuo~AY'>&}]"
_SIMPLE = re.compile(f"({_ANY})a({_C})([ai])({_C})")
_LAST_VOWEL = re.compile(f"[ai](?={_C}$)")
_VERBAL_NOUNS = (
    (re.compile(f"({_ANY})a({_ANY})~a({_C})"), r"ta\1o\2iy\3", "NduAt"),
    (re.compile(f"({_ANY})A({_ANY})a({_C})"), r"mu\1A\2a\3", "NapAt"),
    (re.compile(f">a({_C})o({_C})a({_C})"), r"<i\1o\2A\3", "NduAt"),
    (re.compile(f"(ta{_ANY}(?:a{_ANY}~|A{_ANY}|a{_ANY}o{_ANY}))a({_C})"), r"\1u\2", "NduAt"),
    (re.compile(f"(\\{{i(?:{_C}ot|no{_ANY}))a({_ANY})a({_C})"), r"\1i\2A\3", "NduAt"),
    (re.compile(f"\\{{isota({_C})o({_ANY})a({_C})"), r"{isoti\1o\2A\3", "NduAt"),
    (re.compile(f"(?!t)({_ANY}a{_ANY}o{_ANY}a{_C})"), r"\1", "NapAt"),
)

ACTIVE, PASSIVE, VERBAL_NOUN = "active participle", "passive participle", "verbal noun"


def _participles(lemma: str, entries: Sequence[Entry]) -> Iterator[tuple[str, str]]:
    transitive = not any("intr" in entry.category for entry in entries)
    if simple := _SIMPLE.fullmatch(lemma):
        first, second, _, third = simple.groups()
        yield f"{first}A{second}i{third}", ACTIVE
        if transitive:
            yield f"ma{first}o{second}uw{third}", PASSIVE
        return
    for entry in entries:
        sound = re.fullmatch("IV(-n)?(_intr)?(_yu)?", entry.category)
        if sound and len(lemma) > 5 and _LAST_VOWEL.search(entry.vocalized):
            yield "mu" + _LAST_VOWEL.sub("i", entry.vocalized), ACTIVE
            if transitive and not lemma.startswith(("{ino", "ta")):
                yield "mu" + _LAST_VOWEL.sub("a", entry.vocalized), PASSIVE
            return


def deverbal_stems(
    lemma: str, entries: Sequence[Entry]
) -> Iterator[tuple[str, str, Paradigm, str]]:
    """Each stem with its lemma, its paradigm, and how its sense relates to the verb's."""
    noun = Paradigm("Nall", "NOUN", Declension.TRIPTOTE, "", "Sing")
    for stem, relation in _participles(lemma, entries):
        category = nominal_category("Nall", stem)
        yield stem, stem, noun._replace(category=category, upos="ADJ"), relation
        yield stem, stem, noun._replace(category=category, only=Only.MASCULINE), relation
    for measure, template, category in _VERBAL_NOUNS:
        if found := measure.fullmatch(lemma):
            stem = found.expand(template)
            if not stem.startswith("l"):
                yield (
                    stem,
                    stem + "ap" * (category == "NapAt"),
                    noun._replace(category=category),
                    VERBAL_NOUN,
                )
            return
