import pytest

from annotator.ranking.candidates.candidates import Candidates
from annotator.ranking.candidates.seen import collect_seen


@pytest.fixture(scope="session")
def untrained(analyzer):
    return Candidates(analyzer, collect_seen([], analyzer))


@pytest.fixture(scope="session")
def fitting(untrained):
    """A word's readings that fit its marks, each with the analysis that does."""

    def find(word):
        readings = untrained.readings(word)
        return [
            (reading, reading.analysis(clashes.index((0, 0))))
            for reading, clashes in zip(
                readings, untrained.vowel_clashes(word, readings), strict=True
            )
            if (0, 0) in clashes
        ]

    return find
