from annotator.corpus.readers import read_documents
from annotator.workflow.jobs import run
from annotator.workflow.project import Project
from annotator.workflow.tagsets import project_tagset
from annotator.workflow.transfer.importing import import_job
from tests.corpus.treebanks import UD


def test_a_treebanks_word_is_edited_in_its_tagset_with_the_sentence_in_view(user, tmp_path):
    (tmp_path / "ud.conllu").write_text(UD, encoding="utf-8")
    with Project.open() as project:
        run(import_job(project, read_documents(tmp_path / "ud.conllu")))
    user.launch().press("F2")
    editor, fields = user.dialog, user.dialog.fields
    assert editor.sentence.toPlainText() == "كتبت المعلمة درسها في Nature."
    assert (fields.xpos.text(), fields.misc.text()) == ("VBC", "LId=كَتَب_1")
    assert not fields.features["Case"].isVisible()

    fields.features["Voice"].setFocus()
    user.press("Down")
    assert editor.vowels.text() == "كُتِبَتْ"
    fields.others.setFocus()
    user.type("Gendr=Msc")
    user.press("Return")
    assert "no feature Gendr" in editor.problem.text() and user.words()[0].decision is None
    user.press("Ctrl+A", "Del")
    editor.comments.appendPlainText("checked = yes")
    user.press("Return")

    saved = user.words()[0].decision.analysis
    assert saved.vocalized == "كُتِبَتْ" and saved.columns[0].feats.endswith("Tense=Past|Voice=Pass")
    assert user.project.passages(1)[0].comments.endswith("# checked = yes")


def test_a_tagset_is_saved_adjusted_and_chosen(user, tmp_path):
    user.launch().paste("كتاب").choose_files(file := tmp_path / "ours.toml")
    user.run("tagset")
    user.dialog.save.click()
    file.write_text(file.read_text("utf-8") + '[rename]\nINTJ = "CRY"\n', "utf-8")
    user.dialog.load.click()
    user.press("Ctrl+Return")
    tagset = project_tagset(user.project.store)
    assert tagset.name == "ours" and "CRY" in tagset.tags
