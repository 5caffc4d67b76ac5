"""The analyzer for Buckwalter-format tables."""

import re
from collections.abc import Iterable, Iterator, Sequence
from pathlib import Path

from annotator.morphology.analyzer import Headword
from annotator.morphology.backoff.guesser import Guesser
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.affixes import read_prefixes, read_suffixes
from annotator.morphology.grammar.assembly import PrefixedReading
from annotator.morphology.grammar.function_words import FunctionWord, FunctionWords
from annotator.morphology.grammar.script import arabic_lemma
from annotator.morphology.grammar.splitting import Grammar
from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.compiling import load_lexicon
from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.reading import Reading
from annotator.morphology.spelling import Slip

_OFTEN_RUN_ON = re.compile("(لا|ما|يا)(بد|شك|رب|سيما|دام|[يت]?زال)")
_ASKING = ("أت", "أي", "أر")
_PARTICLES = ("أ", "لا", "ما", "يا", "ولا", "وما")
MADE_BY_RULE = ("derived", "deverbal")
_TOLERATED = frozenset(Slip) - {Slip.UNLIKELY, Slip.HAMZA_SEAT} | {
    0,
    Slip.HAMZA_LEFT_OUT | Slip.YA_FOR_ALIF_MAQSURA,
    Slip.HAMZA_LEFT_OUT | Slip.ALIF_MAQSURA_FOR_YA,
    Slip.HAMZA_LEFT_OUT | Slip.HA_FOR_TA_MARBUTA,
}


def is_tolerated(spelling: int, made_by_rule: bool) -> bool:
    """Whether a misspelled reading is offered beside one that is spelled as written."""
    return spelling in ((0, Slip.HAMZA_LEFT_OUT) if made_by_rule else _TOLERATED)


def may_hide_particle(letters: str, exact: bool) -> bool:
    """Whether to look for a particle at a word's start, given whether it has an exact reading."""
    return bool(_OFTEN_RUN_ON.match(letters)) or letters.startswith(
        _ASKING if exact else _PARTICLES
    )


def plausible(readings: list[Reading]) -> list[Reading]:
    """Leave out far-fetched misspellings where a word has readings that need none."""
    if not any(reading.spelling for reading in readings):
        return readings
    if not all(reading.spelling for reading in readings):
        return [r for r in readings if is_tolerated(r.spelling, r.source in MADE_BY_RULE)]
    return [r for r in readings if not r.spelling & Slip.UNLIKELY] or readings


def distinct(readings: Iterable[Reading]) -> list[Reading]:
    """The first of each group of readings that would look the same in a list."""
    first: dict[tuple[str, str, str], Reading] = {}
    for reading in readings:
        first.setdefault((reading.lemma, reading.stem, reading.morph_tag.name), reading)
    return list(first.values())


class BuckwalterAnalyzer:
    """The built-in lexicon, or the tables in `folder`."""

    def __init__(self, folder: Path | None = None) -> None:
        compiled, self.stems = load_lexicon(folder)
        self.function_words = FunctionWords(
            [FunctionWord(*row) for row in compiled["function_words"]]
        )
        self.grammar = Grammar(
            read_prefixes(Entry(*row) for row in compiled["prefixes"]),
            read_suffixes(Entry(*row) for row in compiled["suffixes"]),
            *compiled["pairs"],
        )
        self.guesser = Guesser(self.grammar, compiled["vowels"], self.stems.with_lookup_key)

    def _plain(self, letters: str) -> list[Reading]:
        found = self.function_words.readings(letters)
        found += self.grammar.readings(letters, self.stems.with_lookup_key)
        return distinct(plausible(found))

    def _behind(
        self, particle: clitics.Proclitic, letters: str, features: Sequence[str] = ()
    ) -> list[Reading]:
        rest = letters.removeprefix(particle.segment.form)
        if rest == letters or len(rest) < 2:
            return []
        return [
            PrefixedReading(particle, r)
            for r in self._plain(rest)
            if not r.spelling and all(feature in r.morph_tag.inflection for feature in features)
        ]

    def readings(self, letters: str) -> list[Reading]:
        found = self._plain(letters)
        exact = not all(reading.spelling for reading in found)
        if not may_hide_particle(letters, exact):
            return found
        if not exact or _OFTEN_RUN_ON.match(letters):
            for particle in (clitics.QUESTION, *clitics.RUN_ON):
                found += self._behind(particle, letters)
            if letters.startswith(("ولا", "وما")) and not found:
                run_on = [r for r in self.readings(letters[1:]) if r.source == "run-on"]
                found = [PrefixedReading(clitics.WA, reading) for reading in run_on]
        else:
            found += self._behind(clitics.QUESTION, letters, ("Person=2", "Voice=Act"))
        return found

    def headwords(self) -> Iterator[Headword]:
        for word in self.function_words.words:
            if word.upos != "fused":
                yield Headword(word.lemma_id, arabic_lemma(word.lemma), word.upos, word.gloss, "")
        for stem in self.stems:
            if stem.source == "lexicon":
                upos = Paradigm.unpack(stem.paradigm).upos
                yield Headword(stem.lemma_id, stem.lemma, upos, stem.gloss, stem.root)
