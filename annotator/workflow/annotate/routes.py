"""Orders in which to work through a project, other than that of its text."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

from annotator.store import queries
from annotator.store.records import How, Place, Word
from annotator.support.progress import Progress
from annotator.workflow.annotate.notes import noted_places
from annotator.workflow.jobs import Job
from annotator.workflow.project import Project

LEAST_CERTAIN = 20_000
"""How many words a least-certain-first route holds."""


class Route(NamedTuple):
    """Words to visit in turn. One that is no longer `pending` is passed over."""

    name: str
    places: Sequence[Place]
    pending: Callable[[Word], bool] = lambda word: True


def flag_route(project: Project) -> Route:
    return Route("Flags and notes", noted_places(project), lambda word: bool(word.notes))


def bulk_route(project: Project) -> Route:
    """The words that the annotator accepted in bulk, and has not confirmed since."""
    name = project.annotator

    def pending(word: Word) -> bool:
        own = word.decision_of(name)
        return own is not None and own.how is How.BULK

    condition = "how = 'bulk' AND layer = :name"
    places = queries.places_in(project.store, project.viewer, "decisions", condition)
    return Route("Accepted in bulk", places, pending)


def least_certain_job(project: Project) -> Job[Route]:
    """Rank the whole project with what has been learned, and order its undecided words by doubt."""
    survey, store, viewer = project.survey.job(refresh=True), project.store, project.viewer

    def job(progress: Progress) -> Callable[[], Route]:
        surveyed = survey(progress)
        query = f"""SELECT document, start FROM guesses w
                    WHERE {queries.LIVE} AND {queries.UNDECIDED}
                    ORDER BY probability, document, start LIMIT :limit"""
        places = [Place(*row) for row in queries.ask(store, viewer, query, limit=LEAST_CERTAIN)]

        def finish() -> Route:
            surveyed()
            return Route("Least certain first", places, lambda word: word.undecided)

        return finish

    return job
