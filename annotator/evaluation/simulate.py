"""A simulated annotator, who knows the gold and works through the cursor as the window does."""

import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from annotator.corpus.document import Document, TextSentence, Token
from annotator.evaluation.simulate_keys import choose, is_right
from annotator.morphology.analysis import Analysis
from annotator.store.records import How, Place
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, silent
from annotator.text.letters import is_arabic_word
from annotator.workflow.annotate.confidence import ENDINGS_SETTING
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.jobs import run
from annotator.workflow.project import SUFFIX, THRESHOLD, Project
from annotator.workflow.transfer.importing import import_job


class Habits(NamedTuple):
    """With no `threshold` each word is confirmed by itself. With `endings` the project
    annotates endings, and the annotator corrects that of each word that they stop at."""

    threshold: float | None = THRESHOLD
    endings: bool = False


class Outcome(NamedTuple):
    """What became of a word that the gold analyses."""

    first_right: bool
    bulk: bool
    right: bool
    ending_right: bool


@dataclass
class Simulation:
    """`outcomes` has an entry for each Arabic word in turn; None if the gold has no analysis."""

    outcomes: list[Outcome | None] = field(default_factory=list)
    keys: Counter[str] = field(default_factory=Counter)


@contextmanager
def temporary_project(model: Path | None = None, ranker: str | None = None) -> Iterator[Project]:
    with (
        tempfile.TemporaryDirectory() as folder,
        Project.open(Path(folder, f"simulation{SUFFIX}"), create=True, journal=False) as project,
    ):
        run(project.learning.model_job(model, ranker))
        yield project


def simulate(
    gold: Sequence[Document],
    habits: Habits,
    ranker: str | None = None,
    model: Path | None = None,
    progress: Progress = silent,
) -> Simulation:
    """Annotate the gold's text from its first word to its last, in a project that is not kept."""
    if not any(t.analysis and is_arabic_word(d.form(t)) for d in gold for t in _tokens(d)):
        raise AnnotatorError("The gold file has no analysed Arabic words; it must be CoNLL-U.")
    with temporary_project(model, ranker) as project:
        project.set_setting(ENDINGS_SETTING, habits.endings)
        if habits.threshold is not None:
            project.threshold = habits.threshold
        ids = run(import_job(project, [_unanalysed(document) for document in gold])).ids
        truth = {
            Place(number, token.start): token.analysis
            for number, document in zip(ids, gold, strict=True)
            for token in _tokens(document)
        }
        return _work(project, truth, habits, progress)


def _tokens(document: Document) -> list[Token]:
    return [token for sentence in document.sentences for token in sentence.tokens]


def _unanalysed(document: Document) -> Document:
    sentences = [
        TextSentence([Token(t.start, t.end) for t in s.tokens]) for s in document.sentences
    ]
    return Document(document.title, document.text, sentences)


def _work(
    project: Project, truth: dict[Place, Analysis | None], habits: Habits, progress: Progress
) -> Simulation:
    cursor, result = Cursor(project), Simulation()
    total = sum(info.words for info in project.documents())
    first_right: dict[Place, bool] = {}
    while (done := sum(info.decided for info in project.documents())) < total:
        progress(done / total, "Annotating")
        word = cursor.word
        if not word.undecided:
            result.keys["move"] += 1
            cursor.next_undecided()
        elif habits.threshold is not None and cursor.is_confident:
            result.keys["accept"] += 1
            cursor.accept_confident()
        else:
            pick = choose(cursor.choices, truth[word.place], habits.endings)
            result.keys += pick.keys
            first_right[word.place] = pick.first_right
            (cursor.enter if pick.typed else cursor.confirm)(pick.analysis)
        # The window does this whenever the annotator pauses.
        if job := project.learning.next_job():
            run(job)
    for info in project.documents():
        for word in (w for passage in project.passages(info.id) for w in passage.words):
            if word.decision is None:
                continue
            if (wanted := truth[word.place]) is None:
                result.outcomes.append(None)
                continue
            analysis, bulk = word.decision.analysis, word.decision.how is How.BULK
            right, whole = (is_right(wanted, analysis, ending) for ending in (False, True))
            result.outcomes.append(Outcome(first_right.get(word.place, right), bulk, right, whole))
    return result
