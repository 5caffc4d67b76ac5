"""Trees by keyboard and mouse, in the real window."""

from xml.etree import ElementTree

import pytest
from PySide6.QtCore import QPoint, Qt
from PySide6.QtGui import QImage
from PySide6.QtTest import QTest

from annotator.gui.trees.findings import wording
from annotator.gui.trees.heads import HeadsList
from annotator.gui.trees.panel import TreePanel
from annotator.store.records import ADJUDICATED
from annotator.syntax.tree import Arc
from annotator.workflow.trees.proposals import State
from tests.workflow.helpers import add_treebank, place
from tests.workflow.trees.treebanks import UD

TEXT = "أعلن وزير الخارجية في بيان أن الوفد سيزور العاصمة.\nوصل الوفد."


def panel_of(user):
    return user.window.findChild(TreePanel)


def start(user, text=TEXT):
    """The first sentence's words are accepted, and its tree has the keyboard."""
    user.launch().window.resize(1366, 768)
    user.paste(text).run("syntax")
    user.press("Ctrl+Return", "Home", "F9")
    return panel_of(user).editor


def test_a_project_without_syntax_sees_none_of_it(user):
    user.launch().paste(TEXT).press("F9")
    assert not panel_of(user).isVisible() and not panel_of(user).children()[1:]
    assert not [a for a in user.window.actions() if a.objectName().startswith(("tree", "arc"))]
    user.run("syntax")
    user.press("Return")
    assert panel_of(user).isVisible() and user.page.choices.isVisible()
    assert user.words()[0].decision and not panel_of(user).editor.tree.standing.confirmed


def test_each_key_of_the_loop(user):
    editor = start(user)
    cursor = editor.cursor_
    user.press("Return")
    assert cursor.tree.standing.confirmed == {1: Arc(0, "root")} and cursor.number == 2

    second = editor.heads.options[1].arc
    user.type("2")
    assert cursor.tree.standing.confirmed[2] == second
    user.press("Ctrl+Z")
    assert 2 not in cursor.tree.standing.confirmed and cursor.number == 2

    user.press("Shift+Left", "Shift+Left")
    assert editor.view.picture.arcs[1].head == 4
    user.type("رخؤ")  # the keys of "voc" under the Arabic layout
    user.press("Return")
    assert cursor.tree.standing.confirmed[2] == Arc(4, "vocative") and not editor.filter.text()
    user.press("Right", "Del")
    assert 2 not in cursor.tree.standing.confirmed

    shown = editor.arc
    user.press("Tab")
    assert editor.arc.head == shown.head and editor.arc != shown
    user.press("Esc", "Down")
    assert editor.arc == second
    user.type("zz")
    user.press("Return", "Esc")
    assert 2 not in cursor.tree.standing.confirmed

    user.project.threshold = 0.8
    user.settle()
    sure = cursor.tree.having(State.PROPOSED)
    user.press("Space")
    assert sure and cursor.tree.having(State.BULK) == sure
    user.press("Ctrl+Return")
    assert user.cursor.word.form == "وصل"
    user.press("Esc", "Return")
    assert user.words()[-2].decision and not cursor.tree.standing.confirmed


def test_a_drag_reaches_a_head_and_a_cycle_is_opened_not_saved(user):
    editor = start(user)
    user.press("Ctrl+Return", "PgUp")
    view, left = editor.view, Qt.MouseButton.LeftButton
    QTest.mousePress(view, left, pos=view.column(2).center().toPoint())
    QTest.mouseMove(view, QPoint(400, -5))
    assert editor.arc == Arc(0, "root")
    QTest.mouseMove(view, view.column(3).center().toPoint())
    QTest.mouseRelease(view, left, pos=view.column(3).center().toPoint())
    user.press("Return")
    assert editor.tree.arcs[1].head == 3 and editor.tree.unchecked == [3]
    assert "cycle" in user.remark


