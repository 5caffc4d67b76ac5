"""Whatever is typed, every token is shown once, and no character is lost."""

import pytest
from lxml.html import fromstring

from annotator.text.letters import bare, is_arabic_word
from annotator.workflow.reader.text.display import Display, Glosses, in_order, show
from annotator.workflow.reader.text.vowels import Vowels
from tests.workflow.helpers import add
from tests.workflow.reader.helpers import export_html, web_page, word

ODD = (
    "ﺍﻟﻜﺘﺎﺏ ﻻ الكتـــاب کتاب فی \u200fجمييييل\u200c ٱلسَّمَٰوَٰتِ ۚ ﷺ ﷲ \u064e ء ة "
    "x<y و=1+1، a=b. </b>ب https://a.b/?q=1&r=2 ٣٫٥ 😀 يارب «(نعم)»! " + "ب" * 200
)


@pytest.mark.parametrize("vowels", Vowels)
def test_every_token_is_shown_once(project, learner, vowels):
    passages = project.passages(add(project, ODD))
    shown = list(show(passages, learner.read(passages), Display(vowels, Glosses.ALL, True), {}))
    assert "".join(ODD[each.start : each.end] for each in shown) == "".join(
        word.form for passage in passages for word in passage.words
    )
    for each in shown:
        assert each.text
        if each.meaning:
            said, gloss = each.beneath
            assert gloss and said and not is_arabic_word(said), each


def test_the_web_page_loses_no_character(project, tmp_path):
    add(project, text := ODD.replace("ٱلسَّمَٰوَٰتِ ۚ", ""))
    export_html(project, file := tmp_path / "odd.html", display=Display(Vowels.NONE, Glosses.NONE))
    written = fromstring(file.read_text("utf-8")).find(".//p").text_content()
    assert written.replace("\u200f", "") == text.replace("\u200f", "")


def test_only_formulas_are_kept_left_to_right():
    assert in_order("قال =1+1. ثم </b> & 5%") == "قال \u2066=1+1\u2069. ثم \u2066</b>\u2069 & 5%"


@pytest.mark.parametrize("vowels", [Vowels.INNER, Vowels.FULL])
def test_the_authors_letters_and_marks_are_all_shown(project, tmp_path, vowels):
    verse = "ٱهْدِنَا ٱلصِّرَٰطَ ٱلْمُسْتَقِيمَ الٓمٓ قُرْءَٰنًا مِن قَبْلُ ٱلصَّلَوٰةَ"
    add(project, f"{verse}\nذهب احمد الى المدرسةِ")
    page = web_page(project, tmp_path, display=Display(vowels, Glosses.NONE))
    first, second = (p.text_content().replace("\u200f", "") for p in page.iter("p"))
    assert first == verse
    assert bare(second) == "ذهب احمد الى المدرسة" and second.endswith("مَدْرَسَةِ")


def test_dialect_is_said_once_and_is_doubtful_without_case_vowels(project, learner, tmp_path):
    add(project, "انا مش عايز اروح المدرسة عشان تعبان.\nالولد في البيت دلوقتي.")
    page = web_page(project, tmp_path)
    assert len(page.findall(".//aside")) == 1 and len(page.findall(".//p")) == 2
    assert len(page.findall(".//u")) == len(page.find_class("word"))
    assert word(learner, "البيت").vocalized(Vowels.FULL).endswith("ت")
