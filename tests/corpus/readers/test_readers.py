import zipfile

import docx
import pytest

from annotator.corpus.readers import read_documents, text_document
from annotator.corpus.readers.zipped import archive
from annotator.corpus.training import read_corpus
from annotator.ranking.labels import Label
from annotator.support.errors import AnnotatorError, Cancelled
from annotator.text.limits import MAX_TEXT_BYTES, check_size


def text_of(path, data=None):
    if data is not None:
        path.write_bytes(data)
    (document,) = read_documents(path)
    return document.text


def word_file(path, body):
    with zipfile.ZipFile(path, "w", zipfile.ZIP_DEFLATED) as file:
        file.writestr("word/document.xml", f'<w:document xmlns:w="w">{body}</w:document>')
    return path


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
def test_plain_text(tmp_path, line_end):
    path = tmp_path / "درس أول.TXT"
    path.write_bytes(f"ذهب الولد{line_end}إلى المدرسة".encode("cp1256"))
    (document,) = read_documents(path)
    assert (document.title, document.text) == ("درس أول", "ذهب الولد\nإلى المدرسة")
    assert [document.form(token) for token in document.sentences[1].tokens] == ["إلى", "المدرسة"]


def test_docx_with_runs_and_a_table(tmp_path):
    made = docx.Document()
    made.add_paragraph("الك").add_run("تاب جديد").bold = True
    made.add_table(1, 2).cell(0, 1).text = "خلية"
    made.add_paragraph("سطر\nآخر")
    made.save(tmp_path / "a.DOCX")
    assert text_of(tmp_path / "a.DOCX") == "الكتاب جديد\nخلية\nسطر\nآخر"


def test_docx_tracked_changes_are_read_as_accepted(tmp_path):
    body = (
        "<w:p><w:pPr><w:tabs><w:tab/></w:tabs></w:pPr><w:del><w:r><w:delText>قديم</w:delText></w:r>"
        "</w:del><w:ins><w:r><w:instrText>PAGE</w:instrText><w:t>جديد</w:t></w:r></w:ins></w:p>"
    )
    assert text_of(word_file(tmp_path / "a.docx", body)) == "جديد"


def test_docx_is_measured_after_unpacking(tmp_path, monkeypatch):
    monkeypatch.setattr(archive, "check_size", lambda n, size, limit=99: check_size(n, size, limit))
    with pytest.raises(AnnotatorError, match="over the limit"):
        read_documents(word_file(tmp_path / "a.docx", "<w:p><w:t>كتب</w:t></w:p>" * 20))


def test_html_as_a_browser_shows_it(tmp_path):
    page = (
        "<html><head><meta charset=iso-8859-6><title>لا</title><style>p{}</style></head><body>"
        "<h1>عنوان</h1><p>الك<b>تاب</b>\n &lt;b&gt; &amp;<br>سطر<p hidden>لا<p>آخر"
        "<script>if (a<b) x()</script><!-- لا --><table><tr><td>كل<td>من</table>"
    )
    expected = "عنوان\nالكتاب <b> &\nسطر\nآخر\nكل\nمن"
    assert text_of(tmp_path / "a.HTM", page.encode("iso-8859-6")) == expected
    assert text_of(tmp_path / "no-suffix", page.encode("utf-16")) == expected


def test_folder_in_natural_order(tmp_path):
    (tmp_path / "more").mkdir()
    for name in ("10.txt", "2.txt", "more/a.html", ".hidden.txt", "~$lock.docx", "photo.png"):
        (tmp_path / name).write_text("كتب", encoding="utf-8")
    (tmp_path / "empty.txt").touch()
    assert [document.title for document in read_documents(tmp_path)] == ["2", "10", "a"]


@pytest.mark.parametrize(
    ("name", "data", "message"),
    [
        ("a.txt", b" \n", "no text in"),
        ("a.docx", b"PK\x03\x04 cut short", "damaged or is not a DOCX"),
        ("a.doc", b"\xd0\xcf\x11\xe0\xa1\xb1", "save it as plain DOCX"),
        ("a.pdf", b"%PDF-1.4 cut short", "damaged or is not a PDF"),
        ("a.txt", "ب".encode() * 1001, "1,000 letters"),
        ("missing.txt", None, "Cannot read"),
    ],
    ids=range(6),
)
def test_refusals_name_the_file(tmp_path, name, data, message):
    with pytest.raises(AnnotatorError, match=message) as caught:
        text_of(tmp_path / name, data)
    assert name in str(caught.value)


def test_a_file_over_the_limit_is_refused(tmp_path):
    with (tmp_path / "big.txt").open("wb") as stream:
        stream.truncate(MAX_TEXT_BYTES + 1)
    with pytest.raises(AnnotatorError, match="limit of 100 MB"):
        read_documents(tmp_path / "big.txt")


def test_reading_can_be_cancelled(tmp_path):
    def cancel(share, step):
        raise Cancelled

    (tmp_path / "a.txt").write_text("كتب", encoding="utf-8")
    with pytest.raises(Cancelled):
        read_documents(tmp_path / "a.txt", progress=cancel)


def test_pasted_text():
    assert text_document("a", "كتب\r\nقرأ").text == "كتب\nقرأ"


def test_vocalized_text_as_a_corpus(tmp_path):
    (tmp_path / "a.txt").write_text("ذَهَبَ زيد.\n\nکِتَابٌ\n", encoding="utf-8")
    (first,), (second,) = read_corpus(tmp_path / "a.txt").documents
    assert first.words == first.topic == ("ذهب", "زيد", ".")
    assert first.labels == (Label(vowels="ذَهَبَ"), None, None)
    assert second.words == ("كتاب",)
