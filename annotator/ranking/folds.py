"""The folds that let training see each word as it would be on new text."""

from collections.abc import Iterator, Sequence

from annotator.ranking.labels import Corpus, Sentence

FOLDS = 10


def folded(corpora: Sequence[Corpus]) -> Iterator[tuple[int, int, Sentence]]:
    """Each sentence with its fold and its corpus's index.

    A document stays in one fold, unless its corpus has too few documents to fill them.
    """
    for index, corpus in enumerate(corpora):
        if len(corpus.documents) >= 2 * FOLDS:
            for number, document in enumerate(corpus.documents):
                for sentence in document:
                    yield number % FOLDS, index, sentence
        else:
            sentences = [sentence for document in corpus.documents for sentence in document]
            for number, sentence in enumerate(sentences):
                yield number * FOLDS // len(sentences), index, sentence
