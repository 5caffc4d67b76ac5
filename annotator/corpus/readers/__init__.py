"""Reading documents and treebanks from files, folders and pasted text."""

import re
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from annotator.corpus.conllu.parse import looks_like_conllu
from annotator.corpus.document import Document, TextSentence, Token
from annotator.corpus.readers.kinds import KINDS, TABLE, kind_of
from annotator.corpus.readers.source import Warn, load, unheeded
from annotator.corpus.readers.tokenized import join_clitics
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.text.decode import unify_line_ends
from annotator.text.limits import check_size
from annotator.text.tokenize import check_word_lengths, tokenize

_TREEBANK = (".conllu", ".conll", ".conllx")
SUFFIXES = (".txt", ".text", *(suffix for kind in KINDS for suffix in kind.suffixes), *_TREEBANK)
"""The files that are taken from a folder."""

_OPENITI_VERSION = re.compile(r".*-ara\d+")  # such a file's name has no extension


def read_documents(
    path: Path,
    encoding: str | None = None,
    progress: Progress = silent,
    column: str | None = None,
    warn: Warn = unheeded,
) -> list[Document]:
    """The documents of a file, a folder, or standard input if the path is `-`.

    Raises `AmbiguousEncoding` where the user has to choose an `encoding`, and `AmbiguousColumn`
    where they have to choose a table's `column`.
    """
    files = files_in(path)
    documents = []
    for place, file in enumerate(files):
        step = part_of(progress, place / len(files), (place + 1) / len(files))
        for document in read_texts(file, encoding, part_of(step, 0, 0.5), column, warn):
            if not document.sentences:
                _divide(document, part_of(step, 0.5, 1))
            if document.sentences:
                documents.append(document)
    if not documents:
        raise AnnotatorError(f"There is no text in {path}.")
    return documents


def text_document(title: str, text: str) -> Document:
    """A document from text that was typed or pasted."""
    document = _undivided(title, title, text)
    _divide(document, silent)
    return document


def files_in(path: Path) -> list[Path]:
    """A folder's documents at any depth, numbered names in order; or just the file.

    Tables beside other documents are left out, since they mostly hold those documents' metadata.
    """
    if not path.is_dir():
        return [path]
    files = sorted(_walk(path), key=_natural_order)
    if not files:
        raise AnnotatorError(f"The folder {path} holds no text or other document that can be read.")
    return [file for file in files if file.suffix.lower() not in TABLE.suffixes] or files


def read_texts(
    path: Path,
    encoding: str | None = None,
    progress: Progress = silent,
    column: str | None = None,
    warn: Warn = unheeded,
) -> list[Document]:
    """One file's documents. Only a treebank's are divided into sentences yet."""
    source = replace(load(path), encoding=encoding, column=column, progress=progress, warn=warn)
    kind = kind_of(source) or (TABLE if column else None)
    if kind in (None, TABLE) and (
        source.suffix in _TREEBANK or looks_like_conllu(source.decoded.text)
    ):
        from annotator.corpus.conllu.read import read_treebank

        return read_treebank(source.decoded, source.name, source.title, progress)
    text = kind.reader()(source) if kind else source.text
    return [_undivided(source.name, source.title, text)]


def _undivided(name: str, title: str, text: str) -> Document:
    check_size(name, len(text.encode(errors="replace")))
    text = unify_line_ends(text)
    check_word_lengths(name, text)
    return Document(title, text, [])


def _divide(document: Document, progress: Progress) -> None:
    document.text = join_clitics(document.text)
    for spans in tokenize(document.text):
        if len(document.sentences) % 500 == 0:
            progress(spans[0][0] / len(document.text), "Reading")
        document.sentences.append(TextSentence([Token(start, end) for start, end in spans]))


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, Word's lock files and links to folders are passed over."""
    try:
        entries = [entry for entry in folder.iterdir() if not entry.name.startswith((".", "~$"))]
    except OSError as error:
        raise AnnotatorError(f"Cannot read {folder}: {error.strerror}.") from error
    for entry in entries:
        if entry.is_dir() and not entry.is_symlink():
            yield from _walk(entry)
        elif entry.is_file() and (
            entry.suffix.lower() in SUFFIXES or _OPENITI_VERSION.fullmatch(entry.name)
        ):
            yield entry


def _natural_order(path: Path) -> list[int | str]:
    pieces = re.split(r"(\d+)", path.as_posix().casefold())
    return [int(piece) if place % 2 else piece for place, piece in enumerate(pieces)]
