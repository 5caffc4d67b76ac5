"""Which training corpora set the conventions, and which only add vocabulary."""

from collections.abc import Iterable, Iterator, Sequence

from annotator.morphology.analysis import Origin
from annotator.ranking.conventions import analyses_of, foreign_corpora
from annotator.ranking.labels import Corpus, Sentence
from annotator.support.errors import AnnotatorError


def sentences_of(corpora: Sequence[Corpus]) -> Iterator[Sentence]:
    return (sentence for c in corpora for document in c.documents for sentence in document)


def require_treebank(names: Iterable[str], corpora: Sequence[Corpus]) -> None:
    """Refuse to train the rankers that cannot learn from vowels or lemmas alone."""
    for name in names:
        if name in ("hmm", "mada") and not divide(corpora)[0]:
            raise AnnotatorError(f"The {name} ranker needs a treebank with features to learn from.")


def divide(corpora: Sequence[Corpus]) -> tuple[list[Corpus], list[Corpus]]:
    """The first treebank together with those that tag as it does, and all the other corpora."""
    foreign = foreign_corpora(corpora)
    treebanks: list[Corpus] = []
    others: list[Corpus] = []
    for place, corpus in enumerate(corpora):
        tagged = any(analysis.origin != Origin.LEMMA_ONLY for analysis in analyses_of(corpus))
        (treebanks if tagged and place not in foreign else others).append(corpus)
    return treebanks, others
