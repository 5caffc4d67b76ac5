"""A learner at work in a project: reading, choosing readings, and marking words."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from annotator.morphology.analysis import Analysis
from annotator.store import learner as stored
from annotator.store.learner import Choice, Entry, Status
from annotator.store.records import Passage, Place
from annotator.support.progress import Progress
from annotator.workflow.changes import Change, Listeners
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.reader.text.citing import vocalized_entry
from annotator.workflow.reader.text.glosser import Glosser
from annotator.workflow.reader.text.meaning import Meaning, in_sentence
from annotator.workflow.reader.text.ranker import LearnerRanker
from annotator.workflow.reader.vocabulary.marked import Vocabulary

CHOOSE, MARK = "Choose a reading", "Mark words"
"""The names of a learner's undo steps."""

_CACHED = 400


def _holds(passage: Passage, place: Place) -> bool:
    return passage.document == place.document and passage.start <= place.start < passage.end


class Learner:
    """It belongs to the project's thread. Listeners are told whether readings may have changed."""

    def __init__(self, project: Project) -> None:
        self.project = project
        self.listeners: Listeners[[bool]] = Listeners()
        self.vocabulary = Vocabulary(project)
        self._glosser = Glosser(project)
        self._glossed: set[Place] = set()
        self._choices = stored.read_choices(project.store)
        self._own: LearnerRanker | None = None
        self._shared: LearnerRanker | None = None
        self.fitted = False
        self._read: dict[Place, list[Meaning]] = {}
        self._epoch = 0
        self._ranker_settings = project.learning.ranker_settings
        self.close = project.subscribe(self._follow)

    def _follow(self, change: Change) -> None:
        # A learner's own edits, done or undone, are those that concern no annotator's view.
        own = change == Change()
        if own:
            earlier, self.vocabulary = self.vocabulary, Vocabulary(self.project)
            if not self.vocabulary.glosses_like(earlier):
                self._glossed.clear()
        before = self._choices
        if own or change.documents:
            self._choices = stored.read_choices(self.project.store)
        if change.ranking or change.structure:
            self.fitted, self._shared = False, None
            self._epoch += 1
            # After a mere refit the learner's ranker can serve until its successor is ready.
            if (
                change != Change(ranking=True)
                or self._ranker_settings != self.project.learning.ranker_settings
            ):
                self._own = None
            self._ranker_settings = self.project.learning.ranker_settings
        if self._own:
            self._own.learn(self._choices)
        if reread := not own or before != self._choices:
            self._read.clear()
        self.listeners.tell(reread)

    @property
    def ranker(self) -> LearnerRanker:
        """The project's ranker serves until the learner's own is ready, or is needed. With no
        decisions to teach, that one is ready at once."""
        learning = self.project.learning
        if self._own is None and (self._choices or not learning.ranker.taught):
            self._own = LearnerRanker.quick(self.project)
            self.fitted = not self._own.knows_decisions
        if self._own is not None:
            return self._own
        if self._shared is None or not self._shared.uses(learning.ranker):
            self._shared = LearnerRanker(learning.teacher, learning.ranker, {})
        return self._shared

    def next_job(self, around: Sequence[Passage] = ()) -> Job[None] | None:
        """Upkeep for an idle worker: a ranker of the learner's own, fitted to the annotators'
        decisions and already used to the passages in view, so that a first choice takes no wait.
        """
        if self.fitted:
            return None
        epoch = self._epoch

        def job(progress: Progress) -> Callable[[], None]:
            ranker = LearnerRanker.complete(self.project, progress)
            for passage in around:
                progress(1, "")
                ranker.read([passage], top=1)

            def finish() -> None:
                if epoch == self._epoch:
                    ranker.learn(self._choices)
                    self._own, self.fitted = ranker, True
                    if ranker.taught:
                        self._read.clear()
                        self.listeners.tell(True)

            return finish

        return job

    def _rank(self, passages: Sequence[Passage]) -> None:
        """Have these passages' readings at hand, in place of those that were used longest ago."""
        if missing := [passage for passage in passages if passage.place not in self._read]:
            meanings = self.ranker.read(missing)
            self._read.update(zip((passage.place for passage in missing), meanings, strict=True))
            self._glossed.difference_update(passage.place for passage in missing)
        for passage in passages:
            self._read[passage.place] = self._read.pop(passage.place)
        while len(self._read) > max(_CACHED, len(passages)):
            del self._read[next(iter(self._read))]

    def prepare(self, passages: Sequence[Passage]) -> Iterator[None]:
        """Do the work of `read` ahead of time, in steps that fit between two frames."""
        if missing := [passage for passage in passages if passage.place not in self._read]:
            yield from self.ranker.warm(missing)
            self._rank(missing)
            yield
        self.read(passages)
        yield

    def read(self, passages: Sequence[Passage]) -> list[Meaning]:
        self._rank(passages)
        for passage in passages:
            if passage.place not in self._glossed:
                self._glosser.gloss(self._read[passage.place], self.vocabulary)
                self._glossed.add(passage.place)
        return [meaning for passage in passages for meaning in self._read[passage.place]]

    def _passage_at(self, place: Place) -> Passage:
        held = (found[0].passage for found in reversed(self._read.values()) if found)
        return next(
            (each for each in held if _holds(each, place)), None
        ) or self.project.passage_at(place)

    def meaning(self, place: Place) -> Meaning | None:
        """The Arabic word that starts at a place."""
        meanings = self.read([self._passage_at(place)])
        return next((meaning for meaning in meanings if meaning.word.place == place), None)

    def beside(self, place: Place, step: int) -> Place | None:
        """The next Arabic word after a place (+1) or before it (-1)."""
        length = self.project.document(place.document).length
        offset = max(0, min(place.start, length - 1))
        while 0 <= offset < length:
            passage = self._passage_at(place._replace(start=offset))
            for word in passage.words[::step]:
                if word.is_word and (word.start - place.start) * step > 0:
                    return word.place
            offset = passage.end if step > 0 else passage.start - 1
        return None

    def choose(self, meaning: Meaning, analysis: Analysis | None) -> None:
        """Read a word so from now on; with None, as before the learner chose."""
        word = meaning.word
        with self.project.edit(CHOOSE, word.place) as edit:
            stored.put_choice(edit, word.place, analysis and Choice(word.end, analysis))

    @property
    def statuses(self) -> Mapping[str, Status]:
        return self.vocabulary.statuses

    def status(self, key: str) -> Status:
        return self.statuses.get(key, Status.NEW)

    def met(self, meaning: Meaning) -> Entry:
        return meaning.met(self.project.document(meaning.passage.document).title)

    def met_phrase(self, meaning: Meaning) -> Entry | None:
        if (phrase := meaning.phrase) is None:
            return None
        title = self.project.document(meaning.passage.document).title
        words = [each for each in self.read([meaning.passage]) if each.phrase == phrase]
        entry = vocalized_entry(phrase.entry, words or [meaning])
        return in_sentence(entry, meaning.passage, phrase.start, phrase.end, title)

    def mark(self, entries: Iterable[Entry], status: Status, place: Place | None = None) -> None:
        with self.project.edit(MARK, place) as edit:
            stored.put_entries(edit, [self.vocabulary.marked(entry, status) for entry in entries])

    def know_rest(self, document: int, start: int, end: int) -> int:
        """Mark the new words and phrases of a span as known, but not names and doubtful words.
        Counts them."""
        rest: dict[str, Entry] = {}
        for meaning in self.read(self.project.passages(document, start, end)):
            if start <= meaning.word.start < end:
                found = [] if meaning.is_name or meaning.doubtful else [self.met(meaning)]
                for entry in [*found, *filter(None, [self.met_phrase(meaning)])]:
                    if entry.key not in self.statuses:
                        rest.setdefault(entry.key, entry)
        self.mark(rest.values(), Status.KNOWN)
        return len(rest)

    def place_in(self, document: int) -> int | None:
        """The offset where reading stopped."""
        return stored.recall(self.project.store, document, "place")

    def stop_at(self, place: Place) -> None:
        if self.project.has_document(place.document):
            stored.remember(self.project.store, place.document, place=place.start)
