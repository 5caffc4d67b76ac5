import os
from pathlib import Path

import pytest
from hypothesis import settings

os.environ.setdefault("QT_QPA_PLATFORM", "offscreen")

settings.register_profile("seeded", derandomize=True, deadline=None, database=None, max_examples=60)
settings.load_profile("seeded")


@pytest.fixture(scope="session", autouse=True)
def cache_folder(tmp_path_factory):
    """Compile the lexicon once a run, away from the user's own cache."""
    with pytest.MonkeyPatch.context() as patch:
        if not os.environ.get("ANNOTATOR_CACHE"):
            patch.setenv("ANNOTATOR_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield Path(os.environ["ANNOTATOR_CACHE"])


@pytest.fixture(autouse=True)
def home(tmp_path_factory, monkeypatch):
    """Keep every test away from the user's default project and settings."""
    folder = tmp_path_factory.mktemp("home")
    monkeypatch.setenv("ANNOTATOR_HOME", str(folder))
    return folder


@pytest.fixture(scope="session")
def shared():
    """The folder that holds corpora/, lexicons/ and score.py."""
    folder = os.environ.get("ANNOTATOR_DATA")
    if not folder or not Path(folder, "corpora").is_dir():
        pytest.skip("set ANNOTATOR_DATA to the folder that holds corpora/ and score.py")
    return Path(folder)


@pytest.fixture(scope="session")
def analyzer(cache_folder):
    from annotator.morphology.analyzers import open_analyzer

    return open_analyzer()


@pytest.fixture(scope="session")
def model():
    from annotator.ranking.model import Model

    return Model.load()
