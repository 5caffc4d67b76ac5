import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.text.letters import MARKS, is_arabic_word
from annotator.text.romanize import romanize

WORDS = """
كِتَابٌ kitābun  كِتاب kitāb  الْقَمَرُ al-qamaru  الشَّمْسُ ash-shamsu  الشَمْس ash-shams
وَالشَّمْسُ wa-sh-shamsu  بِالْقَلَمِ bi-l-qalami  لِلْبَيْتِ li-l-bayti  لِلنَّاسِ li-n-nāsi
اللُّغَةُ al-lughatu  لِلُّغَةِ li-l-lughati  الْأَرْض al-arḍ  الِاسْم al-ism  الآن al-ān
مَدْرَسَة madrasa  مَدْرَسَةٌ madrasatun  حَيَاة ḥayāh  كِتَابًا kitāban  كِتاباً kitāban
مُسْتَشْفًى mustashfan  عَلَى ʿalā  كَتَبُوا katabū  رَمَوْا ramaw  يَوْم yawm  سُؤَال suʾāl
أَكَلَ akala  إِسْلَام islām  قُرْآن qurʾān  آمَنَ āmana  هٰذَا hādhā  اِسْتَقْبَلَ istaqbala
ٱِلْتَقَى iltaqā  وَالِد wālid  بَالِغ bāligh  الَّذِي alladhī  اللّٰهُ Allāhu  لِلّٰهِ li-llāhi
عَرَبِيّ ʿarabī  عَرَبِيَّة ʿarabiyya  مِائَة miʾa  عَمْرو ʿamr  أُولٰئِكَ ulāʾika  أَسْهَل as·hal
بوتين būtīn  سِياسَة siyāsa  قُوَّة quwwa  دُنْيا dunyā  لِلَّهِ li-llāhi  هُوَ huwa
""".split()  # noqa: SIM905


@pytest.mark.parametrize(("word", "latin"), list(zip(WORDS[::2], WORDS[1::2], strict=True)))
def test_word(word, latin):
    assert romanize(word) == latin


@pytest.mark.parametrize(
    ("word", "clitics", "latin"),
    [
        ("وَبِكُتُبِهِمْ", 2, "wa-bi-kutubihim"),
        ("وَاسْتَقْبَلَ", 1, "wa-staqbala"),
        ("وَالْتَقَى", 1, "wa-ltaqā"),
        ("لِأَنَّ", 1, "li-ʾanna"),
        ("وَالَّتِي", 1, "wa-llatī"),
        ("لَهُ", 1, "la-hu"),
    ],
)
def test_particles_are_set_off(word, clitics, latin):
    assert romanize(word, clitics) == latin


@given(st.text("اأإآءؤئىةويلهبشم" + MARKS, max_size=8), st.integers(0, 3))
def test_any_letters_come_out_in_latin(word, clitics):
    assert not is_arabic_word(romanize(word, clitics))
