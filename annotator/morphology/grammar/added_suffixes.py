"""The verb suffixes that the tables lack: chiefly the energetic's and the imperative's."""

from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from annotator.morphology.grammar import clitics
from annotator.morphology.grammar.affixes import Suffix
from annotator.morphology.grammar.script import letters_of
from annotator.morphology.reading import Source

ENERGETIC = "ENERGETIC"
"""The end of an energetic's native tag. UD has no such mood, so `Mood` is the plain verb's."""


class _Added(NamedTuple):
    """A suffix follows the stems that `stems_like` does, and the prefixes that `prefixes_like`
    does. Each names two of the tables' categories: without a pronoun, and with one."""

    vocalized: str
    tag: str
    stems_like: tuple[str, str]
    prefixes_like: tuple[str, str]


_NO_SUFFIX = ("Suff-0", "IVSuff-h")
_DUAL, _PLURAL, _FEMININE, _FEMININE_PLURAL = (
    (f"IVSuff-{letters}", f"IVSuff-{with_pronoun}")
    for letters, with_pronoun in (("A", "Ah"), ("wA", "wh"), ("y", "yh"), ("n", "nh"))
)
_COMMAND, _PLURAL_COMMAND = ("CVSuff-o", "CVSuff-oh"), ("CVSuff-wA", "CVSuff-wh")
_DUAL_COMMAND, _WOMEN_COMMAND = ("CVSuff-A", "CVSuff-Ah"), ("CVSuff-n", "CVSuff-nh")
_NUN_COMMAND = ("CVSuff-~n", "CVSuff-~nh")

_ADDED = (
    _Added("an~a", f"IVSUFF_{ENERGETIC}", _DUAL, _NO_SUFFIX),
    _Added("ano", f"IVSUFF_LIGHT_{ENERGETIC}", (_DUAL[0], ""), _NO_SUFFIX),
    _Added("AF", f"IVSUFF_LIGHT_{ENERGETIC}", (_DUAL[0], ""), _NO_SUFFIX),  # لَنَسْفَعًا
    _Added("un~a", f"IVSUFF_SUBJ:MP_{ENERGETIC}", _PLURAL, _PLURAL),
    _Added("wun~a", f"IVSUFF_SUBJ:MP_{ENERGETIC}", _PLURAL, _PLURAL),
    _Added("in~a", f"IVSUFF_SUBJ:2FS_{ENERGETIC}", _FEMININE, _FEMININE),
    _Added("yin~a", f"IVSUFF_SUBJ:2FS_{ENERGETIC}", _FEMININE, _FEMININE),
    _Added("An~i", f"IVSUFF_SUBJ:D_{ENERGETIC}", _DUAL, _DUAL),
    _Added("onAn~i", f"IVSUFF_SUBJ:FP_{ENERGETIC}", _FEMININE_PLURAL, _FEMININE_PLURAL),
    _Added("A", "CVSUFF_SUBJ:2D", _DUAL_COMMAND, _COMMAND),
    _Added("ona", "CVSUFF_SUBJ:2FP", _WOMEN_COMMAND, _COMMAND),
    _Added("~a", "CVSUFF_SUBJ:2FP", _NUN_COMMAND, _COMMAND),
    _Added("an~a", f"CVSUFF_SUBJ:2MS_{ENERGETIC}", _DUAL_COMMAND, _COMMAND),
    _Added("un~a", f"CVSUFF_SUBJ:2MP_{ENERGETIC}", _PLURAL_COMMAND, _COMMAND),
)
# The imperative's stems, by category, and the added suffixes that follow them.
_COMMAND_STEMS = {
    "CV": (*_DUAL_COMMAND, *_WOMEN_COMMAND),
    "CV_intr": (_DUAL_COMMAND[0], _WOMEN_COMMAND[0]),
    "CV_V": _DUAL_COMMAND,
    "CV_V_intr": _DUAL_COMMAND[:1],
    "CV_C": (*_WOMEN_COMMAND, _COMMAND[1]),
    "CV_Ann": (*_DUAL_COMMAND, *_WOMEN_COMMAND),
    "CV_~n": _NUN_COMMAND,
}


def _own_objects() -> Iterator[Suffix]:
    """A verb of perceiving may have its subject as its object: وَجَدْتُنِي، أَظُنُّنِي."""
    yield Suffix("تني", "PVSuff-th", "PVSUFF_SUBJ:1S", "otu", "1MS", Source.RARE)
    for code, letters in (("2MS", "تك"), ("2MP", "تكم")):  # أَرَأَيْتَكَ
        yield Suffix(letters, "PVSuff-th", "PVSUFF_SUBJ:2MS", "ota", code, Source.RARE)
    yield Suffix("ني", "IVSuff-ny-nA", "", "", "1MS", Source.RARE, _NO_SUFFIX[0])


def _lengthened_feminine() -> Iterator[Suffix]:
    """Old texts lengthen "you" before a pronoun: أَطْعَمْتِيهَا."""
    for code, sound in (("3MS", "ه"), ("3FS", "ها")):
        yield Suffix("تي" + sound, "PVSuff-th", "PVSUFF_SUBJ:2FS", "otiy", code, Source.RARE)


def added_suffixes() -> Iterator[Suffix]:
    yield from _own_objects()
    yield from _lengthened_feminine()
    for vocalized, tag, stems_like, prefixes_like in _ADDED:
        letters = letters_of(vocalized)
        yield Suffix(letters, stems_like[0], tag, vocalized, "", Source.RARE, prefixes_like[0])
        for code, pronoun in clitics.PRONOUNS.items() if stems_like[1] else ():
            if not (tag.startswith("CV") and code.startswith("2")):
                whole = letters + letters_of(pronoun.after_verb or pronoun.vocalized)
                yield Suffix(
                    whole, stems_like[1], tag, vocalized, code, Source.RARE, prefixes_like[1]
                )
        if stems_like[1] and vocalized.endswith("n~a"):  # لَيَحْزُنَنِّي beside لَيَحْزُنَنَّنِي
            short = vocalized.removesuffix("n~a") + "n~"
            yield Suffix(
                letters + "ي", stems_like[1], tag, short, "1MS", Source.RARE, prefixes_like[1]
            )


def with_command_suffixes(stem_suffix: Mapping[str, Sequence[str]]) -> dict[str, list[str]]:
    return {
        category: [*stem_suffix.get(category, ()), *_COMMAND_STEMS.get(category, ())]
        for category in {**stem_suffix, **_COMMAND_STEMS}
    }
