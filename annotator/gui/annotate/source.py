"""A document as the text view shows it to an annotator."""

from typing import NamedTuple

from annotator.gui import textview
from annotator.gui.textview import Look, Underline
from annotator.gui.widgets.theme import DARK, LIGHT, Colors, colors
from annotator.morphology.analysis import Analysis
from annotator.store.records import How, Passage, Word
from annotator.workflow.annotate.choices import choices_for
from annotator.workflow.project import Change, Project


class Guess(NamedTuple):
    confident: bool
    gloss: str


def short_gloss(analysis: Analysis) -> str:
    return " + ".join(s.gloss.partition(";")[0] for s in analysis.segments if s.gloss)


def state_looks(c: Colors) -> dict[str, Look]:
    return {
        "confirmed": Look(c.text),
        "bulk": Look(c.text, None, Underline.DASHED, c.accent),
        "proposed": Look(c.muted, None, Underline.DOTTED, c.muted),
        "doubtful": Look(c.muted, None, Underline.SOLID, c.warning),
        "disputed": Look(c.text, None, Underline.WAVY, c.danger),
    }


_LOOKS = state_looks(LIGHT), state_looks(DARK)


class DocumentSource:
    """Painting never waits for the ranker: `rank` brings the guesses up to date bit by bit."""

    def __init__(self, project: Project, document: int, glosses: bool) -> None:
        self.project, self.document, self.glosses = project, document, glosses
        self.text = project.text(document)
        self._words: dict[int, Word] = {}
        self._guesses: dict[int, Guess] = {}
        self._fresh: set[int] = set()
        self._seen: set[int] = set()
        self._opens_sentence: dict[int, bool] = {}

    def words(self, start: int, end: int) -> list[textview.ShownWord]:
        passages = self._read(start, end)
        for passage in passages if self.glosses else ():
            if any(word.is_word and word.start not in self._guesses for word in passage.words):
                self.rank(passage)
        return [
            textview.ShownWord(word.start, word.end, "", self._beneath(word))
            for passage in passages
            for word in passage.words
            if start <= word.start < end
        ]

    def _beneath(self, word: Word) -> tuple[str, ...]:
        return (self._guesses[word.start].gloss,) if self.glosses and word.is_word else ()

    def _read(self, start: int, end: int) -> list[Passage]:
        passages = self.project.passages(self.document, start, end)
        for passage in passages:
            in_line = passage.start > 0 and self.text[passage.start - 1] != "\n"
            for word in passage.words:
                self._words[word.start] = word
                self._opens_sentence[word.start] = in_line and word is passage.words[0]
        return passages

    def state(self, start: int) -> str:
        word = self._words[start]
        if word.decision is not None:
            if word.disputed:
                return "disputed"
            return "bulk" if word.decision.how is How.BULK else "confirmed"
        if not word.is_word:
            return "confirmed"
        guess = self._guesses.get(start)
        return "doubtful" if guess and not guess.confident else "proposed"

    def look(self, word: textview.ShownWord) -> Look:
        c, stored = colors(), self._words[word.start]
        look = _LOOKS[c is DARK][self.state(word.start)]
        if self._opens_sentence[word.start]:
            look = look._replace(bar=c.faint)
        if stored.notes:
            return look._replace(mark=c.warning if stored.flagged else c.faint)
        return look

    def show_glosses(self, glosses: bool) -> None:
        self.glosses = glosses
        self._guesses.clear()
        self._fresh.clear()

    def follow(self, change: Change) -> None:
        """Read again the words that changed, as far as they have been shown."""
        starts = (p.start for p in change.places if p.document == self.document)
        done = -1
        for start in sorted(start for start in starts if start in self._words):
            if start >= done:
                passage = self._read(start, start + 1)[0]
                done = passage.end
                self._fresh.discard(passage.start)
        if change.ranking:
            self._fresh.clear()
            if not change.places:
                self._seen.clear()

    def unranked(self, start: int, end: int, stale_too: bool) -> list[Passage]:
        """A span's sentences that this ranker has not seen, or not since it last learned."""
        done = self._fresh if stale_too else self._seen
        return [p for p in self.project.passages(self.document, start, end) if p.start not in done]

    def rank(self, passage: Passage) -> bool:
        """Bring a sentence's guesses up to date, and say whether it now looks different."""
        self._fresh.add(passage.start)
        self._seen.add(passage.start)
        if not (self.glosses or any(word.undecided for word in passage.words)):
            return False
        learning, threshold, changed = self.project.learning, self.project.threshold, False
        for word, ranking in zip(passage.words, learning.rank([passage])[0], strict=True):
            if word.is_word:
                choices = choices_for(word, ranking, learning.ranker.candidates)
                gloss = short_gloss(choices.analysis) if self.glosses else ""
                guess = Guess(choices.probability >= threshold, gloss)
                changed |= self._guesses.get(word.start) != guess
                self._guesses[word.start] = guess
        return changed
