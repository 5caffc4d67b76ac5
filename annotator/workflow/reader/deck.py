"""The name by which the command line calls this format."""

from typing import Any

from annotator.workflow.reader.export.anki import write
from annotator.workflow.reader.export.format import LearnerOptions


def export_deck(project: Any, path: Any) -> int:
    return write(project, path, LearnerOptions())
