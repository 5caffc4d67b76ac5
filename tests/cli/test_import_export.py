import ctypes
import sys
from pathlib import Path

import conllu
import pytest

from annotator import __version__
from annotator.store.records import Place
from annotator.workflow.annotate import corrections
from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.project import Project
from tests.corpus.treebanks import JOINED, RANGES, assert_valid, table


@pytest.fixture
def files(command):
    for name, text in {"a.conllu": RANGES, "b.conllu": JOINED, "c.txt": "نام الولد."}.items():
        Path(name).write_bytes(text.encode())
    Path("bad.conllu").write_bytes(JOINED.replace("\tLId=1", "").encode())
    Path("short.txt").write_bytes("من".encode("cp1256"))


def test_confirmed_treebanks_come_back_byte_for_byte(command, files):
    assert command("import", "p", "a.conllu", "b.conllu", "c.txt", "--confirmed").status == 0
    outcome = command("export", "p", "--format", "conllu", "-o", "out", "--document", "first")
    assert (outcome.status, Path("out").read_bytes()) == (0, RANGES.encode())
    assert command("export", "p", "-o", "-", "--document", "b").out == JOINED
    assert "Wrote 3 sentences; left out 1" in command("export", "p", "-o", "out").err


def test_proposals_are_exported_only_on_request(command, files):
    command("import", "p", "b.conllu")
    assert command("export", "p", "-o", "-").out == ""
    assert command("export", "p", "-o", "-", "--unchecked").out == JOINED


def test_a_treebank_without_vowels_gets_those_of_its_analyses(command):
    row = "1 كتب كِتَاب NOUN _ Case=Gen|Definite=Ind|Number=Plur _ _ _ _\n"
    Path("a.conllu").write_bytes(table(row).encode())
    command("import", "p", "a.conllu", "--confirmed")
    assert command("export", "p", "-o", "-", "--format", "vocalized").out == "كُتُبٍ\n"


def test_words_and_sentences_recut_in_a_project_export_as_a_valid_treebank(command, files):
    command("import", "p", "a.conllu", "--confirmed")
    with Project.open(Path("p")) as project:
        document = project.documents()[0].id
        text = project.text(document)
        corrections.split_word(project, Place(document, text.index("درسه")), 3)
        corrections.join_words(project, Place(document, text.index("يا")))
        cursor = Cursor(project)
        cursor.move_to(Place(document, text.index("يا")))
        readings = (ranked.best for ranked in cursor.choices.readings)
        cursor.confirm(next(analysis for analysis in readings if len(analysis.segments) == 2))
        corrections.split_sentence(project, Place(document, text.index("وهند")))
    command("export", "p", "-o", "out", "--guesses")
    assert_valid("out", level=2)
    texts = [sentence.metadata["text"] for sentence in conllu.parse(Path("out").read_text("utf-8"))]
    assert texts == ["وكتب الولد درسه", "وهند بيدها.", "يا رب"]


def test_guesses_are_marked_and_valid(command, files):
    command("import", "p", "c.txt")
    assert "2 guessed words" in command("export", "p", "-o", "out", "--guesses").err
    assert Path("out").read_bytes().count(b"Guess=Yes") == 2
    assert_valid("out", level=1)


def test_conflicting_annotators_must_be_chosen_between(command, files):
    Path("other").mkdir()
    other = JOINED.replace("وَصَل\tVERB", "وَصل\tNOUN")
    Path("other/b.conllu").write_bytes(other.encode())
    command("import", "p", "b.conllu", "--confirmed", "--annotator", "first")
    command("import", "p", "other", "--confirmed", "--annotator", "second")
    assert "disagree on 1 word" in command("export", "p", "-o", "out").err
    assert command("export", "p", "-o", "-", "--annotator", "first").out == JOINED
    assert command("export", "p", "-o", "-", "--annotator", "second").out == other


@pytest.mark.parametrize(
    ("arguments", "message"),
    [
        ("import new c.txt bad.conllu", "bad.conllu, line 3"),
        ("import new short.txt", "--encoding: "),
        ("import new c.txt --analyzer c.txt", "not a CAMeL Tools"),
        ("import c.txt b.conllu", "c.txt"),
        ("export new -o out", "new"),
        ("export p -o p", "is a project file"),
        ("export p -o nowhere/out", "Cannot write"),
        ("export p -o out --format xml", "no format 'xml'"),
        ("export p -o out --document x", "no document 'x'; it has c"),
        ("export p -o out --split half", "three shares"),
        ("export p", "Missing option"),
        ("analyze missing.txt", "Cannot read missing.txt"),
        ("analyze c.txt --ranker best", "no ranker 'best'"),
        ("analyze c.txt --top -1", "--top"),
        ("analyze c.txt --model c.txt", "not a model"),
        ("analyse c.txt", "Did you mean the command 'analyze'?"),
    ],
)
def test_a_failure_is_one_line_and_changes_nothing(command, files, arguments, message):
    command("import", "p", "c.txt")
    status, out, err = command(*arguments.split())
    assert status != 0
    assert (out, err.count("\n")) == ("", 1)
    assert message in err
    assert not Path("new").exists()
    assert not Path("out").exists()
    assert Path("c.txt").read_bytes().decode() == "نام الولد."


def test_help_lists_every_command(command):
    listed = command("--help").out
    for name in ("analyze", "import", "export", "train", "evaluate", "merge", "simulate"):
        assert f"\n  {name} " in listed
    assert command("--version").out == f"annotator {__version__}\n"


@pytest.mark.skipif(sys.platform != "linux", reason="Qt brings its own libraries elsewhere")
def test_a_missing_qt_library_is_named_with_its_package(command, monkeypatch):
    def load(name):
        if "cursor" in name:
            raise OSError(name)

    monkeypatch.setattr(ctypes, "CDLL", load)
    monkeypatch.setenv("QT_QPA_PLATFORM", "xcb")
    assert command().err.endswith("sudo apt-get install libxcb-cursor0\n")