def test_a_long_sentence_follows_the_cursor_at_full_size(user):
    editor = start(user, " و".join(["زار الوزير مصنعها الجديد في العاصمة"] * 10) + ".")
    assert len(editor.tree.arcs) == 80 and user.window.height() == 768
    for number in (18, 19, 45, 79):
        editor.cursor_.move_to(number)
        user.press("Left")
        assert editor.view.rect().contains(editor.view.column(editor.cursor_.number).toRect())
    assert editor.view.column(79).left() > editor.view.column(80).left()
    assert editor.view.picture.level_height >= 8


def test_a_sentence_too_long_for_a_tree_says_so(user, monkeypatch):
    monkeypatch.setattr("annotator.workflow.trees.cursor.LONGEST", 5)
    editor = start(user)
    user.press("Return", "Space", "Shift+Left", "Tab", "Del")
    assert editor.view.picture is None and not user.cursor.passage.arcs
    user.press("Left")
    assert len(editor.tree.arcs) == 3


def test_objections_are_listed_for_the_sentence_and_the_project(user):
    editor = start(user)
    user.press("Left", "Left")
    user.type("punct")
    user.press("Return", "Ctrl+Return", "PgUp")
    assert (3, "rel-upos-punct", False) in editor.findings.findings
    user.press("F9")
    user.run("tree-objections")
    assert user.cursor.word.form == "الخارجية" and editor.editing


@pytest.mark.parametrize("rule", ["genitive-subject", "leaf-det", "rel-upos-cc", "goeswith-gap"])
def test_rules_are_put_in_words(qapp, rule):
    assert " " in wording(rule)


def test_the_tree_is_saved_as_svg_and_png(user, tmp_path):
    editor = start(user, "كتب <b> & الولد الدرس")
    for name in ("tree.svg", "tree.png"):
        user.choose_files(tmp_path / name)
        user.run("tree-save")
    texts = {
        e.text: float(e.get("x"))
        for e in ElementTree.parse(tmp_path / "tree.svg").iterfind("{*}text")
    }
    assert {"<", "&", *(arc.relation for arc in editor.tree.arcs)} <= texts.keys()
    assert texts["كتب"] > texts["الولد"] > texts["الدرس"]
    image = QImage(str(tmp_path / "tree.png"))
    assert len({image.pixel(x, image.height() - 60) for x in range(image.width())}) > 5


def test_review_tools_and_rulings_cover_arcs(user):
    user.launch()
    add_treebank(user.project, UD, confirmed=True)
    user.settle()
    user.run("syntax")
    user.press("Ctrl+K")
    assert place(user.project, "الوفد") in user.cursor.route.places
    user.press("Esc", "Ctrl+F")
    user.dialog.by.setCurrentText("By relation")
    user.press("Ctrl+F")
    user.dialog.search.setText("obj قرأ")
    user.press("Return")
    assert list(user.dialog.list.found) == [place(user.project, "الكتاب")]
    user.press("Esc", "F9")

    editor = panel_of(user).editor
    for name, relation in (("amal", "iobj"), ("badr", "xcomp")):
        user.project.set_annotator(name)
        user.cursor.move_to(place(user.project, "الدرس"))
        user.type(relation + "1")
    user.run("adjudicate")
    assert [option.authors for option in editor.heads.options[:2]] == [("badr",), ("amal",)]
    user.type("2")
    ruling = editor.tree.standing.decided[3].decision
    assert (ruling.layer, ruling.arc.relation) == (ADJUDICATED, "iobj")


@pytest.mark.parametrize("language", ["en", "ar"])
def test_every_head_that_a_digit_picks_is_in_view(user, language):
    user.launch().window.set_language(language)
    user.settle()
    user.paste("قال وزير الصحة إن الحكومة ستعمل على بناء ثلاثة مستشفيات جديدة.")
    user.run("syntax")
    user.press("F9")
    heads = user.window.findChild(HeadsList)
    for width in range(1360, 1366):
        user.window.resize(width, 740)
        heads.doItemsLayout()
        user.press("Down")
        boxes = (heads.visualRect(heads.model().index(row)) for row in range(9))
        assert all(map(heads.viewport().rect().contains, boxes))
