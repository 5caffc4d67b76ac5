import random
import shutil
from contextlib import suppress

import pytest

from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate import corrections
from annotator.workflow.team.adjudication import adjudicate
from annotator.workflow.team.disputes import rule_for
from annotator.workflow.transfer.exporting import export_documents
from tests.workflow.helpers import STORY, add, analysis, decide, decided, dump, place, tokens
from tests.workflow.team.helpers import merge, rule_first, said

TABLES = ("words", "sentences", "decisions", "history", "boundaries", "divisions")


def forms(project):
    return [[word.form for word in passage.words] for passage in project.passages(1)]


def disputed_sentences(project):
    (document,) = export_documents(project, skip_disputed=True)
    return [sentence.disputed for sentence in document.sentences]


@pytest.fixture
def split(colleagues):
    """One decided a word whole, and the other in two parts."""
    amal, badr = colleagues
    decide(amal, "وذهب", "ذَهَب")
    corrections.split_word(badr, place(badr, "وذهب"), 1)
    decide(badr, "ذهب", "ذَهَب")
    return amal, badr


@pytest.mark.parametrize("ours", [0, 1])
def test_words_that_are_divided_differently_are_a_dispute_in_either_project(split, ours):
    project, other = split[ours], split[1 - ours]
    assert merge(project, other).disputed == 1
    assert said(project) == [("words", {("amal",): "وذهب", ("badr",): "و | ذهب"})]
    with pytest.raises(AnnotatorError, match="disagree"):
        export_documents(project)
    assert disputed_sentences(project) == [False, False, True]
    project.set_annotator(project.annotator, blind=True)
    assert not any(word.awaits_ruling for word in tokens(project))


@pytest.mark.parametrize(("side", "kept"), [(0, "وذهب"), (1, "ذهب")])
def test_a_ruling_on_a_division_is_undone_holds_and_reaches_the_colleague(split, side, kept):
    amal, badr = split
    merge(amal, badr)
    before = tokens(amal)
    rule_first(amal, side)
    amal.undo()
    assert tokens(amal) == before
    amal.redo()
    assert merge(amal, badr).disputed == merge(badr, amal).disputed == 0
    assert decided(amal) == decided(badr) == [(kept, "ذَهَب")]
    assert forms(amal) == forms(badr)
    assert amal.documents()[0].words == badr.documents()[0].words == 14 + side


def test_opposite_rulings_reopen_the_dispute_once(split):
    amal, badr = split
    merge(amal, badr)
    merge(badr, amal)
    rule_first(amal, 0)
    rule_first(badr, 0)
    assert merge(amal, badr).disputed == 1
    adjudicate(amal, place(amal, "وذهب"), analysis("وذهب", "ذَهَب"))
    assert merge(amal, badr).disputed == 0


def test_an_open_dispute_goes_along_to_a_third_project_with_its_work(split, new_project):
    amal, badr = split
    merge(amal, badr)
    lead = new_project("lead")
    assert merge(lead, amal).disputed == 1
    assert rule_for(lead, "badr") == 1
    assert [(w.form, w.decision.layer) for w in tokens(lead) if w.decision] == [("ذهب", "badr")]


@pytest.mark.parametrize(("name", "disputed"), [("amal", 0), ("badr", 1)])
def test_splitting_a_decided_word_is_a_dispute_unless_the_decision_was_ones_own(
    new_project, tmp_path, name, disputed
):
    first = new_project("amal")
    add(first)
    decide(first, "وذهب", "ذَهَب")
    shutil.copyfile(first.store.back_up(), tmp_path / "copy.arproj")
    second = new_project(name, "copy")
    corrections.split_word(second, place(second, "وذهب"), 1)
    assert merge(second, first).disputed == merge(first, second).disputed == disputed
    assert ("ذهب" in forms(first)[2]) != disputed


def test_a_split_that_was_undone_is_not_held(colleagues):
    amal, badr = colleagues
    corrections.split_word(amal, place(amal, "وذهب"), 2)
    amal.undo()
    corrections.split_word(badr, place(badr, "وذهب"), 1)
    assert merge(amal, badr).disputed == 0 and forms(amal) == forms(badr)


def test_sentences_that_nobody_else_worked_on_are_divided_as_the_colleague_has_them(colleagues):
    amal, badr = colleagues
    corrections.split_sentence(badr, place(badr, "في"))
    corrections.join_sentences(badr, place(badr, "قرأ"))
    assert merge(badr, amal).disputed == merge(amal, badr).disputed == 0
    assert forms(amal) == forms(badr) and amal.text(1) == STORY


@pytest.mark.parametrize("side", [0, 1])
def test_joined_sentences_are_in_dispute_with_one_who_worked_on_them_apart(colleagues, side):
    amal, badr = colleagues
    decide(amal, "قرأ", "قَرَأ")
    corrections.join_sentences(badr, place(badr, "كتب"))
    merge(amal, badr)
    ((field, values),) = said(amal)
    assert (field, values["amal",]) == ("sentences", "في دفتره . | ثم قرأ الكتاب")
    assert disputed_sentences(amal) == [True, True, False]
    rule_first(amal, side)
    assert merge(amal, badr).disputed == merge(badr, amal).disputed == 0
    assert forms(amal) == forms(badr) and len(forms(amal)) == 3 - side


@pytest.mark.parametrize("seed", range(6))
def test_random_divisions_merge_into_a_sound_text_and_a_second_merge_adds_nothing(colleagues, seed):
    chance = random.Random(seed)
    for project in colleagues:
        for _ in range(10):
            word = chance.choice([word for word in tokens(project) if word.is_word])
            step, *arguments = chance.choice(
                [
                    (corrections.split_word, word.place, chance.randint(1, 3)),
                    (corrections.join_words, word.place),
                    (corrections.split_sentence, word.place),
                    (corrections.join_sentences, word.place),
                    *[(decide, word.form, "lemma")] * 2,
                ]
            )
            with suppress(AnnotatorError):
                step(project, *arguments)
    amal, badr = colleagues
    before, theirs = tokens(amal), {w.place: w.form for w in tokens(badr) if w.decision}
    merge(amal, badr)
    merged = dump(amal.path, *TABLES)
    merge(amal, badr)
    assert dump(amal.path, *TABLES) == merged
    amal.undo()
    assert tokens(amal) == before
    amal.redo()
    rule_for(amal, "badr")
    words = tokens(amal)
    assert "".join("".join(word.form for word in words).split()) == "".join(STORY.split())
    assert amal.text(1) == STORY and amal.documents()[0].words == sum(w.is_word for w in words)
    assert {w.place: w.form for w in words if w.decision_of("badr")} == theirs
    assert not any(word.awaits_ruling for word in words)
