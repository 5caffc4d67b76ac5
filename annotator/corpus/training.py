"""Labelled corpora for training and measuring."""

import lzma
import re
import sys
from collections.abc import Iterable, Iterator
from pathlib import Path

from annotator.corpus.conllu.arcs import trees_of
from annotator.corpus.document import Document
from annotator.corpus.readers import files_in, read_texts
from annotator.corpus.readers.source import Warn, unheeded
from annotator.ranking.labels import Corpus, Label, Sentence, topic_of
from annotator.support.errors import AnnotatorError
from annotator.syntax import tree
from annotator.text.decode import decode
from annotator.text.letters import MARKS, TATWEEL, bare, is_arabic_word
from annotator.text.normalize import clean

_WORD_CHARACTERS = "\u0621-\u0652\u0670\u0671"
_WORD = f"[{_WORD_CHARACTERS}]+"
_TOKEN = re.compile(f"{_WORD}(?:/{_WORD})*|[^\\s{_WORD_CHARACTERS}]+")
_PLAIN_TOKEN = re.compile(r"\w+|[^\w\s]")
_NO_LETTER = re.compile(f'[{MARKS}{TATWEEL}"«»“”]')
_VOWEL_MARK = re.compile(f"[{MARKS}]")
_IRREGULAR = re.compile(
    "[\u0653-\u065f\u0672-\u06d3\u06d6-\u06ed\u200c\u200d\ufb50-\ufd3d\ufe70-\ufefc]"
)

_Labelled = list[tuple[str, Label | None]]


def read_corpus(path: Path, encoding: str | None = None, warn: Warn = unheeded) -> Corpus:
    """A treebank's words labelled with their analyses, or a text's with their vowels.

    In a text each line is a document of one sentence, and the words lose their vowels.
    Two vocalizations of one word with a slash between them are both right.
    Only Arabic words have labels.
    """
    return _corpus(path.name, _documents(path, encoding, warn))


def read_with_trees(
    path: Path, encoding: str | None = None, warn: Warn = unheeded
) -> tuple[Corpus, list[tree.Sentence]]:
    """A corpus, and those of its sentences that have arcs."""
    documents = list(_documents(path, encoding, warn))
    return _corpus(path.name, documents), trees_of(documents)


def read_plain(path: Path, encoding: str | None = None) -> Corpus:
    """Unlabelled text of any size as its tokens. A file whose name ends in .xz is unpacked."""
    tokens: list[str] = []
    for file in files_in(path):
        try:
            data = lzma.decompress(file.read_bytes()) if file.suffix == ".xz" else file.read_bytes()
        except OSError as error:
            raise AnnotatorError(f"Cannot read {file}: {error.strerror}.") from error
        except lzma.LZMAError as error:
            raise AnnotatorError(f"{file} is damaged or is not an xz file.") from error
        for line in decode(data, file.name, encoding).text.splitlines():
            tokens += map(sys.intern, _PLAIN_TOKEN.findall(_NO_LETTER.sub("", line)))
    if not any(map(is_arabic_word, tokens)):
        raise AnnotatorError(f"{path.name} has no Arabic words.")
    return Corpus(path.name, [], tokens)


def _documents(path: Path, encoding: str | None, warn: Warn) -> Iterator[Document]:
    for file in files_in(path):
        yield from read_texts(file, encoding, warn=warn)


def _corpus(name: str, read: Iterable[Document]) -> Corpus:
    documents: list[list[Sentence]] = []
    for document in read:
        if document.sentences:
            documents.append(_with_topic(_analysed(document)))
        else:
            lines = filter(None, map(_vocalized, document.text.splitlines()))
            documents.extend(_with_topic([line]) for line in lines)
    return Corpus(name, documents)


def _analysed(document: Document) -> list[_Labelled]:
    return [
        [
            (form, Label(token.analysis) if token.analysis and is_arabic_word(form) else None)
            for token in sentence.tokens
            for form in [document.form(token)]
        ]
        for sentence in document.sentences
    ]


def _vocalized(line: str) -> _Labelled:
    if _IRREGULAR.search(line):
        line = " ".join(map(clean, line.split()))
    return [word for token in _TOKEN.findall(line) for word in _words_in(token)]


def _words_in(token: str) -> Iterator[tuple[str, Label | None]]:
    """One word with its right spellings, or the different words that slashes stand between."""
    spellings = token.split("/") if is_arabic_word(token) else [token]
    if len(set(map(bare, spellings))) > 1:
        for part in re.split("(/)", token):
            yield from _words_in(part)
    elif letters := bare(spellings[0]):
        first, *others = (spelling.replace(TATWEEL, "") for spelling in spellings)
        yield letters, Label(None, first, tuple(others)) if _VOWEL_MARK.search(token) else None


def _with_topic(sentences: list[_Labelled]) -> list[Sentence]:
    topic = topic_of([form for sentence in sentences for form, _ in sentence])
    return [
        Sentence(tuple(form for form, _ in words), tuple(label for _, label in words), topic)
        for words in sentences
    ]
