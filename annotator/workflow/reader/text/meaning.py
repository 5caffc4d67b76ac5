"""What a learner is told of a word in its sentence."""

from dataclasses import dataclass
from typing import TYPE_CHECKING, NamedTuple

from annotator.morphology.analysis import Analysis, Origin
from annotator.senses.inventory import Sense
from annotator.senses.wording import Part, parts
from annotator.store.learner import Entry, SenseChoice
from annotator.store.records import Passage, Word
from annotator.text.letters import bare
from annotator.workflow.reader.text.vowels import Vowels, our_vowels, transliterate, vocalize
from annotator.workflow.reader.vocabulary.lemmas import entry_for, is_verb, summary_of

if TYPE_CHECKING:
    from annotator.ranking.base import Ranking

DOUBT = 0.9
"""A first choice that is less likely than this is shown as doubtful."""

_CONTEXT = 140
_ONE_LINE = dict.fromkeys([*range(32), 0x7F, 0x85, 0x2028, 0x2029], " ")


class Alternative(NamedTuple):
    analysis: Analysis
    probability: float


class Gloss(NamedTuple):
    """`text` is the English under a word, made from `sense`. `senses` are all, likeliest first.

    `own` is the learner's choice that it follows, made here or in a like context.
    """

    text: str = ""
    sense: str = ""
    senses: tuple[Sense, ...] = ()
    doubtful: bool = False
    own: SenseChoice | None = None


class GlossedPhrase(NamedTuple):
    """Words from offset `start` to `end` that have one gloss, and their entry in a vocabulary."""

    start: int
    end: int
    text: str
    entry: Entry


def _identity(analysis: Analysis) -> tuple[str, ...]:
    """Equal for readings that a learner cannot tell apart, such as a noun and its adjective."""
    main = analysis.main
    inner = our_vowels(analysis, Vowels.INNER)
    doer = main.features.get("Person", "") + main.features.get("Gender", "")
    verb = is_verb(main.upos)
    return inner, main.gloss, entry_for(analysis).key, doer * verb, str(len(analysis.segments))


@dataclass(slots=True)
class Meaning:
    """An Arabic word with the analysis to show. It is `settled` if that is no ranker's guess.

    `gloss` and `phrase` are filled in by a `Glosser`, once the whole sentence is ranked.
    """

    passage: Passage
    word: Word
    analysis: Analysis
    ranking: "Ranking"
    settled: bool = False
    chosen: bool = False
    dialect: bool = False
    quranic: bool = False
    gloss: Gloss = Gloss()  # noqa: RUF009
    phrase: GlossedPhrase | None = None

    @property
    def lemma(self) -> Entry:
        return entry_for(self.analysis)

    @property
    def lexicon_sense(self) -> str:
        return self.analysis.main.gloss.partition("; ")[0]

    @property
    def is_name(self) -> bool:
        return self.analysis.upos == "PROPN"

    @property
    def guessed(self) -> bool:
        """Whether the lexicon lacks the word."""
        return self.analysis.origin is Origin.GUESS

    @property
    def probability(self) -> float:
        own = _identity(self.analysis)
        likely = (ranked for ranked in self.ranking if ranked.probability > 0.005)
        return sum(ranked.probability for ranked in likely if _identity(ranked.best) == own)

    @property
    def doubtful(self) -> bool:
        if self.settled:
            return False
        unlikely = self.ranking[0].probability < DOUBT and self.probability < DOUBT
        return self.guessed or self.dialect or unlikely

    def vocalized(self, level: Vowels) -> str:
        form = self.word.form
        if self.quranic and level is not Vowels.NONE and form != bare(form):
            return form  # a letter left bare, as in مِن قَبْلُ, tells how it is recited
        return vocalize(form, self.analysis, self._level(level))

    def transliterated(self, level: Vowels) -> str:
        return transliterate(self.word.spelling, self.analysis, self._level(level))

    def _level(self, level: Vowels) -> Vowels:
        """Dialect has no vowels of case or mood."""
        return Vowels.INNER if self.dialect and level is Vowels.FULL else level

    def parts(self) -> list[Part]:
        """The word's pieces, with the sense that is meant here. A typed one is not inflected."""
        found, own = parts(self.analysis, self.gloss.sense), self.gloss.own
        if own is None or not own.typed:
            return found
        main, typed = self.analysis.main, own.sense
        return [Part(p.arabic, typed, typed, main) if p.segment is main else p for p in found]

    def alternatives(self) -> list[Alternative]:
        """The other readings, likeliest first."""
        merged: dict[tuple[str, ...], Alternative] = {}
        for ranked in self.ranking:
            best = ranked.best
            first, share = merged.get(same := _identity(best), (best, 0.0))
            merged[same] = Alternative(first, share + ranked.probability)
        merged.pop(_identity(self.analysis), None)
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
        """The lemma with this sentence, and with the senses of the word that is meant here."""
        entry, senses = self.lemma, self.gloss.senses
        if here := next((sense for sense in senses if sense.english == self.gloss.sense), None):
            related = (sense for sense in senses if sense.homonym == here.homonym)
            entry = entry._replace(gloss=summary_of([here, *related]))
        return in_sentence(entry, self.passage, self.word.start, self.word.end, source)


def in_sentence(entry: Entry, passage: Passage, start: int, end: int, source: str) -> Entry:
    """An entry with the sentence around a span, or with the words around it in an endless one."""
    text, start, end = passage.text, start - passage.start, end - passage.start
    before, after = text[:start], text[end:].rstrip()
    if len(before) > _CONTEXT:
        before = "… " + before[-_CONTEXT:].partition(" ")[2]
    if len(after) > _CONTEXT:
        after = after[:_CONTEXT].rpartition(" ")[0] + " …"
    before = before.lstrip()
    sentence = (before + text[start:end] + after).translate(_ONE_LINE)
    return entry._replace(
        sentence=sentence, start=len(before), end=len(before) + end - start, source=source
    )
