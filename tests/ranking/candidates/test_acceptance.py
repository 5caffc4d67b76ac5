import pytest

from annotator.ranking.candidates.acceptance import acceptable
from annotator.ranking.labels import Label
from annotator.text.letters import bare


def allowed(untrained, word):
    readings = untrained.readings(bare(word))
    return [readings[r].analysis(e) for r, e in acceptable(Label(None, word), readings)]


@pytest.mark.parametrize(
    ("word", "mood"),
    [("يَشْرَبُ", "Ind"), ("يَشْرَبَ", "Sub"), ("يَشْرَبْ", "Jus"), ("يَشْرَبِ", "Jus"), ("يَقْرَؤُهُ", "Ind")],
)
def test_a_final_vowel_allows_one_mood(untrained, word, mood):
    assert {one.main.features["Mood"] for one in allowed(untrained, word)} == {mood}


@pytest.mark.parametrize(
    ("word", "alone"), [("مِنَ", "مِنْ"), ("لَهُمُ", "لَهُمْ"), ("قَالَتِ", "قَالَتْ"), ("أَلْقَوُا", "أَلْقَوْا")]
)
def test_a_helping_vowel_stands_for_a_sukun(untrained, word, alone):
    assert alone in {one.vocalized for one in allowed(untrained, word)}
