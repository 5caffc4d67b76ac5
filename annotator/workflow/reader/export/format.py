"""What a format for learners says of itself. The window and the command line read it."""

from collections.abc import Callable, Sequence
from enum import StrEnum
from pathlib import Path
from typing import NamedTuple

from annotator.store.learner import Entry
from annotator.support.progress import Progress, silent
from annotator.workflow.project import Project
from annotator.workflow.reader.text.display import Display


class Unit(StrEnum):
    """What a file holds, and an export counts."""

    DOCUMENT = "document"
    WORD = "word"


class LearnerOptions(NamedTuple):
    """`documents` and `words` are the whole project's where they are None."""

    documents: Sequence[int] | None = None
    display: Display = Display()
    words: Sequence[Entry] | None = None
    progress: Progress = silent


class LearnerFormat(NamedTuple):
    """`options` names the fields of `LearnerOptions` that a person may set for it.

    `write` may run on any thread, and returns how many units it wrote.
    """

    name: str
    extension: str
    title: str
    unit: Unit
    options: tuple[str, ...]
    write: Callable[[Project, Path, LearnerOptions], int]
    needs_qt: bool = False
