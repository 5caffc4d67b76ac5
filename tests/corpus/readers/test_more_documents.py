import csv
import io
import zipfile

import pytest
from hypothesis import given
from hypothesis import strategies as st

from annotator.corpus.readers import read_documents, read_texts
from annotator.corpus.readers.table import AmbiguousColumn
from annotator.support.errors import AnnotatorError

ENCODINGS = ["utf-8", "utf-8-sig", "utf-16", "cp1256"]
FIRST, SECOND = "خرجت البنت من البيت مسرعة.", "ثم عادت قبل غروب الشمس."
BOTH = f"{FIRST}\n{SECOND}"


@pytest.fixture
def read(tmp_path):
    def text_of(name, data, encoding="utf-8", **options):
        if isinstance(data, str):
            data = data.replace("\n", "\r\n").encode(encoding)
        (tmp_path / name).write_bytes(data)
        (document,) = read_documents(tmp_path / name, warn=text_of.warnings.append, **options)
        return document.text

    text_of.warnings = []
    return text_of


def zipped(files):
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def book(**more):
    package = """<package xmlns="http://www.idpf.org/2007/opf"><manifest>
        <item id="a" href="text/a.xhtml" media-type="application/xhtml+xml"/>
        <item id="z" href="text/z%20z.xhtml" media-type="application/xhtml+xml"/>
        <item id="n" href="nav.xhtml" media-type="application/xhtml+xml" properties="nav"/>
        </manifest><spine><itemref idref="n"/><itemref idref="z"/><itemref idref="a"/></spine>
        </package>"""
    files = {
        "mimetype": "application/epub+zip",
        "META-INF/container.xml": '<container xmlns="c"><rootfiles>'
        '<rootfile full-path="OPS/book.opf"/></rootfiles></container>',
        "OPS/book.opf": package,
        "OPS/nav.xhtml": "<p>الفهرس</p>",
        "OPS/text/a.xhtml": f'<head><title/></head><p>{SECOND}<a epub:type="noteref">1</a></p>',
        "OPS/text/z z.xhtml": f'<p><span epub:type="pagebreak">7</span>{FIRST}</p>'.encode(
            "utf-16"
        ),
    }
    return zipped({name: data for name, data in (files | more).items() if data is not None})


def test_epub_in_spine_order(read):
    assert read("a.EPUB", book()) == read("no-suffix", book()) == f"{FIRST}\n\n{SECOND}"
    assert read.warnings == []


def test_epub_that_lacks_a_chapter_says_so(read):
    assert read("a.epub", book(**{"OPS/text/a.xhtml": None})) == FIRST
    assert "OPS/text/a.xhtml" in read.warnings[0]


def test_epub_with_drm_is_refused(read):
    locks = '<encryption><e:CipherReference xmlns:e="e" URI="OPS/text/a.xhtml"/></encryption>'
    with pytest.raises(AnnotatorError, match="DRM"):
        read("a.epub", book(**{"META-INF/encryption.xml": locks}))


def test_odt_with_notes_comments_and_tracked_changes(read):
    content = """<o:doc xmlns:o="o" xmlns:t="t"><t:tracked-changes><t:p>محذوف</t:p>
        </t:tracked-changes><t:h>عنوان</t:h><t:p>الك<t:span>تاب</t:span><t:note><t:note-citation>1
        </t:note-citation><t:note-body><t:p>حاشية</t:p></t:note-body></t:note><t:s/>جديد<o:annotation
        ><t:p>تعليق</t:p></o:annotation><t:line-break/>سطر</t:p></o:doc>"""
    data = zipped({"mimetype": "application/vnd.oasis.opendocument.text", "content.xml": content})
    assert read("a.odt", data) == "عنوان\nالكتاب جديد\nسطر\nحاشية"


def test_a_spreadsheet_is_not_taken_for_a_text(read):
    files = {"mimetype": "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>"}
    with pytest.raises(AnnotatorError, match="an archive but not"):
        read("a.ods", zipped(files))


def in_bytes(text):
    return "".join(f"\\'{byte:x}" if byte > 127 else chr(byte) for byte in text.encode("cp1256"))


