"""How sounds change where two parts of a word meet, in Buckwalter."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from annotator.morphology.grammar.endings import CASE_VOWELS, TANWIN, Ending
from annotator.morphology.grammar.script import SUN_LETTERS


class Junction(NamedTuple):
    """The end of one part and the start of the next, and what the two become."""

    end: str
    start: str
    joined: str


STEM_AND_ENDING = (
    Junction("aY", "F", "FY"),  # مُسْتَوًى
    Junction("A", "a", "A"),  # حَيَاة
    Junction("|", "a", "|"),  # مِرْآة
)
SUBJECT_AND_STEM = (
    Junction("u", "wo", "uw"),  # يُوعَد
    Junction("i", "yo", "iy"),
    Junction("u", "yo", "uw"),  # يُوقِن
)
LAM_AND_ARTICLE = (
    Junction("", "All", "l"),  # لِلَّجْنَة
    Junction("", "Al", "l"),  # لِلْكِتَاب
)
HOST_AND_MY = (
    Junction("ayo", "iy", "ay~a"),  # عَلَيَّ
    Junction("iy", "iy", "iy~a"),  # فِيَّ
    Junction("uw", "iy", "iy~a"),  # مُعَلِّمِيَّ
    Junction("A", "iy", "Aya"),  # عَصَايَ
    *(Junction(vowel, "iy", "iy") for vowel in "aiuo"),
)

# Words that take their case inside. Each pattern is matched against "stem+ending".
_INNER_CASE = (
    (re.compile(r"Eabod(Al.*)\+"), "Eabod{vowel}{0}"),  # عَبْدُ الْأَعْلَى
    (re.compile(r"Eabod(Al.*)\+.+"), "Eabod{vowel}{0}i"),  # عَبْدُ اللهِ
    (re.compile(r"(.*)umi(A?\})\+(.?.?).*"), "{0}{vowel}mi{1}{2}{genitive}"),  # ثَلَاثُمِئَةٍ
    (re.compile(r"Eamorw\+.*"), "Eamor{mark}w"),  # عَمْرٌو
)


def join(first: str, second: str, junctions: Sequence[Junction]) -> str:
    """Two parts as one, by the first junction that applies."""
    for end, start, joined in junctions:
        if second.startswith(start) and first.endswith(end):
            return first.removesuffix(end) + joined + second[len(start) :]
    return first + second


def with_article(stem: str) -> str:
    if stem[0] in SUN_LETTERS:
        return f"Al{stem[0]}~{stem[1:].removeprefix('~')}"
    return ("Ali" if stem[0] == "{" else "Alo") + stem


def declined_inside(stem: str, ending: Ending) -> str | None:
    """A name or numeral with its ending, if its case vowel is not its last sound."""
    for pattern, template in _INNER_CASE:
        if found := pattern.fullmatch(f"{stem}+{ending.sound}"):
            marks = TANWIN if ending.state == "Ind" else CASE_VOWELS
            return template.format(
                *found.groups(),
                vowel=CASE_VOWELS[ending.case],
                mark=marks[ending.case],
                genitive=marks["Gen"],
            )
    return None
