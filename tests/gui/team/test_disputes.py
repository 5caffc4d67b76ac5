import pytest

from annotator.gui.team.disputes import DisputePanel
from annotator.workflow.annotate.corrections import split_word
from annotator.workflow.project import Project
from tests.workflow.helpers import add, decide, decided, place
from tests.workflow.team.helpers import merge


@pytest.fixture
def merged(user, tmp_path):
    """The window on two annotators' work, which differs in one case and in one division."""
    with (
        Project.open(tmp_path / "amal.arproj", create=True, annotator="amal") as amal,
        Project.open(tmp_path / "badr.arproj", create=True, annotator="<b>badr") as badr,
    ):
        for project, case in ((amal, "Nom"), (badr, "Acc")):
            add(project)
            decide(project, "الطالب", "طالِب", feats=f"Case={case}")
        decide(amal, "وذهب", "ذَهَب")
        split_word(badr, place(badr, "وذهب"), 1)
        decide(badr, "ذهب", "ذَهَب")
        merge(amal, badr)
    return user.launch(amal.path)


def rows(table):
    items = [table.headerItem(), *map(table.topLevelItem, range(table.topLevelItemCount()))]
    return [[item.text(at).strip("\u2068\u2069") for at in (1, 2)] for item in items]


def test_each_dispute_shows_who_said_what_and_a_key_rules_for_a_side(merged):
    panel = merged.window.findChild(DisputePanel)
    assert not panel.isVisible()
    merged.press("Ctrl+D")
    assert panel.isVisible()
    assert rows(panel.table) == [["Who", "Case"], ["<b>badr", "Acc"], ["amal", "Nom"]]
    merged.press("Shift+F6")
    assert rows(panel.table)[1:] == [["amal", "وذهب"], ["<b>badr", "و | ذهب"]]
    merged.press("Shift+F7", "Shift+F6")
    assert not panel.isVisible()
    assert [form for form, _ in decided(merged.project)] == ["الطالب", "ذهب"]
    assert merged.words()[1].decision.analysis.ending[0] == "Nom"
    merged.press("Ctrl+Z")
    assert panel.isVisible()


def test_agreement_shows_the_confusions_of_a_measure_and_is_exported(merged, tmp_path):
    merged.press("Ctrl+Shift+G", "Tab", "Down")
    table = merged.dialog.confusions
    assert [table.horizontalHeaderItem(at).text() for at in (0, 1)] == ["Acc", "Nom"]
    assert table.item(0, 1).text() == "1" and table.item(1, 0) is None
    merged.choose_files(tmp_path / "agreement")
    merged.press("Ctrl+E")
    assert "Case,Acc,Nom,1" in (tmp_path / "agreement.csv").read_text(encoding="utf-8")
