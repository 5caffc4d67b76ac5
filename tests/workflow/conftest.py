from contextlib import ExitStack

import pytest

from annotator.workflow.annotate.cursor import Cursor
from annotator.workflow.project import Project
from tests.workflow.helpers import add


@pytest.fixture
def new_project(tmp_path):
    """Opens a project that is named after its annotator."""
    with ExitStack() as opened:

        def make(name="amal", file=None):
            path = tmp_path / f"{file or name}.arproj"
            return opened.enter_context(Project.open(path, create=True, annotator=name))

        yield make


@pytest.fixture
def project(new_project):
    return new_project()


@pytest.fixture
def cursor(project):
    add(project)
    return Cursor(project)
