"""A vocalized word in Latin letters, as textbooks print it: وَالشَّمْسُ is wa-sh-shamsu."""

import re

from annotator.text.letters import (
    DAGGER_ALIF,
    DAMMA,
    DAMMATAN,
    FATHA,
    FATHATAN,
    KASRA,
    KASRATAN,
    MARKS,
    SHADDA,
    SUKUN,
)
from annotator.text.normalize import clean

_SOUNDS = "b t th j ḥ kh d dh r z s sh ṣ ḍ ṭ ẓ ʿ gh f q k l m n h w y p ch v g zh ʾ ʾ ʾ ʾ ʾ ʾ t"
_CONSONANTS = dict(zip("بتثجحخدذرزسشصضطظعغفقكلمنهويپچڤگژءأإؤئآة", _SOUNDS.split(), strict=True))
_VOWELS = {FATHA: "a", DAMMA: "u", KASRA: "i", FATHATAN: "an", DAMMATAN: "un", KASRATAN: "in"}
_SUN = "تثدذرزسشصضطظلن"
_LETTER = re.compile(f"([^{MARKS}])([{MARKS}]*)")
_ANY = f"[{MARKS}]*"

# The clitics that can stand before the article, for a caller that knows of none.
_CLITICS = re.compile(
    f"(?:[وف]{FATHA}?)?(?:(?:ب{KASRA}?|ك{FATHA}?)?(?=ال(?:{SUKUN}|[^{MARKS}]))|ل{KASRA}(?=ل))"
)
_ARTICLE = re.compile(
    f"ل(?:{SUKUN}?(?=[{_SUN}]{SHADDA})|(?=[{_SUN}])|{SUKUN}?(?=[^{_SUN}{MARKS}].)|{KASRA}(?=ا.))"
)
_GOD = re.compile(f"(ا{_ANY})?(ل{_ANY})?ل{SHADDA}{_ANY}ه(?=[{MARKS}]*(م{SHADDA}{FATHA}?)?$)")
_RELATIVE = re.compile(f"^ا{FATHA}?ل{SHADDA}")

# Words that are not said as they are spelled.
_RESPELLED = [
    (re.compile(pattern), spoken)
    for pattern, spoken in (
        (f"(?<=م{KASRA})ا(?=ئ)", ""),
        (f"(?<=أ{DAMMA})و(?=ل{_ANY}(ا?ئ|و$))", ""),
        (f"(?<=ع{FATHA}م{SUKUN}ر)({_ANY})و$", r"\1"),
        (f"(?<=.)([اى]){FATHATAN}$", FATHATAN + r"\1"),
        (f"{FATHA}(?={FATHATAN})", ""),
    )
]


def romanize(word: str, clitics: int = 0) -> str:
    """Transliterate a word whose first `clitics` letters are particles, set off by hyphens."""
    word = clean(word)
    if not clitics and (found := _CLITICS.match(word)):
        clitics = len(_LETTER.findall(found[0]))
    letters = ["".join(letter) for letter in _LETTER.findall(word)]
    clitics = min(clitics, max(len(letters) - 1, 0))
    pieces = [_spell(letter) for letter in letters[:clitics]]
    stem = "".join(letters[clitics:])
    for pattern, spoken in _RESPELLED:
        stem = pattern.sub(spoken, stem)
    after_lam = bool(clitics) and letters[clitics - 1][0] == "ل"
    return "-".join([*pieces, _stem(stem, bool(clitics), after_lam)]).removeprefix("ʾ")


def _stem(stem: str, joined: bool, after_lam: bool) -> str:
    """What follows the particles. A joining alif is silent once something stands before it."""
    opening = "" if joined else "a"
    if (god := _GOD.match(stem)) and (god[1] or after_lam):
        return ("llā" if joined else "Allā") + _spell(stem[god.end() - 1 :])
    if _RELATIVE.match(stem):
        return opening + _spell(stem[stem.index("ل") :])
    alif = re.match(f"ا{FATHA}?", stem)
    rest = stem[alif.end() :] if alif else stem
    if (alif or after_lam) and (article := _ARTICLE.match(rest)):
        noun = rest[article.end() :]
        if noun[0] in _SUN:
            noun = noun[0] + noun[1:].removeprefix(SHADDA)
            return f"{opening}{_CONSONANTS[noun[0]]}-{_spell(noun)}"
        return f"{opening}l-{_spell(noun).removeprefix('ʾ')}"
    if after_lam and stem.startswith("ل" + SHADDA):
        return "l-" + _spell(stem.replace(SHADDA, "", 1))
    if joined and stem.startswith("ا"):
        return _spell(stem[1:].lstrip(MARKS))
    return _spell(stem)


def _spell(word: str) -> str:
    letters = _LETTER.findall(word)
    said = ""
    for place, (letter, marks) in enumerate(letters):
        vowel = next((_VOWELS[mark] for mark in marks if mark in _VOWELS), "")
        following = letters[place + 1][0] if place + 1 < len(letters) else ""
        previous, previous_marks = letters[place - 1] if place else ("", "")
        if letter in "اى" and not place:
            said += vowel or "i"
        elif letter in "اى":
            plural = previous == "و" and not following and said[-1:] in "ūw" and place > 1
            if not plural and FATHATAN not in previous_marks:
                said = said.removesuffix("a").removesuffix("ā") + "ā"
        elif letter == "ة":
            said += "" if said.endswith(("a", "ā")) else "a"
            said += "t" + vowel if vowel else "h" * said.endswith("ā")
        elif (
            letter in "وي" and place and _lengthens(letter, marks, following, said, previous_marks)
        ):
            short, long = "uū" if letter == "و" else "iī"
            said = said.removesuffix(short) + long
        else:
            sound = _CONSONANTS.get(letter, letter)
            if sound == "h" and said.endswith(("t", "k", "d", "s", "g")):
                said += "·"  # s·h is two sounds, sh is one
            if letter == "آ" or DAGGER_ALIF in marks:
                vowel = "ā"
            said += sound * (2 if SHADDA in marks else 1) + (vowel or "i" * (letter == "إ"))
    return re.sub("iyy$", "ī", said)


def _lengthens(letter: str, marks: str, following: str, said: str, previous_marks: str) -> bool:
    """Whether a wāw or yāʾ is a long vowel here and not a consonant."""
    if marks.strip(SUKUN) or SUKUN in previous_marks:
        return False
    if following in ("ا", "ى", "ة") and not (letter == "و" and said.endswith("u")):
        return False
    return said[-1] not in ("aāiīū" if letter == "و" else "aāuūī")
