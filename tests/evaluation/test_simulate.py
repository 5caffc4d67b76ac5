import json

import pytest

from annotator.cli import main
from tests.workflow.helpers import TREEBANK

INVENTED = TREEBANK.replace("first", "second").replace("وَلَد", "زُرنُوف")


@pytest.fixture
def simulate(tmp_path, capsys):
    def run(text, *options):
        gold = tmp_path / "gold.conllu"
        gold.write_text(text, encoding="utf-8")
        assert main(["simulate", str(gold), *options]) == 0
        output = capsys.readouterr().out
        return json.loads(output) if "json" in options else output

    return run


def test_confirming_every_word_costs_a_key_each_and_leaves_no_error(simulate):
    found = simulate(TREEBANK * 2, "--no-bulk", "--format", "json")
    assert (found["words"], found["keys_per_word"], found["right_at_end"]) == (6, 1, 100)
    assert found["accepted_in_bulk"] == 0 and found["curve"][-1]["words"] == 6


def test_an_analysis_that_is_on_no_list_is_typed_once_and_then_offered(simulate):
    found = simulate(INVENTED * 2, "--no-bulk", "--format", "json")
    assert found["keys"]["edit"] > len("زُرنُوف")
    assert (found["keys"]["choose"], found["right_at_end"]) == (5, 100)


def test_bulk_acceptance_saves_keys_and_its_errors_are_counted(simulate):
    found = simulate(TREEBANK + INVENTED, "--threshold", "0.001", "--format", "json")
    assert found["keys"] == {"accept": 2, "choose": 0, "ending": 0, "edit": 0, "move": 1}
    assert found["accepted_in_bulk"] == 100 and found["bulk_errors"] >= 1
    assert found["right_at_end"] == found["first_choice"] < 100


def test_a_wrong_case_is_corrected_by_its_key_only_where_endings_are_annotated(simulate):
    odd = TREEBANK.replace("Case=Nom", "Case=Gen")
    found = simulate(odd, "--no-bulk", "--endings", "--format", "json")
    assert (found["keys_per_word"], found["right_with_endings"]) == (1, 100)
    assert simulate(odd, "--no-bulk", "--format", "json")["right_with_endings"] < 100


def test_a_gold_analysis_that_the_editor_would_refuse_does_not_end_the_run(simulate):
    for odd in ("Case=Nom|Mood=Ind", "Case=Odd"):
        found = simulate(INVENTED.replace("Case=Nom", odd), "--no-bulk", "--format", "json")
        assert found["words"] == 3 and found["keys"]["edit"]


def test_the_table_and_a_gold_without_analyses(simulate, tmp_path, capsys):
    assert "Key presses for each word" in simulate(TREEBANK, "--endings")
    (tmp_path / "plain.txt").write_text("كتب الولد", encoding="utf-8")
    assert main(["simulate", str(tmp_path / "plain.txt")]) == 1
    assert "no analysed Arabic words" in capsys.readouterr().err
