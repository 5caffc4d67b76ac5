"""Verb paradigms, and the passives and imperatives that the tables leave out."""

import re
from collections.abc import Iterator, Mapping, Sequence

from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.tables import Entry

_C = "[^aiuo~AY]"
_LAST_VOWEL = re.compile(f"[aiu](?={_C}~?$)")
_FORM_SEVEN = re.compile(r"\{ino(?!t)")  # with a t it is form VIII of a root in n: انتزع
_PASSIVE_IMPERFECTS = {
    "IV": "IV_Pass_yu",
    "IV-n": "IV-n_Pass_yu",
    "IV_V": "IV_V_Pass_yu",
    "IV_C": "IV_C_Pass_yu",
}
_IMPERATIVES = {"IV": "CV", "IV-n": "CV", "IV_C": "CV_C", "IV_V": "CV_V", "IV_0hwnyn": "CV"}


def _plain_category(category: str) -> str:
    return re.sub("_(yu|intr|no-Pref-A)", "", category)


def mood_kind(stem: str, category: str, siblings: Sequence[Entry] = ()) -> str:
    """The key of `endings.mood_vowels` for an imperfect or imperative stem."""
    if stem.endswith("a"):
        return "cut-a"
    if "0hwnyn" in category:
        return "cut-u" if any(entry.vocalized == stem + "uw" for entry in siblings) else "cut-i"
    if stem.endswith(("Y", "A")):
        return "alif"
    if stem.endswith(("iy", "uw")):
        return "long"
    if category.startswith("IV_V"):
        return "doubled" if stem.endswith("~") else "hollow"
    return "cut" if category.startswith("IV_C") else "sound"


def mended(entry: Entry, siblings: Sequence[Entry]) -> Entry:
    """Put right two slips that recur among the imperfects of weak verbs."""
    stem, category = entry.vocalized, _plain_category(entry.category)
    start = stem if category == "IV_0hwnyn" else stem[:-2]
    stems = {e.vocalized for e in siblings if e.category[:2] == "IV" and "Pass" not in e.category}
    if stems.isdisjoint((start + "iy", start + "uw")):
        if category == "IV_0hwnyn" and start + "aY" in stems:  # it lacks the a of يتلقَّوْن
            return entry._replace(vocalized=stem + "a")
    elif category in ("IV_0", "IV_Ann") and not re.search("-[iu]*a", entry.lemma_id):
        return entry._replace(category=f"{category}_Pass_yu")  # يُلتقى, filed as active
    return entry


def verb_paradigm(stem: str, category: str, siblings: Sequence[Entry], voice: str = "") -> Paradigm:
    kind = "" if category.startswith("PV") else mood_kind(stem, category, siblings)
    return Paradigm(
        category, "VERB", kind, voice=voice or ("Pass" if "Pass" in category else "Act")
    )


