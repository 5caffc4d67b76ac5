"""Vowels and vocabulary keys of single words."""

import unicodedata

import pytest

from annotator.text.letters import bare
from annotator.workflow.reader.text.vowels import Vowels, radicals, transliterate, vocalize
from annotator.workflow.reader.vocabulary.lemmas import entry_for


def nfc(text):
    return unicodedata.normalize("NFC", text)


@pytest.fixture
def read(analyzer):
    """The lexicon's first analysis with these vowels."""

    def find(word, upos=None):
        analyses = (a for reading in analyzer.readings(bare(word)) for a in reading.analyses)
        return next(a for a in analyses if nfc(a.vocalized) == nfc(word) and upos in (None, a.upos))

    return find


@pytest.mark.parametrize(
    ("full", "inner", "said"),
    [
        ("الْكِتَابُ", "الْكِتَاب", "al-kitāb"),
        ("كِتَابُهُمْ", "كِتَابهُمْ", "kitābuhum"),
        ("كَتَبَ", "كَتَبَ", "kataba"),
        ("يَكْتُبُ", "يَكْتُب", "yaktub"),
        ("مَدْرَسَةً", "مَدْرَسَة", "madrasa"),
        ("مَدْرَسَةِ", "مَدْرَسَة", "madrasat"),
        ("قَاضٍ", "قَاضٍ", "qāḍin"),
        ("حَقٌّ", "حَقّ", "ḥaqq"),
        ("نَحْنُ", "نَحْنُ", "naḥnu"),
    ],
)
def test_vowel_levels(read, full, inner, said):
    written, analysis = bare(full), read(full)
    shown = [nfc(vocalize(written, analysis, level)) for level in Vowels]
    assert shown == [written, nfc(inner), nfc(full)]
    assert transliterate(written, analysis, Vowels.INNER) == said


def test_the_authors_vowels_are_never_contradicted(read):
    wrote = read("كَتَبَ")
    assert vocalize("كُتب", wrote, Vowels.FULL) == "كُتب"
    assert vocalize("كَتب", wrote, Vowels.FULL) == "كَتَبَ"
    assert vocalize("كُتب", wrote, Vowels.NONE) == "كتب"


def test_what_counts_as_one_word(read):
    assert entry_for(read("وَبِكُتُبِهِمْ")).key == entry_for(read("الْكِتَابُ")).key == "كِتاب"
    assert entry_for(read("طَلَبَ", "VERB")).key != entry_for(read("طَلَبٌ")).key
    assert entry_for(read("نَحْنُ")).key != entry_for(read("هُوَ")).key
    assert entry_for(read("يَسْتَقْبِلُ")).lemma == "اِسْتَقْبَلَ"
    assert radicals(read("مُدَّةٌ").root) == "م د د"
