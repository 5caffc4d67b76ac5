import pytest

from annotator.workflow.project import Project
from tests.workflow.helpers import add, decide


@pytest.fixture
def path(tmp_path):
    """A closed project with one decision, in a folder of its own."""
    path = tmp_path / "work" / "مشروع 100% #1.arproj"
    with Project.open(path, create=True, annotator="amal") as project:
        add(project)
        decide(project, "كتب", "كَتَب")
    return path
