"""Dividing input of any length into batches that a ranker takes at once."""

import re
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from annotator.corpus.conllu.write import Identifiers
from annotator.corpus.document import Document
from annotator.corpus.readers import files_in, read_texts
from annotator.text.tokenize import Span, tokenize

BATCH_WORDS = 20_000

_GIVEN_WORD = re.compile("[^ \t]+")
_GIVEN_DOCUMENT = re.compile(r"(?:[^\S\n]*+\S[^\n]*+\n?)++")


class Piece(NamedTuple):
    """Sentences of one document, which share a topic. `first` is the first one's number."""

    document: str
    first: int
    text: str
    sentences: list[list[Span]]


def batches(path: Path, tokenized: bool, encoding: str | None) -> Iterator[list[Piece]]:
    """Only a document longer than a batch is cut, so the others are ranked as in the window."""
    batch: list[Piece] = []
    size = 0
    for piece in _pieces(path, tokenized, encoding):
        words = sum(map(len, piece.sentences))
        if batch and size + words > BATCH_WORDS:
            yield batch
            batch, size = [], 0
        batch.append(piece)
        size += words
    if batch:
        yield batch


def _pieces(path: Path, tokenized: bool, encoding: str | None) -> Iterator[Piece]:
    identifiers = Identifiers()
    for file in files_in(path):
        for document in read_texts(file, encoding):
            for sentences in _documents(document, tokenized):
                yield from _cut(identifiers.new(document.title), document.text, sentences)


def _documents(document: Document, tokenized: bool) -> Iterator[Iterable[list[Span]]]:
    if document.sentences:
        yield ([(token.start, token.end) for token in s.tokens] for s in document.sentences)
    elif tokenized:
        for lines in _GIVEN_DOCUMENT.finditer(document.text):
            yield _given_sentences(document.text, *lines.span())
    else:
        yield tokenize(document.text)


def _given_sentences(text: str, start: int, end: int) -> Iterator[list[Span]]:
    for line in re.compile("[^\n]+").finditer(text, start, end):
        yield [word.span() for word in _GIVEN_WORD.finditer(text, *line.span())]


def _cut(name: str, text: str, sentences: Iterable[list[Span]]) -> Iterator[Piece]:
    run: list[list[Span]] = []
    first, size, offset, end = 1, 0, 0, 0
    for spans in sentences:
        if run and size + len(spans) > BATCH_WORDS:
            yield Piece(name, first, text[offset:end], run)
            first, run, size = first + len(run), [], 0
        if not run:
            offset = spans[0][0]
        run.append([(start - offset, stop - offset) for start, stop in spans])
        size, end = size + len(spans), spans[-1][1]
    if run:
        yield Piece(name, first, text[offset:end], run)
