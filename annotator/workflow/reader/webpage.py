"""The name by which the command line calls this format."""

from typing import Any

from annotator.workflow.reader.export.format import LearnerOptions
from annotator.workflow.reader.export.webpage import write


def export_html(project: Any, path: Any, documents: Any, progress: Any) -> int:
    return write(project, path, LearnerOptions(documents, progress=progress))