def with_first_person_jussives(prefix_stem: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """The tables let no shortened stem follow أ or ن, and so lack لم أستطع and لم نكن."""
    shortened = {c for stems in prefix_stem.values() for c in stems if c.startswith("IV_C")}
    return {
        prefix: [
            *stems,
            *sorted(c for c in shortened if "IV_V" + c[4:] in stems and c not in stems),
        ]
        if re.match("IVPref-(AnA|nHn)", prefix)
        else list(stems)
        for prefix, stems in prefix_stem.items()
    }


def _reseat(stem: str) -> str:
    """Put each inner hamza on the seat that its new vowels call for."""

    def seat(found: re.Match[str]) -> str:
        before, after = stem[: found.start()], stem[found.end() :].lstrip("~")
        near = before[-1] + after[:1]
        if before.endswith(("A", "iy", "uw")) and not after:
            return "'"
        if "i" in near or before.endswith("iy"):
            return "}"
        return "&" if "u" in near else "'" if before.endswith("A") else ">"

    return re.sub("(?<=.)['>&}]", seat, stem)


def _raise_vowels(start: str) -> str:
    """The u-vowels that open a perfect passive."""
    start = start.replace("|", ">uw").replace("A", "uw").replace("a", "u").replace("uwo", "uw")
    return re.sub(r"^\{i", "{u", start).replace("uyo", "uw")


def _perfect_passives(stem: str, category: str) -> Iterator[tuple[str, str]]:
    if category == "PV_0" or category == "PV_0h":
        start = _raise_vowels(re.sub("(aY|A)$", "", stem))
        yield from ((start + "iy", "PV_no-w"), (start, "PV_w"))
    elif category == "PV_no-w":
        yield _raise_vowels(stem), category
    elif category == "PV_V" and (hollow := re.fullmatch(f"(.*)A({_C})", stem)):
        yield _raise_vowels(hollow[1]) + "iy" + hollow[2], category
    elif category == "PV_V" and stem.endswith("~"):
        lengthened = re.match(r">a|\{isota.a", stem) and len(stem) > 4
        yield _raise_vowels(_LAST_VOWEL.sub("i", stem) if lengthened else stem), category
    elif category in ("PV", "PV-n", "PV-t", "PV->") and (last := _LAST_VOWEL.search(stem)):
        passive = _raise_vowels(stem[: last.start()]) + "i" + stem[last.end() :]
        yield passive, "PV" if category == "PV->" else category


def _imperfect_passives(stem: str, category: str, lemma: str) -> Iterator[tuple[str, str]]:
    if lemma.startswith("wa") and not stem.startswith("w"):
        stem = "w" + stem
    stem = re.sub("^wo", "w", re.sub("^>o", "&o", stem))
    if category in ("IV_0hAnn", "IV_0"):
        start = re.sub("(iy|uw|aY)$", "", stem)
        yield start + "aY", "IV_0_Pass_yu"
        yield start + "ay", "IV_Ann_Pass_yu"
        yield start + "a", "IV_0hwnyn_yu"
    elif category in _PASSIVE_IMPERFECTS:
        if category == "IV_V" and not stem.endswith("~"):
            stem = re.sub(f"(iy|uw)(?={_C}$)", "A", stem)
        yield _LAST_VOWEL.sub("a", stem), _PASSIVE_IMPERFECTS[category]


def _imperative(stem: str, lemma: str, paradigm: Paradigm) -> str:
    if lemma.startswith(">a") and paradigm.category.endswith("_yu") and stem[0] != "&":
        return ">a" + re.sub("^w(?![aiu])", "wo", stem)
    if stem[1:2] in ("o", "~"):
        last = re.findall("[aiu]", stem)
        rounded = last == ["u"] or paradigm.ending == "cut-u"
        return ("{u" if rounded else "{i") + stem
    return stem


def derived_stems(
    entry: Entry, lemma: str, siblings: Sequence[Entry]
) -> Iterator[tuple[str, Paradigm]]:
    """The passive and imperative stems that follow by rule from an active one."""
    stem, category = entry.vocalized, _plain_category(entry.category)
    if "Pass" in category or category.startswith("CV"):
        return
    stative = re.fullmatch(f"{_C}a{_C}u{_C}", lemma)
    if "intr" not in entry.category and not stative and not _FORM_SEVEN.match(lemma):
        perfect = category.startswith("PV")
        made = (
            _perfect_passives(stem, category)
            if perfect
            else _imperfect_passives(stem, category, lemma)
        )
        for passive, kind in made:
            yield _reseat(passive), verb_paradigm(passive, kind, (), "Pass")
    if category in _IMPERATIVES and not stative and not stem.startswith((">o", "&o")):
        paradigm = verb_paradigm(stem, entry.category, siblings)
        kind = "CV" if paradigm.ending == "doubled" else _IMPERATIVES[category]
        command = re.sub("^&", ">", _imperative(stem, lemma, paradigm))
        yield command, paradigm._replace(category=kind)
