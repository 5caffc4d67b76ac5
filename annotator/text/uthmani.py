"""From the Quran's Uthmani spelling to today's, in the Tanzil and King Fahd encodings.

The two differ in their marks: King Fahd's sukun is U+06E1, its U+0652 marks a silent letter, and it
writes a tanwin that is pronounced m as a single vowel with a small meem.
"""

import re
import unicodedata
from collections.abc import Iterable, Sequence
from itertools import islice, product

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
    TATWEEL,
    WASLA,
)

MADDA, _HAMZA_ABOVE, _HAMZA_BELOW = "\u0653\u0654\u0655"
_SILENT, _SMALL_WAW, _SMALL_YEH = "\u06df\u06e5\u06e6"
_SMALL_MEEM = "[\u06e2\u06ed]"
_MOST_SPELLINGS = 64

_MARK, _VOWEL = f"[{MARKS}]", f"[{FATHATAN}-{KASRA}]"
_LETTER = f"[ء-ي{WASLA}]"
_CONSONANT = "[بت-غف-ه]"
_SIGN = re.compile(
    f"[{WASLA}{DAGGER_ALIF}{MADDA}\u0656\u0657\u065e\u06dc-\u06e8\u06ea-\u06ed\u08f0-\u08f3]"
    f"|{TATWEEL}{_MARK}*{_HAMZA_ABOVE}|^ء|^أ{FATHA}ئ{KASRA}|ء{FATHA}[اأ]|[{FATHA}{DAMMA}{KASRA}]ء|ا{SUKUN}$|{FATHA}{SHADDA}?آ(?:[ءئؤ]|$|.{_MARK}?{SHADDA})"
    f"|{KASRA}{SHADDA}?ى|ى[{DAMMATAN}-{SUKUN}]"
)
_SAME_MARKS = str.maketrans(
    "\u08f0\u0657\u08f1\u065e\u08f2\u0656\u06e7\u08f3\u06e8\u06cc",
    2 * FATHATAN + 2 * DAMMATAN + 2 * KASRATAN + _SMALL_YEH + _SMALL_WAW + "نى",
    "\u200a\u2009\u202f\u2060\u034f\u06dc\u06e0\u06e3\u06ea\u06eb\u06ec",
) | dict.fromkeys(range(0x6D6, 0x6DC))  # the signs of pause
_VOWEL_THEN_SHADDA = re.compile(f"({_VOWEL}){SHADDA}")
_SPELLED_OUT = re.compile(f"(?=.*{_CONSONANT}{MADDA})[ء-ي{MADDA}]+")

Rewrite = tuple[re.Pattern[str], str]
Choice = tuple[re.Pattern[str], Sequence[str]]


def _rewrites(*rules: tuple[str, str]) -> list[Rewrite]:
    return [(re.compile(pattern), replacement) for pattern, replacement in rules]


def _choices(*rules: tuple[str, Sequence[str]]) -> list[Choice]:
    return [(re.compile(pattern), replacements) for pattern, replacements in rules]


# What can mean only one thing, in the order of applying.
_CERTAIN = _rewrites(
    (_VOWEL_THEN_SHADDA.pattern, SHADDA + r"\1"),
    (f"(?<=ا){SUKUN}|(?<=أ{DAMMA}و){SUKUN}|(?<=إ{KASRA}[ىي]){SUKUN}", _SILENT),
    (f"(?<=\u06e1[ىي]){SUKUN}", _SILENT),
    ("\u06e1", SUKUN),
    (f"{FATHA}{_SMALL_MEEM}", FATHATAN),
    (f"{DAMMA}{_SMALL_MEEM}", DAMMATAN),
    (f"{KASRA}{_SMALL_MEEM}", KASRATAN),
    (_SMALL_MEEM, ""),
    (f"(?:أ|ا{_HAMZA_ABOVE}){FATHA}?{MADDA}", f"ء{FATHA}ا"),  # ٱلۡأٓخِرَة
    (
        f"(?<={FATHA})(?:آ|ا{MADDA})(?=[ءئؤإ{_SILENT}]|[ىي]{_MARK}*{_HAMZA_BELOW}|$|.[{SHADDA}{SUKUN}])",
        "ا",
    ),
    (f"ا{MADDA}", "آ"),
    (f"^ء{FATHA}آ", f"أ{FATHA}{WASLA}"),  # ءَآللَّهُ
    (MADDA, ""),
    (f"[{TATWEEL}ىي]({_MARK}*)[{_HAMZA_ABOVE}{_HAMZA_BELOW}]", r"ء\1"),  # يَسْـَٔلُ، تِلۡقَآيِٕ
    (f"و({_MARK}*){_HAMZA_BELOW}", r"ء\1"),
    (f"(?<={DAGGER_ALIF}){_HAMZA_ABOVE}", "ء"),
    (f"ء{DAGGER_ALIF}{FATHA}", f"ء{FATHA}{DAGGER_ALIF}"),
    (TATWEEL, ""),
    (f"(?<=ه[{DAMMA}{KASRA}])[{_SMALL_WAW}{_SMALL_YEH}]$", ""),  # لَهُۥ
    (_SMALL_YEH, "ي"),  # إِبْرَٰهِۦم
    (f"(?<={FATHA})و{DAGGER_ALIF}(?:ا{_SILENT}?)?", "ا"),  # ٱلصَّلَوٰة، ٱلرِّبَوٰا۟
    (f"ى{DAGGER_ALIF}(?={_LETTER})", "ا"),  # هَدَىٰكُمْ
    (f"ى{DAGGER_ALIF}", "ى"),
    (f"(?<={KASRA})ى|ى(?=[{DAMMATAN}-{SUKUN}]|{_LETTER})", "ي"),  # فِى، شَىْء
)

