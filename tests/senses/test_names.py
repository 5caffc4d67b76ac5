"""Names that look like common words, and the spelling of unknown ones."""

import pytest

from annotator.morphology.analysis import Analysis, Origin, Segment
from annotator.senses.files import our_lines
from annotator.senses.genre import Genre
from annotator.senses.names.foreign import foreign_name
from annotator.senses.names.signs import names_in
from annotator.senses.sentence import gloss_sentence
from annotator.senses.wording import short_gloss


@pytest.mark.parametrize(
    ("text", "english"),
    [
        ("صَحِيفَةُ/Cons الْوَطَنِ", "newspaper of | Al-Watan"),
        ("« الْوَطَنُ »", "Al-Watan"),
        ("حُبُّ/Cons الْوَطَنِ", "love of | the homeland"),
        ("مَدِينَةُ/Cons الْخَبَرِ", "city of | Khobar"),
        ("مَدِينَةٌ/NOUN جَمِيلَةٌ/ADJ", "city | beautiful"),
        ("نَادِي/Cons الشَّبَابِ", "club of | al-Shabab"),
        ("مُدَرِّبُ/Cons الْهِلَالِ", "coach of | al-Hilal"),
        ("ظَهَرَ الْهِلَالُ", "appeared | the crescent"),
        ("الْمُهَنْدِسُ/NOUN مُسَاعِدٌ/NOUN", "the engineer | Musaid"),
        ("سَعِيدٌ/ADJ النَّجَّارُ/NOUN", "Said | al-Najjar"),
        ("جَاءَ النَّجَّارُ/NOUN", "came | the carpenter"),
        ("أُخْتِي أَمَلٌ", "my sister | Amal"),
    ],
)
def test_the_words_around_a_name_show_it(shown, text, english):
    assert shown(text) == english


def test_a_name_is_doubtful_unless_its_sign_is_sure_and_keeps_the_words_senses(sentence):
    sure = gloss_sentence(*sentence("صَحِيفَةُ/Cons الْوَطَنِ"), Genre.MODERN).words[1]
    likely = gloss_sentence(*sentence("أُخْتِي أَمَلٌ"), Genre.MODERN).words[1]
    assert (sure.doubtful, likely.doubtful) == (False, True)
    assert "homeland" in [sense.english for sense in sure.senses]


def test_a_name_that_a_document_introduces_is_one_elsewhere_in_it(shown):
    names = names_in("كانت هناك بنت اسمها أمل. وزارت محافظة «الضالع» ومدينة كبيرة.")
    assert names == {"امل", "الضالع"}
    assert shown("مَعَ أَمَلٍ") == "with | hope"
    assert shown("مَعَ أَمَلٍ", names=names) == "with | Amal"


def test_a_repeated_first_name_is_one_unless_it_also_has_the_article():
    assert names_in("لعب فارس. نام فارس. أكل فارس.") == {"فارس"}
    assert not names_in("لعب فارس. نام فارس. أكل فارس. جاء الفارس.")


def test_a_name_that_is_known_is_still_an_adjective_after_its_subject(shown):
    assert shown("أَنَا سَعِيدٌ/ADJ", Genre.STORY, names={"سعيد"}) == "I | happy"


def test_the_learners_choice_undoes_a_name(shown):
    assert shown("مَدِينَةُ/Cons الْخَبَرِ", chosen={1: "news"}) == "city of | news"


def test_every_sign_is_of_a_known_kind():
    kinds = [line.kind for line in our_lines("name_signs.tsv")]
    assert kinds == ["title", "kin", "speaks", "place", "paper", "club"]


@pytest.mark.parametrize(
    ("arabic", "name"),
    [("ماكارثي", "McCarthy"), ("هامبشاير", "Hampshire"), ("نايتلي", "Knightley"), ("فجاجه", "")],
)
def test_a_foreign_name_is_found_by_its_sounds(arabic, name):
    assert foreign_name(arabic) == name


@pytest.mark.parametrize(
    ("letters", "guessed", "latin"),
    [("ستورنفيلد", "سِتُورَنفِيلَد", "Stornfeld"), ("كراندسبي", "كَرَاندِسبِي", "Krandsbi")],
)
def test_a_foreign_name_is_spelled_without_the_guessed_vowels(letters, guessed, latin):
    segment = Segment(letters, guessed, "PROPN", vocalized=guessed)
    assert short_gloss(Analysis((segment,), guessed, origin=Origin.GUESS)) == latin
