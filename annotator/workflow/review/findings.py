"""The rows of the consistency check: single words, and groups that differ in the same way."""

from collections import defaultdict
from collections.abc import Collection, Hashable, Iterable, Sequence
from enum import StrEnum
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.records import Place
from annotator.workflow.project import Project
from annotator.workflow.review.conventions import LEMMA

SMALLEST_CONVENTION = 10
"""A convention of fewer words shares a row with the other small ones of its field."""

WORDS_A_ROW, FEWEST_ROWS = 40, 50
"""So many decided words earn one row of likely slips. The less likely ones share a last row."""

_DISMISSED = "dismissed"


class Reason(StrEnum):
    READING = "reading"  # the ranker doubts the reading
    ENDING = "ending"  # it accepts the reading and doubts the ending
    CONTEXT = "context"  # the same word between the same neighbours was decided otherwise
    CONVENTION = "convention"  # the corpus regularly writes a field otherwise than the ranker


class Difference(NamedTuple):
    """A field as it was expected and as it is written; None where the values vary."""

    field: str
    expected: str | None
    written: str | None


class Doubt(NamedTuple):
    """`others` are like contexts that were decided as `suggestion`; `word` is the search key."""

    place: Place
    word: str
    reason: Reason
    suspicion: float
    suggestion: Analysis
    differences: tuple[Difference, ...]
    others: tuple[Place, ...] = ()


class Finding(NamedTuple):
    """One row. `key` names it from one check to the next; `differences` are those all share."""

    key: str
    doubts: Sequence[Doubt]
    differences: tuple[Difference, ...]

    @property
    def first(self) -> Doubt:
        return self.doubts[0]


def _key(*parts: object) -> str:
    return " ".join(map(str, parts))


def slips(doubts: Iterable[Doubt], words: int) -> list[Finding]:
    """The most doubted first. One word that is doubted again and again in one way is one row."""
    groups: dict[Hashable, list[Doubt]] = defaultdict(list)
    for doubt in sorted(doubts, key=lambda doubt: (-doubt.suspicion, doubt.place)):
        groups[doubt.word, doubt.differences].append(doubt)
    rows = []
    for same in groups.values():
        first = min(same, key=lambda doubt: doubt.place)
        key = _key(*first.place, *(difference.written for difference in first.differences))
        rows.append(Finding(key, same, first.differences))
    most = max(FEWEST_ROWS, words // WORDS_A_ROW)
    if rest := [doubt for row in rows[most:] for doubt in row.doubts]:
        rows[most:] = [Finding(_key("rest", len(rest)), rest, ())]
    return rows


def conventions(doubts: Iterable[Doubt]) -> list[Finding]:
    """The widest first. Each of the doubts has one difference."""
    alike: dict[Difference, list[Doubt]] = defaultdict(list)
    for doubt in sorted(doubts, key=lambda doubt: doubt.place):
        alike[doubt.differences[0]].append(doubt)
    groups: dict[Difference, list[Doubt]] = defaultdict(list)
    for difference, same in alike.items():
        small = len(same) < SMALLEST_CONVENTION
        groups[Difference(difference.field, None, None) if small else difference] += same
    found = []
    for difference, same in groups.items():
        shared = {doubt.differences for doubt in same}
        found.append(
            Finding(_key(*difference), same, shared.pop() if len(shared) == 1 else (difference,))
        )
    return sorted(found, key=lambda row: (row.differences[0].field == LEMMA, -len(row.doubts)))


def dismissed(project: Project) -> Collection[str]:
    """The keys of the rows that the project's checks leave out."""
    return frozenset(project.setting(_DISMISSED, ()))


def set_dismissed(project: Project, keys: Iterable[str]) -> None:
    project.set_setting(_DISMISSED, sorted(keys))
