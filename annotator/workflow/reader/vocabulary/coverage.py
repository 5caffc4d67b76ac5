"""How much of each document a learner knows, and which of its words to study first."""

import json
from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from annotator.store import learner as stored
from annotator.store.learner import Status
from annotator.support.errors import AnnotatorError
from annotator.workflow.reader.learner import Learner

_FIRST_REPORT = 5000
"""A long text's counts so far are shown after this many characters, and each time they double."""

_STEP = 400
"""Characters read at a time: few enough not to be felt between two key presses."""


class LemmaCount(NamedTuple):
    """A lemma of a document: how often it occurs, and where first."""

    occurrences: int
    first: int
    lemma: str
    gloss: str


class Coverage:
    """Counts each document's lemmas a little at a time. Names are left out.

    The counts are kept in the project. Those of the open document are shown at once, and
    counted again in case the ranking has changed.
    """

    def __init__(self, learner: Learner) -> None:
        self._learner = learner
        self._lemma_counts: dict[int, dict[str, LemmaCount] | None] = {}
        self._shares: dict[int, float] = {}
        self._fresh: set[int] = set()
        self._counting: tuple[int, Iterator[bool]] | None = None
        self._so_far: dict[int, dict[str, LemmaCount]] = {}
        self._outdated = False
        learner.listeners.add(self._follow)

    def _follow(self, reread: bool) -> None:
        self._shares.clear()
        if reread:
            # A count under way goes on, or a learner who chooses often would never see its end.
            self._fresh.clear()
            self._outdated = self._counting is not None

    def lemma_counts(self, document: int) -> dict[str, LemmaCount] | None:
        if document not in self._lemma_counts:
            text = stored.recall(self._learner.project.store, document, "lemmas")
            try:
                self._lemma_counts[document] = {
                    k: LemmaCount(*v) for k, v in json.loads(text).items()
                }
            except (TypeError, ValueError, AttributeError):
                self._lemma_counts[document] = None
        return self._lemma_counts[document]

    def _latest(self, document: int) -> dict[str, LemmaCount] | None:
        return self._so_far.get(document, self.lemma_counts(document))

    def known_share(self, document: int) -> float | None:
        """The share of the running words that are known; None until they have been counted."""
        if document not in self._shares:
            if (lemma_counts := self._latest(document)) is None:
                return None
            status = self._learner.statuses.get
            known = sum(t.occurrences for k, t in lemma_counts.items() if status(k) is Status.KNOWN)
            self._shares[document] = known / max(
                1, sum(t.occurrences for t in lemma_counts.values())
            )
        return self._shares[document]

    def to_study(self, document: int, limit: int) -> list[tuple[str, LemmaCount]]:
        """The commonest lemmas that are not known yet, each with its key."""
        found = []
        for key, tally in (self._latest(document) or {}).items():
            if tally.gloss and self._learner.status(key) is not Status.KNOWN:
                found.append((key, tally))
                if len(found) == limit:
                    break
        return found

    def step(self, first: int) -> bool | None:
        """Count a little, in document `first` before the others.

        True if there are new figures to show, and None if there is nothing to count.
        """
        if first not in self._fresh and (self._counting is None or self._counting[0] != first):
            self._counting = first, self._count(first)
        if self._counting is None:
            ids = (info.id for info in self._learner.project.documents())
            if (waiting := next((n for n in ids if self.lemma_counts(n) is None), None)) is None:
                return None
            self._counting = waiting, self._count(waiting)
        for news in self._counting[1]:
            return news
        if not self._outdated:
            self._fresh.add(self._counting[0])
        self._counting, self._outdated = None, False
        return True

    def _count(self, document: int) -> Iterator[bool]:
        learner, start, due = self._learner, 0, _FIRST_REPORT
        counts: Counter[str] = Counter()
        firsts: dict[str, tuple[int, str, str]] = {}

        def tallied() -> dict[str, LemmaCount]:
            return {key: LemmaCount(count, *firsts[key]) for key, count in counts.most_common()}

        while passages := learner.project.passages(document, start, start + _STEP):
            yield from (False for _ in learner.ranker.warm(passages))
            for meaning in chain.from_iterable(learner.ranker.read(passages, top=1)):
                if not meaning.is_name:
                    entry = meaning.lemma
                    counts[entry.key] += 1
                    firsts.setdefault(entry.key, (meaning.word.start, entry.lemma, entry.gloss))
            start = passages[-1].end
            if news := start >= due and self.lemma_counts(document) is None:
                self._so_far[document], due = tallied(), 2 * start
                self._shares.pop(document, None)
            yield news
        lemma_counts = tallied()
        self._so_far.pop(document, None)
        self._shares.pop(document, None)
        if lemma_counts != self.lemma_counts(document):
            self._lemma_counts[document] = lemma_counts
            with suppress(AnnotatorError):  # only a cache: a full disk must not stop the reading
                text = json.dumps(lemma_counts, ensure_ascii=False, separators=(",", ":"))
                stored.remember(learner.project.store, document, lemmas=text)
