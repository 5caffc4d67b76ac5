import subprocess
import sys

from PySide6.QtWidgets import QLabel

from tests.corpus.readers.test_pdf_faults import PROSE, SCAN, pdf


def shown(dialog):
    return " ".join(label.text() for label in dialog.findChildren(QLabel))


def test_a_garbled_pdf_opens_with_a_warning(user, tmp_path):
    (tmp_path / "a.pdf").write_bytes(pdf([PROSE, SCAN], {"ه": "ا"}))
    user.launch(tmp_path / "a.pdf")
    assert "page 1: the text looks garbled" in shown(user.dialog)
    assert "page 2: skipped as scanned" in shown(user.dialog)
    assert len(user.project.documents()) == 1


def test_a_tables_column_is_chosen_from_previews(user, tmp_path):
    table = "question,answer\nأين الكتاب؟,على الطاولة.\nمن جاء اليوم؟,جاء المعلم.\n"
    (tmp_path / "a.csv").write_text(table, encoding="utf-8")
    user.launch(tmp_path / "a.csv").press("Down")
    preview = user.dialog.preview.toPlainText()
    user.press("Return")
    assert user.project.text(1) == preview == "على الطاولة.\nجاء المعلم."


def test_the_launch_loads_nothing_that_only_trees_exports_or_read_mode_need():
    unwanted = {"scipy", "annotator.corpus.export", "annotator.gui.reader"}
    code = f"import sys, annotator.gui.main_window.window; print({unwanted} & set(sys.modules))"
    assert subprocess.check_output([sys.executable, "-c", code], text=True).strip() == "set()"
