"""Single words as English."""

import pytest

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.senses.wording import parts, short_gloss
from annotator.text.letters import bare


@pytest.mark.parametrize(
    ("word", "english"),
    [
        ("وَبِكُتُبِهِمْ", "and with their books"),
        ("كَتَبَ", "wrote"),
        ("كُتِبَ", "was written"),
        ("كَتَبُوا", "they wrote"),
        ("يَكْتُبُ", "writes"),
        ("تُكْتَبُونَ", "you are written"),
        ("سَنَكْتُبُهُمْ", "we will write them"),
        ("اُكْتُبْ", "write!"),
        ("كَانُوا", "they were"),
        ("لَسْتُ", "I am not"),
        ("الرِّجَالُ", "the men"),
        ("كِتَابَانِ", "two books"),
        ("عِشْرُونَ", "twenty"),
        ("كُلُّهُمْ", "all of them"),
        ("لِأَنَّهُمْ", "because they"),
        ("اِنْتِهَاكَاتٌ", "violations"),
        ("إِجْرَاءَاتٌ", "measures"),
        ("أَنْفُسُنَا", "ourselves"),
        ("أُخْتِي", "my sister"),
        ("صِغَارُهُمْ", "their young ones"),
        ("أَكْبَرُهُمْ", "largest of them"),
        ("أَخْرَجُوهُمْ", "they took them out"),
        ("جِدًّا", "very"),
        ("اِسْتَلْقَى", "lay down"),
    ],
)
def test_a_gloss_reads_as_english(read, word, english):
    assert short_gloss(read(word)) == english


@pytest.mark.parametrize(
    ("gloss", "english"),
    [
        ("unite (active participle)", "uniting"),
        ("give up (passive participle)", "given up"),
        ("submit (verbal noun)", "submitting"),
        ("be scattered (active participle)", "scattered"),
        ("copulate with; wed", "wed"),
    ],
)
def test_the_lexicons_gloss_is_used_without_terms_or_coarseness(gloss, english):
    assert short_gloss(Analysis((Segment("س", "س", "NOUN", gloss=gloss),))) == english


def test_parts_are_in_the_order_written(read):
    assert [part.meaning for part in parts(read("وَبِكُتُبِهِمْ"))] == ["and", "with", "books", "their"]
    found = [(bare(part.arabic), part.meaning) for part in parts(read("وَالشَّمْسُ"))]
    assert found == [("و", "and"), ("ال", "the"), ("شمس", "sun")]


def test_a_typed_sense_is_inflected_and_otherwise_kept(read):
    assert short_gloss(read("كَتَبُوا"), "jot down") == "they jotted down"
    assert short_gloss(read("كِتَابٌ"), "tome/volume (big)") == "tome/volume (big)"


@pytest.mark.parametrize(("name", "latin"), [("بُوتْشِيلِي", "Bochili"), ("قَحْطُوب", "Qahtub")])
def test_an_unknown_name_is_spelled_in_latin_letters(name, latin):
    segment = Segment(bare(name), name, "PROPN", vocalized=name)
    assert short_gloss(Analysis((segment,), name, origin=Origin.GUESS)) == latin
