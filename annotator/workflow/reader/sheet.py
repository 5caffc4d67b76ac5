"""The name by which the command line calls this format."""

from typing import Any

from annotator.workflow.reader.export.format import LearnerOptions
from annotator.workflow.reader.export.spreadsheet import write


def export_sheet(project: Any, path: Any) -> int:
    return write(project, path, LearnerOptions())
