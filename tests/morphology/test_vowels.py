import pytest

from annotator.morphology.matching import lemma_key
from annotator.morphology.vowels import clashes, fit_full


@pytest.mark.parametrize(
    ("written", "vocalized", "expected"),
    [
        ("كتب", "كُتِبَ", (0, 0)),
        ("كُتب", "كُتِبَ", (0, 0)),
        ("كُتب", "كَتَبَ", (1, 0)),
        ("كتبٌ", "كُتُبُ", (0, 1)),
        ("درّس", "دَرَسَ", (1, 0)),
        ("دَرَسَ", "دَرَّسَ", (1, 0)),
        ("المدرِسون", "الْمُدَرِّسُونَ", (0, 0)),
        ("كتاباً", "كِتَابًا", (0, 0)),
        ("هٰذا", "هَٰذَا", (0, 0)),
        ("أَمْشِي", "أَمْشَى", (1, 0)),
    ],
)
def test_clashes_with_written_vowels(written, vocalized, expected):
    assert clashes(written, vocalized) == expected


def test_full_vowels_fit_whatever_the_convention():
    assert fit_full("كِتابٌ", "كِتَابٌ") == (True, True)
    assert fit_full("كِتَابُ", "كِتَابٌ") == (True, False)
    assert fit_full("كُتَّابٌ", "كِتَابٌ") == (False, True)


def test_lemmas_are_compared_without_spelling_conventions():
    assert lemma_key("ٱِجْتِماعِيّ") == lemma_key("اِجتِمَاعِيّ")
    assert lemma_key("كَتَب-ُ_1") == lemma_key("كَتَبَ")
    assert lemma_key("عِلْم") != lemma_key("عَلَم")
