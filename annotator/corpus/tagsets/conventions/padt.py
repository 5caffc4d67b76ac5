"""The Prague Arabic Dependency Treebank, whose tags are the analyzer's own."""

import re
from collections.abc import Sequence

from annotator.morphology.analysis import Analysis, Columns, Segment

POSITIONAL = re.compile(r"[A-Z][-A-Z][-A-Z0-9]{8}")
"""The treebank's XPOS: two letters for the part of speech, then a place for each feature."""

_PLACES: tuple[tuple[str, dict[str, str]], ...] = (
    ("Mood", {"Ind": "I", "Sub": "S", "Jus": "J"}),
    ("Voice", {"Act": "A", "Pass": "P"}),
    ("", {}),
    ("Person", {"1": "1", "2": "2", "3": "3"}),
    ("Gender", {"Masc": "M", "Fem": "F"}),
    ("Number", {"Sing": "S", "Dual": "D", "Plur": "P"}),
    ("Case", {"Nom": "1", "Gen": "2", "Acc": "4"}),
    ("Definite", {"Ind": "I", "Def": "D", "Cons": "R", "Com": "C"}),
)


def write(analysis: Analysis) -> list[Columns]:
    return [Columns(s.form, s.lemma, s.upos, "", s.feats) for s in analysis.segments]


def read(columns: Sequence[Columns]) -> list[Segment]:
    return [Segment(one.form, one.lemma, one.upos, one.feats) for one in columns]


def positional(model: str, columns: Columns) -> str:
    """The XPOS of a word, given that of another with the same part of speech."""
    features, part_of_speech = columns.features, model[:2]
    if part_of_speech[0] == "V":
        part_of_speech = {"Perf": "VP", "Imp": "VI"}.get(features.get("Aspect", ""), "VC")
    places = (codes.get(features.get(name, ""), "-") for name, codes in _PLACES)
    return part_of_speech + "".join(places)
