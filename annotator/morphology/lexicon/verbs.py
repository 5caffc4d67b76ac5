"""Verb paradigms, and the passives and imperatives that the tables leave out."""

import re
from collections.abc import Iterator, Mapping, Sequence

from annotator.morphology.grammar.stem import Only, Paradigm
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
_IMPERATIVES = {
    "IV": ("CV",),
    "IV-n": ("CV", "CV_~n"),
    "IV_C": ("CV_C",),
    "IV_Cn": ("CV_~n",),
    "IV_V": ("CV_V",),
    "IV_0hwnyn": ("CV",),
    "IV_0hAnn": ("CV_Ann",),
    "IV_Ann": ("CV_Ann",),
    "IV_wn": ("CV_V",),
    "IV_yn": ("CV_V",),
}
_SHORT_IMPERATIVES = (">akal", ">axa*", ">amar")  # كُلْ، خُذْ، مُرْ are listed


def _plain_category(category: str) -> str:
    return re.sub("_(yu|intr|no-Pref-A)", "", category)


def mood_kind(stem: str, category: str, siblings: Sequence[Entry] = ()) -> str:
    """The key of `endings.mood_vowels` for an imperfect or imperative stem."""
    if stem.endswith("a"):
        return "cut-a"
    if stem.endswith("&") and category == "IV_h":
        return "indicative"
    if "0hwnyn" in category:
        return "cut-u" if any(entry.vocalized == stem + "uw" for entry in siblings) else "cut-i"
    if stem.endswith(("Y", "A")):
        return "alif"
    if stem.endswith(("iy", "uw")):
        return "long"
    if category.startswith("IV_V"):
        return "doubled" if stem.endswith("~") else "hollow"
    return "cut" if category.startswith("IV_C") else "sound"


def _is_short_stem(stem: str, tense: str, siblings: Sequence[Entry]) -> bool:
    """Whether a stem is a hollow or doubled verb's before a consonant."""
    full = [e.vocalized for e in siblings if e.category.startswith(f"{tense}_V")]
    return bool(full) and stem not in full and not re.search("(A|iy|uw).$|~$", stem)


def mended(entry: Entry, siblings: Sequence[Entry]) -> list[Entry]:
    """Put right the slips that recur among the tables' weak verbs."""
    stem, category = entry.vocalized, entry.category
    if category[2:4] in ("-n", "-t") and _is_short_stem(stem, category[:2], siblings):
        if category.startswith("PV"):
            return [entry._replace(category=f"PV_C{category[3]}" + "_intr" * ("intr" in category))]
        short = entry._replace(category=category.replace("-n", "_C"))  # يَكُنْ
        return [short] + [entry._replace(category="IV_Cn")] * ("yu" not in category)
    if category in ("PV", "PV_intr") and re.fullmatch(".u.i.", stem):  # وُضِعَ, filed as active
        return [entry._replace(category="PV_Pass")]
    if category == "CV" and re.fullmatch(".[aiu].", stem) and _is_short_stem(stem, "IV", siblings):
        return [entry._replace(category="CV_C")]
    if category == "IV_Pass_yu" and stem.endswith("aY"):
        return [entry._replace(category="IV_0_Pass_yu")]
    if category.startswith("PV_ttAw"):
        return [entry._replace(vocalized=stem.removesuffix("a"))]
    if category.startswith("CV") and re.match(">u.o", stem):
        return [entry._replace(vocalized="{" + stem[1:], letters="")]
    line = _mended_imperfect(entry, siblings)
    if stem.endswith("yaY"):  # after ي the alif is written upright: أَحْيَا
        return [line, line._replace(vocalized=stem.removesuffix("aY") + "A", letters="")]
    return [line]


