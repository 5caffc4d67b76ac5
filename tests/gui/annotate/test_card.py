import pytest
from PySide6.QtCore import QPoint, QRect
from PySide6.QtGui import QAccessible

from annotator.gui.annotate.readings import ROW_HEIGHT
from annotator.gui.annotate.remarks import probability
from annotator.store.records import How
from annotator.workflow.annotate.confidence import Confidence

TEXT = "كتب الولد رسالة طويلة. قرأت البنت الرسالة في المدرسة."


def descendants(interface):
    yield interface
    for index in range(interface.childCount()):
        if child := interface.child(index):
            yield from descendants(child)


def row_names(view):
    found = descendants(QAccessible.queryAccessibleInterface(view))
    return [i.text(QAccessible.Text.Name) for i in found if i.role() == QAccessible.Role.ListItem]


def test_a_figure_that_reaches_the_threshold_is_never_doubtful():
    for share in (0.965, 0.9699999, 0.97, 0.29, 0.58, 0.979, 1.0):
        shown = int(probability(share).strip("\u2066\u2069%"))
        assert Confidence(share).doubt(shown / 100) is None
        assert Confidence(share).doubt((shown + 1) / 100) is not None


def test_a_doubtful_ending_is_marked_and_a_case_key_confirms(user):
    user.launch().paste(TEXT)
    user.press("F7")
    assert "no such ending" in user.remark and user.words()[0].decision is None
    user.press("Left")
    user.project.threshold = user.cursor.choices.probability
    assert "doubtful ending" in user.page.choices.doubt.text()
    assert user.page.text.source.state(user.cursor.place.start) == "ending"
    user.press("F7", "Alt+2", "F5")
    decided = [word.decision for word in user.words()[1:4]]
    assert [decision.analysis.ending[0] for decision in decided] == ["Gen", "Acc", "Nom"]
    assert {decision.how for decision in decided} == {How.CHOSEN}


def test_a_laptop_shows_five_readings_and_three_lines_and_a_screen_reader_finds_them(user):
    user.launch().window.resize(1366, 690)  # 768, less a title bar and a task bar
    user.paste("🙂 " + TEXT)
    assert user.window.height() == 690 and user.page.text.view.lines_in_view() >= 3
    assert user.page.choices.readings.viewport().height() >= 5 * ROW_HEIGHT

    user.press("Left", "Ctrl+U", "Ctrl+Shift+U")
    view = QAccessible.queryAccessibleInterface(user.page.text.view)
    (text,) = filter(None, (each.textInterface() for each in descendants(view)))
    assert TEXT in text.text(0, text.characterCount())
    assert user.page.text.view.spoken.textCursor().selectedText() == "الولد"
    assert "الولد" in user.page.choices.filter.accessibleDescription()
    assert "noun, singular" in row_names(user.page.choices.readings)[0]
    (flag,) = row_names(user.page.route.list)
    assert "الولد" in flag and user.project.annotator in flag


def test_tags_are_the_treebanks_own_and_any_token_can_be_reached(user, tmp_path):
    rows = ["كتب\t_\tVRB", "الولد\t_\tNOM", "PDF\t_\tPROP", ".\t_\tPNX"]
    lines = (f"{n}\t{row}\t_\t_\t{int(n > 1)}\t---\t_\t_\n" for n, row in enumerate(rows, 1))
    (tmp_path / "catib.conllu").write_text("# sent_id = s1\n" + "".join(lines) + "\n", "utf-8")
    user.launch(tmp_path / "catib.conllu").press("Return")
    tags = []
    for _ in rows:
        tags.append(user.page.choices.tag.text().strip("\u2066\u2069").split()[0])
        user.press("Shift+Left")
    assert tags == ["VRB", "NOM", "PROP", "PNX"]
    user.press("Ctrl+Shift+V", "Ctrl+Shift+L")
    beneath = [word.beneath for word in user.page.text.source.words(0, 99)]
    assert [tag for _, tag in beneath] == tags and beneath[0][0].startswith("كَ")
    user.press("Ctrl+Shift+I")
    user.type("s1")
    user.press("Return")
    assert user.cursor.word.form == "كتب"


def test_documents_are_filtered_without_deciding_a_word_and_dialect_is_said_once(user):
    user.launch().paste("مش عايز اروح دلوقتي عشان تعبان. انت فين؟ انا مش عارف ليه كده")
    assert "dialect" in user.remark
    user.paste(TEXT).press("Ctrl+Shift+F")
    user.window.workspace.remark.clear()
    user.type("عايز")
    assert len(user.window.workspace.documents.documents) == 1
    user.press("Return")
    assert user.cursor.word.form == "مش" and user.remark == ""
    assert not any(info.decided for info in user.project.documents())


@pytest.mark.parametrize("language", ["en", "ar"])
def test_readings_painted_ahead_look_as_those_painted_at_the_key(user, language):
    user.launch().window.set_language(language)
    user.settle()
    readings = user.paste(TEXT).page.choices.readings
    user.qtbot.waitUntil(lambda: bool(readings._ahead))
    painted, paint_row = [], readings.paint_row
    readings.paint_row = lambda *row: painted.append(paint_row(*row))
    user.press("Return")

    def on_screen():
        return user.window.screen().grabWindow(user.window.winId()).toImage().copy(box)

    box = QRect(readings.mapTo(user.window, QPoint()), readings.viewport().size())
    ahead = on_screen()
    assert not painted
    readings.viewport().repaint()
    assert painted and ahead == on_screen()
