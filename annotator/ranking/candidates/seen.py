"""The model part that extends the analyzer with the labels seen in training."""

from collections.abc import Sequence
from typing import Any

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzer import Analyzer
from annotator.morphology.grammar.stem import Stem
from annotator.ranking.candidates.additions import Addition, WholeWord, additions_for
from annotator.ranking.conventions import foreign_corpora
from annotator.ranking.folds import folded
from annotator.ranking.labels import Corpus, Label
from annotator.ranking.model import Part
from annotator.text.letters import bare
from annotator.text.normalize import clean


def collect_seen(corpora: Sequence[Corpus], analyzer: Analyzer) -> Part:
    """What the labels add to the analyzer, each addition with a bit for each fold that needs it.

    A treebank with other conventions than the first adds nothing, so that lemmas stay consistent.
    """
    foreign = foreign_corpora(corpora)
    labelled: dict[str, dict[Label, int]] = {}
    for fold, index, sentence in folded(corpora):
        for word, label in zip(sentence.words, sentence.labels, strict=False):
            if label and index not in foreign:
                labels = labelled.setdefault(bare(clean(word)), {})
                labels[label] = labels.get(label, 0) | 1 << fold
    folds: dict[Addition, int] = {}
    for letters, labels in labelled.items():
        readings = analyzer.readings(letters)
        for label, mask in labels.items():
            for addition in additions_for(letters, label, readings):
                folds[addition] = folds.get(addition, 0) | mask
    analysed = [word for word, labels in labelled.items() if any(one.analysis for one in labels)]
    data = {
        "words": " ".join(sorted(analysed or labelled)),
        "stems": [[*stem, mask] for stem, mask in folds.items() if isinstance(stem, Stem)],
        "whole_words": [
            [word.letters, word.analysis.to_json(), mask]
            for word, mask in folds.items()
            if isinstance(word, WholeWord)
        ],
    }
    return Part(data, {})


def read_seen(part: Part) -> list[tuple[Addition, int]]:
    data: Any = part.data
    stems: list[tuple[Addition, int]] = [(Stem(*row[:-1]), row[-1]) for row in data["stems"]]
    return stems + [
        (WholeWord(letters, Analysis.from_json(analysis)), mask)
        for letters, analysis, mask in data["whole_words"]
    ]
