"""The model part that extends the analyzer with the labels seen in training."""

from collections.abc import Iterable, Sequence
from typing import Any

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzer import Analyzer
from annotator.morphology.grammar.stem import Stem
from annotator.ranking.candidates.additions import Addition, WholeWord, additions_for
from annotator.ranking.candidates.look_up import fitted_readings, look_up
from annotator.ranking.candidates.other_lemmas import OtherLemma, other_lemma
from annotator.ranking.conventions import foreign_corpora
from annotator.ranking.folds import folded
from annotator.ranking.labels import Corpus, Label
from annotator.ranking.model import Part
from annotator.text.letters import bare, is_arabic_word
from annotator.text.normalize import clean, is_plain
from annotator.text.uthmani import is_uthmani


def _letters(analyzer: Analyzer, form: str) -> str:
    return look_up(analyzer, form).letters if is_uthmani(form) else bare(clean(form))


def _other_lemmas(analyzer: Analyzer, filed: Iterable[tuple[str, Analysis]]) -> list[OtherLemma]:
    found = set()
    for form, analysis in filed:
        word = look_up(analyzer, form)
        readings = [*word.readings, *fitted_readings(word, word.readings)]
        found.add(other_lemma(word, readings, analysis))
    return sorted(filter(None, found))


def collect_seen(corpora: Sequence[Corpus], analyzer: Analyzer) -> Part:
    """What the labels add to the analyzer, each addition with a bit for each fold that needs it.

    A treebank with other conventions than the first adds no stems, so that lemmas stay consistent.
    If it is vocalized, it adds its `other_lemmas`.
    """
    foreign = foreign_corpora(corpora)
    labelled: dict[str, dict[Label, int]] = {}
    filed: set[tuple[str, Analysis]] = set()
    for fold, index, sentence in folded(corpora):
        for word, label in zip(sentence.words, sentence.labels, strict=False):
            if label and index in foreign:
                if label.analysis and not is_plain(word) and is_arabic_word(word):
                    filed.add((word, label.analysis))
            elif label:
                labels = labelled.setdefault(_letters(analyzer, word), {})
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
        "other_lemmas": [list(row) for row in _other_lemmas(analyzer, filed)],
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


def read_other_lemmas(part: Part) -> list[OtherLemma]:
    data: Any = part.data
    return [OtherLemma(*row) for row in data.get("other_lemmas", ())]
