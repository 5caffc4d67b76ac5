"""A reading: clitics, lemma, part of speech and inflection, with the endings it can take."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache

from annotator.morphology.analysis import (
    ENDING,
    INFLECTION,
    Analysis,
    Segment,
    format_features,
    main_index,
)
from annotator.text.letters import bare

EndingKey = tuple[str, str, str]
"""Case, state and mood."""


class Source(StrEnum):
    """How a reading was found. It divides `Origin` more finely, and has all its values."""

    LEXICON = "lexicon"
    FUNCTION = "function"  # the table of function words
    DERIVED = "derived"  # a passive or an imperative, made by rule
    DEVERBAL = "deverbal"  # a participle or a verbal noun, made by rule
    RUN_ON = "run-on"  # behind a particle with no space
    RARE = "rare"  # grammar that is seldom met, such as the energetic
    LATENT = "latent"  # a listed stem that is offered only where the marks ask for it
    DIALECT = "dialect"  # no word of the standard language; `clues` starts with its dialects
    FITTED = "fitted"  # a stem guessed from the marks that the author wrote
    VOWELS = "vowels"  # a stem taken from vocalized training text
    GUESS = "guess"
    CORPUS = "corpus"
    LEMMA_ONLY = "lemma-only"
    WORD_CLASS = "word-class"
    USER = "user"
    TOKEN = "token"


@dataclass(frozen=True, eq=False, slots=True)
class MorphTag:
    """All that a reading says apart from its lemma. Equal tags are one object."""

    proclitics: tuple[str, ...]  # each as form/UPOS
    article: bool
    upos: str
    inflection: str
    suffix: str  # the kind of inflectional suffix, in Buckwalter
    pronoun: str  # what follows the main segment, as `clitic_name` gives it
    endings: tuple[EndingKey, ...]
    name: str  # everything above but a nominal's suffix and the endings
    could_be_name: bool  # it has the article, or is a noun with nothing attached


@cache
def morph_tag(
    proclitics: tuple[str, ...],
    article: bool,
    upos: str,
    inflection: str,
    suffix: str,
    pronoun: str,
    endings: tuple[EndingKey, ...],
) -> MorphTag:
    name = " ".join(("+".join(proclitics), "Al" * article, upos, inflection, pronoun))
    name += f" {suffix}" if suffix and upos == "VERB" else ""  # an energetic
    whole = not (proclitics or pronoun) and suffix in ("", "ap")
    named = article or (whole and upos in ("NOUN", "PROPN"))
    return MorphTag(proclitics, article, upos, inflection, suffix, pronoun, endings, name, named)


def clitic_name(segment: Segment) -> str:
    """A clitic as rankers know it: a personal pronoun by its features, others by their form."""
    features = segment.features
    if segment.upos == "PRON" and "Person" in features:
        return features["Person"] + features.get("Gender", "M")[0] + features.get("Number", "S")[0]
    return f"{bare(segment.form)}/{segment.upos}"


def morph_tag_of(analyses: Sequence[Analysis]) -> MorphTag:
    """The tag of analyses that differ only in their endings."""
    segments = analyses[0].segments
    place = main_index(segments)
    main = segments[place]
    features, letters = main.features, bare(main.form)
    nominal = main.upos in ("NOUN", "ADJ", "PROPN", "NUM")
    return morph_tag(
        tuple(map(clitic_name, segments[:place])),
        nominal and letters.startswith("ال") and features.get("Definite", "Def") == "Def",
        main.upos,
        format_features({name: features.get(name, "") for name in INFLECTION}),
        "ap" if nominal and letters.endswith("ة") else "",
        "+".join(map(clitic_name, segments[place + 1 :])),
        tuple(analysis.ending for analysis in analyses),
    )


class Reading:
    """Analyses that differ only in case, state and mood.

    Rankers work from the attributes, which are cheap; an analyzer may build the analyses
    themselves only when they are asked for.
    """

    __slots__ = (
        "_analyses",
        "clues",
        "lemma",
        "morph_tag",
        "pattern",
        "source",
        "spelling",
        "stem",
    )

    def __init__(self, analyses: Sequence[Analysis]) -> None:
        self._analyses: tuple[Analysis, ...] | None = tuple(analyses)
        first = analyses[0]
        self.morph_tag = morph_tag_of(analyses)
        self.lemma = first.lemma
        self.stem = first.main.vocalized
        self.pattern = self.clues = ""
        self.source: str = first.origin.value
        self.spelling = 0  # the `spelling.Slip` bits by which the written word differs

    @property
    def analyses(self) -> tuple[Analysis, ...]:
        if self._analyses is None:
            self._analyses = tuple(map(self.analysis, range(len(self.morph_tag.endings))))
        return self._analyses

    def analysis(self, ending: int) -> Analysis:
        return self.analyses[ending]

    def vocalized(self, ending: int) -> str:
        return self.analysis(ending).vocalized

    def respelled(self, change: Callable[[Analysis], Analysis]) -> "Reading":
        """The same reading and endings with other vowels."""
        return _Respelled(self, change)


class _Respelled(Reading):
    __slots__ = ("_change", "_original")

    def __init__(self, original: Reading, change: Callable[[Analysis], Analysis]) -> None:
        self._analyses, self._original, self._change = None, original, change
        self.morph_tag, self.lemma, self.stem = original.morph_tag, original.lemma, original.stem
        self.pattern, self.clues = original.pattern, original.clues
        self.source, self.spelling = original.source, original.spelling

    def analysis(self, ending: int) -> Analysis:
        return self._change(self._original.analysis(ending))


def group_readings(analyses: Iterable[Analysis]) -> list[Reading]:
    """Gather analyses into readings, keeping the first analysis of each ending."""
    groups: dict[tuple[object, ...], dict[EndingKey, Analysis]] = {}
    for analysis in analyses:
        key = tuple(
            (s.form, s.lemma, s.upos, *(f for f in s.features.items() if f[0] not in ENDING))
            for s in analysis.segments
        )
        groups.setdefault(key, {}).setdefault(analysis.ending, analysis)
    return [Reading(list(endings.values())) for endings in groups.values()]
