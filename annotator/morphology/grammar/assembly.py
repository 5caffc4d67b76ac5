"""A reading made of a stem and an affixation, whose analyses are put together on demand."""

from functools import lru_cache

from annotator.morphology.analysis import (
    Analysis,
    Origin,
    Segment,
    format_features,
    parse_features,
)
from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.affixation import Affixation
from annotator.morphology.grammar.endings import Ending
from annotator.morphology.grammar.junctions import (
    LAM_AND_ARTICLE,
    STEM_AND_ENDING,
    SUBJECT_AND_STEM,
    declined_inside,
    join,
    with_article,
)
from annotator.morphology.grammar.script import arabic, letters_of
from annotator.morphology.grammar.stem import Stem
from annotator.morphology.reading import Reading, Source

_ORIGINS = {origin.value: origin for origin in Origin} | dict.fromkeys(
    (Source.VOWELS, Source.FITTED), Origin.GUESS
)


def _behind_proclitics(word: str, affixation: Affixation, mood: str) -> str:
    opening, last = affixation.opening, affixation.proclitics[-1]
    if last.reduced and mood == "Jus" and opening != last.vocalized:
        opening = opening.removesuffix(last.vocalized) + last.reduced
    return join(opening, word, LAM_AND_ARTICLE) if last.elides_article else opening + word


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


@lru_cache(maxsize=1 << 16)
def _in_arabic(segment: str) -> tuple[str, str]:
    """A main segment's letters and vocalization. Many words differ only in their clitics."""
    return letters_of(segment), arabic(segment)


class StemReading(Reading):
    __slots__ = ("_vocalized", "affixation", "entry")

    def __init__(self, entry: Stem, affixation: Affixation, spelling: int) -> None:
        self._analyses = None
        self._vocalized: dict[int, str] | None = None
        self.entry = entry
        self.affixation = affixation
        self.morph_tag = affixation.morph_tag
        self.lemma = entry.lemma
        self.stem = entry.vocalized
        self.pattern = entry.pattern
        self.clues = entry.clues
        unusual = affixation.source and entry.source != Source.LATENT
        self.source = affixation.source if unusual else entry.source
        self.spelling = spelling

    def _sounds(self, ending: Ending) -> tuple[str, str, str]:
        """In Buckwalter: the whole word, the main segment, and the pronoun."""
        affixation, tag = self.affixation, self.morph_tag
        inside = ending.case and tag.upos in ("PROPN", "NUM") and declined_inside(self.stem, ending)
        main = inside or join(self.stem, ending.sound, STEM_AND_ENDING)
        if tag.article:
            main = with_article(main)
        elif affixation.subject_prefix:
            main = join(affixation.subject_prefix, main, SUBJECT_AND_STEM)
        word, pronoun = main, ""
        if affixation.pronoun:
            word, pronoun = clitics.attach_pronoun(main, affixation.pronoun, tag.upos == "VERB")
        if affixation.proclitics:
            word = _behind_proclitics(word, affixation, ending.mood)
        return word, main, pronoun

    def vocalized(self, ending: int) -> str:
        if self._vocalized is None:
            self._vocalized = {}
        if ending not in self._vocalized:
            self._vocalized[ending] = arabic(self._sounds(self.affixation.endings[ending])[0])
        return self._vocalized[ending]

    def _whole(self, word: str, main: str, sounded: str) -> str:
        """`arabic(word)`, without converting the main segment again where nothing changed it."""
        affixation = self.affixation
        if word == affixation.opening + main and main[0] != "{":
            return "".join([segment.vocalized for segment in affixation.segments]) + sounded
        return arabic(word)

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
        affixation, entry, morph_tag = self.affixation, self.entry, self.morph_tag
        chosen = affixation.endings[ending]
        word, main, pronoun = self._sounds(chosen)
        feats, tag = _described(morph_tag.inflection, chosen)
        enclitics: tuple[Segment, ...] = ()
        if affixation.pronoun:
            possessive, case = bool(chosen.state), affixation.pronoun_case
            enclitics = (clitics.pronoun_segment(affixation.pronoun, pronoun, case, possessive),)
            tag += f"+{'POSS_' * possessive}PRON_{affixation.pronoun}"
            if morph_tag.suffix == "ap":
                main = "p".join(main.rsplit("t", 1))
        letters, sounded = _in_arabic(main)
        gloss = self._gloss(chosen) if entry.adverb else entry.gloss
        own = Segment(letters, entry.lemma, morph_tag.upos, feats, sounded, gloss)
        return Analysis(
            (*affixation.segments, own, *enclitics),
            sounded if word == main else self._whole(word, main, sounded),
            entry.lemma_id,
            affixation.tag + tag,
            entry.root,
            _ORIGINS.get(entry.source, Origin.LEXICON),
        )
