import json
import subprocess
import sys
from pathlib import Path

import conllu
import pytest

from annotator.cli import batches
from tests.corpus.treebanks import assert_valid, table

ANNOTATOR = [sys.executable, "-m", "annotator"]
ROOT = Path(__file__).parents[2]
TEXT = "وكتب الولد درسه، ثم نام.\nفي 2024 زار Paris"


def analysed(command, text, *flags):
    Path("a.txt").write_text(text, encoding="utf-8")
    outcome = command("analyze", "a.txt", *flags)
    assert (outcome.status, outcome.err) == (0, "")
    return outcome.out


def words(output):
    return [json.loads(line)["words"] for line in output.splitlines()]


def test_jsonl_has_every_token_with_ranked_readings(command):
    first, second = words(analysed(command, TEXT, "--top", 0))
    assert [word["form"] for word in second] == ["في", "2024", "زار", "Paris"]
    for word in first + second:
        shares = [candidate["probability"] for candidate in word["candidates"]]
        assert shares == sorted(shares, reverse=True)
        assert sum(shares) == pytest.approx(1, abs=1e-3)
    best = first[0]["candidates"][0]
    assert [segment["form"] for segment in best["segments"]] == ["و", "كتب"]
    assert best["gloss"].startswith("and + ")


def test_jsonl_holds_any_token_as_text(command):
    tokens = ['"', "\\", "%s", "%.5g", "a\x01", "</b>", "كتاب"]
    (line,) = words(analysed(command, " ".join(tokens), "--tokenized", "--top", 1))
    assert [word["form"] for word in line] == tokens
    assert [word["candidates"][0]["segments"][0]["form"] for word in line] == tokens
    assert line[0]["candidates"][0]["probability"] == 1


def test_a_sentence_longer_than_a_batch_stays_one_line(command):
    (line,) = words(analysed(command, "كتب الولد " * 10_500, "--tokenized", "--top", 1))
    assert len(line) == 21_000 and line[-1]["candidates"][0]["vocalized"].startswith("الْوَلَد")


def test_top_and_tokenized(command):
    found = words(
        analysed(command, 'كتب "a.b" ).\r\n\r\n\r\nعلم\tمن\r\n', "--tokenized", "--top", 2)
    )
    assert [[word["form"] for word in line] for line in found] == [
        ["كتب", '"a.b"', ")."],
        ["علم", "من"],
    ]
    assert [len(word["candidates"]) for word in found[0]] == [2, 1, 1]


def test_a_very_long_given_sentence_stays_one_line(command):
    found = words(analysed(command, "في البيت " * 1100 + "\nنام", "--tokenized", "--top", 1))
    assert [len(line) for line in found] == [2200, 1]
    assert found[1][0]["candidates"][0]["segments"][0]["form"] == "نام"


def test_conllu_is_valid(command):
    output = analysed(command, TEXT, "--format", "conllu")
    Path("out.conllu").write_bytes(output.encode())
    assert_valid("out.conllu", level=1)
    assert [sentence.metadata["text"] for sentence in conllu.parse(output)] == TEXT.split("\n")


@pytest.mark.parametrize("format", ["jsonl", "conllu"])
def test_jobs_give_the_same_output(command, monkeypatch, format):
    monkeypatch.setattr(batches, "BATCH_WORDS", 12)
    text = "\n".join(f"{TEXT} {number}" for number in range(8))
    alone = analysed(command, text, "--format", format)
    assert analysed(command, text, "--format", format, "--jobs", 2) == alone
    assert alone.count("Paris") >= 8


def test_a_project_lends_what_it_has_learned(command):
    lesson = table("1 زرته زُرتَة NOUN _ Case=Nom|Definite=Ind|Number=Sing _ _ _ _\n")
    Path("gold.conllu").write_text(lesson * 3, encoding="utf-8")
    command("import", "p.arproj", "gold.conllu", "--confirmed")

    def lemma(*flags):
        return words(analysed(command, "زرته", *flags))[0][0]["candidates"][0]["segments"][0][
            "lemma"
        ]

    assert lemma() != "زُرتَة" == lemma("--project", "p.arproj")


def test_standard_input_without_heavy_imports():
    script = (
        "import sys; from annotator.cli import main; main(['analyze', '-']);"
        "print(*{'PySide6', 'sqlalchemy', 'scipy', 'pdfminer'} & set(sys.modules), file=sys.stderr)"
    )
    data = "السلام عليكم".encode("cp1256")
    done = subprocess.run([sys.executable, "-c", script], input=data, capture_output=True, cwd=ROOT)
    assert [word["form"] for word in words(done.stdout.decode())[0]] == ["السلام", "عليكم"]
    assert not done.stderr.strip()


def test_a_closed_pipe_is_quiet(tmp_path):
    (tmp_path / "a.txt").write_text(f"{TEXT}\n" * 200, encoding="utf-8")
    pipes = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE}
    with subprocess.Popen(
        [*ANNOTATOR, "analyze", tmp_path / "a.txt"], cwd=ROOT, **pipes
    ) as process:
        assert process.stdout.readline().startswith(b'{"words"')
        process.stdout.close()
        assert process.stderr.read() == b""


def test_dialect_is_said_once_for_a_document(command):
    Path("a.txt").write_text("انا مش عارف هو عايز ايه دلوقتي\n" * 3, encoding="utf-8")
    Path("b.txt").write_text(TEXT, encoding="utf-8")
    assert command("analyze", "a.txt").err.count("dialect") == 1
    assert command("import", "p.arproj", "a.txt", "b.txt").err.count("dialect") == 1
