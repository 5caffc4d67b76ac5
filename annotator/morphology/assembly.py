"""A reading made of a stem and a shape, whose analyses are put together on demand."""

import re
from functools import lru_cache

from annotator.morphology import clitics
from annotator.morphology.analysis import (
    Analysis,
    Origin,
    Segment,
    format_features,
    parse_features,
)
from annotator.morphology.endings import CASE_VOWELS, Ending
from annotator.morphology.reading import Reading
from annotator.morphology.script import SUN_LETTERS, arabic, letters_of
from annotator.morphology.shapes import Shape
from annotator.morphology.stem import Stem

_ORIGINS = {origin.value: origin for origin in Origin} | {"vowels": Origin.GUESS}
_LONG_VOWEL_AFTER_LEAD = re.compile("^(.uw|.iy)o")


@lru_cache(maxsize=4096)
def _feats(inflection: str, case: str, state: str, mood: str) -> str:
    ending = {"Case": case, "Definite": state, "Mood": mood}
    return format_features({**parse_features(inflection), **ending})


def with_article(stem: str) -> str:
    if stem[0] in SUN_LETTERS:
        return f"Al{stem[0]}~{stem[1:].removeprefix('~')}"
    return ("Ali" if stem[0] == "{" else "Alo") + stem


def _after_proclitics(word: str, shape: Shape) -> str:
    """The article's alif is not written after ل, nor its lam before another lam."""
    if not shape.proclitics:
        return word
    if shape.proclitics[-1].vocalized[0] == "l" and word.startswith("Al"):
        word = word[2:] if word.startswith("All") else word[1:]
    return "".join(clitic.vocalized for clitic in shape.proclitics) + word


def _ending_tag(ending: Ending) -> str:
    if ending.case and ending.state:
        return f"+CASE_{'INDEF' if ending.state == 'Ind' else 'DEF'}_{ending.case.upper()}"
    return f"+MOOD:{ending.mood[0]}" if ending.mood in ("Ind", "Sub", "Jus") else ""


class StemReading(Reading):
    __slots__ = ("entry", "shape")

    def __init__(self, entry: Stem, shape: Shape, spelling: int) -> None:
        self._analyses = None
        self.entry = entry
        self.shape = shape
        self.outline = shape.outline
        self.lemma = entry.lemma
        self.stem = entry.vocalized
        self.pattern = entry.pattern
        self.clues = entry.clues
        self.source = entry.source
        self.spelling = spelling

    def _sounds(self, ending: int) -> tuple[str, str, str]:
        """In Buckwalter: the whole word, the main segment, and the pronoun."""
        shape, sound = self.shape, self.shape.endings[ending].sound
        main = self.stem
        if sound.startswith("a") and main.endswith(("A", "|")):  # حياة
            sound = sound[1:]
        if sound == "F" and main.endswith("aY"):
            main, sound = main[:-2], "FY"
        if (
            main.startswith("EabodAl") and shape.endings[ending].case
        ):  # عبد الله declines as two words
            main, sound = (
                f"Eabod{CASE_VOWELS[shape.endings[ending].case]}{main[5:]}",
                "i" * bool(sound),
            )
        if shape.outline.article:
            main = with_article(main)
        elif shape.lead:
            main = _LONG_VOWEL_AFTER_LEAD.sub(r"\1", shape.lead + main)
        main += sound
        word, pronoun = main, ""
        if shape.pronoun:
            verb = shape.outline.upos == "VERB"
            word, pronoun = clitics.attach_pronoun(main, shape.pronoun, verb)
        return _after_proclitics(word, shape), main, pronoun

    def vocalized(self, ending: int) -> str:
        return arabic(self._sounds(ending)[0])

    def analysis(self, ending: int) -> Analysis:
        if self._analyses is not None:
            return self._analyses[ending]
        shape, entry, outline = self.shape, self.entry, self.outline
        chosen = shape.endings[ending]
        word, main, pronoun = self._sounds(ending)
        if shape.pronoun and outline.suffix == "ap":
            main = "p".join(main.rsplit("t", 1))
        gloss = entry.gloss
        adverbial = chosen[:2] == ("Acc", "Ind") and outline.suffix in ("AF", "ap", "")
        if entry.adverb and adverbial and (outline.suffix == "ap") == entry.lemma.endswith("ة"):
            gloss = "; ".join(dict.fromkeys(f"{entry.adverb}; {gloss}".split("; ")))
        feats = _feats(outline.inflection, *chosen[:3])
        segments = [clitic.segment for clitic in shape.proclitics]
        segments.append(
            Segment(letters_of(main), entry.lemma, outline.upos, feats, arabic(main), gloss)
        )
        tag = shape.tag + _ending_tag(chosen)
        if shape.pronoun:
            possessive = bool(chosen.state)
            case = shape.pronoun_case
            segments.append(clitics.pronoun_segment(shape.pronoun, pronoun, case, possessive))
            tag += f"+{'POSS_' * possessive}PRON_{shape.pronoun}"
        origin = _ORIGINS.get(entry.source, Origin.LEXICON)
        return Analysis(tuple(segments), arabic(word), entry.lemma_id, tag, entry.root, origin)


class PrefixedReading(Reading):
    """Another reading behind a particle that is written without a space."""

    __slots__ = ()

    def __init__(self, particle: clitics.Proclitic, reading: Reading) -> None:
        segment = particle.segment
        super().__init__(
            [
                analysis._replace(
                    segments=(segment, *analysis.segments),
                    vocalized=segment.vocalized + analysis.vocalized,
                    tag=f"{particle.tag}+{analysis.tag}",
                )
                for analysis in reading.analyses
            ]
        )
        self.pattern, self.spelling, self.stem = reading.pattern, reading.spelling, reading.stem
        self.source = "run-on"
