"""The one analysis type that analyzers, rankers, views and exporters share."""

from collections.abc import Container, Mapping, Sequence
from enum import StrEnum
from functools import lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

from annotator.morphology.clitic_table import CLITICS
from annotator.text.buckwalter import from_buckwalter
from annotator.text.letters import bare

INFLECTION = ("Aspect", "Voice", "Person", "Gender", "Number")
"""The features that belong to a reading."""

ENDING = ("Case", "Definite", "Mood")
"""The features in which the endings of one reading differ."""


def _form(vocalized: str) -> str:
    return bare(from_buckwalter(vocalized))


_PROCLITICS = frozenset(_form(row.vocalized) for row in CLITICS.proclitics.values())
ATTACHED_PROCLITICS = frozenset(
    _form(row.vocalized) for row in CLITICS.proclitics.values() if not row.separate
)
"""Those that the standard spelling joins to their word."""

_BEFORE_FREE_PRONOUN = ATTACHED_PROCLITICS - {
    _form(row.vocalized) for row in CLITICS.proclitics.values() if row.takes_pronoun
}
_ENCLITICS = frozenset(
    _form(sound) for row in CLITICS.pronouns.values() for sound in (row.vocalized, row.after_verb)
) - {""} | {"ى"}


class Origin(StrEnum):
    """Where an analysis comes from."""

    LEXICON = "lexicon"
    GUESS = "guess"  # back-off around a stem that the lexicon lacks
    CORPUS = "corpus"  # read from a treebank; may lack vowels, gloss and lemma id
    LEMMA_ONLY = "lemma-only"  # from a corpus that gives only each whole word's lemma and UPOS
    WORD_CLASS = "word-class"  # from a corpus with coarse tags, and no lemmas or unvocalized ones
    USER = "user"  # typed in the editor
    TOKEN = "token"  # punctuation, digits, Latin: nothing to decide


@lru_cache(maxsize=4096)
def parse_features(feats: str) -> Mapping[str, str]:
    """Read features written as in CoNLL-U."""
    pairs = (item.partition("=") for item in feats.split("|") if "=" in item)
    return MappingProxyType({name: value for name, _, value in pairs})


def format_features(features: Mapping[str, str]) -> str:
    """Write features as in CoNLL-U, leaving out empty values."""
    names = sorted(features, key=str.lower)
    return "|".join(f"{name}={features[name]}" for name in names if features[name])


class Segment(NamedTuple):
    """A syntactic word of UD Arabic: a clitic, or the stem with its article and affixes."""

    form: str
    lemma: str
    upos: str
    feats: str = ""
    vocalized: str = ""
    gloss: str = ""

    @property
    def features(self) -> Mapping[str, str]:
        return parse_features(self.feats)


def main_index(segments: Sequence[Segment], proclitics: Container[str] = _PROCLITICS) -> int:
    """The place of the segment that `proclitics` and an attached pronoun lean on."""
    last = len(segments) - 1
    if last and segments[last].upos == "PRON" and bare(segments[last].form) in _ENCLITICS:
        last -= bare(segments[last - 1].form) not in _BEFORE_FREE_PRONOUN
    place = 0
    while place < last and bare(segments[place].form) in proclitics:
        place += 1
    return place


class Columns(NamedTuple):
    """A segment as the tagset of that name writes it in CoNLL-U; an empty field stands for `_`.

    `misc` holds only what a person changed: `Key=Value` sets a key, and `Key=` removes it.
    """

    form: str
    lemma: str
    upos: str
    xpos: str = ""
    feats: str = ""
    misc: str = ""
    tagset: str = ""

    @property
    def features(self) -> Mapping[str, str]:
        return parse_features(self.feats)


class Analysis(NamedTuple):
    """One full analysis of a written word: a reading with one of its endings.

    `segments` are in the analyzer's own tags. Where a treebank or a person stated the word in
    another tagset, `columns` has that statement, one for each segment; rankers never read it.
    """

    segments: tuple[Segment, ...]
    vocalized: str = ""
    lemma_id: str = ""
    tag: str = ""
    root: str = ""
    origin: Origin = Origin.LEXICON
    columns: tuple[Columns, ...] = ()

    @property
    def main(self) -> Segment:
        return self.segments[main_index(self.segments)]

    @property
    def lemma(self) -> str:
        return self.main.lemma

    @property
    def upos(self) -> str:
        return self.main.upos

    @property
    def gloss(self) -> str:
        """The segments' glosses joined by " + "; the senses of one segment are joined by "; "."""
        return " + ".join([segment.gloss for segment in self.segments if segment.gloss])

    @property
    def ending(self) -> tuple[str, str, str]:
        """Case, state and mood, each empty where it does not apply."""
        features = self.main.features
        return features.get("Case", ""), features.get("Definite", ""), features.get("Mood", "")

    def to_json(self) -> dict[str, Any]:
        """The stored form. Projects and models hold it, so its keys never change."""
        return {
            "segments": [segment._asdict() for segment in self.segments],
            "vocalized": self.vocalized,
            "lemma_id": self.lemma_id,
            "tag": self.tag,
            "root": self.root,
            "origin": self.origin.value,
            **({"columns": [one._asdict() for one in self.columns]} if self.columns else {}),
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Analysis":
        segments = tuple(Segment(**segment) for segment in data["segments"])
        names = ("vocalized", "lemma_id", "tag", "root")
        vocalized, lemma_id, tag, root = (data[name] for name in names)
        columns = tuple(Columns(**one) for one in data.get("columns", ()))
        return cls(segments, vocalized, lemma_id, tag, root, Origin(data["origin"]), columns)
