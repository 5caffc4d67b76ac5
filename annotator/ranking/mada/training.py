"""Training the classifiers, and the rules on what they say of sentences that they never saw."""

from collections.abc import Sequence

import numpy as np

from annotator.ranking.classical.corpora import sentences_of
from annotator.ranking.classical.words import LabelledWords
from annotator.ranking.labels import Corpus, Sentence
from annotator.ranking.mada.combiners import FORM_COLUMN, rule_inputs
from annotator.ranking.mada.decode import Decoder
from annotator.ranking.mada.rules import Rule, learn_rules
from annotator.ranking.mada.svm import Schedule, Weights, fit
from annotator.ranking.mada.window import examples_of
from annotator.ranking.model import Part
from annotator.support.progress import Progress, part_of

SCHEDULE = Schedule(epochs=6, dense_rate=0.1, form_rate=0.3)
_VOCALIZED_SHARE = 0.4
_RULE_SENTENCES = 400
_KEPT_BACK = 10  # one sentence in so many is for the rules
_FEWEST_STEPS = 20_000
"""A small corpus is gone through more often, until this many examples have been seen."""


def _classifiers(sentences: Sequence[LabelledWords], progress: Progress) -> Weights:
    examples = examples_of(sentences)
    epochs = min(100, max(SCHEDULE.epochs, _FEWEST_STEPS // max(len(examples.places), 1)))
    return fit(Weights.blank(), examples, SCHEDULE._replace(epochs=epochs), progress)


def _rules(decoder: Decoder, examples: Sequence[LabelledWords]) -> list[Rule]:
    rows, good = [], []
    for example in examples:
        verdicts = decoder.decode(example.words, [None] * len(example.words))
        for word, accepted, chosen, confidence in zip(*example, *verdicts, strict=True):
            if accepted is not None:
                inputs = rule_inputs(word, chosen, confidence)
                right = {tuple(row) for row in inputs[word.by_reading(accepted) > 0].tolist()}
                for row in sorted(set(map(tuple, inputs.tolist()))):
                    rows.append(row)
                    good.append(row in right)
    return learn_rules(np.array(rows), np.array(good), [FORM_COLUMN])


def vocalized_sample(corpora: Sequence[Corpus], treebank: Sequence[Sentence]) -> list[Sentence]:
    """An even sample of the vocalized sentences, too small to drown the treebank."""
    vocalized = [s for s in sentences_of(corpora) if any(one and one.vowels for one in s.labels)]
    offered, labelled = (sum(len(s.words) for s in some) for some in (vocalized, treebank))
    return vocalized[:: int(offered / (_VOCALIZED_SHARE * labelled)) + 1]


def train_classifiers(
    treebank: Sequence[LabelledWords], vocalized: Sequence[LabelledWords], progress: Progress
) -> Part:
    rest = [example for number, example in enumerate(treebank) if (number + 1) % _KEPT_BACK]
    trial = Decoder(_classifiers([*rest, *vocalized], part_of(progress, 0, 0.4)))
    rules = _rules(trial, treebank[_KEPT_BACK - 1 :: _KEPT_BACK][:_RULE_SENTENCES])
    weights = _classifiers([*treebank, *vocalized], part_of(progress, 0.5, 1))
    return Part({"rules": rules}, weights.arrays())
