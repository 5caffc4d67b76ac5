"""Read mode, driven as a learner drives it."""

import csv
import os
import subprocess
import sys
from xml.etree import ElementTree

import pypdfium2
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QLabel

from annotator.gui.textview import Underline
from annotator.support.paths import resource
from annotator.text.letters import bare
from annotator.workflow.documents import delete_documents
from tests.gui.reader.helpers import TEXT, reading, words


def test_the_card_follows_the_keys_and_the_pointer(user):
    page = reading(user)
    user.press("Left", "Left", "Left", "Left")
    card = page.card
    assert (card.said.text(), card.gloss.text()) == ("\u200eal-madrasati", "\u200ethe school")
    assert card.sum.text() == "the + school"
    assert card.summary.text().startswith("Noun") and "after a preposition" in card.notes.text()
    user.qtbot.waitUntil(lambda: len(card.details.root.lines) > 1, timeout=60_000)
    assert card.details.root.lines[0].arabic == "د ر س"
    user.press("Right")
    assert card.meaning.word.form == "إلى"

    last = words(page)[-1]
    QTest.mouseMove(page.view.viewport(), page.view.word_rect(last.start).center())
    assert card.meaning.word.form == "زغطفوشي" and "guess" in card.doubt.text()
    assert page.source.look(last).underline is Underline.DOTTED
    user.press("Escape")
    assert card.meaning is None


def test_a_reading_is_switched_by_a_click_or_a_digit_and_undone(user):
    page = reading(user)
    user.press("Left")
    first, offered = page.card.word.text(), page.card.readings.lines[0].arabic
    QTest.mouseClick(page.card.readings.buttons[0], Qt.MouseButton.LeftButton)
    assert page.card.word.text() == offered and page.card.meaning.chosen
    user.press("Ctrl+Z")
    assert page.card.word.text() == first and not page.card.meaning.chosen
    user.type("١")
    assert page.card.word.text() == offered
    assert not any(word.decision for word in user.words())


def test_an_annotators_decision_is_not_undone_from_here(user):
    user.launch().paste(TEXT).press("Return", "Ctrl+2", "Ctrl+Z")
    assert user.words()[0].decision and "Annotate" in user.remark


def test_known_words_lose_their_gloss_and_tint(user):
    page = reading(user)
    user.qtbot.waitUntil(lambda: bool(page.study.words.lines), timeout=60_000)
    assert (bare(page.study.words.lines[0].arabic), page.study.words.lines[0].note) == (
        "طالب",
        "×2",
    )
    page.study.words.buttons[0].click()
    user.press("Ctrl+K")
    plain = [
        bare(w.shown) for w in words(page) if w.beneath == ("",) and not page.source.look(w).tint
    ]
    assert plain == ["الطالب", "الطالب"]
    assert 0.2 <= page.document_note(page.source.document)[0] < 0.25
    user.press("Ctrl+G")
    assert all(word.beneath[0] for word in words(page))


def test_it_reopens_in_the_mode_at_the_place_with_the_settings(user):
    page = reading(user, "\n".join([TEXT] * 40))
    user.press("Ctrl+R", "Ctrl+T", "Ctrl+=", "PgDown", "PgDown")
    place = page.view.top_offset()
    assert place > 0
    page = user.launch().page
    line = page.view.word_rect(place)
    assert not line.isNull() and line.top() < line.height() and page.preferences.get("size") == 34
    assert (words(page)[3].shown, words(page)[3].beneath[0]) == ("الْمَدْرَسَةِ", "al-madrasati")


def test_the_card_shows_markup_as_text(user):
    page = reading(user, "قرأت <b>الكتاب</b> & =1+1 &amp; اليوم")
    user.press("Left")
    invisible = dict.fromkeys(map(ord, "\u200f\u2066\u2069"))
    user.qtbot.waitUntil(page.card.details.isVisible)
    assert page.card.details.sentence.text().translate(invisible) == page.source.text
    assert {label.textFormat() for label in page.card.findChildren(QLabel)} == {Qt.PlainText}


def test_a_word_is_looked_up_learned_and_exported(user, tmp_path):
    reading(user)
    user.press("Left", "Left", "Ctrl+L", "Ctrl+F")
    user.type("schools")
    user.press("Return")
    assert "school" in user.dialog.table.currentItem().text(2)
    user.press("Ctrl+K", "Escape", "Ctrl+D")
    assert user.dialog.table.topLevelItemCount() == 2
    user.type("طالب")
    user.press("Return")
    user.choose_files(sheet := tmp_path / "words.csv")
    user.dialog.sheet.click()
    user.settle()
    with sheet.open(encoding="utf-8-sig", newline="") as file:
        assert [row["sentence"] for row in csv.DictReader(file)] == ["ذهب الطالب إلى المدرسة."]


def pdf_text(path):
    with pypdfium2.PdfDocument(path) as document:
        return [page.get_textpage().get_text_range() for page in document]


def test_handouts_from_the_window(user, tmp_path):
    reading(user, "\n".join([TEXT] * 12))
    for kind in ("html", "pdf"):
        user.choose_files(tmp_path / f"text.{kind}")
        user.run(f"export-{kind}")
        user.press("Ctrl+Return")
        assert user.dialog is None and f"text.{kind}" in user.remark
    assert (tmp_path / "text.html").read_text("utf-8").count(">the school<") == 12
    pages = pdf_text(tmp_path / "text.pdf")
    assert len(pages) > 1 and "".join(pages).count("the school") == 12


def test_the_command_writes_a_pdf_with_no_display(user, tmp_path):
    reading(user)
    unset = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    environment = {name: value for name, value in os.environ.items() if name not in unset}
    command = ["export", user.project.path, "--format", "pdf", "-o", tmp_path / "text.pdf"]
    subprocess.run([sys.executable, "-m", "annotator", *command], env=environment, check=True)
    assert "the school" in pdf_text(tmp_path / "text.pdf")[0]


def test_in_arabic_the_page_is_translated_and_mirrored(user):
    reading(user)
    user.run("language-ar")
    user.press("Left")
    page = user.page
    assert page.card.details.lemma.title.text() == "الصيغة المعجمية"
    assert page.card.x() < page.view.parentWidget().x()


def test_every_string_has_its_translation(tmp_path):
    from annotator.gui import reader

    lupdate = os.path.join(os.path.dirname(sys.executable), "pyside6-lupdate")
    if not os.path.exists(lupdate):
        pytest.skip("pyside6-lupdate is not beside this Python")
    fresh = tmp_path / "fresh.ts"
    subprocess.run(
        [lupdate, "-silent", "-extensions", "py", *reader.__path__, "-ts", fresh], check=True
    )
    kept = ElementTree.parse(resource("translations", "reader_ar.ts")).iter("message")
    translated = {row.findtext("source") for row in kept if row.findtext("translation")}
    assert {source.text for source in ElementTree.parse(fresh).iter("source")} == translated


def test_the_open_document_is_deleted_and_brought_back(user):
    page = reading(user)
    user.press("Left", "1")
    delete_documents(user.project, [page.source.document])
    assert user.page is None
    user.project.undo()
    user.press("Left")
    assert user.page.card.meaning.chosen
