"""The participles and verbal nouns that follow by rule from a verb."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from annotator.morphology.grammar.derivatives import derivatives_by_rule
from annotator.morphology.grammar.script import with_sukun
from annotator.morphology.grammar.stem import Only, Paradigm
from annotator.morphology.lexicon.declension import nominal_stems
from annotator.morphology.lexicon.nominals import listed_declension
from annotator.morphology.lexicon.tables import Entry

ACTIVE, PASSIVE, VERBAL_NOUN = "active participle", "passive participle", "verbal noun"

_SOUND_FORM_ONE = re.compile("[^'>&}]a[^'>&}wy][ai][^~AY'>&}wy]")
# The participles of shorter or weak verbs are spelled like common words: مُدَارِس، مُجَال، مُحْلِي.
_DISTINCTIVE = re.compile(r".{5,}[^~AY]|ta.{4,}|\{i[^n]o.{4,}")
_WHOLE_IMPERFECT = re.compile("IV(-n|_V|_0hAnn|_0)?(_intr|_no-Pref-A)?(_yu)?")
_NO_PASSIVE = ("V", "VI", "VII", "IX", "QII", "QIV")


class Deverbal(NamedTuple):
    """`usual` is false of one that is possible but seldom met, or easily taken for another word."""

    lemma: str
    relation: str
    usual: bool


def deverbals(lemma: str, entries: Sequence[Entry]) -> Iterator[Deverbal]:
    """Of a verb, given its Buckwalter lemma and its lines."""
    imperfect = next((e.vocalized for e in entries if _WHOLE_IMPERFECT.fullmatch(e.category)), "")
    form, nouns, active, passive = derivatives_by_rule(lemma, imperfect)
    usual = bool((_SOUND_FORM_ONE if form == "I" else _DISTINCTIVE).fullmatch(lemma))
    transitive = form not in _NO_PASSIVE and not any("intr" in e.category for e in entries)
    made = [(active, ACTIVE, usual), (passive, PASSIVE, usual and transitive and lemma[-1] != "~")]
    for word, relation, common in [
        *made,
        *((noun, VERBAL_NOUN, noun[-1] != "K") for noun in nouns),
    ]:
        if word:
            cited = re.sub("K$", "iy", word).replace("FY", "aY")
            yield Deverbal(with_sukun(cited), relation, common)


def nominal_paradigms(
    lemma: str, category: str, number: str = "Sing"
) -> Iterator[tuple[str, Paradigm]]:
    """The stems of a word made by rule. One of the category Nall is both adjective and noun."""
    lines = [Entry("", *stem, "", (), "", "") for stem in nominal_stems(lemma, category)]
    for line in lines:
        ending = listed_declension(line, lemma, lines)
        noun = Paradigm(line.category, "NOUN", ending, "", number)
        if category == "Nall":
            yield line.vocalized, noun._replace(upos="ADJ")
            noun = noun._replace(only=Only.MASCULINE)
        if not (noun.only and line.category.startswith("Nap")):
            yield line.vocalized, noun


def category_of(relation: str) -> str:
    return "NduAt" if relation == VERBAL_NOUN else "Nall"


def deverbal_gloss(verb_gloss: str, relation: str) -> str:
    return f"{verb_gloss.partition(';')[0]} ({relation})"
