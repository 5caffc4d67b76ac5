"""The paper's worked example (section 3), and values computed by hand.

Our copy of the paper lacks its tables. TRAINING is a table that agrees with everything that its
text says of the four instances; the expected values are those that the text prints.
"""

from math import log, log10

import numpy as np
import pytest

from annotator.ranking.possibilistic.classifier import Blocks, Classifier, Formulas, occurrences

VALUES = ["NOUN", "VERB_PERFECT", "NOUN_PROP", "VERB_IMPERFECT", "PRON_3MS", "PREP", "CONJ"]
NOUN, VERB, NAME = range(3)
TRAINING = [  # POS-2, POS-1, POS+1, POS+2, class
    ("PREP", "CONJ", "VERB_IMPERFECT", "PREP", "NOUN NOUN_PROP"),
    ("PREP", "VERB_PERFECT NOUN", "CONJ", "VERB_IMPERFECT", "NOUN"),
    ("NOUN", "PREP", "NOUN", "NOUN", "NOUN"),
    ("PRON_3MS", "NOUN", "NOUN", "NOUN", "VERB_PERFECT"),
]
QUESTION = ("NOUN_PROP PRON_3MS", "VERB_PERFECT", "PREP", "VERB_IMPERFECT")


def memberships(cell):
    return [(value in cell.split()) / len(cell.split()) for value in VALUES]


def instances(*rows):
    return np.array([[share for cell in row[:4] for share in memberships(cell)] for row in rows])


def trained(**formulas):
    classes = np.array([memberships(row[4])[:3] for row in TRAINING])
    counts = occurrences(instances(*TRAINING), classes)
    return Classifier(counts, Blocks([len(VALUES)] * 4), Blocks([3]), Formulas(**formulas))


def row(attribute, value):
    return attribute * len(VALUES) + VALUES.index(value)


def test_counts_are_shared_among_imprecise_values_and_classes():
    classifier = trained()
    assert classifier.counts[row(2, "VERB_IMPERFECT"), NAME] == 0.5
    assert classifier.counts[row(1, "VERB_PERFECT"), NOUN] == 0.5
    assert classifier.class_counts.tolist() == [2.5, 1, 0.5]
    assert classifier.frequencies[row(1, "VERB_PERFECT"), NOUN] == 0.5
    assert classifier.frequencies[row(3, "VERB_IMPERFECT"), NOUN] == 1


def test_information_and_gains_are_those_printed():
    assert trained().information[0] == pytest.approx(1.29, abs=0.01)
    assert trained().gains[:, 0] == pytest.approx([0.89, 0.70, 0.54, 0.54], abs=0.01)


def test_a_zero_frequency_makes_every_class_impossible_as_printed():
    assert np.exp(trained().log_possibility(instances(QUESTION))).tolist() == [[0, 0, 0]]


def test_necessity_is_that_printed():
    assert trained().necessity(instances(QUESTION))[0] == pytest.approx([0.60, 0.95, 0], abs=0.005)


def test_the_printed_reweighted_necessity_divides_by_the_gain():
    found = trained(gain="divide").necessity(instances(QUESTION))[0]
    assert found == pytest.approx([0.92, 1.07, 0], abs=0.01)


def test_formula_22_multiplies_by_the_gain():
    classifier = trained(gain="multiply")
    gains = classifier.gains[:, 0]
    noun = 1 - (1 - log10(3) * 0.5 * gains[1]) * (1 - log10(3) * gains[3])
    verb = log10(3) / 0.5 * gains[0]
    assert classifier.necessity(instances(QUESTION))[0] == pytest.approx([noun, verb, 0])


def test_possibility_is_the_product_of_frequencies_and_imprecision_rates():
    found = np.exp(trained().log_possibility(instances(TRAINING[1])))[0]
    assert found == pytest.approx([1 * (0.5 * 0.5) * (0.5 * 0.5) * 1 * 1, 0, 0])


def test_as_a_factor_the_gain_cannot_reorder_possibilities():
    plain, weighted = (
        trained(gain=gain, smoothing=1).log_possibility(instances(QUESTION))[0]
        for gain in ("none", "multiply")
    )
    gains = trained().gains[:, 0]
    assert weighted - plain == pytest.approx([log(gains.prod() * gains[0])] * 3)


def test_smoothing_leaves_no_class_impossible():
    assert (np.exp(trained(smoothing=1).log_possibility(instances(QUESTION))) > 0).all()


def test_adapted_measures_stay_in_range_and_follow_the_evidence():
    classifier = trained(gain="multiply", smoothing=0.1, adapted=True)
    asked = instances(*TRAINING[1:])
    necessity = classifier.necessity(asked)
    assert ((necessity >= 0) & (necessity <= 1)).all()
    assert necessity.argmax(1).tolist() == [NOUN, NOUN, VERB]
    assert classifier.log_possibility(asked).argmax(1).tolist() == [NOUN, NOUN, VERB]
