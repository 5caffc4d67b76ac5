import pytest

from annotator.workflow.reader.learner import Learner


@pytest.fixture
def learner(project):
    return Learner(project)
