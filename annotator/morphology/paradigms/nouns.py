"""The declension of a noun or an adjective."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from annotator.morphology.analysis import Segment, format_features
from annotator.morphology.grammar.script import latin
from annotator.morphology.matching import lemma_key
from annotator.morphology.paradigms import listed
from annotator.morphology.paradigms.inflector import Form, Inflector
from annotator.text.letters import DAMMA, DAMMATAN, FATHA, KASRA, KASRATAN, SHADDA

NUMBERS = ("Sing", "Dual", "Plur")
STATES = ("Ind", "Def", "Cons")

_SOUND_PLURALS = ("At", "uwn")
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


def _skeleton(word: str) -> str:
    """What the spellings of one stem share, in Buckwalter: no ending, sukun or hamza seat."""
    word = re.sub("[<>&}]", "'", word.replace("o", "").replace("|", "'A"))
    return re.sub("(ap|K|FY|a?[AY]|ay|iy)$", "", word)


def _family(form: Form) -> str:
    """Equal for all cases and states of one plural, or of one feminine."""
    suffix = form.suffix if form.suffix in _SOUND_PLURALS else ""
    return _skeleton(form.stem.vocalized) + suffix


def _family_of_cited(word: str) -> str:
    word = latin(word).replace("|", "'A")
    suffix = next((each for each in _SOUND_PLURALS if word.endswith(each)), "")
    return _skeleton(word.removesuffix(suffix)) + suffix


def _among(forms: Iterable[Form], cited: Sequence[str]) -> list[Form]:
    """The forms of some cited words, in their order."""
    forms = list(forms)
    return [f for word in cited for f in forms if _family(f) == _family_of_cited(word)]


def _usual_plurals(plurals: Sequence[Form], upos: str) -> list[Form]:
    """The analyzer accepts a sound plural of almost any word. A broken one displaces it, and a
    noun's plural in ون that in ات, which is its feminine's."""
    broken = [form for form in plurals if form.suffix not in _SOUND_PLURALS]
    masculine = [form for form in plurals if form.suffix == "uwn"]
    return broken + masculine if upos == "ADJ" else broken or masculine or list(plurals)


def _taught(forms: Sequence[Form], lemma: str, upos: str) -> list[Form]:
    given = listed.nominals().get((lemma_key(lemma), upos))
    groups: dict[tuple[bool, bool], list[Form]] = defaultdict(list)
    for form in forms:
        cell = noun_cell(form.segment)
        groups[cell.gender == "Fem", cell.number == "Plur"].append(form)
    plurals, feminines = groups[False, True], groups[True, False] + groups[True, True]
    plurals = _among(plurals, given.plurals) if given else _usual_plurals(plurals, upos)
    if given and given.feminine:
        feminines = _among(feminines, [given.feminine])
    return groups[False, False] + plurals + feminines


def _separate_feminine(inflector: Inflector, lemma: str, upos: str) -> Iterator[Form]:
    """The forms of an elative's feminine (كُبْرَى), which the lexicon files as a lemma of its own."""
    given = listed.nominals().get((lemma_key(lemma), upos))
    for form in inflector.forms(given.feminine, upos) if given and given.feminine else ():
        feats = format_features({**form.segment.features, "Gender": "Fem"})
        yield form._replace(segment=form.segment._replace(feats=feats))


def declension(inflector: Inflector, lemma: str, upos: str) -> Declension:
    cells: dict[NounCell, list[str]] = defaultdict(list)
    forms = [*inflector.forms(lemma, upos), *_separate_feminine(inflector, lemma, upos)]
    for form in _taught(forms, lemma, upos):
        cells[noun_cell(form.segment)].append(form.segment.vocalized)
    return {cell: _spelled_once(found) for cell, found in cells.items()}


def _spelled_once(forms: Sequence[str]) -> tuple[str, ...]:
    """The analyzer also accepts قَاضِي for قَاضٍ, and either seat of a hamza."""
    shortened = {form.replace(KASRATAN, KASRA + "ي") for form in forms if KASRATAN in form}
    kept: dict[str, str] = {}
    for form in forms:
        if form not in shortened:
            kept.setdefault(re.sub("[أإؤئ]", "ء", form).replace("آ", "ءَا"), form)
    return tuple(kept.values())


def cited_forms(inflector: Inflector, lemma: str, upos: str) -> dict[tuple[str, str], list[str]]:
    """The forms of each gender and number as a dictionary lists them, without a case vowel."""
    found = {
        (cell.gender, cell.number): [_NOMINATIVE.sub("", form) for form in forms]
        for cell, forms in declension(inflector, lemma, upos).items()
        if (cell.state, cell.case) == ("Ind", "Nom")
    }
    if given := listed.nominals().get((lemma_key(lemma), upos)):
        found["Masc" * (upos == "ADJ"), "Plur"] = list(given.plurals)
        if given.feminine:
            found["Fem", "Sing"] = [given.feminine]
    return found
