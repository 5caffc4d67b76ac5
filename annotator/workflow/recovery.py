"""What a client tells the user about a project's safety, and getting missing work back."""

from collections.abc import Callable
from pathlib import Path

from annotator.store.safety import folders, journals
from annotator.store.safety.journals import journaled_projects
from annotator.store.safety.recovery import Recovered, keep_version, recover
from annotator.support.progress import Progress
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project
from annotator.workflow.team.merging import Merged, merge_job

__all__ = [
    "Recovered",
    "dismiss_missing",
    "journaled_projects",
    "merge_missing_job",
    "missing_edits",
    "opening_warnings",
    "recover",
]


def opening_warnings(project: Project) -> list[str]:
    """What to tell someone who has just opened a project for work. Nothing is said twice."""
    folder = None if project.store.read_only else folders.first_warning(project.path)
    return [*project.store.take_warnings(), *filter(None, [folder])]


def missing_edits(project: Project) -> int:
    """How many edits were made on this computer that the project's file does not have."""
    return next(iter(project.store.journals_ahead().values()), 0)


def dismiss_missing(project: Project) -> None:
    for journal in project.store.journals_ahead():
        journals.dismiss(journal)


def merge_missing_job(project: Project) -> Job[tuple[Path, Merged]]:
    """Keep the version that has the missing edits as a file of its own, and merge it."""
    journal = next(iter(project.store.journals_ahead()))

    def job(progress: Progress) -> Callable[[], tuple[Path, Merged]]:
        progress(0, "Recovering")
        project.store.back_up(before="recovery")
        kept = keep_version(journal.rebuild, project.path)
        finish = merge_job(project, kept)(progress)
        return lambda: (kept, finish())

    return job
