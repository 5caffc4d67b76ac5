import pytest

from tests.workflow.helpers import add


@pytest.fixture
def colleagues(new_project):
    """Two projects with the same text, and no work on it yet."""
    projects = new_project("amal"), new_project("badr")
    for project in projects:
        add(project)
    return projects
