"""The grammar run backwards: from a lemma's stems to all its forms without clitics."""

from collections import defaultdict
from collections.abc import Iterator
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.morphology.analyzers.buckwalter import BuckwalterAnalyzer
from annotator.morphology.grammar.assembly import StemReading
from annotator.morphology.grammar.stem import Paradigm, Stem
from annotator.morphology.matching import lemma_key
from annotator.support.progress import Progress, silent
from annotator.text.letters import lookup_key

_STEMS_AT_A_STEP = 1000


class Form(NamedTuple):
    """An inflected form, and the stem that it is built on."""

    segment: Segment
    stem: Stem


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

    def stems(self, lemma: str, upos: str) -> list[Stem]:
        key = lemma_key(lemma)
        return [
            stem
            for spelling in self._spellings.get(key, ())
            for stem in self._analyzer.stems.with_lookup_key(spelling) or ()
            if lemma_key(stem.lemma) == key and Paradigm.unpack(stem.paradigm).upos == upos
        ]

    def forms(self, lemma: str, upos: str) -> Iterator[Form]:
        grammar = self._analyzer.grammar
        for stem in self.stems(lemma, upos):
            for before in self._prefixes:
                for after in self._suffixes:
                    for shape in grammar.shapes(before, stem.paradigm, after):
                        if not (shape.proclitics or shape.pronoun):
                            analyses = StemReading(stem, shape, 0).analyses
                            yield from (Form(each.main, stem) for each in analyses)
