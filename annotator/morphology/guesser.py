"""Back-off: any clitics and affixes around a stem that the lexicon lacks."""

import re
from collections.abc import Iterator, Mapping

from annotator.morphology.analysis import Origin
from annotator.morphology.assembly import StemReading, with_article
from annotator.morphology.grammar import Grammar, StemsFor
from annotator.morphology.nominals import declension_of
from annotator.morphology.script import arabic_lemma
from annotator.morphology.stem import Paradigm, Stem, make_stem, nominal_category
from annotator.morphology.verbs import mood_kind
from annotator.morphology.vowel_guesses import vocalize_name, vocalize_stem
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import skeleton

_SHORTEST_STEM = 3
_LONGEST_STEM = 30


def _guess(vocalized: str, paradigm: Paradigm, lemma: str) -> Stem:
    if paradigm.category.startswith("N"):
        paradigm = paradigm._replace(category=nominal_category(paradigm.category, vocalized))
    return make_stem(vocalized, paradigm, arabic_lemma(lemma), f"{lemma}_0", Origin.GUESS.value)


def _perfect_of(imperfect: str) -> str:
    stem = re.sub("[iu](?=.~?$)", "a", imperfect)
    if stem[1:2] != "o":
        return stem
    return f"{stem[0]}a{stem[2:]}" if len(stem) <= 5 else "{i" + stem


class Guesser:
    def __init__(self, grammar: Grammar, votes: Mapping[str, str], stems_for: StemsFor) -> None:
        self._grammar = grammar
        self._stems_for = stems_for
        self._votes = votes

    def _nominal(self, letters: str) -> Stem | None:
        """The lexicon's noun, adjective or name that has just these letters."""
        stems = self._stems_for(skeleton(letters)) or ()
        return next((s for s in stems if s.letters == letters and s.paradigm[0] == "N"), None)

    def _name(self, letters: str) -> Stem:
        latin = to_buckwalter(letters)
        vocalized = latin if len(latin) > _LONGEST_STEM else vocalize_name(self._votes, latin)
        if letters.startswith("عبدال") and (epithet := self._nominal(letters[5:])):
            vocalized = "Eabod" + with_article(epithet.vocalized)
        paradigm = Paradigm("N0", "PROPN", declension_of(vocalized, True), "", "Sing")
        return _guess(vocalized, paradigm, vocalized)._replace(letters=letters)

    def _common(self, letters: str) -> Iterator[Stem]:
        latin = to_buckwalter(letters)
        if "p" in latin or "Y" in latin[:-1]:
            return
        stem = vocalize_stem(self._votes, "N", latin) or vocalize_name(self._votes, latin)
        if stem.endswith("iy") and len(latin) > 3:
            stem += "~"
        if letters.endswith("ي") and (
            base := self._nominal(letters[:-1]) or self._nominal(letters[:-1] + "ا")
        ):
            stem = base.vocalized.removesuffix("A") + "iy~"
        noun = Paradigm("Nall", "NOUN", declension_of(stem, False), "", "Sing")
        yield _guess(stem, noun._replace(only="m"), stem)
        yield _guess(stem, noun._replace(only="f"), stem + "ap")
        yield _guess(stem, noun._replace(category="NAt"), stem)
        if stem.endswith("iy~") or stem.startswith("m") or re.fullmatch(".A.i.|.a.iy.", stem):
            yield _guess(stem, noun._replace(upos="ADJ"), stem)
        if re.search("[Awy]$", latin) or len(latin) > 6:
            return
        if verb := vocalize_stem(self._votes, "PV", latin):
            yield _guess(verb, Paradigm("PV", "VERB", voice="Act"), verb)
        for lead, category in (("ya", "IV"), ("yu", "IV_yu")):
            if verb := vocalize_stem(self._votes, lead, latin):
                paradigm = Paradigm(category, "VERB", mood_kind(verb, category), voice="Act")
                yield _guess(verb, paradigm, _perfect_of(verb))

    def name(self, letters: str) -> StemReading:
        """The whole word as a name."""
        stem = self._name(letters)
        return StemReading(stem, self._grammar.shapes("", stem.paradigm, "")[0], 0)

    def readings(self, letters: str) -> list[StemReading]:
        """The word as a name, noun, adjective or verb, however it can be split. Never empty."""
        stems: dict[str, list[Stem]] = {}
        for before, middle, after in self._grammar.splits(letters):
            stem = letters[len(before) : len(letters) - len(after)]
            if _SHORTEST_STEM <= len(stem) <= _LONGEST_STEM and skeleton(stem) not in stems:
                names = [self._name(stem)] if before and not after else []
                article = stem.startswith("ال") and len(stem) > _SHORTEST_STEM + 1
                stems[middle] = [] if article else [*names, *self._common(stem)]
        found = self._grammar.readings(letters, stems.get)
        return [self.name(letters), *(r for r in found if _is_plausible(r))]


def _is_plausible(reading: StemReading) -> bool:
    """Leave out the rare inflections, which would bury the likely guesses."""
    outline = reading.outline
    if reading.spelling or "ل/PART" in outline.proclitics:
        return False
    if outline.pronoun[:1] in ("1", "2") and outline.pronoun != "1MP":
        return False
    if outline.suffix in ("An", "uwn") and outline.endings[0][1] == "Cons":
        return False
    return (
        "Person=2" not in outline.inflection and "Fem|Number=Plur|Person" not in outline.inflection
    )
