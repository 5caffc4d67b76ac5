"""An open project: what it holds, who works on it, and every edit as one undoable step."""

import getpass
import unicodedata
from collections import deque
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any, NamedTuple, Self

from annotator.store import passages
from annotator.store.database import Store
from annotator.store.edits import Edit, reversal
from annotator.store.file import SUFFIX, is_project
from annotator.store.records import DocumentInfo, Passage, Place, Viewer, Word
from annotator.store.rows import RowChange
from annotator.support.errors import AnnotatorError
from annotator.support.paths import data_dir
from annotator.support.progress import Progress
from annotator.workflow.changes import EVERYTHING, Change, Listeners, describe
from annotator.workflow.jobs import Job
from annotator.workflow.learning.learning import Learning
from annotator.workflow.learning.survey import Survey
from annotator.workflow.recent_passages import RecentPassages
from annotator.workflow.totals import Counts

__all__ = ["SUFFIX", "Change", "Project", "Step", "default_path", "is_project"]

THRESHOLD = 0.97
UNDO_STEPS = 10_000


class Step(NamedTuple):
    """An edit that can be undone. `place` is where it was made, and `then` where work went on."""

    name: str
    place: Place | None
    then: Place | None
    changes: Sequence[RowChange]


def default_path() -> Path:
    return data_dir() / f"default{SUFFIX}"


def login_name() -> str:
    try:
        return annotator_name(getpass.getuser())
    except (OSError, KeyError, ImportError, AnnotatorError):
        return "annotator"


def annotator_name(typed: str) -> str:
    name = unicodedata.normalize("NFC", " ".join(typed.split()))
    if not name:
        raise AnnotatorError("An annotator's name cannot be empty.")
    return name


