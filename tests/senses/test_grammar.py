"""What English words differently from Arabic, and coarse senses."""

import pytest

from annotator.morphology.analysis import Analysis, Segment
from annotator.senses.genre import Genre
from annotator.senses.sentence import gloss_sentence


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("17 كِتَابًا", "books"),
        ("عِشْرُونَ/NUM رَجُلًا/NOUN", "twenty | men"),
        ("1 كِتَابٌ", "book"),
        ("تِلْكَ الْمَدْرَسَةُ", "that | school"),
        ("كَانُوا يَلْعَبُونَ", "they were | playing"),
        ("كَانَ الْوَلَدُ يُحِبُّ", "was | the boy | loved"),
        ("لَمْ يُكْتَبْ", "not | was written"),
        ("لَمْ يَكْتُبْ", "did not | write"),
        ("وَلَمْ يَكْتُبُوا", "and they did not | write"),
        ("شَعَرَ الْوَلَدُ بِالْجُوعِ", "felt | the boy | hungry"),
        ("لَنْ يَسْتَطِيعَ", "will not | be able"),
        ("تَمَّ بَيْعُ/Cons الْبَيْتِ/NOUN", "was | sold | the house"),
        ("بِشَكْلٍ/Ind سِيَاسِيٍّ/ADJ", "politically"),
        ("بِطَرِيقَةٍ/Ind غَرِيبَةٍ/ADJ", "in a strange way"),
        ("قَالَ الْأُورُوبِّيُّونَ/ADJ", "said | the Europeans"),
        ("فِي الْمَكَانِ نَفْسِهِ", "in | the place | same"),
        ("جَاءَ الرَّجُلُ نَفْسُهُ", "came | the man | himself/itself"),
        ("أُمُّهَا", "her mother"),
        ("بَابُهَا", "her/its door"),
        ("يَحْتَاجُ لِلْمَاءِ", "needs | the water"),
    ],
)
def test_the_gloss_follows_english_grammar(shown, text, english):
    assert shown(text) == english


def _word(lemma, gloss):
    return Analysis((Segment(lemma, lemma, "NOUN", "Definite=Ind", gloss=gloss),))


@pytest.mark.parametrize("genre", [Genre.MODERN, Genre.STORY, Genre.RELIGIOUS])
@pytest.mark.parametrize("analysis", [_word("مَنِيّ", "semen"), _word("ظظظ", "whore; prostitute")])
def test_a_coarse_sense_that_nothing_selects_is_offered_but_not_shown(analysis, genre):
    (word,) = gloss_sentence([analysis.main.form], [analysis], genre).words
    assert (word.text, word.doubtful) == ("?", True)
    assert word.senses[1].english in analysis.gloss


def test_a_coarse_sense_is_shown_where_its_context_or_the_learner_selects_it():
    forms, analyses = ["مني", "نطفة"], [_word("مَنِيّ", "semen"), _word("نُطفَة", "drop")]
    assert gloss_sentence(forms, analyses, Genre.MODERN).words[0].text == "semen"
    assert gloss_sentence(forms[:1], analyses[:1], chosen={0: "semen"}).words[0].text == "semen"
