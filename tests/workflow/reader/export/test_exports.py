import csv
import html
import re
import sqlite3
import zipfile
from contextlib import closing

import pytest
from lxml.html import fromstring

from annotator.store.learner import Status
from annotator.support.errors import AnnotatorError
from annotator.text.letters import bare
from annotator.workflow.reader.text.display import Display, Glosses
from annotator.workflow.reader.text.vowels import Vowels
from tests.workflow.helpers import add, place
from tests.workflow.reader.helpers import export_deck, export_html, export_sheet, learn

TRICKY = '=1+1 قرأت <b>الكتاب</b> & "الدرس" &amp; [sound:x] في المدرسة'
TITLE = "=1+1 <b> & </title><script>"


def notes(deck):
    with zipfile.ZipFile(deck) as archive, closing(sqlite3.connect(":memory:")) as collection:
        collection.deserialize(archive.read("collection.anki2"))
        query = "SELECT guid, mid, flds, queue FROM notes JOIN cards ON nid = notes.id ORDER BY due"
        return [
            (*ids, fields.split("\x1f"), queue) for *ids, fields, queue in collection.execute(query)
        ]


@pytest.fixture
def tricky(project, learner):
    add(project, TRICKY, TITLE)
    learn(learner, "الكتاب")
    return project


def test_the_web_page_shows_markup_as_text(tricky, tmp_path):
    export_html(tricky, file := tmp_path / "text.html", display=Display(Vowels.NONE, Glosses.NONE))
    page = fromstring(file.read_text("utf-8"))
    assert not page.xpath("//b | //script")
    assert page.findtext(".//title") == page.find(".//h1").text_content() == TITLE
    assert page.find(".//p").text_content().replace("\u200f", "") == TRICKY


def test_the_web_page_is_glossed_and_self_contained(project, learner, tmp_path):
    add(project, "ذهب الطالب إلى المدرسة.\n\nثم عاد.")
    add(project, "نص آخر", "other")
    meaning = learner.meaning(place(project, "الطالب"))
    learner.choose(meaning, other := meaning.alternatives()[0].analysis)
    first = project.documents()[0].id
    export_html(
        project, file := tmp_path / "text.html", [first], display=Display(transliteration=True)
    )
    page = fromstring(source := file.read_text("utf-8"))
    words = page.find_class("word")
    assert len(page.findall(".//p")) == 2 and len(words) == 6
    assert words[1].text == other.vocalized
    assert [line.text for line in words[3].findall("span")] == ["al-madrasati", "the school"]
    assert re.findall(r"url\((\w+)", source) == ["data"] and not page.xpath("//*[@src or @href]")


def test_the_deck_shows_markup_as_text(tricky, tmp_path):
    deck = tmp_path / "words.apkg"
    assert export_deck(tricky, deck) == 1
    ((_, _, (word, said, meaning, *_, sentence, source), _),) = notes(deck)
    assert (bare(word), said, meaning.partition(";")[0]) == ("كتاب", "kitāb", "book")
    assert "<b>" not in sentence + source and "[sound:" not in sentence
    assert html.unescape(re.sub("<.*?>", "", sentence)) == TRICKY
    assert html.unescape(re.sub("<.*?>", "", source)) == TITLE


def test_a_second_deck_has_the_same_notes_updated(tricky, learner, tmp_path):
    export_deck(tricky, deck := tmp_path / "words.apkg")
    (before,) = notes(deck)
    learn(learner, "الكتاب", Status.KNOWN)
    learn(learner, "المدرسة")
    export_deck(tricky, deck)
    book, school = notes(deck)
    assert book[:2] == before[:2] and school[0] != book[0]
    assert (before[3], book[3], school[3]) == (0, -1, 0)


def test_the_spreadsheet_has_no_formula_and_no_visible_escape(tricky, tmp_path):
    sheet = tmp_path / "words.csv"
    assert export_sheet(tricky, sheet) == 1
    assert sheet.read_bytes().startswith(b"\xef\xbb\xbf")
    with sheet.open(encoding="utf-8-sig", newline="") as file:
        (row,) = csv.DictReader(file)
    assert (row["sentence"], row["document"]) == ("\u200f" + TRICKY, "\u200e" + TITLE)
    assert (row["meaning"].partition(";")[0], row["met_as"], row["status"]) == (
        "book",
        "الكتاب",
        "learning",
    )


@pytest.mark.parametrize("export", [export_html, export_deck, export_sheet])
def test_nothing_to_export_leaves_the_file_alone(project, tmp_path, export):
    (file := tmp_path / "old").write_text("kept")
    with pytest.raises(AnnotatorError, match="to export"):
        export(project, file)
    assert file.read_text() == "kept"
