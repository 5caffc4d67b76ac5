import json
import subprocess
import sys
from pathlib import Path

import pytest

from annotator.ranking.model import Model

TREEBANK = Path(__file__).parents[1] / "ranking" / "classical" / "small.conllu"
VOCALIZED = "كَتَبَ الْوَلَدُ رِسَالَةً طَوِيلَةً .\nقَرَأَتِ الْبِنْتُ فِي كُتُبِ التَّارِيخِ\n"


@pytest.fixture
def text(tmp_path):
    (tmp_path / "نص.txt").write_text(VOCALIZED, encoding="utf-8")
    return tmp_path / "نص.txt"


def figures(command, *arguments):
    status, out, err = command("evaluate", *arguments, "--format", "json")
    assert (status, err) == (0, "")
    return json.loads(out)


def test_train_names_its_own_model_and_replaces_nothing(command, text, tmp_path):
    for name in ("نص.npz", "نص-2.npz"):
        status, _, err = command("train", text)
        assert status == 0
        assert f"Wrote {tmp_path / name}" in err
        assert "treebank: hmm, mada" in err
    result = figures(command, text, "--model", "نص.npz", "--ranker", "possibilistic")
    assert (result["words"], result["vowels@1"]) == (9, 100)


def test_train_can_be_limited_to_one_ranker(command, tmp_path):
    assert command("train", TREEBANK, "--ranker", "hmm", "-o", "m.npz").status == 0
    assert Model.load(tmp_path / "m.npz").names == ["seen", "hmm"]
    tagged = figures(command, TREEBANK, "--model", "m.npz", "--segments", "--option", "unknown=lm3")
    assert tagged["all"]["segments"] == 55
    assert tagged["all"]["UPOS"] == 100
    assert (
        "was not trained for 'mada'"
        in command("evaluate", TREEBANK, "--model", "m.npz", "--ranker", "mada").err
    )


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        ("train missing.txt", "missing.txt"),
        ("train bare.txt", "no word with an analysis or vowels"),
        ("train نص.txt --ranker hmm", "needs a treebank"),
        ("train نص.txt --ranker best", "no ranker 'best'"),
        ("train نص.txt -o نص.txt", "one of the corpora"),
        ("train نص.txt -o bare.txt", "not a model"),
        ("train نص.txt -o nowhere/m.npz", "folder does not exist"),
        ("train نص.txt --option colour=red", "option 'colour'"),
        ("evaluate bare.txt", "no Arabic word with an analysis or vowels"),
        ("evaluate نص.txt --option measure", "KEY=VALUE"),
        ("evaluate نص.txt --ranker hmm --option measure=sum", "no option 'measure'"),
        ("evaluate نص.txt --ranker hmm --ranker mada --option combiner=maj", "cannot be 'maj'"),
        ("evaluate نص.txt --format xml", "no format 'xml'"),
        ("evaluate نص.txt --folds 1", "at least 2"),
        ("evaluate نص.txt --folds 3", "has 2"),
        ("evaluate نص.txt --folds 2 --model m.npz", "--model"),
        ("evaluate نص.txt --folds 2 --ranker mada", "mada ranker needs a treebank"),
        ("evaluate نص.txt --segments", "no segments"),
        ("evaluate نص.txt --segments --ranker mada", "Only the hmm"),
    ],
)
def test_bad_input_is_one_clear_line(command, text, tmp_path, arguments, cause):
    (tmp_path / "bare.txt").write_text("كتب الولد\n", encoding="utf-8")
    status, out, err = command(*arguments.split())
    assert (status, out, err.count("\n")) == (1, "", 1)
    assert cause in err
    assert text.read_text(encoding="utf-8") == VOCALIZED
    assert not list(tmp_path.glob("*.npz"))


def test_cross_validation_scores_each_word_once_with_a_model_that_never_saw_it(command):
    rankers = ("--ranker", "possibilistic", "--ranker", "hmm", "--option", "attributes=triple")
    result = figures(command, TREEBANK, "--folds", 3, *rankers)
    assert [one["words"] for one in result["rankers"]] == [49, 49]
    assert result["rankers"][0]["unknown"]["words"] > 35
    (test,) = result["wilcoxon"]
    assert (test["unit"], test["better"] + test["worse"] + test["equal"]) == ("document", 6)


def test_the_table_shows_the_same_figures(command):
    arguments = (TREEBANK, "--ranker", "hmm", "--ranker", "mada")
    first = figures(command, *arguments)["rankers"][0]
    out = command("evaluate", *arguments).out
    row = next(line.split() for line in out.splitlines() if line.startswith("reading"))
    assert row[1:] == [f"{first[f'reading@{depth}']:.2f}" for depth in ("1", "2", "5", "all")]
    assert all(part in out for part in ("unknown", "Voice", "Wilcoxon", "hmm against mada"))


@pytest.mark.parametrize(
    ("name", "ranker"),
    [
        ("news-dev.conllu", "two-stage"),
        ("news-dev.conllu", "hmm"),
        ("essays-dev.conllu", "mada"),
        ("modern-dev.txt", "possibilistic"),
        ("quran-dev.conllu", "two-stage"),
        ("mixed-dev.txt", "two-stage"),
    ],
)
def test_figures_agree_with_the_scorer(command, shared, tmp_path, name, ranker):
    def scorer(*arguments):
        line = [sys.executable, shared / "score.py", *arguments]
        return subprocess.run(line, check=True, capture_output=True, encoding="utf-8").stdout

    separator = "\n" if name.endswith(".txt") else "\n\n"
    sentences = (shared / "corpora" / name).read_text(encoding="utf-8").split(separator)
    gold = tmp_path / name
    gold.write_text(separator.join(sentences[:25]) + separator, encoding="utf-8")
    Path("words.txt").write_text(scorer("words", gold), encoding="utf-8")
    ranked = command("analyze", "words.txt", "--tokenized", "--top", 0, "--ranker", ranker).out
    Path("ranked.jsonl").write_text(ranked, encoding="utf-8")
    expected = json.loads(scorer("score", gold, "ranked.jsonl"))
    result = figures(command, gold, "--ranker", ranker)
    assert {key: result[key] for key in result if "@" in key or key == "words"} == expected
