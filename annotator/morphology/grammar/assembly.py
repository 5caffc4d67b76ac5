"""A reading made of a stem and a shape, whose analyses are put together on demand."""

from functools import lru_cache

from annotator.morphology.analysis import (
    Analysis,
    Origin,
    Segment,
    format_features,
    parse_features,
)
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.endings import CASE_VOWELS, TANWIN, Ending
from annotator.morphology.grammar.script import SUN_LETTERS, arabic, letters_of
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.grammar.templates import Shape
from annotator.morphology.reading import Reading

_ORIGINS = {origin.value: origin for origin in Origin} | {"vowels": Origin.GUESS}
_LEXICON = Origin.LEXICON


def with_article(stem: str) -> str:
    if stem[0] in SUN_LETTERS:
        return f"Al{stem[0]}~{stem[1:].removeprefix('~')}"
    return ("Ali" if stem[0] == "{" else "Alo") + stem


def _declined_inside(stem: str, ending: Ending, sound: str) -> tuple[str, str]:
    """عبد الله and the hundreds decline as two words, and عمرو before its silent waw."""
    vowel = CASE_VOWELS[ending.case]
    if stem.startswith("EabodAl"):
        return f"Eabod{vowel}{stem[5:]}", "i" * bool(sound)
    if stem.endswith(("umi}", "umiA}")):
        return stem.replace("umi", vowel + "mi"), sound[:2] + (
            "K" if ending.state == "Ind" else "i"
        )
    if stem == "Eamorw":
        return "Eamor" + (TANWIN[ending.case] if ending.state == "Ind" else vowel), "w"
    return stem, sound


def _after_proclitics(word: str, shape: Shape) -> str:
    """The article's alif is not written after ل, nor its lam before another lam."""
    if word.startswith("Al") and shape.proclitics[-1].vocalized[0] == "l":
        word = word[2:] if word.startswith("All") else word[1:]
    return "".join([clitic.vocalized for clitic in shape.proclitics]) + word


@lru_cache(maxsize=4096)
def _described(inflection: str, ending: Ending) -> tuple[str, str]:
    """An ending's features with those of its reading, and the end of its native tag."""
    case, state, mood, _ = ending
    feats = format_features(
        {**parse_features(inflection), "Case": case, "Definite": state, "Mood": mood}
    )
    if case and state:
        return feats, f"+CASE_{'INDEF' if state == 'Ind' else 'DEF'}_{case.upper()}"
    return feats, f"+MOOD:{mood[0]}" if mood in ("Ind", "Sub", "Jus") else ""


class StemReading(Reading):
    __slots__ = ("entry", "shape")

    def __init__(self, entry: Stem, shape: Shape, spelling: int) -> None:
        self._analyses = None
        self.entry = entry
        self.shape = shape
        self.morph_tag = shape.morph_tag
        self.lemma = entry.lemma
        self.stem = entry.vocalized
        self.pattern = entry.pattern
        self.clues = entry.clues
        self.source = entry.source
        self.spelling = spelling

    def _sounds(self, ending: Ending) -> tuple[str, str, str]:
        """In Buckwalter: the whole word, the main segment, and the pronoun."""
        shape, main, sound = self.shape, self.stem, ending.sound
        if main[-1:] in "A|Y":
            if sound == "F" and main.endswith("aY"):
                main, sound = main[:-2], "FY"
            elif main[-1:] != "Y":  # حياة
                sound = sound.removeprefix("a")
        if ending.case and self.morph_tag.upos in ("PROPN", "NUM"):
            main, sound = _declined_inside(main, ending, sound)
        if self.morph_tag.article:
            main = with_article(main)
        elif shape.lead:
            main = shape.lead + main
            if main[1:4] in ("uwo", "iyo"):
                main = main[:3] + main[4:]
        word = main = main + sound
        pronoun = ""
        if shape.pronoun:
            word, pronoun = clitics.attach_pronoun(
                main, shape.pronoun, self.morph_tag.upos == "VERB"
            )
        if shape.proclitics:
            word = _after_proclitics(word, shape)
            if ending.mood == "Jus" and len(shape.proclitics) == 2 and word[2:4] == "li":  # فَلْنَعْمَلْ
                word = f"{word[:3]}o{word[4:]}"
        return word, main, pronoun

    def vocalized(self, ending: int) -> str:
        return arabic(self._sounds(self.shape.endings[ending])[0])

    def _gloss(self, ending: Ending) -> str:
        """The stem's gloss, led by its adverb's where the ending makes it one."""
        entry, suffix = self.entry, self.morph_tag.suffix
        adverbial = ending[:2] == ("Acc", "Ind") and suffix in ("AF", "ap", "")
        if adverbial and (suffix == "ap") == entry.lemma.endswith("ة"):
            return "; ".join(dict.fromkeys(f"{entry.adverb}; {entry.gloss}".split("; ")))
        return entry.gloss

    def analysis(self, ending: int) -> Analysis:
        if self._analyses is not None:
            return self._analyses[ending]
        shape, entry, morph_tag = self.shape, self.entry, self.morph_tag
        chosen = shape.endings[ending]
        word, main, pronoun = self._sounds(chosen)
        feats, tag = _described(morph_tag.inflection, chosen)
        enclitics: tuple[Segment, ...] = ()
        if shape.pronoun:
            possessive, case = bool(chosen.state), shape.pronoun_case
            enclitics = (clitics.pronoun_segment(shape.pronoun, pronoun, case, possessive),)
            tag += f"+{'POSS_' * possessive}PRON_{shape.pronoun}"
            if morph_tag.suffix == "ap":
                main = "p".join(main.rsplit("t", 1))
        sounded = arabic(main)
        gloss = self._gloss(chosen) if entry.adverb else entry.gloss
        own = Segment(letters_of(main), entry.lemma, morph_tag.upos, feats, sounded, gloss)
        return Analysis(
            (*shape.segments, own, *enclitics),
            sounded if word == main else arabic(word),
            entry.lemma_id,
            shape.tag + tag,
            entry.root,
            _ORIGINS.get(entry.source, _LEXICON),
        )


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
