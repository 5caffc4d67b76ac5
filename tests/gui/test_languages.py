import ast
import re
from string import Formatter
from xml.etree import ElementTree

import pytest
import shiboken6
from PySide6.QtCore import QCoreApplication, Qt
from PySide6.QtWidgets import QAbstractButton, QFileDialog, QLabel

from annotator.gui.language import apply_language, tr
from annotator.gui.terms import message, term
from annotator.text.letters import is_arabic_word
from scripts import update_translations

ADVICE = "run python -m scripts.update_translations"


@pytest.fixture
def arabic(qapp):
    apply_language("ar")
    yield
    apply_language("en")


def literals():
    for file in (update_translations.PACKAGE / "gui").rglob("*.py"):
        for node in ast.walk(ast.parse(file.read_text("utf-8"))):
            if isinstance(node, ast.Call) and getattr(node.func, "id", "") == "tr":
                assert isinstance(node.args[0], ast.Constant), f"{file}:{node.lineno}"
                yield node.args[0].value


def test_no_string_of_either_mode_is_untranslated(arabic):
    assert [text for text in literals() if tr(text) == text] == [], ADVICE
    assert [text for text in update_translations.fixed_terms() if term(text) == text] == [], ADVICE


def test_qts_own_file_dialog_is_in_arabic(arabic, qtbot):
    dialog = QFileDialog(options=QFileDialog.Option.DontUseNativeDialog)
    captions = [label.text() for label in dialog.findChildren(QLabel) if label.text()]
    shiboken6.delete(dialog)
    assert captions and all(map(is_arabic_word, captions))


def test_the_compiled_catalogue_is_current_and_keeps_every_blank(arabic):
    def blanks(text):
        return {name for _, name, _, _ in Formatter().parse(text) if name is not None}

    catalogue = ElementTree.parse(update_translations.CATALOGUES / "annotator_ar.ts")
    for context in catalogue.iterfind("context"):
        for entry in context.iterfind("message"):
            source, translation = entry.findtext("source"), entry.findtext("translation")
            assert translation and blanks(translation) <= blanks(source), source
            if name := context.findtext("name"):
                assert QCoreApplication.translate(name, source) == translation, ADVICE
            else:
                assert blanks(translation) == blanks(source), source


def test_a_failure_of_the_core_is_translated_around_its_blanks(arabic):
    text = message("Cannot open /a b/{0}.arproj: the disk is full.")
    assert re.findall("[a-z]{2,}", text) == ["arproj"] and "/a b/{0}.arproj" in text
    assert message("Unheard of.") == "Unheard of."


def test_changing_the_language_mirrors_the_window_and_keeps_the_work(user):
    user.launch().paste("كتب الولد الدرس").press("Return")
    user.run("language-ar")
    assert user.window.layoutDirection() == Qt.LayoutDirection.RightToLeft
    assert all(is_arabic_word(command.text) for command in user.page.commands())
    shown = user.window.findChildren(QAbstractButton) + user.window.findChildren(QLabel)
    plain = [w for w in shown if w.isVisible() and w.property("role") != "key"]
    texts = [w.text() for w in plain if w is not user.page.choices.tag]
    assert [text for text in texts if text and not is_arabic_word(text)] == []
    user.press("Left")
    assert user.cursor.word.form == "الدرس"
    user.press("Ctrl+Z")
    assert user.words()[0].decision is None
    assert user.launch().window.layoutDirection() == Qt.LayoutDirection.RightToLeft
