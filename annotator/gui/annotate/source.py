"""A document as the text view shows it to an annotator."""

from collections.abc import Sequence
from enum import StrEnum
from typing import NamedTuple

from annotator.gui import textview
from annotator.gui.annotate.tags import short_tags
from annotator.gui.textview import Look, Underline
from annotator.gui.widgets.theme import DARK, LIGHT, Colors, colors
from annotator.morphology.analysis import Analysis
from annotator.store.records import How, Passage, Place, Word
from annotator.workflow.annotate.confidence import Doubt
from annotator.workflow.annotate.consequences import choices_in, doubt_about
from annotator.workflow.project import Change, Project
from annotator.workflow.tagsets import columns_of_word, tagset_of


class Line(StrEnum):
    """The lines that can stand under the text, in their order there."""

    VOWELS = "vowels"
    TAGS = "tags"
    GLOSSES = "glosses"


class Guess(NamedTuple):
    doubt: Doubt | None
    beneath: tuple[str, ...]


def short_gloss(analysis: Analysis) -> str:
    return " + ".join(s.gloss.partition(";")[0] for s in analysis.segments if s.gloss)


def state_looks(c: Colors) -> dict[str, Look]:
    return {
        "confirmed": Look(c.text),
        "bulk": Look(c.text, None, Underline.DASHED, c.accent),
        "proposed": Look(c.muted, None, Underline.DOTTED, c.muted),
        "doubtful": Look(c.muted, None, Underline.SOLID, c.warning),
        "ending": Look(c.muted, None, Underline.END, c.warning),
        "disputed": Look(c.text, None, Underline.WAVY, c.danger),
    }


_UNDECIDED = {None: "proposed", Doubt.READING: "doubtful", Doubt.ENDING: "ending"}
_LOOKS = state_looks(LIGHT), state_looks(DARK)


class DocumentSource:
    """Painting never waits for the ranker: `rank` brings the guesses up to date bit by bit."""

    def __init__(self, project: Project, document: int, lines: Sequence[Line]) -> None:
        self.project, self.document, self.lines = project, document, lines
        self.at_hand: dict[int, Doubt | None] = {}
        """The current word is marked as its card shows it, whatever has been learned since."""
        self.text = project.text(document)
        self._words: dict[int, Word] = {}
        self._guesses: dict[int, Guess] = {}
        self._fresh: set[int] = set()
        self._seen: set[int] = set()
        self._opens_sentence: dict[int, bool] = {}

    def words(self, start: int, end: int) -> list[textview.ShownWord]:
        passages = self._read(start, end)
        for passage in passages if self.lines else ():
            if any(word.is_word and word.start not in self._guesses for word in passage.words):
                self.rank(passage)
        return [
            textview.ShownWord(word.start, word.end, "", self._beneath(word))
            for passage in passages
            for word in passage.words
            if start <= word.start < end
        ]

    def _beneath(self, word: Word) -> tuple[str, ...]:
        if not self.lines:
            return ()
        if word.is_word:
            return self._guesses[word.start].beneath
        return tuple(self._tags(word) if line is Line.TAGS else "" for line in self.lines)

    def _tags(self, word: Word, guess: Analysis | None = None) -> str:
        store = self.project.store
        tagset = tagset_of(store, self.document)
        guessed = tagset.view(guess) if guess else ()
        return short_tags(tagset, columns_of_word(store, word) or guessed)

    def _lines_of(self, word: Word, analysis: Analysis) -> tuple[str, ...]:
        texts = {Line.VOWELS: analysis.vocalized, Line.GLOSSES: short_gloss(analysis)}
        return tuple(
            self._tags(word, analysis) if line is Line.TAGS else texts[line] for line in self.lines
        )

    def _read(self, start: int, end: int) -> list[Passage]:
        passages = self.project.passages(self.document, start, end)
        for passage in passages:
            self._keep(passage)
        return passages

    def _keep(self, passage: Passage) -> None:
        in_line = passage.start > 0 and self.text[passage.start - 1] != "\n"
        for word in passage.words:
            self._words[word.start] = word
            self._opens_sentence[word.start] = in_line and word is passage.words[0]

    def state(self, start: int) -> str:
        word = self._words[start]
        if word.awaits_ruling:
            return "disputed"
        if word.decision is not None:
            return "bulk" if word.decision.how is How.BULK else "confirmed"
        if not word.is_word:
            return "confirmed"
        guess = self._guesses.get(start)
        return _UNDECIDED[self.at_hand.get(start, guess.doubt if guess else None)]

    def look(self, word: textview.ShownWord) -> Look:
        c, stored = colors(), self._words[word.start]
        look = _LOOKS[c is DARK][self.state(word.start)]
        if self._opens_sentence[word.start]:
            look = look._replace(bar=c.faint)
        if stored.notes:
            return look._replace(mark=c.warning if stored.flagged else c.faint)
        return look

    def show_lines(self, lines: Sequence[Line]) -> None:
        self.lines = lines
        self._guesses.clear()
        self._fresh.clear()

    def follow(self, change: Change) -> None:
        """Read again the words that changed, as far as they have been shown."""
        starts = (p.start for p in change.places | change.arcs if p.document == self.document)
        done = -1
        for start in sorted(start for start in starts if start in self._words):
            if start >= done:
                passage = self.project.passage_at(Place(self.document, start))
                self._keep(passage)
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
        if not (self.lines or any(word.undecided for word in passage.words)):
            return False
        changed = False
        for index, word in enumerate(passage.words):
            if word.undecided or (word.is_word and self.lines):
                choices = choices_in(self.project, passage, index)
                beneath = self._lines_of(word, choices.analysis) if self.lines else ()
                guess = Guess(doubt_about(self.project, word, choices), beneath)
                changed |= self._guesses.get(word.start) != guess
                self._guesses[word.start] = guess
        return changed
