import pytest

from annotator.morphology.matching import lemma_key
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.two_stage.counts.plain_lemmas import PlainLemmas, plain_lemma_arrays
from annotator.ranking.two_stage.encoding.word_table import WordTable
from annotator.ranking.two_stage.features.feature_set import GROUPS, FeatureSet
from annotator.support.arrays import codes


@pytest.fixture
def uses(model, analyzer):
    def of(text, *lemmas):
        candidates = Candidates(analyzer, model.part("seen"))
        table = WordTable(candidates, FeatureSet.current(set(GROUPS)).views)
        found = PlainLemmas(plain_lemma_arrays(text.split() * 30, table))
        return found.of(codes([lemma_key(lemma) for lemma in lemmas]))

    return of


def test_an_ambiguous_form_goes_to_the_lemma_that_other_forms_attest(uses):
    first, fourth = uses("يخرج تخرج يخرجون أخرجت أخرجوا أخرجنا", "خَرَج", "أَخرَج").frequency
    assert fourth > 5 * first
    first, fourth = uses("يخرج تخرج يخرجون خرجت خرجوا خرجنا", "خَرَج", "أَخرَج").frequency
    assert first > 5 * fourth


def test_a_verb_with_object_pronouns_counts_as_more_transitive(uses):
    text = "استقبلها يستقبلهم استقبلوا استغرقت يستغرق استغرقوا"
    received, lasted, unknown = uses(text, "اِستَقبَل", "اِستَغرَق", "اِستَنتَج").transitivity
    assert received > lasted > unknown == 0


@pytest.mark.parametrize("text", ["", "only English , 12"])
def test_a_text_without_arabic_words_counts_nothing(uses, text):
    assert uses(text, "كِتاب").frequency.tolist() == [0]
