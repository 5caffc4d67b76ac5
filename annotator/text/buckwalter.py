"""Buckwalter's one-to-one transliteration."""

_ARABIC = "ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىي" + "ًٌٍَُِّْ" + "\u0670\u0671پچڤگ"
_LATIN = "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYy" + "FNKaui~o" + "`{PJVG"
_TO_LATIN = str.maketrans(_ARABIC, _LATIN)
_TO_ARABIC = str.maketrans(_LATIN, _ARABIC)


def to_buckwalter(arabic: str) -> str:
    return arabic.translate(_TO_LATIN)


def from_buckwalter(latin: str) -> str:
    return latin.translate(_TO_ARABIC)
