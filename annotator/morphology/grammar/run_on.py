"""Particles written with no space before a word that has its own proclitics and readings."""

import re
from collections.abc import Callable, Sequence

from annotator.morphology.clitic_table import Host
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.clitics import Proclitic
from annotator.morphology.reading import Reading, Source

_RUNS = {run: clitics.letters_of_run(run) for run in clitics.runs_before(Host.WORD)}
_OPENINGS = tuple(_RUNS.values())
_OFTEN_RUN_ON = re.compile("(لا|ما|يا)(بد|شك|رب|سيما|دام|[يت]?زال)")
_ASKING = ("أت", "أي", "أر")
_SHORTEST_HOST = 2

Readings = Callable[[str], Sequence[Reading]]


class PrefixedReading(Reading):
    """Another reading behind particles."""

    __slots__ = ()

    def __init__(self, particles: Sequence[Proclitic], reading: Reading) -> None:
        segments = [particle.segment for particle in particles]
        sound = "".join(segment.vocalized for segment in segments)
        super().__init__(
            [
                analysis._replace(
                    segments=(*segments, *analysis.segments),
                    vocalized=sound + analysis.vocalized,
                    tag="+".join((*(particle.tag for particle in particles), analysis.tag)),
                )
                for analysis in reading.analyses
            ]
        )
        self.pattern, self.spelling, self.stem = reading.pattern, reading.spelling, reading.stem
        self.source = Source.RUN_ON


def may_hide_particle(letters: str, exact: bool) -> bool:
    """Whether to look for a particle at a word's start, given whether it has an exact reading."""
    return letters.startswith(_ASKING if exact else _OPENINGS) or bool(_OFTEN_RUN_ON.match(letters))


def run_on_readings(letters: str, found: Sequence[Reading], readings_of: Readings) -> list[Reading]:
    """A word as particles and another word, given the readings that it has as a whole."""
    behind = [
        PrefixedReading(run, reading)
        for run, opening in _RUNS.items()
        if letters.startswith(opening) and len(letters) - len(opening) >= _SHORTEST_HOST
        if len(run) == 1 or not found
        for reading in readings_of(letters[len(opening) :])
        if not reading.spelling
    ]
    if all(reading.spelling for reading in found) or _OFTEN_RUN_ON.match(letters):
        return [*behind]
    asked = ("Person=2", "Voice=Act")
    return [r for r in behind if all(feature in r.morph_tag.inflection for feature in asked)]
