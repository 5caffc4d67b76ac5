"""What the tables leave unsaid of a nominal: part of speech, number, gender and declension."""

import re
from collections.abc import Iterator, Sequence, Set
from functools import lru_cache

from annotator.morphology.grammar.script import SUN_LETTERS, letters_of, pattern_of
from annotator.morphology.grammar.stem import Declension, Only, Paradigm, nominal_category
from annotator.morphology.lexicon.tables import Entry

_C = "[^aiuo~AY]"
_ALWAYS_FEMININE = ("Nap", "Napdu", "NapAt")
_EITHER_GENDER = ("Nall", "N-ap", "N/ap")
_ONLY_WITH_SUFFIX = ("NAt", "NAn_Nayn", "Nayn", "Nuwn_Niyn", "N-|t", "N-|", "Numb")
_TRIPTOTE_CATEGORIES = ("N", "Ndu", "NduAt", "N/At", *_EITHER_GENDER)
_DIPTOTE_HAMZA = re.compile(
    f"^({_C}u{_C}a{_C}|>a{_C}o{_C}i{_C}|>a{_C}i{_C}~|(?!>){_C}a{_C}o{_C}|>a\\$oy)A'$"
)
_DIPTOTE_ALIF = re.compile(f"^({_C}[aiu]({_C}o{_C}|{_C}~|w{_C}|y{_C})|{_C}[au]{_C}A{_C})aY$")
_FEMININE_OF_ELATIVE = re.compile(f"^({_C}a({_C}o{_C}|{_C}~)A['&}}]|{_C}u({_C}o|w){_C}(aY|A|ay))$")
_PLURAL_PATTERN = re.compile(
    r"^(>aCoCA[C'&}]|.a[Cwy]A[Cwy]iy?C|.uCaCA'|>aCoCiCA'|.u[Cwy]uwC|.u[Cwy]uC)$"
)
_ARABIC_NAME = re.compile(r"^(.a.o.|.u.ayo?.|.a.~A[^n]|.A.i.|.i.A.|.a.iy.|mu.a.~a.|ma.o.uw.)$")
_DIMINUTIVE = re.compile(f"{_C}u{_C}ayo{_C}")
_PARTICIPLE_OR_NISBA = re.compile(
    f"mu.*|.*iy~|{_C}A{_C}(i{_C}|~)|ma{_C}o{_C}uw{_C}|{_C}a{_C}~A{_C}"
)
_SHORT_STEM = re.compile(f"{_C}a[^aiuo~AYwy]o{_C}")  # its plural changes a vowel: ضَرْبة، ضَرَبات
_THREE_RADICALS = re.compile(f"({_C})([aiu])({_C})o({_C})")
_AGENT = re.compile(f"{_C}a{_C}~A{_C}|mu.*i{_C}")
_ENGLISH_PLURAL = re.compile("[^sui]s(;|$)")
_LONG_CASE = {"uw": Declension.NOMINATIVE, "iy": Declension.GENITIVE, "A": Declension.ACCUSATIVE}
_SEAT_CASE = {"&": "Nom", "}": "Gen", "'": "Acc"}
_FIVE_NOUNS = (">ab", ">ax", "Ham")


def base_category(entry: Entry) -> str:
    return entry.category.removesuffix("_L")


@lru_cache(maxsize=256)
def _core(vocalized: str) -> str:
    """A stem less the ending that varies among the spellings of one number."""
    core = re.sub("[&}><|]", "'", vocalized.replace("o", "").replace("{", "A"))
    return re.sub("(ap|At|AF|Ap|A['w]|a?[YA]|a[yw]|iy|uw|a?')$", "", core)


def same_stem(stem: str, lemma: str) -> bool:
    return _core(lemma) in (_core(stem), stem.replace("o", "")) or _core(stem) == _core(
        _core(lemma)
    )


def _looks_plural(stem: str) -> bool:
    return _PLURAL_PATTERN.match(pattern_of(stem)) is not None


def is_name(entry: Entry) -> bool:
    if entry.category == "Nprop" or "NOUN_PROP" in entry.tags:
        return True
    return base_category(entry) in ("N0", "Ndip") and entry.gloss[:1].isupper()


def is_uninflected_name(entry: Entry) -> bool:
    """Whether a name is filed among the function words."""
    named = entry.tags == ("NOUN_PROP",) or (not entry.tags and entry.gloss[:1].isupper())
    return named and entry.category in ("FW", "FW-Wa", "FW-WaBi")


