"""Senses, phrases, copying, searching, forms, dictionaries and starting, by keys and pointer."""

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication

from annotator.gui.reader.text.look_ahead import LookAhead
from annotator.gui.textview import Underline
from annotator.senses import inventory
from annotator.text.letters import bare
from tests.gui.reader.helpers import TEXT, reading, words
from tests.workflow.helpers import settle
from tests.workflow.reader.helpers import write_stardict


def test_a_sense_is_picked_or_typed(user):
    page = reading(user, "شرب من العين ماء.")
    user.press("Left", "Left", "Left")
    second = page.card.meaning.gloss.senses[1].english
    user.press("Alt+2")
    assert words(page)[2].beneath == (f"the {second}",)
    user.press("F2")
    user.type("Quelle")
    user.press("Return")
    assert words(page)[2].beneath == ("Quelle",) and page.card.senses.lines[0].english == "Quelle"
    user.press("Ctrl+Z")
    assert page.card.meaning.gloss.sense == second
    user.press("Ctrl+Shift+Backspace")
    assert page.card.meaning.gloss.own is None


def test_words_are_selected_copied_and_saved_as_a_phrase(user):
    page = reading(user)
    user.press("Left", "Shift+Left", "Ctrl+C")
    assert QApplication.clipboard().text() == "ذهب الطالب"
    viewport, (to, school) = page.view.viewport(), words(page)[2:4]
    start, end = (page.view.word_rect(each.start).center() for each in (school, to))
    QTest.mousePress(viewport, Qt.MouseButton.LeftButton, pos=start)
    QTest.mouseMove(viewport, end)
    QTest.mouseRelease(viewport, Qt.MouseButton.LeftButton, pos=end)
    user.press("Ctrl+Shift+C")
    assert QApplication.clipboard().text() == "إِلَى الْمَدْرَسَةِ"
    user.press("Ctrl+S")
    user.type("schoolwards")
    user.press("Return")
    assert [(w.phrase, w.beneath) for w in words(page)[2:4]] == [(to.start, ("schoolwards",))] * 2
    assert page.card.phrase.lines[1].english == "schoolwards" and page.card.gloss.text()[1:] == "to"


def test_the_text_is_searched(user):
    page = reading(user, "\n".join([TEXT] * 20))
    user.press("/")
    user.type("مَدرسه")
    user.qtbot.waitUntil(lambda: page.find_bar.count.text() == "1 of 20")
    user.press("Shift+Return")
    assert page.view.current == page.source.text.rindex("المدرسة")
    assert not page.view.word_rect(page.view.current).isNull()
    user.press("Escape")
    assert page.view.hasFocus() and not page.source.matches


def test_the_card_has_principal_parts_and_marks_the_form_in_its_table(user):
    page = reading(user, "الطلاب يستقبلون المعلمين في المدارس.")
    user.press("Left", "Left", "Ctrl+J")
    table = user.dialog.table
    assert "يستقبلون" in bare(table.currentItem().text()) and table.rowCount() == 13
    assert table.horizontalHeaderItem(table.currentColumn()).text() == "Present"
    user.press("Escape", "Right", "Left")
    assert page.card.forms.title.text().endswith("form X")
    assert bare(page.card.forms.grid.cells["verbal noun"]) == "استقبال"
    user.press("Left", "Left", "Left", "Ctrl+J")
    assert "الْمَدَارِسِ" in user.dialog.table.currentItem().text()


def test_an_added_dictionary_shows_on_the_card_and_in_look_up(user, tmp_path):
    page = reading(user)
    user.press("Left", "Left")
    user.choose_files(write_stardict(tmp_path, {"طَالِب": "<b>Schüler</b> &lt;img src=x&gt;"}))
    user.run("dictionaries")
    user.dialog.add_button.click()
    user.settle()
    user.press("Escape")
    assert page.card.details.articles.text().endswith("Schüler <img src=x>")
    user.press("Ctrl+F")
    user.type("طالب")
    user.press("Return")
    user.dialog.table.select([entry.key for entry in user.dialog.entries].index("طالِب"))
    assert "Schüler" in user.dialog.articles.toPlainText()


def test_a_short_check_marks_the_commonest_words(user):
    page = reading(user)
    page.study.start.click()
    user.settle()
    user.dialog.check.click()
    user.settle()
    for button in list(user.dialog.words.values())[:8]:
        button.click()
    user.press("Ctrl+Return")
    assert user.dialog.count.value() == 250
    user.press("Ctrl+Return")
    assert len(page.learner.statuses) == 250 and words(page)[2].beneath == ("",)
    assert page.study.start.isHidden()


def test_dialect_and_a_faulty_senses_file_are_said_above_the_page(user, home):
    page = reading(user, "انا مش عايز اروح المدرسة عشان تعبان.")
    assert page.pane.notice.isVisible() and "dialect" in page.pane.notice.text()
    user.press("Ctrl+1")
    (file := home / "senses.tsv").write_text("كتاب book", "utf-8")
    for function in vars(inventory).values():  # as at a new start
        getattr(function, "cache_clear", lambda: None)()
    user.press("Ctrl+2", "Left")
    assert "senses.tsv, line 1" in page.pane.notice.text() and user.dialog is None
    file.unlink()
    user.press("Ctrl+1", "Ctrl+2", "Left")
    assert page.card.meaning


def test_no_two_commands_share_a_key(user):
    reading(user)
    keys = [key for command in user.window.menus.commands for key in command.keys]
    assert len(keys) == len(set(keys)) > 30


def test_a_phrase_being_learned_is_tinted_and_study_first_has_the_learners_meaning(user):
    page = reading(user, "خرج على الرغم من المطر.")
    user.press("Left", "F2")
    user.type("gehen")
    user.press("Return", "Left", "Ctrl+S", "Return")
    lines = [page.source.look(word).underline for word in words(page)]
    assert lines[1:4] == [Underline.SOLID] * 3 != lines[2:5]
    user.qtbot.waitUntil(lambda: bool(page.study.words.lines), timeout=60_000)
    assert "gehen" in [line.english for line in page.study.words.lines]


def test_reading_leaves_the_survey_to_annotate(user):
    reading(user)
    settle(user.project)
    assert not user.project.survey.complete
    user.press("Ctrl+1")
    user.qtbot.waitUntil(lambda: user.project.survey.complete, timeout=60_000)


def test_the_text_on_both_sides_of_the_page_is_ready_before_it_is_scrolled_to(user):
    page = reading(user, "".join(f"{n} {TEXT}\n" for n in range(200)))
    page.view.scroll_to(6000)
    ahead = LookAhead(page.view, page.source)
    while ahead.step():
        pass
    late, lay_out = [], page.source.words
    page.source.words = lambda *span: late.append(span) or lay_out(*span)
    for pixels in (300, -600):
        page.view.scroll_by(pixels)
    assert page.view.top_offset() < 6000 and not late
