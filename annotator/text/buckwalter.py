"""Buckwalter's one-to-one transliteration."""

from codecs import charmap_decode

_ARABIC = "ءآأؤإئابةتثجحخدذرزسشصضطظعغـفقكلمنهوىي" + "ًٌٍَُِّْ" + "\u0670\u0671پچڤگ"
_LATIN = "'|>&<}AbptvjHxd*rzs$SDTZEg_fqklmnhwYy" + "FNKaui~o" + "`{PJVG"
_TO_LATIN = str.maketrans(_ARABIC, _LATIN)
_TO_ARABIC = str.maketrans(_LATIN, _ARABIC)
_CODE_PAGE = "".join(map(chr, range(256))).translate(_TO_ARABIC)


def to_buckwalter(arabic: str) -> str:
    return arabic.translate(_TO_LATIN)


def from_buckwalter(latin: str) -> str:
    if latin.isascii():  # a code page is several times as fast
        return charmap_decode(latin.encode(), "strict", _CODE_PAGE)[0]
    return latin.translate(_TO_ARABIC)
