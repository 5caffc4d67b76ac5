"""The stems of a verb of which only the lemma is known."""

import re
from collections.abc import Iterator

from annotator.morphology.lexicon.tables import Entry
from annotator.morphology.lexicon.verbs import reseated

_C = "[^aiuo~AY]"
_FORM_ONE = re.compile(f"{_C}(?:a{_C}[aiu](?:{_C}|Y)|A{_C}|a{_C}[~A])")
_LAST_VOWEL = re.compile("a(?=.~?$)")
_LONG_FORM = re.compile(r"\{i(sota(?!.~$)|.o.a.a.~$)")  # X and اِقْشَعَرَّ, but not اِسْتَلَّ
_CAUSATIVE = re.compile(f">a(?!{_C}~a|{_C}o{_C}a{_C}~)|\\|")


def _simple_imperfect(lemma: str, vowel: str) -> str:
    """Of form I. `vowel` may be empty, and is then the commonest for such a verb."""
    if lemma[1] == "A":
        return lemma[0] + {"i": "iy", "a": "A"}.get(vowel, "uw") + lemma[2]
    if lemma.endswith("~"):
        return lemma[0] + (vowel or "u") + lemma[2:]
    usual = {"A": "u", "u": "u", "i": "a"}.get(lemma[3], "i" if lemma[-1] == "Y" else "a")
    vowel = vowel or usual
    drops_waw = lemma[0] == "w" and (vowel == "i" or lemma[3] == vowel == "a")
    start = lemma[2] if drops_waw else f"{lemma[0]}o{lemma[2]}"
    if lemma.endswith(("A", "Y", "iy")):
        return start + {"a": "aY", "i": "iy", "u": "uw"}[vowel]
    return start + vowel + lemma[4]


def _imperfect(lemma: str, vowel: str) -> tuple[str, str]:
    """The imperfect's stem, and "_yu" if its prefix has the vowel u."""
    if _FORM_ONE.fullmatch(lemma):
        return _simple_imperfect(lemma, vowel), ""
    if re.match(f"ta{_C}[aA].*[aA~]", lemma):
        return lemma, ""
    augmented = lemma.startswith("{i")
    stem = lemma[2:] if augmented or _CAUSATIVE.match(lemma) else lemma
    stem = "&o" + lemma[1:] if lemma.startswith("|") else re.sub("^[wy]o", "w", stem)
    if augmented and not _LONG_FORM.match(lemma) and re.search("(A.|~)$", stem):
        return stem, ""  # يَخْتَارُ، يَمْتَدُّ
    stem = _LAST_VOWEL.sub("i", re.sub("A(?=[^~]$)", "iy", stem))
    return re.sub("^>", "&", stem).replace("iY", "iy"), "" if augmented else "_yu"


def _unfolded(stem: str, vowel: str = "a") -> str:
    """A doubled stem before a consonant: رَدَدْتُ، أَحْبَبْتُ، يَرْدُدْنَ."""
    start, before, last = stem[:-3], stem[-3], stem[-2]
    if before == "A":
        return f"{start}A{last}{vowel}{last}"
    if (len(start) == 1 and vowel == "a" == before) or start[-2:-1] == "o":
        return f"{start}a{last}{vowel}{last}"
    return f"{start}o{last}{before}{last}"


def _defective(lemma: str, imperfect: str, yu: str) -> Iterator[tuple[str, str]]:
    start, cut = re.sub("(aY|A|iy)$", "", lemma), imperfect[:-2]
    if lemma.endswith("iy"):
        yield from ((lemma, "PV_no-w"), (start, "PV_w"))
    else:
        glide = "aw" if lemma.endswith("A") else "ay"
        yield from ((lemma, "PV_0"), (start + "A", "PV_h"))
        yield from ((start + glide, "PV_Atn"), (start, "PV_ttAw"))
    if imperfect.endswith("aY"):
        yield from ((imperfect, "IV_0"), (cut + "A", "IV_h"))
        yield from ((cut + "ay", "IV_Ann"), (cut + "a", "IV_0hwnyn"))
    else:
        yield from ((imperfect, "IV_0hAnn" + yu), (cut, "IV_0hwnyn" + yu))


def _stems(lemma: str, vowel: str) -> Iterator[tuple[str, str]]:
    imperfect, yu = _imperfect(lemma, vowel)
    last = lemma.rstrip("~")[-1]
    merges = last if last in "nt" else ""  # with a suffix that starts with the same letter
    if lemma.endswith(("A", "Y", "iy")):
        yield from _defective(lemma, imperfect, yu)
    elif re.search("(A.|~)$", lemma):
        if lemma.endswith("~"):
            short, jussive = _unfolded(lemma), _unfolded(imperfect, "i")
        else:
            inner = "a" if lemma[1] != "A" or len(lemma) > 3 else "u" if "uw" in imperfect else "i"
            short = lemma[:-2] + inner + last
            jussive = re.sub("(i)y(?=.$)|(u)w(?=.$)", r"\1\2", re.sub("A(?=.$)", "a", imperfect))
        yield from ((lemma, "PV_V"), (short, "PV_C" + merges))
        yield from ((imperfect, "IV_V" + yu), (jussive, "IV_C" + yu))
    else:
        yield lemma, f"PV-{merges}" if merges else "PV"
        yield imperfect, ("IV-n" if merges == "n" else "IV") + yu


def conjugate(lemma_id: str) -> list[Entry]:
    """The active stems of a Buckwalter lemma, by the rules of its form.

    As in the tables, "-u" or the like after a lemma of form I is the vowel of its imperfect.
    """
    lemma, _, vowel = lemma_id.partition("_")[0].partition("-")
    stems = _stems(lemma, vowel[:1]) if len(lemma) > 2 else ()
    return [Entry("", reseated(stem), kind, "", (), lemma_id, "") for stem, kind in stems]
