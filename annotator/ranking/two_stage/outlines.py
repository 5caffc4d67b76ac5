"""Outlines and their endings as rows of codes: label elements, attributes and views."""

from typing import NamedTuple

from annotator.morphology.analysis import parse_features
from annotator.morphology.reading import EndingKey, Outline
from annotator.ranking.two_stage.codes import Growing, code

ELEMENTS = (
    *("pre1", "pre2", "det", "pos", "dpos", "suf"),
    *("perpos", "numpos", "genpos", "persuf", "numsuf", "gensuf", "pron"),
)
"""The paper's label elements but the lemma, and the mood, which is counted with the endings."""

ENDING_VALUES = ("Nom", "Acc", "Gen", "Ind", "Cons", "Def", "Ind", "Sub", "Jus")

# The columns of an outline's row.
NAME, CLASS = 0, 1
ELEMENT_COLUMNS = slice(2, 2 + len(ELEMENTS))
LABEL_COLUMNS = slice(0, ELEMENT_COLUMNS.stop)
UPOS, COARSE, FINE, AGREEMENT, ROLE, FIRST_ENDING, ENDINGS = range(15, 22)
ATTRIBUTES = slice(22, 28)

# The columns of an ending's row.
ENDING, STATE = 0, 1
ENDING_ATTRIBUTES = slice(2, 5)
ENDING_FLAGS = slice(5, 14)
LEFT_VIEWS, RIGHT_VIEWS = slice(14, 24), slice(24, 34)

# What a word is to the words after it.
OTHER, NOMINAL, MODIFIER, VERB, PREPOSITION, OPENER, BREAK = range(7)
PLAIN_ROLE = 7  # the bits of the above; the rest are flags
CONJOINED, GOVERNED, OPEN_CLASS, SPEAKER, HEARER = 8, 16, 32, 64, 128

_OPEN = ("NOUN", "ADJ", "PROPN", "VERB")
_ROLES = {"VERB": VERB, "ADP": PREPOSITION, "SCONJ": OPENER, "PUNCT": BREAK, "ADJ": MODIFIER}


class _Facts(NamedTuple):
    upos: str
    kind: str  # the part of speech, with names as nouns
    clitics: str
    link: str  # the kinds of the proclitics
    article: str
    pronoun: str
    person: str
    gender: str
    number: str
    tense: str


def _facts(outline: Outline) -> _Facts:
    features = parse_features(outline.inflection)
    feminine = "Fem" if outline.suffix in ("ap", "At", "atAn") else ""
    return _Facts(
        outline.upos,
        "NOUN" if outline.upos == "PROPN" else outline.upos,
        "+".join(outline.proclitics),
        "+".join(clitic.partition("/")[2] for clitic in outline.proclitics),
        "Al" * outline.article,
        "+pron" * bool(outline.pronoun),
        features.get("Person", ""),
        features.get("Gender", feminine),
        features.get("Number", ""),
        features.get("Aspect", "") + features.get("Voice", ""),
    )


def _codes(*groups: tuple[str, ...]) -> list[int]:
    return [code(" ".join(group)) for group in groups]


def _elements(outline: Outline, facts: _Facts) -> list[int]:
    closer, farther = (*reversed(outline.proclitics), "", "")[:2]
    in_suffix = facts.tense.startswith("Perf") or bool(outline.suffix)
    inflection = (facts.person, facts.number, facts.gender)
    of_stem, of_suffix = (("", "", ""), inflection) if in_suffix else (inflection, ("", "", ""))
    values = (closer, farther, facts.article, facts.kind, facts.upos + facts.tense, outline.suffix)
    return [code(value) for value in (*values, *of_stem, *of_suffix, outline.pronoun)]


def _role(outline: Outline, facts: _Facts) -> int:
    role = _ROLES.get(facts.kind, NOMINAL if facts.kind in ("NOUN", "NUM", "PRON") else OTHER)
    flags = CONJOINED * ("CCONJ" in facts.link) + GOVERNED * ("ADP" in facts.link)
    persons = (facts.person, outline.pronoun[:1])
    flags += SPEAKER * ("1" in persons) + HEARER * ("2" in persons)
    return role + flags + OPEN_CLASS * (facts.upos in _OPEN)


def _ending_row(outline: Outline, f: _Facts, ending: EndingKey) -> list[int]:
    case, state, mood = ending
    stated = (case,) * 3 + (state,) * 3 + (mood,) * 3
    whole = (outline.name, outline.suffix, *ending)
    attributes = _codes(("case", case, mood), ("state", state), ("ending", f.kind, *ending))
    left = _codes(
        (f.upos, state, f.pronoun),
        (f.kind, case, state, f.pronoun),
        (f.kind, f.gender, f.number, state if state == "Ind" else f.article),
        (f.kind, f.tense, f.gender, f.number, f.person, f.pronoun),
        (case, mood, f.link),
        whole,
        (f.kind, case, state),
        (f.upos, f.pronoun, f.tense),
        (f.upos, f.pronoun, f.number),
        (f.upos,),
    )
    right = _codes(
        (f.clitics, f.article, f.upos, case, mood),
        (f.link, f.kind, case, state),
        (f.link, f.kind, f.gender, f.number, f.person, f.article),
        (f.link, f.kind, case, f.gender),
        (f.link, f.kind, case, mood),
        whole,
        (f.upos, f.link),
        (f.link, f.kind, case, mood, f.tense),
        (f.clitics, f.kind, f.gender, f.number, f.article),
        (f.upos, f.clitics),
    )
    flags = [int(got == wanted) for got, wanted in zip(stated, ENDING_VALUES, strict=True)]
    return [*_codes(ending, (state,)), *attributes, *flags, *left, *right]


LEXICAL_LEFT = (7, 8, 9)
LEXICAL_RIGHT = (6, 9)
"""The views that are joined with the lemma."""


class OutlineTable:
    def __init__(self) -> None:
        self._numbers: dict[Outline, int] = {}
        self.outlines = Growing(ATTRIBUTES.stop)
        self.endings = Growing(RIGHT_VIEWS.stop)

    def number(self, outline: Outline) -> int:
        if outline in self._numbers:
            return self._numbers[outline]
        f = _facts(outline)
        first = self.endings.size
        for ending in outline.endings:
            self.endings.append(_ending_row(outline, f, ending))
        views = _codes(
            (f.upos,),
            (f.link, f.article, f.kind, f.pronoun, outline.suffix * (outline.suffix == "AF")),
            (outline.name, outline.suffix),
            (f.kind, f.gender, f.number, f.person, f.article),
        )
        attributes = _codes(
            ("upos", f.upos),
            ("link", f.link, f.kind),
            ("agreement", f.kind, f.gender, f.number, f.person),
            ("tense", f.tense, f.article, f.kind),
            ("pronoun", f.pronoun, f.kind),
            ("closed", f.upos),
        )
        row = [*_codes((outline.name,), (f.kind, f.tense[-4:] * ("Pass" in f.tense)))]
        row += [
            *_elements(outline, f),
            *views,
            _role(outline, f),
            first,
            len(outline.endings),
            *attributes,
        ]
        number = self._numbers[outline] = self.outlines.append(row)
        return number
