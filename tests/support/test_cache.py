import importlib
import os
import sys

import numpy as np
import pytest

from annotator.support.cache import cached, code_checksum

ARRAYS = {"odd": np.arange(7, dtype=np.uint8), "table": np.ones((3, 2)), "none": np.zeros((0, 4))}


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.setenv("ANNOTATOR_CACHE", str(tmp_path))
    return tmp_path


def test_arrays_are_computed_once_and_come_back_whole():
    cached("kind", "key", lambda: ARRAYS)
    again = cached("kind", "key", lambda: pytest.fail("computed again"))
    assert list(again) == list(ARRAYS)
    for name, array in ARRAYS.items():
        np.testing.assert_array_equal(again[name], array, strict=True)


def test_only_the_newest_files_of_a_kind_are_kept(folder):
    cached("other", "0", lambda: ARRAYS)
    for number in range(30):
        cached("kind", str(number), lambda: ARRAYS)
        os.utime(folder / f"kind-{number}.npz", (number, number))
    kept = {file.stem for file in folder.iterdir()}
    assert kept == {"other-0", *(f"kind-{number}" for number in range(18, 30))}


def test_the_checksum_of_code_follows_its_imports(folder, monkeypatch):
    sources = {
        "__init__": "",
        "top": "def f():\n    from made_up import (\n        middle,\n    )",
        "middle": "from made_up.bottom import RULE",
        "bottom": "RULE = 1",
        "unrelated": "",
    }
    (folder / "made_up").mkdir()
    for name, source in sources.items():
        (folder / "made_up" / f"{name}.py").write_text(source)
    monkeypatch.syspath_prepend(folder)
    importlib.import_module("made_up")
    checksum = code_checksum.__wrapped__
    before = checksum("made_up.top")
    (folder / "made_up" / "unrelated.py").write_text("RULE = 2")
    assert checksum("made_up.top") == before
    (folder / "made_up" / "bottom.py").write_text("RULE = 2")
    assert checksum("made_up.top") != before


def test_a_frozen_application_is_known_by_its_executable(folder, monkeypatch):
    monkeypatch.setattr(sys, "frozen", True, raising=False)
    monkeypatch.setattr(sys, "executable", str(folder / "program"))
    checksums = set()
    for code in (b"one", b"two"):
        (folder / "program").write_bytes(code)
        checksums.add(code_checksum.__wrapped__("annotator.support.cache"))
    assert len(checksums) == 2
