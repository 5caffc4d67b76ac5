"""The stems of a noun or adjective of which only the lemma is known."""

import re
from collections.abc import Iterator

from annotator.morphology.grammar.stem import nominal_category

_DIPTOTE_PLURAL = re.compile(".a.A.(iy?.|~)|.a.A~|ma\\|.iy?.|>aw?A.iy?.")
_NO_LAM_CATEGORY = ("N0F_Nh", "NK", "Nuwn_Niyn", "NAn_Nayn", "Nel")


def _spellings(stem: str, category: str) -> list[tuple[str, str]]:
    either_gender = category == "Nall"
    if stem.endswith("A'"):
        spelled = [(stem, "N0_Nh"), (stem[:-1] + "&", "Nh"), (stem[:-1] + "}", "Nhy")]
        return spelled + [(stem, "NAt")] * (category == "NduAt" and stem.startswith(("{", "<")))
    if stem.endswith("aY"):
        cut = stem[:-2]
        others = [(cut + "ay", "NAn_Nayn"), (cut, "Nuwn_Niyn"), (cut + "A", "Napdu")]
        return [(stem, "N0"), (cut + "A", "Nhy"), *others * either_gender]
    if stem.endswith("yA") and category == "NduAt":  # مليشيا، مليشيات
        return [(stem, "N0"), (stem, "Nhy"), (stem[:-1], "NAt")]
    if stem.endswith("A"):
        return [(stem, "N0"), (stem, "Nhy")]
    if stem.endswith("iy"):
        others = [(stem, "NapAt"), (stem, "NAn_Nayn"), (stem[:-2], "Nuwn_Niyn")]
        return [(stem, "N0F_Nh"), (stem[:-2], "NK"), *others * either_gender]
    if stem.endswith(("ap", "Ap")):
        return [(stem[:-1].removesuffix("a"), "Nap" if category == "N" else "NapAt")]
    nisba = category != "N" and stem.endswith("iy~")  # سَحَابِيّ, unlike the plural كَرَاسِيّ
    return [(stem, "Ndip" if _DIPTOTE_PLURAL.fullmatch(stem) and not nisba else category)]


def nominal_stems(lemma: str, category: str = "N") -> Iterator[tuple[str, str]]:
    """Each spelling that a word's last letter has, with its category.

    `category` is that of a sound stem: N for a plural, NduAt for a noun, Nall for an adjective.
    """
    for stem, kind in _spellings(lemma, category):
        yield stem, kind if kind in _NO_LAM_CATEGORY else nominal_category(kind, stem)
