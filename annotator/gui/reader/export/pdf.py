"""A handout as PDF. Qt draws it, and is loaded only when one is written."""

from pathlib import Path

from annotator.workflow.project import Project
from annotator.workflow.reader.export.format import LearnerFormat, LearnerOptions, Unit


def write(project: Project, path: Path, options: LearnerOptions) -> int:
    from annotator.gui.reader.export.pdf_pages import write_pages

    return write_pages(project, path, options)


FORMAT = LearnerFormat(
    "pdf", ".pdf", "PDF", Unit.DOCUMENT, ("documents", "display"), write, needs_qt=True
)
