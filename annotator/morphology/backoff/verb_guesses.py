"""The verbs that a stem's letters may be a form of."""

import re
from collections.abc import Iterator
from functools import lru_cache
from typing import NamedTuple

from annotator.morphology.grammar.script import letters_of
from annotator.morphology.grammar.stem import Only, Paradigm
from annotator.morphology.lexicon import verbs
from annotator.morphology.lexicon.conjugation import conjugate
from annotator.text.buckwalter import to_buckwalter
from annotator.text.letters import lookup_key

_WEAK = "AYwy"
_HAMZA = str.maketrans("<&}'", ">>>>")


class _Form(NamedTuple):
    """`letters` matches a stem of any tense, and captures what is left of the root.

    The lemmas have the radicals {0}, {1} and {2}, with alternatives parted by spaces.
    """

    letters: str
    sound: str
    defective: str
    hollow: str = ""
    doubled: str = ""


_FORMS = (
    _Form(
        "A?(.{1,3})",
        "{0}a{1}a{2}-a {0}a{1}a{2}-i {0}a{1}a{2}-u {0}a{1}i{2}-a {0}a{1}i{2}-i {0}a{1}u{2}-u",
        "{0}a{1}aY-i {0}a{1}aY-a {0}a{1}A-u {0}a{1}iy-a",
        "{0}A{2}-u {0}A{2}-i {0}A{2}-a",
        "{0}a{1}~-u {0}a{1}~-i {0}a{1}~-a",
    ),
    _Form("(.{2,3})", "{0}a{1}~a{2}", "{0}a{1}~aY"),
    _Form("(.)[Aw](..?)", "{0}A{1}a{2}", "{0}A{1}aY", "", "{0}A{1}~"),
    _Form(">?(.{2,3})", ">a{0}o{1}a{2}", ">a{0}o{1}aY", ">a{0}A{2}", ">a{0}a{1}~"),
    _Form("t(.{2,3})", "ta{0}a{1}~a{2}", "ta{0}a{1}~aY"),
    _Form("t(.)[Aw](..?)", "ta{0}A{1}a{2}", "ta{0}A{1}aY", "", "ta{0}A{1}~"),
    _Form("A?n(.{2,3})", "{{ino{0}a{1}a{2}", "{{ino{0}a{1}aY", "{{ino{0}A{2}", "{{ino{0}a{1}~"),
    _Form("A?(.)t(..?)", "{{i{0}ota{1}a{2}", "{{i{0}ota{1}aY", "{{i{0}otA{2}", "{{i{0}ota{1}~"),
    _Form(
        "A?st(.{2,3})",
        "{{isota{0}o{1}a{2}",
        "{{isota{0}o{1}aY",
        "{{isota{0}A{2}",
        "{{isota{0}a{1}~",
    ),
)
_QUADRILITERAL = re.compile("(t?)([^AY])([^AY])([^AY])([^AY])")


def _lemmas(form: _Form, root: str) -> Iterator[str]:
    """A root of two letters has lost a weak one, or doubles its second."""
    roots = [root]
    if len(root) == 2:
        roots = [root + root[1], root + "y", f"{root[0]}w{root[1]}", "w" + root]
    for radicals in roots if len(root) > 1 else [f"w{root}y"]:
        first, second, third = tuple(radicals)
        kinds = [form.defective] if third in _WEAK else [form.hollow] if second in _WEAK else []
        if second not in "AY" and third not in _WEAK:
            kinds += [form.doubled or form.sound] if second == third else [form.sound]
        if first not in "AY" and not (second in "AY" and third in _WEAK):
            for lemma in " ".join(kinds).format(*radicals).split():
                yield verbs.reseated(lemma.replace(">a>o", "|").replace(">A", "|"))


def _with_object(stem: str, passive: Paradigm) -> tuple[str, Paradigm]:
    """A passive stem as it is before a pronoun: أُوتِيتُهُ، يُلَقَّاهَا."""
    category = passive.category.replace("IV_0_Pass", "IV_h_no-Pref-A").replace("_Pass", "")
    return re.sub("aY$", "A", stem), passive._replace(category=category, only=Only.TWO_OBJECTS)


@lru_cache(maxsize=1024)
def _stems_of(lemma_id: str) -> list[tuple[str, str, Paradigm]]:
    """Each stem's look-up key, sound and paradigm."""
    entries, lemma = conjugate(lemma_id), lemma_id.partition("-")[0]
    stems = [(e.vocalized, verbs.verb_paradigm(e.vocalized, e.category, entries)) for e in entries]
    stems += [stem for entry in entries for stem in verbs.derived_stems(entry, lemma, entries)]
    stems += [_with_object(*stem) for stem in stems if stem[1].voice == "Pass"]
    return [(lookup_key(letters_of(stem)), stem, paradigm) for stem, paradigm in stems]


def possible_verbs(letters: str) -> list[str]:
    """The Buckwalter lemmas, each of form I with its imperfect's vowel, that may have this stem."""
    latin = to_buckwalter(letters).translate(_HAMZA).replace("|", ">>")
    lemmas = [
        lemma
        for form in _FORMS
        if (found := re.fullmatch(form.letters, latin))
        for lemma in _lemmas(form, "".join(found.groups()))
    ]
    if found := _QUADRILITERAL.fullmatch(latin):
        lemmas.append("ta" * bool(found[1]) + "{}a{}o{}a{}".format(*found.groups()[1:]))
    return list(dict.fromkeys(lemmas))


def verb_stems(letters: str) -> Iterator[tuple[str, str, Paradigm]]:
    """Each lemma, stem and paradigm that some regular verb would spell with these letters."""
    key = lookup_key(letters)
    for lemma_id in possible_verbs(letters):
        for own, stem, paradigm in _stems_of(lemma_id):
            if own == key:
                yield lemma_id.partition("-")[0], stem, paradigm
