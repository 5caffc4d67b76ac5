import pytest

from annotator.workflow.reader.text.search import find_all

TEXT = "قَرَأَ أَحْمَدُ ٱلْكِتَٰبَ ۚ فِى المدرسـة (a+b) وكتاب احمد"


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("احمد", ["أَحْمَدُ", "احمد"]),
        ("كِتاب", ["كِتَٰبَ", "كتاب"]),
        ("الكتاب  في", ["ٱلْكِتَٰبَ ۚ فِى"]),
        ("mdrsp", ["مدرسـة"]),
        ("(A+", ["(a+"]),
        ("قلم", []),
        (" ", []),
        ("[\\ك]", []),
    ],
)
def test_a_search_is_blind_to_marks_and_spelling(query, found):
    assert [TEXT[start:end] for start, end in find_all(TEXT, query)] == found
