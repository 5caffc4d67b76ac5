"""Reading documents: plain text, DOCX, HTML, PDF, CoNLL-U, and folders of them."""

import re
from collections.abc import Iterator
from pathlib import Path

from annotator.corpus.conllu.parse import looks_like_conllu
from annotator.corpus.conllu.read import read_treebank
from annotator.corpus.document import Document, TextSentence, Token
from annotator.corpus.readers.source import PDF_START, ZIP_START, Source, load
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.text.decode import decode, unify_line_ends
from annotator.text.limits import check_size
from annotator.text.tokenize import check_word_lengths, tokenize

_HTML = (".html", ".htm", ".xhtml")
_TREEBANK = (".conllu", ".conll")
SUFFIXES = (".txt", ".text", ".md", ".docx", ".pdf", *_HTML, *_TREEBANK)
"""The files that are taken from a folder."""

_HTML_START = re.compile(r"\s*(<\?xml[^>]*>\s*)?<(!doctype html|html)", re.IGNORECASE)
_OLD_WORD_STARTS = (b"\xd0\xcf\x11\xe0", b"{\\rtf")


def read_documents(
    path: Path, encoding: str | None = None, progress: Progress = silent
) -> list[Document]:
    """The documents of a file, a folder, or standard input if the path is `-`.

    Raises `AmbiguousEncoding` where the user has to choose an `encoding`.
    """
    files = files_in(path)
    documents = []
    for place, file in enumerate(files):
        step = part_of(progress, place / len(files), (place + 1) / len(files))
        for document in read_texts(file, encoding, part_of(step, 0, 0.5)):
            document.sentences = document.sentences or _sentences(document, part_of(step, 0.5, 1))
            if document.sentences:
                documents.append(document)
    if not documents:
        raise AnnotatorError(f"There is no text in {path}.")
    return documents


def text_document(title: str, text: str) -> Document:
    """A document from text that was typed or pasted."""
    check_size(title, len(text.encode(errors="replace")))
    document = _undivided(title, title, text)
    document.sentences = _sentences(document, silent)
    return document


def files_in(path: Path) -> list[Path]:
    """A folder's documents at any depth, numbered names in order; or just the file."""
    if not path.is_dir():
        return [path]
    files = sorted(_walk(path), key=_natural_order)
    if not files:
        raise AnnotatorError(f"The folder {path} holds no text, DOCX, HTML, PDF or CoNLL-U file.")
    return files


def read_texts(
    path: Path, encoding: str | None = None, progress: Progress = silent
) -> list[Document]:
    """One file's documents. Only a treebank's are divided into sentences yet."""
    source = load(path)
    if source.data.startswith(_OLD_WORD_STARTS):
        raise AnnotatorError(
            f"{source.name} is an old or password-protected Word file; save it as plain DOCX."
        )
    if source.data.startswith(PDF_START) or source.suffix == ".pdf":
        from annotator.corpus.readers.pdf import pdf_text

        text = pdf_text(source, progress)
    elif source.data.startswith(ZIP_START) or source.suffix == ".docx":
        from annotator.corpus.readers.docx import docx_text

        text = docx_text(source, progress)
    elif _is_html(source):
        from annotator.corpus.readers.html import html_text

        text = html_text(source, encoding)
    else:
        decoded = decode(source.data, source.name, encoding)
        if source.suffix in _TREEBANK or looks_like_conllu(decoded.text):
            return read_treebank(decoded, source.name, source.title, progress)
        text = decoded.text
    return [_undivided(source.name, source.title, text)]


def _is_html(source: Source) -> bool:
    start = source.data[:1000].replace(b"\0", b"").decode("ascii", "ignore")
    return source.suffix in _HTML or (source.suffix != ".txt" and bool(_HTML_START.match(start)))


def _undivided(name: str, title: str, text: str) -> Document:
    text = unify_line_ends(text)
    check_word_lengths(name, text)
    return Document(title, text, [])


def _sentences(document: Document, progress: Progress) -> list[TextSentence]:
    sentences: list[TextSentence] = []
    for spans in tokenize(document.text):
        if len(sentences) % 500 == 0:
            progress(spans[0][0] / len(document.text), "Reading")
        sentences.append(TextSentence([Token(start, end) for start, end in spans]))
    return sentences


def _walk(folder: Path) -> Iterator[Path]:
    """Hidden files, Word's lock files and links to folders are passed over."""
    try:
        entries = [entry for entry in folder.iterdir() if not entry.name.startswith((".", "~$"))]
    except OSError as error:
        raise AnnotatorError(f"Cannot read {folder}: {error.strerror}.") from error
    for entry in entries:
        if entry.is_dir() and not entry.is_symlink():
            yield from _walk(entry)
        elif entry.suffix.lower() in SUFFIXES and entry.is_file():
            yield entry


def _natural_order(path: Path) -> list[int | str]:
    pieces = re.split(r"(\d+)", path.as_posix().casefold())
    return [int(piece) if place % 2 else piece for place, piece in enumerate(pieces)]
