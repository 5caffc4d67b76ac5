"""A word as it is really typed is one token, and has the readings of the clean word."""

import pytest

from annotator.ranking.registry import open_ranker
from annotator.text.tokenize import tokenize

TYPED = {
    "الكتاب": "ﺍﻟﻜﺘﺎﺏ الكتـــاب ال\u200dكت\u200cاب الك\u200fتاب الك\u00adتاب \u064eالكتاب الکتاب",
    "لا": "ﻻ",
    "الإسلام": "ﺍﻹﺳﻼﻡ الا\u0655سلام",
    "الله": "ﷲ ٱللَّهِ",
    "سأل": "سا\u0654ل",
    "سؤال": "سو\u0654ال",
    "سئل": "سي\u0654ل",
    "آمن": "ا\u0653من ءَامَنَ",
    "في": "فی ﻓﻲ فِى",
    "على": "علی عَلَىٰ",
    "مدرسة": "مدرسۃ",
    "هذا": "ھذا ہذا هَٰذَا",
    "علم": "عَلَّمَ عَل\u064e\u0651مَ عَل\u0651\u064eمَ عُلم",
    "كتابا": "كتاباً كتابًا",
    "السماوات": "ٱلسَّمَٰوَٰتِ",
    "الصلاة": "ٱلصَّلَوٰةَ",
    "العالمين": "ٱلۡعَٰلَمِينَ",
    "ريب": "رَيْبَۛ",
    "له": "لَهُۥ",
    "السماء": "ٱلسَّمَآءِ",
    "آمنوا": "ءَامَنُوا۟",
    "جميل": "جمييييل جميللللل",
    "مبروك": "مبرووووك",
    "جدا": "جداااا",
}


@pytest.fixture(scope="module")
def candidates(model, analyzer):
    return open_ranker(model=model, analyzer=analyzer).candidates


@pytest.mark.parametrize(
    ("typed", "word"), [(typed, word) for word, forms in TYPED.items() for typed in forms.split()]
)
def test_has_the_readings_of_the_clean_word(candidates, typed, word):
    def lemmas(form):
        """Less the guesses, and the forms made by rule, which only an exact spelling calls up."""
        return {r.lemma for r in candidates.readings(form) if r.source not in ("guess", "derived")}

    assert list(tokenize(f"\u200f{typed}\u00a0")) == [[(1, len(typed) + 1)]]
    assert lemmas(typed) >= lemmas(word)
    assert lemmas(word)
