"""The folds that let training see each word as it would be on new text."""

from collections.abc import Iterator, Sequence

from annotator.ranking.labels import Corpus, Sentence

FOLDS = 10
_LONGEST_STRETCH, _FEWEST_STRETCHES = 25, 10 * FOLDS


def _stretch(corpus: Corpus) -> int:
    if any(len(document) > 1 for document in corpus.documents):
        return 1
    return min(_LONGEST_STRETCH, len(corpus.documents) // _FEWEST_STRETCHES + 1)


def folded(corpora: Sequence[Corpus]) -> Iterator[tuple[int, int, Sentence]]:
    """Each sentence with its fold and its corpus's index.

    A document stays in one fold, unless its corpus has too few documents to fill them. Where each
    line is a document, so does a stretch of lines, since neighbouring lines share their rare words.
    """
    for index, corpus in enumerate(corpora):
        if len(corpus.documents) >= 2 * FOLDS:
            stretch = _stretch(corpus)
            for number, document in enumerate(corpus.documents):
                for sentence in document:
                    yield number // stretch % FOLDS, index, sentence
        else:
            sentences = [sentence for document in corpus.documents for sentence in document]
            for number, sentence in enumerate(sentences):
                yield number * FOLDS // len(sentences), index, sentence
