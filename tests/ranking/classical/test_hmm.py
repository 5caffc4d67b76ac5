from itertools import product

import numpy as np
import pytest

from annotator.ranking.hmm.classifier import Classifier, Paths
from annotator.ranking.hmm.combine import combine_posteriors, combine_tags, pos_voters
from annotator.ranking.hmm.counts import SegmentCounts, count_segments
from annotator.ranking.hmm.patterns import augmented_form
from annotator.ranking.hmm.segments import AnalyzerTags, SegmentTagger
from annotator.ranking.hmm.tags import GENDER, NUMBER, PERSON, POS, SCHEMES, TENSE, VOICE
from annotator.ranking.hmm.trigrams import Trigrams
from annotator.ranking.hmm.unknown import MODELS, Guesser

NOUN = ("NOUN", "", "", "Def", "Sing", "", "", "Nom", "")
PLURAL = ("NOUN", "", "", "Def", "Plur", "", "", "Gen", "")
VERB = ("VERB", "3", "Masc", "", "Sing", "Imp", "Act", "", "Ind")
ADP = ("ADP", *[""] * 8)
SENTENCES = [
    [("يكتب", VERB), ("الولد", NOUN), ("عن", ADP), ("الرحلات", PLURAL)],
    [("يبحث", VERB), ("الرجل", NOUN), ("في", ADP), ("المكتبات", PLURAL)],
    [("يجلس", VERB), ("الطفل", NOUN)],
] * 3


@pytest.fixture(scope="module")
def counts():
    return SegmentCounts("test", count_segments("test", SENTENCES))


def test_deleted_interpolation_by_hand():
    # (0,0,1) is best told by its trigram: 2/2 against 2/3 and 2/6. (1,0,2) is met once: only its
    # unigram is left, 3/6. For (0,1,2) the bigram's 2/2 ties with the trigram's; the lower wins.
    tags = np.array([(0, 0, 1), (1, 0, 2), (0, 1, 2)])
    trigrams = Trigrams(3, tags, np.array([3, 1, 3]))
    assert trigrams.weights == pytest.approx([1 / 7, 3 / 7, 3 / 7])
    expected = 1 / 7 * 3.5 / 8.5 + 3 / 7 * 3 / 4 + 3 / 7 * 3 / 3
    assert trigrams.probability(0, 0, 1) == pytest.approx(expected)
    assert trigrams.probability(0, 0, np.arange(3)).sum() == pytest.approx(1)


def test_words_of_several_segments_are_decoded_as_their_segments_would_be(counts):
    classifier = Classifier(counts, (POS, NUMBER))
    words = [[(2,), (2, 3), (5, 2, 4)], [(3,), (4,)], [(2, 4, 3, 5), (5,)], [(3, 2)]]
    emissions = [np.arange(1, len(word) + 1) / 10 for word in words]
    expected = [np.zeros(len(word)) for word in words]
    for path in product(*(range(len(word)) for word in words)):
        tags = [0, 0, *(tag for word, n in zip(words, path, strict=True) for tag in word[n]), 0]
        runs = (tags[i : i + 3] for i in range(len(tags) - 2))
        weight = np.prod([classifier.trigrams.probability(*run) for run in runs])
        weight *= np.prod([emitted[n] for emitted, n in zip(emissions, path, strict=True)])
        for shares, n in zip(expected, path, strict=True):
            shares[n] += weight
    found = classifier.decode(list(map(Paths.of, words)), emissions, [None] * len(words))
    for posterior, shares in zip(found, expected, strict=True):
        assert posterior == pytest.approx(shares / shares.sum())


@pytest.mark.parametrize(
    ("word", "pattern"),
    [
        ("كتب", "XXX"),
        ("كاتب", "XاXX"),
        ("مكتبة", "مXXXة"),
        ("كتاب", "XXاX"),
        ("معامل", "مXاXX"),
        ("يعملون", "يXXXون"),
        ("متعاملون", "متXاXXون"),
        ("اجتماع", "اXتXاX"),
        ("يستخرج", "يستXXX"),
        ("تخرج", "تXXX"),
    ],
)
def test_patterns_are_those_of_the_paper(word, pattern):
    assert augmented_form(word) == pattern


def test_each_lexical_model_looks_at_its_own_end_of_the_word(counts):
    def chance(model, form, tag):
        return Guesser(counts, MODELS[model]).guess(form)[counts.tags.index(tag)]

    assert chance("lm1", "قصات", PLURAL) > chance("lm2", "قصات", PLURAL)
    assert chance("lm2", "يفرح", VERB) > chance("lm1", "يفرح", VERB)
    both = (chance("lm1", "يفرح", VERB) + chance("lm2", "يفرح", VERB)) / 2
    assert chance("lm3", "يفرح", VERB) == pytest.approx(both)
    assert chance("lm6", "يفرح", VERB) > chance("lm5", "يفرح", VERB)


@pytest.mark.parametrize("scheme", SCHEMES)
def test_every_scheme_tags_unknown_segments_with_no_dictionary(counts, scheme):
    tagger = SegmentTagger(counts, scheme, "hierarchical", "lm3")
    tags = tagger.tag(["يذهب", "الكلب", "عن", "الغابات"])
    assert tags == [tag[:7] for tag in (VERB, NOUN, ADP, PLURAL)]


def test_the_analyzer_knows_a_broken_plural_that_affixes_miss(counts, analyzer):
    def number(model):
        dictionary = AnalyzerTags(analyzer, counts, {})
        tagger = SegmentTagger(counts, "direct", "simple", model, dictionary=dictionary)
        return [tagger.tag([form])[0][NUMBER] for form in ("الأطفال", "الإقبال")]

    assert number("lm5") == ["Plur", "Sing"] != number("lm3")


def test_combiners_of_tags():
    answers = [
        [{POS: "ADJ", PERSON: "", GENDER: "Fem"}],
        [{POS: "NOUN", 3: "Def", NUMBER: "Sing"}, {POS: "ADJ", 3: "Ind", NUMBER: "Sing"}],
        [{POS: "NOUN", TENSE: "Perf", VOICE: ""}],
    ]
    relevant = {"NOUN": {3, NUMBER}, "ADJ": {3, NUMBER, GENDER}}

    def combined(combiner, accuracy):
        voters = pos_voters(combiner, SCHEMES["triple"], accuracy)
        return combine_tags(answers, voters, {} if combiner == "simple" else relevant)

    assert combined("simple", [0, 1, 0]) == ("ADJ", "", "Fem", "Def", "Sing", "Perf", "")
    assert combined("hierarchical", [0, 1, 0]) == ("ADJ", "", "Fem", "Ind", "Sing", "", "")
    assert combined("majority", [1, 0, 0]) == ("NOUN", "", "", "Def", "Sing", "", "")
    assert [combined("best", best)[POS] for best in ([1, 0, 0], [0, 1, 0])] == ["ADJ", "NOUN"]


def test_combiners_of_posteriors():
    posteriors = [np.array(shares) for shares in ([0.99, 0.01], [0.4, 0.6], [0.4, 0.6])]
    winners = [
        combine_posteriors(combiner, posteriors, voters, np.array([0, 1])).argmax()
        for combiner, voters in (("simple", [0]), ("best", [1]), ("majority", [0, 1, 2]))
    ]
    assert winners == [0, 1, 1]
