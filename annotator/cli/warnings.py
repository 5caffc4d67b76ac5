"""What a command that changes a project says about its safety."""

from annotator.cli.console import counted, say
from annotator.workflow.project import Project
from annotator.workflow.recovery import missing_edits, opening_warnings


def warn_about(project: Project) -> None:
    for warning in opening_warnings(project):
        say(warning)
    if missing := missing_edits(project):
        say(
            f"{project.path} lacks {counted(missing, 'edit')} made on this computer;"
            " `annotator recover` brings the work back."
        )
