import random
import re
import threading
from itertools import pairwise
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QPointF, Qt
from PySide6.QtGui import QImage

from annotator import gui
from annotator.gui.textview import Look, ShownWord, TextView
from annotator.gui.textview.spans import span_at
from annotator.gui.widgets.shaping import shaped
from annotator.gui.widgets.theme import apply_theme, icon, interface_font


class Source:
    def __init__(self, text, beneath=()):
        self.text, self.beneath, self.asked = text, beneath, 0

    def words(self, start, end):
        self.asked += end - start
        found = re.compile(r"\S+").finditer(self.text, start, end)
        return [ShownWord(*match.span(), "", self.beneath) for match in found]

    def look(self, word):
        return Look()


@pytest.fixture
def view(qtbot):
    apply_theme("light")
    widget = TextView()
    qtbot.addWidget(widget)
    widget.resize(1100, 400)
    widget.show()
    return widget


@given(
    st.lists(
        st.tuples(st.sampled_from(["كلمة ", "ب", "\n", " ", ". "]), st.integers(1, 900)), max_size=8
    )
)
def test_blocks_partition_any_text(runs):
    text, start = "".join(piece * count for piece, count in runs), 0
    while start < len(text):
        span = span_at(text, start)
        assert span[0] == start < span[1] and span_at(text, span[1] - 1) == span
        assert len(text[start : span[1]].strip()) < 4000
        start = span[1]


def test_mixed_directions_are_placed_and_found_by_code_point(view, qtbot):
    text = "قال 😀😀😀 لنا Visual Studio سنة 3.14 ثم https://a.org/b ذهب"
    view.set_source(Source(text))
    boxes = {m[0]: view.word_rect(m.start()) for m in re.finditer(r"\S+", text)}
    from_the_right = sorted(boxes, key=lambda word: -boxes[word].center().x())
    assert from_the_right == text.replace("Visual Studio", "Studio Visual").split()
    assert all(boxes[a].left() > boxes[b].right() for a, b in pairwise(from_the_right))
    for word, box in boxes.items():
        assert view.word_at(QPointF(box.center())) == text.index(word)
    with qtbot.waitSignal(view.clicked) as clicked:
        qtbot.mouseClick(view.viewport(), Qt.MouseButton.LeftButton, pos=boxes["ذهب"].center())
    assert clicked.args == [text.index("ذهب")]


def test_a_paragraph_that_begins_in_latin_still_runs_from_the_right(view):
    view.set_source(Source("Qt مكتبة"))
    assert view.word_rect(0).left() > view.word_rect(3).right() > view.width() / 2


def test_words_make_room_for_their_glosses(view):
    view.set_source(Source("في من عن", ("a rather long gloss",)))
    view.set_lines_beneath(1)
    first, second = view.word_rect(0), view.word_rect(3)
    assert first.width() > 80 and first.left() >= second.right()


def test_punctuation_stays_with_a_word_that_is_widened(view):
    source = Source("في. من")
    source.words = lambda *span: [
        ShownWord(0, 2, "", ("a rather long gloss",)),
        ShownWord(2, 3),
        ShownWord(4, 6),
    ]
    view.set_source(source)
    view.set_lines_beneath(1)
    assert view.word_rect(0).center().x() - view.word_rect(2).right() < 20
    assert view.word_rect(4).right() < view.word_rect(0).left()


def test_every_icon_that_the_window_names_exists(qapp):
    code = "".join(file.read_text("utf-8") for file in Path(gui.__path__[0]).rglob("*.py"))
    assert [name for name in re.findall(r'"(ph\.[\w-]+)"', code) if icon(name).isNull()] == []


def test_an_endless_paragraph_is_laid_out_only_where_it_is_seen(view):
    source = Source("كلمة " * 400_000)
    view.set_source(source)
    for start in (1_000_000, 1_999_995, 0):
        view.set_current(start)
        assert view.viewport().rect().contains(view.word_rect(start))
    view.scroll_page(1)
    assert view.top_offset() > 0
    view.scroll_by(-5000)
    assert view.top_offset() == view.verticalScrollBar().value() == 0
    assert source.asked < 20_000


def test_what_is_shifted_and_patched_looks_as_if_painted_whole(view, qapp):
    chance = random.Random(0)
    text = "".join(chance.choices(["أَلَمٌ ", "فِي ", "مُسْتَشْفًى ", "عِلْمٍ.\n"], [9, 9, 9, 1], k=900))
    starts = [match.start() for match in re.finditer(r"\S+", text)]
    view.set_lines_beneath(1)
    view.set_source(Source(text, ("gloss",)))

    def on_screen():
        qapp.processEvents()
        return view.screen().grabWindow(view.winId()).toImage().convertToFormat(QImage.Format_RGB32)

    for _ in range(25):
        for _ in range(chance.randint(1, 3)):
            first, last = view.visible_span()
            if chance.random() < 0.4:
                view.set_current(chance.choice([at for at in starts if first <= at <= last + 60]))
            else:
                view.scroll_by(chance.choice([-500, -33.5, -3, 7, 20, 90, 380]))
        patched = on_screen()
        view.viewport().update()
        assert patched == on_screen()
    view.scroll_by(40)
    assert patched != on_screen()


def test_the_blocks_beyond_the_view_are_laid_out_once_and_only_nearby(view):
    source = Source("سطر قصير من الكلمات\n" * 2000)
    view.set_source(source)
    view.scroll_to(20_000)
    for step in (1, -1):
        while span := view.missing_beyond(step):
            view.lay_out(span[0])
    asked = source.asked
    for pixels in (300, -600):
        view.scroll_by(pixels)
    assert source.asked == asked < 1000


def test_text_shaped_for_a_handout_on_another_thread_is_not_drawn_on_this_one(qapp):
    line = "a gloss", interface_font(11), Qt.LayoutDirection.LeftToRight
    ours, shared = shaped(*line), []
    thread = threading.Thread(target=lambda: shared.append(shaped(*line) is ours))
    thread.start()
    thread.join()
    assert shared == [False] and shaped(*line) is ours
