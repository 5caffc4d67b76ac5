"""Case, state and mood endings with their vowels, in Buckwalter."""

from typing import NamedTuple

from annotator.morphology.grammar.stem import Declension

CASES = ("Nom", "Acc", "Gen")
CASE_VOWELS = {"Nom": "u", "Acc": "a", "Gen": "i"}
TANWIN = {"Nom": "N", "Acc": "F", "Gen": "K"}


class Ending(NamedTuple):
    """`sound` is all that follows the stem, up to an attached pronoun."""

    case: str
    state: str
    mood: str
    sound: str


def _states(article: bool, pronoun: bool) -> tuple[str, ...]:
    return ("Def",) if article else ("Cons",) if pronoun else ("Ind", "Cons")


def _stem_sound(declension: str, case: str, state: str) -> str | None:
    """The ending of a stem with no suffix; None where the letters rule it out."""
    indefinite = state == "Ind"
    match declension:
        case Declension.TRIPTOTE if indefinite:
            return None if case == "Acc" else TANWIN[case]
        case Declension.HAMZA if indefinite:
            return TANWIN[case]
        case Declension.DIPTOTE if indefinite:
            return "u" if case == "Nom" else "a"
        case Declension.FIXED:
            return ""
        case Declension.ALIF:
            return "F" * indefinite
        case Declension.DEFECTIVE:
            return "a" * (case == "Acc")
        case Declension.SHORTENED:
            return "K" if indefinite and case != "Acc" else None
        case Declension.NOMINATIVE | Declension.GENITIVE | Declension.ACCUSATIVE:
            return "" if case == declension and state == "Cons" else None
    return CASE_VOWELS[case]


def singular_endings(declension: str, article: bool, pronoun: bool) -> list[Ending]:
    """The endings of a singular or a broken plural."""
    return [
        Ending(case, state, "", sound)
        for state in _states(article, pronoun)
        for case in CASES
        if (sound := _stem_sound(declension, case, state)) is not None
    ]


def feminine_endings(diptote: bool, article: bool, pronoun: bool) -> list[Ending]:
    """The endings after ة."""
    declension = Declension.DIPTOTE if diptote else Declension.HAMZA
    suffix = "at" if pronoun else "ap"
    endings = singular_endings(declension, article, pronoun)
    return [ending._replace(sound=suffix + ending.sound) for ending in endings]


def feminine_plural_endings(suffix: str, article: bool, pronoun: bool) -> list[Ending]:
    """The endings after ات, whose accusative sounds like its genitive."""
    return [
        Ending(case, state, "", suffix + vowels["Nom" if case == "Nom" else "Gen"])
        for state in _states(article, pronoun)
        for vowels in [TANWIN if state == "Ind" else CASE_VOWELS]
        for case in CASES
    ]


def lettered_endings(sound: str, nominative: bool, has_nun: bool, article: bool) -> list[Ending]:
    """The endings of a dual or a sound masculine plural, whose letters show case and state."""
    if article and not has_nun:
        return []
    state = "Def" if article else "Ind" if has_nun else "Cons"
    return [Ending(case, state, "", sound) for case in (CASES[:1] if nominative else CASES[1:])]


def mood_vowels(kind: str) -> dict[str, str]:
    """What each possible mood adds to an imperfect stem that has no subject suffix.

    A "cut" stem is the jussive's shortened (apocopated) one, with the vowel that it ends in.
    Models store these names.
    """
    return {
        "sound": {"Ind": "u", "Sub": "a", "Jus": "o"},
        "hollow": {"Ind": "u", "Sub": "a"},
        "doubled": {"Ind": "u", "Sub": "a", "Jus": "a"},
        "long": {"Ind": "", "Sub": "a"},
        "alif": {"Ind": "", "Sub": ""},
        "indicative": {"Ind": "u"},  # the seat of a hamza shows the mood: يَقْرَؤُهُ
        "cut": {"Jus": "o"},
        "cut-a": {"Jus": ""},
        "cut-i": {"Jus": "i"},
        "cut-u": {"Jus": "u"},
    }[kind]
