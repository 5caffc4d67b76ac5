"""A verb's conjugation."""

import re
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Segment
from annotator.morphology.grammar.script import arabic, latin
from annotator.morphology.paradigms.inflector import Form

SUBJECTS = ("1S", "1P", "2MS", "2FS", "2D", "2MP", "2FP", "3MS", "3FS", "3MD", "3FD", "3MP", "3FP")
"""Person, gender where the verb shows it, and number."""

PERFECT, INDICATIVE, IMPERATIVE = "Perf", "Ind", "Imp"
TENSES = (PERFECT, INDICATIVE, "Sub", "Jus", IMPERATIVE)
"""The perfect, and the moods of the imperfect."""

# The analyzer accepts several spellings where a stem meets an affix. In Buckwalter:
_STANDARD_SPELLINGS = (
    (re.compile("non~?(?=[aA]$)"), "n~"),  # يَسْكُنَّ
    (re.compile("^>u&o"), ">uw"),  # أُومِنُ
    (re.compile("(?<=.)['>&](?=iy)|(?<=iy)'(?=A|at|a[yw])"), "}"),  # تَبْدَئِينَ، يَجِيئَانِ
)


class VerbCell(NamedTuple):
    voice: str
    tense: str
    subject: str


Conjugation = Mapping[VerbCell, Sequence[str]]
"""A cell has several forms where the verb has variants, and is absent where it has none."""

PAST, PRESENT = VerbCell("Act", PERFECT, "3MS"), VerbCell("Act", INDICATIVE, "3MS")


def verb_cell(segment: Segment) -> VerbCell:
    features = segment.features
    person, gender, number = (features.get(name, " ")[0] for name in ("Person", "Gender", "Number"))
    subject = person + number if person + number in SUBJECTS else person + gender + number
    tense = PERFECT if features.get("Aspect") == "Perf" else features.get("Mood", INDICATIVE)
    return VerbCell(features.get("Voice", "Act"), tense, subject)


def _standard(form: Form) -> str:
    word = latin(form.segment.vocalized)
    for loose, standard in _STANDARD_SPELLINGS:
        word = loose.sub(standard, word)
    return form.segment.vocalized if word == latin(form.segment.vocalized) else arabic(word)


def conjugation(forms: Iterable[Form], sense: str = "") -> Conjugation:
    """Verbs with one perfect share a lemma (قال يقول, قال يقيل), so a `sense` of the lexicon's
    says whose stems to prefer; by default its first. Listed stems go before those made by rule."""
    cells: dict[VerbCell, list[Form]] = defaultdict(list)
    for form in forms:
        cells[verb_cell(form.segment)].append(form)
    if not sense and PAST in cells:
        sense = cells[PAST][0].stem.gloss.partition("; ")[0]

    def fit(form: Form) -> tuple[bool, bool]:
        return sense in form.stem.gloss.split("; "), form.stem.source == "lexicon"

    table = {}
    for cell, found in cells.items():
        best = max(map(fit, found))
        table[cell] = tuple(dict.fromkeys(_standard(f) for f in found if fit(f) == best))
    return table