class Project:
    """It belongs to one thread at a time; its jobs and its `store` may be used beside it."""

    def __init__(self, store: Store, annotator: str | None = None) -> None:
        self.store = store
        # Kept for each login, so that a copy sent to a colleague does not open under one's name.
        self._viewer_key = f"annotator:{login_name()}"
        saved = Viewer(*store.setting(self._viewer_key, [login_name()]))
        self.viewer = saved if annotator is None else Viewer(annotator_name(annotator))
        self._recent = RecentPassages(store)
        self.learning = Learning(store, self.viewer, self.announce)
        self._listeners: Listeners[[Change]] = Listeners()
        self.survey = Survey(store, self.learning)
        self.subscribe(self.survey.follow)
        self.revision = 0
        """Goes up with each edit, undo and redo."""
        self._counted: Counts | None = None
        self._done: deque[Step] = deque(maxlen=UNDO_STEPS)
        self._undone: deque[Step] = deque()
        self._in_log = False
        self._upkeep: list[Callable[[], Job[None] | None]] = [self.learning.next_job]

    @classmethod
    def open(
        cls,
        path: Path | None = None,
        *,
        create: bool = False,
        read_only: bool = False,
        annotator: str | None = None,
        journal: bool = True,
    ) -> Self:
        """Open a project; with no path the default one, which is made on first use.

        `annotator` holds for this opening only. A throwaway project needs no `journal`.
        """
        name = None if annotator is None else annotator_name(annotator)
        store = Store(
            path or default_path(),
            create=create or path is None,
            read_only=read_only,
            journal=journal,
        )
        return cls(store, name)

    def close(self) -> None:
        self.store.close()

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *exception: object) -> None:
        self.close()

    @property
    def path(self) -> Path:
        return self.store.path

    def setting(self, key: str, default: Any = None) -> Any:
        return self.store.setting(key, default)

    def set_setting(self, key: str, value: Any) -> None:
        self.store.set_setting(key, value)

    @property
    def annotator(self) -> str:
        return self.viewer.name

    @property
    def blind(self) -> bool:
        return self.viewer.blind

    def set_annotator(self, name: str, blind: bool = False) -> None:
        """Go on as another annotator, or with the others' work hidden or shown."""
        viewer = Viewer(annotator_name(name), blind)
        self.set_setting(self._viewer_key, list(viewer))
        if viewer == self.viewer:
            return
        if viewer.name != self.annotator:
            self._done.clear()
            self._undone.clear()
        self.viewer, self._counted = viewer, None
        self.learning.set_viewer(viewer)
        self.announce(EVERYTHING)

    @property
    def threshold(self) -> float:
        """The probability from which a first choice counts as confident."""
        return self.setting("threshold", THRESHOLD)

    @threshold.setter
    def threshold(self, value: float) -> None:
        if not 0 < value <= 1:
            raise AnnotatorError("The threshold must be above 0 and at most 1.")
        self.set_setting("threshold", value)
        self.announce(Change(ranking=True))

    @property
    def _counts(self) -> Counts:
        self._counted = self._counted or Counts(self.store, self.viewer)
        return self._counted

    def documents(self) -> list[DocumentInfo]:
        return list(self._counts.documents.values())

    def has_document(self, document: int) -> bool:
        return document in self._counts.documents

    def document(self, document: int) -> DocumentInfo:
        if not self.has_document(document):
            raise AnnotatorError("That document is no longer in the project.")
        return self._counts.documents[document]

    def tally(self) -> tuple[int, int]:
        """How often the first choice was right, and of how many words the annotator chose."""
        return self._counts.right, self._counts.measured

    def text(self, document: int) -> str:
        return passages.read_text(self.store, document)

    def passages(self, document: int, start: int = 0, end: int | None = None) -> list[Passage]:
        """The sentences that overlap a span of a document's text."""
        end = passages.END if end is None else end
        return passages.read_passages(self.store, self.viewer, document, start, end)

    def passage_at(self, place: Place) -> Passage:
        """The sentence around a place; the last one for a place beyond the end."""
        start = max(0, min(place.start, self.document(place.document).length - 1))
        return self._recent.at(self.viewer, Place(place.document, start))

    def word_at(self, place: Place) -> Word:
        """The token at a place, or the last one before it."""
        return self.passage_at(place).word_at(place)

    def subscribe(self, callback: Callable[[Change], object]) -> Callable[[], None]:
        """Hear of every change once it is saved. Returns a function that unsubscribes."""
        return self._listeners.add(callback)

    def announce(self, change: Change) -> None:
        self._recent.forget()
        self._listeners.tell(change)

    @contextmanager
    def edit(
        self,
        name: str,
        place: Place | None = None,
        then: Place | None = None,
        settings: Mapping[str, Any] | None = None,
    ) -> Iterator[Edit]:
        """One transaction and one undo step. It is on disk, and learned, when the block ends.

        `settings` are saved in the same transaction, and are not undone with it.
        """
        with self.store.write_with(settings or {}) as connection:
            edit = Edit(connection, self.annotator)
            yield edit
            edit.write_history()
        if edit.changes:
            self._done.append(Step(name, place, then or place, edit.changes))
            self._undone.clear()
            self._follow(edit.changes)

    @property
    def undo_name(self) -> str | None:
        return self._done[-1].name if self._done else None

    @property
    def redo_name(self) -> str | None:
        return self._undone[-1].name if self._undone else None

    def undo(self) -> Step | None:
        return self._replay(self._done, self._undone, reversal)

    def redo(self) -> Step | None:
        return self._replay(self._undone, self._done, list)

    def _replay(
        self,
        source: deque[Step],
        target: deque[Step],
        changes_of: Callable[[Sequence[RowChange]], list[RowChange]],
    ) -> Step | None:
        if not source:
            return None
        step = source[-1]
        with self.store.write() as connection:
            edit = Edit(connection, self.annotator)
            edit.apply(changes_of(step.changes))
            edit.write_history()
        target.append(source.pop())
        self._follow(edit.changes)
        return step

    def _follow(self, changes: Sequence[RowChange]) -> None:
        change = describe(changes)
        self.revision += 1
        self._recent.forget()
        self._in_log = True
        if change.documents or change.structure:
            self._counted = None
        elif self._counted:
            self._counted.update(changes, self._recent)
        learned = self.learning.follow(changes, change.places, self._recent)
        self._listeners.tell(change._replace(ranking=learned))

    def add_upkeep(self, next_job: Callable[[], Job[None] | None]) -> None:
        """Have `next_job` asked for work whenever the worker is idle."""
        self._upkeep.append(next_job)

    def next_job(self) -> Job[None] | None:
        """Upkeep for an idle worker, one job at a time. A cancelled job is offered again."""
        if self._in_log and not self.store.read_only:
            return self._secure
        for next_job in self._upkeep:
            if job := next_job():
                return job
        return self.survey.next_job()

    def _secure(self, progress: Progress) -> Callable[[], None]:
        self._in_log = False
        self.store.checkpoint(progress)
        if self.store.backup_due:
            self.store.back_up()
        return lambda: None