def in_unicode(text):
    return "".join(f"\\u{ord(c)}?" if c > "\x7f" else c for c in text)


@pytest.mark.parametrize(
    ("head", "escaped", "encoding"),
    [
        (r"\ansicpg1256", in_bytes, "ascii"),
        (r"\ansicpg1252{\fonttbl{\f0\fcharset0 A;}{\f1\fcharset178 B;}}\f1", in_bytes, "ascii"),
        (r"\ansicpg1252{\fonttbl{\f0\fcharset0 A;}}\f0", in_bytes, "ascii"),
        (r"\ansicpg1252", in_unicode, "ascii"),
        (r"\ansicpg1256", str, "cp1256"),
        (r"\ansi", str, "utf-8"),
        (r"\ansi", str, "utf-16"),
    ],
)
def test_rtf(read, head, escaped, encoding):
    link = r'{\field{\*\fldinst{HYPERLINK "http://example.org"}}{\fldrslt{\ul ' + escaped(FIRST)
    note = r"{\footnote\pard " + escaped("حاشية") + "}"
    body = f"{link}}}}}}}{note}\\cell {escaped(SECOND)}\\cell\\row"
    text = read("a.doc", f"{{\\rtf1{head} {{\\header page}}{body}}}", encoding)
    assert text == f"{BOTH}\nحاشية"


def test_rtf_that_is_cut_short_is_refused(read):
    with pytest.raises(AnnotatorError, match="cut short"):
        read("a.rtf", "{\\rtf1 {\\b " + in_unicode(FIRST))


@pytest.mark.parametrize("encoding", ENCODINGS)
def test_markdown(read, encoding):
    text = (
        "---\ntitle: لا\n---\n# العنوان {#top}\n\n> خرجت **البنت** من\n> [البيت](http://a.b) "
        "مسرعة.[^1]\n\n![لا](a.png)\n\n- [x] ثم `عادت` قبل\n  غروب <b>الشمس</b>.\n\n"
        "| كل | من |\n|---|---|\n\n[^1]: حاشية\n"
    )
    assert read("a.md", text, encoding) == f"العنوان\n{BOTH}\nكل\nمن\nحاشية"


@pytest.mark.parametrize("name", ["0255Jahiz.Hayawan.X1-ara1", "a.mARkdown", "a.txt"])
def test_openiti(read, name):
    text = (
        "######OpenITI#\n\n#META# 010.AuthorNAME :: لا\n#META#Header#End#\n\n### | الباب الأول\n"
        "# $RWY$ خرجت @P01 البنت ms001 من\n# PageV01P002\n~~البيت @QB@ مسرعة. @QE@ PageV01P003\n"
        "#~:topic:\n### $BIO_MAN$ ثم عادت %~% قبل غروب الشمس.\n"
    )
    assert read(name, text) == f"الباب الأول\n{FIRST}\nثم عادت\nقبل غروب الشمس."


SUBTITLES = {
    "a.srt": "1\n00:00:01,000 --> 00:00:02,000\n{\\an8}<i>خرجت البنت</i>\nمن\n\n"
    '2\n00:00:02,100 --> 00:00:03,000\n<font color="red">البيت مسرعة.</font>\n'
    "- ثم عادت...\n\n3\n00:00:03,100 --> 00:00:04,000\n...قبل غروب الشمس.\n",
    "a.vtt": "WEBVTT\n\nNOTE لا\n\nintro\n00:01.000 --> 00:02.000 align:start\n<v سالم>خرجت "
    "<00:01.500><c.a>البنت</c>\nمن\n\nNOTE لا\n\n"
    "next\n00:02.000 --> 00:03.000\nمن\nالبيت&nbsp;مسرعة."
    "\n\n00:03.100 --> 00:04.000\n.ثم عادت قبل غروب الشمس\n",
    "a.ass": "[Script Info]\nTitle: لا\n\n[V4+ Styles]\n\n[Events]\n"
    "Format: Layer, Start, End, Style, Name, MarginL, MarginR, MarginV, Effect, Text\n"
    f"Dialogue: 0,0:00:03.00,0:00:04.00,Default,,0,0,0,,{SECOND}\n"
    f"Dialogue: 1,0:00:03.00,0:00:04.00,Default,,0,0,0,,{{\\blur2}}{SECOND}\n"
    "Comment: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,لا\n"
    "Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,{\\p1}m 0 0 l 9 9{\\p0}\n"
    "Dialogue: 0,0:00:01.00,0:00:02.00,Default,,0,0,0,,{\\i1}خرجت البنت\\Nمن البيت مسرعة.\n",
}


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize("name", SUBTITLES)
def test_subtitles(read, name, encoding):
    assert read(name, SUBTITLES[name], encoding) == BOTH
    assert read("no-suffix", SUBTITLES[name], encoding) == BOTH


