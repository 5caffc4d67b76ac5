"""The analyzer for Buckwalter-format tables."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path

from annotator.morphology import clitics
from annotator.morphology.affixes import read_prefixes, read_suffixes
from annotator.morphology.analyzer import Headword
from annotator.morphology.assembly import PrefixedReading
from annotator.morphology.function_words import FunctionWord, FunctionWords
from annotator.morphology.grammar import Grammar
from annotator.morphology.guesser import Guesser
from annotator.morphology.lexicon import FIELD, ROW, load_lexicon
from annotator.morphology.reading import Reading
from annotator.morphology.script import arabic_lemma
from annotator.morphology.spelling import Slip
from annotator.morphology.stem import Paradigm, Stem
from annotator.morphology.tables import Entry

_OFTEN_RUN_ON = re.compile("(لا|ما|يا)(بد|شك|رب|سيما|دام|[يت]?زال)")
_TOLERATED = frozenset(Slip) - {Slip.UNLIKELY, Slip.HAMZA_SEAT} | {
    0,
    Slip.HAMZA_LEFT_OUT | Slip.YA_FOR_ALIF_MAQSURA,
    Slip.HAMZA_LEFT_OUT | Slip.ALIF_MAQSURA_FOR_YA,
    Slip.HAMZA_LEFT_OUT | Slip.HA_FOR_TA_MARBUTA,
}


def plausible(readings: list[Reading]) -> list[Reading]:
    """Leave out far-fetched misspellings where a word has readings that need none."""
    if not any(reading.spelling for reading in readings):
        return readings
    near = [
        r
        for r in readings
        if not r.spelling
        or (
            r.spelling in _TOLERATED
            and (r.source not in ("derived", "deverbal") or r.spelling == Slip.HAMZA_LEFT_OUT)
        )
    ]
    if any(not reading.spelling for reading in near):
        return near
    return [r for r in readings if not r.spelling & Slip.UNLIKELY] or readings


def distinct(readings: Iterable[Reading]) -> list[Reading]:
    """The first of each group of readings that would look the same in a list."""
    first: dict[tuple[str, str, str], Reading] = {}
    for reading in readings:
        first.setdefault((reading.lemma, reading.stem, reading.outline.name), reading)
    return list(first.values())


class BuckwalterAnalyzer:
    """The built-in lexicon, or the tables in `folder`."""

    def __init__(self, folder: Path | None = None) -> None:
        compiled = load_lexicon(folder)
        self._packed: dict[str, str] = compiled["stems"]
        self._stems: dict[str, list[Stem]] = {}
        self._function_words = FunctionWords(
            [FunctionWord(*row) for row in compiled["function_words"]]
        )
        self.grammar = Grammar(
            read_prefixes(Entry(*row) for row in compiled["prefixes"]),
            read_suffixes(Entry(*row) for row in compiled["suffixes"]),
            *compiled["pairs"],
        )
        self.guesser = Guesser(self.grammar, compiled["vowels"], self.stems_for)

    def stems_for(self, key: str) -> list[Stem] | None:
        """The stems whose letters have this skeleton."""
        stems = self._stems.get(key)
        if stems is None and key in self._packed:
            stems = self._stems[key] = _unpack(self._packed[key])
        return stems

    def _plain(self, letters: str) -> list[Reading]:
        found = self._function_words.readings(letters)
        found += self.grammar.readings(letters, self.stems_for)
        return distinct(plausible(found))

    def _behind(self, particle: clitics.Proclitic, letters: str) -> list[Reading]:
        rest = letters.removeprefix(particle.segment.form)
        if rest == letters or len(rest) < 2:
            return []
        return [PrefixedReading(particle, r) for r in self._plain(rest) if not r.spelling]

    def readings(self, letters: str) -> list[Reading]:
        found = self._plain(letters)
        if all(reading.spelling for reading in found) or _OFTEN_RUN_ON.match(letters):
            for particle in (clitics.QUESTION, *clitics.RUN_ON):
                found += self._behind(particle, letters)
            if letters.startswith(("ولا", "وما")) and not found:
                run_on = [r for r in self.readings(letters[1:]) if r.source == "run-on"]
                found = [PrefixedReading(clitics.WA, reading) for reading in run_on]
        elif letters.startswith(("أت", "أي", "أر")):
            asked = self._behind(clitics.QUESTION, letters)
            found += [
                r
                for r in asked
                if "Person=2" in r.outline.inflection and "Act" in r.outline.inflection
            ]
        return found

    def headwords(self) -> Iterator[Headword]:
        for word in self._function_words.words:
            if word.upos != "fused":
                yield Headword(word.lemma_id, arabic_lemma(word.lemma), word.upos, word.gloss, "")
        for packed in self._packed.values():
            for stem in _unpack(packed):
                if stem.source == "lexicon":
                    upos = Paradigm.unpack(stem.paradigm).upos
                    yield Headword(stem.lemma_id, stem.lemma, upos, stem.gloss, stem.root)


def _unpack(packed: str) -> list[Stem]:
    return [Stem._make(row.split(FIELD)) for row in packed.split(ROW)]
