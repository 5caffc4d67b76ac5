import pytest


@pytest.mark.parametrize(
    ("query", "first"),
    [
        ("ktAb", "book"),
        ("كتاب", "book"),
        ("مدارس", "school"),
        ("school", "school"),
        ("على الرغم", "spite"),
    ],
)
def test_look_up_puts_the_common_word_or_the_phrase_first(learner, dictionaries, query, first):
    assert first in dictionaries.search(query, learner.vocabulary)[0].gloss.partition(";")[0]


def test_a_latin_letters_name_is_no_sense_of_a_word(learner, dictionaries):
    gloss = dictionaries.search("في", learner.vocabulary)[0].gloss
    assert gloss.startswith("in") and "V." not in gloss
