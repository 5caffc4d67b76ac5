"""The model part that extends the analyzer with the labels seen in training."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from annotator.morphology.analysis import Analysis
from annotator.morphology.analyzer import Analyzer
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.reading import Source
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

_LISTED = (Source.LEXICON, Source.FUNCTION)


def _letters(analyzer: Analyzer, form: str) -> str:
    return look_up(analyzer, form).letters if is_uthmani(form) else bare(clean(form))


def _other_lemmas(analyzer: Analyzer, filed: Iterable[tuple[str, Analysis]]) -> list[OtherLemma]:
    found = set()
    for form, analysis in filed:
        word = look_up(analyzer, form)
        readings = [*word.readings, *fitted_readings(word, word.readings)]
        found.add(other_lemma(word, readings, analysis))
    return sorted(filter(None, found))


def _additions(
    analyzer: Analyzer, labelled: Mapping[str, Mapping[Label, Sequence[int]]]
) -> dict[Addition, int]:
    """`labelled` gives, for some letters and a label, the fold of each such word.

    Vowels that contradict a word of the lexicon are mostly a typist's slip, so they must recur.
    """
    folds: dict[Addition, list[int]] = {}
    trusted: set[Addition] = set()
    for letters, labels in labelled.items():
        readings = analyzer.readings(letters)
        listed = any(r.source in _LISTED and not r.spelling for r in readings)
        for label, places in labels.items():
            for addition in additions_for(letters, label, readings):
                folds.setdefault(addition, []).extend(places)
                redeclined = isinstance(addition, Stem) and addition.source == Source.LEXICON
                if label.analysis or redeclined or not listed:
                    trusted.add(addition)
    return {
        addition: sum(1 << fold for fold in set(places))
        for addition, places in folds.items()
        if addition in trusted or len(places) > 1
    }


def collect_seen(corpora: Sequence[Corpus], analyzer: Analyzer) -> Part:
    """What the labels add to the analyzer, each addition with a bit for each fold that needs it.

    A treebank with other conventions than the first adds no stems, so that lemmas stay consistent.
    If it is vocalized, it adds its `other_lemmas`.
    """
    foreign = foreign_corpora(corpora)
    labelled: dict[str, dict[Label, list[int]]] = {}
    filed: set[tuple[str, Analysis]] = set()
    for fold, index, sentence in folded(corpora):
        for word, label in zip(sentence.words, sentence.labels, strict=False):
            if label and index in foreign:
                if label.analysis and not is_plain(word) and is_arabic_word(word):
                    filed.add((word, label.analysis))
            elif label:
                labels = labelled.setdefault(_letters(analyzer, word), {})
                labels.setdefault(label, []).append(fold)
    folds = _additions(analyzer, labelled)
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
