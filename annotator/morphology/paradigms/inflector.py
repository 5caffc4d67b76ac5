"""The grammar run backwards: from a lemma's stems to all its forms without clitics."""

from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cache
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.morphology.grammar.added_suffixes import ENERGETIC
from annotator.morphology.grammar.affixation import Affixation
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.script import letters_of
from annotator.morphology.grammar.stem import Paradigm, Stem
from annotator.morphology.matching import lemma_key
from annotator.support.progress import Progress, silent
from annotator.text.letters import lookup_key

_STEMS_AT_A_STEP = 1000
_FROZEN = tuple(map(lemma_key, ("لَيس", "بِئس")))


class Form(NamedTuple):
    """An inflected form, the stem that it is built on, and its `MorphTag.suffix`."""

    segment: Segment
    stem: Stem
    suffix: str


class Inflector:
    """It finds a lemma's stems through an index, which takes a moment to make."""

    def __init__(self, analyzer: BuckwalterAnalyzer, progress: Progress = silent) -> None:
        self._analyzer, grammar = analyzer, analyzer.grammar
        spellings: dict[str, set[str]] = defaultdict(set)
        for number, stem in enumerate(analyzer.stems):
            if not number % _STEMS_AT_A_STEP:
                progress(0, "Opening the dictionary")
            spellings[stem.lemma].add(lookup_key(stem.letters))
        self._spellings: dict[str, tuple[str, ...]] = {}
        for lemma, keys in spellings.items():
            key = lemma_key(lemma)
            self._spellings[key] = tuple(sorted({*keys, *self._spellings.get(key, ())}))
        self._prefixes = [
            key for key, alike in grammar.prefixes.items() if not all(p.proclitics for p in alike)
        ]
        self._suffixes = [
            key for key, alike in grammar.suffixes.items() if not all(s.pronoun for s in alike)
        ]
        self._affixations = cache(self._plain_affixations)

    def stems(self, lemma: str, upos: str) -> list[Stem]:
        key = lemma_key(lemma)
        return [
            stem
            for spelling in self._spellings.get(key, ())
            for stem in self._analyzer.stems.with_lookup_key(spelling) or ()
            if lemma_key(stem.lemma) == key and Paradigm.unpack(stem.paradigm).upos == upos
        ]

    def forms(self, lemma: str, upos: str, features: Sequence[str] = ()) -> Iterator[Form]:
        """All of them, or those with some `features` of inflection, such as "Person=3"."""
        if frozen := [form for form in self._frozen_verb(lemma) if upos == "VERB"]:
            yield from (f for f in frozen if all(each in f.segment.feats for each in features))
            return
        for stem in self.stems(lemma, upos):
            for affixation in self._affixations(stem.paradigm):
                if all(feature in affixation.morph_tag.inflection for feature in features):
                    analyses = StemReading(stem, affixation, 0).analyses
                    suffix = affixation.morph_tag.suffix
                    yield from (Form(each.main, stem, suffix) for each in analyses)

    def _frozen_verb(self, lemma: str) -> Iterator[Form]:
        """A verb that has a past alone, all listed among the function words: لَيْسَ."""
        if lemma_key(lemma) in _FROZEN:
            words = self._analyzer.function_words
            spellings = (letters_of(w.vocalized) for w in words.words if w.upos == "VERB")
            for letters in dict.fromkeys(spellings):
                for reading in words.readings(letters):
                    own = lemma_key(reading.lemma) == lemma_key(lemma) and not reading.spelling
                    if own and isinstance(reading, StemReading):
                        yield Form(reading.analysis(0).main, reading.entry, "")

    def _plain_affixations(self, paradigm: str) -> list[Affixation]:
        """Those without clitics. The energetic, which few learners need, is left out too."""
        return [
            affixation
            for before in self._prefixes
            for after in self._suffixes
            for affixation in self._analyzer.grammar.affixations(before, paradigm, after)
            if not (affixation.proclitics or affixation.pronoun or ENERGETIC in affixation.tag)
        ]
