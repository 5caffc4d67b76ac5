"""Numbers of several words, by rule: ثلاثة عشر, الحادي والعشرون, ألف وتسعمئة وخمسة."""

import re
from collections.abc import Sequence

from annotator.senses.phrase_matching import PhraseGloss
from annotator.senses.phrases import Phrase
from annotator.senses.tokens import ARTICLE, VERBS, Token
from annotator.senses.wording import clitic_meaning
from annotator.text import english
from annotator.text.letters import lookup_key

_UNITS = {3: "ثلاث", 4: "أربع", 5: "خمس", 6: "ست", 7: "سبع", 8: "ثمان", 9: "تسع"}
_OTHERS = {
    1: "واحد واحدة أحد إحدى",
    2: "اثنان اثنين اثنتان اثنتين اثنا اثني اثنتا اثنتي",
    8: "ثماني ثمانية",
    10: "عشر عشرة",
    20: "عشرون عشرين",
    100: "مئة مائة",
    200: "مئتان مئتين مئتا مئتي مائتان مائتين مائتا مائتي",
    800: "ثمانيمئة ثمانيمائة",
    1000: "ألف ألفا آلاف",
    2000: "ألفان ألفين ألفي",
    10**6: "مليون مليونا ملايين",
    2 * 10**6: "مليونان مليونين مليوني",
    10**9: "مليار مليارا مليارات بليون بلايين",
}
_ORDINAL_UNITS = "حادي ثاني ثالث رابع خامس سادس سابع ثامن تاسع"
_YEAR = re.compile(r"[12١٢]\d{3}")
_YEAR_WORDS = ("عام", "سنه")
_SCALES = (1000, 10**6, 10**9)


def _cardinals() -> dict[str, int]:
    words = {word: value for value, spellings in _OTHERS.items() for word in spellings.split()}
    for value, stem in _UNITS.items():
        endings = {"": 1, "ة": 1, "ا": 1, "ون": 10, "ين": 10, "مئة": 100, "مائة": 100}
        words |= {stem + ending: value * times for ending, times in endings.items()}
    return {lookup_key(word): value for word, value in words.items()}


_CARDINALS = _cardinals()
_ORDINALS = {
    lookup_key(stem + ending): value
    for value, stem in enumerate(_ORDINAL_UNITS.split(), 1)
    for ending in ("", "ة")
}


def _value(token: Token, table: dict[str, int]) -> int:
    if token.main.upos in VERBS or token.enclitics:
        return 0
    return table.get(token.stem) or table.get(token.stem.removeprefix(ARTICLE), 0)


def _joined(token: Token) -> bool:
    return [segment.form for segment in token.proclitics] == ["و"]


def _magnitude(number: int) -> int:
    """The place value of the last figure that is not 0: only less than this can be added."""
    return 10 ** (len(str(number)) - len(str(number).rstrip("0")))


def _extended(total: int, group: int, token: Token) -> tuple[int, int] | None:
    """Add a word to a number, whose `group` is the part under a thousand that is being read."""
    value, unit = _value(token, _CARDINALS), 0 < group % 100 < 10
    if not value or (token.proclitics and not _joined(token)):
        return None
    if not _joined(token):
        if value == 10 and unit:
            return total, group + 10
        if value == 100 and 2 < group < 10:
            return total, group * 100
        fits = value in _SCALES and group and (not total or group * value < _magnitude(total))
        return (total + group * value, 0) if fits else None
    if unit and 20 <= value <= 90:
        return total, group + value
    if value >= _magnitude(total + group) or group % 100:
        return None
    return (total + value, group) if value >= _SCALES[0] else (total, group + value)


def year_at(tokens: Sequence[Token], start: int) -> PhraseGloss | None:
    """The عام before a year's figures, with its preposition: English says only "in 1998"."""
    first = tokens[start]
    end = start + 1 + (first.is_free_preposition and not first.enclitics)
    if end >= len(tokens) or not _YEAR.fullmatch(tokens[end].written):
        return None
    year = tokens[end - 1]
    if year.stem not in _YEAR_WORDS or (start and "of" in tokens[start - 1].labels):
        return None
    segments = (*first.proclitics, first.main) if first is not year else year.proclitics
    words = [clitic_meaning(each) for each in segments] + ["in"] * (not first.preposition)
    cited = " ".join(token.main.form for token in tokens[start:end])
    return PhraseGloss(
        start, end, " ".join(words), Phrase(cited, f"{words[-1]} (a year)", "number")
    )


def number_at(tokens: Sequence[Token], start: int) -> PhraseGloss | None:
    """The number of two or more words that starts at this token."""
    first = tokens[start]
    ordinal = _value(first, _ORDINALS)
    if not (value := ordinal or _value(first, _CARDINALS)):
        return None
    total, group = (value, 0) if value >= _SCALES[0] else (0, value)
    end = start + 1
    while end < len(tokens) and (longer := _extended(total, group, tokens[end])):
        if ordinal and sum(longer) >= 100:
            break
        (total, group), end = longer, end + 1
    if end == start + 1:
        return None
    said = (english.ordinal if ordinal else english.cardinal)(total + group)
    words = [
        "".join(each.form for each in (*t.proclitics, t.main)) for t in tokens[start + 1 : end]
    ]
    phrase = Phrase(" ".join([first.main.form, *words]), said, "number")
    before = [clitic_meaning(each) for each in first.proclitics] + ["the"] * ("def" in first.labels)
    return PhraseGloss(start, end, " ".join([*before, said]), phrase)
