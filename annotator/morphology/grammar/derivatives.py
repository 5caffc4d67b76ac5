"""A verb's form (I to X), participles and verbal noun, from its past and present.

The rules work on Buckwalter without sukun, in which every hamza is ' and آ is 'A.
"""

import re
from functools import cache
from typing import NamedTuple

_C = "[^aiu~AYK]"
_HAMZA = str.maketrans(dict.fromkeys("><&}", "'") | {"|": "'A", "o": None})

# The first pattern that matches the whole past stem names the form.
_FORMS = (
    ("I", "Ca.[aiu].|CA.|Ca.~|Ca.[AY]|Ca.a[AY]|laysa?"),
    ("V", "taCaC~a?."),
    ("VI", "taCAC(a?.|~)"),
    ("QII", "taCaCCa?."),
    ("II", "CaC~a?."),
    ("IV", "'a(CCa?.|CA.|CaC~|raY)"),
    ("III", "CAC(a?.|~)"),
    ("QI", "CaCCa?."),
    ("X", r"\{ista(CCa?.|CA.|CaC~)"),
    ("VIII", r"\{i(Ct|[SD]T|zd|[tdT*Z]~)(aCa?.|A.|aC~)"),
    ("VII", r"\{i(nC|m~)(aCa?.|A.|aC~)"),
    ("IX", r"\{iCCaC~"),
    ("QIV", r"\{iCCaCaC~"),
)

# For each form, the first pattern that matches the past stem makes the verbal noun.
_VERBAL_NOUNS = {
    "II": (
        ("(C)a(C)~a?[YA]", r"ta\1\2iyap"),
        ("(C)a(C)~a'", r"ta\1\2i'ap"),
        ("(C)a(C)~a(C)", r"ta\1\2iy\3"),
    ),
    "III": (("(.*?)a?[YA]", r"mu\1Ap"), ("(.*)", r"mu\1ap")),
    "IV": (
        ("'A(C)aY", r"'iy\1A'"),
        ("'A(C)a(C)", r"'iy\1A\2"),
        ("'a(CC)a?[YA]", r"'i\1A'"),
        ("'a(CC)a(C)", r"'i\1A\2"),
        ("'a(CAC)", r"'i\1ap"),
        ("'a(C)a(C)~", r"'i\1\2A\2"),
    ),
    "V": (("(.*?)a?[YA]", r"\1K"), ("(.*)a(C)", r"\1u\2"), ("(.*)", r"\1")),
    "VIII": (
        ("(.*)a(C)a?[YA]", r"\1i\2A'"),
        ("(.*)a(C)a(C)", r"\1i\2A\3"),
        ("(.*)A(C)", r"\1iyA\2"),
        ("(.*)a(C)~", r"\1i\2A\2"),
    ),
    "X": (
        ("(.*)a(CC)a?[YA]", r"\1i\2A'"),
        ("(.*)a(CC)a(C)", r"\1i\2A\3"),
        ("(.*)a(CAC)", r"\1i\2ap"),
        ("(.*)a(C)a(C)~", r"\1i\2\3A\3"),
    ),
    "QI": (("(.*)", r"\1ap"),),
}
_VERBAL_NOUNS |= {
    form: _VERBAL_NOUNS[like]
    for form, like in (("VI", "V"), ("QII", "V"), ("VII", "VIII"), ("IX", "VIII"), ("QIV", "X"))
}

# Form I makes its participles from the past stem. The others prefix mu to the present stem.
_ACTIVE_OF_FIRST = (
    ("(C)a(C)(?:a?[YA]|iy)", r"\1A\2K"),
    ("(C)a(C)[ai](C)", r"\1A\2i\3"),
    ("(C)A'", r"\1A'K"),
    ("(C)A(C)", r"\1A'i\2"),
    ("(C)a(C~)", r"\1A\2"),
)
_PASSIVE_OF_FIRST = (
    ("(C)a(C)(?:aY|iy|(?<=y)a?A)", r"ma\1\2iy~"),
    ("(C)a(C)a?A", r"ma\1\2uw~"),
    ("(C)a(C)[ai](C)", r"ma\1\2uw\3"),
    ("(C)A(C)", r"ma\1uw\2"),
    ("(C)a(C)~", r"ma\1\2uw\2"),
)
_ACTIVE = (("(.*?)(?:iy|aY)", r"mu\1K"), ("(.*)a(C)", r"mu\1i\2"), ("(.*)", r"mu\1"))
_PASSIVE = (
    ("(.*?)(?:iy|aY)", r"mu\1FY"),
    ("(.*)iy(C)", r"mu\1A\2"),
    ("(.*)i(C~?)", r"mu\1a\2"),
    ("(.*)", r"mu\1"),
)


class Derivatives(NamedTuple):
    """`form` is a Roman numeral, after Q for a root of four. What a verb lacks is empty."""

    form: str
    verbal_nouns: tuple[str, ...]
    active_participle: str
    passive_participle: str


@cache
def _pattern(rule: str) -> re.Pattern[str]:
    return re.compile(rule.replace("C", _C))


def _rewritten(stem: str, rules: tuple[tuple[str, str], ...]) -> str:
    for rule, template in rules:
        if found := _pattern(rule).fullmatch(stem):
            return _spelled(found.expand(template))
    return ""


def _seat(found: re.Match[str]) -> str:
    """A hamza's seat follows the stronger of the vowels beside it: i, then u, then a."""
    before, after = found.string[: found.start()], found.string[found.end() :].lstrip("~")
    if not before:
        return "<" if after.startswith("i") else ">"
    if after in ("", "K"):
        return {"i": "}", "u": "&", "a": ">"}.get(before[-1], "'")
    near = before[-1] + after[0]
    if "i" in near or before.endswith("y"):
        return "}"
    return "&" if "u" in near else "'" if before.endswith("A") else ">"


def _spelled(word: str) -> str:
    word = re.sub(f"iw(?={_C})", "iy", re.sub(f"uy(?={_C})", "uw", word))
    return re.sub("'", _seat, word).replace(">A", "|")


def derivatives_by_rule(perfect: str, imperfect: str) -> Derivatives:
    """In Buckwalter without sukun, from a verb's two stems. Form I has no verbal noun by rule."""
    perfect, imperfect = perfect.translate(_HAMZA), imperfect.translate(_HAMZA)
    form = next((name for name, rule in _FORMS if _pattern(rule).fullmatch(perfect)), "")
    if form == "III" and perfect.startswith("'A") and not imperfect.startswith("'A"):
        form = "IV"  # آمَنَ يُؤْمِنُ, unlike آخَذَ يُؤَاخِذُ
    noun = _rewritten(perfect, _VERBAL_NOUNS.get(form, ()))
    nouns = (noun,) if noun else ()
    if not (form and imperfect):
        return Derivatives(form, nouns, "", "")
    if form != "I":
        return Derivatives(
            form, nouns, _rewritten(imperfect, _ACTIVE), _rewritten(imperfect, _PASSIVE)
        )
    passive = _rewritten(perfect, _PASSIVE_OF_FIRST)
    if _pattern("CAC").fullmatch(perfect) and "iy" in imperfect:
        passive = _spelled("ma" + imperfect)
    return Derivatives(form, nouns, _rewritten(perfect, _ACTIVE_OF_FIRST), passive)
