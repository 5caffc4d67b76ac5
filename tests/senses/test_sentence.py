"""Senses in context, phrases and numbers."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.senses.genre import Genre, genre_of
from annotator.senses.sense import TOPICS
from annotator.senses.sentence import gloss_sentence, with_senses
from annotator.senses.topics import topic_lemmas
from annotator.support.paths import resource


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("صَوْتُ/Cons الْبَابِ", "sound of | the door"),
        ("أَصْوَاتُ/Cons النَّاخِبِينَ", "votes of | the voters"),
        ("رَغِبَ فِي السَّفَرِ", "wanted | travelling"),
        ("رَغِبَ عَنْ السَّفَرِ", "turned away from | travelling"),
        ("بَحَثَ الْوَلَدُ عَنْ الْكِتَابِ", "looked | the boy | for | the book"),
        ("رَحَّبُوا بِالضَّيْفِ", "they welcomed | the guest"),
        ("أَكْبَرُ/Cons مَدِينَةٍ", "the largest | city"),
        ("أَكْبَرُ/Ind مِنْ الْبَيْتِ/NOUN", "larger | than | the house"),
        ("تُوُفِّيَ الرَّجُلُ", "died | the man"),
        ("يُمْكِنُنِي", "I can"),
        ("لِحِمَايَةِ/Cons الْأَطْفَالِ", "for protecting | the children"),
        ("الدُّكْتُورُ جَمِيلٌ/ADJ", "Dr | Jamil"),
        ("الْوَرْدُ/NOUN جَمِيلٌ/ADJ", "the roses | beautiful"),
        ("الْمُبَارَاةُ فِي الدَّوْرِ", "the match | in | the round"),
        ("الشَّرِكَةُ مَدِينَةٌ/NOUN لِلْبَنْكِ", "the company | in debt | to the bank"),
        ("يَرْغَبُ الطَّالِبُ/NOUN فِي الْكِتَابِ", "wants | the student | (in) | the book"),
        ("مَدْرَسَةٌ لِلْبَنَاتِ بِالْقَرْيَةِ", "school | for the girls | in the village"),
        ("قَالَ الرَّجُلُ لِلْبَنَاتِ", "said | the man | to the girls"),
        ("لَا/PART تَذْهَبْ/Jus/2", "do not | go"),
        ("لَدَيْهِمْ", "they have"),
        ("يَدَاهُ", "his hands"),
        ("كِتَابَاهُ", "his/its two books"),
        ("قَالَ سَعِيدٌ/ADJ", "said | Said"),
    ],
)
def test_the_context_selects_the_sense(shown, text, english):
    assert shown(text) == english


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("عَلَى الرَّغْمِ مِنْ الْمَطَرِ", "despite | the rain"),
        ("مَا/PART زَالُوا", "still"),
        ("وَغَسِيلُ/Cons الْأَمْوَالِ", "and the money laundering"),
        ("غُرَفُ/Cons نَوْمٍ", "bedrooms"),
        ("لِلْأُمَمِ الْمُتَّحِدَةِ", "to the United Nations"),
        ("وَسَيَتَّخِذُونَ قَرَارَاتٍ", "and they will make decisions"),
        ("غَيَّرْتُ رَأْيِي", "I changed my mind"),
        ("بِالنِّسْبَةِ لِلطُّلَّابِ", "for | the students"),
        ("بِسُرْعَةٍ", "quickly"),
        ("بِسُرْعَةِ/Cons الضَّوْءِ", "with speed of | the light"),
        ("غُرْفَةٌ ، نَوْمٌ", "room | sleep"),
        ("أَحَدَ عَشَرَ", "eleven"),
        ("خَمْسَةٌ وَعِشْرُونَ", "twenty-five"),
        ("ثَلَاثَةُ آلَافٍ وَمِئَةٌ", "three thousand one hundred"),
        ("الْحَادِي وَالْعِشْرُونَ", "the twenty-first"),
        ("ثَلَاثَةٌ وَأَرْبَعَةٌ", "three | and four"),
        ("مُنْذُ عَامِ 1998", "since"),
        ("وَعَامَ 1998", "and in"),
        ("كَثِيرٌ مِنْهُمْ", "many of them"),
        ("وَغَيْرَ أَنَّ", "however"),
        ("بِالْمَدِينَةِ الْمُنَوَّرَةِ", "in Medina"),
    ],
)
def test_a_phrase_has_one_gloss_in_any_inflection(shown, text, english):
    assert shown(text) == english


def test_a_phrases_words_keep_their_own_glosses_for_the_card(sentence):
    words, (phrase,) = gloss_sentence(*sentence("غُرَفُ/Cons نَوْمٍ"), Genre.MODERN)
    assert [word.text for word in words] == ["rooms of", "sleep"]
    assert (phrase.phrase.arabic, phrase.phrase.english) == ("غرفة نوم", "bedroom")


def test_religious_text_gets_its_received_senses(shown):
    assert shown("أَجْرٌ") == "wage"
    assert shown("أَجْرٌ", Genre.RELIGIOUS) == shown("أَجْرٌ", Genre.QURAN) == "reward"


@pytest.mark.parametrize(
    ("text", "genre"),
    [
        ("أعلنت الحكومة اليوم عن خطة جديدة لدعم المدارس", Genre.MODERN),
        ("", Genre.MODERN),
        ("حدثنا سفيان عن الزهري عن أبي هريرة قال قال رسول الله", Genre.RELIGIOUS),
        ("إن الذين آمنوا وعملوا الصالحات لهم جنات تجري من تحتها الأنهار", Genre.QURAN),
        ("ٱلْحَمْدُ لِلَّهِ", Genre.QURAN),
    ],
)
def test_the_genre_is_told_from_the_words(text, genre):
    assert genre_of(text) is genre


@pytest.mark.parametrize(
    ("name", "genre"), [("story.txt", Genre.STORY), ("news.txt", Genre.MODERN)]
)
def test_a_story_is_told_from_news(name, genre):
    assert genre_of(resource("samples", name).read_text("utf-8")) is genre


def test_a_sense_is_doubtful_until_something_selects_it(sentence):
    def doubtful(text):
        return gloss_sentence(*sentence(text), Genre.MODERN).words[0].doubtful

    assert doubtful("صَوْتٌ")
    assert not doubtful("صَوْتُ/Cons الْبَابِ")
    assert not doubtful("مُسْتَشْفًى")


def test_one_sign_of_a_topic_leaves_a_sense_doubtful_and_two_settle_it(sentence):
    def species(text):
        word = gloss_sentence(*sentence(text), Genre.MODERN).words[0]
        return word.text, word.doubtful

    assert species("نَوْعٌ") == ("type", False)
    assert species("نَوْعٌ ، حَشَرَةٌ") == ("species", True)
    assert species("نَوْعٌ ، حَشَرَةٌ ، غَابَةٌ") == ("species", False)


def test_every_topic_has_its_lemmas():
    assert topic_lemmas().keys() == TOPICS.keys()


def test_a_word_that_may_be_a_name_is_doubtful_and_offers_it(sentence):
    word = gloss_sentence(*sentence("كَرِيمٌ/ADJ"), Genre.STORY).words[0]
    assert (word.text, word.doubtful, word.senses[-1].english) == ("generous", True, "Karim")
    assert not gloss_sentence(*sentence("رَجُلٌ كَرِيمٌ/ADJ"), Genre.STORY).words[1].doubtful


def test_the_lexicons_senses_are_doubtful_when_there_are_several():
    def doubtful(gloss):
        analysis = Analysis((Segment("ظظظ", "ظظظ", "NOUN", gloss=gloss),))
        return gloss_sentence(["ظظظ"], [analysis]).words[0].doubtful

    assert doubtful("bank; shore")
    assert not doubtful("shore")


def test_the_learners_sense_is_final(sentence, shown):
    assert shown("غُرَفُ/Cons نَوْمٍ", chosen={0: "chamber"}) == "chambers of | sleep"
    word = gloss_sentence(*sentence("صَوْتٌ"), chosen={0: "vote"}).words[0]
    assert (word.text, word.sense.ours, word.doubtful) == ("vote", True, False)


def test_lemmas_that_look_alike_stay_apart(sentence):
    (city,) = with_senses(*sentence("مَدِينَةٌ/NOUN"))
    assert city.gloss == "city"


def test_a_gloss_that_a_person_typed_is_kept():
    typed = Analysis((Segment("مدينة", "مَدِينَة", "NOUN", gloss="metropolis"),), origin=Origin.USER)
    assert with_senses(["مدينة"], [typed]) == [typed]
    assert gloss_sentence(["مدينة"], [typed]).words[0].text == "metropolis"


WORDS = "على الرغم من في بالنسبة له لهم بحث عن ما زال ألف وخمسة عشر اتخذ قراره بسبب رغب ، 7 x"


@given(st.lists(st.tuples(st.sampled_from(WORDS.split()), st.integers(0, 50)), max_size=8))
def test_phrases_never_overlap_and_every_word_has_a_gloss(analyzer, picks):
    forms = [form for form, _ in picks]
    options = [[a for r in analyzer.readings(form) for a in r.analyses] for form in forms]
    analyses = [o[n % len(o)] if o else None for o, (_, n) in zip(options, picks, strict=True)]
    words, phrases = gloss_sentence(forms, analyses)
    places = [place for phrase in phrases for place in range(phrase.start, phrase.end)]
    assert places == sorted(set(places))
    assert all(phrase.text and phrase.end <= len(forms) for phrase in phrases)
    for word, analysis in zip(words, analyses, strict=True):
        assert bool(word and word.text) == bool(analysis and analysis.origin is not Origin.TOKEN)
