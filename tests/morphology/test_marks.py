import unicodedata

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from annotator.morphology.marks import with_missing_marks
from annotator.text.letters import MARKS


@pytest.mark.parametrize(
    ("written", "vocalized", "expected"),
    [
        ("كتب", "كُتِبَ", "كُتِبَ"),
        ("كُتب", "كُتِبَ", "كُتِبَ"),
        ("كُتب", "كَتَبَ", "كُتب"),
        ("كتبٌ", "كُتُبِ", "كُتُبٌ"),
        ("درّس", "دَرَّسَ", "دَرَّسَ"),
        ("كتاباً", "كِتَابًا", "كِتَاباً"),
        ("الى", "إِلَى", "اِلَى"),
        ("كتـــاب", "كِتَابٌ", "كِتَـــابٌ"),
        ("ٱهْدِنَا", "أَهْدِنَا", "ٱهْدِنَا"),
        ("الٓمٓ", "أَلَمْ", "الٓمٓ"),
        ("ٱلصَّلَوٰةَ", "الصَّلَاةَ", "ٱلصَّلَوٰةَ"),
        ("Google", "Google", "Google"),
        ("كتب", "", "كتب"),
    ],
)
def test_only_missing_marks_are_added(written, vocalized, expected):
    found = with_missing_marks(written, vocalized)
    assert unicodedata.normalize("NFC", found) == unicodedata.normalize("NFC", expected)


WORDS = st.text("كتبالىيوءأآةٱـﻻ\u200a\u0653\u0654\u06df\u06e6" + MARKS, max_size=9)


@settings(derandomize=True, max_examples=300, deadline=None)
@given(WORDS, WORDS)
def test_every_written_character_stays(written, vocalized):
    found = with_missing_marks(written, vocalized)
    remaining = iter(found)
    assert all(character in remaining for character in written)
    assert [c for c in found if c not in MARKS] == [c for c in written if c not in MARKS]
