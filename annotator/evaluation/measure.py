"""Measuring rankers on a gold corpus: as they are, or by cross-validation."""

from collections.abc import Iterable, Mapping
from dataclasses import replace

from annotator.evaluation.scores import Scores
from annotator.morphology.analyzer import Analyzer
from annotator.ranking.base import Ranker
from annotator.ranking.classical.corpora import require_treebank
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.ranking.registry import open_ranker, train_model
from annotator.support.errors import AnnotatorError
from annotator.support.progress import Progress, part_of, silent
from annotator.text.letters import bare, is_arabic_word

_BATCH = 200


def _judged(sentence: Sentence, index: int) -> Label | None:
    """A word's label, if the word counts: Arabic, and analysed or vocalized in the gold."""
    label = sentence.label(index)
    if label is None or not is_arabic_word(sentence.words[index]):
        return None
    return label if label.analysis is not None or label.vowels != bare(label.vowels) else None


def _blank_scores(gold: Corpus) -> Scores:
    labels = [
        label
        for document in gold.documents
        for sentence in document
        for index in range(len(sentence.words))
        if (label := _judged(sentence, index))
    ]
    if not labels:
        raise AnnotatorError(f"{gold.name} has no Arabic word with an analysis or vowels.")
    return Scores.for_labels(labels)


def _question(sentence: Sentence, measure: str) -> Sentence:
    """A sentence with nothing in it that gives the answers away."""
    if measure != "vowels":
        return replace(sentence, labels=())
    words, topic = (
        tuple(bare(word) or word for word in words) for words in (sentence.words, sentence.topic)
    )
    return Sentence(words, topic=topic)


def _score(
    scores: Scores, ranker: Ranker, gold: Corpus, numbers: Iterable[int], progress: Progress
) -> None:
    sentences = [
        ((number, place), sentence)
        for number in numbers
        for place, sentence in enumerate(gold.documents[number])
    ]
    for start in range(0, len(sentences), _BATCH):
        progress(start / len(sentences), "Evaluating")
        batch = sentences[start : start + _BATCH]
        questions = [_question(sentence, scores.measure) for _, sentence in batch]
        answers = ranker.rank(questions)
        for (place, sentence), question, rankings in zip(batch, questions, answers, strict=True):
            for index, (form, ranking) in enumerate(zip(question.words, rankings, strict=True)):
                if label := _judged(sentence, index):
                    candidates = (reading.best for reading in ranking)
                    known = ranker.candidates.is_known(form)
                    scores.add(form, label, candidates, known, place, ranking[0].probability)


def evaluate(ranker: Ranker, gold: Corpus, progress: Progress = silent) -> Scores:
    """Score a ranker on a corpus. It sees none of the labels and learns nothing."""
    scores = _blank_scores(gold)
    _score(scores, ranker, gold, range(len(gold.documents)), progress)
    return scores


def cross_validate(
    gold: Corpus,
    folds: int,
    rankers: Mapping[str, Mapping[str, str]],
    analyzer: Analyzer | None = None,
    progress: Progress = silent,
) -> dict[str, Scores]:
    """Score each document with models trained on the other folds alone.

    `rankers` gives each ranker's options. Document n belongs to fold n modulo `folds`.
    """
    count = len(gold.documents)
    if folds < 2:
        raise AnnotatorError("Cross-validation needs at least 2 folds.")
    if folds > count:
        raise AnnotatorError(f"{folds} folds need {folds} documents, and {gold.name} has {count}.")
    scores = {name: _blank_scores(gold) for name in rankers}
    require_treebank(rankers, [gold])
    merged = {key: value for options in rankers.values() for key, value in options.items()}
    for fold in range(folds):
        step = part_of(progress, fold / folds, (fold + 1) / folds)
        rest = Corpus(gold.name, [d for n, d in enumerate(gold.documents) if n % folds != fold])
        model = train_model([rest], list(rankers), analyzer, merged, part_of(step, 0, 0.9))
        for name, options in rankers.items():
            ranker = open_ranker(name, model, analyzer, options)
            _score(scores[name], ranker, gold, range(fold, count, folds), part_of(step, 0.9, 0.9))
    return scores
