"""What a learner is told of a word in its sentence."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.store.learner import Entry
from annotator.store.records import Passage, Word
from annotator.workflow.reader.gloss import short_gloss
from annotator.workflow.reader.text.vowels import Vowels, vocalize
from annotator.workflow.reader.vocabulary.lemmas import entry_for

if TYPE_CHECKING:
    from annotator.ranking.base import Ranking

DOUBT = 0.7
"""A first choice that is less likely than this is shown as doubtful."""

_CONTEXT = 140


class Alternative(NamedTuple):
    analysis: Analysis
    probability: float


def _sense(analysis: Analysis) -> tuple[str, ...]:
    """Equal for readings that a learner cannot tell apart, such as a noun and its adjective."""
    main = analysis.main
    inner = vocalize("", analysis, Vowels.INNER)
    doer = main.features.get("Person", "") + main.features.get("Gender", "")
    verb = main.upos in ("VERB", "AUX")
    return inner, main.gloss, entry_for(analysis).key, doer * verb, str(len(analysis.segments))


@dataclass(slots=True)
class Meaning:
    """An Arabic word with the analysis to show. It is `settled` if that is no ranker's guess."""

    passage: Passage
    word: Word
    analysis: Analysis
    ranking: "Ranking"
    settled: bool = False
    chosen: bool = False

    @property
    def lemma(self) -> Entry:
        return entry_for(self.analysis)

    @property
    def gloss(self) -> str:
        return short_gloss(self.analysis)

    @property
    def is_name(self) -> bool:
        return self.analysis.upos == "PROPN"

    @property
    def guessed(self) -> bool:
        """Whether the lexicon lacks the word."""
        return self.analysis.origin is Origin.GUESS

    @property
    def probability(self) -> float:
        own = _sense(self.analysis)
        likely = (ranked for ranked in self.ranking if ranked.probability > 0.005)
        return sum(ranked.probability for ranked in likely if _sense(ranked.best) == own)

    @property
    def doubtful(self) -> bool:
        if self.settled:
            return False
        return self.guessed or (self.ranking[0].probability < DOUBT and self.probability < DOUBT)

    def alternatives(self) -> list[Alternative]:
        """The other readings, likeliest first."""
        merged: dict[tuple[str, ...], Alternative] = {}
        for ranked in self.ranking:
            best = ranked.best
            first, share = merged.get(sense := _sense(best), (best, 0.0))
            merged[sense] = Alternative(first, share + ranked.probability)
        merged.pop(_sense(self.analysis), None)
        return sorted(merged.values(), key=lambda other: -other.probability)

    def endings(self) -> list[Analysis]:
        """This reading with each ending that sounds different; its own among them."""
        for ranked in self.ranking:
            if self.analysis in ranked.reading.analyses:
                by_likelihood = sorted(ranked.endings, key=lambda ending: ending.probability)
                best = {analysis.vocalized: analysis for analysis, _ in by_likelihood}
                best[self.analysis.vocalized] = self.analysis
                return [each for each in ranked.reading.analyses if each in best.values()]
        return [self.analysis]

    def met(self, source: str) -> Entry:
        """The lemma with this sentence, or with the words around it in an endless one."""
        text = self.passage.text
        start, end = self.word.start - self.passage.start, self.word.end - self.passage.start
        before, after = text[:start], text[end:].rstrip()
        if len(before) > _CONTEXT:
            before = "… " + before[-_CONTEXT:].partition(" ")[2]
        if len(after) > _CONTEXT:
            after = after[:_CONTEXT].rpartition(" ")[0] + " …"
        before = before.lstrip()
        sentence = (before + self.word.form + after).translate(_ONE_LINE)
        return self.lemma._replace(
            sentence=sentence, start=len(before), end=len(before) + end - start, source=source
        )


_ONE_LINE = dict.fromkeys([*range(32), 0x7F, 0x85, 0x2028, 0x2029], " ")
