"""How sure a proposed analysis is: its reading, and its ending where a project annotates those."""

from collections.abc import Hashable
from enum import StrEnum
from typing import NamedTuple

from annotator.morphology.analysis import Analysis
from annotator.store.database import Store
from annotator.workflow.annotate.choices import Choices

ENDINGS_SETTING = "endings"
TOLERANCE = 1e-12
"""How far rounding may leave a probability under a figure that it is meant to equal."""


class Doubt(StrEnum):
    """What keeps an analysis under the threshold."""

    READING = "reading"
    ENDING = "ending"


class Confidence(NamedTuple):
    """The probability of a reading, and that of its ending given the reading."""

    reading: float
    ending: float = 1.0

    @property
    def whole(self) -> float:
        return self.reading * self.ending

    def doubt(self, threshold: float) -> Doubt | None:
        if self.reading + TOLERANCE < threshold:
            return Doubt.READING
        return Doubt.ENDING if self.whole + TOLERANCE < threshold else None


class Scope(NamedTuple):
    """What a project annotates, and so what has to be sure."""

    endings: bool

    @classmethod
    def of(cls, store: Store) -> "Scope":
        return cls(store.setting(ENDINGS_SETTING, True))

    def confidence(self, choices: Choices) -> Confidence:
        """That of what is selected. Endings that would be recorded alike count as one."""
        if not self.endings:
            return Confidence(choices.probability)
        ranked = choices.readings[choices.selected]
        share = choices.stated_ending
        if share is None:
            share = ranked.ending_probabilities[choices.ending]
        if len(ranked.ending_probabilities) > 1:
            own = self._recorded(choices.analysis)
            alike = (p for other, p in ranked.endings if self._recorded(other) == own)
            share = max(share, sum(alike))
        return Confidence(choices.probability, min(float(share), 1.0))

    def _recorded(self, analysis: Analysis) -> Hashable:
        return analysis.vocalized, analysis.ending
