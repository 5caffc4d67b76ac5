import pytest

from annotator.support.errors import AnnotatorError
from annotator.workflow.annotate.sentence_ids import find_sentence, sentence_id
from tests.workflow.helpers import TREEBANK, add, add_treebank, place


def test_a_sentence_is_found_by_its_id_its_exported_id_or_its_number(project):
    add(project, title="a story")
    ids = ("n%1", "n%10")
    add_treebank(project, "".join(TREEBANK.replace("sent_id = 1", f"sent_id = {i}") for i in ids))
    here = place(project, "كتب")
    for typed, form, occurrence in (
        ("n%1", "وكتب", 0),
        (" # sent_id = n%10", "وكتب", 1),
        ("a_story:3", "وذهب", 0),
        ("٢", "ثم", 0),
    ):
        assert find_sentence(project, typed, here) == place(project, form, occurrence)
    passages = (project.passage_at(place(project, form)) for form in ("ثم", "وكتب"))
    assert [sentence_id(project, passage) for passage in passages] == ["2", "n%1"]
    for typed in ("n", "0", "4", "other:1", "9" * 30):
        with pytest.raises(AnnotatorError, match="No sentence has"):
            find_sentence(project, typed, here)
