"""The one analysis type that analyzers, rankers, views and exporters share."""

from collections.abc import Mapping, Sequence
from enum import StrEnum
from functools import lru_cache
from types import MappingProxyType
from typing import Any, NamedTuple

from annotator.text.letters import bare

INFLECTION = ("Aspect", "Voice", "Person", "Gender", "Number")
"""The features that belong to a reading."""

ENDING = ("Case", "Definite", "Mood")
"""The features in which the endings of one reading differ."""

_PROCLITICS = frozenset([*"وفبلكسأ", "لا", "ما", "يا"])
_ENCLITICS = frozenset(["ي", "ى", "ني", "نا", "ك", "كما", "كم", "كن", "ه", "ها", "هما", "هم", "هن"])


class Origin(StrEnum):
    """Where an analysis comes from."""

    LEXICON = "lexicon"
    GUESS = "guess"  # back-off around a stem that the lexicon lacks
    CORPUS = "corpus"  # read from a treebank; may lack vowels, gloss and lemma id
    LEMMA_ONLY = "lemma-only"  # from a corpus that gives only each whole word's lemma and UPOS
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


def main_index(segments: Sequence[Segment]) -> int:
    """The place of the segment that proclitics and an attached pronoun lean on."""
    end = len(segments)
    if end > 1 and segments[-1].upos == "PRON" and bare(segments[-1].form) in _ENCLITICS:
        end -= bare(segments[-2].form) not in ("و", "ف", "أ")
    place = 0
    while place < end - 1 and bare(segments[place].form) in _PROCLITICS:
        place += 1
    return place


class Analysis(NamedTuple):
    """One full analysis of a written word: a reading with one of its endings."""

    segments: tuple[Segment, ...]
    vocalized: str = ""
    lemma_id: str = ""
    tag: str = ""
    root: str = ""
    origin: Origin = Origin.LEXICON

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
        }

    @classmethod
    def from_json(cls, data: Mapping[str, Any]) -> "Analysis":
        segments = tuple(Segment(**segment) for segment in data["segments"])
        names = ("vocalized", "lemma_id", "tag", "root")
        vocalized, lemma_id, tag, root = (data[name] for name in names)
        return cls(segments, vocalized, lemma_id, tag, root, Origin(data["origin"]))
