"""Ranking batches and writing them out, in this process or in several."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from itertools import chain, islice
from pathlib import Path
from typing import TYPE_CHECKING, NamedTuple

from annotator.cli.batches import Piece
from annotator.cli.console import say
from annotator.cli.given_tokens import choose_for_tokens, has_marked_clitics
from annotator.cli.output import JsonLines
from annotator.morphology.analyzers import open_analyzer
from annotator.ranking.base import Ranker
from annotator.ranking.labels import Sentence, topic_of
from annotator.ranking.model import Model
from annotator.ranking.registry import DEFAULT, open_ranker
from annotator.support.errors import AnnotatorError
from annotator.support.runtime import collector_paused, own_process

if TYPE_CHECKING:
    from annotator.corpus.tagsets import Tagset

_STRETCH = 2_000


class Settings(NamedTuple):
    """All that a process needs to analyse a batch. What is None comes from the project."""

    ranker: str | None
    options: tuple[tuple[str, str], ...]
    model: Path | None
    analyzer: Path | None
    project: Path | None
    top: int
    format: str
    tokenized: bool
    tagset: "str | Tagset"
    """A name or a file; a project's own is given as it is, to one process."""


class Analyst:
    """Turns batches into output."""

    def __init__(self, settings: Settings) -> None:
        self._conllu = None
        if settings.format == "conllu":
            from annotator.cli.conllu_output import Conllu  # with the tagsets and the senses

            self._conllu = Conllu(settings.tagset)
        self._ranker = _open(settings)
        self._json_lines = JsonLines()
        self._tokenized = settings.tokenized
        self._top = 1 if self._conllu else settings.top

    @collector_paused()
    def __call__(self, batch: list[Piece]) -> bytes:
        words = [piece.sentences for piece in batch]
        sentences = list(chain.from_iterable(map(_stretches, words)))
        if self._tokenized and has_marked_clitics(sentences):
            choices = choose_for_tokens(self._ranker, sentences, self._top)
        else:
            choices = self._ranker.choose(sentences, self._top)
        if self._conllu:
            return self._conllu(batch, choices)
        return self._json_lines(list(chain.from_iterable(words)), choices)


def _stretches(sentences: list[tuple[str, ...]]) -> list[Sentence]:
    """A piece's sentences for ranking. One may be a whole book, so it is cut to bound memory."""
    topic = topic_of(list(chain.from_iterable(sentences)))
    return [
        Sentence(words[start : start + _STRETCH], (), topic)
        for words in sentences
        for start in range(0, len(words), _STRETCH)
    ]


def _open(settings: Settings) -> Ranker:
    from annotator.cli.options import deal_options

    model = Model.load(settings.model) if settings.model else None
    analyzer = open_analyzer(settings.analyzer) if settings.analyzer else None

    def fresh(name: str) -> Ranker:
        options = deal_options([name], dict(settings.options))[name] if settings.options else {}
        return open_ranker(name, model, analyzer, options)

    if settings.project is None:
        return fresh(settings.ranker or DEFAULT)

    from annotator.workflow.learning.ranker_settings import open_factory
    from annotator.workflow.project import Project

    with Project.open(settings.project, read_only=True) as project:
        ranker_settings = project.learning.ranker_settings
        warnings: list[str] = []
        factory = open_factory(
            ranker_settings._replace(ranker=settings.ranker or ranker_settings.ranker), warnings
        )
        for warning in warnings:
            say(warning)
        model, analyzer = model or factory.model, analyzer or factory.analyzer
        ranker = fresh(factory.name)
        project.learning.teacher.teach_all(ranker)
        return ranker


_analyst: Analyst | None = None


def _start_worker(settings: Settings, inherited: Analyst | None) -> None:
    global _analyst
    own_process()
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _analyst = inherited or Analyst(settings)


def _end_with_parent() -> None:
    """A killed command must leave no worker behind, holding its output open."""
    from multiprocessing import parent_process

    if parent := parent_process():
        parent.join()
        os._exit(1)


def _work(batch: list[Piece]) -> bytes:
    assert _analyst is not None
    return _analyst(batch)


def analysed(
    batches: Iterable[list[Piece]], settings: Settings, jobs: int
) -> Generator[bytes, None, None]:
    """Each batch's output, in order. It is the same for any number of jobs."""
    batches = iter(batches)
    first = list(islice(batches, min(jobs, 2)))
    with collector_paused():
        analyst = Analyst(settings)
    if len(first) < 2:
        yield from map(analyst, chain(first, batches))
    else:
        yield from _in_parallel(chain(first, batches), settings, analyst, jobs)


def _in_parallel(
    batches: Iterable[list[Piece]], settings: Settings, analyst: Analyst, jobs: int
) -> Iterator[bytes]:
    import multiprocessing
    from concurrent.futures import BrokenExecutor, Future, ProcessPoolExecutor

    # A forked worker inherits the opened ranker; elsewhere each opens its own.
    forked = sys.platform == "linux"
    context = multiprocessing.get_context("fork" if forked else "spawn")
    pool = ProcessPoolExecutor(
        jobs, context, _start_worker, (settings, analyst if forked else None)
    )
    waiting: deque[Future[bytes]] = deque()
    try:
        for batch in batches:
            waiting.append(pool.submit(_work, batch))
            if len(waiting) > jobs + 1:
                yield waiting.popleft().result()
        while waiting:
            yield waiting.popleft().result()
    except BrokenExecutor:
        raise AnnotatorError("A worker process died; try fewer --jobs.") from None
    finally:
        pool.shutdown(cancel_futures=True)