def _mended_imperfect(entry: Entry, siblings: Sequence[Entry]) -> Entry:
    stem, category = entry.vocalized, _plain_category(entry.category)
    start = stem if category == "IV_0hwnyn" else stem[:-2]
    stems = {e.vocalized for e in siblings if e.category[:2] == "IV" and "Pass" not in e.category}
    if stems.isdisjoint((start + "iy", start + "uw")):
        if category == "IV_0hwnyn" and start + "aY" in stems:  # it lacks the a of يتلقَّوْن
            return entry._replace(vocalized=stem + "a")
    elif category in ("IV_0", "IV_Ann") and not re.search("-[iu]*a", entry.lemma_id):
        return entry._replace(category=f"{category}_Pass_yu")  # يُلتقى, filed as active
    return entry


def with_other_seats(entry: Entry) -> Iterator[Entry]:
    """The lines of a stem in hamza for the suffixes that change its seat: يَقْرَؤُهُ، يَجِيئُونَ."""
    stem, category = entry.vocalized, entry.category.replace("_intr", "")
    seats: list[tuple[str, str]] = []
    if stem.endswith("a>") and category in ("PV", "PV->"):
        seats = [("&", "PV_w")]
    elif stem.endswith("a>") and category == "IV":
        seats = [("&", "IV_wn"), ("|", "IV-|"), ("}", "IV_yn")]
        seats += [("&", "IV_h")] * (category == entry.category)
    elif stem.endswith("iy'") and category in ("IV_V", "IV_V_yu"):
        seats = [("}", category.replace("_V", "_wn"))]
    for seat, kind in seats:
        yield entry._replace(letters="", vocalized=stem[:-1] + seat, category=kind)


def verb_paradigm(stem: str, category: str, siblings: Sequence[Entry], voice: str = "") -> Paradigm:
    kind = "" if category.startswith("PV") else mood_kind(stem, category, siblings)
    return Paradigm(
        category, "VERB", kind, voice=voice or ("Pass" if "Pass" in category else "Act")
    )


