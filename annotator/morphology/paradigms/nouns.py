"""The declension of a noun or an adjective."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.morphology.paradigms.inflector import Form
from annotator.text.letters import DAMMA, DAMMATAN, FATHA, SHADDA, bare

NUMBERS = ("Sing", "Dual", "Plur")
STATES = ("Ind", "Def", "Cons")

_NOMINATIVE = re.compile(f"[{DAMMA}{DAMMATAN}](?={SHADDA}?$)|(?<=ن){FATHA}$")


class NounCell(NamedTuple):
    """Only an adjective's cells have a gender."""

    gender: str
    number: str
    state: str
    case: str


Declension = Mapping[NounCell, Sequence[str]]


def noun_cell(segment: Segment) -> NounCell:
    features = segment.features
    gender = features.get("Gender", "Masc") if segment.upos == "ADJ" else ""
    number, state = features.get("Number", "Sing"), features.get("Definite", "")
    return NounCell(gender, number, state, features.get("Case", ""))


def declension(forms: Iterable[Form]) -> Declension:
    """In a cell with several plurals, the broken ones come first."""
    cells: dict[NounCell, dict[str, None]] = defaultdict(dict)
    for form in sorted(
        forms, key=lambda form: not bare(form.segment.form).endswith(form.stem.letters)
    ):
        cells[noun_cell(form.segment)][form.segment.vocalized] = None
    return {cell: tuple(found) for cell, found in cells.items()}


def cited(table: Declension, gender: str, number: str) -> list[str]:
    """The forms of a gender and number as a dictionary lists them, without a case vowel."""
    forms = table.get(NounCell(gender, number, "Ind", "Nom"), ())
    return list(dict.fromkeys(_NOMINATIVE.sub("", form) for form in forms))
