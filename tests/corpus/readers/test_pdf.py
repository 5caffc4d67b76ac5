import unicodedata
from importlib.util import find_spec
from pathlib import Path

import pytest

from annotator.corpus.readers import read_documents
from annotator.support.errors import AnnotatorError

LONG = (
    "قال الأستاذ إن الإسلام لا يمنع الاجتهاد (ما دام في خير). ولد محمد في مدينة حلب، ودرس في "
    "جامعة Oxford ثم عاد إلى بلاده «سوريا» ليعمل في التعليم والبحث العلمي سنوات طويلة حتى ٢٠٢٤."
)
VOCALIZED = "ذَهَبَ الْوَلَدُ إِلَى الْمَدْرَسَةِ وَلَا يَعُودُ."
PAGE = f'<p dir="rtl">{LONG}</p><p dir="rtl">{VOCALIZED}</p>'


def paragraphs(path):
    (document,) = read_documents(path)
    return unicodedata.normalize("NFC", document.text).split("\n")


def font_file(package):
    return next(Path(find_spec(package).origin).parent.glob("files/*-Regular.ttf"))


def print_with_qt(path, package):
    from PySide6.QtGui import QFont, QFontDatabase, QPdfWriter, QTextDocument

    font = QFontDatabase.addApplicationFont(str(font_file(package)))
    document = QTextDocument()
    document.setDefaultFont(QFont(QFontDatabase.applicationFontFamilies(font)[0], 15))
    document.setHtml(PAGE)
    document.print_(QPdfWriter(str(path)))
    return path


def test_pdf_made_by_qt_holds_presentation_forms(qapp, tmp_path):
    path = print_with_qt(tmp_path / "a.PDF", "fontpkg_ibm_plex_sans_arabic")
    assert paragraphs(path)[:2] == [LONG, VOCALIZED]


def test_glyphs_without_meanings_are_refused_not_garbled(qapp, tmp_path):
    with pytest.raises(AnnotatorError, match="do not say which letters"):
        read_documents(print_with_qt(tmp_path / "a.pdf", "fontpkg_amiri"))


def test_a_scan_is_named_as_one(qapp, tmp_path):
    from PySide6.QtGui import QImage, QPainter, QPdfWriter

    image = QImage(20, 20, QImage.Format.Format_RGB32)
    image.fill(0)
    writer = QPdfWriter(str(tmp_path / "a.pdf"))
    with QPainter(writer) as painter:
        painter.drawImage(0, 0, image)
    with pytest.raises(AnnotatorError, match="it is a scan"):
        read_documents(tmp_path / "a.pdf")


def test_pdf_made_by_chromium_is_in_visual_order():
    """The file is PAGE in Amiri, printed by `chromium --headless --print-to-pdf`."""
    assert paragraphs(Path(__file__).with_name("chromium.pdf")) == [LONG, VOCALIZED]


def test_an_encrypted_pdf_that_needs_no_password():
    """The file is chromium.pdf under AES-256, with an owner's password only."""
    assert paragraphs(Path(__file__).with_name("encrypted.pdf")) == [LONG, VOCALIZED]
