"""How much of each document a learner knows, and which of its words to study first."""

import json
from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from itertools import chain
from typing import NamedTuple

from annotator.store import learner as stored
from annotator.store.learner import Status
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.reader.learner import Learner
from annotator.workflow.reader.text.ranker import LearnerRanker

# All three count characters.
_FIRST_REPORT = 5000
"""A long text's counts so far are shown after this many, and each time they double."""
_BATCH = 2500
"""Ranked at a time. More would be quicker, but a key press may have to share the time of one."""
_READ_BY_A_RANKER = 600_000
"""A ranker remembers each word that it has met, so it is renewed after this many."""


class LemmaCount(NamedTuple):
    """A lemma of a document: how often it occurs, and where first."""

    occurrences: int
    first: int
    lemma: str
    gloss: str


class _Count:
    """A document's count under way. It holds all the text before `end`, even if its job is
    cancelled."""

    def __init__(self, document: int) -> None:
        self.document, self.end, self.complete = document, 0, False
        self.outdated = False
        self._occurrences: Counter[str] = Counter()
        self._firsts: dict[str, tuple[int, str, str]] = {}

    def advance(self, project: Project, ranker: LearnerRanker) -> None:
        passages = project.passages(self.document, self.end, self.end + _BATCH)
        for meaning in chain.from_iterable(ranker.read(passages, top=1)):
            if not meaning.is_name:
                entry = meaning.lemma
                self._occurrences[entry.key] += 1
                self._firsts.setdefault(entry.key, (meaning.word.start, entry.lemma, entry.gloss))
        self.complete = not passages
        self.end = passages[-1].end if passages else self.end

    def commonest_first(self) -> dict[str, LemmaCount]:
        counted = self._occurrences.most_common()
        return {key: LemmaCount(count, *self._firsts[key]) for key, count in counted}


class Coverage:
    """Counts each document's lemmas, in jobs that have a ranker of their own. Names are left out.

    The counts are kept in the project. Those of the open document are shown at once, and
    counted again in case the ranking has changed.
    """

    def __init__(self, learner: Learner) -> None:
        self._learner = learner
        self._lemma_counts: dict[int, dict[str, LemmaCount] | None] = {}
        self._shares: dict[int, float] = {}
        self._fresh: set[int] = set()
        self._count: _Count | None = None
        self._so_far: dict[int, dict[str, LemmaCount]] = {}
        self._ranker: LearnerRanker | None = None
        self._ranked = 0
        learner.listeners.add(self._follow)

    def _follow(self, reread: bool) -> None:
        self._shares.clear()
        if reread:
            self._fresh.clear()
            self._ranker = None
            # A count under way goes on, or a learner who chooses often would never see its end.
            if self._count:
                self._count.outdated = True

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

    def next_job(self, first: int) -> Job[None] | None:
        """A job that counts until there are new figures to show, in document `first` before the
        others. None if all is counted."""
        project = self._learner.project
        ids = (info.id for info in project.documents())
        uncounted = (number for number in ids if self.lemma_counts(number) is None)
        if (document := next(uncounted, None) if first in self._fresh else first) is None:
            self._ranker = None
            return None
        if self._count is None or self._count.document != document:
            self._count = _Count(document)
        if self._ranked > _READ_BY_A_RANKER:
            self._ranker = None
        count, kept, start = self._count, self._ranker, self._count.end
        until = start + min(max(_FIRST_REPORT, start), _READ_BY_A_RANKER)

        def job(progress: Progress) -> Callable[[], None]:
            ranker = kept or LearnerRanker.quick(project)
            while not count.complete and count.end < until:
                progress(count.end / until, "Ranking")
                count.advance(project, ranker)
            counts = count.commonest_first()

            def finish() -> None:
                self._ranked = count.end - start + (self._ranked if kept else 0)
                self._ranker = None if count.outdated else ranker
                self._take(count, counts)

            return finish

        return job

    def _take(self, count: _Count, counts: dict[str, LemmaCount]) -> None:
        document = count.document
        self._shares.pop(document, None)
        if not count.complete:
            if self.lemma_counts(document) is None:
                self._so_far[document] = counts
            return
        self._count = None
        self._so_far.pop(document, None)
        if not count.outdated:
            self._fresh.add(document)
        if counts != self.lemma_counts(document):
            self._lemma_counts[document] = counts
            with suppress(AnnotatorError):  # only a cache: a full disk must not stop the reading
                text = json.dumps(counts, ensure_ascii=False, separators=(",", ":"))
                stored.remember(self._learner.project.store, document, lemmas=text)
