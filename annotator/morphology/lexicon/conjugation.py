"""The stems of a verb of which only the lemma is known."""

import re
from collections.abc import Iterator

from annotator.morphology.grammar.stem import Paradigm
from annotator.morphology.lexicon.verbs import verb_paradigm


def _imperfect(lemma: str) -> tuple[str, str]:
    """The imperfect's stem, and "_yu" if its prefix has the vowel u."""
    if re.fullmatch(".a.[aiu].", lemma):
        vowel = "u" if lemma[3] == "u" else "i" if lemma[-1] == "Y" else "a"
        return f"{lemma[0]}o{lemma[2]}{vowel}{lemma[4]}", ""
    if re.fullmatch(".A.|.a.~", lemma):
        return lemma.replace("A", "uw").replace("a", "u"), ""
    if lemma.startswith("ta") and len(re.findall("[aA]", lemma)) > 2:
        return lemma, ""
    causative, augmented = lemma.startswith(">a"), lemma.startswith("{i")
    stem = lemma[2:] if causative or augmented else lemma
    if causative or lemma.startswith(("{isota", "{ista")):
        stem = re.sub("A(?=.$)", "iy", stem)
    return re.sub("a(?=.$)", "i", stem), "" if augmented else "_yu"


def conjugate(lemma: str) -> Iterator[tuple[str, Paradigm]]:
    """The active stems of a Buckwalter lemma, by the rules of its measure."""
    imperfect, lead = _imperfect(lemma)
    if lemma.endswith("aY"):
        start, cut = lemma[:-2], imperfect[:-2]
        stems = [
            (lemma, "PV_0"),
            (start + "A", "PV_h"),
            (start + "ay", "PV_Atn"),
            (start, "PV_ttAw"),
        ]
        if imperfect.endswith("aY"):
            stems += [(imperfect, "IV_0"), (cut + "A", "IV_h"), (cut + "a", "IV_0hwnyn")]
        else:
            stems += [(cut + "iy", "IV_0hAnn" + lead), (cut, "IV_0hwnyn" + lead)]
    elif re.search("(A.|~)$", lemma):
        stems = [(lemma, "PV_V"), (imperfect, "IV_V" + lead)]
    else:
        final = "-" + lemma[-1] if lemma[-1] in "nt" else ""
        stems = [(lemma, "PV" + final), (imperfect, "IV" + final.replace("-t", "") + lead)]
    for stem, category in stems:
        yield stem, verb_paradigm(stem, category, ())