def test_subtitles_without_stops_are_a_sentence_a_cue(read):
    cues = "".join(f"{n}\n00:00:0{n},000 --> 00:00:0{n},900\nتعال\nهنا\n\n" for n in (1, 2))
    assert read("a.srt", cues) == "تعال هنا\nتعال هنا"


@pytest.mark.parametrize("encoding", ENCODINGS)
@pytest.mark.parametrize(
    "table",
    [
        "id,text,label\n1,{},a\n2,{},b\n",
        'sep=;\nالرقم;الكلام\n1;"{}"\n\n;\n2;{}\n',
        "A title,,\nid,text,label\n1, {} ,a\n2,{},b\n",
        "1\t{}\n2\t{}\n",
        "النص\n{}\n{}\n",
        "{}\n{}\n",
    ],
)
def test_the_text_column(read, table, encoding):
    assert read("a.csv", table.format(FIRST, SECOND), encoding) == BOTH
    assert read.warnings == []


def test_rival_columns_must_be_chosen(read):
    table = f"question\tanswer\n{FIRST}\t{SECOND}\n"
    with pytest.raises(AmbiguousColumn, match="--column: question or answer"):
        read("a.tsv", table)
    assert read("a.tsv", table, column="Answer") == read("a.tsv", table, column="2") == SECOND
    with pytest.raises(AnnotatorError, match="no column 'x'; it has question, answer"):
        read("a.tsv", table, column="x")


def test_arabic_that_is_left_out_is_mentioned(read):
    assert read("a.csv", f"label,text\nخبر,{FIRST}\nخبر,{SECOND}\n") == BOTH
    assert "Only the column 'text'" in read.warnings[0]


def test_an_unclosed_quotation_mark(read):
    with pytest.raises(AnnotatorError, match="line 3"):
        read("a.csv", f'id,text\n1,{FIRST}\n2,"{SECOND}\n3,{FIRST}\n')
    assert read("a.tsv", f'id\ttext\n1\t"{FIRST}\n2\t{SECOND}\n') == f'"{BOTH}'


CELLS = st.lists(st.sampled_from(["كتاب", "قلم", ",", ";", '"', "\n", "\t", "7"]), max_size=6)


@given(st.lists(CELLS, min_size=1, max_size=5), st.sampled_from(",;\t"))
def test_any_cells_come_back(tmp_path_factory, cells, delimiter):
    texts = [f"هذا {' '.join(words)} هنا" for words in cells]
    path = tmp_path_factory.getbasetemp() / "cells.csv"
    with path.open("w", encoding="utf-8", newline="") as stream:
        rows = [("id", "text", "n"), *((n, text, "x") for n, text in enumerate(texts))]
        csv.writer(stream, delimiter=delimiter).writerows(rows)
    assert read_texts(path)[0].text == "\n".join(texts)


def test_a_folder_gives_its_tables_only_if_it_has_nothing_else(tmp_path):
    (tmp_path / "metadata.csv").write_text(f"id,text\n1,{FIRST}\n", encoding="utf-8")
    assert [document.text for document in read_documents(tmp_path)] == [FIRST]
    (tmp_path / "a.srt").write_text(SUBTITLES["a.srt"], encoding="utf-8")
    assert [document.text for document in read_documents(tmp_path)] == [BOTH]
