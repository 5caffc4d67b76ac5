"""What every analyzer offers."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple, Protocol

from annotator.morphology.reading import Reading


class Headword(NamedTuple):
    """A dictionary entry. `root` is its bare radicals, or empty where the lexicon gives none."""

    lemma_id: str
    lemma: str
    upos: str
    gloss: str
    root: str


class Analyzer(Protocol):
    def readings(self, letters: str) -> Sequence[Reading]:
        """The lexicon's readings of a clean word without vowels; none if it lacks the word."""

    def headwords(self) -> Iterable[Headword]:
        """Every lemma of the lexicon; one with several stems may come once for each."""
