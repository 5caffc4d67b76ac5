"""How far the work has come, how fast it goes, and how well the ranker helps."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from annotator.store.queries import LIVE, ask
from annotator.store.records import How
from annotator.workflow.project import Project

BREAK = 5 * 60
"""A longer gap between two decisions is a break, and is not working time."""

_POINTS = 40
_SMALLEST_STRETCH = 20


class Point(NamedTuple):
    """The share of right first choices in the stretch of work that ends after `words` words."""

    words: int
    right: float


class Statistics(NamedTuple):
    """`words` and `decided` are the project's; the rest is the annotator's own work.

    `words_an_hour` is None until there is a minute of work to measure.
    """

    words: int
    decided: int
    own: dict[How, int]
    seconds: float
    words_an_hour: float | None
    curve: list[Point]


def learning_curve(verdicts: Sequence[bool], stretch: int) -> list[Point]:
    """A last stretch of less than half the size is counted with the one before it."""
    count = len(verdicts)
    ends = [*range(stretch, count - stretch // 2, stretch), count] if count else []
    return [
        Point(end, sum(verdicts[start:end]) / (end - start)) for start, end in pairwise([0, *ends])
    ]


def statistics(project: Project) -> Statistics:
    store, viewer = project.store, project.viewer
    mine = f"FROM decisions WHERE layer = :name AND {LIVE}"
    counts = dict(map(tuple, ask(store, viewer, f"SELECT how, count(*) {mine} GROUP BY how")))
    query = f"SELECT time, first_right {mine} AND how != 'imported' ORDER BY time"
    work = ask(store, viewer, query)
    times = [time for time, _ in work]
    seconds = sum(b - a for a, b in pairwise(times) if b - a <= BREAK)
    timed = sum(b - a <= BREAK for a, b in pairwise(times))
    verdicts = [bool(right) for _, right in work if right is not None]
    documents = project.documents()
    return Statistics(
        sum(info.words for info in documents),
        sum(info.decided for info in documents),
        {how: counts.get(how, 0) for how in How},
        seconds,
        3600 * timed / seconds if seconds >= 60 else None,
        learning_curve(verdicts, max(_SMALLEST_STRETCH, -(-len(verdicts) // _POINTS))),
    )
