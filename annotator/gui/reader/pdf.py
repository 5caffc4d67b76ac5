"""The name by which the command line calls this format."""

from typing import Any

from annotator.gui.reader.export.pdf import write
from annotator.workflow.reader.export.format import LearnerOptions


def export_pdf(project: Any, path: Any, documents: Any, progress: Any) -> int:
    return write(project, path, LearnerOptions(documents, progress=progress))
