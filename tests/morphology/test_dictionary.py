import pytest

from annotator.morphology.dictionary import Dictionary
from annotator.text.letters import bare


@pytest.fixture(scope="module")
def dictionary(analyzer):
    made = Dictionary(analyzer)
    assert not made.ready
    made.prepare()
    assert made.ready
    return made


@pytest.mark.parametrize(
    ("query", "lemma"),
    [
        ("كتاب", "كتاب"),
        ("کتـــاب", "كتاب"),
        ("وبمدارسهم", "مدرسة"),
        ("يستقبلون", "استقبل"),
        ("اسلام", "إسلام"),
        ("mdrsp", "مدرسة"),
        ("<islAm", "إسلام"),
        ("school", "مدرسة"),
        ("Schools", "مدرسة"),
        ("to write", "كتب"),
        ("wrote", "كتب"),
        ("children", "طفل"),
    ],
)
def test_search(dictionary, query, lemma):
    assert lemma in [bare(entry.lemma) for entry in dictionary.search(query, 6)]


def test_typed_vowels_pick_among_words_spelled_alike(dictionary):
    assert "flag" in dictionary.search("عَلَم")[0].gloss
    assert "knowledge" in dictionary.search("عِلْم")[0].gloss


@pytest.mark.parametrize("root", ["ك ت ب", "k-t-b"])
def test_a_spelled_out_root_lists_its_words(dictionary, root):
    assert {"كتاب", "مكتبة", "كاتب"} <= {bare(e.lemma) for e in dictionary.search(root, 100)}


def test_doubled_and_hamza_radicals_are_found_however_written(dictionary):
    assert dictionary.family("مدد") == dictionary.family("مد") != []
    assert dictionary.family("أمر") == dictionary.family("ءمر") != []


@pytest.mark.parametrize("query", ["", "  ", "\u064e", "[(\\", "zqxzqxw"])
def test_nonsense_finds_nothing(dictionary, query):
    assert dictionary.search(query) == []
