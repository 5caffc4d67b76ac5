import pytest

from annotator.support.errors import AnnotatorError
from annotator.text.decode import AmbiguousEncoding, decode
from annotator.text.visual_order import logical_order

TEXT = "ذهب الطالب إلى المدرسة، وقرأ كتابًا في 2024.\n"


@pytest.mark.parametrize("text", [TEXT, "السلام عليكم", "ذَهَبَ الوَلَدُ", "x" * 30_000 + TEXT])
@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1256", "iso-8859-6"],
)
def test_detects(text, encoding):
    assert decode(text.encode(encoding), "a.txt").text == text


def test_real_ambiguity_offers_previews():
    data = "من".encode("cp1256")
    with pytest.raises(AmbiguousEncoding, match="--encoding") as caught:
        decode(data, "a.txt")
    assert set(caught.value.choices) == {("windows-1256", "من"), ("iso-8859-6", "كل")}
    assert decode(data, "a.txt", "iso-8859-6").text == "كل"


def test_letters_that_the_code_pages_share_are_not_ambiguous():
    assert decode("درس".encode("cp1256"), "a.txt").text == "درس"


def test_another_code_page_is_not_silently_misread():
    with pytest.raises(AmbiguousEncoding):
        decode((TEXT * 5).replace("،", "").encode("cp720"), "a.txt")


def test_a_mark_outranks_a_choice_and_utf8_outranks_a_declaration():
    assert decode(TEXT.encode("utf-8-sig"), "a", "cp1256").text == TEXT
    assert decode(TEXT.encode(), "a", declared="windows-1256").text == TEXT


@pytest.mark.parametrize(
    ("data", "encoding", "message"),
    [
        (TEXT.encode() + b"\xff" + TEXT.encode(), None, "line 2: not valid utf-8"),
        (b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR", None, "is not text"),
        (b"abc", "klingon", "no text encoding called 'klingon'"),
        (b"abc", "hex", "no text encoding called 'hex'"),
    ],
)
def test_refusals(data, encoding, message):
    with pytest.raises(AnnotatorError, match=message):
        decode(data, "a.txt", encoding)


@pytest.mark.parametrize(
    ("drawn", "read"),
    [
        ([".", "1", "9", " ", "م", "لا", "س"], "سلام 19."),
        (["(", "ب", "ا", ")", " ", "ج"], "ج (اب)"),
        ([")", "ب", "ا", "(", " ", "ج"], "ج (اب)"),
        (["ب", " ", "a", " ", "b", " ", "%", "1", ".", "5", " ", "ج"], "ج 1.5% a b ب"),
        (["a", "b", " ", "ب", "ا", " ", "c", "."], "ab اب c."),
    ],
)
def test_visual_order(drawn, read):
    assert logical_order(drawn, right_to_left=True) == read