def is_triptote(entry: Entry) -> bool:
    return base_category(entry) in _TRIPTOTE_CATEGORIES


def declension_of(stem: str, diptote: bool) -> str:
    """The declension of a stem as far as its last letters tell."""
    if stem.endswith("aY"):
        return Declension.FIXED if diptote or _DIPTOTE_ALIF.match(stem) else Declension.ALIF
    if stem.endswith(("A", "Y", "iy", "uw", "a", "i", "u", "o")):
        return Declension.FIXED
    if diptote or _DIPTOTE_HAMZA.match(stem):
        return Declension.DIPTOTE
    return (
        Declension.HAMZA
        if stem.endswith(("A'", "a>", Only.FEMININE_PLURAL))
        else Declension.TRIPTOTE
    )


def listed_declension(entry: Entry, lemma: str, siblings: Sequence[Entry]) -> str:
    stem, category = entry.vocalized, base_category(entry)
    if category == "NK":
        return Declension.SHORTENED
    if category == "Nuwn_Niyn" and lemma.endswith("aY"):
        return Declension.ALIF
    if lemma in _FIVE_NOUNS and stem.removeprefix(lemma) in _LONG_CASE:
        return _LONG_CASE[stem.removeprefix(lemma)]
    if stem.endswith("iy") and (category != "N0" or any(e.category == "NK" for e in siblings)):
        return Declension.DEFECTIVE
    if stem == lemma and re.fullmatch(f"m[aiu]{_C}o{_C}aY", stem):  # مبنى, unlike the plural مرضى
        return Declension.ALIF
    diptote = category in ("Ndip", "Nel") or (category == "N0" and stem.startswith(">a"))
    declension = declension_of(stem, diptote)
    if stem[-2:] in ("A&", "A}", "A'") and category in ("N0_Nh", "Nh", "Nhy"):
        return f"{declension}:{_SEAT_CASE[stem[-1]]}"
    return declension


def _can_be_adjective(siblings: Sequence[Entry]) -> bool:
    categories = {base_category(entry) for entry in siblings if not is_name(entry)}
    return (
        any(tag.startswith("ADJ") for entry in siblings for tag in entry.tags)
        or not categories.isdisjoint((*_EITHER_GENDER, "Nel"))
        or ("NK" in categories and not categories.isdisjoint(_ALWAYS_FEMININE))
        or any(re.match(f">a{_C}o{_C}a[Y]$", entry.vocalized) for entry in siblings)
    )


def name_paradigm(entry: Entry, triptotes: Set[str]) -> tuple[str, Paradigm]:
    """A name's stem and paradigm. A name declines fully if the same word does as a noun."""
    stem, category, only = entry.vocalized, entry.category, ""
    if re.match("Al[^aiu]", stem) and not stem.startswith("All~"):
        stem = re.sub("^Alo?(.)~?", r"\1", stem)
        category, only = nominal_category("N0", stem), Only.DEFINITE
    triptote = (
        stem in triptotes
        or stem.endswith("iy~")
        or bool(_DIMINUTIVE.fullmatch(stem))
        or (len(entry.root) == 3 and bool(_ARABIC_NAME.match(stem)))
    )
    declension = declension_of(stem, not triptote)
    if stem.startswith("Eabod") and re.match("Eabod[aiu]?Al", stem):
        stem = re.sub(f"^Eabod[aiu]?Alo?([{SUN_LETTERS}])~?", r"EabodAl\1~", stem)
        stem = re.sub("^Eabod[aiu]Al", "EabodAl", stem)
    if declension == Declension.TRIPTOTE and category == "Nprop":
        category = nominal_category("N", stem)
    return stem, Paradigm(category, "PROPN", declension, "", "Sing", "", only)


def _widened(entry: Entry, siblings: Sequence[Entry]) -> str:
    """A singular's category with the duals and sound plurals that the tables leave out."""
    stem, category = entry.vocalized, base_category(entry)
    others = [e for e in siblings if not is_name(e) and not same_stem(e.vocalized, stem)]
    sound_only = not others and not any(base_category(e) == "NAt" for e in siblings)
    if category in ("N-ap", "N/ap") and _PARTICIPLE_OR_NISBA.fullmatch(stem):
        category = "Nall"
    elif category in ("Nap", "Napdu") and sound_only and not _SHORT_STEM.fullmatch(stem):
        category = "NapAt"
    elif category in ("N", "N/At") and (others or category == "N/At"):
        category = "Ndu" if category == "N" else "NduAt"
    return category + "_L" * entry.category.endswith("_L")


