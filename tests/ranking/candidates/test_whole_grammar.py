"""Each kind of rare form, with its vowels and without."""

import pytest

from annotator.morphology.matching import lemma_key
from annotator.text.letters import bare

FORMS = [
    # The energetic
    ("لَأَضْرِبَنَّ", 2, "ضَرَب", "Person=1"),
    ("لَتَدْخُلُنَّ", 2, "دَخَل", "Number=Plur|Person=2"),
    ("وَلَنَبْلُوَنَّكُمْ", 4, "بَلَا", "Number=Plur|Person=1"),
    ("لَتَنْسَوُنَّ", 2, "نَسِي", "Number=Plur|Person=2"),
    ("تَتْبَعَانِّ", 1, "تَبِع", "Number=Dual"),
    # Imperatives
    ("اذْهَبَا", 1, "ذَهَب", "Mood=Imp|Number=Dual"),
    ("قُولَا", 1, "قَال", "Mood=Imp|Number=Dual"),
    ("ارْمِيَا", 1, "رَمَى", "Mood=Imp|Number=Dual"),
    ("اجْلِسْنَ", 1, "جَلَس", "Gender=Fem|Mood=Imp|Number=Plur"),
    ("أَطِعْنَ", 1, "أَطَاع", "Gender=Fem|Mood=Imp|Number=Plur"),
    ("ائْذَنْ", 1, "أَذِن", "Mood=Imp"),
    ("وَأْمُرْ", 2, "أَمَر", "Mood=Imp"),
    ("فَأْتِنَا", 3, "أَتَى", "Mood=Imp"),
    ("آمِنُوا", 1, "آمَن", "Mood=Imp"),
    # Pronouns
    ("أَعْطَيْتُكَهُ", 3, "أَعْطَى", "Person=1"),
    ("سَأَلْتُكُمُوهَا", 3, "سَأَل", "Person=1"),
    ("فَاعْبُدُونِ", 3, "عَبَد", "Mood=Imp"),
    ("رَبِّ", 2, "رَبّ", ""),
    # Particles
    ("وَلَأَجْرُ", 3, "أَجْر", "Case=Nom"),
    ("لَلْحَقُّ", 2, "حَقّ", "Definite=Def"),
    ("لَمَعَ", 2, "مَعَ", ""),
    ("أَكَتَبْتَ", 2, "كَتَب", "Aspect=Perf"),
    ("أَفَنَضْرِبُ", 3, "ضَرَب", "Person=1"),
    ("يَاوَلَدُ", 2, "وَلَد", ""),
    ("وَبِسْمِ", 3, "اِسم", "Case=Gen"),
    ("وَلَاشَكَّ", 3, "شَكّ", ""),
    # Frozen and weak verbs
    ("فَبِئْسَ", 2, "بِئس", "Aspect=Perf"),
    ("عَسَيْتُمْ", 1, "عَسَى", "Person=2"),
    ("يَكُ", 1, "كَان", "Mood=Jus"),
    ("آتِي", 1, "أَتَى", "Person=1"),
    ("أُعْطِ", 1, "أَعْطَى", "Mood=Jus|Person=1"),
    ("رُدِدْنَا", 1, "رَدّ", "Voice=Pass"),
    ("أَحْيَا", 1, "أَحيَى", "Aspect=Perf"),
    ("يَكْفُرُ", 1, "كَفَر", "Voice=Act"),
    # Plurals that the tables file as headwords
    ("عِبَادُهُ", 2, "عَبد", "Number=Plur"),
    ("ظُهُورِهِمْ", 2, "ظَهر", "Number=Plur"),
    ("آبَاؤُنَا", 2, "أَب", "Number=Plur"),
]


@pytest.mark.parametrize(("word", "size", "lemma", "feats"), FORMS)
def test_a_form_is_offered_with_and_without_vowels(untrained, fitting, word, size, lemma, feats):
    def right(analysis):
        stated = set(filter(None, feats.split("|"))) <= set(analysis.main.feats.split("|"))
        same = lemma_key(analysis.lemma) == lemma_key(lemma)
        return stated and same and len(analysis.segments) == size and analysis.main.gloss

    assert any(right(analysis) for _, analysis in fitting(word))
    assert any(right(a) for reading in untrained.readings(bare(word)) for a in reading.analyses)


def test_rare_forms_are_marked_and_push_no_reading_out(untrained):
    sources = {(len(r.analysis(0).segments), r.source) for r in untrained.readings("أكتب")}
    assert {(2, "rare"), (1, "lexicon")} <= sources and (2, "lexicon") not in sources
    assert not [r for r in untrained.readings("اكتب") if r.source == "rare"]


@pytest.mark.parametrize(
    ("word", "gloss", "dialect"),
    [("عشان", "because", "EGY"), ("وهيك", "like this", "LEV"), ("وايد", "much", "GLF")],
)
def test_a_dialect_word_has_its_own_reading(untrained, word, gloss, dialect):
    (reading,) = [r for r in untrained.readings(word) if r.source == "dialect"]
    assert gloss in reading.analysis(0).main.gloss and dialect in reading.clues
    assert reading.morph_tag.endings == (("", "", ""),)
