import pytest

from annotator.workflow.reader.dictionaries.lookup import Dictionaries
from annotator.workflow.reader.learner import Learner


@pytest.fixture
def learner(project):
    return Learner(project)


@pytest.fixture(scope="session")
def dictionaries(analyzer):
    return Dictionaries(analyzer)
