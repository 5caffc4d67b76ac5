"""How sure a proposed analysis is: its reading, and its ending where a project annotates those."""

from enum import StrEnum
from typing import NamedTuple

from annotator.store.database import Store
from annotator.workflow.annotate.choices import Choices
from annotator.workflow.tagsets import tagset_of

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


def annotates_endings(store: Store) -> bool:
    return bool(store.setting(ENDINGS_SETTING, True))


def confidence_in(store: Store, document: int, choices: Choices) -> Confidence:
    """That of what is selected, as far as the project annotates it."""
    if not annotates_endings(store):
        return Confidence(choices.probability)
    ranked, share = choices.readings[choices.selected], choices.stated_ending
    if share is None:
        share = ranked.ending_probabilities[choices.ending]
    # Endings that sound alike are one, unless the tagset writes the case.
    vowels = ranked.reading.vocalized(choices.ending)
    alike = [
        p
        for at, p in enumerate(ranked.ending_probabilities)
        if ranked.reading.vocalized(at) == vowels
    ]
    if len(alike) > 1 and not tagset_of(store, document).gives_case(choices.analysis):
        share = max(share, sum(alike))
    return Confidence(choices.probability, min(float(share), 1.0))
