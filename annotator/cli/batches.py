"""Dividing input of any length into batches that a ranker takes at once."""

import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path
from typing import NamedTuple

from annotator.cli.console import warn
from annotator.cli.dialect import warn_of_dialect
from annotator.corpus.conllu.identifiers import Identifiers
from annotator.corpus.document import Document
from annotator.corpus.readers import files_in, read_texts
from annotator.corpus.readers.tokenized import join_clitics
from annotator.text.tokenize import Span, sentence_words

BATCH_WORDS = 20_000

_GIVEN_WORD = re.compile("[^ \t]+")
_GIVEN_DOCUMENT = re.compile(r"(?:[^\S\n]*+\S[^\n]*+\n?)++")

_Sentences = Iterable[tuple[Span, list[str]]]


class Piece(NamedTuple):
    """Sentences of one document, which share a topic. `first` is the first one's number."""

    document: str
    first: int
    text: str
    starts: list[int]  # of the sentences in `text`
    sentences: list[tuple[str, ...]]

    def spans(self) -> Iterator[list[Span]]:
        """Where each sentence's words are in `text`."""
        for end, words in zip(self.starts, self.sentences, strict=True):
            spans = []
            for word in words:
                end = self.text.index(word, end) + len(word)
                spans.append((end - len(word), end))
            yield spans


def batches(
    path: Path, tokenized: bool, encoding: str | None, column: str | None
) -> Iterator[list[Piece]]:
    documents = (
        document
        for file in files_in(path)
        for document in read_texts(file, encoding, column=column, warn=warn)
    )
    return batches_of(documents, tokenized)


def batches_of(documents: Iterable[Document], tokenized: bool = False) -> Iterator[list[Piece]]:
    """Only a document longer than a batch is cut, so the others are ranked as in the window."""
    batch: list[Piece] = []
    size = 0
    for piece in _pieces(documents, tokenized):
        words = sum(map(len, piece.sentences))
        if batch and size + words > BATCH_WORDS:
            yield batch
            batch, size = [], 0
        batch.append(piece)
        size += words
    if batch:
        yield batch


def _pieces(documents: Iterable[Document], tokenized: bool) -> Iterator[Piece]:
    identifiers = Identifiers()
    for document in documents:
        warn_of_dialect(document)
        if not (tokenized or document.sentences):
            document.text = join_clitics(document.text)
        for sentences in _documents(document, tokenized):
            yield from _cut(identifiers.new(document.title), document.text, sentences)


def _documents(document: Document, tokenized: bool) -> Iterator[_Sentences]:
    text = document.text
    if document.sentences:
        yield (
            ((s.tokens[0].start, s.tokens[-1].end), [text[t.start : t.end] for t in s.tokens])
            for s in document.sentences
        )
    elif tokenized:
        for lines in _GIVEN_DOCUMENT.finditer(text):
            found = re.compile("[^\n]+").finditer(text, *lines.span())
            yield ((line.span(), _GIVEN_WORD.findall(line[0])) for line in found)
    else:
        yield sentence_words(text)


def _cut(name: str, text: str, sentences: _Sentences) -> Iterator[Piece]:
    run: list[tuple[str, ...]] = []
    starts: list[int] = []
    first, size, offset, end = 1, 0, 0, 0
    for (start, stop), words in sentences:
        if run and size + len(words) > BATCH_WORDS:
            yield Piece(name, first, text[offset:end], starts, run)
            first, run, starts, size = first + len(run), [], [], 0
        if not run:
            offset = start
        starts.append(start - offset)
        # Equal words become one object, which every later look-up finds in the processor's cache.
        run.append(tuple(map(sys.intern, words)))
        size, end = size + len(words), stop
    if run:
        yield Piece(name, first, text[offset:end], starts, run)
