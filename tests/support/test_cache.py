import os

import numpy as np
import pytest

from annotator.support.cache import cached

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
        os.utime(folder / f"kind-{number}.cache", (number, number))
    kept = {file.stem for file in folder.iterdir()}
    assert kept == {"other-0", *(f"kind-{number}" for number in range(18, 30))}
