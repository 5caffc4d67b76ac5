import unicodedata

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.support.errors import AnnotatorError
from annotator.text.tokenize import (
    MAX_SENTENCE_TOKENS,
    check_word_lengths,
    sentence_words,
    tokenize,
)


def sentences(text):
    return [[text[start:end] for start, end in spans] for spans in tokenize(text)]


@pytest.mark.parametrize(
    "token",
    [
        "وَكَتَبَتْ", "ﺍﻟﻜﺘﺎﺏ", "الكتـــاب", "سا\u0654ل", "کتاب", "ٱلسَّمَٰوَٰتِ", "لَهُۥ", "رَيْبَۛ", "بـ",
        "الك\u200dتا\u200cب", "كت\u200fاب", "كت\ufeffاب", "\u064e", "ﷺ",
        "3.14", "١٢٫٥", "1,000,000", "2024-05-01", "١٢/٥/٢٠٢٠", "10:30", "۱۴۰۲",
        "https://example.org/ويكي?a=1&b=2", "www.example.org/a", "a.b@example.org",
        "COVID-19", "don't", "3D", "cafe\u0301", "Москва", "👨‍👩‍👧", "👍🏽", "🇪🇬", "❤️", "1️⃣",
    ],
)  # fmt: skip
def test_stays_one_token(token):
    assert sentences(f"في ({token}) هنا") == [["في", "(", token, ")", "هنا"]]


@pytest.mark.parametrize(
    ("text", "tokens"),
    [
        ("و338", "و 338"),
        ("الـiPhone", "الـ iPhone"),
        ("نعم،لا", "نعم ، لا"),
        ("\u200fكتاب\u200e\u00a0\u202bجديد\u202c", "كتاب جديد"),
        ("#يوم_جميل😀😀", "# يوم _ جميل 😀 😀"),
        ("انظر http://example.org/a.", "انظر http://example.org/a ."),
        ("1990-1995", "1990 - 1995"),
        ("العالمين ۝٢ ۖ", "العالمين ۝ ٢ ۖ"),
    ],
)
def test_divides(text, tokens):
    assert sentences(text) == [tokens.split(" ")]


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("جاء. ذهب؟! نام", ["جاء .", "ذهب ؟ !", "نام"]),
        ("قال: «نعم.» ثم سكت", ["قال : « نعم . »", "ثم سكت"]),
        ('قال "نعم." "لا" قلت', ['قال " نعم . "', '" لا " قلت']),
        ("زار د. أحمد عام 1990م. ثم عاد", ["زار د . أحمد عام 1990 م .", "ثم عاد"]),
        ("1. البند\n\nالثاني\u2028الثالث", ["1 . البند", "الثاني", "الثالث"]),
    ],
)
def test_sentence_ends(text, expected):
    assert [" ".join(tokens) for tokens in sentences(text)] == expected


def test_text_without_punctuation_is_divided_before_a_conjunction():
    found = sentences("وكتب الولد الدرس في البيت ثم نام " * 200)
    assert max(map(len, found)) <= MAX_SENTENCE_TOKENS
    assert {tokens[0] for tokens in found} == {"وكتب"}


@given(st.text(st.sampled_from('كتاب َّـ.،؟"«» \n1٢a@:/\u200d\u200f😀') | st.characters()))
def test_nothing_visible_is_dropped(text):
    end, gaps = 0, ""
    for spans in tokenize(text):
        assert spans
        for start, stop in spans:
            assert end <= start < stop
            assert not any(map(str.isspace, text[start:stop]))
            gaps, end = gaps + text[end:start], stop
    for character in gaps + text[end:]:
        assert unicodedata.category(character) in ("Zs", "Zl", "Zp", "Cc", "Cf", "Cn", "Mn")


@given(
    st.lists(st.sampled_from(["كتب ", "و", " ", ".", "،", "\n", '"', "3", "a\u200f", "قال " * 70]))
)
def test_sentence_words_are_the_tokens(pieces):
    text = "".join(pieces)
    expected = [((s[0][0], s[-1][1]), [text[a:b] for a, b in s]) for s in tokenize(text)]
    assert list(sentence_words(text)) == expected
    assert all(len(words) <= MAX_SENTENCE_TOKENS for _, words in expected)


def test_the_limit_is_on_words_not_on_runs_without_spaces():
    check_word_lengths("a.txt", "ب" * 1000 + " " + "كتب،" * 1000)
    with pytest.raises(AnnotatorError, match=r"a\.txt, line 2: .* 1,000 letters"):
        check_word_lengths("a.txt", "كتب\n" + "ب" * 1001)
