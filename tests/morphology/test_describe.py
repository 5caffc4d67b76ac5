from annotator.morphology.analysis import Analysis, Segment
from annotator.morphology.describe import TERMS, describe, describe_ending, describe_reading


def test_a_word_is_described_by_its_main_segment():
    feats = "Aspect=Imp|Gender=Fem|Mood=Jus|Number=Sing|Person=3|Voice=Pass"
    analysis = Analysis((Segment("و", "وَ", "CCONJ"), Segment("تكتب", "كَتَب", "VERB", feats)))
    reading = ["verb", "imperfect", "passive", "3rd person", "feminine", "singular"]
    assert describe_reading(analysis) == reading
    assert describe_ending(analysis) == ["jussive"]
    assert describe(analysis) == [*reading, "jussive"]
    assert set(describe(analysis)) <= set(TERMS)


def test_an_imperative_is_named_once_and_the_active_voice_never():
    segment = Segment("اكتب", "كَتَب", "VERB", "Mood=Imp|Person=2|Voice=Act")
    assert describe(segment) == ["verb", "imperative", "2nd person"]


def test_a_tag_without_a_term_is_shown_as_written():
    assert describe(Segment("x", "x", "ODD", "Case=Voc")) == ["ODD", "Case=Voc"]
