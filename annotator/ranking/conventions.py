"""Telling treebanks that share the first one's conventions from those that do not."""

from collections.abc import Iterator, Sequence

from annotator.morphology.analysis import Analysis, Origin
from annotator.ranking.labels import Corpus

_SHARED = 0.9


def analyses_of(corpus: Corpus) -> Iterator[Analysis]:
    for document in corpus.documents:
        for sentence in document:
            yield from (label.analysis for label in sentence.labels if label and label.analysis)


def _signature(analysis: Analysis) -> tuple[str, ...]:
    main = analysis.main
    return (main.upos, *main.features)


def foreign_corpora(corpora: Sequence[Corpus]) -> set[int]:
    """The treebanks that give their parts of speech other features than the first one does."""
    known: set[tuple[str, ...]] = set()
    foreign = set()
    for index, corpus in enumerate(corpora):
        signatures = [_signature(a) for a in analyses_of(corpus) if a.origin != Origin.LEMMA_ONLY]
        if not known:
            known = set(signatures)
        elif sum(signature in known for signature in signatures) < _SHARED * len(signatures):
            foreign.add(index)
    return foreign
