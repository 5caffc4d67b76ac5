from PySide6.QtCore import Qt

from annotator.gui.annotate.keyword_in_context import _as_after
from annotator.gui.widgets.shaping import shaped
from annotator.gui.widgets.theme import arabic_font
from tests.workflow.helpers import add_treebank
from tests.workflow.review.test_consistency import sentence


def test_a_range_of_numbers_keeps_its_order_when_it_is_cut_from_its_line(qapp):
    def ten_is_on_the_right(text):
        line = shaped(text, arabic_font(20), Qt.LayoutDirection.RightToLeft).line
        ten, fifteen = (line.cursorToX(text.index(n) + 1)[0] for n in ("10", "15"))
        return ten > fifteen

    for earlier, expected in (("بين ", True), ("في PDF ", False)):
        assert ten_is_on_the_right(earlier + "10-15 يوما") is expected
        assert ten_is_on_the_right(_as_after(earlier, "10-15 يوما")) is expected


def test_the_concordance_counts_and_changes_more_than_a_page(user):
    user.launch().paste("في البيت. " * 120 + "في السوق.")
    user.press("Ctrl+F", "Ctrl+F")
    user.dialog.search.setText("في البيت")
    user.press("Return")
    assert "Found: 120 " in user.dialog.count.text()
    user.dialog.focus.setCurrentIndex(1)
    user.press("Ctrl+F", "Return")
    bar = user.dialog.bar
    for box, text in ((bar.kind, "One feature"), (bar.feature, "Case"), (bar.value, "Acc")):
        box.setCurrentText(text)
    user.press("Ctrl+A", "Ctrl+Return")
    decided = [(w.form, w.decision.analysis.ending[0]) for w in user.words() if w.decision]
    assert decided == [("البيت", "Acc")] * 120


def test_a_group_of_the_check_is_dismissed_for_good_or_changed_at_once(user):
    user.launch()
    add_treebank(user.project, sentence("البيت", "بَيت") * 12, confirmed=True)
    user.settle()
    user.press("Ctrl+K")
    assert "12 words" in user.page.route.list.currentIndex().data()
    user.press("Ctrl+Shift+D", "Esc", "Ctrl+K")
    assert user.cursor.route is None and "nothing to doubt" in user.remark
    user.run("restore-rows")
    user.press("Ctrl+Shift+C", "Ctrl+Return")
    assert {w.decision.analysis.upos for w in user.words() if w.form == "في"} == {"ADP"}
