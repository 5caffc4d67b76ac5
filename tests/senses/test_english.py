import pytest

from annotator.text import english


@pytest.mark.parametrize(
    ("inflect", "word", "form"),
    [
        (english.plural, "passer-by", "passers-by"),
        (english.plural, "witness", "witnesses"),
        (english.plural, "equipment", "equipment"),
        (english.plural, "almost", "almost"),
        (english.plural, "slowly", "slowly"),
        (english.plural, "family", "families"),
        (english.past, "fulfil", "fulfilled"),
        (english.past, "undergo", "underwent"),
        (english.superlative, "happier", "happiest"),
        (english.superlative, "more important", "most important"),
        (english.superlative, "other", "other"),
        (english.cardinal, 2_300_015, "two million three hundred thousand and fifteen"),
        (english.ordinal, 12, "twelfth"),
        (english.ordinal, 40, "fortieth"),
    ],
)
def test_english_forms(inflect, word, form):
    assert inflect(word) == form
