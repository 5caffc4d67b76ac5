"""The lemmas under which a vocalized corpus files words that the lexicon has under others.

A corpus of the Quran has مَلَك for ملائكة, and وَاد for وادي. Offered everywhere, such lemmas would
double the readings of everyday words, so only vocalized words that fit them get them.
"""

from collections.abc import Iterable, Iterator, Sequence
from difflib import SequenceMatcher
from typing import NamedTuple

from annotator.morphology.analysis import Analysis, main_index
from annotator.morphology.matching import broad_upos, compare, lemma_key
from annotator.morphology.reading import Reading, Source
from annotator.morphology.vowels import NO_CLASH, ending_clashes, is_vocalized
from annotator.ranking.candidates.look_up import LookedUp
from annotator.text.letters import bare


class OtherLemma(NamedTuple):
    """`stem` is empty for a verb, whose other lemma holds for all its stems."""

    lemma: str
    stem: str
    other: str


def _stem_of(reading: Reading) -> str:
    return "" if reading.morph_tag.upos == "VERB" else reading.stem


def _fitting(word: LookedUp, readings: Iterable[Reading]) -> Iterator[Reading]:
    if is_vocalized(word.spellings[0]):
        for reading in readings:
            if not reading.spelling and NO_CLASH in ending_clashes(word.spellings, reading):
                yield reading


def _with_lemma(reading: Reading, lemma: str) -> Reading:
    def change(analysis: Analysis) -> Analysis:
        segments = list(analysis.segments)
        segments[main_index(segments)] = analysis.main._replace(lemma=lemma)
        return analysis._replace(segments=tuple(segments))

    twin = reading.respelled(change)
    twin.lemma = lemma
    if twin.source not in (Source.FITTED, Source.GUESS, Source.RARE):
        twin.source = Source.CORPUS
    return twin


def other_lemma(word: LookedUp, readings: Sequence[Reading], gold: Analysis) -> OtherLemma | None:
    """What a word needs for a corpus's lemma, if a reading is right in all else."""
    wanted = gold.main.lemma
    if compare(gold, gold).content is None or not word.marked:
        return None
    fitting = list(_fitting(word, readings))
    if any(compare(gold, reading.analysis(0)).lemma for reading in fitting):
        return None
    near = [r for r in fitting if compare(gold, _with_lemma(r, wanted).analysis(0)).content]

    def likeness(reading: Reading) -> tuple[bool, bool, float]:
        return (
            reading.source not in (Source.GUESS, Source.FITTED),
            broad_upos(reading.morph_tag.upos) == broad_upos(gold.upos),
            SequenceMatcher(None, lemma_key(wanted), lemma_key(reading.lemma)).ratio(),
        )

    best = max(near, key=likeness, default=None)
    if best is None or (gold.upos == "VERB" and bare(best.lemma)[:-1] == bare(wanted)):
        return None  # a verb's lemma that lacks its last letter is a slip, not a convention
    return OtherLemma(best.lemma, _stem_of(best), wanted)


class OtherLemmas:
    def __init__(self, rows: Iterable[OtherLemma]) -> None:
        self._others: dict[tuple[str, str], list[str]] = {}
        for lemma, stem, other in rows:
            self._others.setdefault((lemma, stem), []).append(other)

    def readings(self, word: LookedUp, found: Iterable[Reading]) -> list[Reading]:
        """Those of a word's readings that have other lemmas, with them."""
        listed = (r for r in found if (r.lemma, _stem_of(r)) in self._others)
        return [
            _with_lemma(reading, other)
            for reading in _fitting(word, listed)
            for other in self._others[reading.lemma, _stem_of(reading)]
        ]
