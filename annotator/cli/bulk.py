"""Ranking batches and writing them out, in this process or in several."""

import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Generator, Iterable, Iterator
from functools import lru_cache
from itertools import chain, islice
from pathlib import Path
from typing import NamedTuple

from annotator.cli.batches import Piece
from annotator.cli.console import say
from annotator.collector import collector_paused
from annotator.corpus.conllu.write import sentence_text
from annotator.corpus.document import Token
from annotator.corpus.export.jsonl import candidate, to_json
from annotator.errors import AnnotatorError
from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzers import open_analyzer
from annotator.morphology.reading import Reading
from annotator.ranking.base import RankedReading, Ranker, Ranking
from annotator.ranking.labels import Sentence, topic_of
from annotator.ranking.model import Model
from annotator.ranking.registry import DEFAULT, open_ranker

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


class Analyst:
    """Turns batches into output."""

    def __init__(self, settings: Settings) -> None:
        self._ranker = _open(settings)
        self._conllu = settings.format == "conllu"
        self._top = 1 if self._conllu else settings.top

    @collector_paused()
    def __call__(self, batch: list[Piece]) -> bytes:
        sentences = [sentence for piece in batch for sentence in _sentences(piece)]
        rankings = self._ranked(sentences)
        if self._conllu:
            return "".join(chain.from_iterable(_conllu(p, rankings) for p in batch)).encode()
        return b"".join(map(_json_line, sentences, rankings))

    def _ranked(self, sentences: list[Sentence]) -> Iterator[list[Ranking]]:
        """A given sentence may be a whole book, so it is ranked in stretches to bound memory."""
        stretches = [
            [
                Sentence(s.words[n : n + _STRETCH], (), s.topic)
                for n in range(0, len(s.words), _STRETCH)
            ]
            for s in sentences
        ]
        ranked = iter(self._ranker.rank(list(chain.from_iterable(stretches)), self._top))
        return (list(chain.from_iterable(islice(ranked, len(parts)))) for parts in stretches)


def _open(settings: Settings) -> Ranker:
    from annotator.cli.options import deal_options

    model = Model.load(settings.model) if settings.model else None
    analyzer = open_analyzer(settings.analyzer) if settings.analyzer else None

    def fresh(name: str) -> Ranker:
        options = deal_options([name], dict(settings.options))[name] if settings.options else {}
        return open_ranker(name, model, analyzer, options)

    if settings.project is None:
        return fresh(settings.ranker or DEFAULT)

    from annotator.workflow.equipment import open_kit
    from annotator.workflow.project import Project

    with Project.open(settings.project, read_only=True) as project:
        equipment = project.learning.equipment
        warnings: list[str] = []
        kit = open_kit(equipment._replace(ranker=settings.ranker or equipment.ranker), warnings)
        for warning in warnings:
            say(warning)
        model, analyzer = model or kit.model, analyzer or kit.analyzer
        ranker = fresh(kit.name)
        project.learning.teacher.teach_all(ranker)
        return ranker


def _sentences(piece: Piece) -> list[Sentence]:
    words = [tuple([piece.text[start:end] for start, end in spans]) for spans in piece.sentences]
    topic = topic_of(list(chain.from_iterable(words)))
    return [Sentence(sentence, (), topic) for sentence in words]


def _best(ranked: RankedReading) -> tuple[Reading, int]:
    """A cheap key for `ranked.best`, which puts an analysis together each time it is asked."""
    shares = list(ranked.ending_probabilities)
    return ranked.reading, shares.index(max(shares))


@lru_cache(maxsize=1 << 16)
def _analysis(reading: Reading, ending: int) -> Analysis:
    return reading.analysis(ending)


def _conllu(piece: Piece, rankings: Iterator[list[Ranking]]) -> Iterator[str]:
    for number, spans in enumerate(piece.sentences, piece.first):
        ranked = zip(spans, next(rankings), strict=True)
        tokens = [Token(*span, _analysis(*_best(readings[0]))) for span, readings in ranked]
        comments = [f"# newdoc id = {piece.document}"] * (number == 1)
        comments.append(f"# sent_id = {piece.document}:{number}")
        yield sentence_text(piece.text, tokens, comments, mark_guesses=False)


@lru_cache(maxsize=1 << 16)
def _word_opening(form: str) -> bytes:
    return f'{{"form":{to_json(form)},"candidates":['.encode()


@lru_cache(maxsize=1 << 16)
def _candidate_opening(reading: Reading, ending: int) -> bytes:
    return f'{to_json(candidate(reading.analysis(ending)))[:-1]},"probability":'.encode()


def _candidate(ranked: RankedReading) -> bytes:
    return b"%b%.5g}" % (_candidate_opening(*_best(ranked)), ranked.probability)


def _json_line(sentence: Sentence, rankings: list[Ranking]) -> bytes:
    words = [
        b"%b%b]}" % (_word_opening(form), b",".join(map(_candidate, readings)))
        for form, readings in zip(sentence.words, rankings, strict=True)
    ]
    return b'{"words":[%b]}\n' % b",".join(words)


_analyst: Analyst | None = None


def _start_worker(settings: Settings, inherited: Analyst | None) -> None:
    global _analyst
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
