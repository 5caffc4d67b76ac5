"""Particles written with no space before a word that has its own proclitics and readings."""

import re
from collections.abc import Sequence

from annotator.morphology.clitic_table import Host
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.clitics import Proclitic
from annotator.morphology.grammar.contractions import Readings
from annotator.morphology.reading import Reading, Source
from annotator.morphology.selection import MARGINAL
from annotator.morphology.spelling import Slip

_RUNS = {run: clitics.letters_of_run(run) for run in clitics.runs_before(Host.WORD)}
_OPENINGS = tuple(_RUNS.values())
_OFTEN_RUN_ON = re.compile("[وف]?(لا(بد|شك|سيما)|يارب(ي|نا)?|(ما|لا)([يت]?زال|دام).{0,2})")
_DENIED_NOUNS = ("بد", "شك")
_SHORTEST_HOST = 2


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


def is_often_run_on(letters: str) -> bool:
    """Whether a word is a phrase that is so often written without its space as to be no slip."""
    return _OFTEN_RUN_ON.fullmatch(letters) is not None


def is_set_phrase(letters: str, reading: Reading) -> bool:
    """Whether a reading of a word that `is_often_run_on` may be that phrase."""
    verb_for_noun = letters.endswith(_DENIED_NOUNS) and reading.morph_tag.upos == "VERB"
    return not (reading.spelling or reading.source == Source.DEVERBAL or verb_for_noun)


def may_hide_particle(letters: str, exact: bool) -> bool:
    """Whether a word with no vowels is worth trying, given whether it has an exact reading."""
    return (not exact and letters.startswith(_OPENINGS)) or is_often_run_on(letters)


def run_on_readings(letters: str, readings_of: Readings) -> list[Reading]:
    """A word as particles and another word."""
    found: list[Reading] = []
    for run, opening in _RUNS.items():
        if letters.startswith(opening) and len(letters) - len(opening) >= _SHORTEST_HOST:
            hosts = readings_of(letters[len(opening) :])
            found += [PrefixedReading(run, host) for host in hosts if _may_follow(run[-1], host)]
    return found


def _may_follow(particle: Proclitic, host: Reading) -> bool:
    tag = host.morph_tag
    open_class = host.source != Source.FUNCTION
    if particle.vocative and (tag.proclitics or (open_class and tag.upos in ("VERB", "PART"))):
        return False
    if particle.separate:
        return host.spelling in (0, Slip.HAMZA_LEFT_OUT) and host.source != Source.DIALECT
    # One rare thing at a time, but for the pronouns, which no table of prefixes covers.
    rare = host.source in MARGINAL and (tag.proclitics or not tag.pronoun)
    return not rare and not host.spelling
