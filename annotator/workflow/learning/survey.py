"""Keeping a guess for every word in the project file, for searches by lemma, tag and doubt."""

from collections.abc import Callable, Iterator
from typing import TYPE_CHECKING, Any

from sqlalchemy import delete

from annotator.morphology.analysis import Analysis
from annotator.store import queries, rows, schema
from annotator.store.analyses import save_analyses
from annotator.store.database import Store
from annotator.store.documents import list_documents
from annotator.store.passages import read_passages
from annotator.store.records import Passage, Place
from annotator.support.errors import Cancelled
from annotator.support.progress import Progress, part_of
from annotator.workflow.changes import Change
from annotator.workflow.jobs import Job
from annotator.workflow.learning.learning import Learning
from annotator.workflow.learning.teaching import Teacher

if TYPE_CHECKING:
    from annotator.ranking.base import Ranker

_TAUGHT = 5_000
# A ranker remembers each word it has met. Renewing it keeps a large project within a gigabyte.
_WORDS_A_RANKER = 40_000
# Sentences ranked at a time. In the background a key press may have to wait for one such run.
_IN_BACKGROUND, _WHILE_WAITING = 1, 32
_CHARACTERS_A_SENTENCE = 600
_UNGUESSED = (
    "NOT EXISTS (SELECT 1 FROM guesses g WHERE g.document = w.document AND g.start = w.start)"
)


class Survey:
    """`complete` says whether every word is known to have a guess."""

    def __init__(self, store: Store, learning: Learning) -> None:
        self._store, self._learning = store, learning
        self.paused = False
        """While nobody can search the guesses, an idle worker is not to make them."""
        self._shape = self._lessons = 0
        self._complete_at: list[Any] | None = None
        self._fresh_at: list[Any] | None = None

    def follow(self, change: Change) -> None:
        self._shape += change.documents or change.structure
        self._lessons += change.ranking

    @property
    def _maker(self) -> list[Any]:
        viewer = self._learning.teacher.viewer
        return [viewer.name if viewer.blind else None, self._learning.ranker_settings.analyzer]

    @property
    def usable(self) -> bool:
        """Guesses learned from colleagues' work are not for a blind annotator."""
        return self._store.setting("guesses") == self._maker

    @property
    def complete(self) -> bool:
        return self.usable and self._complete_at == [self._shape]

    def next_job(self) -> Job[None] | None:
        """Upkeep for an idle worker. A pause cancels it, and keeps what it has guessed."""
        if self.paused or self.complete or self._store.read_only:
            return None
        job = self.job()

        def until_paused(progress: Progress) -> Callable[[], None]:
            def report(share: float, step: str) -> None:
                progress(share, step)
                if self.paused:
                    raise Cancelled

            return job(report)

        return until_paused

    def job(self, refresh: bool = False) -> Job[None]:
        """Guess the words that have no guess; with `refresh`, undecided words anew too."""
        store, learning, teacher = self._store, self._learning, self._learning.teacher
        maker, usable, now = self._maker, self.usable, [self._shape, self._lessons]
        refresh = refresh and not (usable and self._fresh_at == now)
        wanted = f"({_UNGUESSED} OR {queries.UNDECIDED})" if refresh else _UNGUESSED

        size = _WHILE_WAITING if refresh else _IN_BACKGROUND

        def job(progress: Progress) -> Callable[[], None]:
            documents, ranker, ranked = list_documents(store), None, 0
            if not usable:
                with store.write(durable=False, cache=True) as connection:
                    connection.execute(delete(schema.guesses))
                store.set_setting("guesses", maker)
            total, done = sum(info.length for info in documents), 0
            for info in documents:
                progress(done / total, "Ranking")
                for passages in _runs(teacher, info.id, wanted, size):
                    share = (done + passages[0][0].start) / total
                    if ranker is None or ranked > _WORDS_A_RANKER:
                        ranker, ranked = learning.factory.ranker(), 0
                        teacher.teach_latest(ranker, _TAUGHT, part_of(progress, share, share))
                    found: list[tuple[Place, Analysis, float]] = []
                    for run in passages:
                        progress(share, "Ranking")
                        found += _guesses(ranker, teacher, run)
                    _save(store, found)
                    ranked += len(found)
                done += info.length

            def finish() -> None:
                self._complete_at = now[:1]
                self._fresh_at = now if refresh else self._fresh_at

            return finish

        return job


def _runs(teacher: Teacher, document: int, wanted: str, size: int) -> Iterator[list[list[Passage]]]:
    """Stretches of the text from each word that meets a condition, `size` sentences in a run."""
    store, viewer, place = teacher.store, teacher.viewer, Place(document, -1)
    while found := queries.nearest_word(store, viewer, place, True, wanted):
        passages = read_passages(store, viewer, *found, found.start + size * _CHARACTERS_A_SENTENCE)
        if not passages:
            return
        yield [passages[at : at + size] for at in range(0, len(passages), size)]
        place = Place(document, passages[-1].end - 1)


def _guesses(
    ranker: "Ranker", teacher: Teacher, passages: list[Passage]
) -> Iterator[tuple[Place, Analysis, float]]:
    # Imported here, so that a command which never ranks does not load the rankers.
    from annotator.workflow.annotate.choices import choices_for
    from annotator.workflow.annotate.confidence import confidence_in

    proposed = any(word.proposal for passage in passages for word in passage.words)
    rankings = ranker.rank([teacher.sentence(p) for p in passages], top=0 if proposed else 1)
    for passage, ranked in zip(passages, rankings, strict=True):
        for word, ranking in zip(passage.words, ranked, strict=True):
            if word.is_word:
                choices = choices_for(word._replace(decision=None), ranking, ranker.candidates)
                yield (
                    word.place,
                    word.proposal or choices.analysis,
                    confidence_in(teacher.store, passage.document, choices).whole,
                )


def _save(store: Store, found: list[tuple[Place, Analysis, float]]) -> None:
    with store.write(durable=False, cache=True) as connection:
        ids = save_analyses(connection, (analysis for _, analysis, _ in found))
        guesses = [
            {**place._asdict(), "analysis": ids[analysis], "probability": probability}
            for place, analysis, probability in found
        ]
        rows.upsert(connection, schema.guesses, guesses)