def with_shortened_stems(prefix_stem: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """Let a shortened stem follow every prefix that its full stem does: لم أستطع، لم أُبقِ."""
    known = {category for stems in prefix_stem.values() for category in stems}

    def shortened(category: str) -> Iterator[str]:
        yield category.replace("IV_V", "IV_C")
        yield category.replace("IV_0hAnn", "IV_0hwnyn")
        yield re.sub("^IV_0(?=$|_Pass)", "IV_Ann", category)
        yield category.replace("IV_V_yu", "IV_V_intr_yu")
        yield category.replace("IV_V_yu", "IV_C_intr_yu")

    return {
        prefix: list(
            dict.fromkeys([*stems, *(c for s in stems for c in shortened(s) if c in known)])
        )
        for prefix, stems in prefix_stem.items()
    }


def with_command_stems(prefix_stem: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    """Let the categories of imperative that the tables lack go wherever "CV" does."""
    added = sorted({category for made in _IMPERATIVES.values() for category in made})
    return {
        prefix: list(dict.fromkeys([*stems, *added * ("CV" in stems)]))
        for prefix, stems in prefix_stem.items()
    }


def reseated(stem: str) -> str:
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
        yield from ((_raise_vowels(stem), category), (_raise_vowels(stem[:-2]), "PV_w"))
    elif category == "PV_V" and (hollow := re.fullmatch(f"(.*)A({_C})", stem)):
        yield _raise_vowels(hollow[1]) + "iy" + hollow[2], category
    elif category == "PV_V" and stem.endswith("~"):
        lengthened = re.match(r">a|\{isota.a", stem) and len(stem) > 4
        yield _raise_vowels(_LAST_VOWEL.sub("i", stem) if lengthened else stem), category
    elif category in ("PV", "PV-n", "PV-t", "PV->", "PV_C", "PV_Cn", "PV_Ct") and (
        last := _LAST_VOWEL.search(stem)
    ):
        passive = _raise_vowels(stem[: last.start()]) + "i" + stem[last.end() :]
        yield passive, "PV" if category == "PV->" else category


def _imperfect_passives(stem: str, category: str, lemma: str) -> Iterator[tuple[str, str]]:
    if lemma.startswith("wa") and not stem.startswith("w"):
        stem = "w" + stem
    stem = re.sub("^wo", "w", re.sub("^>o", "&o", stem))
    if category in ("IV_0hAnn", "IV_0"):
        start = re.sub("(iy|uw|aY|A)$", "", stem)
        yield start + "aY", "IV_0_Pass_yu"
        yield start + "ay", "IV_Ann_Pass_yu"
        yield start + "a", "IV_0hwnyn_yu"
    elif category in _PASSIVE_IMPERFECTS:
        if category == "IV_V" and not stem.endswith("~"):
            stem = re.sub(f"(iy|uw)(?={_C}$)", "A", stem)
        passive = _LAST_VOWEL.sub("a", stem)
        yield passive, _PASSIVE_IMPERFECTS[category]
        if re.search("a[>&}]$", passive):  # يُفَاجَؤُونَ
            yield passive[:-1] + "&", "IV_wn_yu"


def _imperatives(stem: str, lemma: str, paradigm: Paradigm) -> Iterator[tuple[str, str]]:
    """Each imperative stem, with its `Paradigm.only`."""
    causative = paradigm.category.endswith("_yu")
    if lemma.startswith("|") and causative:  # يُؤْمِنُ and يُؤَاخِذُ alike: آمِنْ، آخِذْ
        yield re.sub("^&[oA]", "|", stem), ""
    elif lemma.startswith(">a") and causative and stem[0] != "&":
        yield ">a" + re.sub("^w(?![aiu])", "yo" if lemma.startswith(">ayo") else "wo", stem), ""
    elif stem[1:2] in ("o", "~"):
        rounded = re.findall("[aiu]", stem) == ["u"] or paradigm.ending == "cut-u"
        if stem.startswith(">o"):  # ائْتِ، فَأْتِ
            yield stem, Only.CONJOINED
            stem = ("&" if rounded else "}") + stem[1:]
        if lemma not in _SHORT_IMPERATIVES:
            yield ("{u" if rounded else "{i") + stem, ""
    else:
        yield re.sub("^&", ">", stem), ""


def _after_hamza(stem: str, paradigm: Paradigm) -> Iterator[tuple[str, Paradigm]]:
    """In the first person a first radical hamza becomes a long vowel: آتِي، أُومِنُ."""
    if re.match("IV(?!_(Ann|wn|yn|awn))", paradigm.category) and stem.startswith((">o", "&o")):
        if paradigm.category.endswith("_yu"):
            yield "w" + stem[2:], paradigm._replace(category="IV_need-Pref-A_yu")
        else:
            category = "IV_h_need-Pref-|" if stem.endswith("A") else "IV_need-Pref-|"
            yield stem[2:], paradigm._replace(category=category)


def derived_stems(
    entry: Entry, lemma: str, siblings: Sequence[Entry]
) -> Iterator[tuple[str, Paradigm]]:
    """The stems that follow by rule from an active one."""
    yield from _after_hamza(
        entry.vocalized, verb_paradigm(entry.vocalized, entry.category, siblings)
    )
    for stem, paradigm in _passives_and_imperatives(entry, lemma, siblings):
        yield stem, paradigm
        yield from _after_hamza(stem, paradigm)


def _passives_and_imperatives(
    entry: Entry, lemma: str, siblings: Sequence[Entry]
) -> Iterator[tuple[str, Paradigm]]:
    stem, category = entry.vocalized, _plain_category(entry.category)
    if "Pass" in category or category.startswith("CV") or "VERB_PASSIVE" in entry.tags:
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
            seated = reseated(passive + "u")[:-1] if kind == "IV_wn_yu" else reseated(passive)
            yield seated, verb_paradigm(passive, kind, (), "Pass")
    if category in _IMPERATIVES and not stative:
        paradigm = verb_paradigm(stem, entry.category, siblings)
        for kind in ("CV",) if paradigm.ending == "doubled" else _IMPERATIVES[category]:
            for command, only in _imperatives(stem, lemma, paradigm):
                yield command, paradigm._replace(category=kind, only=only)
