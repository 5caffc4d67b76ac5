import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.seen import collect_seen
from annotator.ranking.labels import Corpus, Label, Sentence
from annotator.text.letters import bare


def treebank(form, lemma, upos, feats=""):
    return Analysis((Segment(form, lemma, upos, feats),), origin=Origin.CORPUS)


def candidates_after(analyzer, *documents):
    return Candidates(analyzer, collect_seen([Corpus("test", documents)], analyzer))


def lemmas(readings):
    return {reading.lemma for reading in readings}


def allowed(candidates, form, label):
    readings = candidates.readings(form)
    return [readings[r].analysis(e) for r, e in candidates.acceptable(form, label, readings)]


@given(
    st.text(st.characters(min_codepoint=0x600, max_codepoint=0x6FF), min_size=1, max_size=12)
    | st.text(min_size=1, max_size=6)
)
def test_every_token_has_a_candidate(untrained, token):
    readings = untrained.readings(token)
    assert readings
    assert all(a.segments and a.lemma for reading in readings for a in reading.analyses)
    assert len(untrained.vowel_clashes(token, readings)) == len(readings)


def test_each_kind_of_label_allows_its_candidates(untrained):
    plural = treebank("كتب", "كِتَاب", "NOUN", "Case=Gen|Definite=Ind|Number=Plur")
    assert [a.vocalized for a in allowed(untrained, "كتب", Label(plural))] == ["كُتُبٍ"]
    assert {a.tag for a in allowed(untrained, "كتب", Label(vowels="كُتِبَ"))} == {
        "VERB_PERFECT_PASSIVE+PVSUFF_SUBJ:3MS"
    }
    lemma_only = treebank("كتب", "كَتَب", "VERB")._replace(origin=Origin.LEMMA_ONLY)
    assert {a.vocalized for a in allowed(untrained, "كتب", Label(lemma_only))} == {"كَتَبَ", "كُتِبَ"}
    for reading in untrained.readings("وكتبت"):
        for analysis in reading.analyses:
            assert allowed(untrained, "وكتبت", Label(analysis)) == [analysis]


def test_a_label_seen_in_training_is_offered_with_other_clitics(analyzer, untrained):
    label = Label(treebank("الجنيه", "جَنِيه", "NOUN", "Case=Gen|Definite=Def|Number=Sing"))
    trained = candidates_after(analyzer, [Sentence(("الجنيه",), (label,))])
    assert "جَنِيه" not in lemmas(untrained.readings("وبجنيهات"))
    assert "جَنِيه" in lemmas(trained.readings("وبجنيهات"))
    assert "جَنِيه" not in lemmas(trained.held_out("الجنيه", 0))
    assert trained.held_out("الجنيه", 1) is None
    assert trained.is_known("الجنيه") and not trained.is_known("جنيهات")


def test_a_name_is_learned_from_its_vowels(analyzer):
    trained = candidates_after(analyzer, [Sentence(("زريع",), (Label(vowels="زُرَيْعٍ"),))])
    vocalized = {a.vocalized for r in trained.readings("وزريع") for a in r.analyses}
    assert {"وَزُرَيْعٌ", "وَزُرَيْعِ"} <= vocalized


@pytest.mark.parametrize(
    ("segment", "other_forms"),
    [
        (
            Segment("زرنوف", "زُرنُوف", "NOUN", "Gender=Masc|Number=Sing", "", "gadget"),
            "بالزرنوف زرنوفان زرنوفاتهم",
        ),
        (Segment("زرنف", "زَرنَف", "VERB", "Aspect=Perf|Person=3", "", "gadget"), "زرنفت سيزرنفونها"),
    ],
)
def test_a_typed_lemma_is_offered_in_other_forms_until_it_is_removed(
    analyzer, segment, other_forms
):
    candidates, typed = candidates_after(analyzer), Analysis((segment,), origin=Origin.USER)

    def offered(form):
        return any(r.analysis(0).main.gloss == "gadget" for r in candidates.readings(form))

    assert not any(map(offered, other_forms.split()))
    candidates.set_entries([(segment.form, typed)])
    assert typed in allowed(candidates, segment.form, Label(typed))
    assert all(map(offered, other_forms.split()))
    candidates.set_entries([])
    assert not any(map(offered, other_forms.split()))


def test_a_treebank_analysis_is_completed(untrained):
    analysis = untrained.complete(
        "كتب", treebank("كتب", "كِتَاب", "NOUN", "Case=Nom|Definite=Ind|Number=Plur")
    )
    assert (analysis.vocalized, analysis.lemma_id) == ("كُتُبٌ", "kitAb_1")
    assert "book" in analysis.gloss and analysis.origin == Origin.CORPUS


def test_a_typo_in_the_vowels_removes_no_reading(untrained):
    assert lemmas(untrained.readings("كِتِبِ")) >= lemmas(untrained.readings("كتب"))
    assert bare(untrained.letters("كِتِبِ")) == "كتب"


@pytest.mark.parametrize(
    ("typed", "letters"),
    [
        ("ذٰلِكَ", "ذلك"),
        ("وَبِهٰذَيْنِ", "وبهذين"),
        ("ٱلْكِتَٰبُ", "الكتاب"),
        ("الْإِجْرَاءَاتِ", "الإجراءات"),
        ("ٱلْقُرْءَانُ", "القرآن"),
        ("ءَامَنُوا", "آمنوا"),
        ("الأسلميين", "الأسلميين"),
    ],
)
def test_a_typed_word_is_analysed_as_the_word_that_is_meant(untrained, typed, letters):
    assert untrained.letters(typed) == letters


def test_lemmas_alone_are_completed_however_the_word_was_split(untrained):
    segments = (Segment("ب", "بِ", "ADP"), Segment("الكتاب", "كِتَاب", "NOUN"))
    analysis = untrained.complete("وبالكتاب", Analysis(segments, origin=Origin.LEMMA_ONLY))
    assert [s.form for s in analysis.segments] == ["ب", "الكتاب"]
    assert analysis.main.gloss.startswith("book")