def paradigms(
    entry: Entry, lemma: str, siblings: Sequence[Entry]
) -> Iterator[tuple[str, Paradigm]]:
    """Each lemma and paradigm that a common noun's or adjective's line stands for."""
    stem, category = entry.vocalized, base_category(entry)
    head = next((e for e in siblings if not is_name(e)), entry)
    if category == "NF" or (stem.endswith("iy~") and "iy~" not in lemma):
        lemma = stem + "ap" * (category in _ALWAYS_FEMININE)
    if category == "NAt" and lemma == stem + "At":
        # A plural filed as a headword may equally be the plural of its own singular.
        singular = stem if re.match(r"[{<]i|ta", stem) and not stem.endswith("iy~") else stem + "ap"
        yield singular, Paradigm(entry.category, "NOUN", Declension.TRIPTOTE, "", "Sing")
    own = same_stem(stem, lemma) or (len(siblings) == 1 and letters_of(stem) == letters_of(lemma))
    elative = lemma.startswith((">a", "|"))
    feminine = (elative != own) and bool(_FEMININE_OF_ELATIVE.match(stem))
    plural = not (own or feminine or category in _ONLY_WITH_SUFFIX or category in _EITHER_GENDER)
    if plural and category in ("Ndu", "Napdu", "NduAt", "NapAt"):
        plural = False  # what has a dual is no plural
    if (
        plural
        and entry.gloss == head.gloss
        and category == base_category(head)
        and not _looks_plural(stem)
    ):
        plural = False  # another spelling of the singular
    if not (own or feminine or plural or category in _ONLY_WITH_SUFFIX):
        lemma = stem + "ap" * (category in _ALWAYS_FEMININE)
    if own and category == "Nap" and entry.gloss != head.gloss and entry.gloss.endswith("s"):
        plural = not lemma.endswith(("ap", "Ap"))  # بحّارة
    numbers = ["Plur"] if plural else ["Sing"]
    if own and _ENGLISH_PLURAL.search(entry.gloss) and _looks_plural(stem):
        numbers = ["Plur"]

    adjective = _can_be_adjective(siblings) and not lemma.endswith(("ap", "At"))
    declension = listed_declension(entry, lemma, siblings)
    for number in numbers:
        own_category = _widened(entry, siblings) if number == "Sing" and own else entry.category
        noun = Paradigm(own_category, "NOUN", declension, "", number)
        takes_ta = category in (*_ALWAYS_FEMININE, *_EITHER_GENDER)
        if takes_ta and number == "Sing" and not lemma.endswith(("ap", "Ap", "At")):
            yield stem + "ap", noun._replace(only=Only.FEMININE)
            if not stem.endswith("iy~"):  # سلبيات is the plural of سلبية
                yield lemma, noun._replace(only=Only.FEMININE_PLURAL)
            if category in _EITHER_GENDER:
                yield lemma, noun._replace(only=Only.MASCULINE)
        else:
            yield lemma, noun
        if adjective:
            yield lemma, noun._replace(upos="ADJ", gender="Fem" * feminine)


def _feminine_plurals(stem: str, category: str, siblings: Sequence[Entry]) -> list[str]:
    if not (found := _THREE_RADICALS.fullmatch(stem)):
        return []
    first, vowel, second, third = found.groups()
    opened = [] if second in "wy" else [f"{first}{vowel}{second}{vowel}{third}"]
    listed = {e.vocalized for e in siblings if "At" in e.category} | {stem * ("At" in category)}
    usual = {"a": opened or [stem], "u": [*opened, stem], "i": [stem]}[vowel]
    return [one for one in usual if one not in listed]


def sound_plurals(
    stem: str, singular: Paradigm, lemma: str, siblings: Sequence[Entry]
) -> Iterator[tuple[str, Paradigm]]:
    """Those that the tables leave out of short feminines (ضَرَبَات، رِحْلَات) and agents (حَدَّادُونَ)."""
    if singular.number != "Sing" or singular.upos != "NOUN":
        return
    if lemma == stem + "ap":
        for one in _feminine_plurals(stem, singular.category, siblings):
            yield one, singular._replace(category=nominal_category("NAt", stem), only="")
    elif lemma == stem and singular.category in ("N", "Ndu") and _AGENT.fullmatch(stem):
        yield stem, singular._replace(category="Nuwn_Niyn")
