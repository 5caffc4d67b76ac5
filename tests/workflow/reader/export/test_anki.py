"""Decks, imported by Anki's own library."""

import time

import pytest

from annotator.store.learner import Status
from annotator.workflow.reader.editing import choose_sense, know_commonest
from tests.workflow.helpers import add
from tests.workflow.reader.helpers import export_deck, learn, word

anki = pytest.importorskip("anki.collection")


@pytest.fixture
def collection(tmp_path):
    opened = anki.Collection(str(tmp_path / "collection.anki2"))
    yield opened
    opened.close()


@pytest.fixture
def send(project, collection, tmp_path):
    """Exports and imports, and gives the notes by their transliteration."""

    def run():
        export_deck(project, deck := tmp_path / "words.apkg")
        collection.import_anki_package(anki.ImportAnkiPackageRequest(package_path=str(deck)))
        notes = map(collection.get_note, collection.find_notes(""))
        return {note["Transliteration"]: note for note in notes}

    return run


def test_a_later_deck_changes_only_the_words_that_changed(
    project, learner, collection, send, monkeypatch
):
    add(project, "قرأت الكتاب في المدرسة مع الولد.")
    learn(learner, "الكتاب")
    learn(learner, "المدرسة")
    book = send()["kitāb"]
    book["Meaning"], book.tags = "my own", ["mine"]
    collection.update_note(book)
    model = book.note_type()
    model["css"] += "/* mine */"
    collection.models.update_dict(model)

    later = time.time() + 100
    monkeypatch.setattr(time, "time", lambda: later)
    learn(learner, "الكتاب")
    learn(learner, "الولد", Status.KNOWN)
    choose_sense(learner, word(learner, "المدرسة"), "Schule")
    notes = send()
    assert (notes["kitāb"]["Meaning"], notes["kitāb"].tags) == ("my own", ["mine"])
    assert notes["madrasa"]["Meaning"] == "Schule" and notes["walad"].tags == ["known"]
    assert len(notes) == 3 and "mine" in collection.models.get(model["id"])["css"]


def test_a_note_has_principal_parts_a_meaning_its_font_and_its_released_id(
    project, learner, collection, send
):
    add(project, "استقبل زغطفوشي الكتاب.")
    know_commonest(learner, 20)
    for form in ("استقبل", "زغطفوشي", "الكتاب"):
        learn(learner, form)
    notes = send()
    assert len(notes) == 3 and all(note["Meaning"].strip("? ") for note in notes.values())
    answer = notes["istaqbala"].cards()[0].answer()
    assert all(part in answer for part in ("form X", "يَسْتَقْبِلُ", "اِسْتِقْبَال", "مُسْتَقْبِل"))
    assert "كُتُب" in notes["kitāb"]["Part of speech"]
    assert collection.media.have("_annotator-amiri.ttf")
    assert (notes["kitāb"].guid, notes["kitāb"].mid) == ("A/wZxt9J4/", 1_693_417_205)