# What may mean one of several things, likeliest first.
_LIKELY = _choices(
    (f"ء{FATHA}[ا{DAGGER_ALIF}]$", (f"أ{FATHA}ى", f"ء{FATHA}ى", f"ء{FATHA}ا")),  # رَءَا
    (
        f"ء({SHADDA}?){FATHA}[ا{DAGGER_ALIF}]",
        ("آ", rf"ء\1{FATHA}ا", rf"ئ\1{FATHA}ا", rf"ؤ\1{FATHA}ا"),
    ),
    (f"ء(?={SHADDA}?[{KASRA}{KASRATAN}].)", "ئءإ"),
    (f"ء(?={SHADDA}?{DAMMA}.)", "ءؤئأ"),
    (f"^ء(?={FATHA})", "أ"),
    ("ء(?!.?.?$)|(?<!ا)ء", "ءأئؤ"),
    (
        f"(?<=.)[ؤئإ](?={_MARK}*(?:[اي]{_SILENT}|$))|(?<=^أ{FATHA})ئ|(?<=^أ{FATHA})ؤ",
        (r"\g<0>", *"ءأئإ"),
    ),
    (f"(?<={DAGGER_ALIF})ؤ", "ؤء"),
    (f"([اوي]){_SILENT}", (r"\1", "")),
    (DAGGER_ALIF, ("ا", DAGGER_ALIF)),
    (_SMALL_WAW, ("و", "")),  # دَاوُۥد
    (f"(?<={WASLA})ل(?={SHADDA})", ("ل", "لل")),  # ٱلَّيْل
)

# What only a few words mean. Most of these show no sign of Uthmani spelling.
_UNLIKELY = _choices(
    (f"(?<={FATHA})ت(?={_VOWEL}$)", "تة"),  # رَحْمَتَ
    (f"إ(?=[{KASRA}{KASRATAN}]$)", "إأ"),  # نَبَإٍ
    (f"(?<={DAMMA}و)أ(?={_VOWEL}$)", "أء"),  # تَبُوأَ
    (f"(?<=^أ{FATHA})أ{FATHA}ا", (r"\g<0>", "آ")),  # ءَأَٰلِهَتُنَا
    (f"(?<=[{FATHA}{KASRA}])ه{SUKUN}$", (r"\g<0>", "", f"ه{KASRA}")),  # كِتَٰبِيَهْ، فَأَلْقِهْ
    (f"(?<=^ل){SUKUN}", (SUKUN, KASRA)),  # ثُمَّ لْيَقْطَعْ
    (f"(?<={KASRA})$", ("", "ي")),  # ٱلدَّاعِ
    (f"(?<={DAMMA})$", ("", "و")),  # سَنَدْعُ
    (f"(?<={DAMMA}ه{FATHA})$", ("", "ا")),  # أَيُّهَ
    (f"(?<={FATHA})ا$", "اى"),  # ٱلْأَقْصَا
    (f"(?<={FATHA})ى$", "ىا"),  # وَيْلَتَىٰ
    (f"ء{DAMMA}و$", (r"\g<0>", f"ء{DAMMA}وا", f"ؤ{DAMMA}وا")),
    (f"(?<={DAMMA})و$", ("و", "وا")),  # جَآءُو
    (f"(?<={FATHA}و{SUKUN})$", ("", "ا")),  # سَعَوْ
    (f"(?<=^[وفلأب][{FATHA}{KASRA}])(?=.[{SUKUN}{SHADDA}])", ("", WASLA)),  # وَسْـَٔلْ، أَصْطَفَى
    (f"(?<=.{SUKUN})[ؤئ]|(?<=.{FATHA})[ؤئ]", (r"\g<0>", *"أء")),
)


def is_uthmani(word: str) -> bool:
    """Whether a word has a letter or mark that today's spelling uses seldom or never."""
    return _SIGN.search(word) is not None


def _alternatives(word: str, choices: Iterable[Choice]) -> list[str]:
    """A word with each combination of replacements. Where two rules overlap, the first applies."""
    places: list[tuple[int, int, list[str]]] = []
    for pattern, replacements in choices:
        for found in pattern.finditer(word):
            if all(found.end() <= start or found.start() >= end for start, end, _ in places):
                places.append((*found.span(), [found.expand(one) for one in replacements]))
    parts, done = [], 0
    for start, end, options in sorted(places):
        parts += [[word[done:start]], options]
        done = end
    return list(map("".join, islice(product(*parts, [word[done:]]), _MOST_SPELLINGS)))


def todays_spellings(word: str) -> list[str]:
    """What an Uthmani word may be today, with its vowels, likeliest first. A wasla is kept.

    The letters that open some suras come with a sukun each, which no word fits.
    """
    word = word.translate(_SAME_MARKS)
    if _SPELLED_OUT.fullmatch(word):
        return [re.sub(_CONSONANT, rf"\g<0>{SUKUN}", word.replace(MADDA, ""))]
    for pattern, replacement in _CERTAIN:
        word = pattern.sub(replacement, word)
    word = _VOWEL_THEN_SHADDA.sub(SHADDA + r"\1", unicodedata.normalize("NFC", word))
    return _alternatives(word, _LIKELY)


def rarer_spellings(spelling: str) -> list[str]:
    """What a clean, vocalized word may stand for in the Quran, if it is no word as it is."""
    return _alternatives(spelling, _UNLIKELY)[1:]
